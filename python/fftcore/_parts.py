"""A large uncompressed file as parts that are searched apart, with the hits of the whole.

A cut lies at the start of a record if one is near. Otherwise it lies within a record, and the parts
on both sides read a margin past it. Each keeps the hits that start on its own side, and the later
one is then moved by the symbols of that record which precede it.
"""

import os
import re
from typing import IO, Any, NamedTuple, cast

import numpy as np

from . import _hits
from ._scan import Query, Report, Result, Scan
from ._texts import Kind, Text

_NEED_WHOLE_RECORDS = ("circular", "anchor", "best", "best_per_record")
_FASTQ_RECORD = re.compile(rb"\n(?=@[^\n]*\n([A-Za-z.]+\r?)\n\+[^\n]*\n([^\n]+)\n@)")
_LINE_START = re.compile(rb"\n(?=[\x0e-\x7f])")
_LETTER_LINES = re.compile(rb"[A-Za-z*\r\n-]*")
_STEP = 1 << 16


class Cut(NamedTuple):
    at: int
    margin_begin: int
    margin_end: int
    symbols_before: int = 0
    """Those of the margin before the cut; 0 if a record starts there."""
    symbols_after: int = 0


class Part(NamedTuple):
    path: bytes
    left: Cut | None = None
    """None for a whole file."""
    right: Cut | None = None
    overrides: dict[str, Any] | None = None
    """What the start of the file has settled."""
    given_path: bytes = b""
    """As the user wrote it, and so as the hits show it."""

    def starts_within_record(self) -> bool:
        return self.left is not None and self.left.symbols_before > 0


class Tail(NamedTuple):
    """The record that is open at a cut, and its symbols so far."""

    name: str | None
    """None if it began in an earlier part."""
    symbols: int


