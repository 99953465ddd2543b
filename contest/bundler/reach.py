"""Drops the declarations that a solution cannot reach. It goes by names, so it errs by keeping."""

from __future__ import annotations

from collections.abc import Iterator

from bundler.outline import CLASS_KEYS, Node, head_of
from bundler.tokens import tokens

Name = tuple[str, str]
"""A layer, or "member", and an identifier."""

# The layer of a namespace, where it is not "internal", and the layers that each can see.
LAYERS = {"contest": "contest", "judge": "contest", "generic": "generic"}
VISIBLE = {"contest": ("contest", "internal"), "internal": ("internal",), "generic": ("generic",)}
# The language calls these, or code that is not in the bundle does, as the AtCoder Library's may.
UNSPOKEN = {"begin", "end", "data", "size", "mod", "set_mod", "raw", "val", "pow", "inv"}
NOT_NAMES = {"static_assert", "decltype", "alignas", "__asm__", "FFTCORE_USUAL_MACROS"}


def mentions(text: str, visible: tuple[str, ...], members: set[str]) -> Iterator[Name]:
    """Each name that the code may mean; and where it may be a call, that name with a "(".

    It sees the `visible` layers, except where one of the `members` of its class hides a name.
    """
    # A `<` after a space is a comparison.
    words = ["", "", *tokens(text.replace(" < ", " > ")), ""]
    for i, word in enumerate(words[2:-1], 2):
        is_of_class = words[i - 2][:1].isupper() if words[i - 1] == "::" else word in members
        if words[i - 1] in (".", "->") or is_of_class:
            layers: tuple[str, ...] = ("member",)
        elif words[i - 1] == "::" and words[i - 2] in VISIBLE:
            layers = (words[i - 2],)
        elif words[i - 1] == "::" and words[i - 2] in ("std", "fftcore"):
            layers = ("contest",) if words[i - 2] == "fftcore" else ()
        else:
            layers = ("member", *visible)
        for each in layers:
            yield each, word
            if words[i + 1] in ("(", "<"):
                yield each, word + "("


def name_of(node: Node, layer: str, owner: str) -> Name | None:
    """What a declaration must be mentioned by, if it may be dropped. `owner` is its class."""
    head = head_of(node.text)
    if node.is_namespace or node.text.startswith("#") or len(head) < 2 or head[-2] in NOT_NAMES:
        return None
    if "operator" in head:
        return (layer, "Modint") if not owner and "Modint" in tokens(node.text) else None
    name, is_function = head[-2], head[-1] == "("
    if owner:
        return ("member", name) if is_function and name not in {owner, *UNSPOKEN} else None
    if head[0] in CLASS_KEYS:
        return layer, head[1]
    if is_function:
        # A template's name does not stand alone, so such a mention is of some variable.
        return layer, name + "(" * (node.text.startswith("template") and layer != "contest")
    declares_several = (
        not node.text.startswith(("template", "inline", "using")) and "," in node.text
    )
    return None if declares_several or head[-1] == ";" else (layer, name)


def prune(library: Node, solution: str) -> None:
    reaches_in = {"internal", "generic"} & set(tokens(solution))
    mentioned = set(mentions(solution, tuple(VISIBLE) if reaches_in else ("contest",), set()))
    kept: set[Node] = set()

    def visit(scope: Node, layer: str, owner: str) -> None:
        heads = (head_of(node.text) for node in scope.children if owner)
        members = {head[-2] for head in heads if len(head) > 1 and head[-1] == "("} - {owner}
        for node in scope.children:
            if node not in kept:
                name = name_of(node, layer, owner)
                if name is not None and name not in mentioned:
                    continue
                kept.add(node)
                mentioned.update(mentions(node.text, VISIBLE[layer], members))
            if node.is_namespace:
                visit(node, LAYERS.get(tokens(node.text)[-2], "internal"), "")
            elif node.children:
                visit(node, layer, head_of(node.text)[1])

    count = -1
    while count != len(kept):
        count = len(kept)
        visit(library, "internal", "")
    for node in library.walk():
        node.children = [child for child in node.children if child in kept]
