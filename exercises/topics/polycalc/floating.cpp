// The calculations on complex numbers.

#include <algorithm>
#include <cmath>
#include <numbers>
#include <random>
#include <utility>

#include <fftcore/fft.hpp>
#include <fftcore/internal/complex_algebra.hpp>

#include "text/error.hpp"
#include "topics/polycalc/parts.hpp"

namespace fftcore::exercises {
namespace {

using internal::ComplexList;

double largest_magnitude(const ComplexList& values) {
  double largest = 0;
  for (const std::complex<double> value : values) largest = std::max(largest, std::abs(value));
  return largest;
}

/// The result of `work` without the digits that the rounding of its operands decides: it is done
/// again on operands that are off by a few units in their last place. `scale` is a size, besides
/// the result's own, beside which an error is judged.
template <class Work>
ComplexList steady_result(const std::vector<ComplexList>& operands, Work work, double scale,
                          int digits, const Context& context) {
  constexpr int trials = 3;
  ComplexList result = work(operands);
  std::vector<double> errors(result.size());
  std::mt19937 random(1);
  const auto nudged = [&](double part) {
    return part + part * std::ldexp(static_cast<std::int32_t>(random()), -80);
  };
  for (int trial = 0; trial < trials; ++trial) {
    std::vector<ComplexList> near = operands;
    for (ComplexList& list : near) {
      for (std::complex<double>& value : list) value = {nudged(value.real()), nudged(value.imag())};
    }
    const ComplexList other = work(near);
    for (std::size_t k = 0; k < result.size(); ++k) {
      const double error = std::abs(other[k] - result[k]);
      if (!std::isfinite(error)) throw Error("the answer passes the range of floating point");
      errors[k] = std::max(errors[k], 2 * error);
    }
  }
  const double worst = std::ranges::max(errors);
  const double sure =
      worst == 0 ? HUGE_VAL : std::log10(std::max(scale, largest_magnitude(result)) / worst);
  if (sure < 2) throw Error("in floating point, rounding would leave no digit of the answer right");
  if (sure < std::min(digits, 9))
    context.warn({}, filled("rounding leaves only about {} digits of the largest value right",
                            static_cast<int>(sure)));
  // Whoever asks for more digits than a double surely has wants it as it is.
  for (std::size_t k = 0; k < result.size() && digits <= 15; ++k) {
    if (!std::isnormal(errors[k])) continue;
    const double unit = std::pow(10.0, std::ceil(std::log10(errors[k])));
    const auto rounded = [&](double part) { return part - std::remainder(part, unit); };
    result[k] = {rounded(result[k].real()), rounded(result[k].imag())};
  }
  return result;
}

ComplexList without_leading_zeros(ComplexList terms) {
  while (!terms.empty() && terms.back() == 0.0) terms.pop_back();
  return terms;
}

CalcAnswer complex_division(const ComplexList& a, const ComplexList& given_b,
                            const CalcProblem& problem, const Context& context) {
  const ComplexList b = without_leading_zeros(given_b);
  if (b.empty()) throw Error("division by the zero polynomial");
  const auto work = [&](const std::vector<ComplexList>& lists) {
    return internal::remainder_and_quotient(lists[0], lists[1], {.stop = context.stop});
  };
  const ComplexList both = steady_result({a, b}, work, 0, problem.digits, context);
  const auto polynomial = [&](auto first, auto last) {
    ComplexList terms = without_leading_zeros(ComplexList(first, last));
    if (terms.empty()) terms.emplace_back();
    return Polynomial{floating_numbers(terms, context)};
  };
  const auto quotient = both.begin() + std::min(std::ssize(both), std::ssize(b) - 1);
  return {polynomial(quotient, both.end()), polynomial(both.begin(), quotient), "schoolbook"};
}

void require_points(const ComplexList& xs, const ComplexList& ys) {
  if (xs.size() != ys.size())
    throw Error(
        filled("the number of x values, {}, is not that of y values, {}", xs.size(), ys.size()));
  for (auto x = xs.begin(); x != xs.end(); ++x) {
    const auto same = std::find(xs.begin(), x, *x);
    if (same == x) continue;
    throw Error(filled("points {} and {} both have x = {}; the x values must differ",
                       same - xs.begin() + 1, x - xs.begin() + 1, format_complex(*x)));
  }
}

CalcAnswer complex_interpolant(const CalcProblem& problem, const Context& context) {
  using enum AlgebraMethod;
  if (problem.method == tree)
    throw Error("complex numbers take only --algorithm lagrange or vandermonde");
  const AlgebraMethod method = problem.method != automatic ? problem.method
                               : problem.at                ? lagrange
                                                           : vandermonde;
  const AlgebraOptions options{.method = method, .stop = context.stop};
  const ComplexList xs = problem.xs.to_complex(context), ys = problem.ys.to_complex(context);
  require_points(xs, ys);
  const auto work = [&](const std::vector<ComplexList>& lists) {
    if (problem.at && method == lagrange)
      return internal::interpolated_values(lists[0], lists[1], lists[2], options);
    const ComplexList a = internal::complex_interpolation(lists[0], lists[1], options);
    return problem.at ? evaluate(a, lists[2]) : a;
  };
  const ComplexList at = problem.at ? problem.at->to_complex(context) : ComplexList();
  const ComplexList result = steady_result(
      {xs, ys, at}, work, problem.at ? largest_magnitude(ys) : 0, problem.digits, context);
  return {.result = {floating_numbers(result, context)}, .algorithm = name_of(method)};
}

ComplexList complex_transform(ComplexList a, const CalcProblem& problem, const Context& context) {
  const bool forward = problem.calculation == Calculation::fft;
  a.resize(problem.terms);
  if (problem.method != AlgebraMethod::vandermonde) {
    (forward ? fft : ifft)(a, {problem.sign, problem.threads, context.stop});
    return a;
  }
  const auto n = static_cast<double>(a.size());
  const double angle = (forward ? 2 : -2) * problem.sign * std::numbers::pi / n;
  ComplexList powers(a.size()), output(a.size());
  for (std::size_t k = 0; k < a.size(); ++k)
    powers[k] = std::polar(forward ? 1 : 1 / n, angle * static_cast<double>(k));
  for (std::size_t k = 0; k < a.size(); ++k) {
    context.throw_if_stopped();
    for (std::size_t j = 0; j < a.size(); ++j) output[k] += powers[j * k % a.size()] * a[j];
  }
  return output;
}

}  // namespace

CalcAnswer floating_answer(CalcProblem& problem, const Context& context) {
  const ComplexList a = dense(std::move(problem.a), context).to_complex(context);
  const ComplexList b = dense(std::move(problem.b), context).to_complex(context);
  const auto require_method = [&](std::string_view only) {
    if (problem.method != AlgebraMethod::automatic && name_of(problem.method) != only) {
      throw Error("complex numbers take only --algorithm " + std::string(only));
    }
  };
  const auto by = [&](std::string_view only, const ComplexList& values) {
    require_method(only);
    return CalcAnswer{.result = {floating_numbers(values, context)}, .algorithm = only};
  };
  switch (problem.calculation) {
    case Calculation::add:
      return by("direct", add(a, b));
    case Calculation::sub:
      return by("direct", subtract(a, b));
    case Calculation::eval:
      return by("horner", evaluate(a, problem.xs.to_complex(context)));
    case Calculation::from_roots:
      return by("schoolbook",
                from_roots(problem.xs.to_complex(context), problem.leading.to_complex(context)[0]));
    case Calculation::divide:
      require_method("schoolbook");
      return complex_division(a, b, problem, context);
    case Calculation::interpolate:
      return complex_interpolant(problem, context);
    default:
      return by(problem.method == AlgebraMethod::vandermonde ? "vandermonde" : "fft",
                complex_transform(a, problem, context));
  }
}

}  // namespace fftcore::exercises
