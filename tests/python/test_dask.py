import gzip
import os
import signal
from fractions import Fraction

import dask
import dask.array as da
import numpy as np
import pandas as pd
import pytest
from distributed import Client, LocalCluster, WorkerPlugin

import fftcore
import fftcore.dask
from support import DATA, random_shapes, random_text, same_table

PATTERNS = {"one": "ACGTTGCA", "two": "GGATCCAATT"}


@pytest.fixture(autouse=True)
def in_this_thread():
    with dask.config.set(scheduler="synchronous"):
        yield


def fasta(rng, sizes, width=60, line_end="\n"):
    lines = []
    for number, size in enumerate(sizes):
        bases = random_text(rng, size)
        lines += [f">r{number % 3} x", *(bases[i : i + width] for i in range(0, size, width))]
    return line_end.join(lines)


def fastq(rng):
    reads = [random_text(rng, 100) for _ in range(3000)]
    return "".join(f"@q{i}\n{read}\n+\n@{'+' * 99}\n" for i, read in enumerate(reads))


def in_parts(path, patterns, least_parts, **options):
    frame = fftcore.dask.search_files(patterns, path, blocksize=45_000, **options)
    assert frame.npartitions >= least_parts
    expected = fftcore.search_files(patterns, path, **options)
    assert len(expected) > 0
    computed = frame.compute().reset_index(drop=True)
    pd.testing.assert_frame_equal(computed, pd.DataFrame(expected))
    assert frame.dtypes.equals(computed.dtypes)


@pytest.mark.parametrize(
    "least_parts, options",
    [
        (9, {"k": 2, "with_file": True}),
        (9, {"edits": 1, "cigar": True}),
        (9, {"k": 3, "pam": "NGG"}),
        (5, {"k": 2, "pcr": True, "max_length": 400}),
        (3, {"k": 3, "best_per_record": True}),
        (3, {"k": 6, "anchor": "end"}),
        (3, {"k": 2, "circular": True}),
        (1, {"best": 30}),
    ],
)
def test_fasta_in_parts_gives_the_hits_of_the_whole(rng, tmp_path, least_parts, options):
    sizes = [300_000, 0, *rng.integers(1, 3000, 60), 250_000, 5]
    width, line_end = rng.choice([60, 10**6]), rng.choice(["\n", "\r\n"])
    (tmp_path / "a.fa").write_bytes(fasta(rng, sizes, width, line_end).encode())
    in_parts(tmp_path / "a.fa", PATTERNS, least_parts, **options)


def test_a_hit_at_every_place_is_found_once(tmp_path):
    (tmp_path / "a.fa").write_text(">a\n" + ("A" * 70 + "\n") * 2600)
    in_parts(tmp_path / "a.fa", "AAAAAAAAA", 3, hide_match=True)


def test_other_files_in_parts(rng, tmp_path):
    (tmp_path / "a.fq").write_text(fastq(rng))
    in_parts(tmp_path / "a.fq", PATTERNS, 9, k=2)
    words = ["to", "be", "né", "ne\u0301", "語", "\n", "\r\n"]
    (tmp_path / "a.txt").write_bytes(" ".join(rng.choice(words, 150_000)).encode())
    in_parts(tmp_path / "a.txt", "be \n to", 5, k=1)
    in_parts(tmp_path / "a.txt", "to be né to", 5, alphabet="tokens")
    in_parts(tmp_path / "a.txt", b"\xa9 to \r", 5, alphabet="bytes")
    (tmp_path / "a.gz").write_bytes(gzip.compress(fasta(rng, [500_000]).encode(), 1))
    in_parts(tmp_path / "a.gz", PATTERNS, 1, k=1)


def test_relative_paths_are_the_callers(rng, tmp_path, monkeypatch):
    (tmp_path / "sub").mkdir()
    (tmp_path / "sub/a.fa").write_text(fasta(rng, [200_000]))
    (tmp_path / "sub/a.txt").write_text("a GGATCCAATT, or so\n" * 9000)
    (tmp_path / "a.fa").write_text(">other\nACGT\n")
    for paths, alphabet in ((["a.fa"], "dna"), (["a.txt"], "text"), (".", "bytes")):
        monkeypatch.chdir(tmp_path / "sub")
        options = {"k": 1, "with_file": True, "alphabet": alphabet}
        expected = pd.DataFrame(fftcore.search_files(PATTERNS, paths, **options))
        frame = fftcore.dask.search_files(PATTERNS, paths, blocksize=45_000, **options)
        monkeypatch.chdir(tmp_path)
        assert len(expected) > 0
        pd.testing.assert_frame_equal(frame.compute().reset_index(drop=True), expected)


