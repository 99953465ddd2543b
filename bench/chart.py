"""Draws the grid of products as a picture: a table of our speed over the peer's, in colour."""

from collections.abc import Sequence
from dataclasses import dataclass
from html import escape

LEFT, WIDTH, HEIGHT = 190, 68, 28
# From a loss to a large gain: the ratio that a colour lies below, its fill, and its text.
SHADES = (
    (1.0, "#f4a582", "#000"),
    (1.5, "#e3eef7", "#000"),
    (2.0, "#b5d4e9", "#000"),
    (3.0, "#74b0d6", "#000"),
    (float("inf"), "#2166ac", "#fff"),
)


@dataclass(frozen=True)
class Panel:
    title: str
    columns: Sequence[str]
    rows: dict[str, list[float]]


def text(x: float, y: float, words: str, anchor: str, style: str = "") -> str:
    return f'<text x="{x:g}" y="{y + 19:g}" text-anchor="{anchor}"{style}>{escape(words)}</text>'


def cell(column: int, y: int, ratio: float, words: str) -> str:
    fill, ink = next((fill, ink) for limit, fill, ink in SHADES if ratio < limit)
    x = LEFT + WIDTH * column
    box = f'<rect x="{x + 1}" y="{y + 1}" width="{WIDTH - 2}" height="{HEIGHT - 2}" fill="{fill}"/>'
    return box + text(x + WIDTH / 2, y, words, "middle", f' fill="{ink}"')


def picture(title: str, panels: Sequence[Panel]) -> str:
    bold = ' font-weight="bold"'
    parts, y = [text(12, 6, title, "start", bold)], 6 + HEIGHT
    for panel in panels:
        y += 10
        parts.append(text(LEFT - 10, y, panel.title, "end", bold))
        parts += (
            text(LEFT + WIDTH * (i + 0.5), y, c, "middle") for i, c in enumerate(panel.columns)
        )
        for name, ratios in panel.rows.items():
            y += HEIGHT
            parts.append(text(LEFT - 10, y, name, "end"))
            parts += (cell(i, y, ratio, f"{ratio:.2f}×") for i, ratio in enumerate(ratios))
        y += HEIGHT
    y += 16
    parts.append(text(LEFT - 10, y, "colours", "end"))
    legend = {0: "a loss", 1: "≥ 1×", 1.5: "≥ 1.5×", 2: "≥ 2×", 3: "≥ 3×"}
    parts += (cell(i, y, ratio, words) for i, (ratio, words) in enumerate(legend.items()))
    width = LEFT + WIDTH * max(len(panel.columns) for panel in panels) + 12
    opening = (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{y + HEIGHT + 12}" '
        'font-family="sans-serif" font-size="13"><rect width="100%" height="100%" fill="#fff"/>'
    )
    return "\n".join([opening, *parts, "</svg>\n"])
