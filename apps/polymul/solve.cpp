// Hands the problem to the library's product for its kind of coefficients.

#include "polymul/solve.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <limits>
#include <utility>

#include <fftcore/products.hpp>

#include "common/error.hpp"
#include "common/limits.hpp"

namespace fftcore::app {
namespace {

using Term = SparsePolynomial::Term;

// The terms of the longest list that the dense product builds.
double longest_list(const ProductProblem& problem) {
  const double cycle = problem.cyclic ? static_cast<double>(*problem.cyclic) : HUGE_VAL;
  double length = 1;
  for (const Polynomial& factor : problem.factors) {
    length += std::min(static_cast<double>(factor.length()), cycle) - 1;
  }
  return problem.cyclic ? std::clamp(length, cycle, 2 * cycle) : length;
}

// A term of a sparse product costs about as much as this many of a dense one.
bool is_sparse(const ProductProblem& problem) {
  constexpr double term_cost = 32;
  double length = problem.cyclic ? static_cast<double>(*problem.cyclic) : 0;
  double terms = 0;
  for (const Polynomial& factor : problem.factors) {
    length += static_cast<double>(factor.length());
    terms += static_cast<double>(factor.coefficients.size());
  }
  return length > term_cost * terms &&
         std::ranges::all_of(problem.factors, is_finite, &Polynomial::coefficients);
}

// The terms that --mode or --cyclic leaves.
Expansion fitted(Expansion expansion, const ProductProblem& problem) {
  if (!problem.cyclic && !problem.kept) return expansion;
  for (SparsePolynomial* part : {&expansion.real, &expansion.imaginary}) {
    std::vector<Term> terms = std::move(*part).terms();
    for (Term& term : terms) {
      term.exponent =
          problem.cyclic ? term.exponent % *problem.cyclic : term.exponent - problem.kept->first;
      if (problem.kept && term.exponent >= problem.kept->count) term.coefficient = 0;
    }
    *part = SparsePolynomial(std::move(terms));
  }
  return expansion;
}

Polynomial sparse_product(const ProductProblem& problem, const ProductOptions& options) {
  std::vector<Expansion> factors;
  mpz_class length = 1;
  for (const Polynomial& factor : problem.factors) {
    factors.push_back(problem.cyclic ? fitted(to_expansion(factor), problem)
                                     : to_expansion(factor));
    length += factor.length() - 1;
  }
  if (problem.cyclic || problem.kept) length = problem.kept ? problem.kept->count : *problem.cyclic;
  if (length > largest_exponent + 1) throw Error("the degree passes the limit of 10^18");
  const Expansion full = Expander(problem.modulus, options).product(factors);
  Polynomial result = to_polynomial(fitted(full, problem), problem.floating);
  result.sparse_length = length.get_ui();
  RationalList& exact = result.coefficients.exact;
  if (problem.modulus) exact = {residues(exact, *problem.modulus)};
  return result;
}

// Each partial product is wrapped, so that none is longer than 2N.
template <class List, class Multiply>
List cyclic_product(std::span<List> factors, std::size_t length, Multiply multiply) {
  const auto within = [&](List list) {
    return list.size() > length ? wrapped(list, length) : std::move(list);
  };
  if (factors.size() == 1) return within(std::move(factors[0]));
  std::vector<List> halves;
  halves.push_back(cyclic_product(factors.first(factors.size() / 2), length, multiply));
  halves.push_back(cyclic_product(factors.subspan(factors.size() / 2), length, multiply));
  return within(multiply(std::move(halves)));
}

template <class Convert, class Multiply>
auto dense_product(ProductProblem& problem, Convert convert, Multiply multiply) {
  std::vector<decltype(convert(Numbers{}))> factors;
  factors.reserve(problem.factors.size());
  for (Polynomial& factor : problem.factors) factors.push_back(convert(dense(std::move(factor))));
  if (problem.cyclic) {
    return wrapped(cyclic_product(std::span(factors), *problem.cyclic, multiply), *problem.cyclic);
  }
  auto full = multiply(std::move(factors));
  if (problem.kept) return slice(full, problem.kept->first, problem.kept->count);
  return full;
}

// The bytes that an exact factor adds to a term of the product, on average. A few huge values
// reach only the terms that they take part in.
double bytes_a_term(const Polynomial& factor, double length) {
  const IntegerList& values = factor.coefficients.exact.numerators;
  double largest = 0;
  double total = 0;
  for (std::size_t i = 0; i < values.size(); ++i) {
    const std::size_t bits = values.is_word(i)
                                 ? std::bit_width<std::uint64_t>(std::abs(values.word(i)))
                                 : mpz_sizeinbase(values.view(i).get_mpz_t(), 2);
    largest = std::max(largest, static_cast<double>(bits));
    total += static_cast<double>(bits);
  }
  const double reach = std::max(1.0, length + 1 - static_cast<double>(factor.length()));
  return std::min(largest, total * reach / length) / 8;
}

Numbers exact_product(ProductProblem& problem, const ProductOptions& options) {
  const double length = longest_list(problem);
  double bytes = 0;
  for (const Polynomial& factor : problem.factors) bytes += bytes_a_term(factor, length);
  require_terms(length, 16 + 4 * bytes, "the product");
  return {.exact = dense_product(
              problem, [](Numbers numbers) { return std::move(numbers.exact); },
              [&](auto factors) { return product(std::move(factors), options); })};
}

Numbers modular_product(ProductProblem& problem, const ProductOptions& options) {
  const mpz_class& modulus = *problem.modulus;
  const auto bits = static_cast<double>(mpz_sizeinbase(modulus.get_mpz_t(), 2));
  require_terms(longest_list(problem), bits <= 30 ? 16 : 16 + bits, "the product");
  IntegerList values = dense_product(
      problem,
      [&](Numbers numbers) {
        if (numbers.exact.denominator != 1) return residues(numbers.exact, modulus);
        return std::move(numbers.exact.numerators);
      },
      [&](auto factors) { return product_mod(std::move(factors), modulus, options); });
  if (problem.cyclic) values = residues({std::move(values)}, modulus);
  return {.exact = {std::move(values)}};
}

// log10 of the Euclidean norm of the finite values, which itself may not fit a double.
double log_norm(const Numbers& numbers) {
  long double sum = 0;
  for (const auto* part : {&numbers.real, &numbers.imaginary}) {
    for (const long double value : *part) sum += std::isfinite(value) ? value * value : 0;
  }
  return static_cast<double>(std::log10(sum) / 2);
}

void floating_product(ProductProblem& problem, const ProductOptions& options,
                      ProductAnswer& answer) {
  bool is_complex = false;
  double log_scale = 0;
  for (Polynomial& factor : problem.factors) {
    Numbers& numbers = factor.coefficients;
    if (!numbers.floating) numbers = floating_numbers(numbers.to_real());
    is_complex |= !numbers.imaginary.empty();
    log_scale += log_norm(numbers);
  }
  require_terms(longest_list(problem), is_complex ? 80 : 32, "the product");
  const auto multiply = [&](auto factors) { return product(std::move(factors), options); };
  const auto to_complex = [](const Numbers& numbers) { return numbers.to_complex(); };
  const auto to_real = [](Numbers numbers) { return std::move(numbers.real); };
  Numbers& result = answer.polynomial.coefficients;
  result = is_complex ? floating_numbers(dense_product(problem, to_complex, multiply))
                      : floating_numbers(dense_product(problem, to_real, multiply));
  // Only the schoolbook's error is relative to each term; a transform's is about ε‖a‖‖b‖.
  if (answer.method == ProductMethod::schoolbook) return;
  if (problem.factors.size() > 2) log_scale = log_norm(result);
  const double log_error = log_scale + std::log10(8 * std::numeric_limits<double>::epsilon());
  if (log_error < 308) answer.resolution = std::pow(10.0, std::ceil(log_error));
}

}  // namespace

ProductAnswer solve(ProductProblem problem, ProductMethod method, unsigned threads) {
  ProductAnswer answer;
  const ProductOptions options{method, threads, &answer.method};
  if (is_sparse(problem)) {
    answer.polynomial = sparse_product(problem, options);
  } else if (problem.floating) {
    floating_product(problem, options, answer);
  } else {
    answer.polynomial.coefficients =
        problem.modulus ? modular_product(problem, options) : exact_product(problem, options);
  }
  answer.polynomial.variable = problem.variable;
  answer.polynomial.coefficients.decimal = problem.decimal;
  return answer;
}

}  // namespace fftcore::app
