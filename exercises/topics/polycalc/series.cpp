// Hands the problem to the library's series and counting.

#include <fftcore/series.hpp>

#include <algorithm>
#include <cmath>
#include <utility>

#include <fftcore/counting.hpp>
#include <fftcore/numtheory.hpp>
#include <fftcore/products.hpp>

#include "numbers/limits.hpp"
#include "text/error.hpp"
#include "topics/algebra.hpp"
#include "topics/polycalc/parts.hpp"

namespace fftcore::exercises {
namespace {

/// So that a fraction with no residue is a fault of the input, and no proof that there is no
/// answer.
void reduce_fractions(Polynomial& polynomial, const std::optional<mpz_class>& modulus) {
  RationalList& exact = polynomial.coefficients.exact;
  if (modulus && (polynomial.sparse || exact.denominator != 1)) exact = {residues(exact, *modulus)};
}

/// The terms below x^count at least. An expression may have any degree.
RationalList terms_below(Polynomial& polynomial, std::uint64_t count, const Context& context) {
  if (polynomial.sparse && polynomial.sparse_length > count) {
    std::vector<std::uint64_t>& exponents = polynomial.exponents;
    exponents.erase(std::ranges::lower_bound(exponents, count), exponents.end());
    polynomial.coefficients.exact = slice(polynomial.coefficients.exact, 0, exponents.size());
    polynomial.sparse_length = exponents.empty() ? 1 : exponents.back() + 1;
  }
  return dense(std::move(polynomial), context).exact;
}

RationalList all_terms(Polynomial& polynomial, const Context& context) {
  return dense(std::move(polynomial), context).exact;
}

std::uint64_t lowest_exponent(const Polynomial& polynomial) {
  return lowest_term(polynomial).value_or(0);
}

/// --terms, or all the terms of a polynomial of this degree.
std::size_t terms_wanted(const CalcProblem& problem, const mpz_class& degree,
                         const Context& context) {
  if (problem.terms > 0) return problem.terms;
  if (degree >= most_terms)
    throw Error("the result would have more than 2^30 terms; give --terms N for the first few");
  require_terms(degree.get_d() + 1, 8, "the result", context);
  return degree.get_ui() + 1;
}

bool is_thin(const Polynomial& polynomial) {
  return polynomial.sparse && (polynomial.exponents.size() == 1 ||
                               polynomial.length() > 32 * polynomial.exponents.size());
}

Polynomial from_terms(const Expansion& expansion, const CalcProblem& problem,
                      const Context& context) {
  Polynomial result = to_polynomial(expansion, false, context);
  reduce_fractions(result, problem.modulus);
  return result;
}

/// The derivative or the integral of an expression of any degree.
Polynomial term_by_term(const CalcProblem& problem, const Context& context) {
  std::vector<SparsePolynomial::Term> terms = to_expansion(problem.a, context).real.terms();
  for (auto& [exponent, coefficient] : terms) {
    if (problem.calculation == Calculation::derivative) {
      coefficient *= exponent;
      exponent -= exponent > 0 ? 1 : 0;
      continue;
    }
    if (++exponent > largest_exponent) throw Error("the degree passes the limit of 10^18");
    if (problem.modulus && fftcore::gcd(exponent, *problem.modulus) != 1) {
      throw NoAnswer(
          filled("the integral needs 1/{}, which does not exist in this modulus", exponent));
    }
    coefficient /= exponent;
  }
  return from_terms({SparsePolynomial(std::move(terms))}, problem, context);
}

Polynomial sparse_power(const CalcProblem& problem, const Context& context) {
  const Expander expander(context.memory_check(), problem.modulus,
                          {.threads = problem.threads, .stop = context.stop});
  return from_terms(expander.power(to_expansion(problem.a, context), problem.exponent.get_num()),
                    problem, context);
}

RationalList counted_sums(const CalcProblem& problem, const AlgebraOptions& options) {
  const IntegerList& given = problem.xs.exact.numerators;
  std::vector<std::uint64_t> items;
  items.reserve(given.size());
  for (std::size_t k = 0; k < given.size(); ++k) {
    if (given.is_word(k) && std::cmp_less(given.word(k), problem.terms))
      items.push_back(given.word(k));
  }
  return problem.repeats ? multiset_sums<RationalList>(items, problem.terms, options)
                         : subset_sums<RationalList>(items, problem.terms, options);
}

RationalList series_result(CalcProblem& problem, const AlgebraOptions& options,
                           const Context& context) {
  using enum Calculation;
  Polynomial &a = problem.a, &b = problem.b;
  const std::size_t terms = problem.terms;
  switch (problem.calculation) {
    case log:
      return log_series(terms_below(a, terms, context), terms, options);
    case exp:
      return exp_series(terms_below(a, terms, context), terms, options);
    case sqrt:
      return sqrt_series(terms_below(a, lowest_exponent(a) + terms, context), terms, options);
    case revert:
      return revert_series(terms_below(a, terms + 1, context), terms, options);
    case pow: {
      const std::size_t count =
          terms_wanted(problem, problem.exponent.get_num() * (a.length() - 1), context);
      const std::uint64_t unused = problem.exponent.get_den() == 1 ? 0 : lowest_exponent(a);
      return pow_series(terms_below(a, unused + count, context), problem.exponent, count, options);
    }
    case compose: {
      const std::size_t count =
          terms_wanted(problem, mpz_class(a.length() - 1) * (b.length() - 1), context);
      const std::uint64_t needed = lowest_exponent(b) > 0 ? count : a.length();
      return compose_series(terms_below(a, needed, context), terms_below(b, count, context), count,
                            options);
    }
    case shift:
      // The binomial coefficients alone take this much, which is known before the zeros are listed.
      if (is_thin(a) && !problem.modulus && problem.xs.exact[0] != 0)
        context.require_memory(std::pow(a.length(), 2) / 12, "this calculation");
      return taylor_shift(all_terms(a, context), problem.xs.exact[0], options);
    case derivative:
      return fftcore::derivative(all_terms(a, context), options);
    case integral:
      return fftcore::antiderivative(all_terms(a, context), options);
    case gcd:
      return polynomial_gcd(all_terms(a, context), all_terms(b, context), options);
    case recurrence: {
      const mpq_class term =
          recurrence_term(problem.xs.exact, problem.ys.exact, problem.index, options);
      return to_rational_list({&term, 1});
    }
    case guess:
      return find_recurrence(problem.xs.exact, options);
    default:
      return counted_sums(problem, options);
  }
}

/// Whether a call that finds no inverse or root has shown that there is no answer. Modulo m, a root
/// or a gcd that the library cannot reach may exist all the same.
bool refusal_is_proof(const CalcProblem& problem) {
  using enum Calculation;
  const Calculation calculation = problem.calculation;
  if (problem.modulus && calculation == sqrt)
    return *problem.modulus > 2 && mpz_probab_prime_p(problem.modulus->get_mpz_t(), 25) != 0;
  if (problem.modulus && calculation == pow) return problem.exponent.get_den() == 1;
  return calculation != gcd && calculation != guess && calculation != recurrence &&
         calculation != shift;
}

}  // namespace

std::optional<std::uint64_t> lowest_term(const Polynomial& polynomial, std::uint64_t from,
                                         const std::optional<mpz_class>& modulus) {
  const RationalList& terms = polynomial.coefficients.exact;
  for (std::size_t k = 0; k < terms.size(); ++k) {
    const std::uint64_t exponent = polynomial.sparse ? polynomial.exponents[k] : k;
    if (exponent < from || (terms.numerators.is_word(k) && terms.numerators.word(k) == 0)) continue;
    if (!modulus || terms[k].get_num() % *modulus != 0) return exponent;
  }
  return std::nullopt;
}

RationalList series_product(const RationalList& a, const RationalList& b, std::size_t terms,
                            const CalcProblem& problem, const Context& context) {
  RationalList product = convolve(a, b, {.threads = problem.threads, .stop = context.stop});
  if (product.size() > terms) product = slice(product, 0, terms);
  while (product.size() < terms) product.numerators.push_back(0);
  if (problem.modulus) return {residues(product, *problem.modulus)};
  return product;
}

bool squares_to_operand(const CalcProblem& problem, Polynomial root, std::size_t terms,
                        const Context& context) {
  if (lowest_term(root, terms, problem.modulus)) return false;
  const std::size_t fixed = terms + lowest_term(root, 0, problem.modulus).value_or(terms);
  require_terms(static_cast<double>(fixed), 32, "the square", context);
  Polynomial a = problem.a;
  const RationalList g = terms_below(root, terms, context);
  return series_product(g, g, fixed, problem, context).numerators ==
         series_product(terms_below(a, fixed, context), {{1}}, fixed, problem, context).numerators;
}

CalcAnswer series_answer(CalcProblem& problem, const Context& context) {
  using enum Calculation;
  const Calculation calculation = problem.calculation;
  reduce_fractions(problem.a, problem.modulus);
  reduce_fractions(problem.b, problem.modulus);
  if (is_thin(problem.a) && (calculation == derivative || calculation == integral))
    return {term_by_term(problem, context)};
  if (is_thin(problem.a) && calculation == pow && problem.terms == 0)
    return {sparse_power(problem, context)};
  try {
    RationalList result =
        within_memory(context, "this calculation", [&](std::optional<std::uint64_t> limit) {
          return series_result(problem,
                               {.modulus = problem.modulus,
                                .threads = problem.threads,
                                .stop = context.stop,
                                .memory_limit = limit},
                               context);
        });
    if (calculation == guess && 2 * result.size() > problem.xs.size()) {
      context.warn(
          {},
          filled("other rules of {} terms fit too; it takes {} terms of the sequence to fix one",
                 result.size(), 2 * result.size()));
    }
    return {.result = or_zero(std::move(result)), .algorithm = "auto"};
  } catch (const std::domain_error& refusal) {
    if (refusal_is_proof(problem)) throw NoAnswer(refusal.what());
    throw;
  }
}

}  // namespace fftcore::exercises
