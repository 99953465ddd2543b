"""The FLINT that we race: the build that FLINT_LIBRARY names, or else python-flint's own."""

import ctypes
import importlib
import os
from functools import cache
from pathlib import Path

from harness import Row, show_seconds, speedup

ADVICE = """\
This FLINT lacks fft_small, its vector transform, so no ratio to it is printed. For a fair one,
take the source of FLINT 3.6 (`apt-get source flint` in Debian unstable), build it with
`./bootstrap.sh && ./configure --enable-avx2 && make`, and set FLINT_LIBRARY to its libflint.so.
With AVX-512, put that build in FLINT_LIBRARY_AVX2, and an --enable-avx512 one in FLINT_LIBRARY."""


@cache
def library_path() -> Path:
    """Call it before importing flint, so that a named build supplies the wheel's symbols."""
    if named := os.environ.get("FLINT_LIBRARY"):
        ctypes.CDLL(named, ctypes.RTLD_GLOBAL)
        ours, wheels = version_of(Path(named)), importlib.import_module("flint").__FLINT_VERSION__
        if ours != wheels:
            raise SystemExit(f"bench: FLINT_LIBRARY is FLINT {ours}; the wheel needs {wheels}")
        return Path(named)
    importlib.import_module("flint")
    maps = Path("/proc/self/maps").read_text().splitlines()
    return next(Path(line.split(maxsplit=5)[-1]) for line in maps if "/libflint" in line)


def capped_path(simd: str | None) -> Path:
    """The build for a race in which we are capped. Without one of its own, FLINT is not capped."""
    named = os.environ.get("FLINT_LIBRARY_AVX2") if simd else None
    return Path(named) if named else library_path()


def version_of(library: Path) -> str:
    first = ctypes.c_char.in_dll(ctypes.CDLL(str(library)), "flint_version")
    return ctypes.string_at(ctypes.addressof(first)).decode()


@cache
def is_fair(simd: str | None = None) -> bool:
    return hasattr(ctypes.CDLL(str(capped_path(simd))), "sd_fft_ctx_init_prime")


def name(simd: str | None = None) -> str:
    uncapped = ", not capped" if simd and capped_path(simd) == library_path() else ""
    return f"FLINT {version_of(capped_path(simd))}{uncapped}"


def beside(
    work: str, ours: float, theirs: float, at_least: float | None, simd: str | None = None
) -> Row:
    """Our speed over FLINT's, for work that its vector transform takes part in."""
    if is_fair(simd):
        return speedup(work, ours, name(simd), theirs, at_least)
    return Row(work, show_seconds(ours), f"{name(simd)} without fft_small", "no ratio")
