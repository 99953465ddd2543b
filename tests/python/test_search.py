import gzip
import io
import os
import pickle
import threading
import tracemalloc

import numpy as np
import pandas as pd
import pytest
from Bio import SeqIO
from Bio.Seq import Seq
from Bio.SeqRecord import SeqRecord

import fftcore
from support import DATA, program, program_table, random_text, same_table

PHAGE, READS, PAIRS = DATA / "lambda.fa", DATA / "reads.fq", DATA / "pairs.csv"
PRIMER = "GGTTAACGAAATCAGCCACA"


def as_flags(options):
    for name, value in options.items():
        yield "-k" if name == "k" else "--" + name.replace("_", "-")
        if value is not True:
            yield value


def naive_profile(text, pattern):
    places = range(len(text) - len(pattern) + 1)
    return [sum(map(lambda x, y: x != y, text[i : i + len(pattern)], pattern)) for i in places]


@pytest.mark.parametrize(
    "options",
    [
        {"k": 0},
        {"k": 7, "threads": 2},
        {"k": 8, "pam": "NGG", "with_file": True},
        {"k": 8, "pam5": "TTTV", "exact_end": 2, "exact_start": 1, "hide_match": True},
        {"edits": 5, "cigar": True},
        {"best": 4},
        {"k": 9, "best_per_record": True, "strand": "forward", "algorithm": "fft"},
        {"k": 7, "circular": True, "text_n": "match", "wildcard": "-"},
    ],
)
def test_hits_are_the_programs(options):
    expected = program_table(*as_flags(options), PRIMER, PHAGE)
    same_table(fftcore.search_files(PRIMER, PHAGE, **options), expected)


def test_sheets_and_products():
    same_table(fftcore.search(PAIRS, PHAGE, 2), program_table("-k2", "-f", PAIRS, PHAGE))
    products = fftcore.search(PAIRS, PHAGE, 1, pcr=True)
    same_table(products, program_table("-k1", "--pcr", "-f", PAIRS, PHAGE))
    pair = ("GATGAGTTCGTGTCCGTACA", PRIMER)
    same_table(fftcore.search({"control": pair}, PHAGE, 1, pcr=True), products)
    assert fftcore.search(pair, PHAGE, 1, pcr=True, max_length=499).size == 0
    assert fftcore.search(None, PHAGE, pattern_file=io.StringIO(PRIMER), k=1).start == [7610]


def test_counts_records_and_formats():
    barcodes, options = DATA / "barcodes.tsv", {"k": 1, "anchor": "start", "strand": "forward"}
    flags = [*as_flags(options), "-f", barcodes, READS]
    assert fftcore.search(barcodes, READS, count=True, **options) == 3
    for by in ("pattern", "record", "file"):
        counts = fftcore.search(barcodes, READS, count_by=by, **options)
        same_table(counts, program_table("--count-by", by, *flags))
    for more in ({"records": True, "invert": True}, {"format": "bed"}):
        printed = program("hamming", *as_flags(more), *flags)
        assert fftcore.search(barcodes, READS, **options, **more) == printed
    assert fftcore.search("cat", "a\nthe cot\nb\n", 1, records=True) == "the cot\n"


def test_every_kind_of_text_gives_the_same_hits(tmp_path):
    record = SeqIO.read(PHAGE, "fasta")
    packed = tmp_path / "phage.gz"
    packed.write_bytes(gzip.compress(PHAGE.read_bytes()))
    os.mkfifo(tmp_path / "pipe")
    threading.Thread(target=(tmp_path / "pipe").write_bytes, args=[PHAGE.read_bytes()]).start()
    expected = fftcore.search_files(PRIMER, str(PHAGE), 6)
    assert len(expected) > 1
    with open(PHAGE) as text, open(PHAGE, "rb") as binary, gzip.open(packed, "rt") as unpacked:
        files = [text, binary, unpacked, packed, tmp_path / "pipe", io.BytesIO(packed.read_bytes())]
        strings = [PHAGE.read_text(), PHAGE.read_bytes(), bytearray(packed.read_bytes())]
        records = [record, [record], SeqIO.parse(PHAGE, "fasta"), {record.id: record.seq}]
        for given in files + strings + records:
            same_table(fftcore.search(Seq(PRIMER), given, 6), expected)
    for bare in (
        fftcore.search(PRIMER, record.seq, 6),
        fftcore.search(PRIMER, str(record.seq), 6, strand="both"),
    ):
        assert bare.start.tolist() == expected.start.tolist()


def test_patterns_and_texts_keep_their_names():
    hits = fftcore.search({"pet": "cat", 7: b"dog"}, {"a": "a dog", "b": "cat\t"})
    assert [(hit.record, hit.pattern) for hit in hits] == [("a", "7"), ("b", "pet")]
    assert fftcore.search(["cat"], pd.Series(["dog", "cat"])).record.tolist() == ["1"]
    assert fftcore.search("lambda", str(PHAGE), alphabet="text").match.tolist() == ["lambda"]
    assert fftcore.search("--help", "x --help").start == [2]


