#pragma once

#include <algorithm>

#include "factorials.hpp"

namespace fftcore::generic {

/// base^C(j) for j < count, where C(j) = j(j - 1)/2.
template <class Ring>
ListOf<Ring> chirp(const Ring& ring, const ValueOf<Ring>& base, Size count) {
  ListOf<Ring> list = powers(ring, base, count - 1);
  list.insert(list.begin(), ring.value_of(1));
  running_products(ring, list);
  return list;
}

/// a(start * ratio^k) for k < count, for a ratio that is 0 or has an inverse. Since
/// jk = C(j + k) - C(j) - C(k), the sum over j is a correlation (Bluestein). O((n + count) log n).
template <class Ring>
ListOf<Ring> evaluate_geometric(const Ring& ring, InOf<Ring> a, const ValueOf<Ring>& start,
                                const ValueOf<Ring>& ratio, Size count) {
  const Size n = a.size();
  ListOf<Ring> values = ring.zeros(count), terms = powers(ring, start, n);
  if (n == 0 || count == 0) return values;
  multiply_by(ring, terms, a);
  if (ratio == 0) {
    std::fill(values.begin() + 1, values.end(), a[0]);
    for (const auto& term : terms) values[0] = ring.add(values[0], term);
    return values;
  }
  const ListOf<Ring> falling = chirp(ring, ring.inverse(ratio), std::max(n, count));
  multiply_by(ring, terms, falling);
  std::reverse(terms.begin(), terms.end());
  ring.convolve_part(terms, chirp(ring, ratio, n + count - 1), values, n - 1);
  multiply_by(ring, values, falling);
  return values;
}

}  // namespace fftcore::generic