def test_folders_sheets_and_no_hits(rng, tmp_path):
    for name in ("b/2.fa", "b/10.fa", "a.fa", "b.fa"):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(fasta(rng, [3000, 2000]))
    in_parts([tmp_path, DATA / "lambda.fa"], DATA / "primers.fa", 5, k=8, with_file=True)
    counts = fftcore.dask.search_files(PATTERNS, tmp_path, 2).groupby("pattern").size().compute()
    expected = fftcore.search_files(PATTERNS, tmp_path, 2, count_by="pattern")
    assert counts.to_dict() == {name: hits for name, hits in expected.tolist() if hits}
    for paths in ([], tmp_path):
        none = fftcore.dask.search_files("ACGT" * 9, paths).compute()
        same_table(none, fftcore.search("x", "y"))
    with pytest.raises(ValueError, match="invert needs records"):
        fftcore.dask.search_files("ACGT", tmp_path, invert=True)
    with pytest.raises(FileNotFoundError):
        fftcore.dask.search_files("ACGT", tmp_path / "c.fa")


@pytest.mark.parametrize("mode", ["full", "same", "valid"])
def test_chunked_convolution_is_that_of_the_whole(rng, mode):
    for _ in range(40):
        a, b = (rng.integers(-99, 99, shape) for shape in random_shapes(rng, mode, 50))
        modulus = rng.choice([None, None, 17])
        kind = rng.integers(3) if modulus is None else 0
        b = b * [1, Fraction(1, 3), 0.5][kind]
        if kind == 2:
            b.flat[0] = np.inf
        chunks = tuple(int(rng.integers(1, size + 1)) for size in a.shape)
        lazy = fftcore.dask.convolve(da.from_array(a, chunks), b, mode, modulus=modulus)
        expected = fftcore.convolve(a, b, mode, modulus=modulus)
        assert (lazy.shape, lazy.dtype) == (expected.shape, expected.dtype)
        if kind == 2:
            np.testing.assert_allclose(lazy.compute(), expected, atol=1e-6)
        else:
            assert lazy.compute().tolist() == expected.tolist()


def test_only_a_term_that_is_kept_can_overflow():
    a, b = (
        np.array([0, 0, 1, 1, 1, 0, 0]) * 2**61 + np.array([3, 3, 0, 0, 0, 3, 3]) * 2**59,
        [-3, 4],
    )
    expected = fftcore.convolve(a, b, "valid")
    assert fftcore.dask.convolve(da.from_array(a, 2), b, "valid").compute().tolist() == [*expected]


class KillsOneWorker(WorkerPlugin):
    """The first worker to finish its third task dies, and its results with it."""

    def __init__(self, mark):
        self.mark, self.finished = mark, 0

    def transition(self, key, start, finish, **rest):
        self.finished += start == "executing"
        if self.finished == 3 and not self.mark.exists():
            self.mark.touch(exist_ok=False)
            os.kill(os.getpid(), signal.SIGKILL)


def test_two_worker_processes_of_which_one_is_killed(rng, tmp_path):
    path = tmp_path / "a.fa"
    path.write_text(fasta(rng, [700_000, 200_000]))
    values, kernel = rng.integers(-(10**6), 10**6, 10**5), rng.integers(-99, 99, 999)
    options = {"n_workers": 2, "threads_per_worker": 1, "dashboard_address": "127.0.0.1:0"}
    with (
        dask.config.set(scheduler=None),
        LocalCluster(host="127.0.0.1", silence_logs=60, **options) as cluster,
        Client(cluster) as client,
    ):
        workers = set(client.run(os.getpid).values())
        assert len(workers - {os.getpid()}) == 2
        lazy = fftcore.dask.convolve(da.from_array(values, 9000), kernel)
        assert np.array_equal(lazy.compute(), fftcore.convolve(values, kernel))
        in_parts(path, PATTERNS, 15, k=2)
        client.register_plugin(KillsOneWorker(tmp_path / "killed"))
        in_parts(path, PATTERNS, 15, k=2)
        assert (tmp_path / "killed").exists()
