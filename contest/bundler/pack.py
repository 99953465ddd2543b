"""Macros for the runs of tokens that a text repeats. The compiler sees the same tokens."""

from __future__ import annotations

import heapq
import re
from collections import Counter
from collections.abc import Iterator
from itertools import product
from string import ascii_lowercase, digits

from bundler.tokens import LITERAL, joined

# An attribute, or operators that touch, stay together, so that no macro ends in the middle of one.
PIECE = re.compile(rf"^#.*|\n|{LITERAL}|\[\[\w+\]\]|\w+|[-+*/%&|^<>=!:.]+|\S", re.M)
LONGEST_RUN = 8
BYTES_OF_A_MACRO = len("#define Qa \n#undef Qa\n")


def pieces(text: str) -> Iterator[str]:
    """Its tokens, directives and line ends. A call of what may be a macro is one piece."""
    macros = set(re.findall(r"^#define (\w+)\(", text, re.M))
    start, depth, in_call = 0, 0, False
    for found in PIECE.finditer(text):
        if in_call:
            depth += (found[0] == "(") - (found[0] == ")")
            in_call = depth > 0
        else:
            is_macro = found[0] in macros or found[0].startswith("_mm")
            start, in_call = found.start(), is_macro and text.startswith("(", found.end())
        if not in_call:
            yield text[start : found.end()]


def is_word(character: str) -> bool:
    """Whether a name needs a space beside it."""
    return character.isalnum() or character in "_\"'"


class Packer:
    """Holds the text with one character for each piece, so that runs are found as substrings."""

    def __init__(self, text: str) -> None:
        self._pieces = [""]  # "\0" is a fence, which no run crosses
        codes: dict[str, str] = {}
        coded, depth = ["\0"], 0
        for piece in pieces(text):
            if piece not in codes:
                codes[piece] = self._new_code(piece)
            depth += (piece == "(") - (piece == ")")
            if piece.startswith("#") or "\n" in piece:
                coded.append(f"\0{codes[piece]}\0")
            else:
                # A compiler warns of a macro that holds the ends of two statements.
                coded.append(codes[piece] + "\0" * (piece == ";" and depth == 0))
        self._coded = "".join(coded) + "\0"
        self._fixed = {code for piece, code in codes.items() if piece[0] == "#" or "\n" in piece}

    def _new_code(self, piece: str) -> str:
        self._pieces.append(piece)
        return chr(len(self._pieces) - 1)

    def _spelled(self, run: str) -> str:
        parts = [""]
        for piece in filter(None, (self._pieces[ord(code)] for code in run)):
            last = parts[-1][-1:]
            # A name that touches a literal would be its suffix.
            is_suffix = last in ('"', "'") and is_word(piece[0])
            parts.append(" " + piece if is_suffix else joined(last, piece)[len(last) :])
        return "".join(parts)

    def _saving(self, run: str) -> int:
        text = self._spelled(run)
        saving = -BYTES_OF_A_MACRO - len(text)
        at = self._coded.find(run)
        while at >= 0:
            before = self._pieces[ord(self._coded[at - 1])][-1:] or " "
            after = self._pieces[ord(self._coded[at + len(run)])][:1] or " "
            saving += len(text) - 2
            saving -= is_word(before) and not is_word(text[0])
            saving -= is_word(after) and not is_word(text[-1])
            at = self._coded.find(run, at + len(run))
        return saving

    def macros(self, names: Iterator[str]) -> Iterator[tuple[str, str]]:
        """Replaces the run that saves most, again and again. Yields each name and its text."""
        counts = Counter(
            part[at : at + length]
            for part in self._coded.split("\0")
            if part not in self._fixed
            for length in range(1, LONGEST_RUN + 1)
            for at in range(len(part) - length + 1)
        )
        queue = [(-self._saving(run), run) for run, count in counts.items() if count > 1]
        heapq.heapify(queue)
        while queue and queue[0][0] < 0:
            run = heapq.heappop(queue)[1]
            saving = self._saving(run)  # earlier macros may have taken some of it
            if saving <= 0:
                continue
            if queue and saving < -queue[0][0]:
                heapq.heappush(queue, (-saving, run))
                continue
            name = next(names, None)
            if name is None:
                return
            self._coded = self._coded.replace(run, self._new_code(name))
            yield name, self._spelled(run)

    def text(self) -> str:
        return self._spelled(self._coded)


def packed(text: str, taken: set[str]) -> str:
    """The macros have none of the `taken` names, and end with the text."""
    taken = taken | set(re.findall(r"\w+", text))
    pairs = map("".join, product("QZJKXYUVW", ascii_lowercase + digits))
    names = (name for name in pairs if name not in taken)
    packer = Packer(text)
    # The second round finds runs that hold the first one's macros.
    macros = [macro for _ in range(2) for macro in packer.macros(names)]
    defines = (f"#define {name} {run}" for name, run in macros)
    return "\n".join([*defines, packer.text(), *(f"#undef {name}" for name, _ in macros)])
