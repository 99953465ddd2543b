#include <algorithm>
#include <stdexcept>
#include <tuple>

#include <boost/test/unit_test.hpp>

#include <fftcore/hamming.hpp>

#include "hamming/oracle.hpp"

namespace fftcore::testing {
namespace {

struct Sought {
  Symbols symbols;
  ExactEnds exact{};
  bool reads_backward = false;
};

struct EditCase {
  Symbols text;
  std::vector<Sought> patterns{};
  std::uint32_t k = 0;
  MatchRule rule{};
  Anchor anchor = Anchor::none;
  std::vector<std::size_t> cuts{};
};

/// The pattern, the place where its reading ends, and the distance.
using Ending = std::tuple<std::uint32_t, std::size_t, std::uint32_t>;
constexpr std::uint32_t far = 1'000'000;

/// The last row of the whole table.
Symbols oracle_edits(const Symbols& text, const Symbols& pattern, ExactEnds exact, bool is_anchored,
                     const MatchRule& rule) {
  const std::size_t free_end = pattern.size() - exact.end;
  Symbols row(text.size() + 1);
  for (std::uint32_t i = 1; is_anchored && i < row.size(); ++i) row[i] = exact.start > 0 ? far : i;
  for (std::size_t j = 1; j <= pattern.size(); ++j) {
    const std::uint32_t miss = j <= exact.start || j > free_end ? far : 1;
    const std::uint32_t skip = j < exact.start || j > free_end ? far : 1;
    std::array<bool, 128> matches{};
    for (std::uint32_t c = 0; c < 128; ++c) matches[c] = oracle_match(c, pattern[j - 1], rule);
    Symbols next(row.size(), std::min(far, row[0] + miss));
    for (std::size_t i = 1; i < row.size(); ++i) {
      const std::uint32_t c = text[i - 1];
      const bool is_equal = c < 128 ? matches[c] : oracle_match(c, pattern[j - 1], rule);
      next[i] =
          std::min({far, row[i - 1] + (is_equal ? 0 : miss), row[i] + miss, next[i - 1] + skip});
    }
    row = next;
  }
  return row;
}

void add_endings(const EditCase& one, std::uint32_t index, std::size_t from, std::size_t to,
                 std::vector<Ending>& endings) {
  auto [pattern, exact, is_backward] = one.patterns[index];
  Symbols text(one.text.data() + from, one.text.data() + to);
  if (is_backward) {
    std::ranges::reverse(text);
    std::ranges::reverse(pattern);
    std::swap(exact.start, exact.end);
  }
  const bool holds_start = one.anchor == (is_backward ? Anchor::end : Anchor::start);
  Symbols d = oracle_edits(text, pattern, exact, holds_start, one.rule);
  if (one.anchor != Anchor::none && !holds_start) std::fill(d.begin(), d.end() - 1, far);
  d.push_back(far);
  for (std::size_t e = 1; e <= text.size(); ++e) {
    if (d[e] > one.k || d[e + 1] <= d[e]) continue;
    std::size_t before = e;
    while (d[before] == d[e]) --before;
    if (d[before] > d[e] || e - before > longest_level_run) {
      endings.emplace_back(index, is_backward ? to - e : from + e, d[e]);
    }
  }
}

std::vector<Ending> oracle_endings(const EditCase& one) {
  std::vector<Ending> endings;
  for (std::size_t record = 0; record <= one.cuts.size(); ++record) {
    const std::size_t from = record == 0 ? 0 : one.cuts[record - 1];
    const std::size_t to = record == one.cuts.size() ? one.text.size() : one.cuts[record];
    for (std::uint32_t index = 0; index < one.patterns.size(); ++index)
      add_endings(one, index, from, to, endings);
  }
  std::ranges::sort(endings);
  return endings;
}

bool is_alignment(const EditCase& one, const EditHit& hit, const std::string& columns) {
  const auto& [pattern, exact, is_backward] = one.patterns[hit.pattern];
  std::size_t i = hit.start;
  std::size_t j = 0;
  std::uint32_t edits = 0;
  for (const char column : columns) {
    if ((column != 'I' && i >= hit.end) || (column != 'D' && j >= pattern.size())) return false;
    const bool is_pair = column == '=' || column == 'X';
    if (is_pair && oracle_match(one.text[i], pattern[j], one.rule) != (column == '=')) return false;
    const std::size_t after = j + (column == 'D' ? 0 : 1);
    if (column != '=' && (j < exact.start || after > pattern.size() - exact.end)) return false;
    edits += column == '=' ? 0 : 1;
    i += column == 'I' ? 0 : 1;
    j = after;
  }
  const auto next_cut = std::ranges::upper_bound(one.cuts, hit.start);
  const std::size_t from = next_cut == one.cuts.begin() ? 0 : next_cut[-1];
  const std::size_t to = next_cut == one.cuts.end() ? one.text.size() : *next_cut;
  return i == hit.end && j == pattern.size() && edits == hit.distance && hit.end <= to &&
         (one.anchor != Anchor::start || hit.start == from) &&
         (one.anchor != Anchor::end || hit.end == to);
}

template <class Symbol>
void check_as(const EditCase& one, const std::vector<Ending>& expected) {
  using Text = std::conditional_t<sizeof(Symbol) == 1, std::string, Symbols>;
  const Text text(one.text.begin(), one.text.end());
  std::vector<Text> held;
  held.reserve(one.patterns.size());
  std::vector<EditPattern<Symbol>> patterns;
  for (const auto& [symbols, exact, is_backward] : one.patterns) {
    patterns.push_back({held.emplace_back(symbols.begin(), symbols.end()), exact, is_backward});
  }
  const EditSearch<Symbol> search(patterns, one.k, one.rule, one.anchor);
  std::vector<EditHit> hits;
  const auto collect = [&](std::span<const EditHit> some) {
    hits.insert(hits.end(), some.begin(), some.end());
  };
  search.find(text, collect, one.cuts);
  BOOST_CHECK(std::ranges::is_sorted(
      hits, {}, [](const EditHit& hit) { return std::tuple(hit.start, hit.pattern, hit.end); }));
  BOOST_CHECK(std::ranges::all_of(hits, [&](const EditHit& hit) {
    return is_alignment(one, hit, search.alignment(text, hit));
  }));
  std::vector<Ending> endings;
  endings.reserve(hits.size());
  for (const auto& [start, end, pattern, distance] : hits) {
    endings.emplace_back(pattern, one.patterns[pattern].reads_backward ? start : end, distance);
  }
  std::ranges::sort(endings);
  BOOST_CHECK(endings == expected);
}

/// Returns the number of hits.
std::size_t check_edits(const EditCase& one, bool as_bytes = true, bool as_words = false) {
  const std::vector<Ending> expected = oracle_endings(one);
  if (as_bytes) check_as<char>(one, expected);
  if (as_words) check_as<std::uint32_t>(one, expected);
  return expected.size();
}

/// Writes the pattern over the text with up to k + 1 edits, no further right than `start`.
void plant_edited(Random& random, const Alphabet& alphabet, Symbols copy, std::size_t start,
                  EditCase& one) {
  for (std::uint32_t& symbol : copy) {
    const std::string_view bases = bases_of(upper(symbol));
    if (alphabet.rule.nucleotides) symbol = symbols_of(bases)[random() % bases.size()];
  }
  for (std::size_t edits = one.k + 1 - random() % std::min(3U, one.k + 2); edits > 0; --edits) {
    auto at = copy.begin() + static_cast<std::ptrdiff_t>(random() % copy.size());
    const std::size_t kind = random() % 3;
    if (kind != 0 && copy.size() > 1) at = copy.erase(at);
    if (kind != 1) copy.insert(at, draw(random, alphabet.text, 1)[0]);
  }
  if (copy.size() > one.text.size()) return;
  std::ranges::copy(copy, &one.text[std::min(start, one.text.size() - copy.size())]);
}

Alphabet named_alphabet(std::string_view name) {
  const std::vector<Alphabet> all = alphabets();
  return *std::ranges::find(all, name, &Alphabet::name);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(edits)

BOOST_AUTO_TEST_CASE(worked_example) {
  const EditPattern<char> patterns[] = {{"GATTACAGT"}};
  const EditSearch<char> search(patterns, 1);
  const std::string_view text = "CCCCGATTCAGTCCCCC";
  std::vector<EditHit> hits;
  search.find(text, [&](std::span<const EditHit> some) { hits.assign(some.begin(), some.end()); });
  BOOST_REQUIRE(hits == (std::vector<EditHit>{{4, 12, 0, 1}}));
  BOOST_TEST(search.alignment(text, hits[0]) == "====I====");
  BOOST_CHECK_THROW(search.alignment(text, {0, 8, 0, 1}), std::invalid_argument);
  BOOST_CHECK_THROW(EditSearch<char>(patterns, 9), std::invalid_argument);
  BOOST_CHECK_THROW(EditSearch<char>(patterns, most_edits + 1), std::length_error);
}

BOOST_AUTO_TEST_CASE(every_alphabet_with_records_anchors_and_exact_ends) {
  Random random = seeded_random();
  std::size_t hits = 0;
  for (const Alphabet& alphabet : alphabets()) {
    for (const std::uint32_t k : {0U, 1U, 2U, 3U, 5U, 9U, 16U, 17U, 30U}) {
      EditCase one{.text = draw(random, alphabet.text, random() % 1200),
                   .k = k,
                   .rule = alphabet.rule,
                   .anchor = random() % 3 == 0 ? Anchor(1 + random() % 2) : Anchor::none};
      one.cuts = random_values<std::size_t>(random, random() % 5, 0, one.text.size());
      std::ranges::sort(one.cuts);
      for (const std::size_t m : {k + 1, 16U, 17U, 32U, 33U, 100U}) {
        if (m <= k) continue;
        const auto exact = [&] {
          return random() % 4 == 0 ? static_cast<std::uint32_t>(random() % (m + 1) / 2) : 0;
        };
        one.patterns.push_back(
            {draw(random, alphabet.pattern, m), {exact(), exact()}, random() % 2 == 0});
        for (const std::size_t start : {random() % 2 * 1200, random() % 1200}) {
          plant_edited(random, alphabet, one.patterns.back().symbols, start, one);
        }
      }
      BOOST_TEST_CONTEXT(alphabet.name << ", k = " << k) {
        hits += check_edits(one, alphabet.fits_bytes, true);
      }
    }
  }
  BOOST_TEST(hits > 1000);
}

BOOST_AUTO_TEST_CASE(many_patterns_take_the_seeds) {
  Random random = seeded_random();
  for (const auto& [name, k] :
       {std::pair("bases", 0U), {"bases", 3U}, {"bases", 4U}, {"IUPAC", 2U}, {"text N", 1U}}) {
    const Alphabet alphabet = named_alphabet(name);
    EditCase one{.text = draw(random, alphabet.text, 2500), .k = k, .rule = alphabet.rule};
    one.cuts = {700, 1500};
    for (std::size_t index = 0; index < 250; ++index) {
      const std::size_t m = index % 50 < 2 ? 64 + index % 50 : 20 + random() % 8;
      Symbols pattern = draw(random, symbols_of("ACGT"), m);
      pattern[random() % m] = draw(random, alphabet.pattern, 1)[0];
      plant_edited(random, alphabet, pattern, index < 249 ? random() % 2600 : 0, one);
      one.patterns.push_back({pattern, {}, index % 2 == 0});
    }
    BOOST_TEST_CONTEXT(name << ", k = " << k) { BOOST_TEST(check_edits(one) > 10); }
  }
}

BOOST_AUTO_TEST_CASE(hits_across_tiles) {
  Random random = seeded_random();
  const Alphabet alphabet = named_alphabet("bases");
  EditCase one{
      .text = draw(random, alphabet.text, (1 << 18) + 5000), .k = 3, .rule = alphabet.rule};
  const Symbols pattern = draw(random, alphabet.pattern, 20);
  one.patterns = {{pattern}, {pattern, {}, true}};
  for (std::size_t start = 0; start < one.text.size(); start += 15 + random() % 300) {
    plant_edited(random, alphabet, pattern, start, one);
  }
  plant_edited(random, alphabet, pattern, (1 << 18) - 10, one);
  BOOST_TEST(check_edits(one) > 1000);
}

BOOST_AUTO_TEST_CASE(so_many_hits_that_tiles_shrink) {
  EditCase one{.text = Symbols(150'000, 'a'), .patterns = std::vector<Sought>(4, {{'a'}})};
  for (std::size_t i = 0; i < one.text.size(); i += 2) one.text[i] = 'b';
  BOOST_TEST(check_edits(one) == 300'000);
}

BOOST_AUTO_TEST_CASE(a_level_run_after_a_rise_counts_only_if_it_is_very_long) {
  for (const std::size_t run : {longest_level_run, longest_level_run + 1}) {
    // D is 0 after CAAAA, and then 1 for `run` places, of which the last takes in the first G.
    EditCase one{.text = symbols_of("CAAAA" + std::string(run, 'A') + "GGG"),
                 .patterns = {{symbols_of("CAAAA")}},
                 .k = 1};
    BOOST_TEST(check_edits(one) == (run > longest_level_run ? 2 : 1));
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace fftcore::testing
