"""The laboratory's jobs: guides, PCR, barcodes and edit distance, beside the usual tools."""

import re
import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import sassy

import release
from harness import (
    INPUTS,
    Row,
    peak_bytes,
    process,
    program,
    race,
    require_equal,
    show_seconds,
    speedup,
    timed,
)
from suites import _hamming_inputs as inputs

FORWARD_16S, REVERSE_16S = "AGAGTTTGATCMTGGCTCAG", "TACGGYTACCTTGTTACGACTT"
OURS, THEIRS = INPUTS / "lab-ours.txt", INPUTS / "lab-theirs.txt"


def ours(*arguments: str | Path) -> list[str | Path]:
    return [program("hamming"), "--threads", "1", *arguments]


def table(path: Path) -> list[list[str]]:
    return [line.split("\t") for line in path.read_text().splitlines()[1:]]


def bench_guides() -> Iterator[Row]:
    work, genome = "1,000 guides, `--pam NGG`, k = 4, E. coli", inputs.ecoli_file()
    new = ours("-k", "4", "--pam", "NGG", "-f", inputs.guides_file(1000), genome)
    with_pam = inputs.guides_file(1000, b"NGG")
    old: list[str | Path] = [
        release.program("hamming"),
        "--threads",
        "1",
        "-k",
        "4",
        "-f",
        with_pam,
        genome,
    ]
    mine, theirs = race(process(new, OURS), process(old, THEIRS), budget=1.0)
    require_equal(work, table(OURS) == [r for r in table(THEIRS) if r[6].endswith("GG")] != [])
    yield speedup(work, mine, f"{release.NAME}, NGG appended", theirs, 5)

    guides = inputs.guides_file(20_000)
    many = ours("-k", "4", "--pam", "NGG", "-f", guides, inputs.genomes_file(one_record=False))
    yield Row(
        "20,000 guides on 500 Mb", show_seconds(race(process(many), rounds=2, budget=20)[0]), "", ""
    )
    peak = peak_bytes(many) / 1e6
    yield Row("its peak memory", f"{peak:.0f} MB", "", "", "< 128 MB", peak < 128)


def bench_pcr() -> Iterator[Row]:
    work, genome = "the 16S primer pair, k = 2, E. coli", inputs.ecoli_file()
    pair = inputs.saved("16s.txt", lambda: [f"16S {FORWARD_16S} {REVERSE_16S}\n".encode()])
    # It takes a percentage of each primer's length, rounded down: 2 of 20 and of 22.
    options: list[str | Path] = [
        "-infile",
        pair,
        "-mismatchpercent",
        "10",
        "-auto",
        "-outfile",
        THEIRS,
    ]
    mine, theirs = race(
        process(ours("-k", "2", "--pcr", "-f", pair, genome), OURS),
        process(["primersearch", "-seqall", genome, *options]),
        rounds=15,
        budget=1.0,
    )
    found = re.findall(r"forward strand at (\d+).*?length: (\d+)", THEIRS.read_text(), re.DOTALL)
    products = sorted((int(start) - 1, int(size)) for start, size in found if int(size) <= 5000)
    require_equal(work, len(products) == 7)
    require_equal(work, products == [(int(row[3]), int(row[5])) for row in table(OURS)])
    yield speedup(work, mine, "primersearch", theirs, 25)


def bench_barcodes() -> Iterator[Row]:
    work = "96 barcodes, anchored, k = 1, counted over a million reads"
    codes, reads = inputs.barcodes_file(), inputs.barcoded_reads_file()
    options = ["--anchor", "start", "--strand", "forward", "--best-per-record"]
    cutadapt = [sys.executable, "-m", "cutadapt", "-j", "1", "-e", "1", "--no-indels"]
    cutadapt += ["--action", "none", "-g", f"^file:{codes}", "-o", "/dev/null"]
    mine, theirs = race(
        process(ours("-k", "1", *options, "--count-by", "pattern", "-f", codes, reads), OURS),
        process([*cutadapt, reads], THEIRS),
        rounds=5,
    )
    counts = re.findall(r"Adapter (\w+) ===.*?Trimmed: (\d+)", THEIRS.read_text(), re.DOTALL)
    require_equal(work, len(counts) == 96 and table(OURS) == [list(row) for row in counts])
    yield speedup(work, mine, "cutadapt", theirs, 10)


def ends_of_ours() -> Counter[tuple[str, int, int]]:
    """The strand, the place where the reading along it ends, and the distance."""
    return Counter((r[2], int(r[4 if r[2] == "+" else 3]), int(r[5])) for r in table(OURS))


def ends_of(matches: list["sassy.Match"]) -> Counter[tuple[str, int, int]]:
    return Counter(
        (m.strand, m.text_end if m.strand == "+" else m.text_start, m.cost) for m in matches
    )


def bench_edits() -> Iterator[Row]:
    work = "a 20-base pattern, `--edits 3`, both strands, 50 Mb"
    text, file = inputs.plain_bases(50_000_000)
    pattern = inputs.pieces_of_ecoli(1000, 20)[0]
    searcher = sassy.Searcher("dna", rc=True)
    mine, theirs = race(
        process(ours("--edits", "3", pattern.decode(), file), OURS),
        timed(lambda: searcher.search(pattern, text, 3)),
    )
    require_equal(work, ends_of_ours() == ends_of(searcher.search(pattern, text, 3)) != Counter())
    yield speedup(work, mine, "Sassy's call alone", theirs, 1)


def bench_many_edits() -> Iterator[Row]:
    work = "1,000 such patterns, 10 Mb"
    text, file = inputs.plain_bases(10_000_000)
    patterns = inputs.pieces_of_ecoli(1000, 20)
    searcher = sassy.Searcher("iupac", rc=True)
    matches: list[sassy.Match] = []
    mine, theirs = race(
        process(ours("--edits", "3", "-f", inputs.primers_file(1000), file), OURS),
        timed(
            lambda: matches.extend(searcher.search_many(patterns, [text], 3, 1, "batch_patterns"))
        ),
        rounds=1,
    )
    require_equal(work, ends_of_ours() == ends_of(matches))
    yield speedup(work, mine, "Sassy's batch mode", theirs, 5)
