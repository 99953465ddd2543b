#pragma once

#include <algorithm>
#include <optional>
#include <span>
#include <vector>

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

  /// Of the one factor, which is square. It is not negative.
  std::optional<mpz_class> exponent{};

  /// From read_operands(). None is empty, and each is as wide as the next is high. They are not
  /// reduced by the modulus yet.
  std::vector<Rows> factors{};

  bool floating() const {
    return std::ranges::any_of(factors, [](const Rows& rows) { return rows.cells.floating; });
  }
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
