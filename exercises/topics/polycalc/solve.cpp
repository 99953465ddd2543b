// Hands the problem to the library's call for its kind of numbers.

#include "topics/polycalc/problem.hpp"

#include <algorithm>
#include <utility>

#include <fftcore/internal/estimates.hpp>
#include <fftcore/numtheory.hpp>
#include <fftcore/products.hpp>

#include "text/error.hpp"
#include "topics/polycalc/parts.hpp"

namespace fftcore::exercises {
namespace {

void require_room(const CalcProblem& problem, const Context& context) {
  using enum Calculation;
  using Kind = internal::AlgebraWork::Kind;
  const Calculation calculation = problem.calculation;
  const internal::AlgebraWork work{
      .kind = calculation == add || calculation == sub ? Kind::sum
              : calculation == eval                    ? Kind::evaluation
              : calculation == interpolate             ? Kind::interpolation
              : calculation == from_roots              ? Kind::from_roots
                                                       : Kind::other,
      .terms = static_cast<double>(
          std::max({problem.a.length(), problem.b.length(), std::uint64_t{problem.terms}})),
      .a_terms = static_cast<double>(problem.a.length()),
      .points = static_cast<double>(problem.xs.size() + (problem.at ? problem.at->size() : 0)),
      .a = problem.a.coefficients.exact,
      .b = problem.b.coefficients.exact,
      .xs = problem.xs.exact,
      .ys = problem.ys.exact,
      .at = problem.at ? &problem.at->exact : nullptr};
  require_terms(work.terms, 0, "the list of coefficients", context);
  context.require_memory(problem.floating ? floating_algebra_bytes(work)
                                          : algebra_bytes(work, {problem.modulus, problem.method}),
                         "this calculation");
}

void require_room_for_series(const RationalList& a, const RationalList& b, std::size_t terms,
                             const Context& context) {
  context.require_memory(internal::series_bytes(a, b, terms),
                         "this calculation, as its terms grow,");
}

RationalList exact_terms(Polynomial& polynomial, const Context& context) {
  return dense(std::move(polynomial), context).exact;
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
Polynomial sparse_sum(const CalcProblem& problem, const Context& context) {
  ExpansionSum sum;
  sum.add(to_expansion(problem.a, context));
  sum.add(to_expansion(problem.b, context), problem.calculation == Calculation::sub);
  Polynomial result = to_polynomial(std::move(sum).total(), false, context);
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

/// Row k of the transform's matrix holds the powers of root^k, so Horner's rule multiplies by it.
RationalList rows_times_values(const RationalList& values, mpz_class root,
                               const CalcProblem& problem, const AlgebraOptions& options) {
  const mpz_class& modulus = *problem.modulus;
  const bool forward = problem.calculation == Calculation::fft;
  // The library's transform knows which roots are fit.
  fft_mod(RationalList{IntegerList(std::vector<std::int64_t>(values.size()))}, root, {modulus});
  if (!forward) root = inverse_mod(root, modulus);
  RationalList powers;
  for (mpz_class power = 1; powers.size() < values.size(); power = power * root % modulus)
    powers.numerators.push_back(power);
  RationalList sums = evaluate(
      values, powers, {modulus, AlgebraMethod::horner, options.threads, nullptr, options.stop});
  if (!forward) sums.denominator = values.size();
  return {residues(sums, modulus)};
}

RationalList modular_transform(CalcProblem& problem, const AlgebraOptions& options,
                               const Context& context) {
  RationalList values = exact_terms(problem.a, context);
  while (values.size() < problem.terms) values.numerators.push_back(0);
  // A root with no inverse is left for the transform to refuse.
  mpz_class root = *problem.root;
  if (problem.sign < 0 && fftcore::gcd(root, *problem.modulus) == 1) {
    root = inverse_mod(root, *problem.modulus);
  }
  if (options.method == AlgebraMethod::vandermonde)
    return rows_times_values(values, root, problem, options);
  return problem.calculation == Calculation::fft ? fft_mod(values, root, options)
                                                 : ifft_mod(values, root, options);
}

RationalList interpolated(const CalcProblem& problem, const AlgebraOptions& options) {
  const RationalList &xs = problem.xs.exact, &ys = problem.ys.exact;
  if (!problem.at) return interpolate(xs, ys, options);
  const AlgebraOptions then{
      .modulus = options.modulus, .threads = options.threads, .stop = options.stop};
  // Elimination gives coefficients, and no barycentric weights.
  if (options.method == AlgebraMethod::vandermonde) {
    return evaluate(interpolate(xs, ys, options), problem.at->exact, then);
  }
  return evaluate(barycentric(xs, ys, options), problem.at->exact, then);
}

CalcAnswer divided(CalcProblem& problem, const AlgebraOptions& options, const Context& context) {
  const RationalList a = exact_terms(problem.a, context), b = exact_terms(problem.b, context);
  if (!problem.modulus) {
    const RationalList x = from_the_top(a), y = from_the_top(b);
    if (x.size() > y.size()) require_room_for_series(x, y, x.size() - y.size() + 1, context);
  }
  auto [quotient, remainder] = divide(a, b, options);
  return {or_zero(std::move(quotient)), or_zero(std::move(remainder))};
}

RationalList inverted(CalcProblem& problem, const AlgebraOptions& options, const Context& context) {
  RationalList a = exact_terms(problem.a, context);
  RationalList numerator = exact_terms(problem.b, context);
  if (numerator.size() > problem.terms) numerator = slice(numerator, 0, problem.terms);
  if (!problem.modulus)
    require_room_for_series(numerator.empty() ? RationalList{{1}} : numerator, a, problem.terms,
                            context);
  // A fraction with no residue is a fault of the input, and no proof that there is no answer.
  for (RationalList* terms : {&a, &numerator}) {
    if (problem.modulus && terms->denominator != 1) *terms = {residues(*terms, *problem.modulus)};
  }
  try {
    RationalList inverse = inverse_series(a, problem.terms, options);
    if (numerator.empty()) return inverse;
    return series_product(numerator, inverse, problem.terms, problem, context);
  } catch (const std::domain_error& refusal) {
    throw NoAnswer(refusal.what());
  }
}

RationalList exact_result(CalcProblem& problem, const AlgebraOptions& options,
                          const Context& context) {
  switch (problem.calculation) {
    case Calculation::add:
      return add(exact_terms(problem.a, context), exact_terms(problem.b, context), options);
    case Calculation::sub:
      return subtract(exact_terms(problem.a, context), exact_terms(problem.b, context), options);
    case Calculation::eval:
      return evaluate(exact_terms(problem.a, context), problem.xs.exact, options);
    case Calculation::interpolate:
      return interpolated(problem, options);
    case Calculation::from_roots:
      return from_roots(
          RootForm<RationalList>{std::move(problem.xs.exact), problem.leading.exact[0]}, options);
    case Calculation::inverse:
      return inverted(problem, options, context);
    default:
      return modular_transform(problem, options, context);
  }
}

CalcAnswer exact_answer(CalcProblem& problem, const Context& context) {
  AlgebraMethod used = AlgebraMethod::automatic;
  const AlgebraOptions options{problem.modulus, problem.method, problem.threads, &used,
                               context.stop};
  CalcAnswer answer = problem.calculation == Calculation::divide
                          ? divided(problem, options, context)
                          : CalcAnswer{{{.exact = exact_result(problem, options, context)}}};
  if (used != AlgebraMethod::automatic) answer.algorithm = name_of(used);
  if (problem.root)
    answer.algorithm = problem.method == AlgebraMethod::vandermonde ? "vandermonde" : "fft";
  return answer;
}

}  // namespace

Polynomial or_zero(RationalList terms) {
  if (terms.empty()) terms.numerators.push_back(0);
  return {{.exact = std::move(terms)}};
}

CalcAnswer solve(CalcProblem problem, const Context& context) {
  if (problem.known_terms && problem.terms > *problem.known_terms) {
    throw Error(filled("the O(…) fixes only {} terms of the result, not {}", *problem.known_terms,
                       problem.terms));
  }
  CalcAnswer answer;
  if (problem.calculation >= Calculation::log) {
    answer = series_answer(problem, context);
  } else if (is_sparse_sum(problem)) {
    answer.result = sparse_sum(problem, context);
  } else {
    require_room(problem, context);
    answer = problem.floating ? floating_answer(problem, context) : exact_answer(problem, context);
  }
  const auto dress = [&](Polynomial& polynomial) {
    polynomial.variable = problem.variable;
    polynomial.coefficients.decimal = problem.decimal;
  };
  dress(answer.result);
  if (answer.remainder) dress(*answer.remainder);
  return answer;
}

}  // namespace fftcore::exercises
