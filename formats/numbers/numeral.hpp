#pragma once

// The grammar of one number.

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include <gmpxx.h>

#include "text/names.hpp"

namespace fftcore::formats {

/// What a comma between two digits is.
enum class Comma { detect, separator, decimal, thousands };

constexpr auto names_of(Comma /*tag*/) {
  using enum Comma;
  return std::to_array<Named<Comma>>(
      {{detect, "auto"}, {separator, "separator"}, {decimal, "decimal"}, {thousands, "thousands"}});
}

/// A real number as it is written.
struct Numeral {
  enum class Form { integer, hexadecimal, decimal, fraction, infinity, nan };

  Form form = Form::integer;
  bool negative = false;
  /// All but the sign.
  std::string_view text{};
  /// The digits before and after the point, or above and below the bar.
  std::string_view whole{};
  std::string_view rest{};
  /// Saturates far beyond any limit.
  std::int64_t exponent = 0;

  bool is_finite() const { return form != Form::infinity && form != Form::nan; }
};

struct ComplexNumeral {
  Numeral real;
  std::optional<Numeral> imaginary{};
  bool has_real_part = true;
};

/// Removes the digits of an integer, hexadecimal or decimal from the start of `text`.
std::optional<Numeral> take_unsigned(std::string_view& text);

/// The whole token as `7`, `-3/4`, `1e3`, `nan`, `1+2i`, `(1+2j)` or `-j`.
std::optional<ComplexNumeral> scan_number(std::string_view token);

/// The numeral's value is mantissa / 10^scale.
struct ScaledWord {
  std::int64_t mantissa = 0;
  int scale = 0;
};
/// For an integer or a decimal that fits 18 digits. The scale is 0 if the value is whole.
std::optional<ScaledWord> to_scaled_word(const Numeral& numeral);

/// Of a finite numeral. Throws std::domain_error on a zero denominator or too large an exponent.
mpq_class to_rational(const Numeral& numeral);

/// Rounds to nearest. Throws std::domain_error if a finite numeral is too large for a double.
double to_double(const Numeral& numeral);

/// numerator / denominator rounded to nearest, for a positive denominator; infinite if too large.
double nearest_double(mpz_srcptr numerator, mpz_srcptr denominator);

/// `1,234,567.5` without its `mark`s, if they part the digits before any `point` into threes.
std::optional<std::string> without_group_marks(std::string_view token, char mark, char point);

/// The token as scan_number() takes it: without the marks that group its digits, with a point for a
/// decimal comma, and with `e` for the exponents of Mathematica and PARI. Unless `comma` settles
/// it, a comma is taken in the only way that fits; throws std::domain_error if both do.
std::string respelled(std::string_view token, Comma comma);

}  // namespace fftcore::formats
