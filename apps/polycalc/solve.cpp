// Hands the problem to the library's call for its kind of numbers.

#include "polycalc/solve.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include <fftcore/fft.hpp>
#include <fftcore/numtheory.hpp>
#include <fftcore/polynomial.hpp>
#include <fftcore/products.hpp>

#include "common/error.hpp"
#include "polycalc/room.hpp"

namespace fftcore::app {
namespace {

// In the order of AlgebraMethod.
constexpr std::array<std::string_view, 8> algebra_methods = {
    "auto", "schoolbook", "horner", "estrin", "lagrange", "vandermonde", "tree", "newton"};

AlgebraMethod algebra_method(std::string_view name) {
  const auto* found = std::ranges::find(algebra_methods, name);
  return static_cast<AlgebraMethod>((found - algebra_methods.begin()) % algebra_methods.size());
}

RationalList exact_terms(Polynomial& polynomial) { return dense(std::move(polynomial)).exact; }

/// The zero polynomial prints as 0.
Polynomial or_zero(RationalList terms) {
  if (terms.empty()) terms.numerators.push_back(0);
  return {{.exact = std::move(terms)}};
}

/// The terms from the highest that is not zero, downwards: a series.
RationalList from_the_top(const RationalList& terms) {
  std::size_t size = terms.size();
  while (size > 0 && terms.numerators.is_word(size - 1) && terms.numerators.word(size - 1) == 0) {
    --size;
  }
  return reversed(slice(terms, 0, size));
}

/// Expressions of any degree, term by term.
Polynomial sparse_sum(const CalcProblem& problem) {
  ExpansionSum sum;
  sum.add(to_expansion(problem.a));
  sum.add(to_expansion(problem.b), problem.calculation == Calculation::sub);
  Polynomial result = to_polynomial(std::move(sum).total(), false);
  result.sparse_length = std::max(problem.a.length(), problem.b.length());
  RationalList& exact = result.coefficients.exact;
  if (problem.modulus) exact = {residues(exact, *problem.modulus)};
  return result;
}

bool is_sparse_sum(const CalcProblem& problem) {
  const auto terms = problem.a.coefficients.size() + problem.b.coefficients.size();
  return (problem.calculation == Calculation::add || problem.calculation == Calculation::sub) &&
         !problem.floating && std::max(problem.a.length(), problem.b.length()) > 32 * terms;
}

RationalList modular_transform(CalcProblem& problem, const AlgebraOptions& options) {
  RationalList values = exact_terms(problem.a);
  while (values.size() < problem.terms) values.numerators.push_back(0);
  // A root with no inverse is left for the transform to refuse.
  mpz_class root = *problem.root;
  if (problem.sign < 0 && fftcore::gcd(root, *problem.modulus) == 1) {
    root = inverse_mod(root, *problem.modulus);
  }
  return problem.calculation == Calculation::fft ? fft_mod(values, root, options)
                                                 : ifft_mod(values, root, options);
}

RationalList interpolated(const CalcProblem& problem, const AlgebraOptions& options) {
  const RationalList &xs = problem.xs.exact, &ys = problem.ys.exact;
  if (!problem.at) return interpolate(xs, ys, options);
  const AlgebraOptions then{.modulus = options.modulus, .threads = options.threads};
  // Elimination gives coefficients, and no barycentric weights.
  if (options.method == AlgebraMethod::vandermonde) {
    return evaluate(interpolate(xs, ys, options), problem.at->exact, then);
  }
  return evaluate(barycentric(xs, ys, options), problem.at->exact, then);
}

CalcAnswer divided(CalcProblem& problem, const AlgebraOptions& options) {
  const RationalList a = exact_terms(problem.a), b = exact_terms(problem.b);
  if (!problem.modulus) {
    const RationalList x = from_the_top(a), y = from_the_top(b);
    if (x.size() > y.size()) require_room_for_series(x, y, x.size() - y.size() + 1);
  }
  auto [quotient, remainder] = divide(a, b, options);
  return {or_zero(std::move(quotient)), or_zero(std::move(remainder))};
}

RationalList exact_result(CalcProblem& problem, const AlgebraOptions& options) {
  switch (problem.calculation) {
    case Calculation::add:
      return add(exact_terms(problem.a), exact_terms(problem.b), options);
    case Calculation::sub:
      return subtract(exact_terms(problem.a), exact_terms(problem.b), options);
    case Calculation::eval:
      return evaluate(exact_terms(problem.a), problem.xs.exact, options);
    case Calculation::interpolate:
      return interpolated(problem, options);
    case Calculation::from_roots:
      return from_roots(
          RootForm<RationalList>{std::move(problem.xs.exact), problem.leading.exact[0]}, options);
    case Calculation::inverse: {
      const RationalList a = exact_terms(problem.a);
      if (!problem.modulus) require_room_for_series({{1}}, a, problem.terms);
      return inverse_series(a, problem.terms, options);
    }
    default:
      return modular_transform(problem, options);
  }
}

CalcAnswer exact_answer(CalcProblem& problem, AlgebraMethod method, unsigned threads) {
  AlgebraMethod used = AlgebraMethod::automatic;
  const AlgebraOptions options{problem.modulus, method, threads, &used};
  CalcAnswer answer = problem.calculation == Calculation::divide
                          ? divided(problem, options)
                          : CalcAnswer{{{.exact = exact_result(problem, options)}}};
  if (used != AlgebraMethod::automatic) {
    answer.algorithm = algebra_methods.at(static_cast<std::size_t>(used));
  }
  if (problem.root) answer.algorithm = "fft";
  return answer;
}

CalcAnswer floating_answer(CalcProblem& problem, std::string_view algorithm, unsigned threads) {
  std::vector<std::complex<double>> a = dense(std::move(problem.a)).to_complex();
  const auto by = [&](std::string_view only, const std::vector<std::complex<double>>& values) {
    if (algorithm != "auto" && algorithm != only) {
      throw Error("complex numbers take only --algorithm " + std::string(only));
    }
    return CalcAnswer{.result = {floating_numbers(values)}, .algorithm = only};
  };
  switch (problem.calculation) {
    case Calculation::add:
      return by("direct", add(a, dense(std::move(problem.b)).to_complex()));
    case Calculation::sub:
      return by("direct", subtract(a, dense(std::move(problem.b)).to_complex()));
    case Calculation::eval:
      return by("horner", evaluate(a, problem.xs.to_complex()));
    case Calculation::from_roots:
      return by("schoolbook", from_roots(problem.xs.to_complex(), problem.leading.to_complex()[0]));
    default:
      a.resize(problem.terms);
      (problem.calculation == Calculation::fft ? fft : ifft)(a, {problem.sign, threads});
      return by("fft", a);
  }
}

}  // namespace

CalcAnswer solve(CalcProblem problem, std::string_view algorithm, unsigned threads) {
  CalcAnswer answer;
  if (is_sparse_sum(problem)) {
    answer.result = sparse_sum(problem);
  } else {
    const AlgebraMethod method = algebra_method(algorithm);
    require_room(problem, method);
    answer = problem.floating ? floating_answer(problem, algorithm, threads)
                              : exact_answer(problem, method, threads);
  }
  const auto dress = [&](Polynomial& polynomial) {
    polynomial.variable = problem.variable;
    polynomial.coefficients.decimal = problem.decimal;
  };
  dress(answer.result);
  if (answer.remainder) dress(*answer.remainder);
  return answer;
}

}  // namespace fftcore::app
