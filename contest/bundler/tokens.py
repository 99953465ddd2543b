"""Just enough of C++'s lexical grammar to find comments, directives and names."""

from __future__ import annotations

import re

COMMENT = r"//(?:\\\r?\n|[^\n])*|/\*[\s\S]*?\*/"
LITERAL = (
    r'(?:u8|[uUL])?R"(?P<fence>[^()\\\s]*)\([\s\S]*?\)(?P=fence)"'
    r'|"(?:\\[\s\S]|[^"\\\n])*"'
    r"|'(?:\\.|[^'\\\n])*'"
    r"|\.?\d(?:[eEpP][+-]|'\w|[\w.])*"
)
TOKEN = re.compile(rf"(?P<comment>{COMMENT})|{LITERAL}|\w+|::|->|\S")
OPERATORS = set("+-*/%&|^<>=!:.#")


def without_comments(source: str) -> str:
    return TOKEN.sub(lambda token: "" if token["comment"] else token[0], source)


def blanked(source: str) -> str:
    """As long as the source, with spaces for comments and for literals of several lines."""

    def blank(token: re.Match[str]) -> str:
        hidden = token["comment"] or "\n" in token[0]
        return re.sub(r"[^\n]", " ", token[0]) if hidden else token[0]

    return TOKEN.sub(blank, source)


def tokens(source: str) -> list[str]:
    return [token[0] for token in TOKEN.finditer(source) if not token["comment"]]


def joined(left: str, right: str) -> str:
    """With a space between them only if two tokens would otherwise run together."""
    pair = left[-1:] + right[:1]
    is_needed = len(pair) == 2 and (re.fullmatch(r"\w[\w\"']", pair) or set(pair) <= OPERATORS)
    return left + " " + right if is_needed else left + right


def squeezed(line: str) -> str:
    """Without the spaces that no token needs."""
    text, end = "", 0
    for token in TOKEN.finditer(line):
        text = joined(text, token[0]) if token.start() > end else text + token[0]
        end = token.end()
    return text
