#pragma once

#include <algorithm>

#include "lists.hpp"

namespace fftcore::generic {

/// The quadratic work at the leaves of a product tree, on many leaves side by side: row k holds
/// term k of each, so every step is one multiply-add of whole rows. M is a leaf's product of (x -
/// x[i]).
template <class Ring>
class LeafBatch {
 public:
  using Value = typename Ring::Value;
  using List = typename Ring::List;

  static constexpr Size size = Ring::leaf_points;
  /// Enough to fill the pipeline, and few enough for the first-level cache.
  static constexpr Size most_leaves = 128;

  LeafBatch(const Ring& ring, const Value* points, Size leaves)
      : ring_(ring), leaves_(leaves), points_(gather(points, size)) {}

  /// Writes the size + 1 terms of each M.
  void multiply_out(Value* out) {
    List product = start_products();
    for (Size i = 0; i < size; ++i) times_factor(product, i, size);
    scatter(product, out);
  }

  /// Replaces each leaf's weights w[i] by the sum of w[i] * M/(x - x[i]).
  void combine(Value* values) {
    const List weights = gather(values, size);
    List product = start_products(), sum(size * leaves_);
    for (Size i = 0; i < size; ++i) {
      times_factor(sum, i, size - 1);
      for (Size k = size - 1 - i; k < size; ++k) add_product(sum, k, weights, i, product, k + 1);
      times_factor(product, i, size);
    }
    scatter(sum, values);
  }

  /// Replaces each leaf's t = floor(x^size * r/M) by the values of r = floor(t * M / x^size) at its
  /// points.
  void evaluate(const Value* products, Value* values) {
    const List product = gather(products, size + 1);
    List r = gather(values, size), result(size * leaves_);
    for (Size k = 0; k < size; ++k) {
      for (Size j = k + 1; j < size; ++j) add_product(r, k, r, j, product, size + k - j);
    }
    for (Size i = 0; i < size; ++i) {
      Value* const value = &result[i * leaves_];
      for (Size k = size; k-- > 0;) {
        ring_.multiply_add_rows(value, value, &points_[i * leaves_], &r[k * leaves_], leaves_);
      }
    }
    scatter(result, values);
  }

 private:
  List gather(const Value* from, Size terms) const {
    List rows(terms * leaves_);
    for (Size leaf = 0; leaf < leaves_; ++leaf) {
      for (Size k = 0; k < terms; ++k) rows[k * leaves_ + leaf] = *from++;
    }
    return rows;
  }

  void scatter(List& rows, Value* to) const {
    for (Size leaf = 0; leaf < leaves_; ++leaf) {
      for (Size at = leaf; at < rows.size(); at += leaves_) *to++ = std::move(rows[at]);
    }
  }

  /// to[row] += a[i] * b[j].
  void add_product(List& to, Size row, const List& a, Size i, const List& b, Size j) const {
    Value* const out = &to[row * leaves_];
    ring_.multiply_add_rows(out, &a[i * leaves_], &b[j * leaves_], out, leaves_);
  }

  /// The polynomial 1, in the top row. From here on the points are negated.
  List start_products() {
    negate(ring_, points_);
    List rows((size + 1) * leaves_);
    std::fill_n(&rows[size * leaves_], leaves_, ring_.value_of(1));
    return rows;
  }

  /// Multiplies by x - x[i] a polynomial that leads in row `top` and grows downwards.
  void times_factor(List& rows, Size i, Size top) const {
    for (Size k = size - 1 - i; k < top; ++k) add_product(rows, k, points_, i, rows, k + 1);
  }

  const Ring& ring_;
  Size leaves_;
  List points_;
};

}  // namespace fftcore::generic
