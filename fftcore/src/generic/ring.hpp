#pragma once

// The algorithms of this folder serve both the library and the contest headers, so they are plain
// C++17 that GCC 7 compiles. Each is a template over a Ring, whose values are always reduced, are
// compared by ==, and are zero when made from 0. A Ring derives from RingBase, and adds:
//
//   Value value_of(std::uint64_t)
//   Value add(x, y), subtract(x, y), multiply(x, y)
//   Value inverse(x)                 throws std::domain_error if there is none
//   bool inverts_up_to(Size n)       whether 1, ..., n all have inverses
//   List convolve(In a, In b)        empty if either is
//   class Products                   products modulo x^length - 1, on transforms that are kept
//
// Products(ring, least) has a length() of at least `least`, and of exactly that if it is a power of
// two from 64. An operand has at most length() terms, and may be empty.
//
//   Spectrum transform(In a)         serves any Products of this ring and length
//   void add(const Spectrum& a, const Spectrum& b)     adds a * b to a sum, at first empty
//   void finish(Out out, Size first = 0)     writes the sum's terms from `first` on, and empties it
//   void multiply(In a, const Spectrum& b, Out out, Size first = 0)    all three; out may overlap a
//
// A term of a sum gathers at most 4 * length() products of values.

#include <cstdint>
#include <utility>
#include <vector>

#include "span.hpp"

namespace fftcore::generic {

template <class Ring>
using ValueOf = typename Ring::Value;
template <class Ring>
using ListOf = typename Ring::List;
template <class Ring>
using InOf = typename Ring::In;
template <class Ring>
using OutOf = typename Ring::Out;

/// A ring hides those of these members that it can do better.
template <class Ring, class Element>
class RingBase {
 public:
  using Value = Element;
  using List = std::vector<Value>;
  using In = Span<const Value>;
  using Out = Span<Value>;

  /// The points in a leaf of a product tree: half the least transform.
  static constexpr Size leaf_points = 32;
  /// Up to this many terms in a series, it is faster to find one term at a time.
  static constexpr Size short_series = 32;
  /// If not 0, convolve_part() gives so many terms of a short product faster than dot() does.
  static constexpr Size dot_block = 0;
  /// Whether convolve_part() has a way of its own for short operands.
  static constexpr bool has_slices = false;
  /// A power of two: rows of a multiple of it are the fastest.
  static constexpr Size row_lanes = 16;
  /// The half-gcd takes up to this many steps one by one. Twice as many are a little under a power
  /// of two, as the entries of their matrix need.
  static constexpr Size plain_steps = 248;

  /// Whether values get longer as they are multiplied, as they do in Q.
  static bool grows() { return false; }
  /// Whether Products of this length saves work on a Spectrum that is used again.
  static bool keeps_transforms(Size /*length*/) { return true; }
  /// Newton's iterations start from so many terms: a power of two from 64.
  static Size newton_start() { return 64; }
  /// Up to so many terms, and at least newton_start(), they are not worth starting.
  Size plain_terms() const { return 2 * self().newton_start(); }
  static List zeros(Size count) { return List(count); }
  /// Long loops call it. It may throw, to stop them.
  static void checkpoint() {}
  /// Calls work(begin, end) on ranges of at most `grain` that cover [0, count), on any threads.
  template <class Work>
  static void for_ranges(Size count, Size grain, Size /*threads*/, Work work) {
    for (Size at = 0; at < count; at += grain) work(at, std::min(count, at + grain));
  }
  static Size threads() { return 1; }

  // On rows of `count` values. An operand is `out` itself, lies further on, or does not overlap it.

  void add_rows(Value* out, const Value* x, const Value* y, Size count) const {
    for (Size i = 0; i < count; ++i) out[i] = self().add(x[i], y[i]);
  }
  void subtract_rows(Value* out, const Value* x, const Value* y, Size count) const {
    for (Size i = 0; i < count; ++i) out[i] = self().subtract(x[i], y[i]);
  }
  /// (x, y) becomes (x + y, x - y).
  void butterfly_rows(Value* x, Value* y, Size count) const {
    for (Size i = 0; i < count; ++i) {
      y[i] = self().subtract(std::exchange(x[i], self().add(x[i], y[i])), y[i]);
    }
  }
  void multiply_rows(Value* out, const Value* x, const Value* y, Size count) const {
    for (Size i = 0; i < count; ++i) out[i] = self().multiply(x[i], y[i]);
  }
  /// out = x * y + z.
  void multiply_add_rows(Value* out, const Value* x, const Value* y, const Value* z,
                         Size count) const {
    for (Size i = 0; i < count; ++i) out[i] = self().add(self().multiply(x[i], y[i]), z[i]);
  }
  /// out = a * x.
  void scale_row(Value* out, const Value& a, const Value* x, Size count) const {
    for (Size i = 0; i < count; ++i) out[i] = self().multiply(a, x[i]);
  }
  /// out = a * x + b * y.
  void combine_rows(Value* out, const Value& a, const Value* x, const Value& b, const Value* y,
                    Size count) const {
    for (Size i = 0; i < count; ++i) {
      out[i] = self().add(self().multiply(a, x[i]), self().multiply(b, y[i]));
    }
  }
  /// The sum of x[i] * y[count - 1 - i]: one term of a product.
  Value dot(const Value* x, const Value* y, Size count) const {
    Value sum = 0;
    for (Size i = 0; i < count; ++i) sum = self().add(sum, self().multiply(x[i], y[count - 1 - i]));
    return sum;
  }
  /// Writes the terms of a * b from `first` on. `out` does not overlap them.
  void convolve_part(In a, In b, Out out, Size first = 0) const {
    const Size end = first + out.size();
    a = a.first(end), b = b.first(end);
    typename Ring::Products products(self(), std::max(end + first, a.size() + b.size()) - first);
    products.multiply(a, products.transform(b), out, first);
  }

  // Products(ring, least), with a promise that lets a ring skip some of the work.

  /// No product has a term other than zero past the first `terms`.
  auto whole_products(Size least, Size /*terms*/) const {
    return typename Ring::Products(self(), least);
  }
  /// There is no add(), and the `out` of multiply(a, b, out, first) ends where b does. Neither b,
  /// nor a and out together, have more than `terms` terms.
  auto middle_products(Size least, Size /*terms*/) const {
    return typename Ring::Products(self(), least);
  }

 private:
  const Ring& self() const { return static_cast<const Ring&>(*this); }
};

}  // namespace fftcore::generic
