"""Keyword arguments as a program's options, and its messages in terms of keywords."""

import numbers
import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from functools import cache
from typing import Any

import numpy as np

from . import _core
from ._values import refuse_missing, refuse_polynomial

_OF_THE_PROCESS = {"--output", "-o", "--stats", "--help", "-h", "--version", "--explain", "--check"}
_ALPHABETS = "text|bytes|dna|protein|bits|tokens|plain"


@cache
def _table(*command: str) -> dict[str, int]:
    options = _core.options_of(list(command))
    return {option: count for option, count in options.items() if option not in _OF_THE_PROCESS}


def as_word(value: object) -> str:
    """A value as one would type it: a list between spaces, and rows between semicolons."""
    if isinstance(value, str):
        return value
    if isinstance(value, int) and value.bit_length() > 2000:
        from decimal import Decimal  # str() refuses long integers.

        return str(Decimal(value))
    if isinstance(value, complex | np.complexfloating):
        return f"{float(value.real)!r}{float(value.imag):+}i"
    if isinstance(value, numbers.Number):
        return str(value)
    refuse_polynomial(value)
    refuse_missing(value)
    if isinstance(value, list | tuple | range) or np.ndim(value) > 0:  # type: ignore[arg-type]
        items = list(value if isinstance(value, list | tuple | range) else np.asarray(value))
        has_rows = any(isinstance(item, list | tuple | np.ndarray) for item in items)
        return ("; " if has_rows else " ").join(map(as_word, items))
    raise TypeError(f"expected text or numbers, not {type(value).__name__}")


def option_words(command: list[str], options: Mapping[str, Any]) -> list[str]:
    """`exact_end=3` is --exact-end 3. None and False leave an option out."""
    table, words = _table(*command), []
    for name, value in options.items():
        option = ("-" if len(name) == 1 else "--") + name.replace("_", "-")
        if option not in table:
            raise TypeError(f"{' '.join(command)} has no option {name!r} here")
        is_flag = isinstance(value, bool | np.bool_)
        if value is None or (is_flag and not value):
            continue
        if is_flag != (table[option] == 0):
            raise TypeError(f"{name} takes {'a value' if is_flag else 'True or False'}")
        values = [] if is_flag else [value] if table[option] == 1 else list(value)
        if len(values) != table[option]:
            raise ValueError(f"{name} takes {table[option]} values")
        typed = list(map(as_word, values))
        # Joined, a value cannot be taken for an option.
        is_joined = len(name) > 1 and len(typed) == 1 and typed[0] != ""
        words += [f"{option}={typed[0]}"] if is_joined else [option, *typed]
    return words


def reworded(message: str, command: list[str]) -> str:
    """Turns `--alphabet dna` into `alphabet="dna"`, outside what the message quotes."""
    table = _table(*command)

    def keyword(match: re.Match[str]) -> str:
        option, choice = match.groups()
        if option not in table:
            return match[0]
        name = "k" if option == "--mismatches" else option.lstrip("-").replace("-", "_")
        return f'{name}="{choice}"' if choice else name

    pattern = rf"(?<!\w)'[^']*'|(?<![\w-])(--[a-z][a-z0-9-]*|-k\b)(?: ({_ALPHABETS})\b)?"
    return re.sub(r"^-(?= )", "the text", re.sub(pattern, keyword, message))


@contextmanager
def reworded_errors(command: list[str]) -> Iterator[None]:
    try:
        yield
    except ValueError as error:
        if type(error) is not ValueError:
            raise
        raise ValueError(reworded(str(error), command)) from None
