"""Runs benchmark suites and prints Markdown tables.

A suite is a file in suites/; each of its `bench_*` functions yields rows. NAME is a suite, or
`suite.function` without the prefix. The exit status is 1 if a target is missed.
"""

import importlib
import sys
from collections.abc import Iterator
from pathlib import Path

import flint_peer
from harness import INPUTS, Row, cores

SUITES = sorted(path.stem for path in (Path(__file__).parent / "suites").glob("[!_]*.py"))


def rows_of(name: str) -> Iterator[Row]:
    suite, _, part = name.partition(".")
    if suite not in SUITES:
        raise SystemExit(f"bench: no suite {suite}; there are: {', '.join(SUITES)}")
    parts = {
        key.removeprefix("bench_"): function
        for key, function in vars(importlib.import_module(f"suites.{suite}")).items()
        if key.startswith("bench_")
    }
    if part and part not in parts:
        raise SystemExit(f"bench: no part {part} in {suite}; there are: {', '.join(parts)}")
    for key in [part] if part else parts:
        yield from parts[key]()


def main(names: list[str]) -> int:
    INPUTS.mkdir(exist_ok=True)
    flint_peer.library_path()
    missed = False
    with cores(1):
        for name in names or SUITES:
            print(f"\n## {name}\n\n| work | fftcore | beside | figure | target |")
            print("| --- | --- | --- | --- | --- |")
            for row in rows_of(name):
                missed |= row.met is False
                target = row.target + (" **missed**" if row.met is False else "")
                cells = (row.work, row.ours, row.peer, row.figure, target)
                print(f"| {' | '.join(cells)} |", flush=True)
    if not flint_peer.is_fair():
        print(f"\n{flint_peer.ADVICE}")
    return int(missed)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
