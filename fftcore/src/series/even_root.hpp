#pragma once

#include <algorithm>
#include <stdexcept>
#include <string>

#include "algebra/in_ring.hpp"
#include "generic/quotient.hpp"

namespace fftcore::detail {

inline unsigned modulo_four(std::uint64_t x) { return x % 4; }
inline unsigned modulo_four(const mpq_class& x) { return modulo_four(x.get_num().get_ui()); }

/// A square root of a, with a[0] = 1, in an even modulus. Modulo 2 a root r has the even terms of
/// a. Every root is r + 2h, where h² + r·h = (a − r²)/4, and on that Newton's step divides only by
/// 2h + r.
template <class Ring>
ListOf<Ring> root_in_even_modulus(const Ring& ring, InOf<Ring> a, Size terms,
                                  const mpz_class& modulus) {
  using namespace generic;
  ListOf<Ring> r = ring.zeros(terms);
  for (Size k = 0; k < terms && 2 * k < a.size(); ++k) r[k] = modulo_four(a[2 * k]) % 2;
  ListOf<Ring> quarter = short_product(ring, r, r, terms);
  subtract_from(ring, a, quarter);
  const unsigned common = modulus % 4 == 0 ? 4 : 2;
  for (auto& term : quarter) {
    if (modulo_four(term) % common != 0) {
      throw std::domain_error("the series is not a square modulo " + std::to_string(common) +
                              ", so it has no square root in this modulus");
    }
    term /= common;
  }
  if (common == 2) scale(ring, quarter, ring.value_of(mpq_class((modulus / 2 + 1) / 2)));

  ListOf<Ring> h = ring.zeros(terms), root = r;
  for (Size known = 1; known < terms; known *= 2) {
    const OutOf<Ring> next = OutOf<Ring>(h).part(known, known);
    ListOf<Ring> factor = resized(ring, root, known + next.size()), error = ring.zeros(next.size());
    ring.subtract_rows(factor.data(), factor.data(), h.data(), known);
    ring.convolve_part({h.data(), known}, factor, error, known);
    subtract_from(ring, InOf<Ring>(quarter).from(known), error);
    std::ranges::copy(quotient(ring, error, root, next.size()), next.begin());
    add_to(ring, OutOf<Ring>(root).from(known), next);
    add_to(ring, OutOf<Ring>(root).from(known), next);
  }
  return root;
}

}  // namespace fftcore::detail
