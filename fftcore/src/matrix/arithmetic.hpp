#pragma once

// The three kinds of cell that Strassen's recursion runs on, and how deep it goes on each.

#include <cstddef>
#include <cstdint>

#include <gmpxx.h>

#include <fftcore/matrix.hpp>

#include "matrix/kernels.hpp"
#include "matrix/strassen.hpp"
#include "platform/stop.hpp"

namespace fftcore::detail {

struct FloatingCells {
  using Cell = double;
  /// The multiplications that are worth waking a thread for.
  static constexpr double least_share = 4e6;
  /// A product is split while every side is at least this.
  static constexpr std::size_t least_split = 2048;

  static double add(double x, double y) { return x + y; }
  static double subtract(double x, double y) { return x - y; }
  static void add_product(MatrixView<Cell> c, MatrixView<const Cell> a, MatrixView<const Cell> b) {
    add_matrix_product(c, a, b);
  }
};

/// For a modulus below matrix_modulus_limit.
struct ResidueCells {
  using Cell = std::uint32_t;
  static constexpr double least_share = 4e6;
  static constexpr std::size_t least_split = 768;

  Cell add(Cell x, Cell y) const { return subtract(x, modulus - y); }
  Cell subtract(Cell x, Cell y) const {
    return x - y + (modulus & static_cast<Cell>(static_cast<std::int32_t>(x - y) >> 31));
  }
  void add_product(MatrixView<Cell> c, MatrixView<const Cell> a, MatrixView<const Cell> b) const {
    add_matrix_product(c, a, b, modulus);
  }

  Cell modulus;
};

struct IntegerCells {
  using Cell = mpz_class;
  static constexpr double least_share = 2e4;

  static Cell add(const Cell& x, const Cell& y) { return x + y; }
  static Cell subtract(const Cell& x, const Cell& y) { return x - y; }
  static void add_product(MatrixView<Cell> c, MatrixView<const Cell> a, MatrixView<const Cell> b) {
    for (std::size_t i = 0; i < c.rows; ++i) {
      for (std::size_t k = 0; k < b.rows; ++k) {
        for (std::size_t j = 0; j < c.columns; ++j) {
          throw_if_stopped();
          mpz_addmul(c.row(i)[j].get_mpz_t(), a.row(i)[k].get_mpz_t(), b.row(k)[j].get_mpz_t());
        }
      }
    }
  }
};

/// The levels of Strassen's recursion that a method means.
inline int strassen_levels(ProductShape shape, std::size_t least_split, MatrixMethod method) {
  if (method == MatrixMethod::schoolbook) return 0;
  int levels = 0;
  while (shape.least_side() >> levels >= least_split) ++levels;
  return method == MatrixMethod::strassen ? std::max(levels, 1) : levels;
}

/// a·b by the options' method, which it reports. No side is 0.
template <class Arithmetic, class Cell = typename Arithmetic::Cell>
std::vector<Cell> multiply_cells(Arithmetic arithmetic, const std::vector<Cell>& a,
                                 const std::vector<Cell>& b, ProductShape shape,
                                 std::size_t least_split, const MatrixOptions& options) {
  const int levels = strassen_levels(shape, least_split, options.method);
  if (options.method_used != nullptr) {
    *options.method_used = levels > 0 ? MatrixMethod::strassen : MatrixMethod::schoolbook;
  }
  return Strassen(arithmetic, options.threads).multiply(a.data(), b.data(), shape, levels);
}

}  // namespace fftcore::detail
