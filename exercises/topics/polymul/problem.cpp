#include "topics/polymul/problem.hpp"

#include <algorithm>

namespace fftcore::exercises {
namespace {

void reverse_terms(Polynomial& polynomial) {
  polynomial.coefficients.reverse();
  std::ranges::reverse(polynomial.exponents);
  for (std::uint64_t& exponent : polynomial.exponents) {
    exponent = polynomial.length() - 1 - exponent;
  }
}

}  // namespace

void read_operands(ProductProblem& problem, std::span<const Operand> operands) {
  problem.factors.reserve(operands.size());
  for (const Operand& operand : operands) {
    problem.factors.push_back(read_polynomial(operand, problem));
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

}  // namespace fftcore::exercises
