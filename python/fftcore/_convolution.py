"""Convolution of arrays, in the manner of scipy.signal, and products of integers."""

from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike

from . import _core, _exact
from ._values import INT64_END, Array, as_numbers, integer, thread_count, warn

Mode = Literal["full", "same", "valid"]
Method = Literal["auto", "direct", "fft"]

_convolve_alike = _core.convolve_alike
_OVERFLOW = (
    "a term of the result does not fit int64; pass an operand as astype(object) for exact Python "
    "integers, or as astype(float) to round, or give a modulus"
)


def convolve(
    a: ArrayLike,
    b: ArrayLike,
    mode: Mode = "full",
    method: Method = "auto",
    *,
    modulus: int | None = None,
    threads: int = 1,
) -> Array:
    """c[k] = Σ a[i]·b[k − i] in any number of dimensions, as scipy.signal.convolve.

    Integers give int64, exactly, or OverflowError. Python integers beyond 64 bits, fractions and
    arrays of objects give exact objects. Floats keep their type. With a `modulus`, the terms lie in
    [0, modulus). `method` forces plain sums or one transform on machine numbers. O(N log M).

    >>> convolve([1, 2, 3], [4, 5])
    array([ 4, 13, 22, 15])
    >>> convolve([1.0, 2.0, 3.0], [0.5, 0.5], "valid")
    array([1.5, 2.5])
    >>> convolve([2**64, 1], [1, 1])
    array([18446744073709551616, 18446744073709551617, 1], dtype=object)
    >>> convolve([1, 2, 3], [4, 5], modulus=7)
    array([4, 6, 1, 1])
    """
    if threads != 1 or type(threads) is not int:
        threads = thread_count(threads)
    if modulus is None:
        try:
            result = _convolve_alike(a, b, mode, method, 0, threads)
        except OverflowError:
            raise OverflowError(_OVERFLOW) from None
        if result is not None:
            return result
    x, y = as_numbers(a), as_numbers(b)
    if x.ndim == y.ndim == 0:
        terms = convolve(x[None], y[None], mode, method, modulus=modulus, threads=threads)
        return terms[0]  # type: ignore[no-any-return]
    if x.ndim != y.ndim:
        raise ValueError(f"the operands have {x.ndim} and {y.ndim} dimensions, which must be equal")
    if method not in ("auto", "direct", "fft"):
        raise ValueError(f"method must be 'auto', 'direct' or 'fft', not {method!r}")
    modulus = _exact.checked_modulus(modulus)
    wanted = result_type(x.dtype, y.dtype, modulus)
    machine = _machine_type(wanted, x, y, modulus)
    if machine is None:
        return narrowed(_convolve_exactly(x, y, mode, modulus, threads), wanted)
    if modulus is not None and machine == np.uint32 and x.dtype == y.dtype == np.int64:
        result = _convolve_alike(x, y, mode, method, modulus, threads)
        if result is not None:
            return result
    first = _as_machine(x, machine, modulus)
    second = first if y is x else _as_machine(y, machine, modulus)
    try:
        result = _convolve_alike(first, second, mode, method, modulus or 0, threads)
    except OverflowError:
        raise OverflowError(_OVERFLOW) from None
    assert result is not None
    return narrowed(result, wanted)


def correlate(
    a: ArrayLike,
    b: ArrayLike,
    mode: Mode = "full",
    method: Method = "auto",
    *,
    modulus: int | None = None,
    threads: int = 1,
) -> Array:
    """convolve() with `b` reversed on every axis and conjugated, as scipy.signal.correlate.

    >>> correlate([0, 1, 2, 0], [1, 2], "valid")
    array([2, 5, 2])
    """
    kernel = b if type(b) is np.ndarray and b.dtype.kind != "O" else as_numbers(b)
    if kernel.dtype.kind == "c":
        kernel = np.asarray(kernel.conj())
    if kernel.ndim > 0:
        kernel = kernel[::-1].copy() if kernel.ndim == 1 else np.flip(kernel)
    return convolve(a, kernel, mode, method, modulus=modulus, threads=threads)


