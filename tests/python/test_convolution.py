import pickle
import tracemalloc
from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pandas as pd
import pytest
from scipy import signal

import fftcore
from support import naive_convolution, random_shapes

MODES = ["full", "same", "valid"]
TYPES = [*"?bBhHiIlLqQ", *"efdgFDG"]


def random_array(rng, shape, code):
    values = rng.integers(0 if code in "?BHILQ" else -9, 10, shape)
    if code in "FDG":
        values = values + 1j * rng.integers(-9, 10, shape)
    return values.astype(code)


def disguised(rng, array):
    """The same values, laid out in some other way."""
    way = rng.integers(7)
    if way == 0:
        return array.astype(array.dtype.newbyteorder())
    if way == 1:
        return np.flip(np.flip(array).copy())
    if way == 2:
        return np.repeat(array, 2, axis=-1)[..., ::2]
    if way == 3:
        return np.asfortranarray(array)
    if way == 4:
        return np.frombuffer(b"\0" + array.tobytes(), array.dtype, offset=1).reshape(array.shape)
    if way == 5:
        padded = np.zeros(array.shape, [("value", array.dtype), ("gap", "V8")])
        padded["value"] = array
        return padded["value"]
    return np.frombuffer(array.tobytes(), array.dtype).reshape(array.shape)


@pytest.mark.parametrize("mode", MODES)
@pytest.mark.parametrize("name", ["convolve", "correlate"])
def test_agrees_with_scipy_on_any_shape_type_and_layout(rng, name, mode):
    for _ in range(300):
        codes = rng.choice(TYPES, 2)
        a, b = map(random_array, [rng] * 2, random_shapes(rng, mode), codes)
        method = rng.choice(["auto", "direct", "fft"])
        ours = getattr(fftcore, name)(disguised(rng, a), disguised(rng, b), mode, str(method))
        theirs = getattr(signal, name)(a.astype(complex), b.astype(complex), mode, "fft")
        is_exact = a.dtype.kind in "biu" and b.dtype.kind in "biu"
        assert ours.dtype == (np.int64 if is_exact else np.result_type(a, b))
        assert ours.shape == theirs.shape
        tolerance = 1e-9 if is_exact else max(4 * np.finfo(ours.dtype).eps, 1e-12)
        assert np.abs(ours - theirs).max() <= tolerance * np.abs(a).sum(dtype=float) * 13 + 1e-9


@pytest.mark.parametrize("mode", MODES)
def test_long_signals_agree_with_scipy(rng, mode):
    for n, m in [(3_000_000, 70), (5000, 4001), (31, 20_000)]:
        a, b = rng.standard_normal(n), rng.standard_normal(m)
        ours = fftcore.convolve(a, b, mode, threads=2)
        np.testing.assert_allclose(ours, signal.oaconvolve(a, b, mode), atol=1e-9)


@pytest.mark.parametrize("mode", MODES)
def test_objects_are_exact(rng, mode):
    for _ in range(40):
        shapes = random_shapes(rng, mode)
        a, b = (rng.integers(-(2**62), 2**62, shape).astype(object) ** 3 for shape in shapes)
        if rng.integers(2):
            b = b * Fraction(1) / rng.integers(1, 30, b.shape).astype(object)
        ours = fftcore.convolve(a, b.tolist(), mode)
        assert ours.dtype == object
        assert ours.tolist() == naive_convolution(a, b, mode).tolist()


@pytest.mark.parametrize(
    "modulus", [1, 7, 998244353, 2**32 - 1, 2**32, 2**63 - 1, 2**63, 2**64 - 59, 2**64, 10**30]
)
def test_any_modulus_on_the_extremes_of_any_type(rng, modulus):
    for _ in range(40):
        mode = rng.choice(MODES)
        limits = map(np.iinfo, rng.choice([*"bBiIlL"], 2))
        a, b = (
            rng.integers(rng.choice([0, limit.min]), limit.max, shape, limit.dtype, endpoint=True)
            for limit, shape in zip(limits, random_shapes(rng, mode), strict=True)
        )
        expected = (naive_convolution(a, b, mode) % modulus).tolist()
        ours = fftcore.convolve(disguised(rng, a), disguised(rng, b), mode, modulus=modulus)
        assert ours.tolist() == expected
        assert ours.dtype == ("i8" if modulus <= 2**63 else "u8" if modulus <= 2**64 else "O")
        assert fftcore.Convolver(b, modulus)(a, mode).tolist() == expected


