"""Draws docs/performance/headline.svg from the table of ratios in README.md."""

import math
import re
from html import escape
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
LEFT, DECADE, TOP, PITCH, DECADES = 470, 120, 16, 26, 3


def text(x: float, y: float, words: str, anchor: str) -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}" text-anchor="{anchor}">{escape(words)}</text>'


def chart(rows: list[tuple[str, str, str]]) -> str:
    bottom, right = TOP + PITCH * len(rows), LEFT + DECADES * DECADE
    parts = ['<rect width="100%" height="100%" fill="white"/>']
    for decade in range(DECADES + 1):
        x = LEFT + decade * DECADE
        parts.append(f'<path d="M{x} {TOP - 4}V{bottom}" stroke="#ccc"/>')
        parts.append(text(x, bottom + 16, f"{10**decade:,}×", "middle"))
    for index, (work, peer, ratio) in enumerate(rows):
        y, width = TOP + PITCH * index, DECADE * math.log10(float(ratio))
        parts.append(f'<rect x="{LEFT}" y="{y}" width="{width:.0f}" height="18" fill="#2a6fb0"/>')
        parts.append(text(LEFT - 8, y + 14, f"{work} ({peer})", "end"))
        parts.append(text(LEFT + width + 6, y + 14, f"{ratio}×", "start"))
    parts.append(text((LEFT + right) / 2, bottom + 38, "speed over the peer's, one core", "middle"))
    size = f'width="{right + 36}" height="{bottom + 50}"'
    opening = f'<svg xmlns="http://www.w3.org/2000/svg" {size} font-family="sans-serif" '
    return "\n".join([opening + 'font-size="13">', *parts, "</svg>\n"])


if __name__ == "__main__":
    readme = (ROOT / "README.md").read_text(encoding="utf-8")
    ratios = re.findall(r"^\| (.+) \| (.+) \| ([\d.]+)× \|$", readme, re.MULTILINE)
    (ROOT / "docs/performance/headline.svg").write_text(chart(ratios), encoding="utf-8")
