"""Big-integer products beside GMP."""

import math
from collections.abc import Iterator

from harness import Row, module, race, require_equal, speedup
from suites._vector_caps import vector_caps

AUTOMATIC, FFT = 0, 3


def beside_gmp(
    work: str, bits: int, method: int, at_least: float | None = None, simd: str | None = None
) -> Row:
    repeats = max(1, 2_000_000 // bits)
    integers = module("integers", simd)
    ours, theirs = race(
        integers.timer("ours", bits, repeats, method),
        integers.timer("gmp", bits, repeats),
        rounds=5,
    )
    require_equal(work, not math.isnan(ours))
    return speedup(work, ours, "GMP", theirs, at_least)


def bench_large() -> Iterator[Row]:
    for digits, at_least in ((20_000, None), (200_000, None), (2_000_000, 3)):
        bits = math.ceil(digits * math.log2(10))
        yield beside_gmp(f"two {digits:,}-digit integers", bits, AUTOMATIC, at_least)


def bench_crossover() -> Iterator[Row]:
    for simd in vector_caps():
        for limbs in (150, 200, 300, 400):
            cap = f", capped to {simd}" if simd else ""
            yield beside_gmp(f"{limbs} limbs by `fft`{cap}", 64 * limbs, FFT, simd=simd)
