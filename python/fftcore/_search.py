"""Searches with mismatches or edits, as the hamming program does them."""

from collections.abc import Iterator
from typing import Any, cast

import numpy as np
from numpy.typing import NDArray

from . import _core, _doubts, _hits
from ._scan import Query, Result, Scan
from ._texts import Text, file_text, listed_files, restore_names, texts_of
from ._values import integer, positive, thread_count


class _Unstated(int):
    """The 0 of a `k` that was not given, and so yields to `edits` and `best`."""


UNSTATED: int = _Unstated(0)


def search(patterns: Any, text: Any, k: int = UNSTATED, **options: Any) -> Any:
    """The places where a pattern has at most `k` mismatches, as Hits.

    `patterns` is one, a list, a dict by name, or a pathlib.Path or open file of them. `text` is a
    str, bytes, a Biopython sequence or record, a Path, an open file, or a list or dict of those.
    The options are the hamming program's, such as `pam="NGG"`, `edits=2` or `ignore_case=True`.
    With `count=True` the result is a number, with `records=True` or a `format` it is text, and with
    `batch_size=N` it is an iterator of Hits that holds little memory.

    >>> hits = search("ACGTAC", "TTACGTTCAA", k=1, alphabet="dna")
    >>> [(int(hit.start), hit.strand, hit.match) for hit in hits]
    [(0, '-', 'ACGTAA'), (2, '+', 'ACGTTC')]
    >>> search({"cat": "cat"}, "a cot and a cart", edits=1, count=True)
    2
    """
    texts = texts_of(text, options)
    _doubts.warn_of_file_names(texts, options)
    return _search(patterns, texts, k, options)


def search_files(patterns: Any, paths: Any, k: int = UNSTATED, **options: Any) -> Any:
    """search() in files or folders, named by one path or many. They are streamed.

    A file that cannot be read raises; with `errors="warn"` the rest are searched.

    >>> search_files("GGCGACCTCGCGGGTTTTCG", "data/lambda.fa").start
    array([4])
    """
    texts = [file_text(path, options.get("errors") == "warn") for path in listed_files(paths)]
    return _search(patterns, texts, k, options)


def hamming(text: Any, pattern: Any, **options: Any) -> NDArray[np.uint32]:
    """The profile: d[i] = the mismatches of `pattern` against text[i : i + len(pattern)].

    The operands are one text and one pattern of search(), or two arrays of integers. `plot` is a
    path or an open file for a chart in SVG. O(n √(m log m)) at worst.

    >>> hamming("0110100", "101")
    array([2, 2, 0, 3, 1], dtype=uint32)
    >>> hamming([1, 2, 3, 2], [2, 2])
    array([1, 1, 1], dtype=uint32)
    """
    if _holds_integers(text) and _holds_integers(pattern):
        profile = _integer_profile(text, pattern, **options)
    else:
        profile = _text_profile(text, pattern, options)
    if profile.size == 0:
        _doubts.warn_of_order("hamming(text, pattern)")
    return profile


def _text_profile(text: Any, pattern: Any, options: dict[str, Any]) -> NDArray[np.uint32]:
    for name in ("k", "mismatches", "edits", "best", "pcr", "format"):
        if name in options:
            raise TypeError(f"{name} is an option of search(), not of hamming()")
    texts = texts_of(text, options)
    _doubts.warn_of_file_names(texts, options)
    # A profile has one strand, so a string of bases needs no warning about the other.
    is_plain = isinstance(text, str) or (isinstance(text, bytes) and text.isascii())
    if (
        is_plain
        and text[:1] not in (">", b">", "@", b"@")
        and not {"strand", "text_n"} & {*options}
    ):
        options.setdefault("alphabet", "text")
    return Scan(Query(pattern, options), texts, Result.PROFILE).finish().profile


def query_for_hits(patterns: Any, k: int, options: dict[str, Any]) -> Query:
    is_implied = any(options.get(name) is not None for name in ("edits", "best", "mismatches"))
    if k is UNSTATED or k is None:
        return Query(patterns, options if is_implied else {**options, "mismatches": 0})
    if "mismatches" in options:
        raise TypeError("k and mismatches are one option")
    if isinstance(k, bool | np.bool_):
        raise TypeError("k must be an integer, not bool")
    k = integer(k, "k")
    is_moot = k == 0 and options.get("edits") is not None
    return Query(patterns, options if is_moot else {**options, "mismatches": k})


def _search(patterns: Any, texts: list[Text], k: int, options: dict[str, Any]) -> Any:
    batch_size = options.pop("batch_size", None)
    query = query_for_hits(patterns, k, options)
    printed = [name for name in ("count", "count_by", "records", "format") if name in query.options]
    if printed and batch_size is not None:
        raise ValueError(f"batch_size and {printed[0]} cannot be used together")
    if not printed:
        scan = Scan(query, texts, Result.HITS)
        if batch_size is None:
            return scan.hits()
        return _in_batches(scan, positive(batch_size, "batch_size"))
    if printed == ["count_by"]:
        return _counts(query, texts)
    scan = Scan(query, texts, Result.PRINTED)
    output = b"".join(scan.pieces())
    if "count" in printed:
        return int(output)
    return output if scan.is_binary else output.decode(errors="surrogateescape")


def _in_batches(scan: Scan, size: int) -> Iterator[_hits.Hits]:
    waiting: list[_hits.Hits] = []
    count = 0
    for piece in scan.pieces():
        waiting.append(piece)
        count += len(piece)
        if count >= size:
            hits, whole = _hits.joined(scan.columns, waiting), count - count % size
            yield from (cast(_hits.Hits, hits[at : at + size]) for at in range(0, whole, size))
            waiting, count = [cast(_hits.Hits, hits[whole:])], count - whole
    if count > 0:
        yield _hits.joined(scan.columns, waiting)


def _counts(query: Query, texts: list[Text]) -> _hits.Hits:
    import json

    rows = json.loads(b"".join(Scan(query, texts, Result.PRINTED, format="json").pieces()))
    by = query.options["count_by"]
    names = ["pair" if by == "pattern" and "pcr" in query.options else by, "hits"]
    if by == "record" and "with_file" in query.options:
        names.insert(0, "file")
    table = _hits.table(names, {name: [row[name] for row in rows] for name in names})
    restore_names(table, texts)
    return table


def _holds_integers(value: Any) -> bool:
    if isinstance(value, list | tuple | range):
        return all(isinstance(item, int | np.integer) for item in value)
    return hasattr(value, "dtype") and value.dtype.kind in "biu"


def _integer_profile(text: Any, pattern: Any, threads: int = 1) -> NDArray[np.uint32]:
    from ._exact import exact_array

    arrays = [exact_array(text), exact_array(pattern)]
    if any(array.size > 0 and not 0 <= array.min() <= array.max() < 1 << 32 for array in arrays):
        # Only equality matters, so each value's rank will do.
        is_signed = all(array.dtype.kind in "bi" for array in arrays)
        both = np.concatenate(arrays, dtype=np.int64 if is_signed else object)
        arrays = np.split(np.unique(both, return_inverse=True)[1], [len(arrays[0])])
    symbols, sought = (np.require(array, np.uint32, ["C", "A"]) for array in arrays)
    return _core.distances(symbols, sought, thread_count(threads))
