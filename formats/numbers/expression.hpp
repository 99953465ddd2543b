#pragma once

// Expressions: numbers, one letter, + − * / ^ and brackets, as they are typed or pasted.
// `text` always lies in `source`, which is plain text.

#include <optional>
#include <string>
#include <string_view>

#include <gmpxx.h>

#include <fftcore/internal/expansion.hpp>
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
};

Expression parse_expression(const Source& source, std::string_view text,
                            const std::optional<mpz_class>& modulus = {});

struct Constant {
  mpq_class value{};
  bool decimal = false;
};

/// An expression without letters.
Constant evaluate_constant(const Source& source, std::string_view text);

/// Whether it has `^`, `**` or a superscript.
bool has_power(std::string_view text);

/// From the first line that is not prose.
std::string_view without_titles(std::string_view text);

}  // namespace fftcore::formats
