"""Fast exact convolution, and what follows from it: products, searches and series.

>>> import fftcore
>>> fftcore.convolve([1, 2, 3], [4, 5])
array([ 4, 13, 22, 15])
>>> fftcore.search("needle", "a neadle in hay", k=1).match.tolist()
['neadle']

`fftcore.poly`, `fftcore.sums` and `fftcore.numtheory` hold the rest of the library, and
`fftcore.dask` takes searches and convolutions past one machine.
"""

import importlib
from types import ModuleType
from typing import TYPE_CHECKING

from . import _core
from ._convolution import Convolver, convolve, correlate, fftconvolve, multiply, oaconvolve
from ._exercises import Explanation, Verdict, check, explain
from ._fourier import fft, ifft
from ._hits import Hits
from ._search import hamming, search, search_files

if TYPE_CHECKING:
    from . import dask as dask
    from . import numtheory as numtheory
    from . import poly as poly
    from . import sums as sums

__version__: str = _core.version
__all__ = [
    "Convolver",
    "Explanation",
    "Hits",
    "Verdict",
    "check",
    "convolve",
    "correlate",
    "explain",
    "fft",
    "fftconvolve",
    "hamming",
    "ifft",
    "multiply",
    "oaconvolve",
    "search",
    "search_files",
]

# So that a pickle names what will stay.
for _class in (Convolver, Explanation, Hits, Verdict):
    _class.__module__ = __name__

if not TYPE_CHECKING:

    def __getattr__(name: str) -> ModuleType:
        if name in ("dask", "numtheory", "poly", "sums"):
            return importlib.import_module(f"{__name__}.{name}")
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")

    def __dir__() -> list[str]:
        return sorted([*__all__, "__version__", "numtheory", "poly", "sums"])
