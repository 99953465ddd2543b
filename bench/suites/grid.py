"""Exact products of every size, modulus and width, beside FLINT and release 0.1.0."""

import os
import random
from collections.abc import Iterator
from dataclasses import dataclass
from statistics import geometric_mean

import flint_peer
import release
from chart import Panel, picture
from harness import BUILD, Module, Row, Timer, module, race, require_equal, speedup
from suites._vector_caps import vector_caps, with_cap

MODULI = {"998244353": 998244353, "10^9+7": 10**9 + 7, "2^61 − 1": 2**61 - 1, "257": 257, "3": 3}
TERMS = {"16": 16, "64": 64, "256": 256, "1,024": 1024, "16,384": 16384, "2^19": 2**19}
BITS = (8, 16, 31, 63, 128, 256, 1000)
LIMBS = {f"{n:,}": n for n in (600, 1000, 2000, 8000, 30_000)}
LIMBS |= {"10^5": 10**5, "10^6": 10**6, "8·10^6": 8 * 10**6}
UNITS = {"modular": "mod {}", "lists": "of {} bits", "integers": "limbs"}
MOST_LIST_BITS = 2 * 10**8
"""Of two random lists together, so that a cell takes seconds."""


@dataclass(frozen=True)
class Cell:
    kind: str
    n: int
    m: int
    parameter: int = 0

    def __str__(self) -> str:
        return f"{self.n:,} × {self.m:,} {UNITS[self.kind].format(self.parameter)}"

    def load(self, products: Module) -> int:
        """Returns how many repeats make a time that the clock can tell."""
        products.call(f"set_{self.kind}", self.n, self.m, self.parameter)
        products.call("ours", 1)
        return max(1, int(3e-4 / products.call("ours", 1)))

    def timer(self, products: Module) -> Timer:
        return products.timer("ours", self.load(products))

    def beside_flint(self, simd: str | None) -> tuple[float, float]:
        products = module("grid", simd)
        repeats = self.load(products)
        require_equal(str(self), products.call("agrees") == 1)
        timers = (products.timer(side, repeats) for side in ("ours", "theirs"))
        ours, theirs = race(*timers, rounds=15, budget=0.25 if self.n < 10**6 else 1)
        return ours, theirs


def fair_caps() -> Iterator[str | None]:
    for simd in vector_caps():
        if flint_peer.is_fair(simd):
            if module("grid", simd).call("load_flint", bytes(flint_peer.capped_path(simd))) != 1:
                raise SystemExit(f"bench: cannot load {flint_peer.capped_path(simd)}")
            yield simd


def mean_row(work: str, ratios: list[float], at_least: float, simd: str | None) -> Row:
    mean = geometric_mean(ratios)
    cells = (with_cap(work, simd), "", flint_peer.name(simd), f"{mean:.2f}×")
    return Row(*cells, f"≥ {at_least}×", mean >= at_least)


def grid() -> Iterator[tuple[str, list[str], dict[str, list[Cell]]]]:
    modular = {
        f"mod {name}": [Cell("modular", n, n, modulus) for n in TERMS.values()]
        for name, modulus in MODULI.items()
    }
    yield "n × n terms, n =", list(TERMS), modular
    lists = {f"n = {n:,}": [Cell("lists", n, n, bits) for bits in BITS] for n in (1024, 131072)}
    yield "over Z, bits a term", [f"{bits:,}" for bits in BITS], lists
    integers = {"n × n": [Cell("integers", n, n) for n in LIMBS.values()]}
    yield "integers, 64-bit limbs", list(LIMBS), integers


def bench_cells() -> Iterator[Row]:
    """Also draws build/grid.svg, or grid.avx2.svg."""
    for simd in fair_caps():
        panels = []
        for title, columns, rows in grid():
            panels.append(panel := Panel(title, columns, {name: [] for name in rows}))
            for name, cells in rows.items():
                for cell in cells:
                    ours, theirs = cell.beside_flint(simd)
                    panel.rows[name].append(theirs / ours)
                    yield flint_peer.beside(with_cap(str(cell), simd), ours, theirs, 1, simd)
        ratios = [ratio for panel in panels for row in panel.rows.values() for ratio in row]
        yield mean_row(f"the geometric mean of the {len(ratios)} cells", ratios, 1.7, simd)
        title = with_cap(f"Our speed over that of {flint_peer.name(simd)}, on one core", simd)
        path = BUILD / ("grid.svg" if simd is None else f"grid.{simd}.svg")
        path.write_text(picture(title, panels), encoding="utf-8")


def random_cell(draw: random.Random) -> Cell:
    """Lengths and widths are uniform in their logarithms, and half the cells are square."""

    def between(low: int, high: int) -> int:
        return int(low * (high / low) ** draw.random())

    kind = draw.choice(("modular", "modular", "lists", "lists", "integers"))
    least, most, parameter = 1000 if kind == "integers" else 2**5, 2**19, 0
    if kind == "modular":
        parameter = draw.randrange(2, 2 ** draw.randint(2, 64))
    elif kind == "lists":
        parameter = between(4, 2000)
        most = min(most, MOST_LIST_BITS // (2 * parameter))
    n = between(least, most)
    return Cell(kind, n, n if draw.random() < 0.5 else between(least, most), parameter)


def bench_random() -> Iterator[Row]:
    """BENCH_SEED draws other cells."""
    for simd in fair_caps():
        draw = random.Random(int(os.environ.get("BENCH_SEED", "1")))
        times = {cell: cell.beside_flint(simd) for cell in (random_cell(draw) for _ in range(100))}
        ratios = {cell: theirs / ours for cell, (ours, theirs) in times.items()}
        for rank, cell in enumerate(sorted(ratios, key=ratios.__getitem__)):
            if rank < 3 or ratios[cell] < 1:
                yield flint_peer.beside(with_cap(str(cell), simd), *times[cell], 1, simd)
        work = f"the geometric mean of {len(ratios)} random cells"
        yield mean_row(work, list(ratios.values()), 1.5, simd)


def bench_release() -> Iterator[Row]:
    floors = {"998244353": 1.25, "10^9+7": 1.35, "2^61 − 1": 1.5, "2^64": 1.5}
    for simd in vector_caps():
        sides = module("grid", simd), release.module("grid", simd)
        for name, at_least in floors.items():
            work = with_cap(f"2^19 × 2^19 mod {name}", simd)
            timers = [Cell("modular", 2**19, 2**19, MODULI.get(name, 0)).timer(s) for s in sides]
            require_equal(work, sides[0].call("digest") == sides[1].call("digest"))
            ours, theirs = race(*timers, rounds=40)
            yield speedup(work, ours, release.NAME, theirs, at_least)
