#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "exponential.hpp"

namespace fftcore::generic {

/// (a/a[0])^exponent, for an a[0] that has an inverse. It divides by each number below n.
template <class Ring>
ListOf<Ring> unit_power(const Ring& ring, InOf<Ring> a, const ValueOf<Ring>& exponent, Size terms) {
  if (a.size() > Ring::short_series && (!ring.grows() || !is_short(ring, a, terms))) {
    ListOf<Ring> q = log_derivative(ring, a, terms);
    scale(ring, q, exponent);
    return from_log_derivative(ring, q, terms);
  }
  // a * f' = exponent * a' * f gives each term from the few before it.
  ListOf<Ring> f = ring.zeros(terms), slope = times_index(ring, a.first(terms));
  if (terms == 0) return f;
  const ListOf<Ring> inverses = reciprocals(ring, terms - 1);
  const ValueOf<Ring> factor = ring.inverse(a[0]);
  f[0] = ring.value_of(1);
  scale(ring, slope, ring.add(exponent, f[0]));
  for (Size k = 1; k < terms; ++k) {
    ring.checkpoint();
    const Size reach = std::min(k, a.size() - 1);
    const auto sum_with = [&](const ValueOf<Ring>* b) {
      return ring.dot(b + 1, &f[k - reach], reach);
    };
    f[k] = ring.multiply(
        factor,
        ring.subtract(ring.multiply(sum_with(slope.data()), inverses[k - 1]), sum_with(a.data())));
  }
  return f;
}

/// a^exponent by squaring, for an exponent from 1 of any integer type. It divides by nothing.
template <class Ring, class Exponent>
ListOf<Ring> binary_power(const Ring& ring, InOf<Ring> a, Exponent exponent, Size terms) {
  const auto times = [&](InOf<Ring> x, InOf<Ring> y) {
    ListOf<Ring> product = short_product(ring, x, y, std::min(terms, x.size() + y.size()));
    trim(product);
    return product;
  };
  std::vector<bool> bits;
  for (; exponent > 1; exponent /= 2) bits.push_back(exponent % 2 == 1);
  ListOf<Ring> f = resized(ring, a, std::min(terms, a.size()));
  for (; !bits.empty(); bits.pop_back()) {
    f = times(f, f);
    if (bits.back()) f = times(f, a);
  }
  return resized(ring, f, terms);
}

/// x^shift * work(terms - shift).
template <class Ring, class Work>
ListOf<Ring> raised(const Ring& ring, Size shift, Size terms, Work work) {
  if (shift >= terms) return ring.zeros(terms);
  ListOf<Ring> f = work(terms - shift);
  f.insert(f.begin(), shift, ValueOf<Ring>(0));
  return f;
}

/// a^exponent, with 0^0 = 1, for a first non-zero term that has an inverse. O(n log n), or that for
/// each bit of the exponent if some number below n has no inverse.
template <class Ring>
ListOf<Ring> power(const Ring& ring, InOf<Ring> a, std::uint64_t exponent, Size terms) {
  if (exponent == 0) return resized(ring, ListOf<Ring>{ring.value_of(1)}, terms);
  const Size zeros = valuation(a);
  if (zeros == a.size() || zeros > terms / exponent) return ring.zeros(terms);
  a = trimmed(a.from(zeros));
  return raised(ring, zeros * exponent, terms, [&](Size count) {
    // Over Q a logarithm has far longer terms than the power.
    const bool squares = exponent <= 8 || (ring.grows() && !is_short(ring, a, count));
    if (squares || !ring.inverts_up_to(count - 1)) return binary_power(ring, a, exponent, count);
    ListOf<Ring> f = unit_power(ring, a, ring.value_of(exponent), count);
    scale(ring, f, power_of(ring, a[0], exponent));
    return f;
  });
}

}  // namespace fftcore::generic
