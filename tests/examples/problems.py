"""A case of each problem, of about the sizes n and m, and its answer by brute force.

Both are lists of lines. Where several answers are right, a function judges the lines instead.
"""

import itertools
import math
import operator
import random
from functools import partial, reduce

P = 998244353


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
    pairs = [
        [a, b],
        [-1, 999999],
        [-a, b],
        [-a, -b],
        [0, -b],
        [10**n - 1, 10**m - 1],
        [10**n, -(10**m)],
    ]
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


def trimmed(f):
    return f[: max((k + 1 for k, term in enumerate(f) if term), default=0)]


def divided(f, g):
    quotient, rest, factor = [], f, pow(g[-1], -1, P)
    while len(rest) >= len(g):
        quotient.insert(0, rest[-1] * factor % P)
        shifted = [0] * (len(rest) - len(g)) + g
        rest = [(x - quotient[0] * y) % P for x, y in zip(rest, shifted, strict=True)][:-1]
    return quotient, trimmed(rest)


def division_of_polynomials(n, m):
    f, g = residues(n), residues(m)
    quotient, rest = divided(f, g)
    return [[n, m], f, g], [[len(quotient), len(rest)], quotient, rest]


def inv_of_polynomials(n, m):
    common = residues(random.choice([1, 1, 2]))
    # Sparse ones make the remainders' degrees fall by more than one.
    f, g = (product(common, [*some_zeros(size - 1), 1]) for size in (n, m))
    a, b = f, g
    while b:
        a, b = b, divided(a, b)[1]

    def is_right(lines):
        (size,), h = lines
        difference = product(f, h or [0])
        difference[0] = (difference[0] - 1) % P
        return size == len(trimmed(h)) == len(h) < len(g) and not divided(difference, g)[1]

    return [[len(f), len(g)], f, g], is_right if len(a) == 1 else [[-1]]


def some_zeros(count):
    share = random.choice([0, 0, 0.9, 1])
    return [0 if random.random() < share else term for term in residues(count)]


def exp_of(f):
    g = [1]
    for k in range(1, len(f)):
        g.append(sum(j * f[j] * g[k - j] for j in range(1, k + 1)) * pow(k, -1, P) % P)
    return g


def exp_of_formal_power_series(n, _):
    f = [0, *some_zeros(n - 1)]
    return [[n], f], [exp_of(f)]


def log_of_formal_power_series(n, _):
    f = [0, *some_zeros(n - 1)]
    return [[n], exp_of(f)], [f]


def pow_of_formal_power_series(n, m):
    zeros, exponent = random.choice([0, 0, 1, 16]), random.choice([0, 1, m, P, 1 << 60, 10**18])
    f, power = ([0] * zeros + some_zeros(n))[: min(n, 90)], [1] + [0] * n
    for bit in f"{exponent:b}":
        power = product(power, power)[: len(f)]
        power = product(power, f)[: len(f)] if bit == "1" else power
    return [[len(f), exponent], f], [power]


