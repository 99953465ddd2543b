"""The text of some of the library's headers, with all that they include."""

from __future__ import annotations

import re
from collections.abc import Iterable
from pathlib import Path

from bundler.outline import Node, merged, parse
from bundler.pack import packed
from bundler.reach import prune
from bundler.shorten import abbreviated, rendered
from bundler.tokens import tokens

CONTEST = Path(__file__).resolve().parent.parent
HIDE, RESTORE = (CONTEST / f"internal/{verb}_macros.hpp" for verb in ("hide", "restore"))
# A bundle that is shorter keeps the names of the library's functions and types.
ROOMY_BYTES = 42000
# One that is still longer than this gets macros for what it repeats.
TIGHT_BYTES = 52000
INCLUDE = re.compile(r'#include "(.+)"')


def read(path: Path) -> str:
    return path.read_text(encoding="utf-8")


def without_highway(source: str) -> str:
    """A kernel file's namespace, and its includes of other kernel files."""
    includes = re.findall(r'^#include "(?!lanes)\w+-inl\.hpp"\n', source, re.M)
    start, end = source.index("\nnamespace "), source.index("\nHWY_AFTER_NAMESPACE")
    return "".join(includes) + source[start:end].replace("HWY_NAMESPACE", "avx2")


class Library:
    """With `guarded`, the text keeps its include guards, and can stand beside the headers."""

    def __init__(self, headers: Iterable[Path], *, guarded: bool = False) -> None:
        self._guarded = guarded
        self._seen = {HIDE, RESTORE}
        self._standard: set[str] = set()
        lines = [line for header in headers for line in self._lines(header)]
        self._tree = parse(iter(lines))

    def _lines(self, path: Path) -> list[str]:
        if path in self._seen:
            return []
        self._seen.add(path)
        source = without_highway(read(path)) if path.stem.endswith("-inl") else read(path)
        guard = re.search(r"^#ifndef (\w+)\n#define \1\n([\s\S]*)#endif\n\Z", source, re.M)
        # Guards do not nest: one that is skipped must not hide another.
        before: list[str] = []
        lines: list[str] = []
        depth = 0
        for line in (guard[2] if guard else source).splitlines():
            depth += line.startswith("#if") - line.startswith("#endif")
            include = INCLUDE.match(line)
            if include:
                included = (path.parent / include[1]).resolve()
                has_guard = self._guarded and CONTEST in included.parents
                (before if has_guard else lines).extend(self._lines(included))
            elif line.startswith("#include <") and depth == 0:
                self._standard.add(line)
            elif not re.match(r"#pragma once|#\w+ (HWY_\w*NAMESPACE|FFTCORE_NTT_OWN_LANES)", line):
                lines.append(line)
        if guard and self._guarded:
            lines = [f"#ifndef {guard[1]}", f"#define {guard[1]}", *lines, "#endif"]
        return before + lines

    def text(self, solution: str | None = None, macros: Iterable[str] = ()) -> str:
        """What the solution uses, or else all; safe from the usual macros, and from these."""
        if solution is not None:
            prune(self._tree, solution)
        tree = Node("", children=merged(self._tree.children))
        hide, restore = (rendered(parse(iter(read(path).splitlines()))) for path in (HIDE, RESTORE))
        body = rendered(tree, commented=self._guarded)
        if solution is not None and len(solution) + len(body) > ROOMY_BYTES:
            body = abbreviated(body, tree, solution)
        others = sorted(set(macros) & set(tokens(body)) - set(tokens(hide)))
        if solution is not None and len(solution) + len(body) > TIGHT_BYTES:
            body = packed(body, set(tokens(solution)))
        lines = [
            *(f'#pragma push_macro("{name}")\n#undef {name}' for name in others),
            hide,
            *sorted(self._standard),
            body,
            restore,
            *(f'#pragma pop_macro("{name}")' for name in others),
        ]
        return "\n".join(lines) + "\n"
