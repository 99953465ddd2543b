"""The library's calls on integers and fractions of any size."""

import numbers
from collections.abc import Iterable, Sequence
from functools import cache
from typing import TYPE_CHECKING, Any, SupportsIndex

import numpy as np

from . import _core
from ._values import (
    INT64_END,
    Array,
    as_numbers,
    integer,
    object_array,
    positive,
    refuse_polynomial,
    thread_count,
)

if TYPE_CHECKING:
    from ._core import _Fractions


class _LowestTerms:
    """Fraction takes a Rational's terms as they are, without a quadratic gcd."""

    def __init__(self, numerator: int, denominator: int) -> None:
        self.numerator, self.denominator = numerator, denominator


@cache
def _fraction_type() -> Any:
    from fractions import Fraction

    numbers.Rational.register(_LowestTerms)
    return Fraction


def exact_array(values: object, dimensions: int = 1) -> Array:
    if isinstance(values, set | frozenset) or hasattr(values, "__next__"):
        values = list(values)  # type: ignore[call-overload]
    refuse_polynomial(values)
    array = as_numbers(values)
    if array.dtype.kind in "fc" and array.size > 0:
        raise TypeError("this call is exact, and takes integers or fractions, not floats")
    if array.ndim == 0:
        raise TypeError("expected a sequence, not one number; a modulus is given as modulus=N")
    if array.ndim != dimensions:
        raise ValueError(f"expected {dimensions} dimension(s), not {array.ndim}")
    return array


def _to_core(array: Array) -> "_Fractions":
    is_wide = array.dtype.kind == "u" and array.size > 0 and int(array.max()) >= INT64_END
    if array.dtype.kind != "O" and not is_wide:
        return np.require(array, np.int64, ["C", "A"]), []
    values = array.ravel().tolist()
    if set(map(type, values)) <= {int}:
        return values, []
    return [int(x.numerator) for x in values], [int(x.denominator) for x in values]


def _from_core(result: "_Fractions") -> Array:
    numerators, denominators = result
    if len(denominators) == 0:
        return object_array(numerators) if isinstance(numerators, list) else numerators
    fraction = _fraction_type()
    pairs = zip(map(int, numerators), map(int, denominators), strict=True)
    return object_array([n if d == 1 else fraction(_LowestTerms(n, d)) for n, d in pairs])


def checked_modulus(modulus: SupportsIndex | None) -> int | None:
    return None if modulus is None else positive(modulus, "modulus")


def residue_type(modulus: int | None) -> Any:
    """The narrowest of int64, uint64 and object that holds every result."""
    if modulus is None or modulus > 1 << 64:
        return object
    return np.int64 if modulus <= INT64_END else np.uint64


def call(
    name: str,
    lists: Iterable[Array] = (),
    scalars: Sequence[Any] = (),
    modulus: int | None = None,
    threads: int = 1,
    timeout: float | None = None,
) -> list[Array]:
    """Each result is of int64 if it fits, and else of objects."""
    if timeout is not None and not timeout > 0:
        raise ValueError("timeout must be positive")
    if all(type(scalar) is int for scalar in scalars):
        given: _Fractions = (list(scalars), [])
    else:
        given = _to_core(exact_array(object_array(list(scalars))))
    operands = [_to_core(values) for values in lists]
    seconds = min(float(timeout or 0), 1e9)
    results = _core.call_exactly(name, operands, given, modulus, thread_count(threads), seconds)
    return [_from_core(result) for result in results]


def algebra(
    name: str,
    lists: Iterable[object],
    scalars: Sequence[Any],
    modulus: SupportsIndex | None,
    threads: int,
) -> list[Array]:
    """A call whose results' type depends on the modulus alone."""
    checked = checked_modulus(modulus)
    results = call(name, map(exact_array, lists), scalars, checked, threads)
    return [result.astype(residue_type(checked), copy=False) for result in results]


def count(value: SupportsIndex, name: str) -> int:
    number = integer(value, name)
    if number < 0:
        raise ValueError(f"{name} cannot be negative")
    return number
