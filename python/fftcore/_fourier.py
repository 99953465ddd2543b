"""The discrete Fourier transform, in the manner of numpy.fft."""

from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from . import _core
from ._values import Array, as_numbers, positive, thread_count

Norm = Literal["backward", "ortho", "forward"] | None


def fft(
    x: ArrayLike, n: int | None = None, axis: int = -1, norm: Norm = None, *, threads: int = 1
) -> Array:
    """X[k] = Σ x[j]·e^(−2πi·jk/n) along an axis, as numpy.fft.fft. O(n log n) for any length.

    `n` cuts the axis, or pads it with zeros. Single precision gives complex64, and all else
    complex128.

    >>> fft([1, 2, 0, 0]).round(9) + 0
    array([ 3.+0.j,  1.-2.j, -1.+0.j,  1.+2.j])
    """
    return _transform(x, n, axis, norm, False, threads)


def ifft(
    x: ArrayLike, n: int | None = None, axis: int = -1, norm: Norm = None, *, threads: int = 1
) -> Array:
    """Undoes fft(), as numpy.fft.ifft.

    >>> ifft(fft([1, 2, 3])).real.round(9)
    array([1., 2., 3.])
    """
    return _transform(x, n, axis, norm, True, threads)


def _transform(
    x: ArrayLike, n: int | None, axis: int, norm: Norm, is_inverse: bool, threads: int
) -> Array:
    powers = {None: 0, "backward": 0, "ortho": 0.5, "forward": 1}
    if norm not in powers:
        raise ValueError(f"norm must be 'backward', 'ortho' or 'forward', not {norm!r}")
    values = as_numbers(x).swapaxes(axis, -1)
    length = positive(values.shape[-1] if n is None else n, "the length of a transform")
    if length == values.shape[-1]:
        rows = values.astype(np.complex128, order="C")
    else:
        rows = np.zeros((*values.shape[:-1], length), np.complex128)
        rows[..., : values.shape[-1]] = values[..., :length]
    _core.transform_rows(rows, length, is_inverse, thread_count(threads))
    if powers[norm]:
        rows *= length ** (powers[norm] if is_inverse else -powers[norm])
    result = rows.astype(np.complex64) if values.dtype.char in "efF" else rows
    return result.swapaxes(axis, -1)
