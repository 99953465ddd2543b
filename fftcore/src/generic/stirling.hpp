#pragma once

#include <vector>

#include "shift.hpp"

namespace fftcore::generic {

/// s(n, 0), ..., s(n, n): the terms of x(x - 1)...(x - n + 1), whose second half is its first,
/// shifted. It costs two Taylor shifts and products.
template <class Ring>
ListOf<Ring> stirling_first_kind(const Ring& ring, Size n) {
  if (n == 0) return {ring.value_of(1)};
  const auto minus = [&](Size k) { return ring.subtract(0, ring.value_of(k)); };
  const ListOf<Ring> half = stirling_first_kind(ring, n / 2);
  ListOf<Ring> rest = taylor_shift(ring, half, minus(n / 2));
  if (n % 2 == 1) rest = ring.convolve(rest, ListOf<Ring>{minus(n - 1), ring.value_of(1)});
  return ring.convolve(half, rest);
}

/// S(n, 0), ..., S(n, n): the sums of j^n/j! * (-1)^(k - j)/(k - j)!. It divides by n!. O(n log n).
template <class Ring>
ListOf<Ring> stirling_second_kind(const Ring& ring, Size n) {
  // Only a prime's power is worked out: k^n is multiplicative.
  ListOf<Ring> raised = ring.zeros(n + 1);
  std::vector<Size> factor(n + 1);
  for (Size k = 0; k <= n; ++k) {
    ring.checkpoint();
    if (factor[k] != 0) {
      raised[k] = ring.multiply(raised[factor[k]], raised[k / factor[k]]);
      continue;
    }
    raised[k] = power_of(ring, ring.value_of(k), n);
    if (k < 2 || k > n / k) continue;
    for (Size multiple = k * k; multiple <= n; multiple += k) factor[multiple] = k;
  }
  ListOf<Ring> inverses = factorials(ring, n).down;
  multiply_by(ring, raised, inverses);
  for (Size k = 1; k <= n; k += 2) inverses[k] = ring.subtract(0, inverses[k]);
  return short_product(ring, raised, inverses, n + 1);
}

}  // namespace fftcore::generic
