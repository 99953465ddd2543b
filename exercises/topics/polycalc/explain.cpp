#include "topics/polycalc/problem.hpp"

#include <algorithm>

#include "methods/arithmetic.hpp"
#include "methods/limits.hpp"
#include "methods/series.hpp"
#include "topics/algebra.hpp"

namespace fftcore::exercises {
namespace {

using textbook::Value;
using textbook::Values;

void explain_transform(const CalcProblem& problem, Values a, Steps& steps) {
  const std::size_t n = problem.terms;
  Value omega = Value::root_of_unity(n, problem.sign);
  if (problem.root) {
    omega = Value::residue(*problem.root, *problem.modulus);
    if (problem.sign < 0) omega = 1 / omega;
  }
  if (a.size() < n) steps.say("Pad with zeros to {} terms.", n);
  a.resize(n, a.front() * 0);
  const bool inverse = problem.calculation == Calculation::ifft;
  if (problem.method == AlgebraMethod::vandermonde) {
    transform_by_matrix(a, omega, inverse, steps);
  } else {
    (inverse ? textbook::inverse_fft : textbook::fft)(a, omega, steps);
  }
}

void explain_interpolation(const Values& xs, const Values& ys, const std::optional<Values>& at,
                           AlgebraMethod method, Steps& steps) {
  if (method == AlgebraMethod::tree || method == AlgebraMethod::vandermonde) {
    const Values a = method == AlgebraMethod::tree ? tree_interpolate(xs, ys, steps)
                                                   : vandermonde(xs, ys, steps);
    if (at) horner(a, *at, steps);
  } else if (at) {
    barycentric(xs, ys, *at, steps);
  } else {
    lagrange(xs, ys, steps);
  }
}

/// With no numerator, the inverse alone.
void explain_quotient(const CalcProblem& problem, const Values& numerator, const Values& f,
                      Steps& steps) {
  if (!can_divide(f.front(), f.front(), "The first term of the inverse", steps)) return;
  const Values inverse = (problem.method == AlgebraMethod::schoolbook
                              ? textbook::inverse_by_terms
                              : textbook::newton_inverse)(f, problem.terms, steps);
  if (numerator.empty()) return;
  steps.heading("Multiply the inverse by the numerator");
  steps.show("({})({}) ≡ {} (mod x^{})", expression(numerator), expression(inverse),
             expression(part(numerator * inverse, 0, problem.terms)), problem.terms);
}

/// Nothing if there is no answer. Any other refusal has the same words as without steps.
std::optional<Polynomial> quiet_result(CalcProblem problem, Context context) {
  context.on_warning = {};
  try {
    return solve(std::move(problem), context).result;
  } catch (const NoAnswer&) {
    return std::nullopt;
  }
}

/// The root or the power of A's lowest coefficient, which the steps take as known.
std::optional<Value> lowest_of_result(CalcProblem problem, const Values& a,
                                      const Context& context) {
  const std::optional<std::size_t> lowest = lowest_power(a);
  if (!lowest) return std::nullopt;
  // A power that starts past the wanted terms may have a coefficient that no memory holds.
  if (problem.calculation == Calculation::pow &&
      problem.exponent * *lowest > textbook::limits::terms.most)
    return std::nullopt;
  problem.a = {{to_rational_list({&a[*lowest].rational(), 1})}};
  problem.terms = 1;
  std::optional<Polynomial> constant = quiet_result(problem, context);
  if (!constant) return std::nullopt;
  constant->coefficients.decimal = problem.decimal;
  return to_values(*constant, problem.modulus).front();
}

void explain_series(const CalcProblem& problem, Steps& steps, const Context& context) {
  const auto values = [&](const auto& numbers) { return to_values(numbers, problem.modulus); };
  textbook::limits::terms.require(std::max<std::uint64_t>(
      {problem.a.length(), problem.b.length(), problem.xs.size(), problem.terms}));
  const std::optional<Polynomial> result = quiet_result(problem, context);
  const std::size_t terms = problem.terms == 0 && result ? result->length() : problem.terms;
  const Values a = values(problem.a);
  switch (problem.calculation) {
    case Calculation::log:
      series_log(a, terms, steps);
      break;
    case Calculation::exp:
      series_exp(a, terms, steps);
      break;
    case Calculation::sqrt:
      series_sqrt(a, terms, lowest_of_result(problem, a, context), steps);
      break;
    case Calculation::revert:
      reversion(a, terms, steps);
      break;
    case Calculation::pow:
      series_power(a, problem.exponent, terms, lowest_of_result(problem, a, context), steps);
      break;
    case Calculation::compose:
      composition(a, values(problem.b), terms, steps);
      break;
    case Calculation::shift:
      taylor_shift(a, values(problem.xs).front(), steps);
      break;
    case Calculation::derivative:
      derivative(a, steps);
      break;
    case Calculation::integral:
      integral(a, steps);
      break;
    case Calculation::gcd:
      polynomial_gcd(a, values(problem.b), steps);
      break;
    case Calculation::recurrence:
      recurrence_term(values(problem.xs), values(problem.ys), problem.index, steps);
      break;
    case Calculation::guess:
      shortest_rule(values(problem.xs), steps);
      break;
    default:
      std::vector<mpz_class> items;
      for (const Value& item : to_values(problem.xs, {}))
        items.push_back(item.rational().get_num());
      sums_of_subsets(items, problem.repeats, terms, values(problem.leading).front(), steps);
  }
}

}  // namespace

Steps explain(const CalcProblem& problem, const Context& context) {
  const auto values = [&](const auto& numbers) { return to_values(numbers, problem.modulus); };
  Steps steps = opening_steps(problem.modulus, problem.variable);
  if (problem.calculation >= Calculation::log) {
    explain_series(problem, steps, context);
    return steps;
  }
  const Values a = values(problem.a), b = values(problem.b), xs = values(problem.xs);
  const std::optional<Values> at = problem.at ? std::optional(values(*problem.at)) : std::nullopt;
  textbook::limits::transform.require(problem.terms);
  quiet_result(problem, context);
  const AlgebraMethod method = problem.method;

  switch (problem.calculation) {
    case Calculation::add:
      add(a, b, steps);
      break;
    case Calculation::sub:
      subtract(a, b, steps);
      break;
    case Calculation::eval:
      if (method == AlgebraMethod::estrin) estrin(a, xs, steps);
      if (method == AlgebraMethod::tree) tree_evaluate(a, xs, steps);
      if (method == AlgebraMethod::automatic || method == AlgebraMethod::horner)
        horner(a, xs, steps);
      break;
    case Calculation::interpolate:
      explain_interpolation(xs, values(problem.ys), at, method, steps);
      break;
    case Calculation::from_roots:
      (method == AlgebraMethod::tree ? textbook::tree_from_roots : textbook::from_roots)(
          xs, values(problem.leading).front(), steps);
      break;
    case Calculation::divide:
      (method == AlgebraMethod::newton ? textbook::newton_division : textbook::long_division)(
          a, b, steps);
      break;
    case Calculation::inverse:
      explain_quotient(problem, b, a, steps);
      break;
    default:
      explain_transform(problem, a, steps);
  }
  return steps;
}

}  // namespace fftcore::exercises
