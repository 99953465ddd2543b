#pragma once

// The half-gcd, in Bernstein and Yang's form: Euclid's algorithm on two series f and g, with
// f[0] != 0, one term at a time. A step swaps them if g[0] != 0 and g has the lower degree, cancels
// g[0] with f, and divides g by x. Of the degrees only the gap, f's less g's, is needed, and n
// steps depend only on n terms. They throw std::domain_error if an f[0] has no inverse.

#include <algorithm>
#include <array>
#include <cstddef>
#include <utility>

#include "lists.hpp"

namespace fftcore::generic {

using Gap = std::ptrdiff_t;

/// The matrix of n steps, by rows: it takes (f, g) to x^n times the new (f, g).
template <class Ring>
using Steps = std::array<ListOf<Ring>, 4>;

/// The weights by which a step combines g and f.
template <class Ring>
class Cancellation {
 public:
  using Value = ValueOf<Ring>;

  explicit Cancellation(const Ring& ring) : ring_(ring), pivots_(ring.value_of(1)) {}

  /// Scaling g costs less than an inverse.
  void choose(const Value& f0, const Value& g0) {
    of_g_ = f0;
    of_f_ = ring_.subtract(0, g0);
    pivots_ = ring_.multiply(pivots_, of_g_);
  }
  /// Both have `slack` more values, so that the work is on whole vectors.
  void apply(Value* g, const Value* f, Size count) const {
    ring_.combine_rows(g, of_g_, g, of_f_, f, (count + slack) & ~slack);
  }
  void require_inverses() const { ring_.inverse(pivots_); }

  static constexpr Size slack = Ring::row_lanes - 1;

 private:
  const Ring& ring_;
  Value pivots_, of_g_ = 0, of_f_ = 0;
};

template <class Ring>
Steps<Ring> steps_one_by_one(const Ring& ring, InOf<Ring> f, InOf<Ring> g, Size count, Gap& gap) {
  // A series, and the two entries of its row interleaved, which grow downwards at each factor x.
  struct Row {
    ValueOf<Ring>*series, *entries;
    Size size;
  };
  const Size room = 6 * count + 2 * Cancellation<Ring>::slack + 4;
  ListOf<Ring> memory = ring.zeros(2 * room);
  const Size middle = 3 * count + Cancellation<Ring>::slack;
  Row top{&memory[0], &memory[middle], 2}, low{&memory[room], &memory[room + middle], 2};
  std::copy_n(f.begin(), std::min(count, f.size()), top.series);
  std::copy_n(g.begin(), std::min(count, g.size()), low.series);
  top.entries[0] = low.entries[1] = ring.value_of(1);
  Cancellation<Ring> cancellation(ring);
  for (Size left = count; left > 0; --left) {
    if (low.series[0] != 0) {
      if (gap > 0) std::swap(top, low), gap = -gap;
      if (ring.grows()) {
        // Monic remainders are ratios of minors. Any others gather factors without end.
        const ValueOf<Ring> factor = ring.inverse(top.series[0]);
        scale(ring, {top.series, left}, factor);
        scale(ring, {top.entries, top.size}, factor);
      }
      cancellation.choose(top.series[0], low.series[0]);
      cancellation.apply(low.series + 1, top.series + 1, left - 1);
      low.size = std::max(low.size, top.size);
      cancellation.apply(low.entries, top.entries, low.size);
    }
    ++low.series, ++gap, top.entries -= 2, top.size += 2;
  }
  cancellation.require_inverses();
  Steps<Ring> steps;
  for (Size entry = 0; entry < 4; ++entry) {
    const Row& row = entry < 2 ? top : low;
    steps[entry] = ring.zeros(row.size / 2);
    for (Size k = 0; k < row.size / 2; ++k) steps[entry][k] = row.entries[2 * k + entry % 2];
    trim(steps[entry]);
  }
  return steps;
}

/// The transforms of a matrix, and products by it from the left or the right.
template <class Ring>
class StepProducts {
 public:
  static Size longest(const Steps<Ring>& steps) {
    return std::max({Size{1}, steps[0].size(), steps[1].size(), steps[2].size(), steps[3].size()});
  }

  StepProducts(const Ring& ring, const Steps<Ring>& steps, Size length)
      : ring_(ring), size_(longest(steps)), products_(ring, length) {
    for (Size entry = 0; entry < 4; ++entry) spectra_[entry] = products_.transform(steps[entry]);
  }

  Size length() const { return products_.length(); }

  /// The first `terms` of the new f and g, after the `count` steps that the matrix holds.
  std::array<ListOf<Ring>, 2> applied(InOf<Ring> f, InOf<Ring> g, Size count, Size terms) {
    std::array<ListOf<Ring>, 2> result = {ring_.zeros(terms), ring_.zeros(terms)};
    const Size reach = size_ - 1, block = length() - reach;
    for (Size at = 0; at < terms; at += block) {
      const Size from = count + at - reach, size = reach + std::min(block, terms - at);
      const auto x = products_.transform(f.part(from, size));
      const auto y = products_.transform(g.part(from, size));
      for (Size row = 0; row < 2; ++row) {
        products_.add(spectra_[2 * row], x);
        products_.add(spectra_[2 * row + 1], y);
        products_.finish(OutOf<Ring>(result[row]).part(at, block), reach);
      }
    }
    return result;
  }

  /// The matrix of these steps and then the later ones, whose product must fit the length.
  Steps<Ring> followed_by(const Steps<Ring>& later) {
    Steps<Ring> steps;
    for (Size row = 0; row < 4; row += 2) {
      const auto x = products_.transform(later[row]), y = products_.transform(later[row + 1]);
      for (Size column = 0; column < 2; ++column) {
        ListOf<Ring>& entry = steps[row + column] = ring_.zeros(size_ + longest(later) - 1);
        products_.add(x, spectra_[column]);
        products_.add(y, spectra_[2 + column]);
        products_.finish(entry);
        trim(entry);
      }
    }
    return steps;
  }

 private:
  const Ring& ring_;
  Size size_;
  typename Ring::Products products_;
  std::array<typename Ring::Products::Spectrum, 4> spectra_;
};

/// The most steps, up to `count`, that halve evenly down to plain ones.
template <class Ring>
Size even_steps(Size count) {
  return ceil_power_of_two(count / Ring::plain_steps + 1) / 2 * Ring::plain_steps;
}

/// The matrix of `count` steps, by halves. O(n log^2 n).
template <class Ring>
Steps<Ring> take_steps(const Ring& ring, InOf<Ring> f, InOf<Ring> g, Size count, Gap& gap) {
  using Products = StepProducts<Ring>;
  ring.checkpoint();
  if (trimmed(g.first(count)).empty()) {
    Steps<Ring> steps = {ring.zeros(count + 1), {}, {}, {ring.value_of(1)}};
    steps[0][count] = steps[3][0];
    gap += static_cast<Gap>(count);
    return steps;
  }
  if (count <= Ring::plain_steps) return steps_one_by_one(ring, f, g, count, gap);
  const Size half = even_steps<Ring>(count - 1);
  const Steps<Ring> early = take_steps(ring, f, g, half, gap);
  Products products(ring, early, Products::longest(early) + (count - half) / 2 + 1);
  const auto rest = products.applied(f, g, half, count - half);
  const Steps<Ring> late = take_steps(ring, rest[0], rest[1], count - half, gap);
  const Size size = Products::longest(early) + Products::longest(late) - 1;
  if (size <= products.length()) return products.followed_by(late);
  return Products(ring, early, size).followed_by(late);
}

}  // namespace fftcore::generic
