// Hands the problem to the library's product for its kind of cells.

#include <fftcore/internal/estimates.hpp>

#include "topics/matmul/problem.hpp"

#include <string>
#include <utility>

#include "text/error.hpp"

namespace fftcore::exercises {
namespace {

Rows read_matrix(const Operand& operand, const PolynomialOptions& options) {
  Rows rows = read_rows(operand, options.domain, options.list);
  if (rows.cells.size() == 0) throw Error({rows.file}, "there are no numbers");
  return rows;
}

std::string shape_of(const Rows& rows) {
  return std::to_string(rows.height()) + "×" + std::to_string(rows.width);
}

void require_room(const MatrixProblem& problem, const Context& context) {
  const Numbers &a = problem.a.cells, &b = problem.b.cells;
  const internal::MatrixShapes shapes{problem.a.height(), problem.a.width, problem.b.width};
  require_terms(static_cast<double>(shapes.rows) * static_cast<double>(shapes.columns), 0,
                "the product", context);
  context.require_memory(
      problem.floating()
          ? floating_matrix_bytes(shapes, !a.imaginary.empty() || !b.imaginary.empty())
          : matrix_bytes(shapes, a.exact.numerators, b.exact.numerators, problem.modulus),
      "the product");
}

template <class List>
Matrix<List> matrix_of(const Rows& rows, List cells) {
  return {rows.height(), rows.width, std::move(cells)};
}

Numbers product_cells(MatrixProblem& problem, const MatrixOptions& options,
                      const Context& context) {
  Rows &a = problem.a, &b = problem.b;
  if (!a.cells.imaginary.empty() || !b.cells.imaginary.empty()) {
    return floating_numbers(multiply(matrix_of(a, a.cells.to_complex(context)),
                                     matrix_of(b, b.cells.to_complex(context)), options)
                                .cells,
                            context);
  }
  if (problem.floating()) {
    return floating_numbers(multiply(matrix_of(a, a.cells.to_real(context)),
                                     matrix_of(b, b.cells.to_real(context)), options)
                                .cells);
  }
  const RationalMatrix x = matrix_of(a, std::move(a.cells.exact));
  const RationalMatrix y = matrix_of(b, std::move(b.cells.exact));
  RationalMatrix product =
      problem.modulus ? multiply_mod(x, y, *problem.modulus, options) : multiply(x, y, options);
  return {.exact = std::move(product.cells), .decimal = a.cells.decimal || b.cells.decimal};
}

}  // namespace

void read_operands(MatrixProblem& problem, std::span<const Operand> operands) {
  const Rows& a = problem.a = read_matrix(operands[0], problem);
  const Rows& b = problem.b = read_matrix(operands[1], problem);
  if (a.width != b.height()) {
    const bool is_row_for_column = b.height() == 1 && b.width == a.width;
    throw Error("cannot multiply " + shape_of(a) + " by " + shape_of(b) +
                ": A needs as many columns as B has rows" +
                (is_row_for_column ? "; write a column as '1; 2; 3' or a number a line" : ""));
  }
}

MatrixAnswer solve(MatrixProblem problem, const Context& context) {
  const Advance task = context.start_task("multiplying");
  require_room(problem, context);
  MatrixAnswer answer{{problem.a.height(), problem.b.width}};
  answer.cells = product_cells(
      problem, {problem.method, problem.threads, &answer.method, context.stop}, context);
  return answer;
}

}  // namespace fftcore::exercises
