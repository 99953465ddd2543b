#pragma once

// Division of polynomials. Neither operand ends in zero, and the divisor is not empty.

#include <algorithm>

#include "quotient.hpp"

namespace fftcore::generic {

/// a modulo x^length - 1.
template <class Ring>
ListOf<Ring> folded(const Ring& ring, InOf<Ring> a, Size length) {
  ListOf<Ring> sums = resized(ring, a, std::min(length, a.size()));
  for (Size start = length; start < a.size(); start += length) add_to(ring, sums, a.from(start));
  return sums;
}

/// Read backwards, the quotient of polynomials is the start of `divide`'s quotient of series.
template <class Ring, class Divide>
ListOf<Ring> polynomial_quotient(const Ring& ring, InOf<Ring> a, InOf<Ring> b, Divide divide) {
  const Size terms = a.size() + 1 - std::min(b.size(), a.size() + 1);
  return reversed(
      ring, divide(ring, reversed(ring, a.last(terms)), reversed(ring, b.last(terms + 1)), terms));
}
template <class Ring>
ListOf<Ring> polynomial_quotient(const Ring& ring, InOf<Ring> a, InOf<Ring> b) {
  return polynomial_quotient(ring, a, b, quotient<Ring>);
}

/// a - q * b, for the quotient q, without zeros at its end. It is shorter than b, so nothing is
/// lost modulo x^length - 1.
template <class Ring>
ListOf<Ring> remainder(const Ring& ring, InOf<Ring> a, InOf<Ring> b, InOf<Ring> q) {
  ListOf<Ring> r = ring.zeros(b.size() - 1);
  if (r.empty()) return r;
  typename Ring::Products products(ring, r.size());
  const Size length = products.length();
  products.multiply(folded(ring, q, length), products.transform(folded(ring, b, length)), r);
  subtract_from(ring, folded(ring, a, length), r);
  trim(r);
  return r;
}
template <class Ring>
ListOf<Ring> remainder(const Ring& ring, InOf<Ring> a, InOf<Ring> b) {
  return remainder(ring, a, b, polynomial_quotient(ring, a, b));
}

}  // namespace fftcore::generic
