#pragma once

#include <cstdint>
#include <vector>

#include "factor.hpp"

namespace fftcore::generic {

template <class Integer>
struct PrimePower {
  Integer prime, power;
};

/// What orders, primitive roots and logarithms ask of integers, here on words. A modulus n is any
/// number from 2.
struct WordIntegers {
  using Integer = std::uint64_t;

  static Integer gcd(Integer a, Integer b) { return gcd_word(a, b); }
  static Integer multiply(Integer a, Integer b, Integer n) {
    return static_cast<Integer>(__uint128_t{a} * b % n);
  }
  static Integer power(Integer a, Integer exponent, Integer n) {
    if (n % 2 == 1) {
      const Montgomery64 ring(n);
      return ring.decode(power_word(ring, ring.encode(a), exponent));
    }
    Integer result = 1;
    for (; exponent != 0; exponent /= 2, a = multiply(a, a, n)) {
      if (exponent % 2 == 1) result = multiply(result, a, n);
    }
    return result;
  }
  /// For a coprime to n.
  static Integer inverse(Integer a, Integer n) {
    const std::int64_t cofactor = bezout_word(a, n).of_a;
    return cofactor < 0 ? cofactor + n : cofactor;
  }
  /// Ascending and repeated.
  static std::vector<Integer> factor(Integer n) { return factor_word(n); }
  /// n >= 1 as a product of powers of distinct primes, ascending.
  static std::vector<PrimePower<Integer>> prime_powers(Integer n) {
    std::vector<PrimePower<Integer>> parts;
    for (const Integer prime : factor(n)) {
      if (parts.empty() || parts.back().prime != prime) parts.push_back({prime, 1});
      parts.back().power *= prime;
    }
    return parts;
  }
};

}  // namespace fftcore::generic
