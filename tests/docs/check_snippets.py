"""Compiles the `cpp` blocks of one manual page.

A block with a `main` is compiled as it stands. Any other is the body of a function: it gets the
usual standard headers and, unless it includes some of ours, all of the library's.
"""

import re
import subprocess
import sys
from pathlib import Path

STANDARD_HEADERS = ["array", "complex", "cstdint", "iostream", "span", "string", "thread", "vector"]
INCLUDE = re.compile(r"^#include.*$", re.MULTILINE)


def translation_unit(block, place, library_headers):
    if re.search(r"\bint main\(", block):
        return place + block
    includes = INCLUDE.findall(block)
    names = STANDARD_HEADERS + ([] if any("fftcore" in i for i in includes) else library_headers)
    head = "\n".join([f"#include <{name}>" for name in names] + includes)
    return f"{head}\nvoid snippet() {{\n{place}{INCLUDE.sub('', block)}}}\n"


def main(root, page, compiler):
    include = root / "fftcore" / "include"
    headers = sorted(str(path.relative_to(include)) for path in include.glob("fftcore/*.hpp"))
    command = [*compiler, "-std=c++20", "-fsyntax-only", f"-I{include}", f"-I{root / 'contest'}"]
    text = (root / page).read_text(encoding="utf-8")
    statuses = []
    for block in re.finditer(r"^```cpp\n(.*?)^```", text, re.MULTILINE | re.DOTALL):
        line = text.count("\n", 0, block.start(1)) + 1
        unit = translation_unit(block[1], f'#line {line} "{root / page}"\n', headers)
        done = subprocess.run([*command, "-xc++", "-"], input=unit, encoding="utf-8", check=False)
        statuses.append(done.returncode)
    return 1 if any(statuses) or not statuses else 0


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]), sys.argv[2], sys.argv[3:]))
