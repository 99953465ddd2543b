#include "topics/matmul/problem.hpp"

#include <string>

#include "numbers/polynomial.hpp"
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

}  // namespace fftcore::exercises