def fftconvolve(in1: ArrayLike, in2: ArrayLike, mode: Mode = "full") -> Array:
    """convolve() under SciPy's names, of which oaconvolve is another. Integers stay exact.

    >>> fftconvolve([1.0, 2.0], [1.0, 1.0])
    array([1., 3., 2.])
    """
    return convolve(in1, in2, mode)


oaconvolve = fftconvolve


class Convolver:
    """convolve(signal, kernel) for many signals, with the kernel's transforms kept.

    The kernel is copied. Many threads may call one Convolver at once, and it can be pickled.

    >>> smooth = Convolver([1, 2, 1])
    >>> smooth([0, 4, 0, 0], "same")
    array([4, 8, 4, 0])
    """

    def __init__(self, kernel: ArrayLike, modulus: int | None = None) -> None:
        self._kernel = as_numbers(kernel).copy()
        self._modulus = _exact.checked_modulus(modulus)
        result_type(self._kernel.dtype, self._kernel.dtype, self._modulus)
        self._prepared: dict[np.dtype[Any], _core.Prepared] = {}
        # For the latest type of signal that needed no conversion, in or out.
        self._latest: _core.Prepared | None = None

    def __call__(self, signal: ArrayLike, mode: Mode = "full", *, threads: int = 1) -> Array:
        threads = thread_count(threads)
        try:
            latest = self._latest
            result = None if latest is None else latest.convolve(signal, mode, threads)
            return self._convert_and_call(signal, mode, threads) if result is None else result
        except OverflowError:
            raise OverflowError(_OVERFLOW) from None

    def _convert_and_call(self, signal: ArrayLike, mode: Mode, threads: int) -> Array:
        values, kernel, modulus = as_numbers(signal), self._kernel, self._modulus
        wanted = result_type(values.dtype, kernel.dtype, modulus)
        machine = _machine_type(wanted, values, kernel, modulus)
        if machine is None or not values.ndim == kernel.ndim == 1:
            return convolve(values, kernel, mode, modulus=modulus, threads=threads)
        if machine not in self._prepared:
            line = _as_machine(kernel, machine, modulus)
            self._prepared[machine] = _core.Prepared(line, modulus or 0)
        line = np.ascontiguousarray(_as_machine(values, machine, modulus))
        if machine == wanted == values.dtype:
            self._latest = self._prepared[machine]
        result = self._prepared[machine].convolve(line, mode, threads)
        assert result is not None
        return narrowed(result, wanted)

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self._kernel, self._modulus)


def multiply(x: int, y: int, *, threads: int = 1) -> int:
    """x·y for Python integers, in O(n log n) for n digits.

    >>> multiply(3**10000, 7**10000) == 21**10000
    True
    """
    first, second, threads = integer(x, "x"), integer(y, "y"), thread_count(threads)
    # Below this the conversions cost more than they save.
    if min(first.bit_length(), second.bit_length()) < 1500:
        return first * second
    return _core.multiply(first, second, threads)


def result_type(a: np.dtype[Any], b: np.dtype[Any], modulus: int | None) -> np.dtype[Any]:
    kinds = a.kind + b.kind
    if "f" in kinds or "c" in kinds:
        if modulus is not None:
            raise TypeError("a modulus is for integers and fractions, not floats")
        return np.result_type(*(np.float64 if t.kind == "O" else t for t in (a, b)))
    if "O" in kinds:
        return np.dtype(object)
    return np.dtype(np.int64 if modulus is None else _exact.residue_type(modulus))


