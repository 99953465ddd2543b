"""What NumPy, pandas, SciPy, SymPy, Octave, PARI and bc print for random values is read as meant.

usage: printed.py BIN [SEED]
"""

import io
import json
import os
import random
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path

import numpy as np
import pandas as pd
import scipy.io
import scipy.sparse
import sympy

BIN = Path(sys.argv[1])
RANDOM = random.Random(int(sys.argv[2]) if len(sys.argv) > 2 else 1)
KINDS = ["integer", "real", "wide", "complex", "spectrum"]


@dataclass
class Case:
    shape: str  # list, matrix, polynomial or integer
    text: str | bytes
    meant: list  # the cells row after row, or the coefficients from the lowest degree
    width: int = 0
    tolerance: float = 1e-6  # of the largest value
    refusal: str = ""  # if set, it must be refused with these words


def values(kind: str, count: int) -> np.ndarray:
    def real() -> float:
        return round(RANDOM.uniform(-1, 1) * 10 ** RANDOM.randint(0, 2), RANDOM.randint(0, 4))

    if kind == "spectrum":
        return np.fft.fft([RANDOM.randint(-9, 9) for _ in range(count)])
    draw = {
        "integer": lambda: RANDOM.randint(-999, 999) // RANDOM.choice([1, 10, 100]),
        "real": real,
        "wide": lambda: RANDOM.uniform(-1, 1) * 10.0 ** RANDOM.randint(-9, 12),
        "complex": lambda: complex(real(), real()),
    }[kind]
    return np.array([draw() for _ in range(count)])


def arrays() -> Iterator[tuple[np.ndarray, np.ndarray]]:
    """A list and a matrix of each kind, short and long enough to be wrapped."""
    for kind in KINDS:
        for length, rows, columns in [(RANDOM.randint(1, 5), 2, 2), (RANDOM.randint(6, 30), 3, 13)]:
            yield values(kind, length), values(kind, rows * columns).reshape(rows, columns)


def as_matrix(text: str | bytes, matrix: np.ndarray, **rest) -> Case:
    return Case("matrix", text, list(matrix.flat), matrix.shape[1], **rest)


def saved(write, *args, **options) -> bytes:
    file = io.BytesIO()
    write(file, *args, **options)
    return file.getvalue()


def from_numpy() -> Iterator[Case]:
    for _ in range(70):
        spectrum = values("spectrum", RANDOM.randint(2, 12))
        yield Case("list", str(spectrum), list(spectrum))
    for vector, matrix in arrays():
        for show in str, repr, lambda a: str(a.tolist()), lambda a: saved(np.savetxt, a):
            yield Case("list", show(vector), list(vector))
            yield as_matrix(show(matrix), matrix)
        narrow = matrix.astype({"i": ">i2", "f": "f4", "c": "c8"}[matrix.dtype.kind])
        yield Case("list", str(list(vector)), list(vector))
        yield Case("list", saved(np.save, vector), list(vector), tolerance=1e-15)
        yield as_matrix(repr(narrow), matrix)
        yield as_matrix(saved(np.save, np.asfortranarray(narrow)), matrix)
        yield as_matrix(saved(np.savetxt, matrix, delimiter=","), matrix)
    for kind in "integer", "real":
        for length in 2, 4, 15:
            terms = values(kind, length) + 1000
            yield Case("polynomial", str(np.poly1d(terms)), list(terms[::-1]), tolerance=1e-3)
            yield Case("polynomial", repr(np.poly1d(terms)), [], refusal="poly1d")
            yield Case("polynomial", str(np.polynomial.Polynomial(terms)), list(terms))
            yield Case("polynomial", repr(np.polynomial.Polynomial(terms)), [], refusal="coef")
    yield Case("list", str(np.arange(2000)), [], refusal="left out")


def from_scipy() -> Iterator[Case]:
    for kind in "integer", "real", "complex":
        a = values(kind, 16).reshape(4, 4) * (values("integer", 16).reshape(4, 4) > 0) + np.eye(4)
        for matrix in a[:3], a + a.T, a - a.T, a + a.conj().T:
            for form in np.array, scipy.sparse.coo_matrix:
                text = saved(scipy.io.mmwrite, form(matrix))
                # SciPy 1.10 writes a diagonal here that the format does not have.
                if b"array complex skew" not in text:
                    yield as_matrix(text, matrix)
        yield Case("matrix", str(scipy.sparse.coo_matrix(a)), [], 4, refusal="sparse")


