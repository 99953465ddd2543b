#pragma once

#include <cstddef>
#include <optional>
#include <string>

#include <gmpxx.h>

#include "common/polynomial.hpp"
#include "common/program.hpp"

namespace fftcore::app {

enum class Calculation { add, sub, eval, interpolate, from_roots, divide, inverse, fft, ifft };

/// What polycalc is asked, whichever method answers it. Nothing is reduced by the modulus yet.
struct CalcProblem {
  Calculation calculation = Calculation::add;
  /// The polynomial A; for `ifft`, the values.
  Polynomial a{};
  /// The polynomial B of `add`, `sub` and `divide`.
  Polynomial b{};
  /// The points of `eval` and `interpolate`, or the roots.
  Numbers xs{};
  Numbers ys{};
  /// Where --at asks for the interpolated polynomial's values.
  std::optional<Numbers> at{};
  /// The one number of --leading.
  Numbers leading{.exact = {{1}}};
  /// The terms of `inverse`, or the length of a transform.
  std::size_t terms = 0;
  /// Of a transform: ω is e^(sign·2πi/n), or with a modulus root^sign.
  int sign = +1;
  std::optional<mpz_class> root{};
  std::optional<mpz_class> modulus{};
  /// The operands' letter; empty if all are lists.
  std::string variable{};
  /// Whether any operand is floating, and whether any was written with a decimal.
  bool floating = false;
  bool decimal = false;

  /// Whether the answer is a list of values rather than a polynomial.
  bool gives_values() const {
    return calculation == Calculation::eval || calculation == Calculation::fft || at.has_value();
  }
};

CalcProblem read_problem(Calculation calculation, const Arguments& arguments);

}  // namespace fftcore::app
