#include "hamming/coding.hpp"

#include <algorithm>
#include <cstring>
#include <stdexcept>
#include <string_view>

#include "hamming/kernels.hpp"

namespace fftcore {
namespace detail {
namespace {

/// The IUPAC letter of each set of A = 1, C = 2, G = 4 and T = 8.
constexpr std::string_view iupac_letters = "-ACMGRSVTWYHKDBN";

/// The set of bases that each byte stands for, or 0.
constexpr auto base_sets = [] {
  std::array<std::uint8_t, 256> sets{};
  for (std::uint8_t set = 1; set <= all_bases; ++set) {
    sets[iupac_letters[set]] = sets[iupac_letters[set] | 0x20] = set;
  }
  sets['U'] = sets['u'] = sets['T'];
  return sets;
}();

constexpr bool is_ascii_letter(std::uint32_t symbol) { return (symbol | 0x20) - 'a' < 26; }

constexpr std::uint32_t lower_case(std::uint32_t symbol) {
  return symbol - 'A' < 26 ? symbol | 0x20 : symbol;
}

}  // namespace

Coding::Coding(const MatchRule& rule, std::uint32_t largest_symbol)
    : folds_case(rule.ignore_case || rule.nucleotides) {
  if (rule.wildcard && *rule.wildcard <= largest_symbol) {
    wildcard = folds_case ? lower_case(*rule.wildcard) : *rule.wildcard;
    comparison = {Relation::wildcard, *wildcard};
    text_has_wildcards = true;
  }
  if (!rule.nucleotides) return;
  comparison = {Relation::subset, all_bases};
  for (std::size_t i = 0; i < letters.size(); ++i) {
    letters[i] = base_sets[64 + i] != 0 ? base_sets[64 + i] : all_bases;
  }
  if (wildcard && is_ascii_letter(*wildcard)) letters[*wildcard % 32] = 0;
  if (rule.text_n_matches) letters['N' % 32] = 0;
  text_has_wildcards |= rule.text_n_matches;
}

std::uint32_t Coding::text_code(std::uint32_t symbol) const {
  if (folds_case) symbol = lower_case(symbol);
  if (comparison.relation != Relation::subset) return symbol;
  if (symbol == wildcard) return 0;
  return symbol / 64 == 1 ? letters[symbol % 32] : all_bases;
}

std::optional<std::uint32_t> Coding::pattern_code(std::uint32_t symbol) const {
  if (folds_case) symbol = lower_case(symbol);
  if (comparison.relation != Relation::subset) return symbol;
  if (symbol == wildcard) return all_bases;
  if (symbol >= base_sets.size() || base_sets[symbol] == 0) return std::nullopt;
  return base_sets[symbol];
}

template <class Code>
CodedPattern<Code>::CodedPattern(std::span<const Code> symbols, const Coding& coding) {
  if (symbols.empty()) throw std::invalid_argument("the pattern is empty");
  if (symbols.size() > longest_hamming_pattern) {
    throw std::length_error("the pattern is longer than 2^26 symbols");
  }
  codes_.resize(symbols.size() + pattern_padding);
  for (std::size_t j = 0; j < symbols.size(); ++j) {
    const std::optional<std::uint32_t> code = coding.pattern_code(symbols[j]);
    if (!code) throw std::invalid_argument("the pattern has a symbol that is not an IUPAC code");
    codes_[j] = static_cast<Code>(*code);
    informative_ += coding.comparison.is_any(*code) ? 0 : 1;
  }
}

template <class Code>
std::span<const Code> TextWindow<Code>::load(std::size_t begin, std::size_t length) {
  const std::span<const Code> symbols = text_.subspan(begin, length);
  if (!coding_.changes_text() && begin + length + text_padding <= text_.size()) return symbols;
  if (codes_.size() < length + text_padding) codes_ = Scratch<Code>(length + text_padding);
  std::size_t done = 0;
  if (!coding_.changes_text()) {
    std::ranges::copy(symbols, codes_.data());
    done = length;
  } else if constexpr (sizeof(Code) == 1) {
    done = plane_kernels().encode(coding_, symbols, codes_.data());
  }
  for (; done < length; ++done) codes_[done] = static_cast<Code>(coding_.text_code(symbols[done]));
  std::fill_n(codes_.data() + length, text_padding, Code{0});
  return {codes_.data(), length};
}

void check_exact_ends(ExactEnds exact, std::size_t pattern_size) {
  if (std::max(exact.start, exact.end) > pattern_size) {
    throw std::invalid_argument("an exact end is longer than its pattern");
  }
}

bool holds_wildcard(std::span<const std::uint8_t> text, const Coding& coding) {
  const auto code = static_cast<int>(coding.comparison.text_any());
  return coding.text_has_wildcards && std::memchr(text.data(), code, text.size()) != nullptr;
}

bool holds_wildcard(std::span<const std::uint32_t> text, const Coding& coding) {
  return coding.text_has_wildcards &&
         std::ranges::find(text, coding.comparison.text_any()) != text.end();
}

template class CodedPattern<std::uint8_t>;
template class CodedPattern<std::uint32_t>;
template class TextWindow<std::uint8_t>;
template class TextWindow<std::uint32_t>;

}  // namespace detail

bool symbols_match(std::uint32_t text, std::uint32_t pattern, const MatchRule& rule) {
  const detail::Coding coding(rule, std::numeric_limits<std::uint32_t>::max());
  const std::optional<std::uint32_t> code = coding.pattern_code(pattern);
  return code && coding.comparison.matches(coding.text_code(text), *code);
}

bool is_nucleotide(char letter) {
  return detail::base_sets[static_cast<unsigned char>(letter)] != 0;
}

std::string reverse_complement(std::string_view bases) {
  std::string other(bases.rbegin(), bases.rend());
  for (char& letter : other) {
    const unsigned set = detail::base_sets[static_cast<unsigned char>(letter)];
    const unsigned mirrored = (set & 1) << 3 | (set & 2) << 1 | (set & 4) >> 1 | (set & 8) >> 3;
    if (set != 0) letter = detail::iupac_letters[mirrored];
  }
  return other;
}

}  // namespace fftcore
