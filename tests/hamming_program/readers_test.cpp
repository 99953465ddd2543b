#include <boost/test/unit_test.hpp>

#include "hamming_program/reading.hpp"
#include "support/random.hpp"
#include "text/unicode.hpp"

namespace fftcore::testing {
namespace {

using namespace formats;
using namespace std::literals;

void check(std::string_view file, std::string_view expected,
           const Reading& reading = {Alphabet::text}) {
  for (const std::size_t chunk_size : {1, 2, 3, 5, 17, 40, 1 << 16}) {
    BOOST_TEST(reading_of(file, reading, chunk_size) == expected);
  }
}

std::string joined(Random& random, std::span<const std::string_view> pieces, std::size_t count) {
  std::string text;
  while (count-- > 0) text += pieces[random() % pieces.size()];
  return text;
}

/// The alignments of `size` symbols that the batches own, each as `position:symbols`.
std::vector<std::string> windows(std::string_view file, Alphabet alphabet, std::size_t size,
                                 const Overlap& overlap, std::size_t chunk_size) {
  Reader reader(open_memory("f", file), {alphabet});
  reader.start(alphabet, overlap);
  const Unit unit = unit_of(alphabet);
  std::vector<std::string> found;
  Bytes spare;
  Batch batch;
  for (bool is_last = false; !is_last;) {
    const std::string_view chunk = reader.fetch(chunk_size, spare);
    is_last = chunk.size() < chunk_size;
    reader.decode(chunk, is_last, batch);
    for (const Stretch& stretch : batch.stretches) {
      for (std::size_t i = stretch.first; i < stretch.first + stretch.alignments(size); ++i) {
        std::string_view text = batch.text_of(stretch);
        text.remove_prefix(start_of_symbol(unit, text, i - stretch.begin));
        found.push_back(std::to_string(stretch.position(i))
                            .append(":")
                            .append(first_symbols(unit, text, size)));
      }
    }
  }
  return found;
}

}  // namespace

BOOST_AUTO_TEST_CASE(line_ends_and_marks) {
  check("", "[f]");
  check("a\r\nb\rc\n\r\n", "[f]a\nb\nc\n");
  check("\xef\xbb\xbfx\xef\xbb\xbf\n", "[f]x\xef\xbb\xbf");
  check("\xff\xfe\x3a\x04\r\0\n\0\x3d\xd8\x00\xde"sv, "[f]к\n😀");
  check("\0a\0b\0\n"sv, "[f]ab");
  check("\x3a\x04\x3e\x04\x42\x04\n\0"sv, "[f]кот");
  check("caf\xe9", "[f]café", {.alphabet = Alphabet::text, .encoding = "latin1"});
  check("a\r\n\xff", "[f]a\r\n\xff", {Alphabet::bytes});
  check("\x0d\x80", "[f]0000110110000000", {Alphabet::bits});
  check("a\u00a0b\u3000 c\r\n", "[f]a b  c", {Alphabet::tokens});
}

BOOST_AUTO_TEST_CASE(invalid_text_is_refused_at_its_offset) {
  const auto refusal = [](int offset, std::string_view encoding = "UTF-8") {
    return "!f: " + invalid_text(offset, encoding);
  };
  check("caf\xe9 au lait", refusal(3));
  check("\xef\xbb\xbfé\xc3", refusal(5));
  check("ab\xed\xa0\x80xyz", refusal(2));
  check("\xc0\xaf", refusal(0));
  check("\xff\xfe\x61\0\x3d\xd8\x61\0"sv, refusal(4, "UTF-16LE"));
  check("\xff\xfe\x61\0\x61"sv, refusal(4, "UTF-16LE"));
}

BOOST_AUTO_TEST_CASE(composition) {
  check("e\u0301", "[f]\u00e9");
  check("\u212b\u1112\u1161\u11ab", "[f]\u00c5\ud55c");
  check("q\u0307\u0323\n\u0301", "[f]q\u0323\u0307\n\u0301");
  constexpr std::array<std::string_view, 16> pieces = {"a",      "some plain text..",
                                                       "\u00e9", "\u0301",
                                                       "\u0323", "\u0344",
                                                       "\u212b", "\u0958",
                                                       "\u1100", "\u1161",
                                                       "\u11a8", "\uac00",
                                                       "\u0b47", "\u0b3e",
                                                       "\uf900", "\U0001d160"};
  Random random = seeded_random();
  for (int round = 0; round < 200; ++round) {
    const std::string text = joined(random, pieces, 12);
    check(text, "[f]" + composed(text));
  }
}

BOOST_AUTO_TEST_CASE(simple_case_folding) {
  BOOST_CHECK(folded(U'ς') == U'σ' && folded(U'Σ') == U'σ');
  BOOST_CHECK(folded(U'ẞ') == U'ß' && folded(U'ß') == U'ß');
  BOOST_CHECK(folded(U'\u212a') == U'k' && folded(U'İ') == U'İ' && folded(U'ı') == U'ı');
}

BOOST_AUTO_TEST_CASE(fasta) {
  check(">a one\nAC\nGT\n>b\n>c\nn-*", "[a one]ACGT[b][c]n-*");
  check("\n;old\r>  a \r\r ac gt\t\r;note\r\xef\xbb\xbf>b\rT\r", "[a]acgt[b]T");
  const std::string line = "ACGTACGTACGTACGTAC";
  for (const std::string end : {"\n", "\r\n"}) {
    const std::string start = ">a" + end + line + end + line + end;
    check(start + line + "GG" + end + "T" + end + line, "[a]" + line + line + line + "GGT" + line);
    check(start + ">" + line + end + line, "[a]" + line + line + "[" + line + "]" + line);
    check(start + line + ">b", "!f:4:19: a FASTA header must start its line");
  }
  check(">a\nAC1",
        "!f:2:3: '1' cannot be in a sequence; if this is ordinary text, use --input plain");
  check("AC\n>a", "!f:1:1: expected a FASTA header, which starts with >",
        {Alphabet::dna, FileFormat::fasta});
  check("AC GT\nA\n", "[f]ACGTA", {Alphabet::dna});
}

BOOST_AUTO_TEST_CASE(a_long_line_in_memory_reads_as_a_copy_does) {
  Random random = seeded_random();
  constexpr std::array bases{"A"sv, "c"sv, "G"sv, "z"sv};
  constexpr std::size_t size = 40'000, whole = 2 * size;
  // Chunks are lent once the start, which tells the layout, has been read.
  const std::string start = ">a\n" + joined(random, bases, size - 6000);
  for (const std::string_view stray :
       {""sv, " "sv, "-"sv, "\n"sv, "\n>b\n"sv, "@"sv, "["sv, "`"sv}) {
    std::string file = start + joined(random, bases, 6000);
    // At the end of a chunk of 16, it is among the symbols that the next batch is given.
    file.insert((size - 20 - random() % 3000) | 15, stray);
    const std::string expected = reading_of(file, {Alphabet::dna}, whole);
    for (const std::size_t chunk_size : {15, 16, 143, 144, 1000}) {
      BOOST_TEST((reading_of(file, {Alphabet::dna}, chunk_size) == expected));
    }
    if (expected.starts_with('!')) continue;
    const Overlap overlap{.reach = 6, .context = 3, .circular = random() % 2 == 0};
    BOOST_TEST((windows(file, Alphabet::dna, 7, overlap, 16) ==
                windows(file, Alphabet::dna, 7, overlap, whole)));
  }
}

BOOST_AUTO_TEST_CASE(fastq) {
  check("@a x\nACG\n+a\n@+> \n\n@b\n\n+\n\n@c\nAC\nGT\n+\n@I\n+I", "[a x]ACG[b][c]ACGT");
  check("@a\nACG\n+\nII\n", "!f:1: the FASTQ record is cut short");
  check("@a\nACG\n", "!f:1: the FASTQ record is cut short");
  check("@a\nACG\n+\nII\n@b\nA\n+\nI\n",
        "!f:1: the FASTQ record has 3 bases, and another number of qualities");
  check("@a\nACG\n@b\n", "!f:3:1: expected the + line of a FASTQ record");
  check("@a\nA\n+\nI\nA\n", "!f:5:1: expected a FASTQ header, which starts with @");
  check("@user\nhello\nthere", "[f]@user\nhello\nthere");
}

BOOST_AUTO_TEST_CASE(whole_reads_are_checked_like_any) {
  const std::string bases = "ACGTACGTACGTACGTAC";
  const std::string read = "@a \n" + bases + "\n+\n" + std::string(18, '@') + "\n";
  check(read + read, "[a]" + bases + "[a]" + bases);
  // The smallest chunks never hold a whole read.
  for (std::size_t place = 0; place < read.size(); ++place) {
    for (const char stray : " \n\r1."sv) {
      std::string file = read + read + read;
      file[read.size() + place] = stray;
      BOOST_TEST(reading_of(file, {Alphabet::dna}, 1 << 12) ==
                 reading_of(file, {Alphabet::dna}, 1));
    }
  }
}

BOOST_AUTO_TEST_CASE(genbank_and_embl) {
  const Reading dna{Alphabet::dna};
  check(
      "A release\n\nLOCUS  a 5 bp\r\nFEATURES\r\n     ORIGIN\r\nORIGIN\r\n 1 acg tn\r\n//\r\n\n"
      "ID   b; SV 1\nSQ   Sequence\n  ga 2\n//",
      "[a]acgtn[b]ga", dna);
  check("LOCUS a\nORIGIN\n 1 ac/gt\n//\n", "!f:3: '/' cannot be in a sequence", dna);
}

BOOST_AUTO_TEST_CASE(each_alignment_is_in_one_batch) {
  using Windows = std::vector<std::string>;
  BOOST_CHECK(windows(">a\nABC\n>b\nD\n>c\nEF", Alphabet::protein, 2, {2, 0, true}, 99) ==
              (Windows{"0:AB", "1:BC", "2:CA", "0:EF", "1:FE"}));
  BOOST_CHECK(windows(" é b\nc", Alphabet::tokens, 2, {1}, 99) == (Windows{"0:é b", "1:b\nc"}));

  constexpr std::array<std::string_view, 6> words = {"a", "é",  "漢字",
                                                     " ", "\n", "a few more words "};
  constexpr std::array<std::string_view, 4> lines = {">r\n", "A\n", "CGT\n", "GATTACA\n"};
  Random random = seeded_random();
  for (int round = 0; round < 600; ++round) {
    const Alphabet alphabet =
        std::array{Alphabet::text, Alphabet::tokens, Alphabet::dna}[round % 3];
    const std::string file = alphabet == Alphabet::dna ? ">r\n" + joined(random, lines, 12)
                                                       : joined(random, words, random() % 30);
    const std::size_t size = 1 + random() % 6;
    const Overlap overlap{size - 1 + random() % 3, random() % 3, random() % 2 == 0};
    BOOST_REQUIRE(windows(file, alphabet, size, overlap, 1 + random() % 20) ==
                  windows(file, alphabet, size, overlap, 1 << 12));
  }
}

}  // namespace fftcore::testing
