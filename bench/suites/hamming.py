"""Whole searches, beside the programs that people use for them."""

from collections.abc import Iterator
from pathlib import Path

import release
from harness import (
    ALL_CORES,
    INPUTS,
    Row,
    Timer,
    cores,
    peak_bytes,
    process,
    program,
    race,
    require_equal,
    speedup,
)
from suites import _hamming_inputs as inputs

PRIMER = "AGAGTTTGATCATGGCTCAG"  # The start of the 16S rRNA gene.
PHRASE = "the children of Israel"
OURS, THEIRS = INPUTS / "hamming-ours.txt", INPUTS / "hamming-theirs.txt"


def search(*arguments: str | Path, threads: int = 1) -> list[str | Path]:
    return [program("hamming"), "--threads", str(threads), "-k", "3", *arguments]


def seqkit(file: Path) -> Timer:
    return process(["seqkit", "locate", "-j", "1", "-m", "3", "-p", PRIMER, file], THEIRS)


def fuzznuc(pattern: str, file: Path) -> Timer:
    options = ["-pmismatch", "3", "-complement", "-rformat", "excel", "-auto", "-stdout"]
    return process(["fuzznuc", "-sequence", file, "-pattern", pattern, *options], THEIRS)


def lines(path: Path) -> set[str]:
    return set(path.read_text().splitlines())


def places(path: Path, *columns: int) -> set[tuple[str, ...]]:
    rows = (line.split("\t") for line in lines(path))
    return {tuple(row[c] for c in columns) for row in rows if row[columns[0]].isdigit()}


def equals_fuzznuc() -> bool:
    return places(OURS, 4, 5, 3) == places(THEIRS, 1, 2, 4) != set()


def bench_primer() -> Iterator[Row]:
    work, genome = "20-base primer, k = 3, both strands, E. coli", inputs.ecoli_file()
    ours = process(search("--format", "seqkit", PRIMER, genome), OURS)
    mine, theirs = race(ours, fuzznuc(PRIMER, genome), rounds=15, budget=1.5)
    require_equal(work, equals_fuzznuc())
    yield speedup(work, mine, "fuzznuc", theirs, 40)
    mine, theirs = race(ours, seqkit(genome), rounds=15)
    require_equal(work, lines(OURS) == lines(THEIRS))
    yield speedup(work, mine, "seqkit", theirs, 150)


def bench_large() -> Iterator[Row]:
    for one_record in (False, True):
        file = inputs.genomes_file(one_record)
        work = "the same, 500 Mb of FASTA" + (" as one record" if one_record else "")
        ours, theirs = race(process(search(PRIMER, file)), process(["wc", "-l", file]), rounds=3)
        yield speedup(work, ours, "`wc -l`", theirs, 1 / 6)
        peak = peak_bytes(search(PRIMER, file)) / 1e6
        yield Row("its peak memory", f"{peak:.1f} MB", "", "", "< 64 MB", peak < 64)


def bench_threads() -> Iterator[Row]:
    if len(ALL_CORES) < 2:
        return
    work, file = "the same on two threads", inputs.genomes_file(one_record=True)
    with cores(2):
        two, one = race(
            process(search(PRIMER, file, threads=2), OURS),
            process(search(PRIMER, file), THEIRS),
            rounds=5,
        )
    require_equal(work, OURS.read_bytes() == THEIRS.read_bytes())
    yield speedup(work, two, "one thread", one, 1.7)


def bench_reads() -> Iterator[Row]:
    work, reads = "the same, a million 150-base reads", inputs.reads_file()
    ours = process(search("--format", "seqkit", PRIMER, reads), OURS)
    mine, theirs = race(ours, seqkit(reads), rounds=3)
    require_equal(work, lines(OURS) == lines(THEIRS))
    yield speedup(work, mine, "seqkit", theirs, 20)


def bench_primers() -> Iterator[Row]:
    """fuzznuc makes one pass a primer, which takes minutes for all: it is timed on five."""
    work, genome, few = "1,000 primers, k = 3, E. coli", inputs.ecoli_file(), inputs.primers_file(5)
    process(search("--format", "seqkit", "-f", few, genome), OURS)()
    ours, for_five = race(
        process(search("-f", inputs.primers_file(1000), genome)), fuzznuc(f"@{few}", genome)
    )
    require_equal(work, equals_fuzznuc())
    for_one = fuzznuc(f"@{inputs.primers_file(1)}", genome)()
    theirs = for_one + (for_five - for_one) / 4 * 999
    yield speedup(work, ours, "fuzznuc, from 1 and 5 primers", theirs, 300)


def bench_english() -> Iterator[Row]:
    work, text = "English phrase, k = 3, 40 MB", inputs.english_file()
    ours = process(search("--format", "grep", PHRASE, text), OURS)

    def numbers(path: Path, column: int) -> set[str]:
        return {line.split(":")[column] for line in lines(path)}

    ugrep = process(["ugrep", "-J1", "-n", "-Z~3", PHRASE, text], THEIRS)
    mine, theirs = race(ours, ugrep, rounds=5)
    # ugrep allows no mismatch in the first letter, and so finds fewer lines.
    require_equal(work, set() < numbers(THEIRS, 0) <= numbers(OURS, 1))
    yield speedup(work, mine, "`ugrep -Z~3`", theirs, 1)
    agrep = process(["tre-agrep", "-n", "-k", "-E3", "-D4", "-I4", PHRASE, text], THEIRS)
    mine, theirs = race(ours, agrep, rounds=5)
    # It works line by line, and so misses a hit that takes in a line end.
    within_lines = {line.split(":")[1] for line in lines(OURS) if "\\n" not in line}
    require_equal(work, within_lines <= numbers(THEIRS, 0) <= numbers(OURS, 1))
    yield speedup(work, mine, "tre-agrep", theirs, 40)


def bench_release() -> Iterator[Row]:
    """The same searches beside the release, which they must not fall behind by more than noise."""
    genome = inputs.ecoli_file()
    searches: dict[str, list[str | Path]] = {
        "20-base primer, E. coli": [PRIMER, genome],
        "the same, 500 Mb of FASTA": [PRIMER, inputs.genomes_file(one_record=False)],
        "the same, a million 150-base reads": [PRIMER, inputs.reads_file()],
        "1,000 primers, E. coli": ["-f", inputs.primers_file(1000), genome],
        "English phrase, 40 MB": ["--format", "grep", PHRASE, inputs.english_file()],
    }
    for work, arguments in searches.items():
        new = search(*arguments)
        old = [release.program("hamming"), *new[1:]]
        mine, theirs = race(process(new, OURS), process(old, THEIRS), rounds=25, budget=1.5)
        require_equal(work, OURS.read_bytes() == THEIRS.read_bytes())
        yield speedup(work, mine, release.NAME, theirs, 0.95)