@pytest.mark.parametrize("least, most", [(0, 2**32), (0, 2**33), (-1, 9), (-(2**63), 2**63)])
def test_lines_of_int64_modulo_a_word(rng, least, most):
    for n, m in [(1, 1), (1, 1025), (1024, 2), *rng.integers(1, 1500, (3, 2))]:
        a, b = rng.integers(least, most, n), rng.integers(least, most, m)
        for other, modulus in ((b, 998244353), (a, 2**32 - 1)):
            expected = fftcore.convolve(a.astype(object), other) % modulus
            assert fftcore.convolve(a, other, modulus=modulus).tolist() == expected.tolist()


def test_integers_fit_or_raise():
    assert fftcore.convolve([2**62, -(2**62)], [1, 1]).tolist() == [2**62, 0, -(2**62)]
    assert fftcore.convolve(np.array([2**63], "u8"), [-1]).tolist() == [-(2**63)]
    assert fftcore.convolve([2**62, 1], [2, 1], "valid").tolist() == [2**62 + 2]
    for a in ([2**62], np.array([2**62]), np.array([2**63], "u8"), np.full((2, 2), 2**62)):
        two = np.full((1,) * np.ndim(a), 2)
        with pytest.raises(OverflowError, match=r"astype\(object\)"):
            fftcore.convolve(a, two)
        with pytest.raises(OverflowError, match=r"astype\(object\)"):
            fftcore.Convolver(two)(a)


def test_lists_series_and_scalars():
    assert fftcore.convolve([2**63 + 1, -1], [1]).tolist() == [2**63 + 1, -1]
    assert fftcore.convolve([2**63 + 1], [2]).tolist() == [2**64 + 2]
    assert fftcore.convolve([np.uint64(2**60 + 1), -1], [1]).tolist() == [2**60 + 1, -1]
    assert fftcore.convolve([2**64, 0.5], [2]).dtype == np.float64
    assert fftcore.convolve([Decimal("0.1")], [3]).tolist() == [Fraction(3, 10)]
    assert fftcore.convolve([Fraction(1, 2)], [3], modulus=7).tolist() == [5]
    assert fftcore.convolve(pd.Series([1, 2], index=[5, 3]), range(1, 3)).tolist() == [1, 4, 4]
    assert fftcore.convolve(pd.Series([2**60 + 1], dtype="Int64"), (1,)).tolist() == [2**60 + 1]
    assert fftcore.convolve(np.broadcast_to(1.0, 3), [1, 1]).tolist() == [1, 2, 2, 1]
    assert fftcore.convolve(3, 4) == 12
    assert fftcore.correlate(2, 1j) == -2j
    for empty in ([], np.empty(0), np.empty(0, object)):
        assert fftcore.convolve(empty, [1, 2]).shape == (0,)


def test_a_nan_stays_near_its_place():
    values = np.ones(10_000)
    values[5000] = np.nan
    assert np.isnan(fftcore.convolve(values, np.ones(1000))).sum() == 1000


def test_long_doubles_are_not_rounded_in_silence():
    with pytest.warns(UserWarning, match="long doubles") as caught:
        fftcore.convolve(np.ones(1, "g") / 3, [1])
    assert caught[0].filename == __file__


@pytest.mark.parametrize(
    "error, cause, arguments, options",
    [
        (ValueError, "mode must be", ([1], [1], "middle"), {}),
        (ValueError, "mode must be", ([2**70], [1], None), {}),
        (ValueError, "method must be", ([1], [1], "full", "quick"), {}),
        (ValueError, "dimensions", ([1], [[1]]), {}),
        (ValueError, "axes", (np.ones(1), np.ones((1, 1))), {}),
        (ValueError, "every axis", ([[1, 2]], [[1], [2]], "valid"), {}),
        (ValueError, "modulus", ([1], [1]), {"modulus": 0}),
        (ValueError, "inverse", ([Fraction(1, 2)], [1]), {"modulus": 4}),
        (ValueError, "threads", ([1], [1]), {"threads": 0}),
        (ValueError, "masked", (np.ma.array([1, 2], mask=[0, 1]), [1]), {}),
        (TypeError, "floats", ([0.5], [1]), {"modulus": 7}),
        (TypeError, "modulus", ([1], [1]), {"modulus": 7.0}),
        (TypeError, "numbers", (["1"], [1]), {}),
        (TypeError, "NoneType", (None, [1]), {}),
        (MemoryError, "256. TiB", (np.broadcast_to(1.0, 2**45), np.ones(2)), {}),
    ],
)
def test_bad_input_names_its_cause(error, cause, arguments, options):
    with pytest.raises(error, match=cause):
        fftcore.convolve(*arguments, **options)


