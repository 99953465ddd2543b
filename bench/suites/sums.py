"""`threesum` and `segments`: beside SciPy and two pointers, and `auto` beside each method."""

import math
import subprocess
import sys
import time
from collections.abc import Iterator
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from scipy.signal import fftconvolve

from harness import (
    INPUTS,
    Row,
    cores,
    module,
    peak_bytes,
    process,
    program,
    race,
    require_equal,
    show_seconds,
    speedup,
    timed,
    within,
)

Values = NDArray[np.int64]
FORCED = ("quadratic", "bitset", "fft")
ANSWER = INPUTS / "sums-answer.txt"


def random_values(size: int, span: int, seed: int = 1) -> Values:
    return np.random.default_rng(seed).integers(0, span, size)


def sum_free_values(size: int, span: int) -> Values:
    """Values that are 1 or 4 modulo 5: no triple, and no common step to show it."""
    return random_values(size, span // 5) * 5 + random_values(size, 2, seed=2) * 3 + 1


def saved(name: str, values: Values) -> Path:
    path = INPUTS / f"sums-{name}.txt"
    path.write_text("\n".join(map(str, values.tolist())) + "\n")
    return path


def megabytes(size: int) -> str:
    return f"{size / 1e6:,.0f} MB"


def bench_scipy() -> Iterator[Row]:
    work = "`threesum --count`, 10^6 values below 2^24"
    values = random_values(10**6, 2**24)
    command = [program("threesum"), "--count", str(saved("a", values))]
    counts = np.bincount(values, minlength=2**24).astype(np.float64)
    products = [counts]
    ours, theirs = race(
        process(command, ANSWER),
        timed(lambda: products.__setitem__(0, fftconvolve(counts, counts))),
        rounds=3,
    )
    require_equal(work, int(ANSWER.read_text()) == np.rint(products[0][values]).astype(int).sum())
    yield speedup(work, ours, "SciPy's `fftconvolve` alone", theirs, 4)

    # What Python takes without the call is not counted against it.
    setup = "import numpy, scipy.signal; a = numpy.ones(2**24)"
    before = peak_bytes([sys.executable, "-c", setup])
    peer = peak_bytes([sys.executable, "-c", setup + "; scipy.signal.fftconvolve(a, a)"]) - before
    peak = peak_bytes(command)
    yield Row(
        "the same, peak memory",
        megabytes(peak),
        f"the call alone: {megabytes(peer)}",
        f"{peak / peer:.2f} of it",
        "≤ 1/3",
        3 * peak <= peer,
    )


def bench_wide() -> Iterator[Row]:
    work = "30,000 values of 62 bits, no triple"
    values = random_values(30_000, 2**62)
    found = np.ones(2, dtype=bool)
    ours, theirs = race(
        module("sums").timer("our_search", values, values.size, found[:1]),
        module("sums").timer("two_pointers", values, values.size, found[1:]),
        rounds=3,
    )
    require_equal(work, not found.any())
    yield speedup(work, ours, "two pointers", theirs, 2)

    command = [program("threesum"), str(saved("a", values)), "--threads"]
    with cores(2):
        two, one = race(process([*command, "2"]), process([*command, "1"]), rounds=3)
    yield speedup("the same by `threesum`, two threads", two, "one thread", one)


def first_run(command: list[str], limit: float | None = None) -> tuple[float, bytes] | None:
    """The seconds and the output, unless the limit is passed."""
    start = time.perf_counter()
    try:
        done = subprocess.run(command, capture_output=True, timeout=limit, check=False)
    except subprocess.TimeoutExpired:
        return None
    return (time.perf_counter() - start, done.stdout) if done.returncode < 2 else None


def choice_row(work: str, command: list[str]) -> Row:
    """A forced method is stopped once it has lost, and work of seconds is timed once."""
    automatic, answer = first_run(command) or sys.exit(f"bench: {work}: failed")
    limit = 1.25 * automatic + 0.03
    commands = {"auto": command} | {name: [*command, "--algorithm", name] for name in FORCED}
    times = {"auto": automatic}
    for name in FORCED:
        if (finished := first_run(commands[name], limit)) is not None:
            times[name] = finished[0]
            require_equal(work, finished[1] == answer)
    if automatic < 1:
        best_times = race(*(process(commands[name]) for name in times), rounds=15, budget=0.4)
        times = dict(zip(times, best_times, strict=True))
    automatic = times.pop("auto")
    best = min(times, key=times.__getitem__, default="each stopped at")
    return within(work, automatic, best, times.get(best, limit), 1.3)


def choice_rows(power: int, span: int, shown: str) -> Iterator[Row]:
    size = 10**power
    a, b = (str(saved(name, random_values(size, span, ord(name)))) for name in "ab")
    sum_free = str(saved("c", sum_free_values(size, span)))
    for work, command in (
        ("`threesum`, yes", [program("threesum"), a]),
        ("`threesum`, no", [program("threesum"), sum_free]),
        ("`segments`", [program("segments"), a, b]),
    ):
        yield choice_row(f"{work}, n = 10^{power}, U = {shown}", command)


def textbook_span(size: int) -> int:
    return 10 * math.isqrt(size**3)


def bench_choice() -> Iterator[Row]:
    for power in (3, 4, 5):
        yield from choice_rows(power, 10**power, "n")
        yield from choice_rows(power, round(10 ** (1.25 * power)), "n^1.25")
        if power < 5:
            yield from choice_rows(power, textbook_span(10**power), "10·n^1.5")


def bench_textbook() -> Iterator[Row]:
    """The largest case, which takes longer than all others together."""
    size = 10**5
    span = textbook_span(size)
    yield from choice_rows(5, span, "10·n^1.5")
    a, b = (str(INPUTS / f"sums-{name}.txt") for name in "ab")
    for work, command in (
        ("`threesum --count`", [program("threesum"), "--count", a]),
        ("`segments`", [program("segments"), a, b]),
    ):
        start = time.perf_counter()
        peak = peak_bytes(command)
        seconds = show_seconds(time.perf_counter() - start)
        work += ", n = 10^5, U = 10·n^1.5, peak memory"
        yield Row(work, seconds, "", megabytes(peak), "≤ 6 GB", peak <= 6e9)


def bench_growth() -> Iterator[Row]:
    """Ten times the values on ten times the range."""
    commands = [
        [program("threesum"), "--count", str(saved(name, random_values(size, 16 * size)))]
        for name, size in (("a", 10**7), ("b", 10**6))
    ]
    large, small = race(*map(process, commands), rounds=2)
    peaks = [peak_bytes(command) for command in commands]
    yield Row(
        "`threesum --count`, n = 10^7, U = 16n",
        f"{show_seconds(large)}, {megabytes(peaks[0])}",
        f"n = 10^6: {show_seconds(small)}, {megabytes(peaks[1])}",
        f"{large / small:.1f}× its time, {peaks[0] / peaks[1]:.1f}× its memory",
    )
