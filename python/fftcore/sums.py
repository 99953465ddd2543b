"""Sums of the values of lists, and counts.

The values of 3SUM and of sumsets are any 64-bit integers, and no sum or count wraps: a column is of
int64 unless it needs Python integers. For n values on a range of U, each costs about the lesser of
O(n²) and O(n + U log U). Calls with a `modulus` give the types of fftcore.poly.
"""

from typing import Any, Literal

from ._exact import algebra, call, count, exact_array
from ._values import Array, integer, positive

__all__ = [
    "bell_numbers",
    "bernoulli_numbers",
    "convolve_by",
    "count_sums",
    "count_triples",
    "count_triples_by_z",
    "find_triple",
    "partition_numbers",
    "stirling_numbers",
    "subset_sums",
    "sumset",
]

_OPERATIONS = ("and", "or", "xor", "subset", "gcd", "lcm")


def _three_sum(
    name: str, lists: tuple[Any, ...], target: int | None, distinct: bool, threads: int
) -> list[Array]:
    if len(lists) not in (1, 3):
        raise TypeError(f"expected one list or three, not {len(lists)}")
    if distinct and len(lists) > 1:
        raise ValueError("distinct is about the positions of one list, and three were given")
    scalars = [int(bool(distinct)), *([] if target is None else [integer(target, "target")])]
    return call(name, map(exact_array, lists), scalars, threads=threads)


def find_triple(
    *lists: Any, target: int | None = None, distinct: bool = False, threads: int = 1
) -> tuple[int, int, int] | None:
    """x, y and z from one list, or from three, with x + y = z, or with x + y + z = target.

    It is the triple with the least z, and then the least x. `distinct` asks for three positions.

    >>> find_triple([1, 2, 4]), find_triple([1, 2, 4], distinct=True)
    ((1, 1, 2), None)
    """
    return tuple(_three_sum("find_triple", lists, target, distinct, threads)[0].tolist()) or None


def count_triples(
    *lists: Any, target: int | None = None, distinct: bool = False, threads: int = 1
) -> int:
    """How many ordered triples of positions find_triple() could give.

    >>> count_triples([1, 2, 3])
    3
    """
    return int(_three_sum("count_triples", lists, target, distinct, threads)[0][0])


def count_triples_by_z(
    *lists: Any, target: int | None = None, distinct: bool = False, threads: int = 1
) -> tuple[Array, Array]:
    """Each z that is in a triple, ascending, and in how many.

    >>> count_triples_by_z([1, 2, 3])
    (array([2, 3]), array([1, 2]))
    """
    values, triples = _three_sum("count_triples_by_z", lists, target, distinct, threads)
    return values, triples


def _of_sums(name: str, a: Any, b: Any, weights: tuple[int, int], threads: int) -> list[Array]:
    first, second = (positive(weight, "a weight") for weight in weights)
    return call(name, [exact_array(a), exact_array(b)], [first, second], threads=threads)


def sumset(
    a: Any, b: Any, *, weights: tuple[int, int] = (1, 1), threads: int = 1
) -> tuple[Array, Array]:
    """Each different weights[0]·a[i] + weights[1]·b[j], ascending, and how many pairs give it.

    >>> sumset([0, 2, 4], [0, 2])
    (array([0, 2, 4, 6]), array([1, 2, 2, 1]))
    """
    sums, pairs = _of_sums("sumset", a, b, weights, threads)
    return sums, pairs


def count_sums(a: Any, b: Any, *, weights: tuple[int, int] = (1, 1), threads: int = 1) -> int:
    """How many sums sumset() would give, which is the number of crossings that `segments` counts.

    >>> count_sums([0, 2, 4], [0, 2])
    4
    """
    return int(_of_sums("count_sums", a, b, weights, threads)[0][0])


def subset_sums(
    items: Any, terms: int, *, repeat: bool = False, modulus: int | None = None, threads: int = 1
) -> Array:
    """For each sum below `terms`, the subsets that reach it, or the multisets. O(n log n).

    >>> subset_sums([1, 2, 5], 6, repeat=True).tolist()
    [1, 1, 2, 2, 3, 4]
    """
    name = "multiset_sums" if repeat else "subset_sums"
    return algebra(name, [items], [count(terms, "terms")], modulus, threads)[0]


def convolve_by(
    operation: Literal["and", "or", "xor", "subset", "gcd", "lcm"],
    a: Any,
    b: Any,
    *,
    modulus: int | None = None,
    threads: int = 1,
) -> Array:
    """c[k] = Σ a[i]·b[j] over the i and j that the operation takes to k.

    The lists have one length, which for the first four is a power of two. "subset" is i OR j where
    i AND j is 0. For "gcd" and "lcm", places count from 1. O(n log² n) at most.

    >>> convolve_by("xor", [1, 2], [3, 4]).tolist()
    [11, 10]
    """
    if operation not in _OPERATIONS:
        raise ValueError(f"operation must be one of {', '.join(_OPERATIONS)}, not {operation!r}")
    return algebra("convolve_by", [a, b], [_OPERATIONS.index(operation)], modulus, threads)[0]


def partition_numbers(terms: int, *, modulus: int | None = None, threads: int = 1) -> Array:
    """p(0), p(1), …: the ways to write each number as a sum of positive ones. O(n log n).

    >>> partition_numbers(6).tolist()
    [1, 1, 2, 3, 5, 7]
    """
    return algebra("partitions", [], [count(terms, "terms")], modulus, threads)[0]


def bell_numbers(terms: int, *, modulus: int | None = None, threads: int = 1) -> Array:
    """B(0), B(1), …: the ways to split a set of each size into parts. O(n log n).

    >>> bell_numbers(6).tolist()
    [1, 1, 2, 5, 15, 52]
    """
    return algebra("bell", [], [count(terms, "terms")], modulus, threads)[0]


def bernoulli_numbers(terms: int, *, modulus: int | None = None, threads: int = 1) -> Array:
    """k! times the terms of x/(exp x − 1). O(n log n).

    >>> bernoulli_numbers(3).tolist()
    [1, Fraction(-1, 2), Fraction(1, 6)]
    """
    return algebra("bernoulli", [], [count(terms, "terms")], modulus, threads)[0]


def stirling_numbers(
    n: int, kind: Literal[1, 2], *, modulus: int | None = None, threads: int = 1
) -> Array:
    """s(n, 0), …, s(n, n) of the first kind, with their signs, or of the second. O(n log n).

    >>> stirling_numbers(4, 1).tolist(), stirling_numbers(4, 2).tolist()
    ([0, -6, 11, -6, 1], [0, 1, 7, 6, 1])
    """
    if kind not in (1, 2):
        raise ValueError(f"kind must be 1 or 2, not {kind!r}")
    name = "stirling_first" if kind == 1 else "stirling_second"
    return algebra(name, [], [count(n, "n")], modulus, threads)[0]
