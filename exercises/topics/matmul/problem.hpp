#pragma once

#include <span>

#include <fftcore/matrix.hpp>

#include "numbers/polynomial.hpp"
#include "numbers/rows.hpp"
#include "topics/verdict.hpp"

namespace fftcore::exercises {

struct MatrixProblem : PolynomialOptions {
  /// Steps go by rows and columns, unless it is Strassen's.
  MatrixMethod method = MatrixMethod::automatic;
  unsigned threads = 1;
  /// To which a floating answer is judged.
  int digits = 12;

  /// From read_operands(). Neither is empty, and a is as wide as b is high. They are not reduced by
  /// the modulus yet.
  Rows a{}, b{};

  bool floating() const { return a.cells.floating || b.cells.floating; }
};

void read_operands(MatrixProblem& problem, std::span<const Operand> operands);

struct MatrixAnswer : Matrix<Numbers> {
  MatrixMethod method = MatrixMethod::schoolbook;
};

/// Refuses a product that passes the limits or the memory before it starts on it.
MatrixAnswer solve(MatrixProblem problem, const Context& context);
Steps explain(const MatrixProblem& problem, const Context& context);
Verdict check(const MatrixProblem& problem, const Operand& answer, const Context& context);

}  // namespace fftcore::exercises
