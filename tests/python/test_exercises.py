import pickle
from fractions import Fraction
from pathlib import Path

import numpy as np
import pytest

import fftcore
from support import program

PROBLEMS = [
    (["polymul", "2x+1", "4x+3"], {"algorithm": "fft"}, ["--algorithm", "fft"]),
    (["polycalc", "interpolate", "0 1 2", "4 3 6"], {"mod": 7}, ["--mod", "7"]),
    (["intmul", "-12", "34"], {}, []),
    (["matmul", "1 2; 3 4", "5; 6"], {}, []),
    (["threesum", "1 2 4"], {"count": True, "distinct": False}, ["--count"]),
    (["segments", "0 3", "0 6"], {"heights": (1, 2)}, ["--heights", "1", "2"]),
    (["numtheory", "rsa", "encrypt", "65"], {"n": 3233, "e": 17}, ["-n", "3233", "-e", "17"]),
]


@pytest.mark.parametrize("words, options, flags", PROBLEMS)
def test_steps_and_verdicts_are_the_programs(words, options, flags):
    steps = pickle.loads(pickle.dumps(fftcore.explain(*words, **options)))
    assert f"{steps!r}\n" == program(*words, *flags, "--explain")
    assert steps._repr_markdown_() == program(*words, *flags, "--explain", "--format", "markdown")
    right = program(*words, *flags)
    assert fftcore.check(*words, answer=right, **options)
    wrong = fftcore.check(*words, answer=right.replace(right.strip()[-1], "5"), **options)
    assert not wrong
    words = [*words, *flags, "--check", right.replace(right.strip()[-1], "5")]
    assert f"{wrong}\n" == program(*words)


def test_the_text_of_hamming_is_its_last_operand():
    expected = program("hamming", "101", "--explain", stdin="0110100")
    assert f"{fftcore.explain('hamming', '101', '0110100')}\n" == expected
    assert fftcore.check("hamming", "101", "0110100", answer=fftcore.hamming("0110100", "101"))


def test_steps_that_end_in_no_answer_are_kept():
    with pytest.warns(UserWarning, match="inverse"):
        steps = fftcore.explain("numtheory", "inverse", 4, 6)
    assert steps.endswith("\nno")
    assert "$" in steps.markdown


def test_a_slip_is_named():
    verdict = fftcore.check("polymul", "1 2", "3 4", answer="8 10 3")
    assert verdict.difference and verdict.slip
    assert verdict.slip in str(verdict)


def test_numbers_and_arrays_are_operands():
    assert fftcore.check("matmul", np.array([[1, 2]]), [[3], [Fraction(1, 2)]], answer=4)
    assert fftcore.check("polymul", [1j, 0.5], [2], answer=[2j, 1])
    assert fftcore.check("intmul", 10**5000, 3, answer=3 * 10**5000)
    assert fftcore.check("numtheory isprime", 7, answer=True)
    with pytest.raises(TypeError, match="base"):
        fftcore.check("intmul", 255, 2, base=16, answer="1fe")


def test_text_is_never_a_file(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in ("5", "a.txt"):
        Path(name).write_text("7")
    assert fftcore.check("intmul", "5", Path("5"), answer="35")
    for operand in ("a.txt", "-", "--help"):
        with pytest.raises(ValueError):
            fftcore.explain("intmul", operand, "2")


def test_bad_input_names_its_cause():
    with pytest.raises(ValueError, match="choose from hamming"):
        fftcore.explain("polymult", "1", "2")
    with pytest.raises(ValueError, match=r"'1 2 \?':1:5"):
        fftcore.explain("polymul", "1 2 ?", "2")
    with pytest.raises(TypeError, match="no option 'modulo'"):
        fftcore.explain("polymul", "1", "2", modulo=7)
    with pytest.warns(UserWarning, match="read as an operand"):
        fftcore.explain("polymul", "-v", "2")
