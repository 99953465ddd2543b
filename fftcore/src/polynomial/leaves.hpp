#pragma once

#include <algorithm>
#include <cstddef>

namespace fftcore::detail {

/// The quadratic work at the leaves of a product tree, on many leaves side by side: row k holds
/// term k of each, so every step is one multiply-add of whole rows. M is a leaf's Π (x − xᵢ).
template <class Ring>
class LeafBatch {
 public:
  using Value = typename Ring::Value;
  using List = typename Ring::List;

  static constexpr std::size_t size = Ring::leaf_points;
  /// Enough to fill the pipeline, and few enough for the first-level cache.
  static constexpr std::size_t most_leaves = 128;

  LeafBatch(const Ring& ring, const Value* points, std::size_t leaves)
      : ring_(ring), leaves_(leaves), points_(gather(points, size)) {}

  /// Writes the size + 1 terms of each M.
  void multiply_out(Value* out) {
    List product = start_products();
    for (std::size_t i = 0; i < size; ++i) times_factor(product, i, size);
    scatter(product, out);
  }

  /// Replaces each leaf's weights wᵢ by Σ wᵢ·M/(x − xᵢ).
  void combine(Value* values) {
    const List weights = gather(values, size);
    List product = start_products(), sum(size * leaves_);
    for (std::size_t i = 0; i < size; ++i) {
      times_factor(sum, i, size - 1);
      for (std::size_t k = size - 1 - i; k < size; ++k)
        add_product(sum, k, weights, i, product, k + 1);
      times_factor(product, i, size);
    }
    scatter(sum, values);
  }

  /// Replaces each leaf's t = ⌊x^size · r/M⌋ by the values of r = ⌊t·M / x^size⌋ at its points.
  void evaluate(const Value* products, Value* values) {
    const List product = gather(products, size + 1);
    List r = gather(values, size), result(size * leaves_);
    for (std::size_t k = 0; k < size; ++k) {
      for (std::size_t j = k + 1; j < size; ++j) add_product(r, k, r, j, product, size + k - j);
    }
    for (std::size_t i = 0; i < size; ++i) {
      Value* const value = &result[i * leaves_];
      for (std::size_t k = size; k-- > 0;) {
        ring_.multiply_add(value, value, &points_[i * leaves_], &r[k * leaves_], leaves_);
      }
    }
    scatter(result, values);
  }

 private:
  List gather(const Value* from, std::size_t terms) const {
    List rows(terms * leaves_);
    for (std::size_t leaf = 0; leaf < leaves_; ++leaf) {
      for (std::size_t k = 0; k < terms; ++k) rows[k * leaves_ + leaf] = *from++;
    }
    return rows;
  }

  void scatter(List& rows, Value* to) const {
    for (std::size_t leaf = 0; leaf < leaves_; ++leaf) {
      for (std::size_t at = leaf; at < rows.size(); at += leaves_) *to++ = std::move(rows[at]);
    }
  }

  /// to[row] += a[i]·b[j].
  void add_product(List& to, std::size_t row, const List& a, std::size_t i, const List& b,
                   std::size_t j) const {
    Value* const out = &to[row * leaves_];
    ring_.multiply_add(out, &a[i * leaves_], &b[j * leaves_], out, leaves_);
  }

  /// The polynomial 1, in the top row. From here on the points are negated.
  List start_products() {
    ring_.subtract_from({}, points_);
    List rows((size + 1) * leaves_);
    std::fill_n(&rows[size * leaves_], leaves_, ring_.value_of(1));
    return rows;
  }

  /// Multiplies by x − xᵢ a polynomial that leads in row `top` and grows downwards.
  void times_factor(List& rows, std::size_t i, std::size_t top) const {
    for (std::size_t k = size - 1 - i; k < top; ++k) add_product(rows, k, points_, i, rows, k + 1);
  }

  const Ring& ring_;
  std::size_t leaves_;
  List points_;
};

}  // namespace fftcore::detail
