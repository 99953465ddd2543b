#include "polymul/problem.hpp"

#include <algorithm>

#include "common/error.hpp"
#include "common/limits.hpp"

namespace fftcore::app {
namespace {

void reverse_terms(Polynomial& polynomial) {
  polynomial.coefficients.reverse();
  std::ranges::reverse(polynomial.exponents);
  for (std::uint64_t& exponent : polynomial.exponents) {
    exponent = polynomial.length() - 1 - exponent;
  }
}

std::optional<TermRange> kept_terms(std::string_view mode, std::uint64_t n, std::uint64_t m) {
  if (mode == "same") return TermRange{(m - 1) / 2, n};
  if (mode == "valid") return TermRange{std::min(n, m) - 1, std::max(n, m) - std::min(n, m) + 1};
  return std::nullopt;
}

}  // namespace

ProductProblem read_problem(const Arguments& arguments) {
  const std::vector<std::string>& operands = arguments.operands();
  const std::string mode(arguments.choice("mode"));
  if (mode != "full") arguments.forbid_together("mode", "cyclic");
  if (operands.size() > 2 && (arguments.has("correlate") || mode != "full")) {
    throw Error((mode == "full" ? "--correlate" : "--mode " + mode) + " takes two operands");
  }
  const PolynomialOptions options = polynomial_options(arguments);
  ProductProblem problem{.modulus = options.modulus,
                         .cyclic = arguments.unsigned_value("cyclic", 1, largest_exponent)};
  problem.factors.reserve(operands.size());
  for (const std::string& operand : operands) {
    problem.factors.push_back(read_polynomial(operand, options));
    problem.floating |= problem.factors.back().coefficients.floating;
    problem.decimal |= problem.factors.back().coefficients.decimal;
  }
  problem.variable = common_variable(problem.factors);
  problem.kept = kept_terms(mode, problem.factors[0].length(), problem.factors[1].length());
  if (arguments.has("correlate")) reverse_terms(problem.factors[1]);
  return problem;
}

}  // namespace fftcore::app
