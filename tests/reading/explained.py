"""Every answer that --explain prints passes --check, and fails once one of its numbers is changed.

That is the answer below the steps, the same with --digits, and the exact values within the steps.
usage: explained.py BIN [SEED]
"""

import random
import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

BIN = Path(sys.argv[1])
RANDOM = random.Random(int(sys.argv[2]) if len(sys.argv) > 2 else 1)
ROUNDS = 6
# An exponent or a label is not a value, and 0 or 1 is sometimes not written.
VALUE = re.compile(r"(?<![\d.^_e])(?<!e[-+])(?<!\^\()\d+(?![\d:])")


def numbers(count: int, *, distinct: bool = False) -> str:
    if distinct:
        return " ".join(map(str, RANDOM.sample(range(-9, 10), count)))
    forms = RANDOM.choice([["{}"], ["{}", "{}/2", "{}/3"], ["{}", "{}.5", "{}.25"]])
    return " ".join(
        RANDOM.choice(forms).format(RANDOM.choice([-7, -2, 1, 3, 8])) for _ in range(count)
    )


def polynomial(count: int) -> str:
    terms = numbers(count)
    return RANDOM.choice([terms, "+".join(f"({c})x^{k}" for k, c in enumerate(terms.split()))])


def exercises() -> Iterator[list[str]]:
    def size() -> int:
        return RANDOM.randint(2, 4)

    def integer() -> str:
        return str(RANDOM.randint(2, 9999))

    for modulus in [], ["--mod", "97"]:
        yield ["polymul", polynomial(size()), polynomial(size()), *modulus]
        yield ["matmul", f"{numbers(2)}; {numbers(2)}", f"{numbers(3)}; {numbers(3)}", *modulus]
        for command in "add", "sub", "divide":
            yield ["polycalc", command, polynomial(5), polynomial(size()), *modulus]
        yield ["polycalc", "eval", polynomial(size()), numbers(3, distinct=True), *modulus]
        yield ["polycalc", "interpolate", numbers(4, distinct=True), numbers(4), *modulus]
        yield [
            "polycalc",
            "interpolate",
            numbers(3, distinct=True),
            numbers(3),
            "--at=11",
            *modulus,
        ]
        yield ["polycalc", "from-roots", numbers(size()), *modulus]
        yield ["polycalc", "inverse", polynomial(size()), "--terms", "5", *modulus]
        for command in "fft", "ifft":
            length = RANDOM.choice([2, 3, 4, 6, 8] if modulus else range(2, 13))
            yield ["polycalc", command, numbers(length), *modulus]
    yield ["intmul", integer(), integer()]
    yield ["segments", numbers(3, distinct=True), numbers(2, distinct=True)]
    yield ["segments", numbers(3, distinct=True), numbers(2, distinct=True), "--list"]
    for wanted in [], ["--count"], ["--list"]:
        yield ["threesum", "1 3 4 " + numbers(3, distinct=True), *wanted]
    for command in "gcd", "bezout":
        yield ["numtheory", command, integer(), integer()]
    yield ["numtheory", "powmod", integer(), integer(), "10007"]
    yield ["numtheory", "inverse", integer(), "10007"]
    yield ["numtheory", "mod", RANDOM.choice(["add", "sub", "mul", "div"]), "5", integer(), "10007"]
    yield ["numtheory", "crt", integer(), "91", integer(), "55"]
    yield ["numtheory", "factor", integer()]
    yield ["numtheory", "rsa", "keygen", "-p61", "-q53", "-e", RANDOM.choice(["7", "17", "19"])]


def run(command: list[str], *more: str) -> subprocess.CompletedProcess:
    return subprocess.run([BIN / command[0], *command[1:], *more], capture_output=True, text=True)


def answers(command: list[str]) -> Iterator[str]:
    steps, answer = run(command, "--explain").stdout.split("Answer:\n")
    yield answer
    if command[0] in ("polymul", "polycalc", "matmul") and "--mod" not in command:
        rounded = run(command, "--digits", "7").stdout
        if "e+" not in rounded:  # which may be a rounded integer
            yield rounded
    if command[1] == "fft":
        outputs = re.findall(r"^ *(A\(ω\^\d+\) [=≡≈] .*)$", steps, re.MULTILINE)
        assert outputs, steps
        yield "\n".join(RANDOM.sample(outputs, len(outputs)))
        values = [line.split(" ", 2)[2] for line in outputs]
        yield from (separator.join(values) for separator in (", ", " ") if "--mod" not in command)
    if command[0] == "polymul":
        yield re.findall(r"The product is (.*)\.", " ".join(steps.split("\n")))[-1]


def perturbed(answer: str) -> str | None:
    """Far enough that no other right answer, such as another triple, is reached."""
    places = [found for found in VALUE.finditer(answer) if answer[: found.start()][-1:] != "√"]
    if not places:
        return None
    place = RANDOM.choice(places)
    return f"{answer[: place.start()]}{int(place[0]) * 3 + 100}{answer[place.end() :]}"


def main() -> None:
    faults = count = 0
    for command in (command for _ in range(ROUNDS) for command in exercises()):
        for answer in answers(command):
            for given, status in (answer, 0), (perturbed(answer), 1):
                if given is None:
                    continue
                count += 1
                verdict = run(command, "--check=" + given)
                if verdict.returncode != status:
                    faults += 1
                    print(command, repr(given), verdict.stdout, verdict.stderr)
    print(count, "answers")
    sys.exit(f"{faults} faults" if faults else None)


if __name__ == "__main__":
    main()
