"""Polynomials, power series and matrices, exactly: over the rationals, or modulo any integer.

Coefficients come lowest degree first, as integers or fractions. A result is an array of Python
integers and Fractions, or with a `modulus` of residues, which are int64 up to 2^63. A call whose
answer does not exist raises ValueError with the cause. Costs count operations on coefficients.
"""

from collections.abc import Mapping
from fractions import Fraction
from typing import Any

import numpy as np

from ._exact import algebra, call, checked_modulus, count, exact_array
from ._values import Array, integer, positive

__all__ = [
    "add",
    "compose",
    "derivative",
    "divide",
    "evaluate",
    "evaluate_geometric",
    "exp",
    "fft",
    "from_roots",
    "gcd",
    "guess",
    "ifft",
    "integral",
    "interpolate",
    "inverse",
    "inverse_modulo",
    "log",
    "matmul",
    "matrix_power",
    "multiply",
    "multiply_sparse",
    "pow",
    "recurrence",
    "revert",
    "root_of_unity",
    "shift",
    "shift_samples",
    "sqrt",
    "subtract",
]

Terms = Any
"""A sequence or an array of integers or fractions."""
Number = int | Fraction


def add(a: Terms, b: Terms, *, modulus: int | None = None) -> Array:
    """a + b, as long as the longer operand. O(n).

    >>> add([1, 2], [3], modulus=7)
    array([4, 2])
    """
    return algebra("add", [a, b], (), modulus, 1)[0]


def subtract(a: Terms, b: Terms, *, modulus: int | None = None) -> Array:
    """a − b, as long as the longer operand. O(n).

    >>> subtract([1, 2], [3]).tolist()
    [-2, 2]
    """
    return algebra("subtract", [a, b], (), modulus, 1)[0]


def multiply(
    *factors: Terms,
    cyclic: int | None = None,
    negacyclic: int | None = None,
    modulus: int | None = None,
    threads: int = 1,
) -> Array:
    """The product of k factors, in O(n log n log k); of two, also modulo x^N − 1 or x^N + 1.

    >>> multiply([1, 1], [1, 1], [1, 1]).tolist()
    [1, 3, 3, 1]
    >>> multiply([1, 2], [3, 4], negacyclic=2).tolist()
    [-5, 10]
    """
    wraps = {k: n for k, n in (("cyclic", cyclic), ("negacyclic", negacyclic)) if n is not None}
    if not wraps:
        return algebra("multiply", factors, (), modulus, threads)[0]
    if len(wraps) > 1 or len(factors) != 2:
        raise ValueError("give two factors, and only one of cyclic and negacyclic")
    name, length = wraps.popitem()
    return algebra(name, factors, [positive(length, name)], modulus, threads)[0]


def multiply_sparse(
    a: Mapping[int, Number], b: Mapping[int, Number], *, modulus: int | None = None
) -> dict[int, Number]:
    """a·b for dicts of exponents, below 2^63, and their coefficients. O(nm) at most.

    >>> multiply_sparse({10**18: 1, 0: 1}, {10**18: 1, 0: -1})
    {0: -1, 2000000000000000000: 1}
    """
    lists = [list(part) for terms in (a, b) for part in (terms.keys(), terms.values())]
    result = call("multiply_sparse", map(exact_array, lists), (), checked_modulus(modulus))
    return dict(zip(result[0].tolist(), result[1].tolist(), strict=True))


def divide(
    a: Terms, b: Terms, *, modulus: int | None = None, threads: int = 1
) -> tuple[Array, Array]:
    """The quotient and the remainder, without leading zeros. O(n log m).

    >>> divide([1, 0, 1], [1, 1], modulus=7)
    (array([6, 1]), array([2]))
    """
    quotient, remainder = algebra("divide", [a, b], (), modulus, threads)
    return quotient, remainder


def gcd(a: Terms, b: Terms, *, modulus: int | None = None, threads: int = 1) -> Array:
    """The monic greatest common divisor. O(n log² n).

    >>> gcd([-1, 0, 1], [2, 2]).tolist()
    [1, 1]
    """
    return algebra("polynomial_gcd", [a, b], (), modulus, threads)[0]


def inverse_modulo(a: Terms, b: Terms, *, modulus: int | None = None, threads: int = 1) -> Array:
    """The g of lower degree than b for which b divides a·g − 1. O(n log² n).

    >>> inverse_modulo([0, 1], [1, 0, 1]).tolist()
    [0, -1]
    """
    return algebra("polynomial_inverse", [a, b], (), modulus, threads)[0]


