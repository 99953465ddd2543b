import io
import subprocess
from pathlib import Path

import numpy as np
import pandas as pd

ROOT = Path(__file__).resolve().parents[2]
DATA = ROOT / "data"


def program(*words, stdin=""):
    done = subprocess.run([*map(str, words)], input=stdin.encode(), capture_output=True)
    assert done.returncode in (0, 1), done.stderr
    return done.stdout.decode()


def program_table(*words):
    return pd.read_csv(io.StringIO(program("hamming", *words)), sep="\t", keep_default_na=False)


def same_table(left, right):
    left, right = pd.DataFrame(left), pd.DataFrame(right)
    assert list(left.columns) == list(right.columns)
    assert left.to_numpy().tolist() == right.to_numpy().tolist()


def random_text(rng, size, letters="ACGT"):
    return "".join(np.array(list(letters))[rng.integers(0, len(letters), size)])


def naive_convolution(a, b, mode="full"):
    """On Python's own numbers."""
    a, b = np.asarray(a).astype(object), np.asarray(b).astype(object)
    sizes = list(zip(a.shape, b.shape, strict=True))
    full = np.zeros([n + m - 1 for n, m in sizes], object)
    for at in np.ndindex(b.shape):
        full[tuple(slice(i, i + n) for i, n in zip(at, a.shape, strict=True))] += a * b[at]
    if mode == "same":
        return full[tuple(slice((m - 1) // 2, (m - 1) // 2 + n) for n, m in sizes)]
    if mode == "valid":
        return full[tuple(slice(min(n, m) - 1, max(n, m)) for n, m in sizes)]
    return full


def random_shapes(rng, mode, most=40):
    rank = int(rng.integers(1, 5))
    a, b = rng.integers(1, max(4, most // rank**2), (2, rank))
    if mode == "valid":
        a, b = rng.permutation([np.maximum(a, b), np.minimum(a, b)])
    return tuple(map(int, a)), tuple(map(int, b))
