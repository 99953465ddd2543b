"""Signals, threads, processes and memory. What could end an interpreter runs in another."""

import multiprocessing
import subprocess
import sys
import textwrap
import threading

import numpy as np
import pytest

import fftcore

PRELUDE = """
import gzip, os, resource, signal, sys, threading, time
import numpy as np
import fftcore
from fftcore import numtheory, poly, sums
rng = np.random.default_rng(1)
big = lambda size: int.from_bytes(rng.bytes(size), "little")
"""


def run_apart(code):
    command = [sys.executable, "-c", PRELUDE + textwrap.dedent(code)]
    done = subprocess.run(command, capture_output=True, text=True, timeout=120)
    assert (done.returncode, done.stderr) == (0, "")
    return done.stdout


# Each would take minutes at least, so a call that is not stopped fails by the time limit.
# `./run bench python.manners` measures how soon they stop.
ENDLESS = [
    "fftcore.convolve(np.ones(2**24), np.ones(2**24), method='direct')",
    "fftcore.search('AB' * 10**5, 'ABA' * 10**7, 1000, algorithm='naive')",
    "fftcore.search('AB' * 90, gzip.compress(b'ABA' * 10**6) * 4000, 9, algorithm='naive')",
    "fftcore.hamming('ABA' * 10**7, 'AB' * 10**5, algorithm='naive')",
    "fftcore.search('A', open(os.pipe()[0], 'rb'))",
    "fftcore.check('numtheory powmod', 3, '7^200000', '5^200000', answer=1)",
    "numtheory.factor((2**521 - 1) * (2**607 - 1))",
    "numtheory.power_mod(3, big(10**5), big(10**5))",
    "sums.count_triples(rng.integers(0, 2**60, 10**6))",
]


def test_ctrl_c_stops_long_calls_and_leaves_all_usable():
    printed = run_apart(f"""
        for call in {ENDLESS!r}:
            work = eval("lambda: " + call)
            try:
                threading.Timer(0.3, os.kill, [os.getpid(), signal.SIGINT]).start()
                work()
            except KeyboardInterrupt:
                print(fftcore.convolve([1, 2], [3, 4]), fftcore.search("b", "abc").start)
    """)
    assert printed == "[ 3 10  8] [1]\n" * len(ENDLESS)


def test_a_handler_that_raises_nothing_stops_nothing():
    printed = run_apart("""
        heard = []
        signal.signal(signal.SIGALRM, lambda *_: heard.append(1))
        signal.setitimer(signal.ITIMER_REAL, 0.001, 0.001)
        total = fftcore.convolve(np.ones(2**22, int), np.ones(2**22, int)).sum()
        signal.setitimer(signal.ITIMER_REAL, 0)
        print(total == 2**44, len(heard) > 0)
    """)
    assert printed == "True True\n"


@pytest.mark.parametrize(
    "call",
    [
        lambda a=np.ones(2**19): fftcore.convolve(a, a),  # noqa: B008
        lambda a=np.ones(2**21): fftcore.convolve(a, a),  # noqa: B008
        lambda x=2**10**7 - 1: fftcore.multiply(x, x),
        lambda text="abc" * 10**7: fftcore.search("abd", text),
    ],
)
def test_another_thread_runs_during_a_call(call):
    """With so long an interval, the other gets the GIL only if the call gives it up."""
    has_started, has_run = threading.Event(), []
    other = threading.Thread(target=lambda: has_started.wait() and has_run.append(True))
    other.start()
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1000)
    try:
        has_started.set()
        ran_meanwhile = any(call() is not None and has_run for _ in range(50))
    finally:
        sys.setswitchinterval(interval)
    other.join()
    assert ran_meanwhile


def work_in_a_child(convolver):
    total = int(convolver(np.ones(2**21, int), threads=2).sum())
    return total, fftcore.search("b", "abc", threads=2), fftcore.numtheory.factor(2**67 - 1)


@pytest.mark.parametrize("method", ["fork", "spawn"])
def test_multiprocessing(method):
    convolver = fftcore.Convolver(np.ones(3000, int))
    work_in_a_child(convolver)
    unfinished = fftcore.search("z", "z" * 10**6, batch_size=1)
    next(unfinished)
    with multiprocessing.get_context(method).Pool(2) as pool:
        for total, hits, primes in pool.map_async(work_in_a_child, [convolver] * 2).get(120):
            assert (total, hits.start, primes[0]) == (3000 * 2**21, [1], 193707721)
    assert next(unfinished).start == [1]


def test_a_lack_of_memory_is_an_error():
    printed = run_apart("""
        x, ones = big(2**25), np.ones(2**23)
        calls = [
            lambda: fftcore.multiply(x, x + 1),
            lambda: fftcore.convolve([x, 1], [x, 1]),
            lambda: fftcore.convolve(ones, ones),
            lambda: fftcore.fft(ones[1:]),
            lambda: numtheory.bezout(x, x // 3 + 1),
            lambda: numtheory.is_prime(x * 9699690 + 1),
            lambda: poly.exp([0, 1], 10**5),
            lambda: poly.evaluate([1] * 50, x),
            lambda: fftcore.check("polycalc inverse", "1 3", terms=10**6, answer="1"),
        ]
        for room in (20, 150):
            for call in calls:
                used = int(open("/proc/self/statm").read().split()[0]) * resource.getpagesize()
                resource.setrlimit(resource.RLIMIT_AS, (used + room * 10**6, -1))
                try:
                    call()
                except (MemoryError, ValueError) as error:
                    print(isinstance(error, MemoryError) or "memory" in str(error) or error)
                resource.setrlimit(resource.RLIMIT_AS, (-1, -1))
        print(fftcore.multiply(3**9999, 3**9999) == 9**9999)
    """)
    assert printed == "True\n" * 19


def test_the_interpreter_exits_while_daemon_threads_work():
    printed = run_apart("""
        def work(size):
            while True:
                fftcore.convolve(np.ones(size), np.ones(size))
                fftcore.search("xz", "xzq" * size)
        for size in (999, 99999):
            threading.Thread(target=work, args=[size], daemon=True).start()
        left = fftcore.search("z", "z" * 10**7, batch_size=1)
        print(len(next(left)))
        time.sleep(0.1)
    """)
    assert printed == "1\n"


def test_importing_loads_nothing_heavy():
    code = "import atexit, sys, numpy.typing; a = {*sys.modules}; import fftcore; "
    code += "print(*{*sys.modules} - a)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert {name.split(".")[0] for name in loaded} <= {"fftcore", "nanobind_backend"}