def from_pandas() -> Iterator[Case]:
    for vector, matrix in arrays():
        series = pd.Series(vector, name=RANDOM.choice([None, "v"]))
        yield Case("list", str(series), list(vector), tolerance=1e-5)
        yield Case("list", series.to_csv(), list(vector))
        yield Case("list", series.to_frame().to_string(), list(vector), tolerance=1e-5)
        for names in None, [f"c{k}" for k in range(matrix.shape[1])]:
            frame = pd.DataFrame(matrix, columns=names)
            yield as_matrix(frame.to_string(), matrix, tolerance=1e-5)
            yield as_matrix(frame.to_csv(), matrix)
            yield as_matrix(frame.to_csv(sep="\t"), matrix)
            if matrix.dtype.kind != "c":
                yield as_matrix(saved(frame.to_excel), matrix)


def exact_values(count: int, irrational: bool) -> list:
    units = [1, 1, sympy.I, sympy.sqrt(2), sympy.sqrt(3) * sympy.I] if irrational else [1]

    def term():
        top = RANDOM.choice([-1, 1]) * RANDOM.randint(1, 12)
        return sympy.Rational(top, RANDOM.choice([1, 1, 2, 3])) * RANDOM.choice(units)

    return [term() + term() or sympy.Integer(1) for _ in range(count)]


def from_sympy() -> Iterator[Case]:
    x = sympy.Symbol("x")
    for irrational in False, True, True, True:
        cells = exact_values(6, irrational)
        for shown in cells, [cell.evalf() for cell in cells]:
            polynomial = sum(cell * x**k for k, cell in enumerate(shown))
            for show in str, sympy.latex, sympy.mathematica_code, sympy.octave_code:
                yield Case("list", show(shown), cells)
                yield Case("list", show(shown[0]), cells[:1])
                yield Case("matrix", show(sympy.Matrix(2, 3, shown)), cells, 3)
                yield Case("polynomial", show(polynomial), cells)
            yield Case("matrix", repr(sympy.Matrix(2, 3, shown)), cells, 3)
            yield Case("polynomial", str(sympy.Poly(polynomial, x)), cells)
    terms = [RANDOM.randint(1, 9) * RANDOM.choice([-1, 1]) for _ in range(4)]
    yield Case("polynomial", sympy.pretty(sum(c * x**k for k, c in enumerate(terms))), terms)
    yield Case("polynomial", str(sympy.exp(x).series(x, 0, 4)), [], refusal="series")


def printed_by(command: list[str], jobs: list[tuple[str, Case]], mark: str) -> Iterator[Case]:
    """Runs all the statements in one process, with `mark` printing a line of @ between them."""
    script = "".join(f"{statement}\n{mark}\n" for statement, _ in jobs)
    output = subprocess.run(
        command, input=script, capture_output=True, text=True, check=True
    ).stdout
    texts = output.split("@\n")[:-1]
    for text, (_, case) in zip(texts, jobs, strict=True):
        case.text = text
        yield case


def literal(matrix, unit: str) -> str:
    def cell(z) -> str:
        return f"{z.real!r}+{z.imag!r}*{unit}" if np.iscomplexobj(z) else repr(z)

    return "[" + ";".join(",".join(map(cell, row)) for row in matrix.tolist()) + "]"


def from_octave() -> Iterator[Case]:
    jobs = []
    for vector, matrix in arrays():
        row, rows = literal(vector[None], "i"), literal(matrix, "i")
        for setting in "format short", "format long", "format short; fixed_point_format(true)":
            for statement in f"a = {row}", f"a = {row}.'":
                jobs.append((f"{setting}; {statement}", Case("list", "", list(vector), 0, 1e-3)))
            jobs.append((f"a = {rows}", as_matrix("", matrix, tolerance=1e-3)))
        jobs.append(
            (f"fixed_point_format(false); disp({rows})", as_matrix("", matrix, tolerance=1e-3))
        )
        jobs.append((f"disp(mat2str({rows}))", as_matrix("", matrix)))
    jobs.append(("polyout([3 -2 0 5], 'x')", Case("polynomial", "", [5, 0, -2, 3])))
    jobs.append(("eye(2)", as_matrix("", np.eye(2))))
    jobs.append(("sparse([0 2; 3 0])", Case("matrix", "", [], 2, refusal="sparse")))
    return printed_by(["octave-cli", "--quiet", "--norc"], jobs, "disp('@')")


