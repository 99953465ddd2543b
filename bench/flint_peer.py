"""The FLINT under python-flint: the wheel's, or the build that FLINT_LIBRARY names."""

import ctypes
import importlib
import os
from functools import cache
from pathlib import Path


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


def version_of(library: Path) -> str:
    first = ctypes.c_char.in_dll(ctypes.CDLL(str(library)), "flint_version")
    return ctypes.string_at(ctypes.addressof(first)).decode()


@cache
def name() -> str:
    """Says when the build lacks FLINT's vector transform, which is most of its speed."""
    vectorised = hasattr(ctypes.CDLL(str(library_path())), "sd_fft_ctx_init_prime")
    return f"FLINT {version_of(library_path())}{'' if vectorised else ' (no fft_small)'}"
