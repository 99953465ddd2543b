// Hands the problem to the library's product for its kind of coefficients.

#include <fftcore/internal/estimates.hpp>

#include "topics/polymul/problem.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

namespace fftcore::exercises {
namespace {

void reverse_terms(Polynomial& polynomial) {
  polynomial.coefficients.reverse();
  std::ranges::reverse(polynomial.exponents);
  for (std::uint64_t& exponent : polynomial.exponents) {
    exponent = polynomial.length() - 1 - exponent;
  }
}

std::vector<internal::FactorSize> sizes_of(const ProductProblem& problem) {
  std::vector<internal::FactorSize> sizes;
  for (const Polynomial& factor : problem.factors)
    sizes.push_back({factor.length(), factor.coefficients.size()});
  return sizes;
}

double longest_list(const ProductProblem& problem) {
  return internal::longest_list(sizes_of(problem), problem.shape);
}

Polynomial sparse_product(const ProductProblem& problem, const ProductOptions& options,
                          const Context& context) {
  std::vector<Expansion> factors;
  for (const Polynomial& factor : problem.factors) factors.push_back(to_expansion(factor, context));
  const std::uint64_t length = shaped_length(sizes_of(problem), problem.shape);
  const Expander expander(context.memory_check(), problem.modulus, options);
  Polynomial result = to_polynomial(shaped_product(std::move(factors), problem.shape, expander),
                                    problem.floating, context);
  result.sparse_length = length;
  RationalList& exact = result.coefficients.exact;
  if (problem.modulus) exact = {residues(exact, *problem.modulus)};
  return result;
}

/// Moves the factors out of the problem.
template <class Convert>
auto take_lists(ProductProblem& problem, const Context& context, Convert convert) {
  std::vector<decltype(convert(Numbers{}))> lists;
  lists.reserve(problem.factors.size());
  for (Polynomial& factor : problem.factors)
    lists.push_back(convert(dense(std::move(factor), context)));
  return lists;
}

RationalList exact_product(ProductProblem& problem, const ProductOptions& options,
                           const Context& context) {
  std::vector<internal::ExactFactor> factors;
  for (const Polynomial& factor : problem.factors)
    factors.push_back({factor.coefficients.exact.numerators, factor.length()});
  const double length = longest_list(problem);
  require_terms(length, exact_term_bytes(factors, length), "the product", context);
  const auto exact = [](Numbers numbers) { return std::move(numbers.exact); };
  return shaped_product(take_lists(problem, context, exact), problem.shape, options);
}

RationalList modular_product(ProductProblem& problem, const ProductOptions& options,
                             const Context& context) {
  const mpz_class& modulus = *problem.modulus;
  require_terms(longest_list(problem), internal::modular_term_bytes(modulus), "the product",
                context);
  const auto whole = [&](Numbers numbers) {
    if (numbers.exact.denominator != 1) return residues(numbers.exact, modulus);
    return std::move(numbers.exact.numerators);
  };
  return {shaped_product_mod(take_lists(problem, context, whole), modulus, problem.shape, options)};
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
                      const Context& context, ProductAnswer& answer) {
  bool is_complex = false;
  double log_scale = 0;
  for (Polynomial& factor : problem.factors) {
    Numbers& numbers = factor.coefficients;
    if (!numbers.floating) numbers = floating_numbers(numbers.to_real(context));
    is_complex |= !numbers.imaginary.empty();
    log_scale += log_norm(numbers);
  }
  require_terms(longest_list(problem), internal::floating_term_bytes(is_complex), "the product",
                context);
  const auto product_of = [&](auto convert) {
    return shaped_product(take_lists(problem, context, convert), problem.shape, options);
  };
  const auto to_complex = [&](const Numbers& numbers) { return numbers.to_complex(context); };
  const auto to_real = [](Numbers numbers) { return std::move(numbers.real); };
  Numbers& result = answer.polynomial.coefficients;
  result = is_complex ? floating_numbers(product_of(to_complex), context)
                      : floating_numbers(product_of(to_real));

  // Only the schoolbook's error is relative to each term; a transform's is about ε‖a‖‖b‖.
  if (answer.method == ProductMethod::schoolbook) return;
  if (problem.factors.size() > 2) log_scale = log_norm(result);
  const double log_error = log_scale + std::log10(8 * std::numeric_limits<double>::epsilon());
  if (log_error < 308) answer.resolution = std::pow(10.0, std::ceil(log_error));
}

}  // namespace

void read_operands(ProductProblem& problem, std::span<const Operand> operands) {
  problem.factors.reserve(operands.size());
  for (const Operand& operand : operands) {
    problem.factors.push_back(parse_operand(operand, [&](const Source& source) {
      constexpr std::size_t longest_written = 4096;
      if (operands.size() == 1 && source.text.size() <= longest_written)
        problem.written = source.text;
      return parse_polynomial(source, problem);
    }));
    problem.floating |= problem.factors.back().coefficients.floating;
    problem.decimal |= problem.factors.back().coefficients.decimal;
  }
  problem.variable = common_variable(problem.factors);
  if (problem.mode != ConvolutionMode::full) {
    problem.shape.kept =
        terms_of(problem.mode, problem.factors[0].length(), problem.factors[1].length());
  }
  if (problem.correlates) reverse_terms(problem.factors[1]);
}

ProductAnswer solve(ProductProblem problem, const Context& context) {
  const Advance task = context.start_task("multiplying");
  ProductAnswer answer;
  const ProductOptions options{problem.method, problem.threads, &answer.method, context.stop};
  if (is_sparse_product(sizes_of(problem), problem.shape) &&
      std::ranges::all_of(problem.factors, is_finite, &Polynomial::coefficients)) {
    answer.polynomial = sparse_product(problem, options, context);
  } else if (problem.floating) {
    floating_product(problem, options, context, answer);
  } else {
    answer.polynomial.coefficients.exact =
        (problem.modulus ? modular_product : exact_product)(problem, options, context);
  }
  answer.polynomial.variable = problem.variable;
  answer.polynomial.coefficients.decimal = problem.decimal;
  return answer;
}

}  // namespace fftcore::exercises