def from_pari() -> Iterator[Case]:
    jobs = []
    for vector, matrix in arrays():
        row, rows = literal(vector[None], "I"), literal(matrix, "I")
        jobs += [(form.format(row), Case("list", "", list(vector))) for form in ["{}", "{}~"]]
        jobs += [(form.format(rows), as_matrix("", matrix)) for form in ["{}", "print({})"]]
        jobs.append((f"Polrev({row})", Case("polynomial", "", list(vector))))
    cells = exact_values(4, False)
    jobs.append((f"Polrev({cells})", Case("polynomial", "", cells, tolerance=0)))
    jobs.append((f"Mat({cells})", Case("matrix", "", cells, 4, 0)))
    jobs.append((f"print(Mat({cells}))", Case("matrix", "", cells, 4, 0)))
    jobs.append(("Mod(3, 7) * x + 1", Case("polynomial", "", [], refusal="lift")))
    jobs.append(("[Mod(3, 7), Mod(1, 7)]", Case("list", "", [], refusal="lift")))
    return printed_by(["gp", "-q", "-f"], jobs, 'print("@")')


def from_bc() -> Iterator[Case]:
    jobs = []
    for _ in range(4):
        base, power = RANDOM.randint(-99, 99), RANDOM.randint(30, 200)
        jobs.append((f"({base})^{power}", Case("integer", "", [base**power], tolerance=0)))
        jobs.append((f"({base})^{power}; 7", Case("list", "", [base**power, 7], tolerance=0)))
        jobs.append((f"scale=99; {base}/103; scale=0", Case("list", "", [base / 103])))
    return printed_by(["bc", "-q"], jobs, 'print "@\\n"')


def number(text: str | float) -> Fraction | complex:
    if isinstance(text, str) and "i" in text:
        return complex(text.replace("i", "j"))
    return Fraction(text)


def fault(case: Case, file: Path) -> str | None:
    file.write_bytes(case.text if isinstance(case.text, bytes) else case.text.encode())
    identity = json.dumps(np.eye(case.width, dtype=int).tolist())
    command, key = {
        "list": (["polycalc", "eval", "x", file], "values"),
        "polynomial": (["polymul", file, "1"], "coefficients"),
        "matrix": (["matmul", file, identity], "matrix"),
        "integer": (["intmul", file, "1"], "product"),
    }[case.shape]
    run = subprocess.run(
        [BIN / command[0], *command[1:], "--format", "json"], capture_output=True, text=True
    )
    if case.refusal:
        refused = run.returncode == 2 and case.refusal in run.stderr
        return None if refused else f"not refused by name: {run.stdout}{run.stderr}"
    if run.returncode != 0 or run.stderr:
        return run.stderr
    read = [number(cell) for cell in np.ravel(np.array(json.loads(run.stdout)[key], dtype=object))]
    if case.tolerance == 0:
        return None if read == [Fraction(str(value)) for value in case.meant] else run.stdout
    meant = np.array([complex(value) for value in case.meant])
    if case.shape == "polynomial":
        read += [0] * (len(meant) - len(read))
    slack = max(case.tolerance, 1e-11) * max(1, abs(meant).max())
    is_right = len(read) == len(meant) and abs(np.array(read, complex) - meant).max() <= slack
    return None if is_right else f"misread as {run.stdout}"


def main() -> None:
    os.environ.pop("BC_LINE_LENGTH", None)
    faults = 0
    with tempfile.TemporaryDirectory() as folder:
        for source in (
            from_numpy,
            from_scipy,
            from_pandas,
            from_sympy,
            from_octave,
            from_pari,
            from_bc,
        ):
            cases = list(source())
            print(source.__name__, len(cases))
            for case in cases:
                if (found := fault(case, Path(folder, "input"))) is not None:
                    faults += 1
                    print(f"--- a {case.shape}:\n{case.text[:600]}\n{found[:300]}")
    sys.exit(f"{faults} faults" if faults else None)


if __name__ == "__main__":
    main()