def test_a_series_keeps_its_labels():
    for kind in (object, "string", "category"):
        texts = pd.Series(["cat", "dog", "a cat"], [5, 7, "x y"], kind)
        assert fftcore.search("cat", texts.iloc[1:]).record.tolist() == ["x y"]


def test_biopython_sequences_keep_their_whole_names():
    names = ["sample 1", "sample 2", "sample%201", " a\tb", "é 語"]
    texts = dict.fromkeys(names, Seq(PRIMER))
    assert fftcore.search(PRIMER, texts).record.tolist() == names
    assert fftcore.search(PRIMER, texts, count_by="record").record.tolist() == names
    assert fftcore.search(PRIMER, texts, records=True).startswith(">sample 1\n")
    with pytest.warns(UserWarning, match="'sample 1' is named only up to"):
        fftcore.search(PRIMER, texts, format="bed")
    nameless = SeqRecord(Seq(PRIMER))
    hits = fftcore.search(nameless, [nameless, nameless])
    assert [(hit.record, hit.pattern) for hit in hits] == [("0", PRIMER), ("1", PRIMER)]
    assert fftcore.search(PRIMER, nameless).record.tolist() == ["-"]


def test_what_a_record_loses_draws_a_warning():
    ring = SeqRecord(Seq(PRIMER[9:] + "TTTT" + PRIMER[:9]), annotations={"topology": "circular"})
    with pytest.warns(UserWarning, match="circular=True") as caught:
        assert not fftcore.search(PRIMER, [ring, ring])
    assert len(caught) == 1
    assert fftcore.search(PRIMER, ring, circular=True).start.tolist() == [15]
    with pytest.warns(UserWarning, match="without its qualities"):
        fftcore.search(PRIMER, SeqIO.parse(READS, "fastq"), records=True)


def test_bases_of_any_length_as_text_draw_one_warning():
    for reads in ("GAATTC", [PRIMER, "", PRIMER.lower()], [b"ACGTN" * 7] * 300, PRIMER * 9):
        with pytest.warns(UserWarning, match='one strand.*alphabet="dna"') as caught:
            fftcore.search("GAAT", reads)
        assert len(caught) == 1
        for alphabet in ("text", "dna"):
            fftcore.search("GAAT", reads, alphabet=alphabet)
    assert fftcore.search("cat", "a cat").start.tolist() == [2]


def test_a_file_name_as_text_draws_a_warning():
    for text in (str(PAIRS), bytes(DATA), ["abc", str(PHAGE)], "no/such/reads.fastq.gz"):
        with pytest.warns(UserWarning, match="is itself searched"):
            fftcore.search(PRIMER, text)
    with pytest.warns(UserWarning, match="is itself searched"):
        fftcore.hamming(str(PHAGE), "ACGT")


def test_swapped_operands_draw_a_warning():
    for text, pattern in ((PRIMER, PHAGE), ("ab", "abc"), ([1], [1, 2])):
        with pytest.warns(UserWarning, match=r"order is hamming\(text, pattern"):
            assert fftcore.hamming(text, pattern).size == 0
    with pytest.warns(UserWarning, match=r"order is search\(patterns, text"):
        assert not fftcore.search(PHAGE, PRIMER, alphabet="dna")
    assert not fftcore.search("abc", "ab")


def test_positions_are_those_of_the_string(rng):
    for size in (50, 200_000):
        text = "\ufeff" + random_text(rng, size, "a\r\ne\u0301é語😀\0") + "\n"
        for pattern in (text[:5], text[-5:]):
            hits = fftcore.search(pattern, text, 1)
            assert [text[hit.start : hit.end] for hit in hits] == hits.match.tolist()
            profile = naive_profile(text, pattern)
            assert hits.start.tolist() == [i for i, d in enumerate(profile) if d <= 1]
            assert fftcore.hamming(text, pattern).tolist() == profile
    data = "é\r\n".encode() + rng.bytes(3000)
    assert fftcore.hamming(data, data[9:12]).tolist() == naive_profile(data, data[9:12])
    assert fftcore.search(b"\r\n", data)[0].tolist()[3:] == (2, 4, 0, b"\r\n")


def test_profiles(rng, tmp_path):
    printed = program("hamming", PRIMER, PHAGE).split("\n", 1)[1].split()
    profile = fftcore.hamming(PHAGE, PRIMER, plot=tmp_path / "ours.svg")
    assert profile.tolist() == list(map(int, printed))
    program("hamming", PRIMER, PHAGE, "--plot", tmp_path / "theirs.svg")
    assert (tmp_path / "ours.svg").read_text() == (tmp_path / "theirs.svg").read_text()
    assert fftcore.hamming("ACGT" * 20, "ACGTN", alphabet="dna")[0] == 0
    for values in ([0, 1, 2], [-1, 2**32 - 1, 2**32], [2**70, 0, 2**70 + 1]):
        text = [values[i] for i in rng.integers(0, 3, 99)]
        assert fftcore.hamming(text, text[:7]).tolist() == naive_profile(text, text[:7])
    with pytest.raises(ValueError, match="one record"):
        fftcore.hamming(READS, "ACGT")


