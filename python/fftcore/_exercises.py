"""Worked steps, and verdicts on answers, by the programs' own commands."""

import os
import re
from typing import Any

from . import _core
from ._options import as_word, option_words, reworded, reworded_errors
from ._values import warn


class Explanation(str):
    """The steps and the answer as text. A notebook shows `markdown`, whose formulas are LaTeX."""

    markdown: str

    def __repr__(self) -> str:
        return str(self)

    def _repr_markdown_(self) -> str:
        return self.markdown


class Verdict:
    """True if the answer is correct.

    Otherwise `difference` says where it first goes wrong, and `slip` names the common mistake that
    gives it, if one does. Each is None if there is nothing to say.
    """

    def __init__(self, difference: str | None = None, slip: str | None = None) -> None:
        self.difference, self.slip = difference, slip

    def __bool__(self) -> bool:
        return self.difference is None

    def __eq__(self, other: object) -> bool:
        if isinstance(other, Verdict):
            return (self.difference, self.slip) == (other.difference, other.slip)
        return bool(self) == other if isinstance(other, bool) else NotImplemented

    def __hash__(self) -> int:
        return hash(bool(self))

    def __repr__(self) -> str:
        if self:
            return "correct"
        slip = f"\nlikely slip: {self.slip}" if self.slip else ""
        return f"wrong\nfirst difference: {self.difference}{slip}"


def explain(program: str, /, *operands: object, **options: Any) -> Explanation:
    """The worked steps of `program --explain`, and the answer.

    An operand is text as the program takes it, a number, a list, or a pathlib.Path to read; text is
    never the name of a file. The options are the program's.

    >>> print(explain("numtheory gcd", 12, 18))  # doctest: +ELLIPSIS
    1. Euclid's algorithm on 12 and 18
    ...
    Answer:
    6
    >>> "$" in explain("polymul", "2x+1", "4x+3", algorithm="fft").markdown
    True
    """
    problem = _Problem(program, operands, options)
    steps = Explanation(problem.run("--explain").rstrip("\n"))
    steps.markdown = problem.run("--explain", "--format=markdown", warns=False)
    return steps


def check(program: str, /, *operands: object, answer: object, **options: Any) -> Verdict:
    """Whether `answer` is right, as `program --check` says. The operands are those of explain().

    >>> bool(check("polymul", "1 2", "3 4", answer="3 10 8"))
    True
    >>> check("polymul", [1, 2], [3, 4], answer=[3, 10, 9]).difference
    'the coefficient of x^2 should be 8, not 9'
    """
    import json

    problem = _Problem(program, operands, options)
    given = problem.word(answer)
    words = [f"--check={given}"] if given else ["--check", ""]
    verdict = json.loads(problem.run(*words, "--format=json"))
    return Verdict(verdict.get("difference"), verdict.get("slip"))


class _Problem:
    def __init__(self, program: str, operands: tuple[object, ...], options: dict[str, Any]) -> None:
        if not isinstance(program, str):
            raise TypeError(f"program must be a name, not {type(program).__name__}")
        if "format" in options:
            raise TypeError("the format is not an option here")
        self._files: dict[str, bytes] = {}
        self._has_base = options.get("base") is not None
        self._command = program.split()
        rest = list(operands)
        if self._command == ["hamming"] and rest and not isinstance(rest[-1], os.PathLike):
            text = rest.pop()
            self._files["-"] = text if isinstance(text, bytes) else as_word(text).encode()
        while self._command[:1] != ["hamming"] and rest and _may_name_command(rest[0]):
            self._command.append(str(rest.pop(0)))
        options = {k: self.word(v) if isinstance(v, os.PathLike) else v for k, v in options.items()}
        self._options = option_words(self._command, options)
        self._operands = [self.word(operand) for operand in rest]

    def word(self, value: object) -> str:
        if isinstance(value, os.PathLike):
            # No value starts so, and so none can be taken for this file.
            name = os.path.abspath(os.fsdecode(value)).encode(errors="replace").decode()
            with open(value, "rb") as file:
                self._files[name] = file.read()
            return name
        if isinstance(value, bool):
            return "yes" if value else "no"
        if self._has_base and not isinstance(value, str):
            raise TypeError("with a base, give the digits as text")
        return as_word(value)

    def run(self, *words: str, warns: bool = True) -> str:
        line = [*self._command, *self._options, *words, "--", *self._operands]
        with reworded_errors(self._command):
            printed, messages = _core.run_command(line, self._files)
        for message in messages if warns else []:
            warn(reworded(message, self._command))
        return printed


def _may_name_command(operand: object) -> bool:
    """It makes no difference to an operand that only looks like one."""
    return isinstance(operand, str) and re.fullmatch("[a-z][a-z-]+", operand) is not None
