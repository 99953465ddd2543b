"""A solution as one file."""

from __future__ import annotations

import re
from pathlib import Path

from bundler.library import CONTEST, Library
from bundler.tokens import blanked

# The two generated files, and the headers that each is made of.
SINGLE_HEADER, JUDGE_IO = CONTEST / "fftcore.hpp", CONTEST.parent / "examples/judge_io.hpp"
PARTS = {
    SINGLE_HEADER: ("convolution.hpp", "modular.hpp", "internal/short_primality.hpp"),
    JUDGE_IO: ("io.hpp", "internal/judge_names.hpp"),
}
NOTICE = "// fftcore (MIT licence), joined by contest/bundle.py. Its headers explain this code.\n"
DIRECTIVE = re.compile(r'\s*#\s*(\w+)\s*(?:["<](.+?)[">]|(\w+))?')


class Solution:
    """Its lines, with the contestant's own headers in place, and without includes of ours."""

    def __init__(self, path: Path) -> None:
        self.lines: list[str] = []
        self.headers: list[Path] = []
        self.macros: set[str] = set()  # those that are defined before the library's place
        self.place = 0  # the first include of ours, or the conditional around it
        self._outermost = self._depth = 0
        self._closed: set[Path] = set()  # those that are being read, or have `#pragma once`
        self._add(path.resolve())

    def _add(self, path: Path) -> None:
        if path in self._closed:
            return
        self._closed.add(path)
        once = False
        # Bytes that are not UTF-8 pass through.
        source = path.read_text(encoding="utf-8-sig", errors="surrogateescape").rstrip("\n")
        for line, code in zip(source.split("\n"), blanked(source).split("\n")):  # noqa: B905
            directive = DIRECTIVE.match(code)
            kind, file, word = directive.groups() if directive else ("", None, None)
            if kind == "include" and file and self._include(path.parent, file, '"' in code):
                # A comment may end before the directive, or start after it.
                start, end = len(code) - len(code.lstrip()), len(code.rstrip())
                if start > 0 or line[end:].strip():
                    self.lines.append(line[:start] + line[end:])
                continue
            if kind.startswith("if") and self._depth == 0:
                self._outermost = len(self.lines)
            self._depth += kind.startswith("if") - (kind == "endif")
            if kind == "define" and word and not self.headers and not word.startswith("_"):
                self.macros.add(word)
            if (kind, word) == ("pragma", "once"):
                once = True
            else:
                self.lines.append(line)
        if not once:
            self._closed.remove(path)

    def _include(self, folder: Path, name: str, is_quoted: bool) -> bool:
        """Whether the bundle takes this file in. Any other is left to the judge."""
        places = [folder / name, CONTEST / name] if is_quoted else [CONTEST / name]
        path = next((place.resolve() for place in places if place.is_file()), None)
        if path is None:
            return False
        if path not in PARTS and CONTEST not in path.parents:
            self._add(path)
            return True
        if not self.headers:
            self.place = self._outermost if self._depth > 0 else len(self.lines)
        self.headers += [CONTEST / part for part in PARTS[path]] if path in PARTS else [path]
        return True


def bundled(path: Path) -> str:
    solution = Solution(path)
    lines = [line + "\n" for line in solution.lines]
    if solution.headers:
        library = Library(solution.headers).text("".join(lines), solution.macros)
        lines.insert(solution.place, NOTICE + library)
    return "".join(lines)
