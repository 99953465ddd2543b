"""Redoes the arithmetic of the steps that --explain prints for seeded random exercises.

Every equation whose sides are numbers, or polynomials in x or t, is evaluated. So is each row of
the tables whose rule is known.
"""

import cmath
import json
import random
import re
import subprocess
import sys
from fractions import Fraction
from pathlib import Path

# Polynomials are compared at a large prime, so that "mod x^k" is a congruence of numbers too.
POINT = 1_000_003
TOKEN = re.compile(r"\d+(?:\.\d+)?|[-+×/^()√ωxti]")


def value_of(formula, omega=None):
    """Its value, or None if it names something that is not known."""
    tokens = TOKEN.findall(formula)
    if not tokens or "".join(tokens) != formula.replace(" ", "") or tokens[-1] in "+-×":
        return None
    if "ω" in tokens and not omega:
        return None
    code, after_value = [], False
    for before, token in zip([""] + tokens, tokens, strict=False):
        if after_value and token not in "+-×/^)":
            code.append("*")
        if token[0].isdigit():
            code.append(f"({token}**0.5)" if before == "√" else f"Fraction('{token}')")
        else:
            code.append({"×": "*", "^": "**", "√": ""}.get(token, token))
        after_value = token not in "+-×/^(√"
    point = Fraction(POINT)
    return eval("".join(code), {"Fraction": Fraction, "x": point, "t": point, "i": 1j, "ω": omega})


class Checker:
    def __init__(self, modulus, solves_for_x):
        self.modulus, self.omega, self.count = modulus, None, 0
        self.solves_for_x = solves_for_x

    def value(self, cell):
        return value_of(re.split(" [=≡] ", cell)[-1], self.omega)

    def equal(self, a, b, where, modulus=None):
        self.count += 1
        if not isinstance(a - b, Fraction):
            assert abs(a - b) < 1e-9, where
        elif modulus := modulus or self.modulus:
            assert (a - b).numerator % modulus == 0, where
        else:
            assert a == b, where

    def equation(self, formula):
        if self.solves_for_x and "x" in formula:
            return
        if root := re.fullmatch(r"ω = e\^\((-?)2πi/(\d+)\)", formula):
            self.omega = cmath.exp((-2j if root[1] else 2j) * cmath.pi / int(root[2]))
        chain, _, modulus = formula.partition(" (mod ")
        sides = re.split(" [=≡] ", chain)
        # A lone letter is being defined.
        values = [value_of(side, self.omega) for side in sides if not side.isalpha()]
        values = [value for value in values if value is not None]
        for other in values[1:]:
            self.equal(values[0], other, formula, modulus and value_of(modulus[:-1]))

    def table(self, columns, rows):
        cells = [[self.value(cell) for cell in row] for row in rows]
        if columns[-1] == "E_k - t":
            for *_, even, odd, w, t, plus, minus in cells:
                self.equal(t, w * odd, rows)
                self.equal(plus, even + t, rows)
                self.equal(minus, even - t, rows)
        elif columns[-1] == "product y_k":
            for _, a, b, product in cells:
                self.equal(product, a * b, rows)
        elif columns[0].startswith("x = ") and rows[0][0] == "coefficient":
            x, total = self.value(columns[0]), 0
            for coefficient, carried, written in list(zip(*cells, strict=True))[1:]:
                self.equal(carried or Fraction(0), total * x, rows)
                self.equal(total := total * x + coefficient, written, rows)
        elif columns[-3:] == ["r", "x", "y"]:
            a, b = cells[0][-3], cells[1][-3]
            for *_, r, x, y in cells:
                self.equal(r, a * x + b * y, rows)
        elif columns[-1] == "y_k L_k":
            self.equal(sum(row[-1] for row in cells[:-1]), cells[-1][-1], rows)
        elif columns[0] == "left":
            for (left, _, subtracted), following in zip(cells, cells[1:], strict=False):
                self.equal(left - subtracted, following[0], rows)
        elif columns[0] == "shift i":
            for *correlations, matches, _ in list(zip(*cells, strict=True))[1:]:
                self.equal(sum(correlations), matches, rows)
        for row in rows:
            for cell in row:
                self.equation(cell)