@pytest.mark.parametrize("code", "lfdFD")
def test_contiguous_input_is_not_copied(code):
    a, b = np.ones(10**6, code), np.ones(10**6 - 9, code)
    tracemalloc.start()
    assert fftcore.convolve(a, b, "valid").size == 10
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < a.nbytes / 100


def test_a_convolver_serves_threads_and_types_and_pickles(rng):
    kernel = rng.integers(-99, 99, 300)
    convolver = pickle.loads(pickle.dumps(fftcore.Convolver(kernel)))
    signals = [random_array(rng, rng.integers(1, 3000), code) for code in "bldDlq" * 4]
    with ThreadPoolExecutor(4) as pool:
        results = list(pool.map(convolver, signals))
    for values, result in zip(signals, results, strict=True):
        np.testing.assert_allclose(result, np.convolve(values, kernel), atol=1e-7)
    copied = fftcore.Convolver(kernel)
    expected, kernel[:] = kernel.tolist(), 0
    assert copied([1]).tolist() == expected


@pytest.mark.parametrize("name", ["fft", "ifft"])
def test_transforms_agree_with_numpy(rng, name):
    for _ in range(100):
        x = disguised(
            rng, random_array(rng, random_shapes(rng, "full", 300)[0], rng.choice([*"ifdD"]))
        )
        n = rng.choice([None, int(rng.integers(1, 99))])
        options = n, int(rng.integers(-x.ndim, x.ndim)), rng.choice([None, "ortho", "forward"])
        ours, theirs = getattr(fftcore, name)(x, *options), getattr(np.fft, name)(x, *options)
        assert ours.dtype == theirs.dtype
        np.testing.assert_allclose(ours, theirs, atol=1e-3 if ours.dtype == "F" else 1e-9)
    with pytest.raises(ValueError, match="length"):
        getattr(fftcore, name)([])


def test_integers_of_any_size_and_sign(rng):
    sizes = [0, 1, 8, 187, 188, 1600, 1601, 40_000]
    values = [int.from_bytes(rng.bytes(size), "little", signed=True) for size in sizes]
    values += [-(2**64_000), 2**64_000 - 1]
    for x in values:
        assert [fftcore.multiply(x, y) for y in values] == [x * y for y in values]
    assert fftcore.multiply(np.int64(2**62), 4) == 2**64
    with pytest.raises(TypeError, match="integer"):
        fftcore.multiply(1.5, 2)


def test_a_missing_value_is_refused_at_any_depth():
    masked, gapped = np.ma.array([1, 2], mask=[0, 1]), pd.Series([2**60 + 1, None], dtype="Int64")
    lines = [[1, np.ma.masked], gapped, gapped.array, pd.Series([1, None], dtype="category")]
    for values in (*lines, [masked, masked], ([masked],), [gapped], gapped.to_frame()):
        with pytest.raises(ValueError, match="masked|missing value"):
            fftcore.convolve(values, [1])
    assert fftcore.convolve(gapped.fillna(0), [1]).tolist() == [2**60 + 1, 0]
    assert np.isnan(fftcore.convolve(pd.Series([1.0, None]), [1])).tolist() == [False, True]


def test_columns_of_two_integer_types_are_not_rounded():
    frame = pd.DataFrame({"a": np.array([2**63 + 1], np.uint64), "b": [-1]})
    assert fftcore.convolve(frame, [[1]]).tolist() == [[2**63 + 1, -1]]


@pytest.mark.parametrize("name", ["fftconvolve", "oaconvolve"])
def test_scipys_other_names(rng, name):
    given = {"in1": rng.random(99), "in2": rng.random(9), "mode": "same"}
    np.testing.assert_allclose(getattr(fftcore, name)(**given), getattr(signal, name)(**given))
