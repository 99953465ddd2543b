#pragma once

// Arithmetic on digits that counts each operation as it is made.

#include <cstddef>
#include <string>

#include <gmpxx.h>

#include "methods/integer.hpp"

namespace fftcore::textbook {

/// The values of a natural number's digits, lowest first, without leading zeros: zero is empty.
/// (A string, because short ones need no allocation.)
using Digits = std::string;

class DigitArithmetic {
 public:
  /// The longest operand of by_transform(): 35² times this stays below its prime.
  static constexpr std::size_t longest_transformed = 800'000;

  explicit DigitArithmetic(int base) : base_(base) {}

  /// Of the magnitude.
  Digits digits(const mpz_class& value) const;
  mpz_class value(const Digits& digits) const;
  /// Highest digit first.
  static std::string numeral(const Digits& digits);
  static Digits low(const Digits& a, std::size_t count);
  static Digits high(const Digits& a, std::size_t count);

  /// sum += term·base^places.
  void add(Digits& sum, const Digits& term, std::size_t places = 0);
  /// rest −= term, which must be no larger.
  void subtract(Digits& rest, const Digits& term);
  /// One row of a long multiplication.
  Digits times_digit(const Digits& a, int digit);
  /// By a radix-2 transform modulo a prime, then carries.
  Digits by_transform(const Digits& a, const Digits& b);

  int base() const { return base_; }
  const Counts& counts() const { return counts_; }

 private:
  int base_;
  Counts counts_;
};

}  // namespace fftcore::textbook
