#pragma once

// Numbers that count, from their generating functions, in O(n log n). All but the partition
// numbers divide by each number up to n.

#include <cstdint>

#include "exponential.hpp"
#include "factorials.hpp"

namespace fftcore::generic {

/// x * f'/f, where f is the product of 1 + x^item, or with `repeats` of 1/(1 - x^item), over the
/// items that are not 0.
template <class Ring, class Items>
ListOf<Ring> log_derivative_of_sums(const Ring& ring, const Items& items, bool repeats,
                                    Size terms) {
  ListOf<Ring> q = ring.zeros(terms);
  for (const auto item : items) {
    const auto size = static_cast<std::uint64_t>(item);
    if (size < terms) q[size] = ring.add(q[size], ring.value_of(size));
  }
  // From the top down, so that each weight is read before a divisor's is added to it.
  for (Size item = terms / 2; item > 0; --item) {
    ring.checkpoint();
    if (q[item] == 0) continue;
    const ValueOf<Ring> weights[] = {repeats ? q[item] : ring.subtract(0, q[item]), q[item]};
    for (Size k = 2; k * item < terms; ++k) q[k * item] = ring.add(q[k * item], weights[k % 2]);
  }
  return q;
}

/// For each sum below `terms`, the subsets, or multisets, of positive items that reach it.
template <class Ring, class Items>
ListOf<Ring> count_sums(const Ring& ring, const Items& items, bool repeats, Size terms) {
  return from_log_derivative(ring, log_derivative_of_sums(ring, items, repeats, terms), terms);
}

/// The inverse of Euler's series, whose terms are at the pentagonal numbers.
template <class Ring>
ListOf<Ring> partition_numbers(const Ring& ring, Size terms) {
  ListOf<Ring> euler = ring.zeros(2 * terms + 1);
  ValueOf<Ring> sign = ring.value_of(1);
  for (Size k = 0, at = 0; at <= terms; at += 3 * k++ + 1, sign = ring.subtract(0, sign)) {
    euler[at] = euler[at + k] = sign;
  }
  return newton_inverse(ring, euler, terms);
}

/// k! times the terms of exp(exp x - 1).
template <class Ring>
ListOf<Ring> bell_numbers(const Ring& ring, Size terms) {
  if (terms == 0) return {};
  const PrefixProducts<Ring> table = factorials(ring, terms - 1);
  ListOf<Ring> numbers = from_log_derivative(ring, times_index(ring, table.down), terms);
  multiply_by(ring, numbers, table.up);
  return numbers;
}

/// k! times the terms of x/(exp x - 1).
template <class Ring>
ListOf<Ring> bernoulli_numbers(const Ring& ring, Size terms) {
  if (terms == 0) return {};
  const PrefixProducts<Ring> table = factorials(ring, terms);
  ListOf<Ring> numbers = newton_inverse(ring, InOf<Ring>(table.down).from(1), terms);
  multiply_by(ring, numbers, table.up);
  return numbers;
}

}  // namespace fftcore::generic
