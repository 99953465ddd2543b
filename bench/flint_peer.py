"""The FLINT that the python-flint wheel carries."""

import ctypes
from functools import cache
from pathlib import Path

import flint


@cache
def library_path() -> Path:
    maps = Path("/proc/self/maps").read_text().splitlines()
    return next(Path(line.split(maxsplit=5)[-1]) for line in maps if "/libflint" in line)


@cache
def name() -> str:
    """Says when the build lacks FLINT's vector transform, which is most of its speed."""
    vectorised = hasattr(ctypes.CDLL(str(library_path())), "sd_fft_ctx_init_prime")
    return f"FLINT {flint.__FLINT_VERSION__}{'' if vectorised else ' (no fft_small)'}"
