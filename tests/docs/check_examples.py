"""Runs the `console` blocks of one manual page and compares what they print.

The commands of a page share a scratch folder that holds a copy of data/. Standard error counts as
output, and tabs are compared as they are.
"""

import difflib
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path


def examples(page):
    for block in re.findall(r"^```console\n(.*?)^```", page, re.MULTILINE | re.DOTALL):
        for example in re.split(r"^\$ ", block, flags=re.MULTILINE)[1:]:
            command, _, expected = example.partition("\n")
            yield command, expected


def output_of(command, folder):
    return subprocess.run(
        ["bash", "-c", command.removeprefix("./run ")],
        cwd=folder,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        check=False,
    ).stdout


def main(root, page):
    cases = list(examples((root / page).read_text(encoding="utf-8")))
    failures = 0
    with tempfile.TemporaryDirectory() as folder:
        shutil.copytree(root / "data", Path(folder) / "data")
        for command, expected in cases:
            actual = output_of(command, folder)
            if actual != expected:
                failures += 1
                print(f"$ {command}")
                lines = expected.splitlines(keepends=True), actual.splitlines(keepends=True)
                sys.stdout.writelines(difflib.unified_diff(*lines, page, "actual"))
    return 1 if failures or not cases else 0


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]), sys.argv[2]))
