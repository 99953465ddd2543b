#pragma once

// The one grammar of a value: numbers, one letter, arithmetic, roots and brackets, as they are
// typed or pasted.
// `text` always lies in `source`, which is plain text.

#include <optional>
#include <string>
#include <string_view>

#include <gmpxx.h>

#include <fftcore/internal/expansion.hpp>

#include "numbers/numeral.hpp"
#include "text/source.hpp"

namespace fftcore::formats {

using internal::Expander;
using internal::Expansion;
using internal::ExpansionSum;

struct Expression {
  Expansion value{};
  /// Empty if no letter was written.
  std::string variable{};
  bool decimal = false;
  /// Where the imaginary unit was first written, if it was.
  const char* imaginary_unit = nullptr;
  /// Where a value was first only approximated, as a root or π is, if one was.
  const char* irrational = nullptr;
};

struct ExpressionOptions {
  /// Otherwise it is a constant.
  bool has_letter = true;
  std::optional<mpz_class> modulus{};
  /// What a comma between digits is; `separator` makes it a fault.
  Comma comma = Comma::separator;
};

Expression parse_expression(const Source& source, std::string_view text,
                            const ExpressionOptions& options = {});

}  // namespace fftcore::formats
