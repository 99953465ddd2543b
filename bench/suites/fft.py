"""The complex FFT and the floating convolution beside FFTW with measured plans."""

from collections.abc import Iterator
from contextlib import contextmanager

import numpy as np
from numpy.typing import NDArray

from harness import INPUTS, Row, Timer, cores, module, race, require_equal, speedup
from suites._vector_caps import vector_caps, with_cap

Reals = NDArray[np.floating]
METHODS = {"auto": 0, "schoolbook": 1, "karatsuba": 2, "fft": 3, "blocks": 4}
TRANSFORMS = (
    *((f"2^{power}", 2**power, 1.0) for power in range(6, 13)),
    ("2^13", 2**13, None),
    ("2^16", 2**16, 0.8),
    ("2^20", 2**20, 0.8),
    ("1,000", 1000, None),
    ("10^6", 10**6, 0.5),
    ("1,000,003", 1_000_003, 0.5),
)
FFTW_CALLS = {"FFTW in place": "their_fft", "FFTW out of place": "their_fft_apart"}


@contextmanager
def wisdom(name: str) -> Iterator[None]:
    """Keeps FFTW's measured plans between runs: making the largest takes minutes."""
    path = INPUTS / f"fftw-{name}.wisdom"
    module("fft").call("load_wisdom", bytes(path))
    yield
    module("fft").call("save_wisdom", bytes(path))


def real_signal(size: int, seed: int) -> NDArray[np.float64]:
    return np.random.default_rng(seed).standard_normal(size)


def complex_signal(size: int) -> NDArray[np.complex128]:
    return real_signal(2 * size, size).view(np.complex128)


def relative_error(values: NDArray[np.inexact], exact: NDArray[np.inexact]) -> float:
    return float(np.linalg.norm(values - exact) / np.linalg.norm(exact))


