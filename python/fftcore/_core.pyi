"""The compiled module: see python/binding."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

_Integers = NDArray[np.int64] | list[int]
_Fractions = tuple[_Integers, _Integers]
"""Numerators and denominators. Integers have no denominators."""

version: str

def convolve_alike(
    a: object, b: object, mode: str, method: str, modulus: int, threads: int, /
) -> NDArray[Any] | None:
    """None unless both are native arrays of one type that the library has. 0 is no modulus.

    A modulus takes uint32 or uint64; or below 2^32, for the full product of two lines, int64.
    """

def transform_rows(
    values: NDArray[np.complex128], length: int, is_inverse: bool, threads: int, /
) -> None: ...
def distances(
    text: NDArray[np.uint32], pattern: NDArray[np.uint32], threads: int, /
) -> NDArray[np.uint32]: ...
def multiply(x: int, y: int, threads: int, /) -> int: ...
def call_exactly(
    name: str,
    lists: list[_Fractions],
    numbers: _Fractions,
    modulus: int | None,
    threads: int,
    timeout: float,
    /,
) -> list[_Fractions]: ...
def run_command(words: list[str], files: dict[str, bytes], /) -> tuple[str, list[str]]:
    """What it prints, and its warnings."""

def options_of(words: list[str], /) -> dict[str, int]:
    """The spellings of a command's options, and how many values each takes."""

class Prepared:
    def __init__(self, kernel: NDArray[Any], modulus: int, /) -> None: ...
    def convolve(self, signal: object, mode: str, threads: int, /) -> NDArray[Any] | None:
        """None unless the signal is contiguous, of one dimension and of the kernel's type."""

class Search:
    def __init__(self, order: object, /) -> None: ...
    def take(
        self, has_binary_matches: bool, /
    ) -> tuple[tuple[NDArray[np.int64], list[list[Any]]] | None, bytes, list[str], list[int], bool]:
        """Hits, printed text, warnings, the texts that want bytes, and whether it has ended."""

    def feed(self, index: int, data: bytes, /) -> None: ...
    def close(self) -> None: ...
    def report(self) -> tuple[NDArray[np.uint32], bytes, str, bool, int, int, str, int]: ...