def _machine_type(
    wanted: np.dtype[Any], x: Array, y: Array, modulus: int | None
) -> np.dtype[Any] | None:
    """The library's type for this product; None if that is a list of any size."""
    if wanted.kind == "f":
        return np.dtype(np.float32 if wanted.itemsize <= 4 else np.float64)
    if wanted.kind == "c":
        return np.dtype(np.complex64 if wanted.itemsize == 8 else np.complex128)
    if wanted.kind == "O" or modulus == 1 << 64:
        return None
    if modulus is not None:
        return np.dtype(np.uint32 if modulus < 1 << 32 else np.uint64)
    for array in (x, y):
        if array.dtype.kind == "u" and array.size > 0 and int(array.max()) >= INT64_END:
            return None
    return np.dtype(np.int64)


def _as_machine(array: Array, machine: np.dtype[Any], modulus: int | None) -> Array:
    """The array itself if the library can read it."""
    if modulus is not None:
        array = _as_unsigned(array, modulus, machine)
    converted = array.astype(machine, copy=False)
    is_long = array.dtype.char in "gG"
    if is_long and not np.array_equal(converted, array, equal_nan=True):
        warn("long doubles are rounded to doubles for the convolution")
    is_readable = converted.flags.aligned and converted.dtype.num == machine.num
    if is_readable and not any(stride % machine.itemsize for stride in converted.strides):
        return converted
    return converted.copy().view(machine)


def _as_unsigned(array: Array, modulus: int, machine: np.dtype[Any]) -> Array:
    """Congruent values that `machine` holds."""
    if array.size == 0 or (array.dtype.kind != "i" and array.itemsize <= machine.itemsize):
        return array
    bits = int(np.bitwise_or.reduce(array, axis=None))
    if 0 <= bits < 1 << 8 * machine.itemsize:
        is_same_size = array.dtype.isnative and array.itemsize == machine.itemsize
        return array.view(machine) if is_same_size else array
    if array.dtype.kind == "u":
        return array % np.uint64(modulus)
    if modulus < INT64_END:
        return array.astype(np.int64, copy=False) % modulus
    words = array.astype(np.uint64)
    return np.where(array < 0, words + np.uint64(modulus), words)


def narrowed(result: Array, wanted: np.dtype[Any]) -> Array:
    if result.dtype == np.uint64 and wanted == np.int64:
        return result.view(wanted)
    try:
        return result.astype(wanted, copy=False)
    except OverflowError:
        raise OverflowError(_OVERFLOW) from None


def kept_terms(mode: str, a: tuple[int, ...], b: tuple[int, ...]) -> tuple[slice, ...]:
    """Where a mode's terms lie in the full convolution of those shapes."""
    sizes = list(zip(a, b, strict=True))
    if mode == "full":
        kept = [slice(0, n + m - 1) for n, m in sizes]
    elif mode == "same":
        kept = [slice((m - 1) // 2, (m - 1) // 2 + n) for n, m in sizes]
    elif mode != "valid":
        raise ValueError(f"mode must be 'full', 'same' or 'valid', not {mode!r}")
    elif all(n >= m for n, m in sizes) or all(n <= m for n, m in sizes):
        kept = [slice(min(n, m) - 1, max(n, m)) for n, m in sizes]
    else:
        raise ValueError(
            f"the shapes are {a} and {b}, but in mode valid one must be at least as large as the "
            "other on every axis"
        )
    return tuple(part if all(size) else slice(0, 0) for part, size in zip(kept, sizes, strict=True))


def _convolve_exactly(x: Array, y: Array, mode: str, modulus: int | None, threads: int) -> Array:
    kept = kept_terms(mode, x.shape, y.shape)
    shape = [part.stop for part in kept_terms("full", x.shape, y.shape)]
    if 0 in shape:
        return np.empty(shape, object)

    def as_line(array: Array) -> Array:
        """With room between its rows for those of the result."""
        if array.ndim == 1:
            return array
        padded = np.zeros([len(array), *shape[1:]], array.dtype)
        padded[tuple(map(slice, array.shape))] = array
        last = np.ravel_multi_index([size - 1 for size in array.shape], padded.shape)
        return padded.ravel()[: last + 1]

    (line,) = _exact.call("multiply", [as_line(x), as_line(y)], (), modulus, threads)
    return np.ascontiguousarray(line.reshape(shape)[kept])
