#include "polycalc/problem.hpp"

#include <algorithm>

#include <fftcore/polynomial.hpp>

#include "common/error.hpp"
#include "common/limits.hpp"
#include "common/rows.hpp"

namespace fftcore::app {
namespace {

/// Division and interpolation are exact only; the transforms without a modulus never are.
Domain domain_of(Calculation calculation, bool modular) {
  using enum Calculation;
  if (modular || calculation == interpolate || calculation == divide || calculation == inverse) {
    return Domain::rational;
  }
  return calculation == fft || calculation == ifft ? Domain::complex : Domain::exact_or_complex;
}

Numbers read_some_numbers(const std::string& operand, const PolynomialOptions& options) {
  return parse_operand(operand, [&](const Source& source) {
    Numbers numbers = parse_numbers(source, options.domain, options.list);
    if (numbers.size() == 0) throw Error({source.name}, "there are no numbers");
    return numbers;
  });
}

Numbers read_leading(const std::string& text, Domain domain) {
  const Source source = value_source(text, "--leading");
  Polynomial constant = parse_polynomial(source, {.domain = domain});
  if (constant.length() != 1) throw Error({source.name}, "expected one number");
  return dense(std::move(constant));
}

void read_transform(CalcProblem& problem, const Arguments& arguments) {
  const std::uint64_t length = problem.a.length();
  problem.terms = arguments.unsigned_value("size", 1, most_terms).value_or(length);
  if (problem.terms < length) {
    throw Error("--size " + std::to_string(problem.terms) + " is less than the " +
                std::to_string(length) + " terms given; it can only pad");
  }
  problem.sign = arguments.choice("sign") == "-1" ? -1 : +1;
  if (const std::optional<std::string> root = arguments.value("root")) {
    if (!problem.modulus) throw Error("--root needs --mod");
    problem.root = parse_integer(*root, "--root");
  } else if (problem.modulus) {
    try {
      problem.root = root_of_unity(problem.terms, *problem.modulus);
    } catch (const std::invalid_argument& error) {
      throw Error(error.what() + std::string("; see --size and --root"));
    }
  }
}

void read_operands(CalcProblem& problem, const Arguments& arguments, PolynomialOptions options) {
  const std::vector<std::string>& operands = arguments.operands();
  switch (problem.calculation) {
    case Calculation::add:
    case Calculation::sub:
    case Calculation::divide:
      problem.a = read_polynomial(operands[0], options);
      problem.b = read_polynomial(operands[1], options);
      return;
    case Calculation::eval:
      problem.a = read_polynomial(operands[0], options);
      problem.xs = read_some_numbers(operands[1], options);
      return;
    case Calculation::interpolate:
      if (operands.size() == 1) {
        const Rows points = read_points(operands[0], options.list);
        problem.xs = points.column(0);
        problem.ys = points.column(1);
      } else {
        problem.xs = read_some_numbers(operands[0], options);
        problem.ys = read_some_numbers(operands[1], options);
      }
      options.list = {.comma = options.list.comma};
      if (const auto at = arguments.value("at")) problem.at = read_some_numbers(*at, options);
      return;
    case Calculation::from_roots:
      problem.xs = read_numbers(operands[0], options.domain, options.list);
      if (const auto leading = arguments.value("leading")) {
        problem.leading = read_leading(*leading, options.domain);
      }
      return;
    case Calculation::inverse:
      if (!arguments.has("terms")) throw Error("the length is missing: add --terms N");
      problem.terms = *arguments.unsigned_value("terms", 1, most_terms);
      problem.a = read_polynomial(operands[0], options);
      return;
    case Calculation::fft:
      problem.a = read_polynomial(operands[0], options);
      return read_transform(problem, arguments);
    case Calculation::ifft:
      problem.a = {read_some_numbers(operands[0], options)};
      return read_transform(problem, arguments);
  }
}

}  // namespace

CalcProblem read_problem(Calculation calculation, const Arguments& arguments) {
  PolynomialOptions options = polynomial_options(arguments);
  options.domain = domain_of(calculation, options.modulus.has_value());
  CalcProblem problem{.calculation = calculation, .modulus = options.modulus};
  read_operands(problem, arguments, options);
  problem.variable =
      common_variable({{.variable = problem.a.variable}, {.variable = problem.b.variable}});
  for (const Numbers* numbers : {&problem.a.coefficients, &problem.b.coefficients, &problem.xs,
                                 &problem.ys, &problem.leading}) {
    problem.floating |= numbers->floating;
    problem.decimal |= numbers->decimal;
  }
  problem.decimal |= problem.at && problem.at->decimal;
  return problem;
}

}  // namespace fftcore::app
