#pragma once

// The lengths of exact numbers, from which a program estimates the memory of its result.

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstddef>
#include <cstdint>

#include <gmpxx.h>

#include <fftcore/integer_list.hpp>

namespace fftcore::app {

/// log2 |value|, and 0 for 0.
inline double log2_magnitude(mpz_srcptr value) {
  long exponent = 0;
  const double fraction = std::abs(mpz_get_d_2exp(&exponent, value));
  return fraction == 0 ? 0 : std::log2(fraction) + static_cast<double>(exponent);
}

/// The greatest and the sum of log2 |value| over a list, those of words rounded up.
struct Magnitudes {
  double largest = 0, total = 0;
};

inline Magnitudes magnitudes_of(const IntegerList& values) {
  Magnitudes result;
  for (std::size_t i = 0; i < values.size(); ++i) {
    double bits = 0;
    if (!values.is_word(i)) {
      bits = log2_magnitude(values.view(i).get_mpz_t());
    } else if (const std::uint64_t word = std::abs(values.word(i)); word > 1) {
      bits = static_cast<double>(std::bit_width(word - 1));
    }
    result.largest = std::max(result.largest, bits);
    result.total += bits;
  }
  return result;
}

}  // namespace fftcore::app
