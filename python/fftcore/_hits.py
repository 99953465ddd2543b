"""Hits as an array of records, with the program's columns."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

# What the compiled module gives, in its order.
_NUMBERS = ("start", "end", "distance", "reverse_distance", "record_number")
_TEXTS = ("file", "record", "pattern", "strand", "match", "cigar")


class Hits(np.recarray):
    """A NumPy record array that is true if it has a row.

    `hits.start` is a column, `hits[0]` a row, and `pandas.DataFrame(hits)` a table.
    """

    def __bool__(self) -> bool:
        return self.size > 0


def column_names(options: Mapping[str, Any]) -> list[str]:
    names = ["file"] if options.get("with_file") else []
    if options.get("pcr"):
        product = ["start", "end", "length", "forward_distance", "reverse_distance"]
        return [*names, "record", "pair", "strand", *product]
    names += ["record", "pattern", "strand", "start", "end", "distance"]
    names += [] if options.get("hide_match") else ["match"]
    return names + (["cigar"] if options.get("cigar") else [])


def table(names: Sequence[str], columns: Mapping[str, Any] | None = None) -> Hits:
    """Without columns, it has no rows."""
    types = [(name, object if name in (*_TEXTS, "pair") else np.int64) for name in names]
    rows = np.empty(len(columns[names[0]]) if columns else 0, types)
    for name in names if columns else []:
        rows[name] = (columns or {})[name]
    return rows.view(Hits)


def from_core(names: Sequence[str], numbers: NDArray[np.int64], texts: list[list[Any]]) -> Hits:
    columns: dict[str, Any] = dict(zip(_NUMBERS, numbers.reshape(-1, len(_NUMBERS)).T, strict=True))
    columns.update(zip(_TEXTS, texts, strict=True))
    if "pair" in names:
        columns["pair"] = columns["pattern"]
        columns["length"] = columns["end"] - columns["start"]
        columns["forward_distance"] = columns["distance"] - columns["reverse_distance"]
    return table(names, columns)


def joined(names: Sequence[str], parts: list[Hits]) -> Hits:
    if len(parts) < 2:
        return parts[0] if parts else table(names)
    return np.concatenate(parts).view(Hits)
