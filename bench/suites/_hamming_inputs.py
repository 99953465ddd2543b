"""Real texts from Debian's packages, and the files that the hamming suites make of them."""

import gzip
import re
import subprocess
from collections.abc import Callable, Iterable, Iterator
from functools import cache
from pathlib import Path

import numpy as np

from harness import INPUTS

ECOLI = Path("/usr/share/doc/bowtie/examples/genomes/NC_008253.fna.gz")
MORE_GENOMES = Path("/usr/share/doc/ragout/examples")
CHINESE = Path("/usr/share/games/fortunes/chinese")


def bases_of(path: Path) -> bytes:
    lines = gzip.decompress(path.read_bytes()).splitlines()
    return b"".join(line for line in lines if not line.startswith(b">")).upper()


@cache
def ecoli() -> bytes:
    return bases_of(ECOLI)


@cache
def english() -> bytes:
    """The King James Bible, a verse a line."""
    command = ["bible", "-f", "Genesis1:1-Revelation22:21"]
    return subprocess.run(command, capture_output=True, check=True).stdout


def saved(name: str, pieces: Callable[[], Iterable[bytes]]) -> Path:
    path = INPUTS / name
    if not path.exists():
        partial = path.with_suffix(".partial")
        with partial.open("wb") as file:
            file.writelines(pieces())
        partial.rename(path)
    return path


def wrapped(bases: bytes, width: int = 70) -> bytes:
    return b"".join(bases[i : i + width] + b"\n" for i in range(0, len(bases), width))


def ecoli_file() -> Path:
    return saved("ecoli.fa", lambda: [gzip.decompress(ECOLI.read_bytes())])


def genomes_file(one_record: bool) -> Path:
    """Sixteen bacterial genomes, repeated to 500 million bases."""

    def pieces() -> Iterator[bytes]:
        paths = sorted(MORE_GENOMES.glob("*/references/*.fasta.gz"))
        genomes = [wrapped(bases_of(path)) for path in paths]
        bases = number = 0
        while bases < 500_000_000:
            if number == 0 or not one_record:
                yield b">genome%d\n" % number
            genome = genomes[number % len(genomes)]
            yield genome
            bases += len(genome) - genome.count(b"\n")
            number += 1

    return saved("one-record.fa" if one_record else "genomes.fa", pieces)


def pieces_of_ecoli(count: int, size: int) -> list[bytes]:
    starts = np.random.default_rng(size).integers(len(ecoli()) - size, size=count)
    return [ecoli()[start : start + size] for start in starts.tolist()]


def reads_file() -> Path:
    def pieces() -> Iterator[bytes]:
        for number, read in enumerate(pieces_of_ecoli(1_000_000, 150)):
            yield b"@read%d\n%s\n+\n%s\n" % (number, read, b"I" * len(read))

    return saved("reads.fq", pieces)


def primers_file(count: int) -> Path:
    primers = pieces_of_ecoli(1000, 20)[:count]
    return saved(f"primers{count}.fa", lambda: (b">p%d\n%s\n" % p for p in enumerate(primers)))


def english_file() -> Path:
    return saved("english.txt", lambda: [(english() * 10)[:40_000_000]])


def guides_file(count: int, pam: bytes = b"") -> Path:
    """Pieces of E. coli that NGG follows."""

    def pieces() -> Iterator[bytes]:
        sites = [site for site in pieces_of_ecoli(30 * count, 23) if site.endswith(b"GG")]
        for number, site in enumerate(sites[:count]):
            yield b">g%d\n%s%s\n" % (number, site[:20], pam)

    return saved(f"guides{count}{pam.decode()}.fa", pieces)


@cache
def barcodes() -> list[bytes]:
    """96 of 8 bases, any two of which differ in at least three places."""
    codes: list[bytes] = []
    for code in pieces_of_ecoli(2000, 8):
        if all(sum(a != b for a, b in zip(code, other, strict=True)) >= 3 for other in codes):
            codes.append(code)
    return codes[:96]


def barcodes_file() -> Path:
    return saved("barcodes.fa", lambda: (b">b%d\n%s\n" % code for code in enumerate(barcodes())))


def barcoded_reads_file() -> Path:
    """A million reads of 150 bases. In one barcode of five, a base is drawn anew."""

    def pieces() -> Iterator[bytes]:
        draws = np.random.default_rng(96).integers([96, 40, 4], size=(1_000_000, 3)).tolist()
        for number, insert in enumerate(pieces_of_ecoli(1_000_000, 142)):
            index, place, base = draws[number]
            code = bytearray(barcodes()[index])
            if place < len(code):
                code[place] = b"ACGT"[base]
            yield b"@read%d\n%s%s\n+\n%s\n" % (number, code, insert, b"I" * 150)

    return saved("barcoded.fq", pieces)


@cache
def plain_bases(count: int) -> tuple[bytes, Path]:
    """The start of the genomes with only A, C, G and T, and that as one record."""
    with genomes_file(one_record=True).open("rb") as file:
        file.readline()
        bases = re.sub(b"[^ACGT]", b"", file.read(count + count // 10))[:count]
    return bases, saved(f"bases{count}.fa", lambda: [b">bases\n", wrapped(bases)])
