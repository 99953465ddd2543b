#include <stdexcept>
#include <thread>

#include <boost/test/unit_test.hpp>

#include <fftcore/hamming.hpp>

#include "hamming/oracle.hpp"

namespace fftcore::testing {
namespace {

template <class Symbol>
Symbols profile_by(const HammingOptions& options, SymbolView<Symbol> text,
                   SymbolView<Symbol> pattern, const MatchRule& rule = {}) {
  const HammingPattern<Symbol> prepared(pattern, rule);
  Symbols distances(prepared.alignments(text.size()), 0xDEADBEEF);
  prepared.distances(text, distances, options);
  return distances;
}

void check_profiles(const Alphabet& alphabet, const Symbols& text, const Symbols& pattern,
                    std::span<const HammingMethod> methods) {
  const Symbols expected = oracle_profile(text, pattern, alphabet.rule);
  for (const HammingMethod method : methods) {
    BOOST_TEST_CONTEXT(alphabet.name << ", n = " << text.size() << ", m = " << pattern.size()
                                     << ", method " << static_cast<int>(method)) {
      BOOST_CHECK(profile_by<std::uint32_t>({method}, text, pattern, alphabet.rule) == expected);
      if (!alphabet.fits_bytes) continue;
      BOOST_CHECK(profile_by<char>({method}, as_bytes(text), as_bytes(pattern), alphabet.rule) ==
                  expected);
    }
  }
}

}  // namespace

BOOST_AUTO_TEST_SUITE(profiles)

BOOST_AUTO_TEST_CASE(worked_example) {
  BOOST_CHECK(hamming_distances("abracadabra", "abba") == (Symbols{1, 4, 3, 3, 3, 3, 3, 1}));
  BOOST_CHECK(hamming_distances("ab", "ab") == Symbols{0});
  BOOST_CHECK(hamming_distances("a", "ab").empty());
  BOOST_CHECK(hamming_distances("", "a").empty());
}

BOOST_AUTO_TEST_CASE(bad_arguments_throw) {
  BOOST_CHECK_THROW(hamming_distances("abc", ""), std::invalid_argument);
  BOOST_CHECK_THROW(HammingPattern<char>("ACGE", {.nucleotides = true}), std::invalid_argument);
  BOOST_CHECK_THROW(HammingPattern<char>(std::string(longest_hamming_pattern + 1, 'a')),
                    std::length_error);
  Symbols too_short(1);
  BOOST_CHECK_THROW(HammingPattern<char>("a").distances("ab", too_short), std::invalid_argument);
}

BOOST_AUTO_TEST_CASE(single_symbols_match_as_defined) {
  for (const Alphabet& alphabet : alphabets()) {
    for (std::uint32_t text = 0; text < 300; ++text) {
      for (const std::uint32_t pattern :
           std::span(alphabet.pattern).last(std::min<std::size_t>(30, alphabet.pattern.size()))) {
        BOOST_REQUIRE(symbols_match(text, pattern, alphabet.rule) ==
                      oracle_match(text, pattern, alphabet.rule));
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(the_other_strand) {
  BOOST_TEST(reverse_complement("ACGTuRYSWKMBDHVn-") == "-NBDHVKMWSRYAACGT");
  BOOST_TEST(is_nucleotide('u'));
  BOOST_TEST(!is_nucleotide('E'));
}

BOOST_AUTO_TEST_CASE(every_method_on_every_alphabet) {
  Random random = seeded_random();
  constexpr std::array naive = {HammingMethod::naive};
  for (const Alphabet& alphabet : alphabets()) {
    for (const std::size_t m : {1, 2, 16, 17, 64, 65, 255, 256, 257, 600}) {
      const Symbols pattern = draw(random, alphabet.pattern, m);
      const std::size_t extra = random() % 3 == 0 ? random() % 3 : random() % 700;
      const Symbols text = draw(random, alphabet.text, m + extra);
      check_profiles(alphabet, text, pattern, fast_methods);
      if (m < 100) check_profiles(alphabet, text, pattern, naive);
    }
  }
}

BOOST_AUTO_TEST_CASE(texts_of_several_tiles) {
  Random random = seeded_random();
  for (const Alphabet& alphabet : alphabets()) {
    const Symbols pattern = draw(random, alphabet.pattern, 5 + random() % 8);
    const Symbols text = draw(random, alphabet.text, 33'000 + random() % 3'000);
    check_profiles(alphabet, text, pattern, fast_methods);
  }
}

// Around the lengths at which a pattern is halved, and cut into runs; over several tiles.
BOOST_AUTO_TEST_CASE(direct_comparison_by_halves) {
  Random random = seeded_random();
  constexpr std::array direct = {HammingMethod::direct};
  for (const Alphabet& alphabet : alphabets()) {
    for (const std::size_t m : {11, 12, 31, 32, 33, 128, 129, 255, 256, 511}) {
      const Symbols pattern = draw(random, alphabet.pattern, m);
      const std::size_t alignments = m < 100 ? 8200 + random() % 300 : 1023 + random() % 2;
      Symbols text = draw(random, alphabet.text, m - 1 + alignments);
      std::ranges::copy(pattern, text.end() - m);
      check_profiles(alphabet, text, pattern, direct);
    }
  }
}

// What lies past the second block's text must not count: with the last symbol inferred, it could
// make a residue negative, and so spoil the first block's.
BOOST_AUTO_TEST_CASE(a_second_block_ends_anywhere) {
  Random random = seeded_random();
  constexpr std::array fft = {HammingMethod::fft};
  const Alphabet dna{"bases", symbols_of("ACGT"), symbols_of("ACGT"), {.nucleotides = true}};
  for (const std::string_view pattern : {"AAACCCGGGTT", "TTAAACCCGGG", "AAAACCCCGGGGTTT"}) {
    for (std::size_t n = 60; n < 300; ++n) {
      check_profiles(dna, draw(random, dna.text, n), symbols_of(pattern), fft);
    }
  }
}

// Counts at the limits of a byte, of two blocks in one residue (30,463), and of 16 bits.
BOOST_AUTO_TEST_CASE(counts_as_large_as_the_pattern) {
  for (const std::uint32_t m : {255, 256, 30'463, 30'464, 65'535, 65'536, 70'000}) {
    const std::string pattern(m, 'a');
    const std::string text = std::string(m + 99, 'a') + std::string(3 * m, 'b') + pattern;
    Symbols expected(text.size() - m + 1);
    for (std::uint32_t i = 100; i < expected.size(); ++i) {
      expected[i] = std::min({i - 99, m, static_cast<std::uint32_t>(expected.size()) - 1 - i});
    }
    BOOST_CHECK(hamming_distances(text, pattern, {HammingMethod::fft}) == expected);
    BOOST_CHECK(hamming_distances(std::string(5 * m, 'a'), pattern, {HammingMethod::fft}) ==
                Symbols(4 * m + 1, 0));
    for (const HammingMethod method : fast_methods) {
      BOOST_CHECK(hamming_distances(std::string(m + 9, 'b'), pattern, {method}) == Symbols(10, m));
      BOOST_CHECK(hamming_distances(pattern + 'b', pattern, {method}) == (Symbols{0, 1}));
    }
  }
}

// Symbols fall into one group or several, and one may be too frequent to share residues.
BOOST_AUTO_TEST_CASE(groups_of_symbols_at_their_largest_counts) {
  for (const std::string_view unit : {"ab", "aaab", "abc", "abcdefg"}) {
    for (const std::size_t m : {30'463, 30'464, 60'926, 60'928}) {
      std::string text;
      while (text.size() < 4 * m) text += unit;
      const std::string pattern = text.substr(0, m);
      Symbols expected;
      for (std::size_t i = 0; i < unit.size(); ++i) {
        expected.push_back(
            oracle_profile(symbols_of(text.substr(i, m)), symbols_of(pattern), {})[0]);
      }
      while (expected.size() + m <= text.size())
        expected.push_back(expected.end()[-std::ssize(unit)]);
      BOOST_CHECK(hamming_distances(text, pattern, {HammingMethod::fft}) == expected);
    }
  }
}

BOOST_AUTO_TEST_CASE(long_patterns_share_the_work_among_methods) {
  Random random = seeded_random();
  const Symbols words = zipf_symbols(5'000, 1, 1);
  const Symbols pattern = draw(random, words, 20'000);
  const Symbols text = draw(random, words, 120'000);
  const MatchRule rule{.wildcard = 40};
  const Symbols split = profile_by<std::uint32_t>({HammingMethod::split}, text, pattern, rule);
  BOOST_CHECK(profile_by<std::uint32_t>({HammingMethod::mixed, 2}, text, pattern, rule) == split);
  for (std::size_t i = 0; i < split.size(); i += 997) {
    const Symbols window(&text[i], &text[i] + pattern.size());
    BOOST_REQUIRE(split[i] == oracle_profile(window, pattern, rule)[0]);
  }
}

BOOST_AUTO_TEST_CASE(threads_share_a_prepared_pattern) {
  Random random = seeded_random();
  const Symbols bases = symbols_of("ACGT");
  const Symbols pattern = draw(random, bases, 200);
  const HammingPattern<std::uint32_t> prepared(pattern);
  std::vector<Symbols> texts;
  std::vector<Symbols> results;
  for (const std::size_t n : {300, 1'000, 4'000, 20'000}) {
    texts.push_back(draw(random, bases, n));
    results.emplace_back(prepared.alignments(n));
  }
  std::vector<std::thread> threads;
  for (std::size_t i = 0; i < texts.size(); ++i) {
    threads.emplace_back(
        [&, i] { prepared.distances(texts[i], results[i], {HammingMethod::fft}); });
  }
  for (std::thread& thread : threads) thread.join();
  for (std::size_t i = 0; i < texts.size(); ++i) {
    BOOST_CHECK(results[i] == oracle_profile(texts[i], pattern, {}));
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace fftcore::testing