def parts_of(query: Query, path: bytes, blocksize: int) -> list[Part]:
    """Reads only the start of the file, and what lies around each cut."""
    if not os.path.isfile(path) or os.path.getsize(path) < 2 * blocksize:
        return [Part(path)]
    if "encoding" in query.options or query.errors == "warn":
        return [Part(path)]
    with open(path, "rb") as file:
        cutter = _Cutter(query, path, file)
        cuts = [_at_record(0)]
        count = round(cutter.size / blocksize)
        for place in (cutter.size * i // count for i in range(1, count)):
            cut = cutter.cut_near(max(place, cuts[-1].at + 1), place + blocksize)
            cuts += [cut] if cut else []
    if len(cuts) == 1:
        return [Part(path)]
    cutter.survey(warns=True)
    cuts.append(_at_record(cutter.size))
    return [Part(path, *pair, cutter.overrides) for pair in zip(cuts, cuts[1:], strict=False)]


def _at_record(place: int) -> Cut:
    return Cut(place, place, place)


class _Cutter:
    def __init__(self, query: Query, path: bytes, file: IO[bytes]) -> None:
        self._query, self._path, self._file = query, path, file
        self.size = os.path.getsize(path)
        start, seen = self._read(0, _STEP), self.survey(warns=False)
        self._layout = ""
        if seen.has_headers:
            self._layout = {b">": "fasta", b"@": "fastq"}.get(start[:1], "")
        elif seen.alphabet in ("bytes", "bits") or (
            b"\0" not in start and Text(Kind.MEMORY, path, start).is_string()
        ):
            self._layout = "plain"
        self.overrides = {"alphabet": seen.alphabet, "input": self._layout}
        self._alphabet = seen.alphabet
        # Edits look at 1,000 symbols and twice the pattern, and a product is longer than a primer.
        self._reach = 4 * seen.longest + 4096
        if "pcr" in query.options:
            self._reach += int(query.options.get("max_length", 5000))
        self._cuts_records = not any(name in query.options for name in _NEED_WHOLE_RECORDS)

    def survey(self, warns: bool) -> Report:
        return Scan(self._query, [Text(Kind.PATH, self._path)], Result.SURVEY).finish(warns)

    def cut_near(self, place: int, limit: int) -> Cut | None:
        margin = 8 * self._reach
        if self._layout in ("fasta", "fastq"):
            if self._layout == "fasta" and self._cuts_records:
                cut = self._within_sequence(place, margin)
                if cut is not None:
                    return cut
            return self._next_record(place, min(limit, place + 16 * _STEP))
        if self._layout == "plain" and self._cuts_records:
            return self._within_text(place, margin)
        return None

    def _read(self, begin: int, end: int) -> bytes:
        self._file.seek(begin)
        return self._file.read(end - begin)

    def _next_record(self, place: int, limit: int) -> Cut | None:
        for end in (min(place + _STEP, limit), limit):
            block = self._read(place, max(place, end))
            if self._layout == "fasta":
                start = block.find(b"\n>") + 1
            else:
                records = _FASTQ_RECORD.finditer(block)
                start = next((r.end() for r in records if len(r[1]) == len(r[2])), 0)
            if start > 0:
                return _at_record(place + start)
        return None

    def _within_sequence(self, place: int, margin: int) -> Cut | None:
        if not margin < place < self.size - margin:
            return None
        window = self._read(place - margin, place + margin)
        if not _LETTER_LINES.fullmatch(window):
            return None
        sides = (window[:margin], window[margin:])
        before, after = (len(side.translate(None, b"\r\n")) for side in sides)
        return self._if_wide(Cut(place, place - margin, place + margin, before, after))

    def _within_text(self, place: int, margin: int) -> Cut | None:
        at = self._line_start(place)
        begin = self._line_start(at - 2 * margin) if at > 2 * margin else -1
        end = self._line_start(at + margin)
        if not 0 <= begin < at < end:
            return None
        after = self._symbols(at, end)
        return self._if_wide(Cut(at, begin, end, self._symbols(begin, end) - after, after))

    def _line_start(self, place: int) -> int:
        """The next place where no symbol is split or joined; -1 if none is near."""
        if place < 0 or place >= self.size:
            return -1
        block = self._read(place, place + _STEP)
        if self._alphabet in ("bytes", "bits"):
            return place
        found = _LINE_START.search(block)
        return place + found.end() if found else -1

    def _symbols(self, begin: int, end: int) -> int:
        text = Text(Kind.RANGE, self._path, b"", begin, end)
        return Scan(self._query, [text], Result.HITS, **self.overrides).finish(False).last_size

    def _if_wide(self, cut: Cut) -> Cut | None:
        return cut if min(cut.symbols_before, cut.symbols_after) >= self._reach else None


def search_part(query: Query, part: Part) -> tuple[_hits.Hits, Tail]:
    """Its own hits, with `record_number`. Those of a continued record count from the cut."""
    left, right, overrides = part.left, part.right, part.overrides or {}
    if left is None or right is None:
        text = Text(Kind.PATH, part.path)
    else:
        needs_header = part.starts_within_record() and overrides["input"] == "fasta"
        prefix = b">\n" if needs_header else b""
        text = Text(Kind.RANGE, part.path, prefix, left.margin_begin, right.margin_end)
    scan = Scan(query, [text], Result.HITS, **overrides)
    scan.columns.append("record_number")
    try:
        hits = scan.hits(warns=left is None)
    except ValueError as error:
        if text.begin == 0:
            raise
        raise ValueError(f"{error} (counted from byte {text.begin} of the file)") from None
    if left is None or right is None:
        return hits, Tail(None, 0)

    last = scan.report
    is_first, is_last = hits["record_number"] == 0, hits["record_number"] == last.last_number
    own_end = last.last_size - right.symbols_after
    is_foreign = is_first & (hits["start"] < left.symbols_before)
    if right.symbols_after > 0:
        is_foreign |= is_last & (hits["start"] >= own_end)
    for name in ("start", "end"):
        hits[name][is_first] -= left.symbols_before
    own = cast(_hits.Hits, hits[~is_foreign])
    if part.starts_within_record() and last.last_number == 0:
        return own, Tail(None, own_end - left.symbols_before)
    return own, Tail(last.last_name, own_end)


def open_record(before: Tail | None, found: tuple[_hits.Hits, Tail]) -> Tail:
    """The record that is open after a part, from the one that was open before it."""
    tail = found[1]
    if tail.name is not None or before is None:
        return tail
    return Tail(before.name, before.symbols + tail.symbols)


def placed(part: Part, found: tuple[_hits.Hits, Tail], before: Tail | None) -> dict[str, Any]:
    """A part's columns, with the names and places that they have in the whole file."""
    hits = found[0]
    columns = {name: np.array(hits[name]) for name in hits.dtype.names or ()}
    is_continued = columns.pop("record_number") == 0
    if before is not None:
        columns["record"][is_continued] = before.name
        for name in ("start", "end"):
            columns[name][is_continued] += before.symbols
    # A text file's record has its name. Each is decoded as python/binding/search.cpp does it.
    for name, errors in (("file", "surrogateescape"), ("record", "backslashreplace")):
        if name in columns:
            read, given = (path.decode(errors=errors) for path in (part.path, part.given_path))
            columns[name][columns[name] == read] = given
    return columns