def exercises(pick):
    """The arguments of each, and the modulus that its congruences leave unsaid."""

    def numbers(count, low=-9, high=9):
        return " ".join(str(pick.randint(low, high)) for _ in range(count - 1)) + f" {high}"

    def matrix(rows, columns):
        return "; ".join(numbers(columns) for _ in range(rows))

    a, b = numbers(pick.randint(4, 5)), numbers(pick.randint(2, 3))
    xs = " ".join(map(str, pick.sample(range(-6, 7), 4)))
    for modulus in (None, 17):
        ring = ["--mod", modulus] if modulus else []
        for method in ("schoolbook", "karatsuba", "fft", "blocks"):
            yield ["polymul", a, b, "--algorithm", method, *ring], modulus
        for command in ("fft", "ifft"):
            yield ["polycalc", command, numbers(8), *ring], modulus
        yield ["polycalc", "eval", a, "2 -3 1/2", *ring], modulus
        yield ["polycalc", "interpolate", xs, numbers(4), *ring], modulus
        yield ["polycalc", "divide", a, b, *ring], modulus
        yield ["polycalc", "fft", numbers(4), "--algorithm", "vandermonde", *ring], modulus
        yield ["polycalc", "gcd", a, b, *ring], modulus
        yield ["polycalc", "integral", a, *ring], modulus
        yield ["polycalc", "sqrt", "4 " + a, "--terms", 5, *ring], modulus
        yield ["polycalc", "pow", b, 5, *ring], modulus
        yield ["polycalc", "recurrence", a, b, "--at", 9, *ring], modulus
        for method in ("schoolbook", "strassen"):
            yield ["matmul", matrix(2, 2), matrix(2, 2), "--algorithm", method, *ring], modulus
    yield ["polycalc", "inverse", "2 " + b, "--terms", 6], None

    x, y, odd = pick.randint(100, 99999), pick.randint(100, 9999), 2 * pick.randint(50, 999) + 1
    for method in ("schoolbook", "karatsuba"):
        yield ["intmul", x, y, "--algorithm", method], None
    for arguments in (["gcd", x, y], ["bezout", x, -y], ["inverse", x, POINT], ["factor", 6 * x]):
        yield ["numtheory", *arguments], None
    yield ["numtheory", "powmod", x, pick.randint(2, 200), y], y
    for test in ("fermat", "solovay-strassen", "miller-rabin"):
        yield ["numtheory", "isprime", odd, "--algorithm", test, "--base", 2], odd
    yield ["numtheory", "rsa", "keygen", "-p", 61, "-q", 53, "-e", pick.choice([7, 11, 17])], None
    yield ["numtheory", "rsa", "encrypt", y % 3233, "-n", 3233, "-e", 17], 3233
    yield ["numtheory", "rsa", "decrypt", y % 55, 7, "-p", 5, "-q", 11, "-e", 3], 55
    for arguments in (["lcm", x, y], ["mod", -x, y], ["phi", 4 * x], ["jacobi", x, odd]):
        yield ["numtheory", *arguments], None
    yield ["numtheory", "factor", odd * 101, "--algorithm", "rho"], None
    for arguments in (["solve", x, 3 * x, y], ["sqrt", x * x, 8 * 43 * 113], ["order", 2, odd]):
        yield ["numtheory", *arguments], arguments[-1]
    yield ["numtheory", "dlog", 6, 2 + y % 8099, 8101], 8101
    yield ["numtheory", "dlog", 2, pow(2, 20 + x % 80, 808), 808], 101
    yield ["hamming", "abca"], None


def check(folder, arguments, modulus, text):
    command = [folder / arguments[0], *map(str, arguments[1:]), "--explain", "--format", "json"]
    run = subprocess.run(command, input=text, capture_output=True, encoding="utf-8", check=False)
    assert run.returncode in (0, 1), run.stderr
    checker = Checker(modulus, arguments[0] == "numtheory")
    for step in json.loads(run.stdout)["steps"]:
        if step["kind"] == "table":
            checker.table(step["columns"], step["rows"])
        for formula in step.get("formulas", []):
            checker.equation(formula)
    assert checker.count > 0, "no step was checked"
    return checker.count


def main(folder):
    count = 0
    for seed in range(4):
        pick = random.Random(seed)
        for arguments, modulus in exercises(pick):
            try:
                count += check(folder, arguments, modulus, "".join(pick.choices("abcd", k=12)))
            except Exception:
                print("in", arguments)
                raise
    print(count, "equations hold")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
