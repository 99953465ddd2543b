// Hands the problem to the library's product for its kind of cells.

#include "matmul/solve.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "common/magnitudes.hpp"
#include "common/polynomial.hpp"
#include "common/resources.hpp"

namespace fftcore::app {
namespace {

/// The bits of an average cell of the exact product. A few huge cells reach only their own rows or
/// columns.
double product_bits(const MatrixProblem& problem) {
  if (problem.modulus) return 2 * log2_magnitude(problem.modulus->get_mpz_t());
  const auto share = [](const Rows& matrix, std::size_t lines) {
    const Magnitudes bits = magnitudes_of(matrix.cells.exact.numerators);
    return std::min(bits.largest, bits.total / static_cast<double>(lines));
  };
  return share(problem.a, problem.a.height()) + share(problem.b, problem.b.width) +
         std::log2(static_cast<double>(problem.a.width));
}

void require_room(const MatrixProblem& problem) {
  const double cells =
      static_cast<double>(problem.a.height()) * static_cast<double>(problem.b.width);
  const auto operands = static_cast<double>(problem.a.cells.size() + problem.b.cells.size());
  require_terms(cells, 0, "the product");
  double bytes_each = 16;
  if (problem.floating()) {
    bytes_each = problem.a.cells.imaginary.empty() && problem.b.cells.imaginary.empty() ? 8 : 48;
  } else if (!problem.modulus || !problem.modulus->fits_sint_p()) {
    const double bits = product_bits(problem);
    if (bits > 50) bytes_each = 64 + bits / 3;
  }
  require_memory(cells * bytes_each + operands * std::min(bytes_each, 48.0), "the product");
}

template <class List>
Matrix<List> matrix_of(const Rows& rows, List cells) {
  return {rows.height(), rows.width, std::move(cells)};
}

Numbers product_cells(MatrixProblem& problem, const MatrixOptions& options) {
  Rows &a = problem.a, &b = problem.b;
  if (!a.cells.imaginary.empty() || !b.cells.imaginary.empty()) {
    return floating_numbers(
        multiply(matrix_of(a, a.cells.to_complex()), matrix_of(b, b.cells.to_complex()), options)
            .cells);
  }
  if (problem.floating()) {
    return floating_numbers(
        multiply(matrix_of(a, a.cells.to_real()), matrix_of(b, b.cells.to_real()), options).cells);
  }
  const RationalMatrix x = matrix_of(a, std::move(a.cells.exact));
  const RationalMatrix y = matrix_of(b, std::move(b.cells.exact));
  RationalMatrix product =
      problem.modulus ? multiply_mod(x, y, *problem.modulus, options) : multiply(x, y, options);
  return {.exact = std::move(product.cells), .decimal = a.cells.decimal || b.cells.decimal};
}

}  // namespace

Matrix<Numbers> solve(MatrixProblem problem, const MatrixOptions& options) {
  require_room(problem);
  return {problem.a.height(), problem.b.width, product_cells(problem, options)};
}

}  // namespace fftcore::app
