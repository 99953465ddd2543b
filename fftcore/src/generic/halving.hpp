#pragma once

// Kinoshita and Li's step on 1/q, for q = 1 - y * b(x) with b[0] = 0: Graeffe's step halves the
// terms that are needed in x, and doubles those in y. Row 0 of q stays 1, as does its column 0.

#include <algorithm>

#include "graeffe.hpp"

namespace fftcore::generic {

template <class Ring>
Grid<Ring> one_minus_y_times(const Ring& ring, InOf<Ring> b, Size width) {
  Grid<Ring> q{ring.zeros(2 * width), width};
  q.terms[0] = ring.value_of(1);
  std::copy_n(b.begin(), std::min(width, b.size()), &q.terms[width]);
  negate(ring, OutOf<Ring>(q.terms).from(width));
  return q;
}

/// One step, which keeps at most `most_rows` powers of y.
template <class Ring>
class Halving {
 public:
  Halving(const Ring& ring, const Grid<Ring>& q, Size most_rows)
      : ring_(ring),
        width_((q.width + 1) / 2),
        degree_(q.rows() - 1),
        most_rows_(most_rows),
        products_(ring.whole_products(4 * degree_ * width_, (4 * degree_ + 2) * width_)),
        mirror_(ring, products_, q, 2 * width_) {}

  /// The next q. Its top row may wrap onto row 0, which is known.
  Grid<Ring> denominator() {
    const Size rows = std::min(2 * degree_ + 1, most_rows_), length = products_.length();
    ListOf<Ring> all = ring_.zeros(2 * width_ * rows);
    mirror_.norm(OutOf<Ring>(all).first(length));
    if (all.size() > length) {
      all[0] = ring_.subtract(all[0], ring_.value_of(1));
      std::copy_n(all.begin(), all.size() - length, &all[length]);
    }
    std::fill_n(all.begin(), width_, 0);
    all[0] = ring_.value_of(1);
    return gathered(all);
  }

  /// The terms of p(x) * q(-x) that have this parity, for a p of fewer rows than q.
  Grid<Ring> numerator(const Grid<Ring>& p, Size parity) {
    ListOf<Ring> all = ring_.zeros(2 * width_ * std::min(p.rows() + degree_, most_rows_));
    mirror_.times(p, parity, all);
    return gathered(all);
  }

 private:
  Grid<Ring> gathered(InOf<Ring> all) const {
    Grid<Ring> grid{ring_.zeros(all.size() / 2), width_};
    for (Size at = 0; at < grid.terms.size(); at += width_) {
      for (Size i = 0; i < width_; ++i) grid.terms[at + i] = all[2 * at + i];
    }
    return grid;
  }

  const Ring& ring_;
  Size width_, degree_, most_rows_;
  typename Ring::Products products_;
  Mirror<Ring> mirror_;
};

}  // namespace fftcore::generic
