#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <stdexcept>
#include <string>

#include <gmpxx.h>

#include <fftcore/polynomial.hpp>

#include "numbers/polynomial.hpp"
#include "topics/verdict.hpp"

namespace fftcore::exercises {

enum class Calculation {
  add,
  sub,
  eval,
  interpolate,
  from_roots,
  divide,
  inverse,
  fft,
  ifft,
  // From here on they are calls of <fftcore/series.hpp> and <fftcore/counting.hpp>.
  log,
  exp,
  sqrt,
  revert,
  pow,
  compose,
  shift,
  derivative,
  integral,
  gcd,
  recurrence,
  guess,
  subset_sums
};

/// A calculation on polynomials. Nothing is reduced by the modulus yet.
struct CalcProblem : PolynomialOptions {
  Calculation calculation = Calculation::add;
  /// The terms of a series, or the length of a transform. If 0, a transform is as long as A, and
  /// `pow` and `compose` give all their terms.
  std::size_t terms = 0;
  /// Of the term that `recurrence` gives.
  mpz_class index = 0;
  /// Whether `subset_sums` may take an item more than once.
  bool repeats = false;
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
  /// The polynomial B, where there is one. With it, `inverse` gives the series B/A.
  Polynomial b{};
  /// How many terms of the result are fixed, if an operand ends in O(x^n).
  std::optional<std::uint64_t> known_terms{};
  /// The points of `eval` and `interpolate`, the roots, the one C of `shift`, the terms of a
  /// sequence, or the items of `subset_sums`.
  Numbers xs{};
  /// The values of `interpolate`, or the rule of `recurrence`.
  Numbers ys{};
  /// Of `pow`.
  mpq_class exponent = 1;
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
    return calculation == Calculation::eval || calculation == Calculation::fft ||
           calculation >= Calculation::recurrence || at.has_value();
  }
  bool gives_series() const { return terms > 0 && !is_transform() && !gives_values(); }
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

/// The problem is sound, and what it asks for does not exist.
class NoAnswer : public std::domain_error {
 public:
  using std::domain_error::domain_error;
};

/// Refuses a problem that passes the limits or the memory before it starts on it.
CalcAnswer solve(CalcProblem problem, const Context& context);
/// Both also serve a problem that has no answer.
Steps explain(const CalcProblem& problem, const Context& context);
Verdict check(const CalcProblem& problem, const Operand& answer, const Context& context);

}  // namespace fftcore::exercises
