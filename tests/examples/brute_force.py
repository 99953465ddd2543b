"""Holds each built example in a folder to brute force."""

import os
import random
import subprocess
import sys
from pathlib import Path

import problems

SIZES = [(1, 1), (1, 4), (2, 1), (3, 2), (8, 8)] * 3 + [(33, 70), (65, 64), (200, 130)]


def text(lines):
    return "".join(" ".join(map(str, line)) + "\n" for line in lines)


def check(program, given, expected):
    actual = subprocess.check_output(program, input=text(given), text=True)
    if callable(expected):
        is_right = expected([list(map(int, line.split())) for line in actual.splitlines()])
    else:
        is_right = actual == text(expected)
    if not is_right:
        sys.exit(f"{program.name} on\n{text(given)}is wrong to print\n{actual}")


def main(folder):
    random.seed(os.environ.get("FFTCORE_TEST_SEED", "1"))
    for source in sorted((Path(__file__).parents[2] / "examples").glob("*.cpp")):
        for n, m in SIZES:
            check(folder / source.stem, *getattr(problems, source.stem)(n, m))

    # Words that span the reader's chunks, and a line that spans the printer's.
    long = problems.residues(30000)
    check(folder / "convolution_mod", [[len(long), 1], long, [1]], [long])


if __name__ == "__main__":
    main(Path(sys.argv[1]))
