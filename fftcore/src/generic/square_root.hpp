#pragma once

#include <algorithm>

#include "running_inverse.hpp"

namespace fftcore::generic {

/// Sets u[k] = the sum of u[j] * u[k - j] over 0 < j < k, less c[k], for each k from 1.
template <class Ring>
void square_term_by_term(const Ring& ring, InOf<Ring> c, OutOf<Ring> u) {
  const Size block = term_block<Ring>(u.size(), u.size());
  if (block < u.size()) {
    // Past the first block, a term of the block in hand meets an earlier one in both orders.
    return term_by_term(ring, u, u, 1, [&](Size k, const auto& older, const auto& newer) {
      return ring.add(ring.subtract(older, c[k]), k < block ? newer : ring.add(newer, newer));
    });
  }
  for (Size k = 1; k < u.size(); ++k) {
    ring.checkpoint();
    const ValueOf<Ring> half = ring.dot(&u[1], &u[k / 2 + 1], (k - 1) / 2);
    const ValueOf<Ring> middle = k % 2 == 0 ? ring.multiply(u[k / 2], u[k / 2]) : ValueOf<Ring>(0);
    u[k] = ring.add(ring.subtract(middle, c[k]), ring.add(half, half));
  }
}

/// The g with g^2 = a and g[0] = root, where root^2 = a[0] and 2 * root has an inverse. O(n log n).
template <class Ring>
ListOf<Ring> square_root(const Ring& ring, InOf<Ring> a, const ValueOf<Ring>& root, Size terms) {
  ListOf<Ring> g = resized(ring, a, terms);
  if (terms == 0) return g;
  const Size start = terms <= ring.plain_terms() ? terms : ring.newton_start();
  const ValueOf<Ring> twice = ring.add(root, root), factor = ring.inverse(twice);
  // In u = -g/(2 * root), each term is a sum of products of the earlier ones, less a multiple of
  // a's.
  ListOf<Ring> u = ring.zeros(start);
  const OutOf<Ring> first(g.data(), start);
  scale(ring, first, ring.multiply(factor, factor));
  square_term_by_term(ring, first, u);
  ring.scale_row(g.data(), ring.subtract(0, twice), u.data(), start);
  g[0] = root;
  if (start == terms) return g;
  const ValueOf<Ring> half = ring.multiply(factor, root), minus_half = ring.subtract(0, half);
  RunningInverse<Ring> inverse(ring, g);
  ListOf<Ring> square = ring.zeros(terms / 2);
  // The next g is g + (a - g^2)/2g. The high half of g^2 wraps onto the low one, which is a's.
  for (Size known = start; known < terms; known *= 2) {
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
