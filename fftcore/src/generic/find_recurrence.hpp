#pragma once

#include "half_gcd.hpp"

namespace fftcore::generic {

/// A shortest rule with s[k] = the sum of rule[j] * s[k - 1 - j]. On the series 1 and s, the steps
/// of the half-gcd are those of Berlekamp and Massey. O(n log^2 n).
template <class Ring>
ListOf<Ring> find_recurrence(const Ring& ring, InOf<Ring> s) {
  const ValueOf<Ring> one = ring.value_of(1);
  Gap gap = 1;
  const ListOf<Ring> q = take_steps(ring, {&one, 1}, s, s.size(), gap)[3];
  const auto order = static_cast<Size>(static_cast<Gap>(s.size()) + 1 - gap) / 2;
  ListOf<Ring> rule = resized(ring, InOf<Ring>(q).from(1), order);
  scale(ring, rule, ring.subtract(0, ring.inverse(q[0])));
  return rule;
}

}  // namespace fftcore::generic
