"""Primality, factoring, logarithms, roots, powers and keys, beside GMP, FLINT, PARI and OpenSSL."""

import random
import statistics
import subprocess
from collections.abc import Iterator

import flint
import numpy as np

import flint_peer
from harness import (
    INPUTS,
    Row,
    module,
    process,
    program,
    race,
    require_equal,
    run,
    speedup,
    timed,
    within,
)


def random_prime(generator: random.Random, bits: int) -> int:
    while True:
        candidate = generator.getrandbits(bits) | 1 << (bits - 1) | 1
        if flint.fmpz(candidate).is_probable_prime():
            return candidate


def flint_library() -> bytes:
    """The library inside the wheel, so that C calls it without Python's overhead."""
    return bytes(flint_peer.library_path())


def bench_primality() -> Iterator[Row]:
    native = module("numtheory")
    count = 100_000
    odd = np.random.default_rng(1).integers(2**62, 2**63, 25 * count, dtype=np.uint64) | 1
    is_prime = np.zeros(odd.size, dtype=bool)
    native.call("flint_is_prime", odd, odd.size, is_prime, flint_library())
    for kind, values in (("random 63-bit odd numbers", odd), ("63-bit primes", odd[is_prime])):
        work = f"primality of 10^5 {kind}"
        require_equal(work, values.size >= count)
        verdicts = np.zeros((3, count), dtype=bool)
        ours, by_gmp, by_flint = race(
            native.timer("our_is_prime", values, count, verdicts[0]),
            native.timer("gmp_is_prime", values, count, verdicts[1]),
            native.timer("flint_is_prime", values, count, verdicts[2], flint_library()),
            budget=0.8,
        )
        require_equal(work, bool((verdicts == verdicts[0]).all()))
        yield speedup(work, ours, "GMP `mpz_probab_prime_p`", by_gmp, 3)
        yield speedup(work, ours, f"{flint_peer.name()} `n_is_prime`", by_flint, 1)


def bench_factor_words() -> Iterator[Row]:
    work = "`factor`, 1,000 products of two 30-bit primes, whole process"
    generator = random.Random(2)
    numbers = [str(random_prime(generator, 30) * random_prime(generator, 30)) for _ in range(1000)]
    our_output, their_output = INPUTS / "factors-ours.txt", INPUTS / "factors-gnu.txt"
    ours, theirs = race(
        process([program("numtheory"), "factor", *numbers], our_output),
        process(["factor", *numbers], their_output),
        budget=1.0,
    )
    require_equal(work, our_output.read_text() == their_output.read_text())
    yield speedup(work, ours, "GNU `factor`", theirs, 1.5)


def factor_beside_pari(bits: int, count: int) -> tuple[str, float, str, float]:
    """The time varies from number to number, so the figure is a mean."""
    work = f"`factor`, a product of two {bits}-bit primes, mean of {count} in one process"
    generator = random.Random(3)
    numbers = [
        str(random_prime(generator, bits) * random_prime(generator, bits)) for _ in range(count)
    ]
    script = INPUTS / "factor.gp"
    lines = (f'f = factor({n})[, 1]; print({n}, ": ", f[1], " ", f[2]);\n' for n in numbers)
    script.write_text("".join(lines) + "quit\n")
    our_output, their_output = INPUTS / "factors-ours.txt", INPUTS / "factors-pari.txt"
    ours, theirs = race(
        process([program("numtheory"), "factor", *numbers], our_output),
        process(["gp", "-q", "-f", "-s", "64M", script], their_output),
        budget=1.0,
    )
    require_equal(work, our_output.read_text() == their_output.read_text())
    return work, ours / count, "PARI/GP", theirs / count


def bench_factor_large() -> Iterator[Row]:
    yield within(*factor_beside_pari(64, 10), 10)
    yield speedup(*factor_beside_pari(80, 3))


