#pragma once

// A formula in the notation of methods/steps.hpp, as a tree that LaTeX and MathML are written from.

#include <string_view>
#include <vector>

namespace fftcore::exercises {

struct Formula {
  enum class Kind {
    row,          ///< its parts in turn
    number,       ///< digits and points
    letter,       ///< any character that is nothing else
    function,     ///< a name like gcd
    sign,         ///< an operator, a comma or a space
    relation,     ///< like = and ≡
    brackets,     ///< around its parts
    modulus,      ///< (mod parts)
    matrix,       ///< rows of cells
    root,         ///< of its part
    subscript,    ///< the base, then the script
    superscript,  ///< the same
    fraction,     ///< the top, then the bottom
  };
  Kind kind = Kind::row;
  /// Of a leaf. `text` points into the formula.
  std::string_view text{}, latex{};
  std::vector<Formula> parts{};

  /// Without the brackets that a fraction bar, a root or a script makes needless.
  Formula bare() const { return kind == Kind::brackets ? Formula{.parts = parts} : *this; }
  bool holds(Kind wanted) const;
};

/// Any text is a formula.
Formula parse_formula(std::string_view text);

}  // namespace fftcore::exercises
