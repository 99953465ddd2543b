#pragma once

// Text is held as the bytes that would be printed. These walk over it symbol by symbol.

#include <cstddef>
#include <string_view>

#include "text/names.hpp"

namespace fftcore::formats {

enum class Alphabet { automatic, text, bytes, dna, protein, bits, tokens };

constexpr auto names_of(Alphabet /*tag*/) {
  using enum Alphabet;
  return std::to_array<Named<Alphabet>>({{automatic, "auto"},
                                         {text, "text"},
                                         {bytes, "bytes"},
                                         {dna, "dna"},
                                         {protein, "protein"},
                                         {bits, "bits"},
                                         {tokens, "tokens"}});
}

enum class Unit {
  byte,
  code_point,  ///< of valid UTF-8
  token,       ///< a run of bytes between ASCII white space
};

Unit unit_of(Alphabet alphabet);

std::size_t count_symbols(Unit unit, std::string_view text);

/// Where symbol number `count` starts, from 0; text.size() if there is none.
std::size_t start_of_symbol(Unit unit, std::string_view text, std::size_t count);

/// Up to `count` symbols from either end, with no white space beyond the last token taken.
std::string_view first_symbols(Unit unit, std::string_view text, std::size_t count);
std::string_view last_symbols(Unit unit, std::string_view text, std::size_t count);

/// Removes the first symbol and returns it; empty if there is none.
std::string_view take_symbol(Unit unit, std::string_view& text);

/// A line and a column in characters, both from 0.
struct LinePlace {
  std::size_t line = 0;
  std::size_t column = 0;

  void pass(Unit unit, std::string_view text);
};

}  // namespace fftcore::formats