def commands_beside_pari(
    work: str, problems: list[tuple[list[object], str]], at_least: float | None = None
) -> Row:
    """Each problem is our arguments and PARI's expression. We pay for a process on each."""
    script, ours_path, theirs_path = (INPUTS / f"residues.{end}" for end in ("gp", "ours", "pari"))
    script.write_text("".join(f"print({formula});\n" for _, formula in problems) + "quit\n")
    answers: list[str] = []

    def answer_all() -> None:
        answers.clear()
        for arguments, _ in problems:
            run([program("numtheory"), *map(str, arguments)], ours_path)
            answers.append(ours_path.read_text().split()[0])

    ours, theirs = race(
        timed(answer_all),
        process(["gp", "-q", "-f", "-s", "256M", script], theirs_path),
        budget=1.0,
    )
    require_equal(work, answers == theirs_path.read_text().split())
    count = len(problems)
    return speedup(f"{work}, mean of {count}", ours / count, "PARI/GP", theirs / count, at_least)


def logarithms(bits: int, order_bits: int, count: int) -> Row:
    """In a subgroup of prime order, which PARI is told."""
    generator = random.Random(5)
    problems: list[tuple[list[object], str]] = []
    while len(problems) < count:
        q = random_prime(generator, order_bits)
        cofactor = 2 ** (bits - order_bits)
        p = cofactor * q + 1
        if flint.fmpz(p).is_probable_prime():
            g = pow(generator.randrange(2, p - 1), cofactor, p)
            h = pow(g, generator.randrange(q), p)
            problems.append((["dlog", g, h, p], f"znlog({h}, Mod({g}, {p}), {q})"))
    return commands_beside_pari(f"`dlog`, {bits}-bit prime, {order_bits}-bit order", problems, 2)


def bench_logarithms() -> Iterator[Row]:
    yield logarithms(64, 63, 10)
    yield logarithms(90, 89, 2)
    yield logarithms(256, 40, 4)


def bench_square_roots() -> Iterator[Row]:
    generator = random.Random(6)
    problems: list[tuple[list[object], str]] = []
    for _ in range(3):
        p, q = random_prime(generator, 70), random_prime(generator, 70)
        a = generator.randrange(p * q) ** 2 % (p * q)
        first, second = (f"polrootsmod(x^2 - {a}, f[{k}])" for k in (1, 2))
        least = f"vecmin([lift(chinese(r, s)) | r <- {first}; s <- {second}])"
        problems.append((["sqrt", a, p * q], f"f = factor({p * q})[, 1]; {least}"))
    yield commands_beside_pari("`sqrt` modulo a product of two 70-bit primes", problems)


def bench_powmod() -> Iterator[Row]:
    work = "2,048-bit `powmod`"
    native = module("numtheory")
    generator = random.Random(4)
    operands = [b"%x" % (generator.getrandbits(2048) | 1 << 2047 | 1) for _ in range(3)]
    results = np.zeros((2, 520), dtype=np.uint8)
    ours, theirs = race(
        native.timer("our_power", *operands, results[0]),
        native.timer("gmp_power", *operands, results[1]),
        rounds=15,
    )
    require_equal(work, np.array_equal(results[0], results[1]))
    yield within(work, ours, "`mpz_powm`", theirs, 1.1)


def bench_keygen() -> Iterator[Row]:
    work = "2,048-bit key, median of 30, whole process"
    key = INPUTS / "key.pem"
    command = [program("numtheory"), "rsa", "keygen", "--bits", "2048", "--force", "-o", str(key)]
    generate, peer = process(command), process(["openssl", "genrsa", "2048"])
    ours, theirs = zip(*((generate(), peer()) for _ in range(30)), strict=True)
    verdict = subprocess.check_output(["openssl", "pkey", "-in", key, "-check", "-noout"])
    key.unlink()
    require_equal(work, verdict == b"Key is valid\n")
    yield within(work, statistics.median(ours), "`openssl genrsa`", statistics.median(theirs), 1.5)
