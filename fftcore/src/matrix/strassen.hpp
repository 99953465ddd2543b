#pragma once

// Strassen's recursion, over any Arithmetic: a Cell, add(x, y), subtract(x, y), and
// add_product(c, a, b), which is c += a·b by the schoolbook method.

#include <algorithm>
#include <array>
#include <cstddef>
#include <vector>

#include "matrix/view.hpp"
#include "platform/parallel.hpp"
#include "platform/scratch.hpp"
#include "platform/stop.hpp"

namespace fftcore::detail {

/// a is rows × inner, and b is inner × columns.
struct ProductShape {
  std::size_t rows, inner, columns;

  std::size_t least_side() const { return std::min({rows, inner, columns}); }
  double work() const {
    return static_cast<double>(rows) * static_cast<double>(inner) * static_cast<double>(columns);
  }
};

template <class Arithmetic>
class Strassen {
 public:
  using Cell = typename Arithmetic::Cell;
  using Cells = std::vector<Cell>;

  Strassen(Arithmetic arithmetic, unsigned threads) : arithmetic_(arithmetic), threads_(threads) {}

  /// a·b, with `levels` of recursion above the schoolbook method. Zeros pad the sides to a multiple
  /// of 2^levels.
  Cells multiply(const Cell* a, const Cell* b, ProductShape shape, int levels) const {
    const auto round_up = [&](std::size_t side) { return (((side - 1) >> levels) + 1) << levels; };
    const std::size_t rows = round_up(shape.rows), inner = round_up(shape.inner);
    const std::size_t columns = round_up(shape.columns);
    Cells a_copy, b_copy, c = zero_vector<Cell>(rows * columns);
    add_product({c.data(), rows, columns},
                padded({a, shape.rows, shape.inner}, rows, inner, a_copy),
                padded({b, shape.inner, shape.columns}, inner, columns, b_copy), levels);
    for (std::size_t i = 1; columns > shape.columns && i < shape.rows; ++i) {
      const auto row = c.begin() + i * columns;
      std::move(row, row + shape.columns, c.begin() + i * shape.columns);
    }
    c.resize(shape.rows * shape.columns);
    return c;
  }

 private:
  using View = MatrixView<Cell>;
  using ConstView = MatrixView<const Cell>;

  /// One quarter, and a second with a sign unless that is 0.
  struct Quarters {
    int first, second, second_sign;
  };
  /// The quarters that are summed into each factor, and those of c that the product goes to.
  struct Product {
    Quarters a, b, c;
  };
  static constexpr std::array<Product, 7> products = {{
      {{0, 3, +1}, {0, 3, +1}, {0, 3, +1}},
      {{2, 3, +1}, {0, 0, 0}, {2, 3, -1}},
      {{0, 0, 0}, {1, 3, -1}, {1, 3, +1}},
      {{3, 0, 0}, {2, 0, -1}, {0, 2, +1}},
      {{0, 1, +1}, {3, 0, 0}, {1, 0, -1}},
      {{2, 0, -1}, {0, 1, +1}, {3, 0, 0}},
      {{1, 3, -1}, {2, 3, +1}, {0, 0, 0}},
  }};

  static ConstView padded(ConstView x, std::size_t rows, std::size_t columns, Cells& copy) {
    if (x.rows == rows && x.columns == columns) return x;
    copy = zero_vector<Cell>(rows * columns);
    for (std::size_t i = 0; i < x.rows; ++i) std::copy_n(x.row(i), x.columns, &copy[i * columns]);
    return {copy.data(), rows, columns};
  }

  void add_product(View c, ConstView a, ConstView b, int levels) const {
    if (levels == 0) return add_schoolbook_product(c, a, b);
    const std::size_t rows = c.rows / 2, inner = b.rows / 2, columns = c.columns / 2;
    Cells memory = zero_vector<Cell>(rows * inner + inner * columns + rows * columns);
    const View left{memory.data(), rows, inner}, right{left.row(rows), inner, columns};
    const View product{right.row(inner), rows, columns};
    for (const Product& step : products) {
      const ConstView x = factor(a, step.a, left), y = factor(b, step.b, right);
      const View first = c.quarter(step.c.first), second = c.quarter(step.c.second);
      if (step.c.second_sign == 0) {
        add_product(first, x, y, levels - 1);
        continue;
      }
      std::fill_n(product.data, rows * columns, 0);
      add_product(product, x, y, levels - 1);
      signed_sum(first, first, product, +1);
      signed_sum(second, second, product, step.c.second_sign);
    }
  }

  void add_schoolbook_product(View c, ConstView a, ConstView b) const {
    const double shares = ProductShape{c.rows, b.rows, c.columns}.work() / Arithmetic::least_share;
    const auto threads = static_cast<unsigned>(std::max(std::min<double>(shares, threads_), 1.0));
    parallel_ranges(c.rows, (c.rows - 1) / threads + 1, threads,
                    [&](std::size_t top, std::size_t end) {
                      arithmetic_.add_product(c.part(top, 0, end - top, c.columns),
                                              a.part(top, 0, end - top, a.columns), b);
                    });
  }

  ConstView factor(ConstView x, Quarters quarters, View sum) const {
    if (quarters.second_sign == 0) return x.quarter(quarters.first);
    signed_sum(sum, x.quarter(quarters.first), x.quarter(quarters.second), quarters.second_sign);
    return sum;
  }

  void signed_sum(View out, ConstView x, ConstView y, int sign) const {
    const Arithmetic arithmetic = arithmetic_;  // a copy cannot alias the cells
    for (std::size_t i = 0; i < out.rows; ++i) {
      throw_if_stopped();
      Cell* const to = out.row(i);
      const Cell *const p = x.row(i), *const q = y.row(i);
      if (sign > 0) {
        for (std::size_t j = 0; j < out.columns; ++j) to[j] = arithmetic.add(p[j], q[j]);
      } else {
        for (std::size_t j = 0; j < out.columns; ++j) to[j] = arithmetic.subtract(p[j], q[j]);
      }
    }
  }

  Arithmetic arithmetic_;
  unsigned threads_;
};

}  // namespace fftcore::detail
