"""Exact polynomial products beside FLINT and NTL, and how their cost grows."""

import re
import subprocess
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import flint
import numpy as np
from numpy.typing import NDArray

import flint_peer
from harness import (
    Row,
    Timer,
    cores,
    module,
    race,
    require_equal,
    show_seconds,
    speedup,
    timed,
    within,
)
from suites._vector_caps import vector_caps, with_cap

PRIME = 998244353
HALF_MILLION = 1 << 19
METHODS = ("auto", "schoolbook", "karatsuba", "fft", "blocks")
RANDOM = np.random.default_rng(1)


@dataclass
class Product:
    """Random operands modulo a 32-bit modulus."""

    n: int
    m: int
    modulus: int = PRIME

    def __post_init__(self) -> None:
        self.a = RANDOM.integers(self.modulus, size=self.n, dtype=np.uint32)
        self.b = RANDOM.integers(self.modulus, size=self.m, dtype=np.uint32)
        self.operands = (self.a, self.n, self.b, self.m, self.modulus)
        self.repeats = max(1, 100_000 // (self.n + self.m + 100))

    def result(self, function: str, *options: int, simd: str | None = None) -> NDArray[np.uint32]:
        out = np.empty(self.n + self.m - 1, dtype=np.uint32)
        module("products", simd).call(function, *self.operands, 0, out, *options)
        return out

    def ours(self, method: str = "auto", threads: int = 1, simd: str | None = None) -> Timer:
        options = (self.repeats, None, METHODS.index(method), threads)
        return module("products", simd).timer("ours_mod_32", *self.operands, *options)

    def flint(self) -> Timer:
        x, y = (flint.nmod_poly(values.tolist(), self.modulus) for values in (self.a, self.b))
        ours = self.result("ours_mod_32", 0, 1).tolist()
        require_equal("FLINT's product", x * y == flint.nmod_poly(ours, self.modulus))
        return timed(lambda: x * y)

    def ntl(self, own_roots: bool) -> Timer:
        theirs = self.result("ntl_mod", own_roots)
        require_equal("NTL's product", np.array_equal(theirs, self.result("ours_mod_32", 0, 1)))
        return module("products").timer("ntl_mod", *self.operands, self.repeats, None, own_roots)


def beside_flint(work: str, product: Product, at_least: float) -> Row:
    ours, theirs = race(product.ours(), product.flint(), rounds=25, budget=1)
    return flint_peer.beside(work, ours, theirs, at_least)


def bench_headline() -> Iterator[Row]:
    work = "2^19 × 2^19 mod 998244353"
    product = Product(HALF_MILLION, HALF_MILLION)
    ours, usual, own_roots = race(
        product.ours(), product.ntl(False), product.ntl(True), rounds=25, budget=1
    )
    yield speedup(work, ours, "NTL told that the prime has roots", min(usual, own_roots), 7.7)


def bench_shapes() -> Iterator[Row]:
    n = HALF_MILLION
    yield beside_flint("(2^19 + 1000)² mod 998244353", Product(n + 1000, n + 1000), 2)
    yield beside_flint("2^22 × 2^9 mod 998244353", Product(1 << 22, 1 << 9), 5)


def beside_flint_over_z(bits: int) -> Row:
    n, limit = HALF_MILLION, 1 << (bits - 1)
    a, b = (RANDOM.integers(-limit, limit, size=n, dtype=np.int64) for _ in range(2))
    out = np.empty((2 * n - 1, 3), dtype=np.uint64)
    module("products").call("ours_exact", a, n, b, n, 0, out)
    terms = [
        int.from_bytes(term, "little", signed=True) for term in out.view("V24").ravel().tolist()
    ]
    x, y = flint.fmpz_poly(a.tolist()), flint.fmpz_poly(b.tolist())
    work = f"2^19 × 2^19 over Z, signed {bits}-bit"
    require_equal(work, x * y == flint.fmpz_poly(terms))
    timer = module("products").timer("ours_exact", a, n, b, n, 1, None)
    ours, theirs = race(timer, timed(lambda: x * y), budget=1)
    return flint_peer.beside(work, ours, theirs, 1.5)


def bench_wide() -> Iterator[Row]:
    yield from map(beside_flint_over_z, (8, 31, 63))


def bench_prepared() -> Iterator[Row]:
    """A Convolver, and a middle product, beside the plain call."""
    n = 1 << 16
    for simd in vector_caps():
        for modulus in (PRIME, 10**9 + 7):
            product, products = Product(n, n, modulus), module("products", simd)
            work = with_cap(f"a `Convolver` of 2^16 terms on as many, mod {modulus}", simd)
            expected = product.result("ours_mod_32", 0, 1)
            require_equal(work, np.array_equal(product.result("prepared", simd=simd), expected))
            timer = products.timer("prepared", *product.operands, 4, None)
            ours, plain = race(timer, product.ours(simd=simd), rounds=40)
            yield speedup(work, ours, "`convolve_mod`", plain, 1.25)
    for m, work in (
        (n // 2, "the middle of 2^16 × 2^15"),
        (n - 99, "100 middle terms of 2^16 × 2^16"),
    ):
        product = Product(n, m)
        expected, valid = product.result("ours_mod_32", 0, 1), slice(m - 1, n)
        require_equal(work, np.array_equal(product.result("middle")[valid], expected[valid]))
        timer = module("products").timer("middle", *product.operands, 4, None)
        ours, whole = race(timer, product.ours(), rounds=40)
        yield speedup(work, ours, "the whole product", whole)


def bench_sizes() -> Iterator[Row]:
    """Beside the faster of NTL's two ways, at and just past each power of two."""
    rows = []
    for n in sorted({size for k in range(4, 19) for size in (1 << k, (1 << k) + 1, 3 << k - 1)}):
        product = Product(n, n)
        ours, *ntl = race(product.ours(), product.ntl(False), product.ntl(True), budget=0.02)
        rows.append((min(ntl) / ours, n, ours, min(ntl)))
    for index, (_, n, ours, theirs) in enumerate(sorted(rows)):
        if index == 0 or n in (16, 64, 1024, 65536):
            closest = f", the closest of {len(rows)} sizes from 16 to 393,216" if index == 0 else ""
            yield speedup(f"{n} × {n}{closest}", ours, "NTL", theirs, 1)


def bench_growth() -> Iterator[Row]:
    exponents = range(16, 24)
    times = race(*(Product(1 << k, 1 << k).ours() for k in exponents), budget=1)
    unit = [time / ((1 << k) * k) for k, time in zip(exponents, times, strict=True)]
    for k, time, each in zip(exponents, times, unit, strict=True):
        ratio = each / min(unit)
        beside, figure = f"{show_seconds(each)} per n log n", f"{ratio:.2f}× the best"
        yield Row(f"2^{k} × 2^{k}", show_seconds(time), beside, figure, "≤ 1.5×", ratio <= 1.5)


def bench_unequal() -> Iterator[Row]:
    n, exponents = 1 << 22, range(6, 23, 2)
    times = race(*(Product(n, 1 << k).ours() for k in exponents), budget=0.3)
    for k, time in zip(exponents, times, strict=True):
        each = show_seconds(time / ((n + (1 << k)) * k))
        yield Row(f"2^22 × 2^{k}", show_seconds(time), "", f"{each} per (n + m) log m")


def bench_steps() -> Iterator[Row]:
    """The cost of one more term where the result outgrows a sum of one to three powers of two."""
    steps = []
    for total in (lead << k for k in range(2, 19) for lead in (8, 10, 12, 14)):
        n = total // 2
        before, after = race(Product(n, n + 1).ours(), Product(n + 1, n + 1).ours(), budget=0.1)
        steps.append((after / before, total, before, after))
    _, total, before, after = max(steps)
    work = f"a result of {total + 1:,} terms, the largest of {len(steps)} steps"
    yield within(work, after, "one term fewer", before, 1.35)


def bench_methods() -> Iterator[Row]:
    for n, m in [(k, k) for k in (16, 32, 48, 64, 128, 1024)] + [(1 << 16, k) for k in (8, 16, 32)]:
        product = Product(n, m)
        auto, *forced = race(*map(product.ours, METHODS), rounds=5)
        beside = ", ".join(map("{} {}".format, METHODS[1:], map(show_seconds, forced)))
        yield Row(f"{n} × {m}", show_seconds(auto), beside, f"{min(forced) / auto:.2f}×")


def bench_threads() -> Iterator[Row]:
    product = Product(1 << 23, 1 << 23)
    with cores(2):
        alone, shared = (product.result("ours_mod_32", 0, threads) for threads in (1, 2))
        require_equal("two threads", np.array_equal(alone, shared))
        one, two = race(product.ours(), product.ours(threads=2))
    yield speedup("2^23 × 2^23 on two threads", two, "one thread", one, 1.6)


def memory_status(field: str) -> int:
    found = re.search(rf"{field}:\s*(\d+)", Path("/proc/self/status").read_text())
    assert found
    return int(found[1]) * 1024


def print_peak_growth(n: int) -> None:
    timer = Product(n, n).ours()
    before = memory_status("VmRSS")
    timer()
    print(memory_status("VmHWM") - before)


def bench_memory() -> Iterator[Row]:
    """In a fresh process, so that root tables and pooled scratch count."""
    n = 1 << 24
    script = f"from suites.products import print_peak_growth; print_peak_growth({n})"
    peak = int(
        subprocess.check_output([sys.executable, "-c", script], cwd=Path(__file__).parents[1])
    )
    result = 4 * (2 * n - 1)
    cells = (f"{peak >> 20} MiB", f"the result: {result / 2**20:.0f} MiB", f"{peak / result:.2f}×")
    yield Row("peak memory, 2^24 × 2^24", *cells, "≤ 3×", peak <= 3 * result)
