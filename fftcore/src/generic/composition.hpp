#pragma once

#include <algorithm>

#include "halving.hpp"

namespace fftcore::generic {

/// The highest `rows` powers of y, up to y^0, in a(1/y)/q. They come from twice as many of the next
/// step, times q(-x).
template <class Ring>
Grid<Ring> composed_rows(const Ring& ring, InOf<Ring> a, const Grid<Ring>& q, Size rows) {
  if (q.width == 1) return {reversed(ring, a.first(rows)), 1};
  const Grid<Ring> next = Halving<Ring>(ring, q, a.size()).denominator();
  const Grid<Ring> inner = composed_rows(ring, a, next, std::min(2 * rows, a.size()));
  const Size stride = 2 * inner.width;
  auto products = ring.middle_products(std::max(inner.rows(), q.rows() + rows - 1) * stride,
                                       std::max(inner.rows(), q.rows() + rows) * stride);
  const auto spectrum = products.transform(inner.spread(ring, 0, 1, stride));
  Grid<Ring> result{ring.zeros(rows * q.width), q.width};
  ListOf<Ring> part = ring.zeros(rows * stride);
  for (Size parity = 0; parity < 2; ++parity) {
    products.multiply(q.spread(ring, parity, 2, stride), spectrum, part,
                      (inner.rows() - rows) * stride);
    if (parity == 1) negate(ring, part);
    for (Size row = 0; row < rows; ++row) {
      for (Size i = parity; i < q.width; i += 2) {
        result.terms[row * q.width + i] = part[row * stride + i / 2];
      }
    }
  }
  return result;
}

/// Up to this many terms in the outer series, Horner's rule is the faster.
constexpr Size longest_for_horner = 12;

/// a(b(x)), for b[0] = 0: the coefficient of y^0 in a(1/y)/(1 - y * b). O(n log^2 n), and it
/// divides by nothing.
template <class Ring>
ListOf<Ring> composition(const Ring& ring, InOf<Ring> a, InOf<Ring> b, Size terms) {
  a = trimmed(a.first(terms));
  if (a.size() > longest_for_horner) {
    return composed_rows(ring, a, one_minus_y_times(ring, b, terms), 1).terms;
  }
  ListOf<Ring> f = ring.zeros(terms);
  for (Size k = a.size(); k-- > 0;) {
    f = short_product(ring, trimmed(InOf<Ring>(f)), b, terms);
    f[0] = a[k];
  }
  return f;
}

}  // namespace fftcore::generic
