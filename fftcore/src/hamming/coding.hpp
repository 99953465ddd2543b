#pragma once

// Symbols become codes, on which every MatchRule is one of three simple relations. A code has the
// width of its symbol: std::uint8_t or std::uint32_t.

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include <fftcore/hamming.hpp>

#include "platform/scratch.hpp"

namespace fftcore::detail {

enum class Relation {
  equal,
  wildcard,  ///< equal, or either code is `any`
  subset,    ///< codes are sets of bases, and the text's lies inside the pattern's
};

/// What a kernel needs to compare two codes.
struct Comparison {
  Relation relation = Relation::equal;
  /// The pattern code that matches anything; unused by `equal`.
  std::uint32_t any = 0;

  bool is_any(std::uint32_t pattern) const { return relation != Relation::equal && pattern == any; }
  /// The text code that matches anything, where there is one.
  std::uint32_t text_any() const { return relation == Relation::subset ? 0 : any; }
  bool matches(std::uint32_t text, std::uint32_t pattern) const {
    if (relation == Relation::subset) return (text & ~pattern) == 0;
    return text == pattern || is_any(text) || is_any(pattern);
  }
};

inline constexpr std::uint8_t all_bases = 15;

/// Kernels work in whole vectors, and so read up to this many codes past a text's end.
inline constexpr std::size_t text_padding = 1024;
inline constexpr std::size_t pattern_padding = 64;

struct Coding {
  /// A wildcard above `largest_symbol` cannot occur, and is dropped.
  Coding(const MatchRule& rule, std::uint32_t largest_symbol);

  std::uint32_t text_code(std::uint32_t symbol) const;
  /// Empty for a symbol that a pattern of nucleotides cannot have.
  std::optional<std::uint32_t> pattern_code(std::uint32_t symbol) const;
  bool changes_text() const { return folds_case || comparison.relation == Relation::subset; }

  Comparison comparison;
  bool folds_case = false;
  bool text_has_wildcards = false;
  /// In lower case if case is folded.
  std::optional<std::uint32_t> wildcard;
  /// The text codes of the symbols 64 … 127, by their low five bits.
  alignas(16) std::array<std::uint8_t, 32> letters{};
};

template <class Code>
class CodedPattern {
 public:
  CodedPattern(std::span<const Code> symbols, const Coding& coding);

  std::size_t size() const { return codes_.size() - pattern_padding; }
  /// Followed by pattern_padding readable codes.
  std::span<const Code> codes() const { return {codes_.data(), size()}; }
  /// How many positions can mismatch.
  std::uint32_t informative() const { return informative_; }

 private:
  std::vector<Code> codes_;
  std::uint32_t informative_ = 0;
};

/// Throws if either is longer than the pattern.
void check_exact_ends(ExactEnds exact, std::size_t pattern_size);

/// The codes of one stretch of a text after another.
template <class Code>
class TextWindow {
 public:
  TextWindow(std::span<const Code> text, const Coding& coding) : text_(text), coding_(coding) {}

  /// The codes of text[begin, begin + length), followed by text_padding readable ones.
  std::span<const Code> load(std::size_t begin, std::size_t length);

 private:
  std::span<const Code> text_;
  const Coding& coding_;
  Scratch<Code> codes_;
};

/// Whether a text code that matches anything occurs.
bool holds_wildcard(std::span<const std::uint8_t> text, const Coding& coding);
bool holds_wildcard(std::span<const std::uint32_t> text, const Coding& coding);

}  // namespace fftcore::detail
