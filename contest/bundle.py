#!/usr/bin/env python3
"""Makes one file of a solution, its own headers, and as much of the library as it uses."""

import argparse
import sys
from pathlib import Path

from bundler.solution import bundled

USUAL_LIMIT = 65535


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("solution", type=Path)
    parser.add_argument("-o", "--output", type=Path, help="a file to write, for standard output")
    arguments = parser.parse_args()
    output = arguments.output
    try:
        if output and output.exists() and output.samefile(arguments.solution):
            parser.error("the output would replace the solution")
        text = bundled(arguments.solution).encode(errors="surrogateescape")
        if output:
            output.write_bytes(text)
        else:
            sys.stdout.buffer.write(text)
    except OSError as error:
        parser.exit(2, f"{parser.prog}: {error.filename or 'the output'}: {error.strerror}\n")
    if len(text) > USUAL_LIMIT:
        print(f"{parser.prog}: warning: {len(text)} bytes; many judges take 64 KB", file=sys.stderr)


if __name__ == "__main__":
    main()
