"""Users' numbers as arrays, with nothing rounded or wrapped on the way."""

import numbers
import operator
import sys
import warnings
from typing import Any, SupportsIndex

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
INT64_END = 1 << 63
_MOST_THREADS = 1024


def warn(message: str) -> None:
    """Warns at the first line outside this package."""
    level, frame = 2, sys._getframe(1)
    while frame.f_back is not None and frame.f_globals.get("__package__") == __package__:
        level, frame = level + 1, frame.f_back
    warnings.warn(message, UserWarning, stacklevel=level)


def integer(value: SupportsIndex, name: str) -> int:
    try:
        return int(operator.index(value))
    except TypeError:
        raise TypeError(f"{name} must be an integer, not {type(value).__name__}") from None


def positive(value: SupportsIndex, name: str) -> int:
    number = integer(value, name)
    if number < 1:
        raise ValueError(f"{name} must be at least 1")
    return number


def thread_count(threads: int) -> int:
    return min(positive(threads, "threads"), _MOST_THREADS)


def as_numbers(values: object) -> Array:
    """An array of a numeric type; or of objects, which are then all exact."""
    if type(values) is np.ndarray:
        array = values
    else:
        refuse_missing(values)
        array = np.asarray(values)
        if not hasattr(values, "dtype") and _may_hide_integers(array):
            # A data frame would round its columns to one type first.
            whole = values.astype(object) if hasattr(values, "astype") else values
            array = np.array(whole, dtype=object)
    if array.dtype.kind == "O":
        return _from_objects(array)
    if array.dtype.kind not in "biufc":
        raise TypeError(f"expected numbers, not values of type {array.dtype}")
    if array.size == 0 and not hasattr(values, "dtype"):
        return array.astype(np.int64)
    return array


def refuse_missing(values: Any) -> None:
    """NumPy would drop a mask, and make floats of integers that have a gap, at any depth."""
    if isinstance(values, list | tuple):
        if not all(issubclass(kind, numbers.Number) for kind in set(map(type, values))):
            for item in values:
                refuse_missing(item)
    # Importing numpy.ma takes long, and whoever has a masked array has done so.
    elif "numpy.ma" in sys.modules and isinstance(values, np.ma.MaskedArray):
        if np.ma.is_masked(values):
            raise ValueError("a masked array has no value where it is masked; use filled()")
    elif hasattr(values, "columns") and hasattr(values, "items"):
        refuse_missing([column for _, column in values.items()])
    elif hasattr(values, "isna") and values.dtype.kind not in "fc" and values.isna().any():
        raise ValueError(f"a column of type {values.dtype} has a missing value; use fillna()")


def refuse_polynomial(value: object) -> None:
    """Where coefficients come lowest degree first, and are those of the powers of x."""
    if isinstance(value, np.poly1d):
        raise TypeError("a poly1d has its highest degree first; pass its coeffs[::-1]")
    if type(value).__module__.startswith("numpy.polynomial"):
        raise TypeError(
            f"a {type(value).__name__} has its own basis and domain; pass the coef of its "
            "convert(kind=Polynomial), as integers or fractions"
        )


def _may_hide_integers(array: Array) -> bool:
    """NumPy makes uint64, or even float64, of a list that has an integer from 2^63."""
    return array.dtype in (np.uint64, np.float64) and bool((abs(array) >= 1 << 53).any())


def _from_objects(array: Array) -> Array:
    kinds = set(map(type, array.flat))
    if kinds <= {int}:
        return array
    for kind in kinds:
        if not issubclass(kind, numbers.Number | np.bool_):
            raise TypeError(f"expected numbers, not {kind.__name__}")
    rounded = [k for k in kinds if issubclass(k, numbers.Complex)]
    rounded = [k for k in rounded if not issubclass(k, numbers.Rational)]
    if rounded:
        is_real = all(issubclass(kind, numbers.Real) for kind in rounded)
        return array.astype(np.float64 if is_real else np.complex128)
    return object_array(list(map(_exact_number, array.flat))).reshape(array.shape)


def _exact_number(value: Any) -> Any:
    """An int, or a fraction in lowest terms."""
    if isinstance(value, numbers.Integral | np.bool_):
        return int(value)
    if isinstance(value, numbers.Rational):
        return value
    from fractions import Fraction

    return Fraction(value)


def object_array(values: list[Any]) -> Array:
    return np.fromiter(values, object, len(values))
