"""The contest header beside the library, and its largest judge problem."""

from collections.abc import Iterator

import numpy as np

from harness import (
    BUILD,
    INPUTS,
    Row,
    module,
    peak_bytes,
    process,
    race,
    require_equal,
    show_seconds,
    within,
)
from suites.products import HALF_MILLION, PRIME, RANDOM, Product


def bench_header() -> Iterator[Row]:
    work = "the header at -O2, 2^19 × 2^19 mod 998244353"
    product, header = Product(HALF_MILLION, HALF_MILLION), module("contest")
    out = np.empty(2 * HALF_MILLION - 1, dtype=np.uint32)
    header.call("contest_mod", *product.operands, 0, out)
    require_equal(work, np.array_equal(out, product.result("ours_mod_32", 0, 1)))
    timer = header.timer("contest_mod", *product.operands, 1, None)
    ours, library = race(timer, product.ours(simd="avx2"), rounds=25)
    yield within(work, ours, "the library capped to AVX2", library, 1.25)


def bench_largest() -> Iterator[Row]:
    n, chunk = 1 << 24, 1 << 16
    path = INPUTS / "convolution-largest.txt"
    if not path.exists():
        values = " ".join(map(str, RANDOM.integers(PRIME, size=chunk).tolist())) + " "
        path.write_text(f"{n} {n}\n" + (values * (n // chunk) + "\n") * 2)
    command = ["sh", "-c", 'exec "$0" < "$1"', str(BUILD / "examples/convolution_mod"), str(path)]
    peak, seconds = peak_bytes(command), process(command)()
    work = "`convolution_mod`, 2^24 × 2^24, whole process"
    yield Row(work, show_seconds(seconds), "", f"{peak >> 20} MiB", "≤ 1 GiB", peak <= 1 << 30)
