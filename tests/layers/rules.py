"""Checks that includes point one way, only a door touches the process, and types differ in name."""

import argparse
import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

LAYERS = ["fftcore", "formats", "search", "exercises", "apps"]
# The library's lowest folders. Its topics stand above them all.
FLOORS = ["platform", "transform", "convolution"]
PROCESS = re.compile(
    r"(open|read|write|writev|pread|pwrite|fopen|stat|mkstemp|isatty|ioctl|getenv|mallopt|signal"
    r"|exit|_exit|stdin|stdout|stderr|printf|puts|_ZSt3cin|_ZSt4cout|_ZSt4cerr)(64)?"
)
TYPE = re.compile(r"(?:class|struct|enum class|enum) (\w+)(?: : .*)? \{")


def upward_paths(root: Path, reaches: list[str]) -> Iterator[str]:
    """Each reach is `target=its folder=an include path=...`."""
    for reach in reaches:
        target, home, *paths = reach.split("=")
        own = LAYERS.index(Path(home).relative_to(root).parts[0])
        if not paths:
            yield f"{target} has no include path"
        for path in map(Path, paths):
            for layer in LAYERS[own + 1 :]:
                if (root / layer).is_relative_to(path) or path.is_relative_to(root / layer):
                    yield f"{target} can include {layer}/ through {path}"


def floor_of(folder: str) -> int:
    return FLOORS.index(folder) if folder in FLOORS else len(FLOORS)


def upward_includes(root: Path) -> Iterator[str]:
    """What include paths cannot prevent: a relative path, and the order within the library."""
    library = root / "fftcore/src"
    for file in (file for layer in LAYERS for file in (root / layer).rglob("*.[ch]pp")):
        for header in re.findall(r'^#include "(.*)"', file.read_text(), re.MULTILINE):
            rises = ".." in header
            if file.is_relative_to(library) and (library / header).exists():
                own = file.relative_to(library).parts[0]
                rises |= floor_of(header.split("/")[0]) > floor_of(own)
            if rises:
                yield f"{file} includes {header}"


def types_in(file: Path) -> Iterator[str]:
    """The full names of those that it defines for other files to see, as clang-format puts them."""
    scopes: list[str] = []
    for line in file.read_text().splitlines():
        if opened := re.fullmatch(r"namespace ?([\w:]*) \{", line):
            scopes.append(opened[1])
        elif line.startswith("}  // namespace"):
            scopes.pop()
        elif (defined := TYPE.match(line)) and all(scopes):
            yield "::".join([*scopes, defined[1]])


def namesakes(root: Path) -> Iterator[str]:
    """The linker would merge their inline members, without a word."""
    homes: dict[str, Path] = {}
    for file in (file for layer in LAYERS for file in (root / layer).rglob("*.[ch]pp")):
        for name in types_in(file):
            if homes.setdefault(name, file) != file:
                yield f"{homes[name]} and {file} both define {name}"


def uses_of_the_process(nm: str, archives: list[str]) -> Iterator[str]:
    for archive in archives:
        names = subprocess.check_output([nm, "--undefined-only", archive], text=True).split()
        yield from (f"{archive} uses {name}" for name in names if PROCESS.fullmatch(name))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("root", type=Path)
    parser.add_argument("--nm", required=True)
    parser.add_argument("--archives", nargs="+", required=True)
    parser.add_argument("--reaches", nargs="+", required=True)
    given = parser.parse_args()
    faults = [
        *upward_paths(given.root, given.reaches),
        *upward_includes(given.root),
        *namesakes(given.root),
        *uses_of_the_process(given.nm, given.archives),
    ]
    sys.exit("\n".join(faults) or None)


if __name__ == "__main__":
    main()
