#pragma once

#include <algorithm>
#include <cstdint>

#include "integers.hpp"

namespace fftcore::generic {

/// The least primitive root of a modulus p^k or 2p^k, for an odd prime p. A root of p is one of
/// every p^k unless its (p - 1)th power is 1 modulo p^2, and one of 2p^k too if it is odd.
template <class Integers, class Integer>
Integer least_primitive_root(const Integers& integers, const Integer& p, const Integer& modulus) {
  const Integer order = p - 1;
  const auto parts = integers.prime_powers(order);
  for (Integer root = 2;; ++root) {
    const auto falls_short = [&](const PrimePower<Integer>& part) {
      return integers.power(root, order / part.prime, p) == 1;
    };
    if (root % p == 0 || (modulus % 2 == 0 && root % 2 == 0)) continue;
    if (std::any_of(parts.begin(), parts.end(), falls_short)) continue;
    if (modulus / p % p != 0 || integers.power(root, order, p * p) != 1) return root;
  }
}

/// The least primitive root of a prime. It takes the time to factor p - 1.
inline std::uint64_t primitive_root_word(std::uint64_t p) {
  return p == 2 ? 1 : least_primitive_root(WordIntegers(), p, p);
}

}  // namespace fftcore::generic
