"""Runs hamming on random files and options, and compares its output with the definition."""

import itertools
import json
import operator
import os
import random
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

METHODS = ["auto", "naive", "direct", "planes", "fft", "split", "mixed", "filter"]
BASES = {"A": "A", "C": "C", "G": "G", "T": "T", "R": "AG", "Y": "CT", "N": "ACGT"}
COMPLEMENT = dict(zip("ACGTRYN", "TGCAYRN", strict=True))
HAN = [chr(0x4E00 + i) for i in range(400)]
SYMBOLS = {
    "dna": [*"ACGTACGTACGTacgtRYN"],
    "protein": [*"EFIefi?"],
    "text": [*"abAB? \t\\", "é", "É", "ж", "😀"],
    "han": HAN,
    "tokens": ["a", "A", "ab", "7", "é", "É", "?"],
    "many tokens": [f"w{i}" for i in range(1000)],
}
dice = random.Random(int(os.environ.get("FFTCORE_TEST_SEED", "1")))


@dataclass
class Case:
    kind: str
    size: int

    def __post_init__(self):
        self.alphabet = {"han": "text", "many tokens": "tokens"}.get(self.kind, self.kind)
        self.is_fasta = self.alphabet in ("dna", "protein")
        self.glue = " " if self.alphabet == "tokens" else ""
        self.circular, self.folds, self.wild = (dice.random() < 0.3 for _ in range(3))
        symbols = SYMBOLS[self.kind]
        sizes = [self.size, *(dice.randrange(12) for _ in range(dice.randrange(3)))]
        dice.shuffle(sizes)
        self.records = {f"r{i}": dice.choices(symbols, k=n) for i, n in enumerate(sizes)}
        longest = 600 if len(symbols) > 100 and self.size < 5000 else 5
        visible = [s for s in symbols if not s.isspace()]
        self.patterns = [dice.choices(visible, k=dice.randint(2, longest)) for _ in range(2)]

    def files(self):
        Path("patterns").write_text("\n".join(map(self.glue.join, self.patterns)), "utf-8")
        for name, symbols in self.records.items():
            text = self.glue.join(symbols)
            if self.is_fasta:
                text = f">{name}\n" + "\n".join(text[i : i + 60] for i in range(0, len(text), 60))
            Path(name).write_text(text + "\n", "utf-8")
        if not self.is_fasta:
            return list(self.records)
        Path("all").write_bytes(b"".join(Path(name).read_bytes() for name in self.records))
        return ["all"]

    def differs(self, text, pattern):
        if self.folds or self.is_fasta:
            text, pattern = text.upper(), pattern.upper()
        if self.alphabet == "dna":
            return not set(BASES[text]) <= set(BASES[pattern])
        return text != pattern and not (self.wild and "?" in (text, pattern))

    def profiles(self):
        """(record, pattern, strand, distances), in the order of output."""
        for name, symbols in self.records.items():
            for strand in "+-" if self.alphabet == "dna" else "+":
                for pattern in self.patterns:
                    sought = pattern if strand == "+" else other_strand(pattern)
                    yield name, pattern, strand, self.distances(symbols, sought)

    def distances(self, symbols, pattern):
        if len(pattern) > len(symbols):
            return []
        text = symbols + symbols[: len(pattern) - 1] if self.circular else symbols
        sums = [0] * (len(text) - len(pattern) + 1)
        for j, wanted in enumerate(pattern):
            table = {symbol: self.differs(symbol, wanted) for symbol in set(symbols)}
            sums = list(map(operator.add, sums, map(table.get, text[j:])))
        return sums

    def run(self, *options):
        command = [sys.argv[1], "--alphabet", self.alphabet, "-f", "patterns", *options]
        command += ["--algorithm", dice.choice(METHODS), "--threads", dice.choice("135")]
        command += ["--circular"] * self.circular + ["-i"] * self.folds
        command += ["--wildcard", "?"] * self.wild
        command += ["--strand", "both"] * (self.alphabet == "dna")
        done = subprocess.run([*command, *self.files()], capture_output=True, check=False)
        self.command = command
        assert done.returncode in (0, 1) and not done.stderr, (command, done.stderr)
        return json.loads(done.stdout)

    def hit(self, name, pattern, strand, start, distance):
        symbols = self.records[name]
        match = [symbols[(start + j) % len(symbols)] for j in range(len(pattern))]
        text = self.glue.join(match if strand == "+" else other_strand(match))
        return {
            "file": "all" if self.is_fasta else name,
            **{"record": name, "pattern": self.glue.join(pattern), "strand": strand},
            **{"start": start, "end": start + len(pattern), "distance": distance},
            "match": text.upper() if self.is_fasta else text,
        }

    def check(self):
        profiles = list(self.profiles())
        expected = [[name, self.glue.join(p), strand, d] for name, p, strand, d in profiles]
        found = [list(o.values())[1:] for o in self.run("--format", "json")]
        assert found == expected, self.command

        everything = sorted(itertools.chain.from_iterable(d for *_, d in profiles))
        k = everything[min(len(everything) - 1, 300)] if everything else 0
        hits = [
            self.hit(name, pattern, strand, start, distance)
            for name, pattern, strand, distances in profiles
            for start, distance in enumerate(distances)
            if distance <= k
        ]
        hits.sort(key=operator.itemgetter("record", "start"))
        assert self.run("--format", "json", "-k", str(k)) == hits, self.command
        hits.sort(key=operator.itemgetter("distance"))
        assert self.run("--format", "json", "--best", "7") == hits[:7], self.command


def other_strand(bases):
    return [COMPLEMENT[base.upper()] for base in reversed(bases)]


def main():
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        for kind in SYMBOLS:
            for size in (dice.randrange(8), 40, 700):
                Case(kind, size).check()
        # These are longer than a batch.
        for kind, size in (("dna", 135_000), ("text", 100_000), ("many tokens", 60_000)):
            Case(kind, size).check()


if __name__ == "__main__":
    main()
