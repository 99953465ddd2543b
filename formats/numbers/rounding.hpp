#pragma once

#include <string>

#include <gmpxx.h>

namespace fftcore::formats {

/// The most significant digits that an exact value is rounded to.
inline constexpr int most_exact_digits = 1'000'000;

/// numerator / denominator to `digits` significant digits, rounded to nearest with ties to even and
/// written as printf's %g would: `1.117`, `0.5`, `7.007e+06`. The denominator must be positive; the
/// fraction need not be in lowest terms.
std::string format_rounded(mpz_srcptr numerator, const mpz_class& denominator, int digits);

}  // namespace fftcore::formats
