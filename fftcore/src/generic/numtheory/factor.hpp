#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "primality.hpp"
#include "rho.hpp"

namespace fftcore::generic {

/// The primes of n, ascending and repeated; none for 0 and 1. split(m) gives a proper divisor of a
/// composite m that is no square and has no prime below 1000.
template <class Split>
std::vector<std::uint64_t> factor_word(std::uint64_t n, Split split) {
  static constexpr auto trial_primes = first_odd_primes<168>();
  constexpr std::uint64_t largest = trial_primes.back().value;
  static_assert(largest > 1000);
  if (n == 0) return {};
  std::vector<std::uint64_t> parts(__builtin_ctzll(n), 2);
  n >>= parts.size();
  for (const TrialPrime& prime : trial_primes) {
    if (prime.value * prime.value > n) break;
    for (; prime.divides(n); n *= prime.inverse) parts.push_back(prime.value);
  }
  if (n > 1) parts.push_back(n);
  for (std::size_t i = 0; i < parts.size(); ++i) {
    while (parts[i] >= largest * largest && !is_prime_word(parts[i])) {
      const std::uint64_t root = exact_square_root(parts[i]);
      parts.push_back(root != 0 ? root : split(parts[i]));
      parts[i] /= parts.back();
    }
  }
  std::sort(parts.begin(), parts.end());
  return parts;
}

/// The same by Pollard's rho alone. Expected O(n^(1/4)).
inline std::vector<std::uint64_t> factor_word(std::uint64_t n) {
  return factor_word(n, [](std::uint64_t part) { return split_by_rho(WordRing(part)); });
}

}  // namespace fftcore::generic