def sqrt_of_formal_power_series(n, _):
    f = ([0] * random.choice([0, 0, 1, 2]) + some_zeros(n))[:n]
    first = next((k for k in range(n) if f[k]), None)
    if first is not None and (first % 2 == 1 or pow(f[first], P // 2, P) != 1):
        return [[n], f], [[-1]]
    return [[n], f], lambda lines: len(lines[0]) == n and product(lines[0], lines[0])[:n] == f


def composed(f, g):
    h = [0] * len(f)
    for term in reversed(f):
        h = product(h, g)[: len(f)]
        h[0] = (h[0] + term) % P
    return h


def composition_of_formal_power_series_large(n, _):
    n = min(n, 67)
    f, g = some_zeros(n), [0, *some_zeros(n - 1)]
    return [[n], f, g], [composed(f, g)]


def compositional_inverse_of_formal_power_series_large(n, _):
    f = [0, *residues(1), *some_zeros(min(n, 67) - 1)]
    return [[len(f)], f], lambda lines: composed(lines[0], f) == [0, 1] + [0] * (len(f) - 2)


def polynomial_taylor_shift(n, _):
    f, c = residues(n), random.choice([0, *residues(3)])
    return [[n, c], f], [composed(f, [c, 1])]


def multipoint_evaluation_on_geometric_sequence(n, m):
    f, (a, r) = some_zeros(n), random.choices([0, *residues(4)], k=2)
    return [[n, m, a, r], f], [values(f, [a * pow(r, k, P) for k in range(m)])]


def shift_of_sampling_points_of_polynomial(n, m):
    f, c = residues(n), random.choice([0, n // 2, n, P - 1 - m // 2, *residues(1)])
    return [[n, m, c], values(f, range(n))], [values(f, range(c, c + m))]


def continued(start, rule, size):
    terms = list(start)
    while len(terms) < size:
        terms.append(sum(map(operator.mul, rule, reversed(terms))) % P)
    return terms


def kth_term_of_linearly_recurrent_sequence(n, m):
    start, rule, k = residues(n), some_zeros(n), random.choice([0, n - 1, n, 9 * m + n])
    return [[n, k], start, rule], [[continued(start, rule, k + 1)[k]]]


def find_linear_recurrence(n, m):
    order = random.choice([m // 2, n])
    terms = continued(some_zeros(order), some_zeros(order), n)[: n - 1]
    # Berlekamp and Massey's method, for the least length.
    now, before, length, last = [1], [0, 1], 0, 1
    for k in range(len(terms)):
        error = sum(map(operator.mul, now, terms[k::-1])) % P
        factor, pairs = error * pow(last, -1, P), itertools.zip_longest(now, before, fillvalue=0)
        mended = [(x - factor * y) % P for x, y in pairs]
        if error and 2 * length <= k:
            before, length, last = now, k + 1 - length, error
        now, before = mended, [0, *before]

    def is_right(lines):
        (size,), rule = lines
        return size == len(rule) == length and continued(terms[:size], rule, len(terms)) == terms

    return [[len(terms)], terms], is_right


def by_operation(operation, on_bits, n, _):
    given = n.bit_length() - 1 if on_bits else n
    places = range(1 << given) if on_bits else range(1, n + 1)
    a, b, c = residues(len(places)), residues(len(places)), dict.fromkeys(places, 0)
    for (i, x), (j, y) in itertools.product(*(zip(places, f, strict=True) for f in (a, b))):
        if operation(i, j) in c:
            c[operation(i, j)] += x * y
    return [[given], a, b], [[term % P for term in c.values()]]


def sharp_p_subset_sum(n, m):
    items, counts = random.choices(range(1, m + 1), k=n), [1] + [0] * m
    for item in items:
        counts = [(x + y) % P for x, y in zip(counts, [0] * item + counts, strict=False)]
    return [[n, m], items], [counts[1:]]


def partition_function(n, _):
    counts = [1] + [0] * (n - 1)
    for part in range(1, n):
        for total in range(part, n):
            counts[total] = (counts[total] + counts[total - part]) % P
    return [[n - 1]], [counts]


def stirling_rows(n, weight):
    rows = [[1]]
    for i in range(n - 1):
        pairs = enumerate(itertools.pairwise([0, *rows[-1], 0]))
        rows.append([(x + weight(i, k) * y) % P for k, (x, y) in pairs])
    return rows


def stirling_number_of_the_first_kind(n, _):
    return [[n - 1]], stirling_rows(n, lambda i, _: -i)[-1:]


def stirling_number_of_the_second_kind(n, _):
    return [[n - 1]], stirling_rows(n, lambda _, k: k)[-1:]


def bell_number(n, _):
    return [[n - 1]], [[sum(row) % P for row in stirling_rows(n, lambda _, k: k)]]


def bernoulli_number(n, _):
    numbers = [1]
    for k in range(1, n):
        total = sum(math.comb(k + 1, j) * number for j, number in enumerate(numbers))
        numbers.append(-total * pow(k + 1, -1, P) % P)
    return [[n - 1]], [numbers]


def sqrt_mod(n, _):
    pairs = [[random.randrange(p), p] for p in random.choices(SMALL_PRIMES, k=n)]
    roots = [[next((x for x in range(p) if x * x % p == y), -1)] for y, p in pairs]
    return [[n], *pairs], roots


def discrete_logarithm_mod(n, m):
    cases = [[*random.choices(range(k), k=2), k] for k in random.choices(range(1, 4 * m), k=n)]
    answers = [[next((k for k in range(z) if pow(x, k, z) == y), -1)] for x, y, z in cases]
    return [[n], *cases], answers


def primitive_root(n, _):
    def least(p):
        return next(g for g in range(1, p) if len({pow(g, k, p) for k in range(p)}) == p - 1)

    primes = [2, *random.choices(SMALL_PRIMES, k=n)]
    return [[len(primes)], primes], [[least(p)] for p in primes]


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
    a, b = [residues(m) for _ in range(n)], [residues(n // 8 + 1) for _ in range(m)]
    c = [[sum(x * b[j][k] for j, x in enumerate(row)) % P for k in range(len(b[0]))] for row in a]
    return [[n, m, len(b[0])], *a, *b], c


def aplusb(n, _):
    numbers = random.choices([0, 0, 1, -1, 2, 3, 25000, 50000, -50000], k=min(n, 40))
    triples = sum(a + b == c for a, b, c in itertools.permutations(numbers, 3))
    return [[len(numbers)], numbers], [[triples]]


SMALL_PRIMES = [p for p in range(300) if p > 1 and primes_of(p) == [p]]
bitwise_and_convolution = partial(by_operation, operator.and_, True)
bitwise_xor_convolution = partial(by_operation, operator.xor, True)
subset_convolution = partial(by_operation, lambda i, j: None if i & j else i | j, True)
gcd_convolution = partial(by_operation, math.gcd, False)
lcm_convolution = partial(by_operation, math.lcm, False)
convolution_mod = convolution_mod_large = partial(convolution, P)
convolution_mod_1000000007 = partial(convolution, 10**9 + 7)
convolution_mod_2_64 = partial(convolution, 2**64)
