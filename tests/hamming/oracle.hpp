#pragma once

// The definitions, written out with none of the library's tables.

#include <array>
#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include <fftcore/hamming.hpp>

#include "support/random.hpp"

namespace fftcore::testing {

using Symbols = std::vector<std::uint32_t>;

inline constexpr std::array fast_methods = {
    HammingMethod::automatic, HammingMethod::direct, HammingMethod::planes, HammingMethod::fft,
    HammingMethod::split,     HammingMethod::mixed,  HammingMethod::filter};

inline std::uint32_t upper(std::uint32_t symbol) {
  return symbol >= 'a' && symbol <= 'z' ? symbol - 32 : symbol;
}

inline std::string_view bases_of(std::uint32_t letter) {
  for (const std::string_view entry : {"AA", "CC", "GG", "TT", "UT", "RAG", "YCT", "SCG", "WAT",
                                       "KGT", "MAC", "BCGT", "DAGT", "HACT", "VACG"}) {
    if (static_cast<std::uint32_t>(entry[0]) == letter) return entry.substr(1);
  }
  return "ACGT";
}

inline bool oracle_match(std::uint32_t text, std::uint32_t pattern, const MatchRule& rule) {
  const auto fold = [&](std::uint32_t symbol) {
    return rule.ignore_case || rule.nucleotides ? upper(symbol) : symbol;
  };
  text = fold(text);
  pattern = fold(pattern);
  if (rule.wildcard && (text == fold(*rule.wildcard) || pattern == fold(*rule.wildcard)))
    return true;
  if (!rule.nucleotides) return text == pattern;
  if (rule.text_n_matches && text == 'N') return true;
  return bases_of(text).find_first_not_of(bases_of(pattern)) == std::string_view::npos;
}

inline Symbols oracle_profile(const Symbols& text, const Symbols& pattern, const MatchRule& rule) {
  if (text.size() < pattern.size()) return {};
  Symbols distances(text.size() - pattern.size() + 1);
  std::array<std::uint32_t, 256> mismatch{};
  for (std::size_t j = 0; j < pattern.size(); ++j) {
    const bool tabled = rule.nucleotides && distances.size() > mismatch.size();
    for (std::uint32_t byte = 0; tabled && byte < 256; ++byte) {
      mismatch[byte] = oracle_match(byte, pattern[j], rule) ? 0 : 1;
    }
    for (std::size_t i = 0; i < distances.size(); ++i) {
      const std::uint32_t symbol = text[i + j];
      distances[i] += tabled && symbol < 256 ? mismatch[symbol]
                                             : (oracle_match(symbol, pattern[j], rule) ? 0 : 1);
    }
  }
  return distances;
}

inline std::string as_bytes(const Symbols& symbols) { return {symbols.begin(), symbols.end()}; }

inline Symbols symbols_of(std::string_view bytes) {
  Symbols symbols;
  for (const char byte : bytes) symbols.push_back(static_cast<unsigned char>(byte));
  return symbols;
}

/// What texts and patterns are drawn from. A symbol that is listed twice is twice as likely.
struct Alphabet {
  std::string_view name;
  Symbols text;
  Symbols pattern;
  MatchRule rule{};
  bool fits_bytes = true;
};

inline Symbols draw(Random& random, const Symbols& from, std::size_t count) {
  Symbols symbols(count);
  for (std::uint32_t& symbol : symbols) symbol = from[random() % from.size()];
  return symbols;
}

/// `count` symbols, `step` apart, with frequencies like those of words.
inline Symbols zipf_symbols(std::uint32_t count, std::uint32_t first, std::uint32_t step) {
  Symbols symbols;
  for (std::uint32_t rank = 0; rank < count; ++rank) {
    symbols.insert(symbols.end(), 1 + count / (rank + 1), first + rank * step);
  }
  return symbols;
}

inline std::vector<Alphabet> alphabets() {
  const Symbols bases = symbols_of("ACGT");
  const Symbols untidy = symbols_of("ACGTACGTACGTACGTacgtacgtuUNnRYkmX-?\xC1");
  const Symbols degenerate = symbols_of("ACGTACGTACGTacgtUNRYSWKMBDHV");
  const Symbols mixed_case = symbols_of("aaAbBzZ@[`{\xC1\xE1");
  const Symbols all_bytes = zipf_symbols(256, 0, 1);
  const Symbols han = zipf_symbols(700, 0x4E00, 7);
  const Symbols huge = zipf_symbols(300, UINT32_MAX, 0U - 14'000'029);
  return {
      {"one symbol", {0}, {0}},
      {"binary", {'0', '1'}, {'0', '1'}},
      {"absent from the text", {'a', 'b'}, {'a', 'b', 'c'}},
      {"bytes", all_bytes, all_bytes},
      {"wildcard", symbols_of("aabbcc?"), symbols_of("aabbcd?"), {.wildcard = '?'}},
      {"wildcard in the pattern", symbols_of("abc"), symbols_of("aabbcc?"), {.wildcard = '?'}},
      {"wildcard 0", all_bytes, all_bytes, {.wildcard = 0}},
      {"wildcard beyond bytes", all_bytes, all_bytes, {.wildcard = 256}},
      {"case", mixed_case, mixed_case, {.ignore_case = true}},
      {"case and wildcard", mixed_case, mixed_case, {.ignore_case = true, .wildcard = 'Z'}},
      {"bases", bases, bases, {.nucleotides = true}},
      {"IUPAC", untidy, degenerate, {.nucleotides = true}},
      {"text N", untidy, degenerate, {.nucleotides = true, .text_n_matches = true}},
      {"IUPAC and ?", untidy, symbols_of("ACGTR?"), {.nucleotides = true, .wildcard = '?'}},
      {"IUPAC and x", untidy, symbols_of("ACGTRX"), {.nucleotides = true, .wildcard = 'x'}},
      {"Han", han, han, {}, false},
      {"Han and wildcard", han, han, {.wildcard = 0x4E07}, false},
      {"32-bit", huge, huge, {}, false},
  };
}

}  // namespace fftcore::testing
