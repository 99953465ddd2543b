#pragma once

#include <string>
#include <string_view>

#include <gmpxx.h>

#include <fftcore/options.hpp>

namespace fftcore {

/// a·b, in O(n log n) for n digits. `automatic` leaves small products to GMP.
mpz_class multiply(const mpz_class& a, const mpz_class& b, const ProductOptions& options = {});

/// a·b for decimal numerals (an optional sign, then digits), without leading zeros. The digits are
/// convolved as they are, so it is O(n log n) with no radix conversion.
/// Throws std::invalid_argument on any other text.
std::string multiply_decimal(std::string_view a, std::string_view b,
                             const ProductOptions& options = {});

}  // namespace fftcore