def evaluate(a: Terms, xs: Terms, *, modulus: int | None = None, threads: int = 1) -> Any:
    """a(x) at one point, or at each of m. O((n + m) log² min(n, m)).

    >>> evaluate([1, 0, 1], [1, 2, 3]).tolist(), evaluate([1, 0, 1], 10)
    ([2, 5, 10], 101)
    """
    is_one = np.isscalar(xs)
    values = algebra("evaluate", [a, [xs] if is_one else xs], (), modulus, threads)[0]
    return values.item() if is_one else values


def evaluate_geometric(
    a: Terms,
    start: Number,
    ratio: Number,
    points: int,
    *,
    modulus: int | None = None,
    threads: int = 1,
) -> Array:
    """a(start·ratio^k), for k < points. O((n + points) log n).

    >>> evaluate_geometric([1, 1], 1, 2, 4).tolist()
    [2, 3, 5, 9]
    """
    scalars = [start, ratio, count(points, "points")]
    return algebra("evaluate_geometric", [a], scalars, modulus, threads)[0]


def interpolate(xs: Terms, ys: Terms, *, modulus: int | None = None, threads: int = 1) -> Array:
    """The n coefficients of the polynomial through n points. O(n log² n).

    >>> interpolate([1, 2, 3], [2, 5, 10]).tolist()
    [1, 0, 1]
    """
    return algebra("interpolate", [xs, ys], (), modulus, threads)[0]


def from_roots(roots: Terms, *, modulus: int | None = None, threads: int = 1) -> Array:
    """Π (x − root). O(n log² n).

    >>> from_roots([1, 2]).tolist()
    [2, -3, 1]
    """
    return algebra("from_roots", [roots], (), modulus, threads)[0]


def shift(a: Terms, c: Number, *, modulus: int | None = None, threads: int = 1) -> Array:
    """a(x + c). O(n log n) modulo a large prime.

    >>> shift([0, 0, 1], 1).tolist()
    [1, 2, 1]
    """
    return algebra("shift", [a], [c], modulus, threads)[0]


def shift_samples(
    samples: Terms, c: Number, points: int, *, modulus: int | None = None, threads: int = 1
) -> Array:
    """f(c), …, f(c + points − 1), from f(0), …, f(n − 1). O((n + points) log n).

    >>> shift_samples([0, 1, 4], 10, 2).tolist()
    [100, 121]
    """
    return algebra("shift_samples", [samples], [c, count(points, "points")], modulus, threads)[0]


def derivative(a: Terms, *, modulus: int | None = None) -> Array:
    """a′, one term shorter. O(n).

    >>> derivative([5, 3, 1]).tolist()
    [3, 2]
    """
    return algebra("derivative", [a], (), modulus, 1)[0]


def integral(a: Terms, *, modulus: int | None = None) -> Array:
    """The integral from 0, one term longer. O(n).

    >>> integral([1, 1]).tolist()
    [0, 1, Fraction(1, 2)]
    """
    return algebra("integral", [a], (), modulus, 1)[0]


def inverse(a: Terms, terms: int, *, modulus: int | None = None, threads: int = 1) -> Array:
    """The first terms of 1/a. O(n log n).

    >>> inverse([1, -1, -1], 7).tolist()
    [1, 1, 2, 3, 5, 8, 13]
    """
    return algebra("inverse", [a], [count(terms, "terms")], modulus, threads)[0]


def log(a: Terms, terms: int, *, modulus: int | None = None, threads: int = 1) -> Array:
    """The first terms of log a, for a(0) = 1. O(n log n).

    >>> log([1, 1], 3).tolist()
    [0, 1, Fraction(-1, 2)]
    """
    return algebra("log", [a], [count(terms, "terms")], modulus, threads)[0]


def exp(a: Terms, terms: int, *, modulus: int | None = None, threads: int = 1) -> Array:
    """The first terms of exp a, for a(0) = 0. O(n log n).

    >>> exp([0, 1], 4, modulus=7)
    array([1, 1, 4, 6])
    """
    return algebra("exp", [a], [count(terms, "terms")], modulus, threads)[0]


def sqrt(a: Terms, terms: int, *, modulus: int | None = None, threads: int = 1) -> Array:
    """The first terms of a series whose square is a. O(n log n).

    >>> sqrt([1, -4], 5).tolist()
    [1, -2, -2, -4, -10]
    """
    return algebra("sqrt", [a], [count(terms, "terms")], modulus, threads)[0]


