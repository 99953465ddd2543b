"""Writes fftcore.hpp: frame.hpp.in around the library's own NTT kernels.

With --check it writes nothing, and fails if the committed file is stale or too large.
"""

import re
import sys
from pathlib import Path

HERE = Path(__file__).resolve().parent
KERNELS = HERE.parent / "fftcore/src/transform/ntt"
MOST_BYTES = 32768


def namespace_body(name: str) -> str:
    source = (KERNELS / name).read_text(encoding="ascii")
    found = re.search(r"^namespace [\w:]+ \{\n\n(.*)\n\n\}  // namespace", source, re.S | re.M)
    if found is None:
        raise SystemExit(f"{name} has no namespace")
    return found[1]


def without_comments(source: str) -> str:
    return re.sub(r" *//.*", "", re.sub(r"^ *//.*\n", "", source, flags=re.M))


def as_macro_body(source: str) -> str:
    """A function attribute cannot depend on a template argument, so each copy needs a macro.

    Judges limit a solution's size, so the spaces that no token needs are dropped.
    """
    source = source.replace("HWY_NOINLINE", "KERNEL").replace("HWY_INLINE", "INLINE")
    source = re.sub(r"HWY_UNROLL\((\d+)\)", r'_Pragma("GCC unroll \1")', source)
    source = re.sub(r" ([=*+?:]|[=+!]=) | ?([,;{]) ?", r"\1\2", without_comments(source))
    return " \\\n".join(line.strip() for line in source.splitlines() if line)


def header() -> str:
    names = ("arithmetic", "narrow", "butterfly", "walk")
    kernels = (namespace_body(f"{name}-inl.hpp") for name in names)
    frame = (HERE / "frame.hpp.in").read_text(encoding="ascii")
    frame = frame.replace("@types@", without_comments(namespace_body("types.hpp")))
    return frame.replace("@kernels@", as_macro_body("\n\n".join(kernels)))


def main(arguments: list[str]) -> None:
    text, path = header(), HERE / "fftcore.hpp"
    if len(text) > MOST_BYTES:
        raise SystemExit(f"{path.name} would have {len(text)} bytes; the limit is {MOST_BYTES}")
    if not arguments:
        path.write_text(text, encoding="ascii")
    elif arguments != ["--check"]:
        raise SystemExit(__doc__)
    elif path.read_text(encoding="ascii") != text:
        raise SystemExit(f"{path.name} is stale: run python3 contest/generate.py")


if __name__ == "__main__":
    main(sys.argv[1:])
