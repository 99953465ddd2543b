"""Number theory on Python integers of any size.

A modulus is any number from 1, and residues lie in [0, modulus). Where an equation has no solution,
the answer is None. The calls that must factor take a `timeout` in seconds, and then raise
TimeoutError.
"""

from collections.abc import Iterable
from typing import NamedTuple

from ._exact import call, count
from ._values import integer

__all__ = [
    "RsaKey",
    "bezout",
    "chinese_remainder",
    "discrete_log",
    "euler_phi",
    "factor",
    "gcd",
    "generate_rsa_key",
    "inverse_mod",
    "is_carmichael",
    "is_prime",
    "jacobi",
    "lcm",
    "order_mod",
    "power_mod",
    "primitive_root",
    "random_prime",
    "rsa_decrypt",
    "rsa_encrypt",
    "rsa_key_from_primes",
    "solve_linear_mod",
    "square_roots_mod",
]


def _all(name: str, *operands: int, timeout: float | None = None) -> list[int]:
    values = [integer(operand, "an operand") for operand in operands]
    answers: list[int] = call(name, (), values, timeout=timeout)[0].tolist()
    return answers


def _if_any(name: str, *operands: int, timeout: float | None) -> int | None:
    return next(iter(_all(name, *operands, timeout=timeout)), None)


def _congruence(name: str, *operands: int) -> tuple[int, int] | None:
    found = _all(name, *operands)
    return (found[0], found[1]) if found else None


def gcd(*values: int) -> int:
    """The greatest common divisor, in time that is softly linear in the digits.

    >>> gcd(240, 46)
    2
    """
    return _all("gcd", *values)[0]


def lcm(*values: int) -> int:
    """The least common multiple.

    >>> lcm(4, 6, 10)
    60
    """
    return _all("lcm", *values)[0]


def bezout(a: int, b: int) -> tuple[int, int, int]:
    """The gcd, and the x and y of extended Euclid, with a·x + b·y = gcd.

    >>> bezout(240, 46)
    (2, -9, 47)
    """
    divisor, x, y = _all("bezout", a, b)
    return divisor, x, y


def inverse_mod(a: int, modulus: int) -> int:
    """The x with a·x ≡ 1, or ValueError, which names the gcd.

    >>> inverse_mod(3, 7)
    5
    """
    return _all("inverse_mod", a, modulus)[0]


def power_mod(base: int, exponent: int, modulus: int) -> int:
    """base^exponent. A negative exponent raises the inverse.

    >>> power_mod(5, 13, 7)
    5
    """
    return _all("power_mod", base, exponent, modulus)[0]


def jacobi(a: int, n: int) -> int:
    """The Jacobi symbol (a|n), for an odd positive n.

    >>> jacobi(2, 7), jacobi(3, 7)
    (1, -1)
    """
    return _all("jacobi", a, n)[0]


def solve_linear_mod(a: int, b: int, modulus: int) -> tuple[int, int] | None:
    """All x with a·x ≡ b, as a residue and its modulus.

    >>> solve_linear_mod(6, 4, 10)
    (4, 5)
    """
    return _congruence("solve", a, b, modulus)


def chinese_remainder(system: Iterable[tuple[int, int]]) -> tuple[int, int] | None:
    """The one residue and modulus that say what all of those pairs do. Moduli need not be coprime.

    >>> chinese_remainder([(2, 3), (3, 5), (2, 7)])
    (23, 105)
    """
    return _congruence("crt", *(x for residue, modulus in system for x in (residue, modulus)))


def is_prime(n: int) -> bool:
    """Certain below 2^64. Above, a composite passes with probability at most 4^−20.

    >>> is_prime(2**127 - 1)
    True
    """
    return bool(_all("is_prime", n)[0])


def is_carmichael(n: int) -> bool:
    """Whether n is composite, and yet passes Fermat's test for every coprime base.

    >>> is_carmichael(561)
    True
    """
    return bool(_all("is_carmichael", n)[0])


def random_prime(bits: int, *, seed: int | None = None) -> int:
    """A prime of exactly so many bits, from the system's randomness unless it is seeded.

    >>> random_prime(100).bit_length()
    100
    """
    seeds = [] if seed is None else [count(seed, "seed")]
    if seeds and seeds[0] >> 64:
        raise OverflowError("seed must be below 2^64")
    return _all("random_prime", bits, *seeds)[0]


def factor(n: int, *, timeout: float | None = None) -> list[int]:
    """The primes of n, ascending and repeated; none for 0 and 1.

    >>> factor(2**67 - 1)
    [193707721, 761838257287]
    """
    return _all("factor", n, timeout=timeout)


def euler_phi(n: int, *, timeout: float | None = None) -> int:
    """How many of 1, …, n are coprime to n.

    >>> euler_phi(36)
    12
    """
    return _all("phi", n, timeout=timeout)[0]


def order_mod(a: int, modulus: int, *, timeout: float | None = None) -> int | None:
    """The least k ≥ 1 with a^k ≡ 1.

    >>> order_mod(2, 7)
    3
    """
    return _if_any("order", a, modulus, timeout=timeout)


def primitive_root(modulus: int, *, timeout: float | None = None) -> int | None:
    """The least g of order φ(modulus).

    >>> primitive_root(998244353), primitive_root(8)
    (3, None)
    """
    return _if_any("primitive_root", modulus, timeout=timeout)


def discrete_log(g: int, h: int, modulus: int, *, timeout: float | None = None) -> int | None:
    """The least x ≥ 0 with g^x ≡ h. O(√q) products, for the largest prime q of g's order.

    >>> discrete_log(2, 9, 11)
    6
    """
    return _if_any("discrete_log", g, h, modulus, timeout=timeout)


def square_roots_mod(a: int, modulus: int, *, timeout: float | None = None) -> list[int]:
    """Every x with x² ≡ a, ascending. More than a million raise ValueError.

    >>> square_roots_mod(4, 15)
    [2, 7, 8, 13]
    """
    return _all("square_roots", a, modulus, timeout=timeout)


class RsaKey(NamedTuple):
    """A key of textbook RSA, which has no padding and so protects no data. An unknown part is 0."""

    n: int
    e: int = 0
    d: int = 0
    p: int = 0
    q: int = 0


def rsa_key_from_primes(p: int, q: int, e: int = 65537) -> RsaKey:
    """The key of two primes, with d modulo (p − 1)(q − 1).

    >>> rsa_key_from_primes(61, 53, 17)
    RsaKey(n=3233, e=17, d=2753, p=61, q=53)
    """
    return RsaKey(*_all("rsa_key", p, q, e))


def generate_rsa_key(bits: int) -> RsaKey:
    """A key from the system's randomness, whose n has exactly so many bits, from 512.

    >>> generate_rsa_key(512).n.bit_length()
    512
    """
    return RsaKey(*_all("rsa_generate", bits))


def rsa_encrypt(message: int, key: RsaKey) -> int:
    """message^e modulo n.

    >>> rsa_encrypt(65, RsaKey(n=3233, e=17))
    2790
    """
    return _all("rsa_encrypt", message, *RsaKey(*key))[0]


def rsa_decrypt(ciphertext: int, key: RsaKey) -> int:
    """ciphertext^d modulo n.

    >>> rsa_decrypt(2790, RsaKey(n=3233, d=2753))
    65
    """
    return _all("rsa_decrypt", ciphertext, *RsaKey(*key))[0]