def test_hits_are_a_table_even_if_there_are_none():
    none, some = fftcore.search("x", "abc"), fftcore.search("b", "abb")
    assert some and not none
    columns = ["record", "pattern", "strand", "start", "end", "distance", "match"]
    assert list(pd.DataFrame(none)) == columns
    same_table(pickle.loads(pickle.dumps(some)), some)


def test_batches_hold_little_and_may_be_left():
    text = "ab" * 400_000
    tracemalloc.start()
    sizes = [len(batch) for batch in fftcore.search("ab", text, batch_size=3000)]
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert sizes == [3000] * 133 + [1000]
    assert peak < fftcore.search("ab", text).nbytes
    starts = [batch.start for batch in fftcore.search("ab", text[:99], batch_size=7)]
    assert np.concatenate(starts).tolist() == list(range(0, 98, 2))

    class Endless:
        def read(self, size):
            return b"ab" * 1000

    threads = len(os.listdir("/proc/self/task"))
    batches = fftcore.search("ab", Endless(), batch_size=10)
    assert next(batches).end[-1] == 20
    batches.close()
    assert len(os.listdir("/proc/self/task")) <= threads + 1


def test_a_search_that_proves_long_says_everything_once(tmp_path):
    # The first try, on the caller's thread, is given up for too many hits or for its time.
    for size in (1000, 100_000):
        with pytest.warns(UserWarning, match="one strand") as warnings:
            assert fftcore.search("ACGT", "ACGT" * size).start.tolist() == [*range(0, 4 * size, 4)]
        assert len(warnings) == 1
    path = tmp_path / "long.fa.gz"
    path.write_bytes(gzip.compress(b">a\nGATTACAG" + b"C" * 10**6 + b"\n") * 300)
    assert fftcore.search_files("GATTACAG", path).start.tolist() == [0] * 300
    assert fftcore.search("GATTACAG", path.read_bytes()).start.tolist() == [0] * 300


def test_guesses_are_warnings_in_terms_of_keywords():
    with pytest.warns(UserWarning, match='^the text is .* use alphabet="dna"') as caught:
        fftcore.search(PRIMER, PRIMER * 5)
    assert caught[0].filename == __file__


def test_a_bad_file_raises_unless_told_to_warn(tmp_path):
    (tmp_path / "a.fa").write_text(">a\nACGTACGTACGTACGT\n")
    (tmp_path / "b.fq").write_text("@b\nACGTACGTACGT\n+\nII\n")
    with pytest.raises(ValueError, match="b.fq:1"):
        fftcore.search_files("ACGTAC", tmp_path)
    with pytest.raises(FileNotFoundError):
        fftcore.search_files("ACGTAC", [tmp_path / "c.fa"])
    with pytest.warns(UserWarning, match="b.fq:1|c.fa") as caught:
        hits = fftcore.search_files("ACGTAC", [tmp_path / "c.fa", tmp_path], errors="warn")
    assert len(caught) == 2
    assert "a" in hits.record

    class Failing:
        def read(self, size):
            raise ConnectionError("gone")

    with pytest.raises(ConnectionError, match="gone"):
        fftcore.search("a", Failing(), threads=2)


@pytest.mark.parametrize(
    "error, cause, patterns, text, options",
    [
        (ValueError, "empty", "", "abc", {}),
        (ValueError, "no pattern", [], "abc", {}),
        (ValueError, "^k must be at least 0", "a", "abc", {"k": -1}),
        (ValueError, "^k and edits cannot", "abc", "abc", {"k": 1, "edits": 1}),
        (ValueError, "^exact_end cannot be longer.*'--pam'", "--pam", "abc", {"exact_end": 9}),
        (ValueError, "choose from", "a", "abc", {"alphabet": "greek"}),
        (ValueError, "utf-8", b"\xff", "abc", {}),
        (ValueError, "utf-8", "a", "\ud800", {}),
        (TypeError, "no option 'pma'", "a", "abc", {"pma": "NGG"}),
        (TypeError, "no option 'output'", "a", "abc", {"output": "x"}),
        (TypeError, "True or False", "a", "abc", {"cigar": "no"}),
        (TypeError, "^k must be an integer, not float", "a", "abc", {"k": 1.5}),
        (TypeError, "^k must be an integer, not bool", "a", "abc", {"k": True}),
        (TypeError, "^edits cannot be a float", "abc", "abc", {"edits": 1.5}),
        (TypeError, "pattern at index 1 .* not None", ["a", None], "abc", {}),
        (TypeError, "pattern 'b' .* not nan", {"b": np.nan}, "abc", {}),
        (TypeError, "the text 'b'", "a", {"b": None}, {}),
        (ValueError, "SVG.* not .png", "a", "abc", {"plot": "chart.png"}),
        (TypeError, "int", 5, "abc", {}),
        (TypeError, "NoneType", "a", None, {}),
    ],
)
def test_bad_input_names_its_cause(error, cause, patterns, text, options):
    with pytest.raises(error, match=cause):
        fftcore.search(patterns, text, **options)
