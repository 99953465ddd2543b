// Exercises on Euclid and modular arithmetic.

#include <algorithm>
#include <map>
#include <stdexcept>

#include <range/v3/range/conversion.hpp>
#include <range/v3/view/chunk.hpp>
#include <range/v3/view/transform.hpp>

#include <fftcore/internal/estimates.hpp>

#include "methods/numtheory.hpp"
#include "numbers/numbers.hpp"
#include "topics/numtheory/checks.hpp"
#include "topics/numtheory/forms.hpp"
#include "topics/numtheory/problem.hpp"
#include "topics/numtheory/written.hpp"

namespace fftcore::exercises {
namespace {

using Integers = std::vector<mpz_class>;

/// From a residue and a modulus in turn.
template <class Congruence>
std::vector<Congruence> congruences(const Integers& operands) {
  const auto from_pair = [](const auto& pair) { return Congruence{pair[0], pair[1]}; };
  return operands | ranges::views::chunk(2) | ranges::views::transform(from_pair) |
         ranges::to_vector;
}

mpz_class gcd_of(const Integers& numbers) {
  mpz_class divisor = 0;
  for (const mpz_class& number : numbers) divisor = fftcore::gcd(divisor, number);
  return divisor;
}

mpz_class lcm_of(std::span<const mpz_class> numbers) {
  if (numbers.size() == 1) return abs(numbers[0]);
  const std::size_t half = numbers.size() / 2;
  return fftcore::lcm(lcm_of(numbers.first(half)), lcm_of(numbers.subspan(half)));
}

Verdict check_lcm(const mpz_class& given, const Integers& numbers) {
  const mpz_class multiple = lcm_of(numbers);
  if (given == multiple) return {};
  return wrong(should_be("the lcm", multiple.get_str(), given.get_str()),
               {{"an lcm is never negative", [&] { return given == -multiple; }},
                {"this is the greatest common divisor", [&] { return given == gcd_of(numbers); }},
                {"this is a common multiple, but not the least",
                 [&] { return given > 0 && multiple > 0 && given % multiple == 0; }}});
}

Verdict check_gcd(const mpz_class& given, const Integers& numbers) {
  const mpz_class divisor = gcd_of(numbers);
  if (given == divisor) return {};
  return wrong(should_be("the gcd", divisor.get_str(), given.get_str()),
               {{"a gcd is never negative", [&] { return given == -divisor; }},
                {"this is the least common multiple", [&] { return given == lcm_of(numbers); }},
                {"this is a common divisor, but not the greatest",
                 [&] { return given > 1 && divisor % given == 0; }}});
}

Verdict check_bezout(const mpz_class& a, const mpz_class& b, const Operand& answer) {
  auto given =
      parse_answer(answer, [&](const Source& source) { return parse_bezout(source, a, b); });
  const mpz_class g = fftcore::gcd(a, b), x = given["x"], y = given["y"], sum = a * x + b * y;
  if (given.contains("g") && given["g"] != g) return check_gcd(given["g"], {a, b});
  if (sum == g) return {};
  return wrong(should_be(filled("{f} × {f} + {f} × {f}", a, x, b, y), g.get_str(), sum.get_str()),
               {{"x and y are swapped", [&] { return a * y + b * x == g; }},
                {"both signs are wrong", [&] { return sum == -g; }},
                {"the sign of x is wrong", [&] { return b * y - a * x == g; }},
                {"the sign of y is wrong", [&] { return a * x - b * y == g; }}});
}

Verdict check_system(const Integers& operands, const Operand& answer) {
  const std::optional<Congruence> solution = chinese_remainder(congruences<Congruence>(operands));
  auto given = parse_answer(answer, [](const Source& source) {
    return says_none(source.text) ? Fields() : parse_solutions(source);
  });
  if (!solution) return given.empty() ? Verdict() : wrong("there is no solution");
  if (given.empty()) return wrong(filled("there is a solution, {}", solution->residue));
  if (given.contains("m") && given["x"] < 0) given["x"] += given["m"];
  Verdict verdict = check_residue(given["x"], solution->residue, solution->modulus);
  if (!verdict.difference.empty() || !given.contains("m") || given["m"] == solution->modulus) {
    return verdict;
  }
  mpz_class product = 1;
  for (std::size_t k = 1; k < operands.size(); k += 2) product *= operands[k];
  return wrong(should_be("the modulus", solution->modulus.get_str(), given["m"].get_str()),
               {{"the moduli share a factor, so it is their least common multiple",
                 [&] { return given["m"] == product; }}});
}

Verdict check_modular(const ArithmeticProblem& problem, const mpz_class& given) {
  const Arithmetic operation = problem.operation;
  const mpz_class &a = problem.operands[0], &b = problem.operands[1], &m = problem.operands.back();
  if (operation == Arithmetic::powmod) return check_power(given, a, b, m);
  if (operation == Arithmetic::reduce) {
    return check_residue(given, reduce_mod(a, m), m,
                         {{"the sign of A is dropped", [&] { return reduce_mod(abs(a), m); }}});
  }
  if (operation == Arithmetic::add) return check_residue(given, add_mod(a, b, m), m);
  if (operation == Arithmetic::mul) return check_residue(given, multiply_mod(a, b, m), m);
  if (operation == Arithmetic::sub) {
    return check_residue(given, subtract_mod(a, b, m), m,
                         {{"this is B - A", [&] { return subtract_mod(b, a, m); }}});
  }
  if (operation == Arithmetic::div) {
    return check_residue(
        given, divide_mod(a, b, m), m,
        {{"A is multiplied by B, not by its inverse", [&] { return multiply_mod(a, b, m); }},
         {"this is B divided by A", [&] { return divide_mod(b, a, m); }}});
  }
  return check_residue(
      given, inverse_mod(a, m), m,
      {{"the sign of the Bézout coefficient is dropped", [&] { return inverse_mod(-a, m); }},
       {"this is the other Bézout coefficient, that of the modulus",
        [&] { return bezout(a, m).y; }}});
}

Verdict check_divides(bool claim, const mpz_class& remainder, const mpz_class& modulus) {
  if (claim == (remainder == 0)) return {};
  return wrong(filled("the remainder is {}, so {} {} the number", remainder, modulus,
                      remainder == 0 ? "divides" : "does not divide"));
}

// `3·5 ≡ 1` multiplies an inverse or a quotient back, and neither side is the answer.
void refuse_verification(const ArithmeticProblem& problem, const Source& answer) {
  const bool is_inverse = problem.operation == Arithmetic::inverse;
  if (!is_inverse && problem.operation != Arithmetic::div) return;
  const std::string dividend = is_inverse ? "1" : problem.operands[0].get_str();
  const Statement statement = statements_of(answer)[0];
  if (statement.label.empty() && std::ranges::count(statement.values, dividend) > 0 &&
      std::ranges::any_of(statement.values, holds_product)) {
    throw Error("--check: this equation tests an answer; give the value itself");
  }
}

// A side like `4^-1`, `3/4` or `inv(4)` repeats the question, so it must be this question.
void refuse_other_problem(const ArithmeticProblem& problem, const mpz_class& result,
                          const Source& answer) {
  const Statement statement = statements_of(answer)[0];
  const Integers& operands = problem.operands;
  const Integers named = arguments_of(part_of(answer, statement.label));
  if (std::ranges::mismatch(named, operands).in1 != named.end()) refuse_question(statement.label);
  refuse_other_quotients(answer, result, operands.back());
}

}  // namespace

void require_powers_feasible(const mpz_class& value, std::string_view what) {
  const std::size_t bits = mpz_sizeinbase(value.get_mpz_t(), 2);
  if (bits <= longest_modulus) return;
  throw Error(std::string(what) + " has " + std::to_string(bits) + " bits, and the limit is " +
              std::to_string(longest_modulus));
}

ArithmeticProblem read_arithmetic(Arithmetic operation, std::span<const Operand> operands,
                                  const Context& context) {
  if (operation == Arithmetic::crt && operands.size() % 2 != 0) {
    throw Error("the last residue has no modulus: expected A M [B N...]");
  }
  constexpr std::size_t longest_text = 200;
  ArithmeticProblem problem{operation};
  for (const Operand& operand : operands) {
    auto [value, text] = parse_operand(operand, [](const Source& source) {
      return std::pair(parse_integer(source),
                       std::string(source.text.size() <= longest_text ? source.text : ""));
    });
    problem.operands.push_back(std::move(value));
    if (operation == Arithmetic::reduce || operation == Arithmetic::powmod)
      problem.texts.push_back(std::move(text));
  }
  context.require_memory(internal::euclid_bytes(problem.operands), "arithmetic on these operands");
  if (operation == Arithmetic::powmod) require_powers_feasible(problem.operands[2], "the modulus");
  return problem;
}

std::vector<Field> solve(const ArithmeticProblem& problem) {
  const Integers& operands = problem.operands;
  const mpz_class &a = operands[0], &b = operands[1], &m = operands.back();
  switch (problem.operation) {
    case Arithmetic::gcd:
      return {{"gcd", gcd_of(operands)}};
    case Arithmetic::lcm:
      return {{"lcm", lcm_of(operands)}};
    case Arithmetic::reduce:
      return {{"value", reduce_mod(a, m)}};
    case Arithmetic::bezout: {
      const Bezout result = bezout(a, b);
      return {{"gcd", result.gcd}, {"x", result.x}, {"y", result.y}};
    }
    case Arithmetic::add:
      return {{"value", add_mod(a, b, m)}};
    case Arithmetic::sub:
      return {{"value", subtract_mod(a, b, m)}};
    case Arithmetic::mul:
      return {{"value", multiply_mod(a, b, m)}};
    case Arithmetic::div:
      return {{"value", divide_mod(a, b, m)}};
    case Arithmetic::inverse:
      return {{"value", inverse_mod(a, m)}};
    case Arithmetic::powmod:
      return {{"value", power_mod(a, b, m)}};
    case Arithmetic::crt:
      if (const auto solution = chinese_remainder(congruences<Congruence>(operands))) {
        return {{"residue", solution->residue}, {"modulus", solution->modulus}};
      }
  }
  return {};
}

Steps explain(const ArithmeticProblem& problem, const Context& context) {
  const Arithmetic operation = problem.operation;
  const Integers& operands = problem.operands;
  using textbook::Operation;
  const std::map<Arithmetic, Operation> operations{{Arithmetic::add, Operation::add},
                                                   {Arithmetic::sub, Operation::subtract},
                                                   {Arithmetic::mul, Operation::multiply},
                                                   {Arithmetic::div, Operation::divide}};
  const mpz_class &a = operands[0], &b = operands[1], &m = operands.back();
  textbook::Steps steps;
  if (const std::optional<textbook::Written> whole = with_large_powers(problem, context)) {
    textbook::reduce_as_written(*whole, m, steps);
    return steps;
  }
  if (operation == Arithmetic::gcd) textbook::gcd(operands, steps);
  if (operation == Arithmetic::bezout) textbook::bezout(a, b, steps);
  if (operation == Arithmetic::lcm) textbook::lcm(operands, steps);
  if (operation == Arithmetic::reduce) textbook::remainder(a, m, steps);
  if (operation == Arithmetic::crt)
    chinese_remainder(congruences<textbook::Congruence>(operands), steps);
  try {
    if (operation == Arithmetic::inverse) textbook::inverse(a, m, steps);
    if (operation == Arithmetic::powmod) textbook::power(a, b, m, steps);
    if (operations.contains(operation)) modular(operations.at(operation), a, b, m, steps);
  } catch (const std::domain_error&) {
    return steps;  // They end by showing that there is no inverse.
  }
  return steps;
}

Verdict check(const ArithmeticProblem& problem, const Operand& answer, const Context& /*context*/) {
  const Arithmetic operation = problem.operation;
  const Integers& operands = problem.operands;
  const mpz_class& m = operands.back();
  if (operation == Arithmetic::bezout) return check_bezout(operands[0], operands[1], answer);
  if (operation == Arithmetic::crt) return check_system(operands, answer);
  if (operation == Arithmetic::gcd || operation == Arithmetic::lcm) {
    const bool is_gcd = operation == Arithmetic::gcd;
    return parse_answer(answer, [&](const Source& source) {
      require_label(part_of(source, statements_of(source)[0].label), is_gcd ? "gcd" : "lcm",
                    problem.operands);
      return judge_integer(as_operand(source), {}, [&](const mpz_class& given) {
        return (is_gcd ? check_gcd : check_lcm)(given, problem.operands);
      });
    });
  }
  mpz_class result;
  try {
    result = solve(problem)[0].value;
  } catch (const std::domain_error& absence) {
    return parse_answer(answer, [&](const Source& source) {
      if (says_none(source.text)) return Verdict();
      return judge_integer(as_operand(source), m,
                           [&](const mpz_class&) { return wrong(absence.what()); });
    });
  }
  return parse_answer(answer, [&](const Source& source) {
    if (const auto divides = affirms(source.text, {"divisible", "multiple"});
        divides && operation == Arithmetic::reduce) {
      return check_divides(*divides, result, m);
    }
    refuse_other_problem(problem, result, source);
    Verdict verdict =
        judge_integer(as_operand(source), problem.operands.back(),
                      [&](const mpz_class& given) { return check_modular(problem, given); });
    if (!verdict.is_correct()) refuse_verification(problem, source);
    return verdict;
  });
}

}  // namespace fftcore::exercises
