"""What users search, and search for, as the compiled module takes it."""

import itertools
import os
import re
import stat
from collections.abc import Iterable, Iterator, Mapping
from enum import IntEnum
from typing import Any, NamedTuple

from ._values import warn

_PIECE = 1 << 20
_PACKED = (b"\x1f\x8b\x08", b"\xfd7zXZ\0", b"\x28\xb5\x2f\xfd", b"C'A\x1a", b"\x1aA'C")
UNNAMED = b"-"
_ESCAPED_IN_NAMES = re.compile(r"[\0- %]")


class Kind(IntEnum):
    """As Text::Kind in python/binding/scan.hpp."""

    MEMORY = 0
    PATH = 1
    RANGE = 2
    FED = 3


class Text(NamedTuple):
    kind: Kind
    name: bytes
    data: str | bytes = b""
    begin: int = 0
    end: int = 0
    pieces: Iterator[bytes] | None = None
    true_names: dict[str, str] | None = None
    """By their escaped forms, for the records so far whose names FASTA would cut."""

    def is_string(self) -> bool:
        """Whether it is in memory, and not the bytes of a compressed or 2bit file."""
        data = self.data
        if self.kind != Kind.MEMORY or isinstance(data, str):
            return self.kind == Kind.MEMORY
        is_bzip2 = data[:3] == b"BZh" and data[4:10] == b"1AY&SY"
        return not (data.startswith(_PACKED) or is_bzip2)


def _is_biopython(value: object) -> bool:
    return any(kind.__module__ in ("Bio.Seq", "Bio.SeqRecord") for kind in type(value).__mro__)


def _encoded(text: str) -> bytes:
    return text.encode(errors="surrogateescape")


def _letters(sequence: Any) -> bytes:
    return bytes(getattr(sequence, "seq", sequence))


def _id_of(value: object) -> object:
    """None unless it is a SeqRecord that was given one."""
    name = getattr(value, "id", None)
    return None if name in ("", "<unknown id>") else name


def _losses(name: str, sequence: Any, options: Mapping[str, Any]) -> Iterator[str]:
    """What a search of the record's letters alone leaves out."""
    is_circular = getattr(sequence, "annotations", {}).get("topology") == "circular"
    if is_circular and not options.get("circular"):
        yield "is marked circular, but hits across its origin are found only with circular=True"
    if options.get("records") and getattr(sequence, "letter_annotations", None):
        yield "is printed as FASTA, without its qualities; search its file to keep them"
    if options.get("format") and len(name.split()) > 1:
        yield "is named only up to its first space in this format"


def _fasta(
    records: Iterable[tuple[str, Any]], options: Mapping[str, Any], true_names: dict[str, str]
) -> Iterator[bytes]:
    pending, said = bytearray(), set()
    is_printed = options.get("records") or options.get("format")
    for name, sequence in records:
        if not _is_biopython(sequence):
            raise TypeError(f"expected only Biopython sequences, not {type(sequence).__name__}")
        if "\n" in name or "\r" in name:
            raise ValueError(f"the name {name!r} has a line end")
        for loss in _losses(name, sequence, options):
            if loss not in said:
                said.add(loss)
                warn(f"the record {name!r} {loss}")
        if not is_printed and _ESCAPED_IN_NAMES.search(name):
            escaped = _ESCAPED_IN_NAMES.sub(lambda found: f"%{ord(found[0]):02X}", name)
            true_names[escaped], name = name, escaped
        letters = _letters(sequence)
        pending += b"\n>" + _encoded(name) + b"\n"
        for start in range(0, len(letters) + 1, _PIECE):
            pending += letters[start : start + _PIECE]
            if len(pending) >= _PIECE:
                yield bytes(pending)
                pending.clear()
    if pending:
        yield bytes(pending)


def _read(file: Any) -> Iterator[bytes]:
    while piece := file.read(_PIECE):
        yield _encoded(piece) if isinstance(piece, str) else bytes(piece)


def _read_path(path: bytes) -> Iterator[bytes]:
    with open(path, "rb") as file:
        yield from _read(file)


def _name_of(file: Any) -> bytes:
    name = getattr(file, "name", None)
    return os.fsencode(name) if name and isinstance(name, str | bytes | os.PathLike) else UNNAMED


def file_text(file: Any, may_be_missing: bool = False) -> Text:
    """Of a path, or an open file."""
    if hasattr(file, "read"):
        return Text(Kind.FED, _name_of(file), pieces=_read(file))
    path = os.fsencode(file)
    mode = stat.S_IFREG if may_be_missing and not os.path.exists(path) else os.stat(file).st_mode
    if path != b"-" and (stat.S_ISREG(mode) or stat.S_ISDIR(mode)):
        return Text(Kind.PATH, path)
    # Only Python's own reading of a pipe can be interrupted.
    return Text(Kind.FED, path, pieces=_read_path(path))


