#pragma once

// Far terms of linear recurrences, by Bostan and Mori's method.

#include <algorithm>

#include "graeffe.hpp"
#include "quotient.hpp"

namespace fftcore::generic {

/// Term `index` of the series p/q, for a p shorter than q, a q[0] that has an inverse, and an index
/// of any integer type. Each step halves the index. O(d log d) for each of its bits.
template <class Ring, class Index>
ValueOf<Ring> quotient_term(const Ring& ring, InOf<Ring> p, InOf<Ring> q, Index index) {
  const Size size = q.size();
  if (size == 1) return 0;
  Grid<Ring> top{resized(ring, p, size - 1), size - 1}, bottom{resized(ring, q, size), size};
  const Size stride = size / 2 + 1;
  auto products = ring.whole_products(size, size);
  for (; index >= size; index /= 2) {
    Mirror<Ring> mirror(ring, products, bottom, stride);
    mirror.times(top, index % 2 == 1 ? 1 : 0, top.terms);
    mirror.norm(bottom.terms);
  }
  Size terms = 1;
  for (Size bit = 1; index > 0; index /= 2, bit *= 2) terms += index % 2 == 1 ? bit : 0;
  return quotient(ring, top.terms, bottom.terms, terms).back();
}

/// 1 - rule[0] * x - rule[1] * x^2 - ...
template <class Ring>
ListOf<Ring> denominator_of(const Ring& ring, InOf<Ring> rule) {
  ListOf<Ring> q = resized(ring, rule, rule.size());
  negate(ring, q);
  q.insert(q.begin(), ring.value_of(1));
  return q;
}

/// s[index], where s starts with as many terms as the rule has, and s[k] = the sum of
/// rule[j] * s[k - 1 - j].
template <class Ring, class Index>
ValueOf<Ring> recurrence_term(const Ring& ring, InOf<Ring> first, InOf<Ring> rule, Index index) {
  const ListOf<Ring> q = denominator_of(ring, rule);
  return quotient_term(ring, short_product(ring, first, q, rule.size()), q, index);
}

}  // namespace fftcore::generic
