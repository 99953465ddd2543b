"""Warnings about strings that are searched as given, but were probably meant otherwise."""

import os
import re
from collections.abc import Mapping
from typing import Any

from ._texts import Text
from ._values import warn

_SAMPLED_TEXTS = 100
_LONGEST_PATH = 4096
_SEQUENCE_FILE = re.compile(
    rb"\S+\.(f[anr]?a|fas|fasta|fq|fastq|gbk?|embl|2bit)(\.(gz|bgz|bz2|xz|zst))?", re.I
)
_IUPAC = re.compile(rb"[ACGTUNRYSWKMBDHV]+", re.I)


def _starts(texts: list[Text]) -> list[bytes]:
    starts = (text.data[:_LONGEST_PATH] for text in texts[:_SAMPLED_TEXTS] if text.is_string())
    return [s.encode(errors="replace") if isinstance(s, str) else s for s in starts if s]


def warn_of_file_names(texts: list[Text], options: Mapping[str, Any]) -> None:
    if options.get("alphabet") in ("text", "bytes"):
        return
    for start in (start for start in _starts(texts) if len(start) < _LONGEST_PATH):
        # A bare word is too often the name of a folder by chance.
        exists = os.path.exists if b"/" in start else os.path.isfile
        if _SEQUENCE_FILE.fullmatch(start) or exists(start):
            warn(
                f"the string {os.fsdecode(start)!r} is itself searched; to search the file, pass a "
                'pathlib.Path or use search_files(), and to search its name, use alphabet="text"'
            )
            return


def _is_bases(string: bytes) -> bool:
    letters = b"".join(string.upper().split())
    ambiguous = len(letters.translate(None, b"ACGTUN"))
    return _IUPAC.fullmatch(letters) is not None and 4 * ambiguous <= len(letters)


def _is_oligo(pattern: bytes) -> bool:
    return _IUPAC.fullmatch(pattern) is not None and (len(pattern) > 3 or pattern.isupper())


def look_like_dna(texts: list[Text], patterns: list[tuple[bytes, bytes]]) -> bool:
    """The program judges each text alone, and so needs more bases than a short read has."""
    starts = _starts(texts)
    if not starts or 2 * sum(map(_is_bases, starts)) < len(starts):
        return False
    return 2 * sum(_is_oligo(pattern) for _, pattern in patterns) >= len(patterns)


def warn_of_order(call: str) -> None:
    warn(f"the pattern is longer than the text, so nothing fits; the order is {call}")
