"""Release 0.1.0, built from its commit the first time that a suite races it."""

import subprocess
from functools import cache
from pathlib import Path

from harness import BUILD, Module

COMMIT = "99247f2"
NAME = "release 0.1.0"
ROOT = Path(__file__).resolve().parent.parent
TREE = BUILD / "release-0.1.0"


def quietly(*command: str | Path, stdin: bytes = b"") -> bytes:
    done = subprocess.run(command, input=stdin, capture_output=True, check=False)
    if done.returncode != 0:
        said = (done.stdout + done.stderr).decode(errors="replace")
        raise SystemExit(f"bench: cannot build {NAME} from commit {COMMIT}:\n{said}")
    return done.stdout


@cache
def built(target: str) -> Path:
    if not (TREE / "build/build.ninja").exists():
        TREE.mkdir(exist_ok=True)
        quietly("tar", "-xC", TREE, stdin=quietly("git", "-C", ROOT, "archive", COMMIT))
        quietly("cmake", "-S", TREE, "--preset", "release", "-DFFTCORE_BUILD_TESTS=OFF")
    quietly("cmake", "--build", TREE / "build", "--target", target)
    return TREE / "build"


def program(name: str) -> str:
    return str(built(name) / "bin" / name)


@cache
def module(name: str, simd: str | None = None) -> Module:
    """Today's modules/NAME.cpp on the release's library."""
    library, path = built("fftcore") / "fftcore/libfftcore.a", BUILD / f"bench/{name}.old.{simd}.so"
    includes = (f"-I{ROOT}/bench", f"-I{TREE}/fftcore/include")
    flags = ("-std=c++20", "-O3", "-shared", "-fPIC", "-fopenmp", "-Wl,--exclude-libs,ALL")
    source = ROOT / f"bench/modules/{name}.cpp"
    quietly("c++", *flags, *includes, source, library, "-lgmpxx", "-lgmp", "-o", path)
    return Module(path, simd)
