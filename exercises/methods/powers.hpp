#pragma once

// Remainders of numbers that are too large to write out, like 4^1536 - 9^4824, 2^(2^2006) or 100!.

#include <vector>

#include <gmpxx.h>

#include "methods/steps.hpp"

namespace fftcore::textbook {

/// An integer in the form in which it was written.
struct Written {
  enum class Kind { number, sum, product, power, factorial };
  Kind kind = Kind::number;
  /// Only that of a number, an exponent or a factorial's argument is used. The last two are not
  /// negative.
  mpz_class value{};
  /// The terms, the factors, the base and the exponent, or the argument.
  std::vector<Written> parts{};
  /// Of a term: whether it is subtracted.
  bool is_subtracted = false;
};

/// Whether the modulus is short enough to be factored in the steps.
bool has_known_period(const mpz_class& modulus);

/// The remainder, part by part: exponents by Fermat's or Euler's theorem, factorials by Wilson's.
mpz_class reduce_as_written(const Written& number, const mpz_class& modulus, Steps& steps);

}  // namespace fftcore::textbook