def is_one_file(value: object) -> bool:
    return isinstance(value, os.PathLike) or hasattr(value, "read")


def listed_files(paths: Any) -> list[Any]:
    return [paths] if isinstance(paths, str | bytes) or is_one_file(paths) else list(paths)


def _one_text(value: Any, name: bytes) -> Text:
    if is_one_file(value) and not hasattr(value, "madvise"):
        return file_text(value)
    if isinstance(value, str | bytes):
        return Text(Kind.MEMORY, name, value)
    try:
        view = memoryview(value)
    except TypeError:
        which = "" if name == UNNAMED else f" (the text {name.decode(errors='replace')!r})"
        raise TypeError(f"cannot search a value of type {type(value).__name__}{which}") from None
    if view.itemsize != 1:
        raise TypeError("an array to search must be of bytes")
    return Text(Kind.MEMORY, name, view.tobytes())


def texts_of(value: Any, options: Mapping[str, Any]) -> list[Text]:
    """One text, or a mapping or an iterable of them. Biopython's become one FASTA file."""
    if _is_biopython(value):
        named: Iterator[tuple[str, Any]] = iter([(str(_id_of(value) or "-"), value)])
    elif hasattr(value, "items"):
        named = ((str(name), text) for name, text in value.items())
    elif isinstance(value, list | tuple) or _is_stream_of_texts(value):
        named = ((str(_id_of(text) or index), text) for index, text in enumerate(value))
    else:
        return [_one_text(value, UNNAMED)]
    first = list(itertools.islice(named, 1))
    named = itertools.chain(first, named)
    if first and _is_biopython(first[0][1]):
        true_names: dict[str, str] = {}
        pieces = _fasta(named, dict(options), true_names)
        return [Text(Kind.FED, UNNAMED, pieces=pieces, true_names=true_names)]
    return [_one_text(text, _encoded(name)) for name, text in named]


def restore_names(table: Any, texts: list[Text]) -> None:
    """Undoes the escapes of _fasta() in a table's `record` column."""
    true_names = texts[0].true_names if texts else None
    if true_names and "record" in table.dtype.names:
        table["record"] = [true_names.get(name, name) for name in table["record"]]


def _is_stream_of_texts(value: object) -> bool:
    is_column = getattr(getattr(value, "dtype", None), "kind", "") in ("O", "U")
    return is_column or (hasattr(value, "__next__") and not hasattr(value, "read"))


def whole_file(file: Any) -> tuple[str, bytes]:
    """The name and the bytes of a file of patterns."""
    name = _name_of(file) if hasattr(file, "read") else os.fsencode(file)
    pieces = _read(file) if hasattr(file, "read") else _read_path(name)
    return name.decode(errors="replace"), b"".join(pieces)


def _is_one_pattern(value: object) -> bool:
    return isinstance(value, str | bytes | bytearray | memoryview) or _is_biopython(value)


def _pattern(value: Any, name: object, index: int) -> tuple[bytes, bytes]:
    if not _is_one_pattern(value):
        which = f"at index {index}" if name is None else repr(name)
        found = repr(value) if value is None or isinstance(value, float) else type(value).__name__
        raise TypeError(f"the pattern {which} must be str, bytes or a Seq, not {found}")
    text = value.encode() if isinstance(value, str) else _letters(value)
    name = _id_of(value) if name is None else name
    return text if name is None else _encoded(str(name)), text


def patterns_of(value: Any, is_paired: bool) -> list[tuple[bytes, bytes]]:
    """Names and patterns, from one, an iterable, or a mapping by name. Primers may be in pairs."""
    if _is_one_pattern(value):
        named: Iterable[tuple[object, Any]] = [(None, value)]
    elif hasattr(value, "items"):
        named = value.items()
    elif isinstance(value, Iterable):
        named = ((None, pattern) for pattern in value)
    else:
        raise TypeError(f"a pattern must be str, bytes or a Seq, not {type(value).__name__}")
    patterns = []
    for index, (name, item) in enumerate(named):
        is_pair = is_paired and isinstance(item, list | tuple)
        if is_pair and len(item) != 2:
            raise ValueError(f"a pair has two primers, not {len(item)}")
        patterns += [_pattern(pattern, name, index) for pattern in (item if is_pair else [item])]
    if not patterns:
        raise ValueError("there is no pattern")
    return patterns
