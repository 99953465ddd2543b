"""The library's own tests cover its algorithms. These cover what the binding passes to them."""

import itertools
import math
from collections import Counter
from fractions import Fraction

import numpy as np
import pytest

from fftcore import explain, numtheory, poly, sums
from support import naive_convolution


@pytest.mark.parametrize("modulus", [None, 998244353, 2**64 - 59, 2**127 - 1])
def test_series_undo_each_other(rng, modulus):
    def reduced(values):
        return poly.add(values, [], modulus=modulus).tolist()

    over = {"modulus": modulus}
    tail = [Fraction(int(p), int(q)) for p, q in rng.integers([-99, 1], [99, 9], (11, 2))]
    a, g, n = [1, *tail], [0, 1, *tail[1:]], 12
    assert poly.exp(poly.log(a, n, **over), n, **over).tolist() == reduced(a)
    assert poly.pow(poly.sqrt(a, n, **over), 2, n, **over).tolist() == reduced(a)
    assert poly.pow(a, Fraction(1, 2), n, **over).tolist() == poly.sqrt(a, n, **over).tolist()
    assert poly.multiply(a, poly.inverse(a, n, **over), **over)[:n].tolist() == [1] + [0] * 11
    assert poly.compose(g, poly.revert(g, n, **over), n, **over).tolist() == [0, 1] + [0] * 10
    assert poly.shift(poly.shift(a, tail[0], **over), -tail[0], **over).tolist() == reduced(a)
    assert poly.derivative(poly.integral(a, **over), **over).tolist() == reduced(a)
    values = poly.evaluate(a, range(n), **over)
    assert poly.interpolate(np.arange(n), values, **over).tolist() == reduced(a)
    assert poly.multiply(a, g, **over).tolist() == reduced(naive_convolution(a, g))
    wrapped = naive_convolution(a, g).tolist() + [0]
    halves = poly.subtract(wrapped[:n], wrapped[n:])
    assert poly.multiply(a, g, negacyclic=n, **over).tolist() == reduced(halves)
    expected = object if modulus in (None, 2**127 - 1) else "i8" if modulus < 2**63 else "u8"
    assert values.dtype == expected


def test_words_at_their_extremes():
    extremes = np.array([-(2**63), -(2**63) + 1, 0, 2**63 - 1])
    assert poly.add(extremes, extremes).tolist() == [2 * x for x in extremes.tolist()]
    assert poly.add(np.array([2**64 - 1], "u8"), np.array([1], ">i2")).tolist() == [2**64]
    values, pairs = sums.sumset(extremes, extremes, weights=(1, 3))
    expected = Counter(x + 3 * y for x, y in itertools.product(extremes.tolist(), repeat=2))
    assert list(zip(values.tolist(), pairs.tolist(), strict=True)) == sorted(expected.items())
    assert sums.count_triples(np.zeros(3_000_000, "i1")) == 3_000_000**3


def test_triples(rng):
    x, y, z = (rng.integers(-20, 20, 15).tolist() for _ in range(3))
    triples = [t for t in itertools.product(x, y, z) if sum(t) == 3]
    assert sums.count_triples(x, y, z, target=3) == len(triples)
    assert sums.find_triple(x, y, z, target=3) == min(triples, key=lambda t: t[::-2], default=None)


def test_matrices(rng):
    a, b = rng.integers(-(2**62), 2**62, (3, 5)), rng.integers(-(2**62), 2**62, (4, 5)).T
    exact = a.astype(object) @ b.astype(object)
    assert poly.matmul(a, b).tolist() == exact.tolist()
    assert poly.matmul(a, b, modulus=97).tolist() == (exact % 97).tolist()
    fibonacci = poly.matrix_power([[1, 1], [1, 0]], 10**30, modulus=10**9)[0, 1]
    assert fibonacci == poly.recurrence([0, 1], [1, 1], 10**30, modulus=10**9)


def test_number_theory_agrees_with_python(rng):
    for size in (1, 8, 9, 300):
        a, b, m = (int.from_bytes(rng.bytes(size), "little", signed=True) for _ in range(3))
        m = abs(m) + 1
        assert (numtheory.gcd(a, b), numtheory.lcm(a, b)) == (math.gcd(a, b), math.lcm(a, b))
        divisor, x, y = numtheory.bezout(a, b)
        assert a * x + b * y == divisor
        assert numtheory.power_mod(a, abs(b), m) == pow(a, abs(b), m)
    assert numtheory.solve_linear_mod(2, 1, 4) is None
    assert numtheory.chinese_remainder([(0, 2), (1, 4)]) is None
    assert numtheory.discrete_log(2, 3, 7) is None
    assert numtheory.random_prime(80, seed=2**64 - 1) == numtheory.random_prime(80, seed=2**64 - 1)
    key = numtheory.generate_rsa_key(512)
    assert numtheory.rsa_decrypt(numtheory.rsa_encrypt(2**300, key), key) == 2**300
    for hard in (numtheory.factor, numtheory.euler_phi):
        with pytest.raises(TimeoutError):
            hard(key.n, timeout=0.05)


@pytest.mark.parametrize(
    "error, cause, call",
    [
        (ValueError, "constant term 1", lambda: poly.log([2, 1], 3)),
        (ValueError, "zero", lambda: poly.divide([1], [0])),
        (ValueError, "zero", lambda: poly.divide([1], [])),
        (ValueError, "negative", lambda: poly.exp([0], -1)),
        (ValueError, "terms", lambda: poly.pow([1, 1], -1)),
        (ValueError, "dimension", lambda: poly.add([[1]], [1])),
        (ValueError, "columns", lambda: poly.matmul([[1, 2]], [[1, 2]])),
        (ValueError, "integers", lambda: sums.count_sums([Fraction(1, 2)], [1])),
        (ValueError, "2", lambda: numtheory.inverse_mod(2, 4)),
        (ValueError, "modulus", lambda: numtheory.power_mod(2, 4, 0)),
        (TypeError, "floats", lambda: poly.exp([0, 0.5], 3)),
        (TypeError, "floats", lambda: poly.shift([0, 1], 0.5)),
        (TypeError, "integer", lambda: numtheory.factor(6.0)),
        (OverflowError, "64 bits", lambda: sums.count_triples([2**63])),
        (MemoryError, "memory", lambda: poly.inverse([1, 3], 10**8)),
        (MemoryError, "memory", lambda: poly.exp([0, 1], 10**12, modulus=998244353)),
        (MemoryError, "memory", lambda: poly.multiply([1], [1], cyclic=2**50)),
        (MemoryError, "memory", lambda: poly.matrix_power([[3]], 10**15)),
        (MemoryError, "memory", lambda: poly.recurrence([1], [3], 10**15)),
        (MemoryError, "memory", lambda: poly.from_roots(range(10**6))),
    ],
)
def test_bad_input_names_its_cause(error, cause, call):
    with pytest.raises(error, match=cause):
        call()


def test_what_is_no_list_of_coefficients_is_refused():
    with pytest.raises(TypeError, match="highest degree first"):
        poly.evaluate(np.poly1d([1, 2, 3]), 10)
    with pytest.raises(TypeError, match="highest degree first"):
        explain("polymul", np.poly1d([1, 2, 3]), [1, 1])
    for kind in (np.polynomial.Polynomial, np.polynomial.Chebyshev):
        with pytest.raises(TypeError, match="basis and domain"):
            poly.evaluate(kind([1, 2, 3]), 10)
    with pytest.raises(TypeError, match="modulus=N"):
        poly.multiply([1, 2], [3, 4], 7)
