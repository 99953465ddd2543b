"""Whole runs of polymul and intmul, reading and printing included, and how they grow."""

from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

import numpy as np

import release
from harness import (
    BUILD,
    INPUTS,
    Row,
    module,
    peak_bytes,
    process,
    program,
    race,
    require_equal,
    run,
    show_seconds,
    speedup,
    within,
)

PRIME = 998244353
RANDOM = np.random.default_rng(1)
Command = Sequence[str | Path]


def saved(name: str, text: str, encoding: str = "utf-8") -> Path:
    path = INPUTS / f"programs-{name}"
    path.write_text(text, encoding=encoding)
    return path


def output_of(command: Command) -> bytes:
    path = INPUTS / "programs-output"
    run(command, path)
    return path.read_bytes()


def digits_file(name: str, count: int) -> Path:
    digits = RANDOM.integers(ord("0"), ord("9") + 1, size=count - 1, dtype=np.uint8)
    return saved(name, f"7{digits.tobytes().decode()}\n")


def bench_polymul() -> Iterator[Row]:
    n = 1 << 19
    a, b = RANDOM.integers(PRIME, size=(2, n), dtype=np.uint32)
    files = [saved(name, " ".join(map(str, x.tolist())) + "\n") for name, x in (("a", a), ("b", b))]
    command: Command = [program("polymul"), "--mod", str(PRIME), *files]
    expected = np.empty(2 * n - 1, dtype=np.uint32)
    operands = ("ours_mod_32", a, n, b, n, PRIME)
    module("products").call(*operands, 0, expected, 0, 1)
    printed = np.array(output_of(command).split(), dtype=np.uint32)
    require_equal("polymul's product", np.array_equal(printed, expected))

    call = module("products").timer(*operands, 3, None, 0, 1)
    whole, library = race(process(command), call, rounds=25)
    yield within(f"`polymul --mod {PRIME}`, two files of 2^19 terms", whole, "the call", library, 6)


def bench_wide_results() -> Iterator[Row]:
    work = "`polymul`, two files of 5·10^6 terms below 10^8"
    lists = RANDOM.integers(10**8, size=(2, 5 * 10**6)).tolist()
    files = [saved(name, " ".join(map(str, x)) + "\n") for name, x in zip("ab", lists, strict=True)]
    ours: Command = [program("polymul"), *files]
    theirs: Command = [release.program("polymul"), *files]
    require_equal(work, output_of(ours) == output_of(theirs))
    our_time, their_time = race(process(ours), process(theirs), rounds=3, budget=4)
    yield speedup(work, our_time, release.NAME, their_time, 1.6)


def bench_intmul() -> Iterator[Row]:
    for digits, at_least in ((20_000, None), (2_000_000, 10)):
        files = [digits_file(name, digits) for name in "ab"]
        ours: Command = [program("intmul"), *files]
        theirs: Command = [BUILD / "bench" / "gmp_intmul", *files]
        require_equal("intmul's product", output_of(ours) == output_of(theirs))
        our_time, their_time = race(process(ours), process(theirs), rounds=15)
        work = f"`intmul`, two files of {digits:,} digits"
        yield speedup(work, our_time, "a GMP program", their_time, at_least)


def growth(work: str, command_for: Callable[[int], Command], size: int) -> Iterator[Row]:
    """n log n grows by 12 here, and the larger run leaves the caches."""
    small, large = command_for(size), command_for(10 * size)
    small_time, large_time = race(process(small), process(large), rounds=5, budget=0.7)
    small_peak, large_peak = peak_bytes(small), peak_bytes(large)
    time_ratio, peak_ratio = large_time / small_time, large_peak / small_peak
    yield Row(
        f"{work}, n = {10 * size:,}",
        f"{show_seconds(large_time)}, {large_peak / 1e6:.0f} MB",
        f"n = {size:,}: {show_seconds(small_time)}, {small_peak / 1e6:.0f} MB",
        f"{time_ratio:.1f}× the time, {peak_ratio:.1f}× the memory",
        "≤ 15×, ≤ 11×",
        time_ratio <= 15 and peak_ratio <= 11,
    )


def squaring(
    write: Callable[[list[int]], str], *options: str, encoding: str = "utf-8"
) -> Callable[[int], Command]:
    def command_for(size: int) -> Command:
        values = RANDOM.integers(-(10**6), 10**6, size=size).tolist()
        path = saved(f"growth-{size}", write(values), encoding)
        return [program("polymul"), path, path, *options]

    return command_for


def lines(values: list[int]) -> str:
    return "".join(f"{value}\n" for value in values)


def table(values: list[int]) -> str:
    return "power,value\n" + "".join(f"{i},{value / 100}\n" for i, value in enumerate(values))


def savetxt(values: list[int]) -> str:
    return "".join(f"{value / 7:.18e}\n" for value in values)


def expression(values: list[int]) -> str:
    return " ".join(f"{value:+}x^{i}" for i, value in enumerate(values))


def digit_files(size: int) -> Command:
    return [program("intmul"), *(digits_file(f"{name}-{size}", size) for name in "ab")]


def bench_growth() -> Iterator[Row]:
    yield from growth("`polymul`, an integer a line", squaring(lines), 100_000)
    yield from growth("the same in UTF-16", squaring(lines, encoding="utf-16"), 50_000)
    yield from growth("a Python list", squaring(str), 100_000)
    yield from growth("a CSV column of decimals", squaring(table, "--column", "value"), 30_000)
    yield from growth("`savetxt` output, `--float`", squaring(savetxt, "--float"), 30_000)
    yield from growth("an expression", squaring(expression), 5_000)
    yield from growth("`intmul`, n digits", digit_files, 1_000_000)
