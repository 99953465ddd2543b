"""The contest header beside the library, and the solutions as whole processes."""

import subprocess
from collections.abc import Iterator
from pathlib import Path

import numpy as np

import release
from harness import (
    BUILD,
    INPUTS,
    Row,
    Timer,
    module,
    peak_bytes,
    race,
    require_equal,
    show_seconds,
    speedup,
    timed,
    within,
)
from suites._judge_inputs import LARGEST, SMALL_PAIRS, input_file
from suites.products import HALF_MILLION, Product


def bench_header() -> Iterator[Row]:
    work = "the header at -O2, 2^19 × 2^19 mod 998244353"
    product, header = Product(HALF_MILLION, HALF_MILLION), module("contest")
    out = np.empty(2 * HALF_MILLION - 1, dtype=np.uint32)
    header.call("contest_mod", *product.operands, 0, out)
    require_equal(work, np.array_equal(out, product.result("ours_mod_32", 0, 1)))
    timer = header.timer("contest_mod", *product.operands, 1, None)
    ours, library = race(timer, product.ours(simd="avx2"), rounds=25)
    yield within(work, ours, "the library capped to AVX2", library, 1.25)


def solving(solution: Path, given: Path, printed: Path) -> Timer:
    """A whole process, from a file to a file, as on a judge."""

    def timer() -> float:
        printed.unlink(missing_ok=True)
        with given.open("rb") as source, printed.open("wb") as sink:
            return timed(lambda: subprocess.run(solution, stdin=source, stdout=sink, check=True))()

    return timer


def bench_processes() -> Iterator[Row]:
    for name, kind, at_least in (
        ("convolution_mod", "", 2.5),
        ("convolution_mod_2_64", "", 2),
        ("inv_of_formal_power_series", "", 2),
        ("multiplication_of_big_integers", ", 200,000 pairs of up to 18 digits", 2),
    ):
        given = input_file("small_pairs", SMALL_PAIRS) if kind else input_file(name, LARGEST[name])
        printed, expected = INPUTS / "ours.out", INPUTS / "release.out"
        ours, theirs = race(
            solving(BUILD / "examples" / name, given, printed),
            solving(release.built(name) / "examples" / name, given, expected),
            rounds=15,
        )
        require_equal(name, printed.read_bytes() == expected.read_bytes())
        yield speedup(f"`{name}`{kind}", ours, release.NAME, theirs, at_least)


def bench_largest() -> Iterator[Row]:
    """No problem allows less than five seconds, and each allows 1 GiB."""
    for name, make in LARGEST.items():
        solution, given = BUILD / "examples" / name, input_file(name, make)
        (seconds,) = race(solving(solution, given, INPUTS / "ours.out"), rounds=3, budget=1)
        peak = peak_bytes(["sh", "-c", 'exec "$0" < "$1"', solution, given])
        met = seconds <= 5 and peak <= 1 << 30
        yield Row(f"`{name}`", show_seconds(seconds), "", f"{peak >> 20} MiB", "≤ 5 s, 1 GiB", met)
