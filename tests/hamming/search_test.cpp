#include <algorithm>
#include <tuple>

#include <boost/test/unit_test.hpp>

#include <fftcore/hamming.hpp>

#include "hamming/oracle.hpp"

namespace fftcore::testing {
namespace {

using Hits = std::vector<HammingHit>;

struct Found {
  Hits hits;
  HammingMethod method{};
  std::size_t largest_report = 0;
};

template <class Symbol, class Text>
Found search_by(HammingMethod method, const Text& text, const std::vector<Text>& patterns,
                std::uint32_t k, const MatchRule& rule = {}, std::uint32_t at_most = UINT32_MAX,
                std::span<const ExactEnds> exact = {}) {
  const std::vector<SymbolView<Symbol>> views(patterns.begin(), patterns.end());
  Found found;
  const auto collect = [&](std::span<const HammingHit> hits) {
    found.hits.insert(found.hits.end(), hits.begin(), hits.end());
    found.largest_report = std::max(found.largest_report, hits.size());
  };
  // Through its address, which a further parameter or an overload would break.
  found.method =
      std::invoke(&HammingSearch<Symbol>::find,
                  HammingSearch<Symbol>(views, k, rule, method, exact), text, collect, at_most);
  return found;
}

Hits oracle_hits(const Symbols& text, const std::vector<Symbols>& patterns, std::uint32_t k,
                 const MatchRule& rule) {
  Hits hits;
  for (std::uint32_t index = 0; index < patterns.size(); ++index) {
    const Symbols distances = oracle_profile(text, patterns[index], rule);
    for (std::size_t start = 0; start < distances.size(); ++start) {
      if (distances[start] <= k) hits.push_back({start, index, distances[start]});
    }
  }
  std::stable_sort(hits.begin(), hits.end(),
                   [](const HammingHit& a, const HammingHit& b) { return a.start < b.start; });
  return hits;
}

/// Copies the pattern into the text with about k changes, at both ends and at random places.
void plant(Random& random, const Alphabet& alphabet, const Symbols& pattern, std::uint32_t k,
           Symbols& text) {
  if (pattern.size() > text.size()) return;
  const std::size_t last = text.size() - pattern.size();
  for (const std::size_t start :
       {std::size_t{0}, last, random() % (last + 1), random() % (last + 1)}) {
    for (std::size_t j = 0; j < pattern.size(); ++j) {
      const std::string_view bases = bases_of(upper(pattern[j]));
      text[start + j] = alphabet.rule.nucleotides ? bases[random() % bases.size()] : pattern[j];
    }
    for (std::size_t changes = k + random() % 2; changes > 0; --changes) {
      text[start + random() % pattern.size()] = draw(random, alphabet.text, 1)[0];
    }
  }
}

void check_hits(const Alphabet& alphabet, const Symbols& text, const std::vector<Symbols>& patterns,
                std::uint32_t k, std::span<const ExactEnds> exact = {}) {
  Hits expected = oracle_hits(text, patterns, k, alphabet.rule);
  std::erase_if(expected, [&](const HammingHit& hit) {
    const Symbols& pattern = patterns[hit.pattern];
    for (std::size_t j = 0; !exact.empty() && j < pattern.size(); ++j) {
      const bool must_match =
          j < exact[hit.pattern].start || j + exact[hit.pattern].end >= pattern.size();
      if (must_match && !oracle_match(text[hit.start + j], pattern[j], alphabet.rule)) return true;
    }
    return false;
  });
  std::vector<std::string> bytes(patterns.size());
  std::ranges::transform(patterns, bytes.begin(), as_bytes);
  for (const HammingMethod method : fast_methods) {
    BOOST_TEST_CONTEXT(alphabet.name << ", n = " << text.size() << ", k = " << k << ", method "
                                     << static_cast<int>(method)) {
      BOOST_CHECK(
          search_by<std::uint32_t>(method, text, patterns, k, alphabet.rule, k, exact).hits ==
          expected);
      if (!alphabet.fits_bytes) continue;
      BOOST_CHECK(search_by<char>(method, as_bytes(text), bytes, k, alphabet.rule, k, exact).hits ==
                  expected);
    }
  }
}

}  // namespace

BOOST_AUTO_TEST_SUITE(searches)

BOOST_AUTO_TEST_CASE(worked_example) {
  const std::vector<std::string> patterns = {"cat", "at"};
  const std::string text = "a bat, a cat";
  BOOST_CHECK(search_by<char>(HammingMethod::automatic, text, patterns, 1, {}, 0).hits ==
              (Hits{{3, 1, 0}, {9, 0, 0}, {10, 1, 0}}));
  BOOST_CHECK(search_by<char>(HammingMethod::naive, text, {"cat"}, 1).hits ==
              (Hits{{2, 0, 1}, {9, 0, 0}}));
  BOOST_CHECK(search_by<char>(HammingMethod::automatic, text, {}, 1).hits.empty());
}

BOOST_AUTO_TEST_CASE(every_method_on_every_alphabet) {
  Random random = seeded_random();
  for (const Alphabet& alphabet : alphabets()) {
    for (const std::uint32_t k : {0U, 1U, 2U, 3U, 15U, 16U, 70U, UINT32_MAX}) {
      Symbols text = draw(random, alphabet.text, 1 + random() % 900);
      std::vector<Symbols> patterns(1 + random() % 3);
      for (Symbols& pattern : patterns) {
        pattern = draw(random, alphabet.pattern, 1 + random() % (k < 4 ? 40 : 300));
        plant(random, alphabet, pattern, std::min(k, 70U), text);
      }
      check_hits(alphabet, text, patterns, k);
    }
  }
}

BOOST_AUTO_TEST_CASE(hits_across_tiles_are_found_once) {
  Random random = seeded_random();
  const Alphabet dna{"bases", symbols_of("ACGT"), symbols_of("ACGT"), {.nucleotides = true}};
  for (const std::size_t start : {16'384 - 24, 16'384 - 12, 16'383, 16'384, 2'047, 2'048}) {
    Symbols text = draw(random, dna.text, 17'000);
    const std::vector<Symbols> patterns = {{&text[start], &text[start + 24]},
                                           {&text[start], &text[start + 12]}};
    check_hits(dna, text, patterns, 2);
  }
}

BOOST_AUTO_TEST_CASE(many_primers_go_through_the_filter) {
  Random random = seeded_random();
  const Alphabet dna{"primers",
                     symbols_of("ACGTACGTACGTACGTacgtNR"),
                     symbols_of("ACGTACGTACGTACGTACGTACGTYN"),
                     {.nucleotides = true}};
  for (const std::uint32_t k : {0, 1, 2, 3, 4}) {
    Symbols text = draw(random, dna.text, 4'000);
    std::vector<std::string> primers;
    for (int i = 0; i < 600; ++i) {
      const Symbols primer = draw(random, dna.pattern, 28 + random() % 5);
      if (i % 20 == 0) plant(random, dna, primer, k, text);
      primers.push_back(as_bytes(primer));
    }
    const auto by = [&](HammingMethod method) {
      return search_by<char>(method, as_bytes(text), primers, k, dna.rule);
    };
    const Found filtered = by(HammingMethod::automatic);
    BOOST_CHECK(filtered.method == HammingMethod::filter);
    BOOST_CHECK(filtered.hits.size() > 10);
    BOOST_CHECK(filtered.hits == by(HammingMethod::direct).hits);
  }
}

BOOST_AUTO_TEST_CASE(repetitive_text_falls_back_to_the_profile) {
  std::string pattern(20'000, 'A');
  pattern.replace(pattern.size() - 3, 3, "CCC");
  const std::string text = std::string(300'000, 'A') + "CCC";
  const std::size_t last = text.size() - pattern.size();
  for (const HammingMethod method : {HammingMethod::automatic, HammingMethod::filter}) {
    const Found found = search_by<char>(method, text, {pattern}, 1, {.nucleotides = true});
    BOOST_CHECK(found.hits == (Hits{{last - 1, 0, 1}, {last, 0, 0}}));
    BOOST_CHECK(found.method == HammingMethod::fft || found.method == HammingMethod::mixed ||
                found.method == HammingMethod::split);
  }
}

BOOST_AUTO_TEST_CASE(dense_hits_come_a_bounded_number_at_a_time) {
  const std::vector<std::string> patterns(100, "aaaa");
  const Found found =
      search_by<char>(HammingMethod::automatic, std::string(8'003, 'a'), patterns, 0);
  BOOST_REQUIRE(found.hits.size() == 800'000);
  BOOST_CHECK(found.largest_report < 300'000);
  std::size_t misplaced = 0;
  for (std::uint32_t i = 0; i < found.hits.size(); ++i) {
    misplaced += found.hits[i] == HammingHit{i / 100, i % 100, 0} ? 0 : 1;
  }
  BOOST_CHECK(misplaced == 0);
}

BOOST_AUTO_TEST_CASE(exact_ends_on_every_alphabet) {
  Random random = seeded_random();
  for (const Alphabet& alphabet : alphabets()) {
    Symbols text = draw(random, alphabet.text, 700);
    std::vector<Symbols> patterns;
    std::vector<ExactEnds> exact;
    for (const std::uint32_t m : {1U, 6U, 20U, 70U, 300U}) {
      patterns.push_back(draw(random, alphabet.pattern, m));
      exact.push_back({random_between(random, 0U, m) / 3, random_between(random, 0U, m)});
      plant(random, alphabet, patterns.back(), 1, text);
    }
    check_hits(alphabet, text, patterns, 3, exact);
  }
  const std::string_view patterns[] = {"ab"};
  const ExactEnds too_long[] = {{0, 3}};
  BOOST_CHECK_THROW(HammingSearch<char>(patterns, 1, {}, {}, too_long), std::invalid_argument);
}

BOOST_AUTO_TEST_CASE(guides_take_the_site_index) {
  Random random = seeded_random();
  for (const Alphabet& alphabet : alphabets()) {
    if (!alphabet.rule.nucleotides) continue;
    for (const auto& [m, k] : {std::pair(5U, 1U), {20U, 0U}, {20U, 4U}, {28U, 6U}, {31U, 2U}}) {
      Symbols text = draw(random, alphabet.text, 2000);
      std::fill_n(text.begin() + 500, random() % 2 * 300, 'G');
      std::vector<Symbols> patterns;
      std::vector<ExactEnds> exact;
      for (std::size_t index = 0; index < 30; ++index) {
        const Symbols letters = index < 3 ? symbols_of("GGGGGGGGR") : symbols_of("ACGT");
        const std::string guide = as_bytes(draw(random, letters, m));
        patterns.push_back(symbols_of(index % 2 == 0 ? guide + "NGG" : "CCN" + guide));
        exact.push_back(index % 2 == 0 ? ExactEnds{0, m == 28 ? 8U : 3U} : ExactEnds{3, 0});
        plant(random, alphabet, patterns.back(), k, text);
      }
      check_hits(alphabet, text, patterns, k, exact);
    }
  }
}

BOOST_AUTO_TEST_CASE(records_and_anchors) {
  Random random = seeded_random();
  const MatchRule rule{.nucleotides = true};
  const Symbols text = draw(random, symbols_of("ACGTACGTACGTN"), 17'000);
  std::vector<std::size_t> cuts{0};
  while (cuts.back() + 20 < text.size()) cuts.push_back(cuts.back() + random() % 20);
  std::vector<Symbols> patterns;
  std::vector<std::string> bytes;
  for (std::size_t index = 0; index < 40; ++index) {
    patterns.push_back(draw(random, symbols_of(index < 3 ? "ACGTR" : "ACGT"), 5 + index % 2 * 3));
    bytes.push_back(as_bytes(patterns.back()));
  }
  const std::vector<std::string_view> views(bytes.begin(), bytes.end());
  const Hits everywhere = oracle_hits(text, patterns, 1, rule);
  for (const Anchor anchor : {Anchor::none, Anchor::start, Anchor::end}) {
    Hits expected = everywhere;
    std::erase_if(expected, [&](const HammingHit& hit) {
      const auto next = std::ranges::upper_bound(cuts, hit.start);
      const std::size_t room = (next == cuts.end() ? text.size() : *next) - hit.start;
      const std::size_t m = patterns[hit.pattern].size();
      return m > room || (anchor == Anchor::start && hit.start != next[-1]) ||
             (anchor == Anchor::end && m != room);
    });
    BOOST_TEST(expected.size() > 100);
    for (const HammingMethod method : fast_methods) {
      Hits hits;
      const auto collect = [&](std::span<const HammingHit> some) {
        hits.insert(hits.end(), some.begin(), some.end());
      };
      HammingSearch<char>(views, 1, rule, method, {}, anchor)
          .find_in_records(as_bytes(text), collect, cuts, 1);
      BOOST_CHECK(hits == expected);
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace fftcore::testing
