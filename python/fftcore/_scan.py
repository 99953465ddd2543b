"""One run of the hamming program's search, as the compiled module does it on its own thread."""

import os
from collections.abc import Generator
from enum import IntEnum
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from . import _core, _doubts, _hits
from ._options import option_words, reworded, reworded_errors
from ._texts import Text, is_one_file, patterns_of, restore_names, whole_file
from ._values import thread_count, warn

_PROGRAM = ["hamming"]
_FOR_DNA = ("pam", "pam5", "pcr", "strand", "text_n")
_BASES_AS_TEXT = " is searched as text, on one strand"


class Result(IntEnum):
    """As ScanOrder::Result in python/binding/scan.hpp."""

    HITS = 0
    PRINTED = 1
    PROFILE = 2
    SURVEY = 3


class Report(NamedTuple):
    """As ScanReport there."""

    profile: NDArray[np.uint32]
    plot: bytes
    alphabet: str
    has_headers: bool
    longest: int
    last_number: int
    last_name: str
    last_size: int


class Query:
    """Patterns and options, without a text. It has read its files, so it can be pickled."""

    def __init__(self, patterns: Any, options: dict[str, Any]) -> None:
        self.options = {k: v for k, v in options.items() if v is not None and v is not False}
        self.threads = thread_count(self.options.pop("threads", 1))
        self.errors = self.options.pop("errors", "raise")
        if self.errors not in ("raise", "warn"):
            raise ValueError(f"errors must be 'raise' or 'warn', not {self.errors!r}")
        for name, value in self.options.items():
            if isinstance(value, float | np.floating):
                raise TypeError(f"{name} cannot be a float")
        self.patterns: list[tuple[bytes, bytes]] = []
        self.files: dict[str, bytes] = {}
        if "pattern_file" in self.options:
            if patterns is not None:
                raise ValueError("with pattern_file, the patterns must be None")
            self._read("pattern_file", self.options["pattern_file"])
        elif is_one_file(patterns):
            self._read("patterns", patterns)
        else:
            self.patterns = patterns_of(patterns, "pcr" in self.options)

    def _read(self, option: str, file: Any) -> None:
        name, self.files[name] = whole_file(file)
        self.options[option] = name


class Scan:
    """Its attributes are those of ScanOrder. `overrides` are options beside the query's."""

    def __init__(self, query: Query, texts: list[Text], result: Result, **overrides: Any) -> None:
        options = {**query.options, **overrides}
        self.result, self.texts = result, texts
        self.patterns, self.files, self.threads = query.patterns, query.files, query.threads
        self.skips_unreadable = query.errors == "warn"
        self.is_verbatim = _read_as_strings(texts, self.patterns, options)
        self._plot = options.get("plot")
        if self._plot is not None:
            _check_is_svg(self._plot)
            options["plot"] = "chart"
        is_guessed = options.get("alphabet", "auto") == "auto" and result != Result.PROFILE
        self._may_be_dna = is_guessed and _doubts.look_like_dna(texts, self.patterns)
        self.words = _PROGRAM + option_words(_PROGRAM, options)
        self.is_binary = options.get("alphabet") == "bytes"
        self.columns = _hits.column_names(options)

    def pieces(self, warns: bool = True) -> Generator[Any, None, None]:
        """Yields Hits or printed bytes as they come, and then sets `report`."""
        if warns and self._may_be_dna:
            warn(f'the text{_BASES_AS_TEXT}; to search it as bases, use alphabet="dna"')
        search = _core.Search(self)
        try:
            has_ended = False
            while not has_ended:
                hits, printed, messages, wanted, has_ended = search.take(self.is_binary)
                for message in messages if warns else []:
                    if not (self._may_be_dna and _BASES_AS_TEXT in message):
                        warn(reworded(message, _PROGRAM))
                for index in wanted:
                    search.feed(index, next(self.texts[index].pieces or iter(()), b""))
                if hits is not None:
                    table = _hits.from_core(self.columns, *hits)
                    restore_names(table, self.texts)
                    yield table
                if printed:
                    yield printed
            with reworded_errors(_PROGRAM):
                self.report = Report(*search.report())
        finally:
            search.close()
        if warns and self._seems_swapped():
            _doubts.warn_of_order("search(patterns, text)")
        if self._plot is not None:
            _write(self._plot, self.report.plot)

    def _seems_swapped(self) -> bool:
        """A read that is shorter than a primer is no mistake, so the pattern must be long."""
        if self.result == Result.PROFILE or len(self.texts) != 1 or len(self.patterns) > 1:
            return False
        text = self.texts[0]
        return text.is_string() and self.report.longest > max(2 * len(text.data), 200)

    def hits(self, warns: bool = True) -> _hits.Hits:
        return _hits.joined(self.columns, list(self.pieces(warns)))

    def finish(self, warns: bool = True) -> Report:
        for _ in self.pieces(warns):
            pass
        return self.report


def _read_as_strings(
    texts: list[Text], patterns: list[tuple[bytes, bytes]], options: dict[str, Any]
) -> bool:
    """Whether positions are to be a str's own. Sets the alphabet that strings imply."""
    if not texts or not all(text.is_string() for text in texts) or "encoding" in options:
        return False
    strings = [text.data for text in texts]
    alphabet = options.get("alphabet", "auto")
    if alphabet == "auto" and any(option in options for option in _FOR_DNA):
        options["alphabet"] = "dna"
    elif alphabet == "auto" and all(isinstance(string, bytes) for string in strings):
        is_ascii = all(string.isascii() for string in [*strings, *(p for _, p in patterns)])
        if not is_ascii and not all(string[:1] in (b">", b"@") for string in strings):
            options["alphabet"] = "bytes"
    if options.get("alphabet", "auto") != "auto" and all(map(_is_one_long_line, strings)):
        options.setdefault("input", "plain")
    if options.get("alphabet", "auto") not in ("auto", "text"):
        return False
    for _, pattern in patterns:
        pattern.decode()  # Refuses what is no UTF-8.
    return all(isinstance(string, str) or string.isascii() for string in strings)


def _is_one_long_line(string: str | bytes) -> bool:
    """Then it has no format, and to look for one would take a tenth of a genome's search."""
    start = string[:4096]
    letters = start.encode(errors="replace") if isinstance(start, str) else start
    return len(start) == 4096 and letters.isalpha()


def _check_is_svg(target: Any) -> None:
    name = getattr(target, "name", None) if hasattr(target, "write") else os.fspath(target)
    suffix = os.path.splitext(os.fsdecode(name))[1] if isinstance(name, str | bytes) else ""
    if suffix.lower() not in ("", ".svg"):
        raise ValueError(f"plot writes SVG, so its file must end in .svg, not {suffix}")


def _write(target: Any, chart: bytes) -> None:
    if not hasattr(target, "write"):
        with open(os.fspath(target), "wb") as file:
            file.write(chart)
    else:
        target.write(chart.decode() if hasattr(target, "encoding") else chart)
