"""Profiles by the library, beside a vector compare loop, SciPy, and its own forced methods."""

from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.signal import oaconvolve

from harness import Row, Timer, module, race, require_equal, show_seconds, speedup, timed
from suites import _hamming_inputs as inputs

Symbols = NDArray[Any]
METHODS = ["auto", "naive", "direct", "planes", "fft", "split", "mixed"]
PADDING = 256


class Problem:
    """A text and a piece of it. Every method writes to memory that is mapped already."""

    def __init__(self, text: Symbols, size: int, simd: str | None = None) -> None:
        self.n, self.m = len(text), size
        self.text = np.pad(text, (0, PADDING))
        self.pattern = text[self.n // 3 :][:size].copy()
        self.ours = np.ones(self.n - size + 1, np.uint32)
        self.theirs = np.ones(self.n - size + 1 + PADDING, np.uint32)
        self.used = np.zeros(1, np.int32)
        self.module = module("hamming", simd)

    def _operands(self, n: int) -> tuple[object, ...]:
        return self.text.itemsize, self.text, n, self.pattern, self.m

    def by(self, method: str, alignments: int | None = None) -> Timer:
        """With fewer `alignments`, the time is scaled up to that of all."""
        count = min(alignments or len(self.ours), len(self.ours))
        operands = (*self._operands(count + self.m - 1), self.ours, METHODS.index(method))
        return lambda: self.module.call("profile", *operands, self.used) * len(self.ours) / count

    def by_loop(self, alignments: int | None = None) -> Timer:
        count = min(alignments or len(self.ours), len(self.ours))
        operands = (*self._operands(count + self.m - 1), self.theirs)
        return lambda: self.module.call("vector_loop", *operands) * len(self.ours) / count

    def by_scipy(self) -> None:
        text, backwards = self.text[: self.n], self.pattern[::-1]
        matches = np.zeros(len(self.ours))
        for symbol in np.unique(backwards):
            matches += oaconvolve(1.0 * (text == symbol), 1.0 * (backwards == symbol), "valid")
        self.theirs[: len(self.ours)] = self.m - np.rint(matches)

    def check(self, work: str, alignments: int | None = None) -> None:
        count = min(alignments or len(self.ours), len(self.ours))
        require_equal(work, np.array_equal(self.ours[:count], self.theirs[:count]))


def as_symbols(text: bytes) -> Symbols:
    return np.frombuffer(text, np.uint8)


def beside_loop(work: str, problem: Problem, at_least: float | None) -> Row:
    ours, theirs = race(problem.by("auto"), problem.by_loop(), rounds=7, budget=1)
    problem.check(work)
    return speedup(f"{work} (`{METHODS[problem.used[0]]}`)", ours, "vector loop", theirs, at_least)


def bench_dna() -> Iterator[Row]:
    genome = as_symbols(inputs.ecoli())
    for size, at_least in ((20, None), (4096, 4), (65_536, 25)):
        yield beside_loop(f"E. coli, m = {size:,}", Problem(genome, size), at_least)
    yield beside_loop("E. coli, m = 4,096, capped to AVX2", Problem(genome, 4096, "avx2"), None)


def bench_english() -> Iterator[Row]:
    work, problem = "English, m = 65,536", Problem(as_symbols(inputs.english()), 65_536)
    yield beside_loop(work, problem, 5)
    ours, theirs = race(problem.by("auto"), timed(problem.by_scipy), rounds=3, budget=1)
    problem.check(work)
    yield speedup(work, ours, "SciPy `oaconvolve` a symbol", theirs, 100)


def alphabets(size: int) -> Iterator[tuple[str, Symbols]]:
    random = np.random.default_rng(1)
    yield "2 symbols", random.integers(2, size=size, dtype=np.uint8)
    yield "DNA", as_symbols(inputs.ecoli())[:size]
    yield "20 symbols", random.integers(20, size=size, dtype=np.uint8)
    yield "English", as_symbols(inputs.english())[:size]
    chinese = np.frombuffer(inputs.CHINESE.read_text("utf-8").encode("utf-32-le"), np.uint32)
    yield "Chinese", np.resize(chinese, size)
    weights = 1 / np.arange(1, 100_001)
    tokens = random.choice(len(weights), size, p=weights / weights.sum())
    yield "10^5 tokens", tokens.astype(np.uint32)


def rivals(problem: Problem) -> list[str]:
    """The forced methods, but those whose operation count puts them out of the race."""
    symbols, counts = np.unique(problem.pattern, return_counts=True)
    methods = ["direct"]
    if problem.m <= 1 << 16:
        methods.append("planes")
    if problem.m >= 512 and len(symbols) <= 20:
        methods.append("fft")
    if problem.m >= 512 or counts.max() == 1:
        methods += ["split", "mixed"]
    return methods


def bench_auto() -> Iterator[Row]:
    """The quadratic loops are timed on 2^29 comparisons, and scaled."""
    for name, text in alphabets(1 << 21):
        for size in (8, 64, 512, 4096, 1 << 16, 1 << 20):
            work = f"{name}, m = {size:,}"
            problem = Problem(text[: max(1 << 20, 2 * size)], size)
            part, methods = (1 << 29) // size, rivals(problem)
            timers = [problem.by(m, part if m == "direct" else None) for m in methods]
            *forced, loop, ours = race(
                *timers, problem.by_loop(part), problem.by("auto"), rounds=9, budget=0.15
            )
            problem.by("auto")()
            problem.check(work, part)
            best, rival = min(zip(forced, methods, strict=True))
            yield Row(
                f"{work} (`{METHODS[problem.used[0]]}`)",
                show_seconds(ours),
                f"`{rival}`: {show_seconds(best)}; loop: {show_seconds(loop)}",
                f"{best / ours:.2f}×; {loop / ours:.2f}×",
                "≥ 0.77×; ≥ 1×",
                ours <= 1.3 * best and ours <= loop,
            )
