"""The Python package, called from Python, beside what its users would otherwise import."""

import math
import os
import signal
import subprocess
import sys
import threading
import time
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import fuzzysearch
import gmpy2
import numpy as np
import regex
import scipy.signal

import fftcore
from harness import (
    INPUTS,
    Row,
    Timer,
    cores,
    module,
    race,
    require_equal,
    show_seconds,
    speedup,
    timed,
    within,
)
from suites._hamming_inputs import ecoli, ecoli_file, genomes_file

PRIMER = "AGAGTTTGATCATGGCTCAG"
SCIPY = {"fftconvolve": scipy.signal.fftconvolve, "oaconvolve": scipy.signal.oaconvolve}
ALL_PEERS = {"numpy.convolve": np.convolve, **SCIPY}
rng = np.random.default_rng(1)


def repeated(function: Callable[..., object], a: object, b: object, repeats: int) -> Timer:
    def timer() -> float:
        start = time.perf_counter()
        for _ in range(repeats):
            function(a, b)
        return (time.perf_counter() - start) / repeats

    return timer


def beside_the_best(a: Any, b: Any, peers: dict[str, Any], rounds: int) -> tuple[float, str, float]:
    """Our time, and the name and time of the fastest peer."""
    for peer in peers.values():
        require_equal("doubles", np.allclose(fftcore.convolve(a, b), peer(a, b), atol=1e-8))
    repeats = max(1, 50_000 // (a.size + b.size + 1000))
    timers = [repeated(function, a, b, repeats) for function in (fftcore.convolve, *peers.values())]
    ours, *theirs = race(*timers, rounds=rounds)
    return ours, list(peers)[int(np.argmin(theirs))], min(theirs)


def bench_doubles() -> Iterator[Row]:
    for work, a, b, peers, at_least in (
        ("2^19 × 2^19", 2**19, 2**19, SCIPY, 3),
        ("2^22 × 512", 2**22, 512, SCIPY, 3),
        ("100 × 100", 100, 100, ALL_PEERS, 2),
        ("1024² by 255²", (1024, 1024), (255, 255), SCIPY, 2),
    ):
        times = beside_the_best(rng.standard_normal(a), rng.standard_normal(b), peers, 15)
        yield speedup(f"doubles, {work}", *times, at_least)


def bench_lengths() -> Iterator[Row]:
    """Every length to 200, and then steps of 3%. The worst of each kind is shown."""
    lengths = sorted({*range(1, 201), *map(round, np.geomspace(200, 10**4, 133))})
    for kind, shapes in (
        ("n × n", [(n, n) for n in lengths]),
        ("n × m", [(n, int(math.exp(rng.uniform(0, math.log(n))))) for n in lengths]),
        ("10^4 × m", [(10**4, m) for m in lengths[:20] + lengths[20::6]]),
    ):
        results = {
            shape: beside_the_best(
                rng.standard_normal(shape[0]), rng.standard_normal(shape[1]), ALL_PEERS, 5
            )
            for shape in shapes
        }
        n, m = min(results, key=lambda shape: results[shape][2] / results[shape][0])
        yield speedup(f"doubles, {kind} to 10^4: the worst, {n} × {m}", *results[n, m], 1)


def bench_exact() -> Iterator[Row]:
    modulus, size = 998244353, 2**19
    a, b = rng.integers(0, modulus, (2, size), np.uint32)
    out = np.empty(2 * size - 1, np.uint32)
    library = partial(module("products").timer, "ours_mod_32", a, size, b, size, modulus, 1)
    library(out, 0, 1)()
    for dtype in ("int64", "uint32"):
        call = partial(fftcore.convolve, a.astype(dtype), b.astype(dtype), modulus=modulus)
        require_equal("residues", np.array_equal(call(), out))
        ours, theirs = race(timed(call), library(0, 0, 1), rounds=40)
        yield within(f"2^19 × 2^19 of {dtype} mod {modulus}", ours, "the C++ call", theirs, 1.2)

    x, y = (int.from_bytes(rng.bytes(830_482), "little") for _ in range(2))
    product = fftcore.multiply(x, y)
    require_equal("integers", product == gmpy2.mul(x, y))
    ours, theirs = race(
        timed(lambda: fftcore.multiply(x, y)), timed(lambda: int(gmpy2.mul(x, y))), rounds=20
    )
    yield speedup("two Python integers of 2,000,000 digits", ours, "gmpy2", theirs, 2)


def bench_search() -> Iterator[Row]:
    bases, count = ecoli(), np.zeros(1, np.uint64)
    text, path = bases.decode(), ecoli_file()
    library = module("python").timer(
        "primer_search", bases, len(bases), PRIMER.encode(), len(PRIMER), 3, count
    )
    for kind, given in (("a str", text), ("FASTA", path)):
        search = partial(fftcore.search, PRIMER, given, k=3, alphabet="dna")
        ours, theirs = race(timed(search), library, rounds=40)
        require_equal("hits", len(search()) == count[0])
        work = f"a primer in E. coli as {kind}, k = 3"
        yield speedup(work, ours, "the library", theirs, 1 / 1.5 if given is text else None)

    one_strand = partial(fftcore.search, PRIMER, text, k=3, strand="forward")
    fuzzy = regex.compile(f"(?:{PRIMER}){{s<=3}}")
    near = partial(fuzzysearch.find_near_matches, max_insertions=0, max_deletions=0)
    peers: dict[str, Callable[[], Any]] = {
        "regex": lambda: [found.start() for found in fuzzy.finditer(text, overlapped=True)],
        "fuzzysearch": lambda: [m.start for m in near(PRIMER.encode(), bases, max_substitutions=3)],
    }
    for name, peer in peers.items():
        require_equal(name, sorted(peer()) == one_strand().start.tolist())
        ours, theirs = race(timed(one_strand), timed(peer))
        yield speedup("the same in a str, on one strand", ours, name, theirs)


def bench_dask() -> Iterator[Row]:
    """One client with two workers of a core each, of which it is given one or both."""
    from distributed import Client, LocalCluster

    path = genomes_file(one_record=True)
    guides = [ecoli()[at : at + 20] for at in range(10**5, 49 * 10**5, 5 * 10**4)]
    with (
        cores(2),
        LocalCluster(n_workers=2, threads_per_worker=1, dashboard_address="127.0.0.1:0") as cluster,
        Client(cluster) as client,
    ):
        workers = list(client.nthreads())

        def search(patterns: list[Any], chosen: list[str]) -> Any:
            # A new frame each time, or the workers would still have its result.
            frame = fftcore.dask.search_files(patterns, path, k=3)
            return client.compute(frame, workers=chosen).result()

        for work, patterns in (("a primer", [PRIMER]), ("96 patterns", guides)):
            expected = fftcore.search_files(patterns, path, k=3).start
            require_equal(work, np.array_equal(search(patterns, workers).start, expected))
            timers = [timed(partial(search, patterns, some)) for some in (workers, workers[:1])]
            two, one = race(*timers, budget=6)
            # One primer takes little longer than Dask does to schedule it.
            floor = 1.6 if len(patterns) > 1 else None
            yield speedup(f"{work} in one record of 500 Mb, two workers", two, "one", one, floor)


def bench_manners() -> Iterator[Row]:
    code = "import numpy; from time import time; t = time(); import fftcore; print(time() - t)"
    # With cached bytecode, as pip leaves it.
    command = [sys.executable, "-X", f"pycache_prefix={INPUTS / 'bytecode'}", "-c", code]
    environment = {**os.environ, "PYTHONDONTWRITEBYTECODE": ""}
    (seconds,) = race(lambda: float(subprocess.check_output(command, env=environment)), rounds=4)
    yield Row("importing, after NumPy", show_seconds(seconds), "", "", "< 30 ms", seconds < 0.03)

    ones, x = np.ones(2**25), int.from_bytes(rng.bytes(2**26), "little")
    words, digits = rng.integers(0, 2**30, 2**24), x >> 7 * 2**26
    calls: dict[str, Callable[[], object]] = {
        "convolve": lambda: fftcore.convolve(ones, ones),
        "convolve mod": lambda: fftcore.convolve(words, words, modulus=2**61 - 1),
        "fft": lambda: fftcore.fft(ones[1:]),
        "multiply": lambda: fftcore.multiply(x, x + 1),
        "hamming": lambda: fftcore.hamming(ecoli() * 20, ecoli()),
        "poly.exp": lambda: fftcore.poly.exp([0, 1, 1], 10**4),
        "sums.count_sums": lambda: fftcore.sums.count_sums(words << 20 | words, words),
        "numtheory.gcd": lambda: fftcore.numtheory.gcd(digits, digits >> 9 | 1),
    }
    with cores(2):
        delays = {name: _delay_of_ctrl_c(call) for name, call in calls.items()}
    worst = max(delays, key=delays.__getitem__)
    work = f"Ctrl-C in {len(calls)} kinds of call: the worst, {worst}"
    yield Row(work, show_seconds(delays[worst]), "", "", "< 500 ms", delays[worst] < 0.5)


def _delay_of_ctrl_c(call: Callable[[], object], after: float = 0.6) -> float:
    start = time.perf_counter()
    threading.Timer(after, os.kill, [os.getpid(), signal.SIGINT]).start()
    try:
        while True:
            call()
    except KeyboardInterrupt:
        return time.perf_counter() - start - after
