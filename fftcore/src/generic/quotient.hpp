#pragma once

// Quotients of power series. The first term of a divisor has an inverse.

#include <algorithm>
#include <vector>

#include "lists.hpp"

namespace fftcore::generic {

/// The terms that term_by_term() takes together, for a c and an f of these sizes.
template <class Ring>
Size term_block(Size c, Size f) {
  return Ring::dot_block > 0 && std::min(c, f) > 2 * Ring::dot_block ? Ring::dot_block : f;
}

/// Sets f[k] = next(k, older, newer) for each k from `start`, where the sum of c[j] * f[k - j] over
/// j >= 1 is older + newer. `older` has the terms of f before the block of k, and is 0 in the
/// first.
template <class Ring, class Next>
void term_by_term(const Ring& ring, InOf<Ring> c, OutOf<Ring> f, Size start, Next next) {
  const Size block = term_block<Ring>(c.size(), f.size());
  ValueOf<Ring> older[Ring::dot_block + 1] = {};
  for (Size at = 0; at < f.size(); at += block) {
    if (at > 0) ring.convolve_part(c, f.first(at), {older, block}, at);
    for (Size k = std::max(at, start); k < std::min(at + block, f.size()); ++k) {
      ring.checkpoint();
      const InOf<Ring> reach = c.part(1, k - at);
      const ValueOf<Ring> newer = ring.dot(reach.data(), &f[k - reach.size()], reach.size());
      f[k] = next(k, older[at > 0 ? k - at : 0], newer);
    }
  }
}

/// a/b, a term at a time: q[k] = (a[k] - the sum of b[j] * q[k - j]) / b[0].
template <class Ring>
ListOf<Ring> schoolbook_quotient(const Ring& ring, InOf<Ring> a, InOf<Ring> b, Size terms) {
  ListOf<Ring> q = resized(ring, a, terms);
  const bool is_monic = b[0] == 1;
  const ValueOf<Ring> factor = is_monic ? b[0] : ring.inverse(b[0]);
  term_by_term(ring, b, q, 0, [&](Size k, const auto& older, const auto& newer) {
    const ValueOf<Ring> rest = ring.subtract(ring.subtract(q[k], older), newer);
    return is_monic ? rest : ring.multiply(rest, factor);
  });
  return q;
}

/// 1/b. If b * g = 1 + e * x^k, then g - e * g * x^k is right to 2k terms: five transforms of 2k.
template <class Ring>
ListOf<Ring> doubled_inverse(const Ring& ring, InOf<Ring> b, Size terms) {
  const ValueOf<Ring> one = ring.value_of(1);
  const Size plain = ring.grows() ? 1 : Ring::dot_block > 0 ? Ring::dot_block : 32;
  const Size start = std::min(plain, (ceil_power_of_two(terms) + 1) / 2);
  ListOf<Ring> g =
      resized(ring, schoolbook_quotient(ring, {&one, 1}, b, std::min(terms, start)), terms);
  for (Size known = start; known < terms; known *= 2) {
    const OutOf<Ring> next = OutOf<Ring>(g).part(known, known);
    if (Ring::has_slices && known + 2 * next.size() < 3 * ring.newton_start() / 2) {
      ListOf<Ring> error = ring.zeros(next.size());
      ring.convolve_part(b, {g.data(), known}, error, known);
      ring.convolve_part(error, {g.data(), known}, next);
    } else {
      typename Ring::Products products(ring, known + next.size());
      const auto factor = products.transform({g.data(), known});
      products.multiply(b.first(known + next.size()), factor, next, known);
      products.multiply(next, factor, next);
    }
    negate(ring, next);
  }
  return g;
}

/// The terms of a quotient that are found together.
template <class Ring>
Size quotient_block(const Ring& ring, Size divisor, Size terms) {
  // Four to six blocks take the fewest transforms, and waste little just past a power of two.
  const Size whole = ceil_power_of_two(terms);
  Size block = (whole + 1) / 2;
  if (whole >= 512 && ring.keeps_transforms(whole / 2))
    block = whole / (4 * terms > 3 * whole ? 4 : 8);
  // Over Q, a 1/b that is longer than b can be far larger than the quotient.
  return std::min(block, ceil_power_of_two(std::max<Size>(divisor, ring.grows() ? 16 : 512)));
}

/// a/b, a block at a time: what the earlier blocks leave of a, times a short 1/b.
template <class Ring>
ListOf<Ring> newton_quotient(const Ring& ring, InOf<Ring> a, InOf<Ring> b, Size terms) {
  const Size block = quotient_block(ring, b.size(), terms);
  const ListOf<Ring> inverse = doubled_inverse(ring, b, block);
  ListOf<Ring> q = ring.zeros(terms);
  typename Ring::Products products(ring, 2 * block);
  const auto by_inverse = products.transform(inverse);
  // Block j back from the one in hand reaches it through two blocks of b, from block j on.
  std::vector<typename Ring::Products::Spectrum> earlier, divisor;
  for (Size at = 0; at < terms; at += block) {
    const OutOf<Ring> part = OutOf<Ring>(q).part(at, block);
    if (at > 0) {
      earlier.insert(earlier.begin(), products.transform({&q[at - block], block}));
      if (at - block < b.size())
        divisor.push_back(products.transform(b.part(at - block, 2 * block)));
      if (earlier.size() > divisor.size()) earlier.pop_back();
      for (Size j = 0; j < earlier.size(); ++j) products.add(earlier[j], divisor[j]);
      products.finish(part, block);
    } else if (a.size() == 1) {
      ring.scale_row(part.data(), a[0], inverse.data(), part.size());
      continue;
    }
    subtract_from(ring, a.from(at), part);
    products.multiply(part, by_inverse, part);
  }
  return q;
}

template <class Ring>
ListOf<Ring> newton_inverse(const Ring& ring, InOf<Ring> b, Size terms) {
  const bool is_small = !ring.grows() && terms <= ring.plain_terms();
  if (is_small || 4 * quotient_block(ring, b.size(), terms) >= terms) {
    return doubled_inverse(ring, b, terms);
  }
  const ValueOf<Ring> one = ring.value_of(1);
  return newton_quotient(ring, {&one, 1}, b, terms);
}

/// Whether so many terms of a series that a drives are found faster one at a time.
template <class Ring>
bool is_short(const Ring& ring, InOf<Ring> a, Size terms) {
  return a.size() <= Ring::short_series || terms <= ring.plain_terms();
}

/// a/b by the faster method. O(n log n).
template <class Ring>
ListOf<Ring> quotient(const Ring& ring, InOf<Ring> a, InOf<Ring> b, Size terms) {
  return (is_short(ring, b, terms) ? schoolbook_quotient<Ring> : newton_quotient<Ring>)(ring, a, b,
                                                                                        terms);
}

}  // namespace fftcore::generic
