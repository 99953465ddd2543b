"""Runs hamming's jobs on random sequences, and compares its output with their definitions."""

import collections
import itertools
import json
import operator
import os
import random
import re
import subprocess
import sys
import tempfile
from pathlib import Path

BASES = {"A": "A", "C": "C", "G": "G", "T": "T", "R": "AG", "Y": "CT", "N": "ACGT"}
COMPLEMENT = str.maketrans("ACGTRYN", "TGCAYRN")
dice = random.Random(int(os.environ.get("FFTCORE_TEST_SEED", "1")))
Hit = collections.namedtuple("Hit", "record start strand pattern end distance")


def other_strand(bases):
    return bases[::-1].translate(COMPLEMENT)


def bases(count):
    return "".join(dice.choices("ACGT", k=count))


def run(*options):
    command = [sys.argv[1], "--threads", dice.choice("13"), "-f", "patterns", *map(str, options)]
    done = subprocess.run([*command, "text"], capture_output=True, check=False)
    assert done.returncode in (0, 1) and not done.stderr, (command, done.stderr)
    return done.stdout.decode()


def objects(*options):
    return json.loads(run("--format", "json", *options))


def mismatch_sites(text, pattern, k, exact):
    """(start, end, distance). A mismatch within an exact end costs more than k."""
    sums = [0] * (len(text) - len(pattern) + 1)
    for j, code in enumerate(pattern):
        cost = k + 1 if j < exact[0] or j >= len(pattern) - exact[1] else 1
        costs = bytes(0 if chr(c) in BASES[code] else cost for c in range(256))
        sums = list(map(operator.add, sums, text[j:].encode().translate(costs)))
    return [(i, i + len(pattern), d) for i, d in enumerate(sums) if d <= k]


def edit_ends(text, pattern, k):
    """(end, distance) of each local minimum."""
    row = [0] * (len(text) + 1)
    for j, code in enumerate(pattern, 1):
        above, row = row, [j]
        for i, base in enumerate(text):
            row.append(min(above[i] + (base not in BASES[code]), above[i + 1] + 1, row[i] + 1))
    runs = [(d, list(ends)[-1]) for d, ends in itertools.groupby(range(len(row)), row.__getitem__)]
    triples = zip(runs, runs[1:], [*runs[2:], (k + 1, 0)], strict=False)
    return [(end, d) for (a, _), (d, end), (b, _) in triples if d <= k and a > d < b]


