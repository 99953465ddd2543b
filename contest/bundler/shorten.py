"""Declarations in few bytes, since judges limit a solution's size."""

from __future__ import annotations

import re
from itertools import product
from string import ascii_lowercase, ascii_uppercase

from bundler.outline import CLASS_KEYS, Node, head_of
from bundler.reach import UNSPOKEN
from bundler.tokens import TOKEN, joined, squeezed, tokens, without_comments

# hide_macros.hpp protects these letters.
CAPITALS = "ABCFMNPRSTVW"
# As clang-format spaces it, a declaration differs from a product or a comparison.
DECLARATION = re.compile(r"(\w+)>*[*&]*(?: const)? (\w+)(?=[,;)>{(\[]| [=:] )")
NOT_TYPES = {"return", "else", "new", "throw", "case", "do", "namespace", "template", "operator"}
NOT_VARIABLES = {"const", "int", "long", "char", "double", "operator", "noexcept"}
# Names that the library declares, and also uses as the standard's or the AtCoder Library's.
FOREIGN = {"back", "count", "empty", "first", "get", "length", "value", "modint_base"}
CONSTANT_LOCAL = re.compile(r"^( +(?:for \()?)const (?=[\w:<>]+ \w+(?: =|[({]))", re.M)


def with_short_locals(function: str, own_name: str) -> str:
    """Gives each parameter and local variable a letter, and drops the variables' `const`."""
    # The members of a local struct are declared like variables.
    members = re.findall(r"(?:\.|->)(\w+)", function) if "struct " in function else []
    declared = {
        found.start(2)
        for found in DECLARATION.finditer(function)
        if found[1] not in NOT_TYPES and found[2] not in {own_name, *members, *NOT_VARIABLES}
    }
    taken, before = set(tokens(function)), ""
    names: dict[str, str] = {}

    def renamed(token: re.Match[str]) -> str:
        nonlocal before
        name, is_qualified, before = token[0], before in (".", "->", "::"), token[0]
        if is_qualified:
            return name
        if name not in names:
            names[name] = name
            if token.start() in declared and len(name) > 1:
                letters = CAPITALS if name[0].isupper() else ascii_lowercase
                free = (c for c in name + letters if c in letters and c not in taken)
                names[name] = next(free, name)
                taken.add(names[name])
        return names[name]

    return CONSTANT_LOCAL.sub(r"\1", TOKEN.sub(renamed, function))


def compact(text: str) -> str:
    """Without spaces, in lines that end after a statement once they are long."""
    lines, statement = [""], ""
    for line in map(str.strip, re.sub(r" *\\\n *", " ", text).splitlines()):
        if line.startswith("#"):
            lines += [line, ""]
        elif line.startswith("}") or not ends_line(lines[-1], statement):
            lines[-1] = joined(lines[-1], squeezed(line))
        else:
            lines.append(squeezed(line))
        statement = line if statement[-1:] in ";{}" or "#" in statement else statement + line
    return "\n".join(filter(None, lines))


def ends_line(line: str, statement: str) -> bool:
    # A compiler warns of a statement on the same line as an `if` without braces.
    is_guarded = re.fullmatch(r"(if|for|while) .*;", statement) is not None
    return line.endswith((";", "{", "}")) and (len(line) > 80 or is_guarded)


def rendered(node: Node, *, commented: bool = False, is_public: bool = False) -> str:
    """If `commented`, the public declarations keep their comments and their parameters' names."""
    text, head = without_comments(node.text).strip(), head_of(node.text)
    if head[-1:] == ["("] and text.endswith("}") and not (is_public and commented):
        text = with_short_locals(text, head[-2])
    lines = [compact(text)]
    is_public = node.text == "inline namespace contest {"
    for child in node.children:
        comments = "\n" + child.comments if is_public and commented else ""
        lines.append(comments + rendered(child, commented=commented, is_public=is_public))
    return "\n".join(filter(None, [*lines, node.tail]))


def abbreviated(text: str, tree: Node, solution: str) -> str:
    """Gives two letters to each name that the tree declares and the solution does not use."""
    words, used = tokens(text), set(tokens(solution))
    declared = {word for word in words if re.fullmatch(r"[a-z]\w*_|HWY_\w+|FFTCORE_\w*AVX2", word)}
    for node in tree.walk():
        head = head_of(node.text)
        if len(head) > 2 and not node.is_namespace and not {"#", "operator", "namespace"} & {*head}:
            declared.add(head[1] if head[0] in CLASS_KEYS else head[-2])
    declared -= {*used, *UNSPOKEN, *FOREIGN, *re.findall(r"std::(\w+)", text)}
    pairs = ("".join(pair) for pair in product(ascii_lowercase, ascii_uppercase))
    free = (pair for pair in pairs if pair not in used)
    names = {name: next(free, name) for name in sorted(declared) if len(name) > 2}
    return TOKEN.sub(lambda token: names.get(token[0], token[0]), text)