def transform_row(name: str, size: int, target: float | None, simd: str | None) -> Row:
    """Our transform, which is in place, beside the faster of FFTW's two kinds."""
    work = with_cap(f"complex FFT of {name}", simd)
    values = complex_signal(size)
    ours, theirs = np.empty_like(values), np.empty_like(values)
    repeats = min(64, max(1, 2**19 // size))
    with wisdom(f"transform-{size}"):
        module("fft", simd).call("our_fft", values, size, 1, ours)
        for call in FFTW_CALLS.values():
            module("fft").call(call, values, size, 1, theirs)
            require_equal(work, relative_error(ours, theirs) < 1e-14)
        own, *times = race(
            module("fft", simd).timer("our_fft", values, size, repeats, ours),
            *(module("fft").timer(f, values, size, repeats, theirs) for f in FFTW_CALLS.values()),
            rounds=300 if size < 2**16 else 15,
            budget=0.5,
        )
    best, peer = min(zip(times, FFTW_CALLS, strict=True))
    return speedup(work, own, peer, best, target)


def product_row(power: int, target: float | None, simd: str | None) -> Row:
    length = 2**power
    work = with_cap(f"real convolution of length 2^{power}", simd)
    a, b = real_signal(length // 2, 1), real_signal(length // 2, 2)
    ours, theirs = np.empty(length - 1), np.empty(length - 1)
    repeats = max(1, 2**18 // length)
    with wisdom(f"product-{length}"):
        times = race(
            module("fft", simd).timer("our_product", a, a.size, b, b.size, 0, 1, repeats, ours),
            module("fft").timer("their_product", a, b, length, repeats, theirs),
            rounds=15,
        )
    require_equal(work, relative_error(ours, theirs) < 1e-14)
    return speedup(work, times[0], "FFTW", times[1], target)


def slice_timer(a: Reals, b: Reals, first: int, out: Reals, simd: str | None = None) -> Timer:
    repeats = max(1, 2**15 // a.size)
    return module("fft", simd).timer(
        f"slice_{a.dtype}", a, a.size, b, b.size, first, out.size, repeats, out
    )


def bench_transform() -> Iterator[Row]:
    for simd in vector_caps():
        for name, size, target in TRANSFORMS:
            yield transform_row(name, size, target, simd)


def bench_convolution() -> Iterator[Row]:
    for simd in vector_caps():
        for power, target in ((12, 1.0), (16, 1.0), (20, 1.5)):
            yield product_row(power, target, simd)


def bench_floats() -> Iterator[Row]:
    for n, m in ((2**16, 16), (2**10, 2**10), (2**19, 2**19)):
        a, b = real_signal(n, 1).astype(np.float32), real_signal(m, 2).astype(np.float32)
        wide_a, wide_b = a.astype(float), b.astype(float)
        narrow, wide = np.empty(n + m - 1, np.float32), np.empty(n + m - 1)
        times = race(slice_timer(a, b, 0, narrow), slice_timer(wide_a, wide_b, 0, wide), rounds=30)
        work = f"{n:,} by {m:,} floats"
        require_equal(work, relative_error(narrow, wide) < 2e-7)
        yield speedup(work, times[0], "doubles", times[1], 0.95)


def bench_slices() -> Iterator[Row]:
    for n, m in ((2**17, 2**16), (100_100, 100_000), (100_000, 100_000)):
        a, b = real_signal(n, 1), real_signal(m, 2)
        valid, full = np.empty(n - m + 1), np.empty(n + m - 1)
        times = race(slice_timer(a, b, m - 1, valid), slice_timer(a, b, 0, full), rounds=30)
        work = f"the valid terms of {n:,} by {m:,}"
        require_equal(work, relative_error(valid, full[m - 1 : n]) < 1e-12)
        yield speedup(work, times[0], "all terms", times[1], 1.2)


def bench_convolver() -> Iterator[Row]:
    size = 2**16
    a, b = real_signal(size, 1), real_signal(size, 2)
    prepared, plain = np.empty(2 * size - 1), np.empty(2 * size - 1)
    for simd in vector_caps():
        times = race(
            module("fft", simd).timer("prepared_product", a, size, b, size, prepared),
            slice_timer(a, b, 0, plain, simd),
            rounds=50,
        )
        work = with_cap("a Convolver of 2^16 doubles, on as many", simd)
        require_equal(work, relative_error(prepared, plain) < 1e-14)
        yield speedup(work, times[0], "the plain call", times[1], 1.25)


def bench_methods() -> Iterator[Row]:
    """The automatic choice beside the best forced method."""
    sizes = ((32, 32), (128, 128), (512, 512), (2**14, 2**12))
    for n, m in (*sizes, *((2**20, 2**power) for power in (3, 5, 7, 10, 13, 16))):
        a, b = real_signal(n, 1), real_signal(m, 2)
        names = [name for name in METHODS if n * m < 2**28 or METHODS[name] not in (1, 2)]
        products = [np.empty(n + m - 1) for _ in names]
        repeats = max(1, 2**15 // n)
        timers = [
            module("fft").timer("our_product", a, n, b, m, METHODS[name], 1, repeats, product)
            for name, product in zip(names, products, strict=True)
        ]
        automatic, *forced = race(*timers, budget=0.1)
        work = f"{n:,} by {m:,} real terms"
        require_equal(work, all(relative_error(other, products[0]) < 1e-13 for other in products))
        best, name = min(zip(forced, names[1:], strict=True))
        yield speedup(work, automatic, name, best)


def bench_threads() -> Iterator[Row]:
    size = 2**21
    a, b = real_signal(size, 1), real_signal(size, 2)
    two, one = np.empty(2 * size - 1), np.empty(2 * size - 1)
    with cores(2):
        times = race(
            module("fft").timer("our_product", a, size, b, size, 0, 2, 1, two),
            module("fft").timer("our_product", a, size, b, size, 0, 1, 1, one),
            rounds=5,
        )
    work = "real convolution of length 2^22, two threads"
    require_equal(work, np.array_equal(two, one))
    yield speedup(work, times[0], "one thread", times[1])


def bench_error() -> Iterator[Row]:
    """The 2-norm of the error over that of the result, by FFTW's long-double transform."""
    for name, size, _ in (*TRANSFORMS[:10:2], TRANSFORMS[9], *TRANSFORMS[-2:]):
        values = complex_signal(size)
        exact, result = values.astype(np.clongdouble), np.empty_like(values)
        module("fft").call("reference_fft", exact, size)
        errors = []
        with wisdom(f"transform-{size}"):
            for function in ("our_fft", "their_fft"):
                module("fft").call(function, values, size, 1, result)
                errors.append(relative_error(result, exact))
        ratio = errors[1] / errors[0]
        yield Row(
            f"error of the FFT of {name}",
            f"{errors[0]:.2e}",
            f"FFTW: {errors[1]:.2e}",
            f"{ratio:.2f}×",
            "≥ 0.5×",
            ratio >= 0.5,
        )