class Case:
    def __init__(self, sizes, pattern_size):
        self.patterns = [bases(pattern_size + dice.randrange(3)) for _ in range(4)]
        self.patterns[0] = "R" + self.patterns[0][1:]
        self.records = [bases(size) for size in sizes]
        if dice.random() < 0.5:
            self.raw = [f"@r{i} x\n{r}\n+\n{'@' * len(r)}\n" for i, r in enumerate(self.records)]
        else:
            wrapped = (re.sub("(.{60})", "\\1\r\n", record) for record in self.records)
            self.raw = [f">r{i} {'x' * 200}\r\n{r}\r\n" for i, r in enumerate(wrapped)]
        Path("text").write_bytes("".join(self.raw).encode())
        Path("patterns").write_text("".join(f"p{i},{p}\n" for i, p in enumerate(self.patterns)))

    def hits(self, k, exact=(0, 0), pams=("", ""), circular=False):
        found = []
        ends = (exact[0] + len(pams[0]), exact[1] + len(pams[1]))
        for (number, record), (index, pattern) in itertools.product(
            enumerate(self.records), enumerate(self.patterns)
        ):
            whole = pams[0] + pattern + pams[1]
            text = record + record[: len(whole) - 1] * (circular and len(whole) <= len(record))
            for strand, sought, own in (("+", whole, ends), ("-", other_strand(whole), ends[::-1])):
                sites = mismatch_sites(text, sought, k, own)
                found += [Hit(number, start, strand, index, end, d) for start, end, d in sites]
        return sorted(found)

    def check_selections(self, hits, *options):
        def listed(*more):
            return [
                Hit(
                    int(o["record"][1:]),
                    o["start"],
                    o["strand"],
                    int(o["pattern"][1:]),
                    o["end"],
                    o["distance"],
                )
                for o in objects(*options, *more)
            ]

        assert listed() == hits, options
        least = {hit.record: hit.distance for hit in sorted(hits, key=lambda hit: -hit.distance)}
        best = [hit for hit in hits if hit.distance == least[hit.record]]
        assert listed("--best-per-record") == best, options
        counts = [
            o["hits"] for o in objects(*options, "--best-per-record", "--count-by", "pattern")
        ]
        assert counts == [sum(hit.pattern == index for hit in best) for index in range(4)], options
        counts = {o["record"]: o["hits"] for o in objects(*options, "--count-by", "record")}
        assert counts == collections.Counter(f"r{hit.record}" for hit in hits), options
        for inverts in (False, True):
            kept = (raw for number, raw in enumerate(self.raw) if (number in least) != inverts)
            assert run(*options, "--records", *["--invert"] * inverts) == "".join(kept), options

    def check_positions(self):
        exact, circular = (dice.randrange(3), dice.randrange(3)), dice.random() < 0.5
        pams = dice.choice([("", "NG"), ("Y", ""), ("T", "R")])
        options = ["-k", 2, "--exact-start", exact[0], "--exact-end", exact[1]]
        options += ["--pam5", pams[0]] * bool(pams[0]) + ["--pam", pams[1]] * bool(pams[1])
        hits = self.hits(2, exact, pams, circular)
        self.check_selections(hits, *options, *["--circular"] * circular)

    def check_anchors(self):
        hits = self.hits(3)
        self.check_selections([h for h in hits if h.start == 0], "-k", 3, "--anchor", "start")
        at_end = [hit for hit in hits if hit.end == len(self.records[hit.record])]
        self.check_selections(at_end, "-k", 3, "--anchor", "end")

    def check_products(self):
        circular, longest = dice.random() < 0.5, dice.choice([30, 300, 1000])
        hits = self.hits(1, (0, 1), circular=circular)
        expected = []
        for number, group in itertools.groupby(hits, lambda hit: hit.record):
            sites, size = list(group), len(self.records[number])
            rights = [s for s in sites if s.strand == "-"]
            rights += [
                s._replace(start=s.start + size, end=s.end + size) for s in rights
            ] * circular
            for left, right in itertools.product((s for s in sites if s.strand == "+"), rights):
                fits = left.start <= right.start and left.end <= right.end <= left.start + min(
                    size, longest
                )
                if fits and right.pattern == left.pattern ^ 1:
                    forward, reverse = (right, left) if left.pattern % 2 else (left, right)
                    place = (number, left.start, right.end, forward.strand, forward.pattern)
                    expected.append((*place, forward.distance, reverse.distance))
        options = ["--pcr", "-k", 1, "--exact-end", 1, "--max-length", longest]
        found = [
            (
                int(o["record"][1:]),
                o["start"],
                o["end"],
                o["strand"],
                int(o["pair"][1]),
                o["forward_distance"],
                o["reverse_distance"],
            )
            for o in objects(*options, *["--circular"] * circular)
        ]
        assert found == sorted(expected), options

    def check_edits(self, circular):
        expected = []
        for (number, record), pattern in itertools.product(enumerate(self.records), self.patterns):
            size = len(record)
            for strand, text in (("+", record), ("-", other_strand(record))):
                for end, distance in edit_ends(text * (3 if circular else 1), pattern, 2):
                    if not circular or size < end <= 2 * size:
                        place = end if strand == "+" else 3 * size - end if circular else size - end
                        expected.append((number, strand, place % (size + (not circular)), distance))
        found = []
        for hit in objects("--edits", 2, "--cigar", *["--circular"] * circular):
            number, columns = int(hit["record"][1:]), collections.Counter()
            for count, kind in re.findall(r"(\d+)(.)", hit["cigar"]):
                columns[kind] += int(count)
            assert columns.total() - columns["="] == hit["distance"], hit
            assert columns.total() - columns["I"] == hit["end"] - hit["start"], hit
            match = (self.records[number] * 2)[hit["start"] : hit["end"]]
            assert hit["match"] == (match if hit["strand"] == "+" else other_strand(match)), hit
            place = hit["end" if hit["strand"] == "+" else "start"]
            place %= len(self.records[number]) + (not circular)
            found.append((number, hit["strand"], place, hit["distance"]))
        assert sorted(found) == sorted(expected) != []

    def check_bedgraph(self):
        expected = []
        for (number, record), pattern in itertools.product(enumerate(self.records), self.patterns):
            sites = mismatch_sites(record, pattern, 99, (0, 0))
            for distance, group in itertools.groupby(sites, operator.itemgetter(2)):
                starts = [site[0] for site in group]
                expected.append(f"r{number}\t{starts[0]}\t{starts[-1] + 1}\t{distance}")
        assert [x for x in run("--format", "bedgraph").splitlines() if x[0] != "#"] == expected


def main():
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        for _ in range(4):
            case = Case([200, *(dice.randrange(40) for _ in range(20))], 5)
            case.check_positions()
            case.check_anchors()
            case.check_products()
            case.check_edits(circular=False)
        Case([30, 31, 500, 2000], 7).check_edits(circular=True)
        # A record that spans batches, and batches that end within headers.
        case = Case([50, 140_000, *(dice.randrange(30) for _ in range(1500))], 8)
        case.check_positions()
        case.check_anchors()
        case.check_products()
        case = Case([135_000, 20], 7)
        case.patterns = case.patterns[:1]
        Path("patterns").write_text(case.patterns[0])
        case.check_edits(circular=False)
        case.check_bedgraph()


if __name__ == "__main__":
    main()
