#pragma once

// Logarithms and exponentials of series, in O(n log n). They divide by each number below n.

#include <algorithm>

#include "running_inverse.hpp"

namespace fftcore::generic {

/// x * a'/a, for an a[0] that has an inverse.
template <class Ring>
ListOf<Ring> log_derivative(const Ring& ring, InOf<Ring> a, Size terms) {
  return quotient(ring, times_index(ring, a.first(terms)), a, terms);
}

/// The f with f[0] = 1 and x * f'/f = q. divide(values, k) divides them by k, k + 1, ...
template <class Ring, class Divide>
ListOf<Ring> from_log_derivative(const Ring& ring, InOf<Ring> q, Size terms, Divide divide) {
  ListOf<Ring> f = ring.zeros(terms);
  const Size start = is_short(ring, q, terms) ? terms : ring.newton_start();
  if (terms > 0) f[0] = ring.value_of(1);
  term_by_term(ring, q, {f.data(), start}, 1, [&](Size k, const auto& older, const auto& newer) {
    ValueOf<Ring> sum = ring.add(older, newer);
    divide(OutOf<Ring>(&sum, 1), k);
    return sum;
  });
  if (start == terms) return f;
  RunningInverse<Ring> inverse(ring, f);
  // The next f is f * (1 + t), where x * t' = (q * f - x * f')/f.
  for (Size known = start; known < terms; known *= 2) {
    const OutOf<Ring> next = OutOf<Ring>(f).part(known, known), low(f.data(), next.size());
    typename Ring::Products narrow(ring, known), wide(ring, 2 * next.size());
    const auto spectrum = narrow.transform({f.data(), known});
    // The high half of q * f wraps onto the low one, which is x * f'.
    narrow.multiply(q.first(known), spectrum, next);
    ring.subtract_rows(next.data(), next.data(), times_index(ring, low).data(), next.size());
    inverse.divide(next, narrow, spectrum, wide);
    add_to(ring, next, q.from(known));
    divide(next, known);
    wide.multiply(next, wide.transform(low), next);
  }
  return f;
}

template <class Ring>
ListOf<Ring> from_log_derivative(const Ring& ring, InOf<Ring> q, Size terms) {
  const ListOf<Ring> inverses = reciprocals(ring, terms > 0 ? terms - 1 : 0);
  return from_log_derivative(ring, q, terms, [&](OutOf<Ring> values, Size k) {
    if (values.size() > 1) return multiply_by(ring, values, InOf<Ring>(inverses).from(k - 1));
    values[0] = ring.multiply(values[0], inverses[k - 1]);
  });
}

/// log a, for a[0] = 1.
template <class Ring>
ListOf<Ring> logarithm(const Ring& ring, InOf<Ring> a, Size terms) {
  ListOf<Ring> terms_of_log = log_derivative(ring, a, terms);
  if (terms > 1) multiply_by(ring, OutOf<Ring>(terms_of_log).from(1), reciprocals(ring, terms - 1));
  return terms_of_log;
}

/// exp a, for a[0] = 0.
template <class Ring>
ListOf<Ring> exponential(const Ring& ring, InOf<Ring> a, Size terms) {
  return from_log_derivative(ring, times_index(ring, a.first(terms)), terms);
}

}  // namespace fftcore::generic
