#pragma once

#include <utility>
#include <vector>

#include "lists.hpp"

namespace fftcore::generic {

inline std::vector<Size> primes_to(Size n) {
  std::vector<Size> primes;
  std::vector<bool> composite(n + 1);
  for (Size p = 2; p <= n; ++p) {
    if (composite[p]) continue;
    primes.push_back(p);
    for (Size k = p; k <= n / p; ++k) composite[k * p] = true;
  }
  return primes;
}

/// The convolution by gcd, or else by lcm, of two lists of one length whose places count from 1. It
/// sums over the multiples or the divisors of each place, a prime at a time. O(n log log n).
template <class Ring>
ListOf<Ring> gcd_lcm_convolution(const Ring& ring, ListOf<Ring> a, ListOf<Ring> b, bool by_gcd) {
  const Size n = a.size();
  const std::vector<Size> primes = primes_to(n);
  const auto sum_over = [&](ListOf<Ring>& values, bool undoes) {
    for (const Size p : primes) {
      ring.checkpoint();
      for (Size i = 0, count = n / p; i < count; ++i) {
        const Size k = by_gcd == undoes ? i + 1 : count - i;
        auto& to = values[(by_gcd ? k : k * p) - 1];
        const auto& from = values[(by_gcd ? k * p : k) - 1];
        to = undoes ? ring.subtract(to, from) : ring.add(to, from);
      }
    }
  };
  sum_over(a, false);
  sum_over(b, false);
  multiply_by(ring, a, b);
  sum_over(a, true);
  return a;
}

}  // namespace fftcore::generic
