#pragma once

#include <algorithm>

#include "running_inverse.hpp"

namespace fftcore::generic {

/// The g with g^2 = a and g[0] = root, where root^2 = a[0] and 2 * root has an inverse. O(n log n).
template <class Ring>
ListOf<Ring> square_root(const Ring& ring, InOf<Ring> a, const ValueOf<Ring>& root, Size terms) {
  ListOf<Ring> g = resized(ring, a, terms);
  if (terms == 0) return g;
  g[0] = root;
  const ValueOf<Ring> factor = ring.inverse(ring.add(root, root));
  for (Size k = 1; k < std::min(terms, newton_start); ++k) {
    g[k] = ring.multiply(ring.subtract(g[k], ring.dot(&g[1], &g[1], k - 1)), factor);
  }
  if (terms <= newton_start) return g;
  const ValueOf<Ring> half = ring.multiply(factor, root), minus_half = ring.subtract(0, half);
  RunningInverse<Ring> inverse(ring, g);
  ListOf<Ring> square = ring.zeros(terms / 2);
  // The next g is g + (a - g^2)/2g. The high half of g^2 wraps onto the low one, which is a's.
  for (Size known = newton_start; known < terms; known *= 2) {
    const OutOf<Ring> next = OutOf<Ring>(g).part(known, known);
    typename Ring::Products narrow(ring, known), wide(ring, 2 * next.size());
    const auto spectrum = narrow.transform({g.data(), known});
    narrow.add(spectrum, spectrum);
    narrow.finish({square.data(), next.size()});
    add_to(ring, next, a);
    ring.combine_rows(next.data(), half, next.data(), minus_half, square.data(), next.size());
    inverse.divide(next, narrow, spectrum, wide);
  }
  return g;
}

}  // namespace fftcore::generic
