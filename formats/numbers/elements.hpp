#pragma once

// Where one element of a list ends. Its value is for the grammar of expressions to say.
//
// What touches belongs together, and so does an operator with space on both sides: `1 - 2i` is one
// element and `1 -2i` is two, as in MATLAB. The few spaces that join otherwise are named by Join.

#include <string_view>

#include "numbers/tokens.hpp"

namespace fftcore::formats {

/// What the list around an element says about the spaces in it.
struct ListStyle {
  /// The innermost, or 0.
  char bracket = 0;
  /// Commas part the elements, so spaces need not.
  bool has_commas = false;
  bool is_latex = false;
  /// False if the text has no imaginary unit, which spares looking ahead.
  bool may_be_complex = true;
};

/// Why a space was taken to lie inside an element, where the rest of the list could disagree.
enum class Join {
  none,
  padding,  ///< NumPy's `1. +2.j`, in which every element is complex
  commas,   ///< `2 i` or `1 -i`, in a list with commas or LaTeX that no other space parts
  doubted,  ///< not joined, though the next element would be padding if there were brackets
};

struct Element {
  std::string_view text{};
  Join join = Join::none;
};

/// Takes at least one token.
Element take_element(Tokenizer& tokens, const ListStyle& style);

/// Whether a list opens here, as with `[`, `array(` or `(1, 2)`, and not an element like `(1+i)/2`.
bool opens_list(Tokenizer tokens);

/// Whether it holds only numbers and arithmetic, with at least one number.
bool is_arithmetic(std::string_view text);

}  // namespace fftcore::formats
