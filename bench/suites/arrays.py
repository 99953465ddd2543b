"""Convolution in several dimensions beside SciPy. Both sides allocate their result while timed."""

import sys
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy import ndimage, signal

from harness import Row, module, peak_bytes, race, require_equal, speedup, timed
from suites._vector_caps import vector_caps, with_cap

Array = NDArray[Any]
MODES = ("full", "same", "valid")
IMAGE = (1024, 1024)


@dataclass(frozen=True)
class Case:
    a: tuple[int, ...]
    b: tuple[int, ...]
    mode: str = "full"
    values: str = "float64"
    """A floating dtype, or a number of bits for integers."""

    def __str__(self) -> str:
        a, b = ("×".join(f"{side:,}" for side in shape) for shape in (self.a, self.b))
        values = f"exact {self.values}-bit integers" if self.values.isdigit() else self.values
        return f"{a} by {b}, {self.mode}, {values}"

    def operand(self, shape: tuple[int, ...]) -> Array:
        random = np.random.default_rng(shape)
        if self.values.isdigit():
            return random.integers(0, 2 ** int(self.values), shape)
        if self.values.startswith("complex"):
            return random.standard_normal((*shape, 2)).view(self.values)[..., 0]
        return random.standard_normal(shape, dtype=np.dtype(self.values))

    def operands(self) -> tuple[Array, Array]:
        return self.operand(self.a), self.operand(self.b)


TARGETED = (Case(IMAGE, (255, 255)), Case(IMAGE, (255, 255), values="8"))
OTHERS = (
    Case(IMAGE, (255, 255), values="float32"),
    Case(IMAGE, (255, 255), values="complex128"),
    Case(IMAGE, (255, 255), values="16"),
    Case(IMAGE, (255, 255), "valid"),
    Case(IMAGE, IMAGE),
    Case(IMAGE, (1000, 1000), "valid"),
    Case(IMAGE, (31, 31), "same"),
    Case(IMAGE, (7, 7), "same"),
    Case(IMAGE, (3, 3), "same"),
    Case(IMAGE, (3, 3), "same", "8"),
    Case(IMAGE, (101, 1), "same"),
    Case((3000, 2000), (101, 101), "same"),
    Case((512, 512, 3), (15, 15, 1), "same"),
    Case((128, 128, 128), (3, 3, 3), "same"),
    Case((128, 128, 128), (15, 15, 15), "same"),
    Case((64, 64, 64), (64, 64, 64)),
    Case((300_000, 4), (501, 3)),
    Case((64, 64), (9, 9)),
)


def ours(a: Array, b: Array, mode: str, simd: str | None = None) -> Array:
    sides = zip(a.shape, b.shape, strict=True)
    shape = [{"full": n + m - 1, "same": n, "valid": abs(n - m) + 1}[mode] for n, m in sides]
    out = np.empty(shape, a.dtype)
    shapes = np.array([out.shape, a.shape, b.shape], np.uint64)
    module("arrays", simd).call(f"arrays_{a.dtype}", out, a, b, shapes, a.ndim, MODES.index(mode))
    return out


def peers(case: Case, a: Array, b: Array) -> dict[str, Callable[[], Array]]:
    """SciPy's transforms are given doubles, so that converting integers is not timed."""
    x, y = (a.astype(float), b.astype(float)) if case.values.isdigit() else (a, b)
    calls: dict[str, Callable[[], Array]] = {
        "fftconvolve": partial(signal.fftconvolve, x, y, case.mode),
        "oaconvolve": partial(signal.oaconvolve, x, y, case.mode),
    }
    if case.mode == "same" and b.size < 200:
        calls["ndimage.convolve"] = partial(ndimage.convolve, x, y, mode="constant")
    return calls


def is_right(case: Case, a: Array, b: Array, result: Array) -> bool:
    if not case.values.isdigit():
        wide = np.promote_types(a.dtype, float)
        expected = signal.fftconvolve(a.astype(wide), b.astype(wide), case.mode)
        tolerance = 50 * np.finfo(a.dtype).eps * abs(expected).max()
        return bool(abs(result - expected).max() <= tolerance)
    # SciPy rounds, so it is given a byte of each operand at a time.
    exact = np.zeros_like(result)
    for i in range(0, int(case.values), 8):
        for j in range(0, int(case.values), 8):
            part = signal.fftconvolve(a >> i & 255, b >> j & 255, case.mode)
            exact += np.rint(part).astype(np.int64) << (i + j)
    return np.array_equal(result, exact)


def pinned_heap() -> Array:
    """While the result lives, malloc keeps the free memory below it for SciPy's temporaries.

    SciPy would otherwise spend a third of its time on page faults.
    """
    # Freeing one mapped block of this size makes malloc take the next ones from its heap.
    np.empty(32_000_000, np.uint8)
    blocks = [np.empty(30_000_000, np.uint8) for _ in range(12)]
    return blocks[-1]


def time_rows(case: Case, target: float | None) -> Iterator[Row]:
    pin = pinned_heap()
    a, b = case.operands()
    calls = peers(case, a, b)
    for simd in vector_caps():
        work = with_cap(str(case), simd)
        require_equal(work, is_right(case, a, b, ours(a, b, case.mode, simd)))
        timer = timed(partial(ours, a, b, case.mode, simd))
        own, *theirs = race(timer, *map(timed, calls.values()), rounds=15, budget=0.4)
        best, name = min(zip(theirs, calls, strict=True))
        yield speedup(work, own, name, best, target)
    del pin


def bench_image() -> Iterator[Row]:
    for case in TARGETED:
        yield from time_rows(case, 2.5)


def bench_shapes() -> Iterator[Row]:
    for case in OTHERS:
        yield from time_rows(case, 1.0)


def added_bytes(case: Case, calls: tuple[str, ...]) -> list[int]:
    """What each call adds to the peak of a process that holds the operands."""
    folder = str(Path(__file__).parent.parent)
    setup = f"import sys; sys.path[:0] = [{folder!r}]; from suites.arrays import *"
    setup += f"; a, b = {case!r}.operands(); mode = {case.mode!r}"
    idle, *peaks = (peak_bytes([sys.executable, "-c", f"{setup}; {call}"]) for call in ("", *calls))
    return [peak - idle for peak in peaks]


def bench_memory() -> Iterator[Row]:
    for case in (TARGETED[0], Case(IMAGE, (31, 31), "same"), Case((128,) * 3, (15,) * 3, "same")):
        calls = ("ours", "signal.fftconvolve", "signal.oaconvolve")
        own, *theirs = added_bytes(case, tuple(f"{call}(a, b, mode)" for call in calls))
        least, name = min(zip(theirs, calls[1:], strict=True))
        yield Row(
            f"memory, with the result: {case}",
            f"{own / 1e6:.0f} MB",
            f"{name.removeprefix('signal.')}: {least / 1e6:.0f} MB",
            f"{least / own:.2f}×",
            "≥ 1×",
            least >= own,
        )
