#pragma once

#include "halving.hpp"
#include "power.hpp"

namespace fftcore::generic {

/// Term n - 1 of each of a^0, ..., a^(n - 1), for a[0] = 0: that of 1/(1 - y * a). O(n log^2 n).
template <class Ring>
ListOf<Ring> power_projection(const Ring& ring, InOf<Ring> a, Size n) {
  Grid<Ring> p{resized(ring, ListOf<Ring>{ring.value_of(1)}, n), n};
  for (Grid<Ring> q = one_minus_y_times(ring, a, n); q.width > 1;) {
    Halving<Ring> step(ring, q, n + 1);
    p = step.numerator(p, (q.width - 1) % 2);
    q = step.denominator();
  }
  return resized(ring, p.terms, n);
}

/// The g with a(g(x)) = x, for a[0] = 0 and an a[1] that has an inverse. It divides by each number
/// below n. By Lagrange's theorem, term m of a^k is k/m times term m - k of (x/g)^m.
template <class Ring>
ListOf<Ring> reversion(const Ring& ring, InOf<Ring> a, Size terms) {
  return raised(ring, 1, terms, [&](Size m) {
    const ListOf<Ring> projection = power_projection(ring, a, terms);
    ListOf<Ring> quotients = reciprocals(ring, m);
    const ValueOf<Ring> exponent = ring.subtract(0, quotients.back());
    multiply_by(ring, quotients, InOf<Ring>(projection).from(1));
    ListOf<Ring> g = unit_power(ring, reversed(ring, quotients), exponent, m);
    scale(ring, g, ring.inverse(a[1]));
    return g;
  });
}

}  // namespace fftcore::generic
