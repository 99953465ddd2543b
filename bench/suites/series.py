"""Power series, shifts and gcds beside FLINT, and how their cost grows."""

import ctypes
from collections.abc import Iterator
from pathlib import Path
from statistics import geometric_mean

import numpy as np
from numpy.typing import NDArray

import flint_peer
from harness import Row, Timer, module, program, race, require_equal
from suites.algebra import PRIME, growth_rows, saved

RANDOM = np.random.default_rng()
Limbs = NDArray[np.uint64]

# By FLINT's name: ours, the terms of the headline row, and its target.
OPERATIONS: dict[str, tuple[str, int, float | None]] = {
    "inv_series": ("inverse", 500_000, 3.3),
    "log_series": ("logarithm", 500_000, 5),
    "exp_series": ("exponential", 500_000, 3.3),
    "sqrt_series": ("square root", 500_000, 3),
    "taylor_shift": ("Taylor shift", 500_000, 3),
    "gcd": ("gcd", 50_000, 2),
    "compose_series": ("composition", 50_000, 1.5),
    "revert_series": ("reversion", 50_000, None),
}
MODULI = {"998244353": PRIME, "10^9+7": 10**9 + 7, "2^61−1": 2**61 - 1}


def operands(name: str, n: int, modulus: int) -> tuple[Limbs, Limbs]:
    a, b = RANDOM.integers(1, modulus, size=(2, n), dtype=np.uint64)
    a[0], b[0] = name not in ("exp_series", "revert_series"), 0
    return a, b


def times(name: str, n: int, modulus: int, budget: float) -> list[float]:
    """Ours and FLINT's, once their results have agreed."""
    entry = ctypes.CDLL(str(flint_peer.library_path()))[f"_nmod_poly_{name}"]
    ours, theirs = np.zeros((2, n), dtype=np.uint64)
    problem = (name.encode(), *operands(name, n, modulus), n, modulus, 1 + 4000 // n)
    timers: list[Timer] = [
        module("series").timer("ours", *problem, ours),
        module("series").timer("flint", entry, *problem, theirs),
    ]
    seconds = race(*timers, rounds=12, budget=budget)
    if name == "gcd":
        scale = pow(int(np.trim_zeros(theirs, "b")[-1]), -1, modulus)
        theirs = (theirs.astype(object) * scale % modulus).astype(np.uint64)
    require_equal(f"{name}, {n} terms", np.array_equal(ours, theirs))
    return seconds


def bench_headline() -> Iterator[Row]:
    for label, modulus in MODULI.items():
        for name, (work, n, target) in OPERATIONS.items():
            at_least = target if modulus == PRIME or target is None else 1
            ours, theirs = times(name, n, modulus, budget=0.7)
            row = f"{work}, {n:,} terms mod {label}"
            yield flint_peer.beside(row, ours, theirs, at_least if modulus < 2**32 else None)


def bench_random() -> Iterator[Row]:
    """Lengths from 100 to the headline's, one drawn evenly in the logarithm from each twelfth."""
    if not flint_peer.is_fair():
        return
    for label, modulus in MODULI.items():
        for name, (work, longest, target) in OPERATIONS.items():
            shares = (np.arange(12) + RANDOM.random(12)) / 12
            ratios = {}
            for n in map(int, 100 * (longest / 100) ** shares):
                ours, theirs = times(name, n, modulus, budget=0.06)
                ratios[n] = theirs / ours
            worst = min(ratios, key=ratios.__getitem__)
            has_target = target is not None and modulus < 2**32
            yield Row(
                f"{work} mod {label}",
                f"mean {geometric_mean(ratios.values()):.2f}×",
                flint_peer.name(),
                f"worst {ratios[worst]:.2f}×, at {worst:,} terms",
                "≥ 1×" if has_target else "",
                ratios[worst] >= 1 if has_target else None,
            )


def bench_growth() -> Iterator[Row]:
    def command(name: str, n: int) -> list[str | Path]:
        a, b = operands(f"{name}_series", n, PRIME)
        first, second = (saved(f"{k}-{n}", v.astype(np.uint32), n) for k, v in enumerate((a, b)))
        rest: dict[str, list[str | Path]] = {
            "shift": ["7"],
            "gcd": [second],
            "compose": [second, "--terms", str(n)],
        }
        words = [first, *rest.get(name, ["--terms", str(n)])]
        return [program("polycalc"), name, *words, "--mod", str(PRIME), "--threads", "1"]

    sizes = [(name, 500_000) for name in ("log", "exp", "sqrt", "shift")]
    # The last is the worst for a composition: just below a power of two, and then just past one.
    for name, n in [*sizes, ("gcd", 50_000), ("compose", 50_000), ("compose", 55_000)]:
        work = f"`polycalc {name}`, {10 * n:,} terms"
        yield from growth_rows(work, command(name, n), command(name, 10 * n), 15)