def pow(
    a: Terms,
    exponent: Number,
    terms: int | None = None,
    *,
    modulus: int | None = None,
    threads: int = 1,
) -> Array:
    """a^exponent, whole or its first terms, for any integer or fraction. O(n log n).

    >>> pow([1, 1], 4).tolist(), pow([1, 1], -1, 3).tolist()
    ([1, 4, 6, 4, 1], [1, -1, 1])
    """
    base = exact_array(a)
    if terms is None:
        if not isinstance(exponent, int | np.integer) or exponent < 0:
            raise ValueError("unless the exponent is a whole number from 0, give terms")
        terms = max(len(base) - 1, 0) * int(exponent) + 1
    return algebra("pow", [base], [exponent, count(terms, "terms")], modulus, threads)[0]


def compose(
    a: Terms, b: Terms, terms: int | None = None, *, modulus: int | None = None, threads: int = 1
) -> Array:
    """a(b(x)), whole or its first terms. O(n log² n).

    >>> compose([0, 0, 1], [1, 1]).tolist()
    [1, 2, 1]
    """
    outer, inner = exact_array(a), exact_array(b)
    if terms is None:
        terms = max(len(outer) - 1, 0) * max(len(inner) - 1, 0) + 1
    return algebra("compose", [outer, inner], [count(terms, "terms")], modulus, threads)[0]


def revert(a: Terms, terms: int, *, modulus: int | None = None, threads: int = 1) -> Array:
    """The first terms of the g with a(g(x)) = x. O(n log² n).

    >>> revert([0, 1, -1], 6).tolist()
    [0, 1, 1, 2, 5, 14]
    """
    return algebra("revert", [a], [count(terms, "terms")], modulus, threads)[0]


def recurrence(
    first: Terms, rule: Terms, at: int, *, modulus: int | None = None, threads: int = 1
) -> Any:
    """s[at], where s starts with `first` and s[n] = Σ rule[j]·s[n − 1 − j]. O(d log d log at).

    >>> recurrence([0, 1], [1, 1], 90)
    2880067194370816120
    """
    return algebra("recurrence", [first, rule], [count(at, "at")], modulus, threads)[0].item()


def guess(terms: Terms, *, modulus: int | None = None, threads: int = 1) -> Array:
    """A shortest rule of recurrence() that the terms follow. O(n log² n).

    >>> guess([0, 1, 1, 2, 3, 5]).tolist()
    [1, 1]
    """
    return algebra("guess", [terms], (), modulus, threads)[0]


def root_of_unity(n: int, prime: int) -> int:
    """A root of order n modulo a prime that is 1 modulo n.

    >>> root_of_unity(4, 17)
    13
    """
    return int(call("root_of_unity", (), [positive(n, "n"), integer(prime, "prime")])[0][0])


def fft(a: Terms, root: int, *, modulus: int, threads: int = 1) -> Array:
    """a(root^k) for each k < n, where the root has order n. O(n log n).

    >>> fft([1, 2, 0, 0], 13, modulus=17)
    array([ 3, 10, 16,  9])
    """
    return algebra("fft", [a], [integer(root, "root")], modulus, threads)[0]


def ifft(values: Terms, root: int, *, modulus: int, threads: int = 1) -> Array:
    """Undoes fft() with the same root.

    >>> ifft([3, 10, 16, 9], 13, modulus=17)
    array([1, 2, 0, 0])
    """
    return algebra("ifft", [values], [integer(root, "root")], modulus, threads)[0]


def matmul(a: Terms, b: Terms, *, modulus: int | None = None, threads: int = 1) -> Array:
    """The product of two matrices. O(n^2.81).

    >>> matmul([[1, 2], [3, 4]], [[5], [6]]).tolist()
    [[17], [39]]
    """
    x, y = exact_array(a, 2), exact_array(b, 2)
    cells = algebra("matmul", [x.ravel(), y.ravel()], [*x.shape, *y.shape], modulus, threads)[0]
    return cells.reshape(x.shape[0], y.shape[1])


def matrix_power(a: Terms, exponent: int, *, modulus: int | None = None, threads: int = 1) -> Array:
    """a^exponent for a square matrix, in at most 2 log₂ exponent products.

    >>> matrix_power([[1, 1], [1, 0]], 10).tolist()
    [[89, 55], [55, 34]]
    """
    x = exact_array(a, 2)
    scalars = [*x.shape, count(exponent, "exponent")]
    return algebra("matrix_power", [x.ravel()], scalars, modulus, threads)[0].reshape(x.shape)
