#include <fftcore/matrix.hpp>

#include <algorithm>
#include <stdexcept>
#include <string>

#include "matrix/arithmetic.hpp"
#include "matrix/integer_product.hpp"
#include "platform/call_scope.hpp"

namespace fftcore {
namespace {

using detail::ProductShape;
using WordCells = std::vector<std::uint32_t>;

template <class List>
std::string describe_shape(const Matrix<List>& matrix) {
  return std::to_string(matrix.rows) + "×" + std::to_string(matrix.columns);
}

template <class List>
ProductShape checked_shape(const Matrix<List>& a, const Matrix<List>& b) {
  for (const Matrix<List>* matrix : {&a, &b}) {
    if (__uint128_t{matrix->rows} * matrix->columns != matrix->cells.size()) {
      throw std::invalid_argument("a " + describe_shape(*matrix) + " matrix cannot have " +
                                  std::to_string(matrix->cells.size()) + " cells");
    }
  }
  if (a.columns != b.rows) {
    throw std::invalid_argument("cannot multiply " + describe_shape(a) + " by " +
                                describe_shape(b) +
                                ": the first needs as many columns as the second has rows");
  }
  if (__uint128_t{a.rows} * b.columns >> 56 != 0) throw std::length_error("too large a product");
  return {a.rows, a.columns, b.columns};
}

/// The product whose cells are those of cells(shape), or zeros if a side is 0.
template <class List, class Cells>
Matrix<List> matrix_product(const Matrix<List>& a, const Matrix<List>& b,
                            const MatrixOptions& options, Cells cells) {
  const detail::CallScope scope(options);
  const ProductShape shape = checked_shape(a, b);
  if (shape.least_side() > 0) return {a.rows, b.columns, cells(shape)};
  if constexpr (std::same_as<List, RationalList>) {
    return {a.rows, b.columns, {IntegerList(std::vector<std::int64_t>(a.rows * b.columns))}};
  } else {
    return {a.rows, b.columns, List(a.rows * b.columns)};
  }
}

IntegerList widened(const WordCells& cells) {
  auto words = detail::reserved_vector<std::int64_t>(cells.size());
  words.assign(cells.begin(), cells.end());
  return IntegerList(std::move(words));
}

WordCells narrowed(const IntegerList& cells) {
  WordCells words = detail::zero_vector<std::uint32_t>(cells.size());
  std::ranges::transform(cells.words(), words.begin(),
                         [](std::int64_t word) { return static_cast<std::uint32_t>(word); });
  return words;
}

/// The cells themselves if they are reduced, else `copy`.
const WordCells& reduced_cells(const WordCells& cells, std::uint32_t modulus, WordCells& copy) {
  std::uint32_t unreduced = 0;  // without an early exit, so that the loop is vectorised
  for (const std::uint32_t cell : cells) unreduced |= cell >= modulus ? 1 : 0;
  if (unreduced == 0) return cells;
  copy = cells;
  for (std::uint32_t& cell : copy) cell %= modulus;
  return copy;
}

WordCells residue_cells(const WordCells& a, const WordCells& b, ProductShape shape,
                        std::uint32_t modulus, const MatrixOptions& options) {
  const std::size_t least_split =
      detail::ResidueCells::least_split * (modulus <= detail::matrix_short_modulus ? 2 : 1);
  return multiply_cells(detail::ResidueCells{modulus}, a, b, shape, least_split, options);
}

void require_matrix_modulus(const mpz_class& modulus) {
  if (modulus < 1) throw std::invalid_argument("the modulus must be at least 1");
}

}  // namespace

RationalMatrix multiply(const RationalMatrix& a, const RationalMatrix& b,
                        const MatrixOptions& options) {
  return matrix_product(a, b, options, [&](ProductShape shape) {
    return reduced(
        {multiply_integer_matrices(a.cells.numerators, b.cells.numerators, shape, options),
         a.cells.denominator * b.cells.denominator});
  });
}

WordMatrix multiply_mod(const WordMatrix& a, const WordMatrix& b, std::uint32_t modulus,
                        const MatrixOptions& options) {
  require_matrix_modulus(modulus);
  return matrix_product(a, b, options, [&](ProductShape shape) {
    if (modulus >= detail::matrix_modulus_limit) {
      return narrowed(
          residues({multiply_integer_matrices(widened(a.cells), widened(b.cells), shape, options)},
                   modulus));
    }
    WordCells a_copy, b_copy;
    return residue_cells(reduced_cells(a.cells, modulus, a_copy),
                         reduced_cells(b.cells, modulus, b_copy), shape, modulus, options);
  });
}

RationalMatrix multiply_mod(const RationalMatrix& a, const RationalMatrix& b,
                            const mpz_class& modulus, const MatrixOptions& options) {
  require_matrix_modulus(modulus);
  return matrix_product(a, b, options, [&](ProductShape shape) -> RationalList {
    const auto reduce = [&](const RationalList& cells) { return residues(cells, modulus); };
    if (modulus >= detail::matrix_modulus_limit) {
      return {
          reduce({multiply_integer_matrices(reduce(a.cells), reduce(b.cells), shape, options)})};
    }
    const WordCells x = narrowed(reduce(a.cells)), y = narrowed(reduce(b.cells));
    return {
        widened(residue_cells(x, y, shape, static_cast<std::uint32_t>(modulus.get_ui()), options))};
  });
}

RealMatrix multiply(const RealMatrix& a, const RealMatrix& b, const MatrixOptions& options) {
  MatrixOptions chosen = options;
  if (chosen.method == MatrixMethod::automatic) chosen.method = MatrixMethod::schoolbook;
  return matrix_product(a, b, options, [&](ProductShape shape) {
    return multiply_cells(detail::FloatingCells(), a.cells, b.cells, shape,
                          detail::FloatingCells::least_split, chosen);
  });
}

// A cell x + yi is the real block (x y) in a, and (x y; −y x) in b.
ComplexMatrix multiply(const ComplexMatrix& a, const ComplexMatrix& b,
                       const MatrixOptions& options) {
  return matrix_product(a, b, options, [&](ProductShape shape) {
    RealMatrix x{a.rows, 2 * a.columns}, y{2 * b.rows, 2 * b.columns};
    x.cells.reserve(2 * a.cells.size());
    y.cells.reserve(4 * b.cells.size());
    for (const auto& cell : a.cells) x.cells.insert(x.cells.end(), {cell.real(), cell.imag()});
    for (std::size_t k = 0; k < b.rows; ++k) {
      const std::span row(&b.cells[k * b.columns], b.columns);
      for (const auto& cell : row) y.cells.insert(y.cells.end(), {cell.real(), cell.imag()});
      for (const auto& cell : row) y.cells.insert(y.cells.end(), {-cell.imag(), cell.real()});
    }
    const std::vector<double> parts = multiply(x, y, options).cells;
    std::vector<std::complex<double>> cells(shape.rows * shape.columns);
    for (std::size_t i = 0; i < cells.size(); ++i) cells[i] = {parts[2 * i], parts[2 * i + 1]};
    return cells;
  });
}

}  // namespace fftcore
