"""The page prints what the programs print."""

import json
import random
import shlex

import pytest

from conftest import ROOT, SEED, printed

PROGRAMS = {folder.name for folder in (ROOT / "apps").iterdir() if folder.is_dir()} - {"frame"}


def assert_solution_is_the_programs(visit):
    line = visit.text("command")
    assert "--explain" in line
    steps, answer = printed(line).split("Answer:\n")
    assert visit.text("answer") == answer, line
    shown = visit.page.eval_on_selector_all(
        "#steps :is(h3, p, li, tbody tr)", "all => all.map((one) => one.localName)"
    )
    tags = {"heading": "h3", "sentence": "p", "line": "li"}
    expected = []
    for step in json.loads(printed(line.replace("--explain", "--explain --format json")))["steps"]:
        expected += ["tr"] * len(step["rows"]) if "rows" in step else [tags[step["kind"]]]
    assert steps and shown == expected, line
    return answer


def test_each_topic_has_an_example_and_practice(visit):
    visit.go("")
    programs, judged = set(), 0
    titles = visit.page.locator("#topics a").all_text_contents()
    for title, address in zip(titles, visit.topics(), strict=True):
        visit.go(address)
        assert visit.text("title") == title
        assert_solution_is_the_programs(visit)
        example = visit.text("command")
        programs |= PROGRAMS & set(example.split())
        if title == "Any command":
            continue
        assert visit.page.locator("#reading math").count() > 0, title
        assert visit.page.locator("#reading .fault").count() == 0, title

        visit.press("Another like this")
        assert visit.text("command") + " --explain" != example
        assert (visit.text("title"), visit.text("answer"), visit.text("steps")) == (title, "", "")
        visit.press("Show the solution")
        answer = assert_solution_is_the_programs(visit)

        visit.fill("Your answer", answer.split(": ")[-1].replace("\n", "; ") or "none")
        visit.press("Check")
        verdict = printed(visit.text("command"))
        if verdict.startswith(("correct", "wrong")):
            assert visit.text("answer") == verdict
            judged += 1
        else:
            # A table is no answer, and the program takes it for the name of a file.
            assert visit.text("result-title") == "Error"
        assert visit.text("steps") == ""
    assert programs == PROGRAMS and judged > 0.8 * len(titles)


def test_each_method_shows_the_programs_steps(visit):
    visit.go("")
    for address in visit.topics():
        visit.go(address)
        seen = [visit.text("steps")]
        for radio in visit.page.locator("#methods input:not(:checked)").element_handles():
            radio.check()
            visit.press("Show the solution")
            assert_solution_is_the_programs(visit)
            # "Surest" names no method, and may pick any.
            if radio.evaluate("(radio) => radio.labels[0].textContent") != "Surest":
                assert visit.text("steps") not in seen, visit.text("command")
            seen.append(visit.text("steps"))


def large_problems(draw):
    """Past the cut-offs of the transforms, and past 32 and 64 bits."""

    def number(bits):
        return str(draw.getrandbits(bits) - 2 ** (bits - 1))

    def numbers(count, bits):
        return " ".join(number(bits) for _ in range(draw.randint(count // 2, count)))

    def matrix(side, bits):
        return ";".join(" ".join(number(bits) for _ in range(side)) for _ in range(side))

    for bits in (8, 31, 63, 200):
        yield ["polymul", numbers(400, bits), numbers(400, bits)]
        yield ["matmul", matrix(17, bits), matrix(17, bits)]
    for modulus in ("3", "998244353", "10^9+7", "2^61-1", "2^64", "2^127-1"):
        yield ["polymul", numbers(900, 62), numbers(900, 62), "--mod", modulus]
    yield ["polymul", "1/3 0.25 " + numbers(9, 9), "(x-1/2)^7"]
    yield ["polymul", "0.1 2.5e3", "1 1e-3", "--float"]
    yield ["intmul", f"3^{draw.randint(90_000, 99_000)}", f"7^{draw.randint(50_000, 99_000)}"]
    for command in ("inverse", "log", "sqrt"):
        yield ["polycalc", command, "1 " + numbers(50, 20), "--terms", "700", "--mod", "998244353"]
    yield ["polycalc", "divide", numbers(60, 9), numbers(20, 9) + " 7"]
    yield ["polycalc", "eval", numbers(300, 40), numbers(300, 40), "--mod", "2^61-1"]
    yield ["polycalc", "fft", "1 " * 100 + numbers(100, 20), "--size", "256", "--mod", "998244353"]
    # Two large primes would take long, so at most one factor has more than 32 bits.
    yield ["numtheory", "factor", str(draw.randrange(2, 2**32) * draw.randrange(2**63, 2**64))]
    yield ["numtheory", "isprime", "2^521-1", str(draw.getrandbits(64))]
    yield ["numtheory", "powmod", number(900), str(draw.getrandbits(900)), "2^607-1"]
    yield ["numtheory", "bezout", number(3000), number(3000)]
    for bits in (14, 60):
        yield ["threesum", "--count", numbers(900, bits)]
        yield ["segments", numbers(200, bits), numbers(200, bits)]


def test_large_random_problems(visit):
    for words in large_problems(random.Random(SEED)):
        line = shlex.join(words)
        expected = printed(line)
        assert not expected.startswith(words[0]), expected
        assert visit.run(line) == expected, line[:200]


@pytest.mark.parametrize("algorithm", ["auto", "planes", "fft"])
def test_random_searches(visit, algorithm):
    draw = random.Random(SEED)
    for letters, options in [("ACGT", "-k 22 --alphabet dna"), ("aéя字", "--best 9"), ("01", "")]:
        text, pattern = ("".join(draw.choices(letters, k=count)) for count in (5000, 40))
        line = f"echo {text} | hamming {pattern} {options} --algorithm {algorithm}"
        assert visit.run(line) == printed(line)


def test_refusals_and_other_formats(visit):
    for line in [
        "polymul '1 2' '3 ? 4'",
        "polymul '1 2' '3 4' --mod 0",
        "polymul '1 2' '3 4' --modulo 5",
        "polymul '1 2' '3 4' --explain --format markdown",
        "polymul '1 2' '3 4' --explain --format json",
        "polymul '1 2' '3 4' --check '3 11 8'",
        "polymul \"1 2\" 3\\ 4 '5'' 6' --descending",
        "numtheory inverse 6 9",
        "numtheory --help",
        "matmul '1 2; 3' 1",
    ]:
        assert visit.run(line) == printed(line)
