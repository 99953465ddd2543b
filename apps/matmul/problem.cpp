#include "matmul/problem.hpp"

#include <string>

#include "common/error.hpp"
#include "common/polynomial.hpp"

namespace fftcore::app {
namespace {

Rows read_matrix(const std::string& operand, const PolynomialOptions& options) {
  Rows rows = read_rows(operand, options.domain, options.list);
  if (rows.cells.size() == 0) throw Error({rows.file}, "there are no numbers");
  return rows;
}

std::string shape_of(const Rows& rows) {
  return std::to_string(rows.height()) + "×" + std::to_string(rows.width);
}

}  // namespace

MatrixProblem read_problem(const Arguments& arguments) {
  const PolynomialOptions options = polynomial_options(arguments);
  MatrixProblem problem{read_matrix(arguments.operands()[0], options),
                        read_matrix(arguments.operands()[1], options), options.modulus};
  const auto& [a, b, modulus] = problem;
  if (a.width != b.height()) {
    const bool is_row_for_column = b.height() == 1 && b.width == a.width;
    throw Error("cannot multiply " + shape_of(a) + " by " + shape_of(b) +
                ": A needs as many columns as B has rows" +
                (is_row_for_column ? "; write a column as '1; 2; 3' or a number a line" : ""));
  }
  return problem;
}

}  // namespace fftcore::app
