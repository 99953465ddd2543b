#pragma once

// Graeffe's step, on which recurrences, composition and reversion rest: p(x)/q(x) is
// p(x) * q(-x) over q(x) * q(-x), and that denominator is a polynomial in x^2.

#include <algorithm>

#include "lists.hpp"

namespace fftcore::generic {

/// A polynomial in x and y: a row of `width` terms in x for each power of y.
template <class Ring>
struct Grid {
  ListOf<Ring> terms;
  Size width;

  Size rows() const { return terms.size() / width; }

  /// Every `step`-th term of each row from `first` on, with the rows `stride` apart.
  ListOf<Ring> spread(const Ring& ring, Size first, Size step, Size stride) const {
    ListOf<Ring> list = ring.zeros(rows() * stride);
    for (Size from = 0, to = 0; from < terms.size(); from += width, to += stride) {
      for (Size i = first, k = to; i < width; i += step) list[k++] = terms[from + i];
    }
    return list;
  }
};

/// Products by q(-x), where q(x) = even(x^2) + x * odd(x^2), at half the length of a whole one.
template <class Ring>
class Mirror {
 public:
  using Products = typename Ring::Products;

  /// With its rows `stride` apart, a half of q has a zero at the end of each.
  Mirror(const Ring& ring, Products& products, const Grid<Ring>& q, Size stride)
      : ring_(ring),
        products_(products),
        stride_(stride),
        even_(products.transform(q.spread(ring, 0, 2, stride))) {
    ListOf<Ring> odd = q.spread(ring, 1, 2, stride);
    odd_ = products.transform(odd);
    std::rotate(odd.rbegin(), odd.rbegin() + 1, odd.rend());
    negate(ring, odd);
    minus_x_odd_ = products.transform(odd);
  }

  /// The even terms of q(x) * q(-x).
  void norm(OutOf<Ring> out) {
    products_.add(even_, even_);
    products_.add(odd_, minus_x_odd_);
    products_.finish(out);
  }

  /// The even or the odd terms of p(x) * q(-x).
  void times(const Grid<Ring>& p, Size parity, OutOf<Ring> out) {
    products_.add(products_.transform(p.spread(ring_, parity, 2, stride_)), even_);
    ListOf<Ring> other = p.spread(ring_, 1 - parity, 2, stride_);
    if (parity == 1) negate(ring_, other);
    products_.add(products_.transform(other), parity == 1 ? odd_ : minus_x_odd_);
    products_.finish(out);
  }

 private:
  const Ring& ring_;
  Products& products_;
  Size stride_;
  typename Products::Spectrum even_, odd_, minus_x_odd_;
};

}  // namespace fftcore::generic
