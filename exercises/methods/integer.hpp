#pragma once

// Products of natural numbers digit by digit, in any base from 2 to 36.

#include <cstdint>
#include <optional>

#include <gmpxx.h>

#include "methods/steps.hpp"

namespace fftcore::textbook {

enum class IntegerMethod { addition, schoolbook, karatsuba, fft };

/// What a method really did. The FFT works on residues of one word, which count as digits here.
struct Counts {
  std::uint64_t digit_multiplications = 0;
  /// Subtractions too. Taking in a carry of one is part of an addition.
  std::uint64_t digit_additions = 0;
  /// Additions and subtractions of whole numbers, each of which is many digit additions.
  std::uint64_t additions = 0;
};

struct CountedProduct {
  mpz_class product;
  Counts counts;
};

/// |a|·|b|, or nothing if the method would take more than about `budget` digit operations.
/// `addition` adds |a| up |b| times.
std::optional<CountedProduct> counted_product(IntegerMethod method, const mpz_class& a,
                                              const mpz_class& b, int base, double budget);

/// a·b, with its steps.
mpz_class integer_product(IntegerMethod method, const mpz_class& a, const mpz_class& b, int base,
                          Steps& steps);

}  // namespace fftcore::textbook
