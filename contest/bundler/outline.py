"""The library's headers as a tree of declarations.

It relies on their layout, which is clang-format's: a declaration starts a line and ends one.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache

from bundler.tokens import tokens, without_comments

NAMESPACE = re.compile(r"(inline )?namespace [\w:]+ \{")
CLASS_KEYS = ("class", "struct")
NESTING = {"(": 1, "[": 1, "{": 1, ")": -1, "]": -1, "}": -1}


@dataclass(eq=False)
class Node:
    """A directive or a declaration; or a namespace or class, whose `text` is then its head."""

    text: str
    comments: str = ""
    children: list[Node] = field(default_factory=list)
    tail: str = ""

    @property
    def is_namespace(self) -> bool:
        return NAMESPACE.fullmatch(self.text) is not None

    def walk(self) -> Iterator[Node]:
        yield self
        for child in self.children:
            yield from child.walk()


@cache
def head_of(text: str) -> list[str]:
    """The tokens before a declaration's parameters, value or body, and the one that starts those.

    Attributes and all that is in angle brackets are left out.
    """
    head: list[str] = []
    depth = 0
    for token in tokens(re.sub(r"\[\[\w+\]\]|\(sizeof\(\w+\) > \d+\)", "", text)):
        if "operator" not in head and (token == "<" or (token == ">" and depth > 0)):
            depth += 1 if token == "<" else -1
        elif depth == 0 and token != "template":
            head.append(token)
            if token in "({[=;":
                break
    return head


def parse(lines: Iterator[str]) -> Node:
    """Reads up to the end of the scope in hand."""
    scope, comments = Node(""), ""
    taken: list[str] = []
    depth = 0
    for line in lines:
        code = without_comments(line).strip()
        if not code:
            comments += line + "\n" if line.strip() and not taken else ""
            continue
        if not taken and code in ("}", "};"):
            scope.tail = code
            break
        taken.append(line)
        is_directive = taken[0].startswith("#")
        depth += 0 if is_directive else sum(NESTING.get(token, 0) for token in tokens(code))
        text = "\n".join(taken)
        if is_directive:
            node = None if code.endswith("\\") else Node(text)
        elif depth == 1 and code.endswith("{") and opens_scope(text):
            node, depth = parse(lines), 0
            node.text = text
        else:
            node = Node(text) if depth == 0 and ends_declaration(code) else None
        if node is not None:
            node.comments, comments, taken = comments, "", []
            scope.children.append(node)
    return scope


def opens_scope(text: str) -> bool:
    return NAMESPACE.fullmatch(text) is not None or head_of(text)[0] in CLASS_KEYS


def ends_declaration(code: str) -> bool:
    labels = r"public:|protected:|private:|FFTCORE_USUAL_MACROS\(\w+\)"
    return code[-1] in ";}" or re.fullmatch(labels, code) is not None


def merged(nodes: list[Node]) -> list[Node]:
    """Without empty namespaces, and with one for each run of the same."""
    result: list[Node] = []
    for node in nodes:
        if not node.is_namespace:
            result.append(node)
        elif not any(not inner.is_namespace for inner in node.walk()):
            continue
        elif result and result[-1].text == node.text:
            result[-1].children = merged(result[-1].children + node.children)
        else:
            result.append(Node(node.text, "", merged(node.children), node.tail))
    return result
