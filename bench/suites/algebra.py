"""Evaluation, interpolation, division and matrices beside FLINT, and how their cost grows."""

import ctypes
from collections.abc import Iterator
from pathlib import Path

import flint
import numpy as np
from numpy.typing import NDArray

import flint_peer
from harness import (
    INPUTS,
    Row,
    Timer,
    module,
    peak_bytes,
    process,
    program,
    race,
    require_equal,
    show_seconds,
    speedup,
    timed,
)

PRIME = 998244353
AUTOMATIC, SCHOOLBOOK = 0, 1
RANDOM = np.random.default_rng(1)

Words = NDArray[np.uint32]


def nonzero(count: int, modulus: int = PRIME) -> Words:
    return RANDOM.integers(1, modulus, size=count, dtype=np.uint32)


def distinct(count: int) -> Words:
    return RANDOM.choice(PRIME, size=count, replace=False).astype(np.uint32)


def polynomial(values: Words, modulus: int = PRIME) -> flint.nmod_poly:
    return flint.nmod_poly(values.tolist(), modulus)


class Modulus(ctypes.Structure):
    """FLINT's nmod_t."""

    _fields_ = (("n", ctypes.c_ulong), ("inverse", ctypes.c_ulong), ("shift", ctypes.c_ulong))


def flint_call(function: str, *arguments: object) -> Timer:
    """A function on arrays of 64-bit residues that python-flint does not wrap."""
    entry = ctypes.CDLL(str(flint_peer.library_path()))[function]
    shift = 64 - PRIME.bit_length()
    modulus = Modulus(PRIME, (2**128 - 1) // (PRIME << shift) - 2**64, shift)
    values = [
        value.ctypes if isinstance(value, np.ndarray) else ctypes.c_long(value)  # type: ignore[arg-type]
        for value in arguments
    ]
    return timed(lambda: entry(*values, modulus))


def beside_flint(work: str, ours: Timer, theirs: Timer, at_least: float | None) -> Row:
    our_time, their_time = race(ours, theirs, rounds=15, budget=1)
    return flint_peer.beside(work, our_time, their_time, at_least)


def bench_points() -> Iterator[Row]:
    n = 1 << 17
    a, xs = nonzero(n), distinct(n)
    ys, theirs = np.zeros(n, dtype=np.uint32), np.zeros(n, dtype=np.uint64)
    wide_a, wide_xs = a.astype(np.uint64), xs.astype(np.uint64)
    row = beside_flint(
        "evaluation at 2^17 points",
        module("algebra").timer("evaluate", a, n, xs, n, PRIME, ys),
        flint_call("_nmod_poly_evaluate_nmod_vec", theirs, wide_a, n, wide_xs, n),
        2,
    )
    require_equal(row.work, np.array_equal(ys, theirs))
    yield row
    ours, wide_ys = np.zeros(n, dtype=np.uint32), ys.astype(np.uint64)
    row = beside_flint(
        "interpolation through 2^17 points",
        module("algebra").timer("interpolate", xs, n, ys, n, PRIME, ours),
        flint_call("_nmod_poly_interpolate_nmod_vec_fast", theirs, wide_xs, wide_ys, n),
        2,
    )
    require_equal(row.work, np.array_equal(ours, a) and np.array_equal(theirs, a))
    yield row


def division_rows(modulus: int, label: str, at_least: float | None) -> Iterator[Row]:
    n, m = 500_000, 250_000
    a, b = nonzero(n, modulus), nonzero(m, modulus)
    x, y = polynomial(a, modulus), polynomial(b, modulus)
    out, rest = np.zeros(n, dtype=np.uint32), np.zeros(m, dtype=np.uint32)
    theirs: list[object] = []
    row = beside_flint(
        f"division, 500,000 terms by 250,000{label}",
        module("algebra").timer("divide", a, n, b, m, modulus, out, rest),
        timed(lambda: theirs.append(divmod(x, y))),
        at_least,
    )
    ours = (polynomial(out[: n - m + 1], modulus), polynomial(rest, modulus))
    require_equal(row.work, ours == theirs[-1])
    yield row


def bench_division() -> Iterator[Row]:
    yield from division_rows(PRIME, "", 2)
    yield from division_rows(10**9 + 7, ", mod 10^9+7", None)


def bench_matrices() -> Iterator[Row]:
    side = 1024
    a, b, out = (nonzero(side * side) for _ in range(3))
    x, y = (flint.nmod_mat(side, side, cells.tolist(), PRIME) for cells in (a, b))
    expected = np.array([int(cell) for cell in (x * y).entries()])

    def ours(method: int, simd: str | None = None) -> Timer:
        timer = module("algebra", simd).timer("square_matrices", a, b, side, PRIME, method, out)
        out.fill(0)
        timer()
        require_equal("the matrix product", np.array_equal(out, expected))
        return timer

    best, capped, schoolbook, theirs = race(
        ours(AUTOMATIC), ours(AUTOMATIC, "avx2"), ours(SCHOOLBOOK), timed(lambda: x * y), budget=1
    )
    work = "1024 × 1024 matrices"
    yield speedup(work, best, flint_peer.name(), theirs, 1.5)
    yield speedup("the same, capped to AVX2", capped, flint_peer.name(), theirs)
    yield speedup(work, best, "our `schoolbook`", schoolbook)


def saved(name: str, values: Words, width: int) -> Path:
    path = INPUTS / f"algebra-{name}.txt"
    rows = values.reshape(-1, width).tolist()
    path.write_text("".join(" ".join(map(str, row)) + "\n" for row in rows))
    return path


def growth_rows(
    work: str, small: list[str | Path], large: list[str | Path], times: float
) -> Iterator[Row]:
    """Whole processes, the second on ten times the input. `times` is what the algorithm needs."""
    before, after = race(process(small), process(large), rounds=3)
    less, more = peak_bytes(small) / 1e6, peak_bytes(large) / 1e6
    yield Row(
        work,
        f"{show_seconds(after)}, {more:.0f} MB",
        f"a tenth: {show_seconds(before)}, {less:.0f} MB",
        f"{after / before:.1f}× the time, {more / less:.1f}× the memory",
        f"≤ {times:g}×, ≤ 12×",
        after / before <= times and more / less <= 12,
    )


def bench_growth() -> Iterator[Row]:
    modulo = ["--mod", str(PRIME), "--threads", "1"]
    small, large = (saved(f"list-{n}", distinct(n), n) for n in (100_000, 1_000_000))
    interpolate: list[str | Path] = [program("polycalc"), "interpolate", *modulo]
    yield from growth_rows(
        "`polycalc interpolate`, 10^6 points",
        [*interpolate, small, small],
        [*interpolate, large, large],
        15,
    )
    small, large = (saved(f"matrix-{n}", nonzero(n * n), n) for n in (632, 2000))
    multiply: list[str | Path] = [program("matmul"), *modulo]
    yield from growth_rows(
        "`matmul`, 2000 × 2000", [*multiply, small, small], [*multiply, large, large], 32
    )
