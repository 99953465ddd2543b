#pragma once

// Euclid and powers on 64-bit words.

#include <algorithm>
#include <bit>
#include <cstdint>
#include <utility>

#include <gmpxx.h>

#include "numtheory/word_prime.hpp"

namespace fftcore::detail {

static_assert(sizeof(unsigned long) == 8 && GMP_NUMB_BITS == 64, "GMP must have 64-bit words");

inline bool fits_word(const mpz_class& n) { return n.fits_ulong_p(); }
inline std::size_t bit_length(const mpz_class& n) { return mpz_sizeinbase(n.get_mpz_t(), 2); }

/// Stein's binary form of Euclid, which needs no division.
inline std::uint64_t gcd_word(std::uint64_t a, std::uint64_t b) {
  if (a == 0 || b == 0) return a | b;
  const int twos = std::countr_zero(a | b);
  a >>= std::countr_zero(a);
  b >>= std::countr_zero(b);
  while (a != b) {
    const int shift = std::countr_zero(a - b);
    const std::uint64_t least = std::min(a, b);
    a = (std::max(a, b) - least) >> shift;
    b = least;
  }
  return a << twos;
}

/// |x| ≤ b/2 and |y| ≤ a/2 unless they are 1, so both fit.
struct WordBezout {
  std::uint64_t gcd;
  std::int64_t x, y;
};

inline WordBezout bezout_word(std::uint64_t a, std::uint64_t b) {
  // The cofactors are kept modulo 2^64: only the last pair, which is not used, can exceed 63 bits.
  std::uint64_t x = 1, next_x = 0, y = 0, next_y = 1;
  while (b != 0) {
    // Many processors divide 32-bit values several times faster.
    const std::uint64_t quotient =
        (a | b) >> 32 == 0 ? static_cast<std::uint32_t>(a) / static_cast<std::uint32_t>(b) : a / b;
    a = std::exchange(b, a - quotient * b);
    x = std::exchange(next_x, x - quotient * next_x);
    y = std::exchange(next_y, y - quotient * next_y);
  }
  return {a, static_cast<std::int64_t>(x), static_cast<std::int64_t>(y)};
}

/// base^exponent for an encoded base. From the low bit up, so that the two chains overlap.
inline std::uint64_t power_word(const Montgomery64& ring, std::uint64_t base,
                                std::uint64_t exponent) {
  const std::uint64_t one = ring.encode(1);
  std::uint64_t result = one;
  for (; exponent != 0; exponent >>= 1) {
    result = ring.multiply(result, exponent % 2 == 1 ? base : one);
    base = ring.multiply(base, base);
  }
  return result;
}

}  // namespace fftcore::detail
