"""What the suites share: timing in turns, loading C++ modules, and the table's rows."""

import ctypes
import os
import shutil
import subprocess
import tempfile
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np

BUILD = Path(__file__).resolve().parent.parent / "build"
INPUTS = BUILD / "bench-inputs"
ALL_CORES = sorted(os.sched_getaffinity(0))

Timer = Callable[[], float]
"""Does the work once and returns its seconds."""


@dataclass(frozen=True)
class Row:
    """One line of the table. `met` is None where there is no target."""

    work: str
    ours: str
    peer: str
    figure: str
    target: str = ""
    met: bool | None = None


def show_seconds(seconds: float) -> str:
    for unit, scale in (("s", 1.0), ("ms", 1e-3), ("µs", 1e-6)):
        if seconds >= scale:
            return f"{float(f'{seconds / scale:.3g}'):g} {unit}"
    return f"{seconds * 1e9:.3g} ns"


def speedup(work: str, ours: float, peer: str, theirs: float, at_least: float | None = None) -> Row:
    """How many times faster we are than a peer."""
    ratio = theirs / ours
    return Row(
        work,
        show_seconds(ours),
        f"{peer}: {show_seconds(theirs)}",
        f"{ratio:,.0f}×" if ratio >= 100 else f"{ratio:.2f}×",
        "" if at_least is None else f"≥ {round(at_least, 2):g}×",
        None if at_least is None else ratio >= at_least,
    )


def within(work: str, ours: float, base: str, theirs: float, at_most: float) -> Row:
    """Our speed over a baseline's, where we may take `at_most` times its time."""
    return speedup(work, ours, base, theirs, 1 / at_most)


def require_equal(work: str, equal: bool) -> None:
    if not equal:
        raise SystemExit(f"bench: {work}: the results differ")


def race(*timers: Timer, rounds: int = 9, budget: float = 2.0) -> list[float]:
    """The best time of each timer. They run in turns; one that has used `budget` seconds rests."""
    times: list[list[float]] = [[] for _ in timers]
    for _ in range(rounds):
        for timer, taken in zip(timers, times, strict=True):
            if sum(taken) < budget:
                taken.append(timer())
    return [min(taken) for taken in times]


def timed(work: Callable[[], object]) -> Timer:
    def timer() -> float:
        start = time.perf_counter()
        work()
        return time.perf_counter() - start

    return timer


def program(name: str) -> str:
    return str(BUILD / "bin" / name)


def run(command: Sequence[str | Path], output: Path | None = None) -> None:
    """Runs a whole process. Status 1 is an answer ("no"); any other failure stops the run."""
    with open(output or os.devnull, "wb") as out:
        done = subprocess.run(
            command, stdin=subprocess.DEVNULL, stdout=out, stderr=subprocess.PIPE, check=False
        )
    if done.returncode not in (0, 1):
        raise SystemExit(f"bench: {command[0]} failed: {done.stderr.decode(errors='replace')}")


def process(command: Sequence[str | Path], output: Path | None = None) -> Timer:
    return timed(lambda: run(command, output))


def peak_bytes(command: Sequence[str | Path]) -> int:
    """The peak resident memory of a process, by GNU time: our own child inherits our peak."""
    with tempfile.NamedTemporaryFile("r") as report:
        run(["/usr/bin/time", "--quiet", "--format=%M", "--output", report.name, *command])
        return int(report.read()) * 1024


@contextmanager
def cores(count: int) -> Iterator[None]:
    """Lets this thread, and the threads and processes that it starts, use `count` cores."""
    before = os.sched_getaffinity(0)
    os.sched_setaffinity(0, ALL_CORES[-count:])
    try:
        yield
    finally:
        os.sched_setaffinity(0, before)


class Module:
    """A C++ file of modules/. Its functions are `extern "C"` and return their seconds as a double.

    An int is passed as 64 bits, a float as a double, and an array or bytes as a pointer.
    """

    def __init__(self, path: Path, simd: str | None) -> None:
        self._library = ctypes.CDLL(str(path))
        self._simd = simd

    def call(self, function: str, *arguments: object) -> float:
        entry = self._library[function]
        entry.restype = ctypes.c_double
        if self._simd is None:
            return float(entry(*map(_c_value, arguments)))
        os.putenv("FFTCORE_SIMD", self._simd)
        try:
            return float(entry(*map(_c_value, arguments)))
        finally:
            os.putenv("FFTCORE_SIMD", os.environ.get("FFTCORE_SIMD", ""))

    def timer(self, function: str, *arguments: object) -> Timer:
        return lambda: self.call(function, *arguments)


def _c_value(value: object) -> object:
    if isinstance(value, np.ndarray):
        return ctypes.c_void_p(value.ctypes.data)
    if isinstance(value, int):
        return ctypes.c_uint64(value)
    return ctypes.c_double(value) if isinstance(value, float) else value


@cache
def module(name: str, simd: str | None = None) -> Module:
    """Loads modules/NAME.cpp. A capped module is a second copy, since the cap is read once."""
    path = BUILD / "bench" / f"{name}.so"
    if simd is not None:
        path = Path(shutil.copy(path, path.with_suffix(f".{simd}.so")))
    return Module(path, simd)
