"""Inputs at the limits of Library Checker's problems. Each is a function that gives its lines."""

from collections.abc import Callable, Iterable
from pathlib import Path

import numpy as np

from harness import INPUTS

PRIME = 998244353
RANDOM = np.random.default_rng(17)
Lines = Iterable[Iterable[object]]


def residues(count: int, modulus: int = PRIME) -> list[int]:
    return list(RANDOM.integers(1, modulus, size=count, dtype=np.uint64).tolist())


def lists(head: list[int], *sizes: int, modulus: int = PRIME) -> Callable[[], Lines]:
    return lambda: [head, *(residues(size, modulus) for size in sizes)]


def series(first: int, *more: int, n: int = 500_000) -> Callable[[], Lines]:
    return lambda: [[n, *more], [first, *residues(n - 1)]]


def cases(count: int, make: Callable[[], Iterable[object]]) -> Callable[[], Lines]:
    return lambda: [[count], *(make() for _ in range(count))]


def numeral(digits: int) -> str:
    body = (RANDOM.integers(1, 10, size=digits, dtype=np.uint8) + ord("0")).tobytes().decode()
    return "-" * int(RANDOM.integers(2)) + body


def letters(count: int) -> list[str]:
    return ["".join(RANDOM.choice(list("ab*"), size=count))]


N17, N19, N20, N24 = (1 << bits for bits in (17, 19, 20, 24))
HARD_PRIME = 999_999_999_999_999_989
LARGEST: dict[str, Callable[[], Lines]] = {
    "convolution_mod": lists([N19, N19], N19, N19),
    "convolution_mod_1000000007": lists([N19, N19], N19, N19, modulus=10**9 + 7),
    "convolution_mod_2_64": lists([N19, N19], N19, N19, modulus=2**64),
    "convolution_mod_large": lambda: [[N24, N24], *[[" ".join(map(str, residues(N20)))] * 16] * 2],
    "bitwise_and_convolution": lists([20], N20, N20),
    "bitwise_xor_convolution": lists([20], N20, N20),
    "subset_convolution": lists([20], N20, N20),
    "gcd_convolution": lists([10**6], 10**6, 10**6),
    "lcm_convolution": lists([10**6], 10**6, 10**6),
    "inv_of_formal_power_series": series(5),
    "log_of_formal_power_series": series(1),
    "exp_of_formal_power_series": series(0),
    "pow_of_formal_power_series": series(5, 10**18),
    "sqrt_of_formal_power_series": series(4),
    "composition_of_formal_power_series_large": lambda: [
        *series(0, n=N17)(),
        [0, *residues(N17 - 1)],
    ],
    "compositional_inverse_of_formal_power_series_large": series(0, n=N17),
    "division_of_polynomials": lists([500_000, 200_000], 500_000, 200_000),
    "inv_of_polynomials": lists([50_000, 50_000], 50_000, 50_000),
    "product_of_polynomial_sequence": cases(500_000, lambda: [1, *residues(2)]),
    "multipoint_evaluation": lists([N17, N17], N17, N17),
    "multipoint_evaluation_on_geometric_sequence": lists([N19, N19, 5, 7], N19),
    "polynomial_interpolation": lambda: [[N17], range(0, 7001 * N17, 7001), residues(N17)],
    "polynomial_taylor_shift": lists([N19, 12345], N19),
    "shift_of_sampling_points_of_polynomial": lists([N19, N19, 10**8], N19),
    "kth_term_of_linearly_recurrent_sequence": lists([10**5, 10**18], 10**5, 10**5),
    "find_linear_recurrence": lists([10_000], 10_000),
    "sharp_p_subset_sum": lists([10**6, 500_000], 10**6, modulus=500_001),
    "partition_function": lists([500_000]),
    "bell_number": lists([500_000]),
    "bernoulli_number": lists([500_000]),
    "stirling_number_of_the_first_kind": lists([500_000]),
    "stirling_number_of_the_second_kind": lists([500_000]),
    "multiplication_of_big_integers": cases(1, lambda: [numeral(2 * 10**6), numeral(2 * 10**6)]),
    "wildcard_pattern_matching": lambda: [letters(N19), letters(N19 // 2)],
    "matrix_product": lists([1024] * 3, *[1024] * 2048),
    "primality_test": cases(10**5, lambda: [HARD_PRIME]),
    "factorize": cases(100, lambda: [999_999_937 * 999_999_929]),
    "primitive_root": cases(100, lambda: [HARD_PRIME]),
    "sqrt_mod": cases(10**5, lambda: [*residues(1), PRIME]),
    "discrete_logarithm_mod": cases(100, lambda: [*residues(2), 999_999_503]),
}
SMALL_PAIRS = cases(200_000, lambda: [numeral(digits) for digits in residues(2, 19)])


def input_file(name: str, make: Callable[[], Lines]) -> Path:
    path = INPUTS / f"{name}.in"
    if not path.exists():
        path.write_text("".join(" ".join(map(str, line)) + "\n" for line in make()))
    return path
