#include "topics/polycalc/problem.hpp"

#include "numbers/rows.hpp"
#include "text/error.hpp"
#include "topics/polycalc/parts.hpp"

namespace fftcore::exercises {
namespace {

/// Series and sequences are exact only; the transforms without a modulus never are.
Domain domain_of(Calculation calculation, bool modular) {
  using enum Calculation;
  if (modular || calculation == inverse || calculation >= log) return Domain::rational;
  return calculation == fft || calculation == ifft ? Domain::complex : Domain::exact_or_complex;
}

Numbers read_some_numbers(const Operand& operand, const PolynomialOptions& options) {
  return parse_operand(operand, [&](const Source& source) {
    Numbers numbers = parse_numbers(source, options.domain, options.list);
    if (numbers.size() == 0) throw Error({source.name}, "there are no numbers");
    return numbers;
  });
}

Numbers parse_constant(const Source& source, Domain domain) {
  Polynomial constant = parse_polynomial(source, {.domain = domain});
  if (constant.length() != 1) throw Error({source.name}, "expected one number");
  return dense(std::move(constant), *source.context);
}

Numbers read_items(const Operand& operand, const CalcProblem& problem) {
  return parse_operand(operand, [&](const Source& source) {
    Numbers items{parse_numbers(source, Domain::integer, problem.list).exact};
    const IntegerList& values = items.exact.numerators;
    for (std::size_t k = 0; k < values.size(); ++k) {
      const std::int64_t sign = values.is_word(k) ? values.word(k) : sgn(values[k]);
      if (sign < 0)
        throw Error({source.name},
                    filled("item {} is negative; the sums are counted from 0", k + 1));
      if (sign == 0 && problem.repeats)
        throw Error({source.name},
                    filled("item {} is 0, which --repeat could take without end", k + 1));
    }
    return items;
  });
}

void settle_transform(CalcProblem& problem) {
  const std::uint64_t length = problem.a.length();
  if (problem.terms == 0) problem.terms = length;
  if (problem.terms < length) {
    throw Error("--size " + std::to_string(problem.terms) + " is less than the " +
                std::to_string(length) + " terms given; it can only pad");
  }
  if (problem.modulus && !problem.root) {
    try {
      problem.root = root_of_unity(problem.terms, *problem.modulus);
    } catch (const std::invalid_argument& error) {
      throw Error(error.what() + std::string("; see --size and --root"));
    }
  }
}

void read_each(CalcProblem& problem, std::span<const Operand> operands, const Operand& extra) {
  PolynomialOptions options = static_cast<const PolynomialOptions&>(problem);
  switch (problem.calculation) {
    case Calculation::add:
    case Calculation::sub:
    case Calculation::divide:
    case Calculation::gcd:
      problem.a = read_polynomial(operands[0], options);
      problem.b = read_polynomial(operands[1], options);
      return;
    case Calculation::eval:
      problem.a = read_polynomial(operands[0], options);
      problem.xs = read_some_numbers(operands[1], options);
      return;
    case Calculation::interpolate:
      if (operands.size() == 1) {
        const Rows points = read_points(operands[0], options.list, options.domain);
        problem.xs = points.column(0);
        problem.ys = points.column(1);
      } else {
        problem.xs = read_some_numbers(operands[0], options);
        problem.ys = read_some_numbers(operands[1], options);
      }
      options.list = {.comma = options.list.comma};
      if (extra) problem.at = read_some_numbers(extra, options);
      return;
    case Calculation::from_roots:
      problem.xs = read_numbers(operands[0], options.domain, options.list);
      if (extra) {
        extra([&](const Source& source) {
          problem.leading = parse_constant(source, options.domain);
        });
      }
      return;
    case Calculation::inverse:
    case Calculation::log:
    case Calculation::exp:
    case Calculation::sqrt:
    case Calculation::revert:
    case Calculation::pow:
    case Calculation::compose:
      return read_series_operands(problem, operands);
    case Calculation::shift:
      problem.a = read_polynomial(operands[0], options);
      problem.xs = parse_operand(operands[1], [&](const Source& source) {
        return parse_constant(source, options.domain);
      });
      return;
    case Calculation::recurrence:
      problem.xs = read_some_numbers(operands[0], options);
      problem.ys = read_some_numbers(operands[1], options);
      if (problem.xs.size() >= problem.ys.size()) return;
      throw Error(filled("a rule of {} terms needs as many first terms, and FIRST has {}",
                         problem.ys.size(), problem.xs.size()));
    case Calculation::guess:
      problem.xs = read_sequence(operands[0], options);
      return;
    case Calculation::subset_sums:
      problem.xs = read_items(operands[0], problem);
      return;
    case Calculation::fft:
      problem.a = read_polynomial(operands[0], options);
      return settle_transform(problem);
    case Calculation::ifft:
      problem.a = {read_some_numbers(operands[0], options)};
      return settle_transform(problem);
    default:
      problem.a = read_polynomial(operands[0], options);
  }
}

}  // namespace

void read_operands(CalcProblem& problem, std::span<const Operand> operands, const Operand& extra) {
  problem.domain = domain_of(problem.calculation, problem.modulus.has_value());
  read_each(problem, operands, extra);
  // A(B) is in the letter of B, whichever A has.
  if (problem.calculation == Calculation::compose && problem.a.is_expression() &&
      problem.b.is_expression())
    problem.a.variable = problem.b.variable;
  problem.variable =
      common_variable({{.variable = problem.a.variable}, {.variable = problem.b.variable}});
  for (const Numbers* numbers : {&problem.a.coefficients, &problem.b.coefficients, &problem.xs,
                                 &problem.ys, &problem.leading}) {
    problem.floating |= numbers->floating;
    problem.decimal |= numbers->decimal;
  }
  problem.floating |= problem.at && problem.at->floating;
  problem.decimal |= problem.at && problem.at->decimal;
}

}  // namespace fftcore::exercises
