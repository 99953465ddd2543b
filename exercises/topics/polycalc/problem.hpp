#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>

#include <gmpxx.h>

#include <fftcore/polynomial.hpp>

#include "numbers/polynomial.hpp"
#include "topics/verdict.hpp"

namespace fftcore::exercises {

enum class Calculation { add, sub, eval, interpolate, from_roots, divide, inverse, fft, ifft };

/// A calculation on polynomials. Nothing is reduced by the modulus yet.
struct CalcProblem : PolynomialOptions {
  Calculation calculation = Calculation::add;
  /// The terms of `inverse`, or the length of a transform: if 0, that of A.
  std::size_t terms = 0;
  /// Of a transform: ω is e^(sign·2πi/n), or with a modulus root^sign.
  int sign = +1;
  std::optional<mpz_class> root{};
  AlgebraMethod method = AlgebraMethod::automatic;
  unsigned threads = 1;
  /// To which a floating answer is judged.
  int digits = 12;

  // read_operands() sets the rest.

  /// The polynomial A; for `ifft`, the values.
  Polynomial a{};
  /// The polynomial B of `add`, `sub` and `divide`.
  Polynomial b{};
  /// The points of `eval` and `interpolate`, or the roots.
  Numbers xs{};
  Numbers ys{};
  /// Where the interpolated polynomial's values are wanted.
  std::optional<Numbers> at{};
  /// The one leading coefficient of `from_roots`.
  Numbers leading{.exact = {{1}}};
  /// The operands' letter; empty if all are lists.
  std::string variable{};
  /// Whether any operand is floating, and whether any was written with a decimal.
  bool floating = false;
  bool decimal = false;

  bool is_transform() const {
    return calculation == Calculation::fft || calculation == Calculation::ifft;
  }
  /// Whether the answer is a list of values rather than a polynomial.
  bool gives_values() const {
    return calculation == Calculation::eval || calculation == Calculation::fft || at.has_value();
  }
};

/// Chooses the domain too. `extra`, if set, is `at` or `leading`.
void read_operands(CalcProblem& problem, std::span<const Operand> operands,
                   const Operand& extra = {});

struct CalcAnswer {
  /// The polynomial, the quotient, or as its coefficients the list of values.
  Polynomial result{};
  std::optional<Polynomial> remainder{};
  /// The name of the method that ran.
  std::string_view algorithm = "direct";
};

/// Refuses a problem that passes the limits or the memory before it starts on it.
CalcAnswer solve(CalcProblem problem, const Context& context);
Steps explain(const CalcProblem& problem, const Context& context);
Verdict check(const CalcProblem& problem, const Operand& answer, const Context& context);

}  // namespace fftcore::exercises
