"""Holds each example to brute force. A case is its input and its output, each a list of lines."""

import itertools
import math
import os
import random
import subprocess
import sys
from functools import partial, reduce
from pathlib import Path

P = 998244353
SIZES = [(1, 1), (1, 4), (3, 2), (33, 70), (200, 130)]


def residues(count, modulus=P):
    return [random.choice([1, modulus - 1, random.randrange(1, modulus)]) for _ in range(count)]


def product(a, b, modulus=P):
    c = [0] * (len(a) + len(b) - 1)
    for (i, x), (j, y) in itertools.product(enumerate(a), enumerate(b)):
        c[i + j] += x * y
    return [term % modulus for term in c]


def values(f, points):
    return [reduce(lambda value, term: (value * x + term) % P, reversed(f), 0) for x in points]


def primes_of(n):
    divisor = next((d for d in range(2, math.isqrt(n) + 1) if n % d == 0), n)
    return [] if n == 1 else [divisor, *primes_of(n // divisor)]


def convolution(modulus, n, m):
    a, b = residues(n, modulus), residues(m, modulus)
    return [[n, m], a, b], [product(a, b, modulus)]


def multiplication_of_big_integers(n, m):
    a, b = random.randrange(10 ** (10 * n)), random.randrange(10 ** (10 * m))
    pairs = [[a, b], [-a, b], [-a, -b], [0, -b], [10**n - 1, 10**m - 1], [10**n, -(10**m)]]
    return [[len(pairs)], *pairs], [[x * y] for x, y in pairs]


def wildcard_pattern_matching(n, m):
    s, t = ("".join(random.choices("az*", [20, 1, 20], k=size)) for size in (n + m, m))
    matches = (
        all(x == y or "*" in (x, y) for x, y in zip(s[i:], t, strict=False)) for i in range(n + 1)
    )
    return [[s], [t]], [["".join("01"[match] for match in matches)]]


def multipoint_evaluation(n, m):
    f, points = residues(n), residues(m)
    return [[n, m], f, points], [values(f, points)]


def polynomial_interpolation(n, _):
    f, points = [*residues(n - 1), 0], random.sample(range(P), n)
    return [[n], points, values(f, points)], [f]


def inv_of_formal_power_series(n, _):
    f = residues(n)
    g = [pow(f[0], -1, P)]
    for k in range(1, n):
        g.append(-g[0] * sum(f[k - j] * g[j] for j in range(k)) % P)
    return [[n], f], [g]


def division_of_polynomials(n, m):
    f, g = residues(n), residues(m)
    quotient, rest = [], f
    while len(rest) >= m:
        quotient.insert(0, rest[-1] * pow(g[-1], -1, P) % P)
        shifted = [0] * (len(rest) - m) + g
        rest = [(x - quotient[0] * y) % P for x, y in zip(rest, shifted, strict=True)][:-1]
    while rest and rest[-1] == 0:
        rest = rest[:-1]
    return [[n, m], f, g], [[len(quotient), len(rest)], quotient, rest]


def product_of_polynomial_sequence(n, _):
    factors = [residues(random.randint(1, 4)) for _ in range(n - 1)]
    return [[n - 1], *([len(f) - 1, *f] for f in factors)], [reduce(product, factors, [1])]


def primality_test(n, _):
    numbers = [1, 2, 561, 3215031751, 10**18, *random.sample(range(1, 10**7), n)]
    return [[len(numbers)], numbers], [["Yes" if primes_of(x) == [x] else "No"] for x in numbers]


def factorize(n, _):
    numbers = [1, 2, 10**18, 99991**3, *random.sample(range(1, 10**7), n)]
    return [[len(numbers)], numbers], [[len(primes), *primes] for primes in map(primes_of, numbers)]


def matrix_product(n, m):
    a, b = [residues(m) for _ in range(n)], [residues(5) for _ in range(m)]
    c = [[sum(x * b[j][k] for j, x in enumerate(row)) % P for k in range(5)] for row in a]
    return [[n, m, 5], *a, *b], c


def aplusb(n, _):
    numbers = random.choices([0, 0, 1, -1, 2, 3, 25000, 50000, -50000], k=min(n, 40))
    triples = sum(a + b == c for a, b, c in itertools.permutations(numbers, 3))
    return [[len(numbers)], numbers], [[triples]]


convolution_mod = partial(convolution, P)
convolution_mod_1000000007 = partial(convolution, 10**9 + 7)
convolution_mod_2_64 = partial(convolution, 2**64)


def text(lines):
    return "".join(" ".join(map(str, line)) + "\n" for line in lines)


def main(folder):
    random.seed(os.environ.get("FFTCORE_TEST_SEED", "1"))
    for source in sorted((Path(__file__).parents[2] / "examples").glob("*.cpp")):
        for n, m in SIZES:
            given, expected = map(text, globals()[source.stem](n, m))
            actual = subprocess.check_output(folder / source.stem, input=given, text=True)
            if actual != expected:
                sys.exit(f"{source.stem} on\n{given}printed\n{actual}instead of\n{expected}")

    # Words that span the reader's chunks, and a line that spans the printer's.
    long = residues(30000)
    given = text([[len(long), 1], long, [1]]).rstrip()
    assert subprocess.check_output(folder / "convolution_mod", input=given, text=True) == text(
        [long]
    )


if __name__ == "__main__":
    main(Path(sys.argv[1]))
