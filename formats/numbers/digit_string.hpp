#pragma once

#include <string>
#include <string_view>

#include <gmpxx.h>

#include "text/source.hpp"

namespace fftcore::formats {

/// An integer that is kept as digits, since a decimal product needs no conversion to binary.
struct DigitString {
  /// An optional minus sign, then at least one digit of the base; there may be leading zeros.
  std::string_view text{};
  int base = 10;
  /// Owns the text.
  Source source{};

  mpz_class value() const { return mpz_class(std::string(text), base); }
};

/// Digits in the base, from 2 to 36. In base 10 also whatever parse_integer() takes.
DigitString parse_digits(const Source& source, int base);
DigitString read_digits(const Operand& operand, int base);

}  // namespace fftcore::formats
