#include "topics/intmul/problem.hpp"

#include <algorithm>
#include <span>

#include <fftcore/integer_list.hpp>

#include "methods/limits.hpp"
#include "topics/answer.hpp"

namespace fftcore::exercises {
namespace {

std::string magnitude(const mpz_class& value, int base) {
  return mpz_class(abs(value)).get_str(base);
}

IntegerList digit_list(const mpz_class& value, int base) {
  IntegerList digits;
  for (const char digit : magnitude(value, base)) {
    digits.push_back(digit <= '9' ? digit - '0' : digit - 'a' + 10);
  }
  return digits;
}

/// The last digit of each column's sum; the first column has nowhere to carry to, and stays whole.
mpz_class without_carries(const mpz_class& a, const mpz_class& b, int base) {
  const IntegerList columns = convolve(digit_list(a, base), digit_list(b, base));
  std::string digits = columns[0].get_str(base);
  for (std::size_t k = 1; k < columns.size(); ++k) {
    digits += mpz_class(columns[k] % base).get_str(base);
  }
  return mpz_class(digits, base);
}

mpz_class digit_sum(const mpz_class& value, int base) {
  const IntegerList digits = digit_list(value, base);
  mpz_class sum = 0;
  for (const std::int64_t digit : digits.words()) sum += digit;
  return sum;
}

/// Multiplication runs from the right, so the first wrong digit is the rightmost.
std::string first_wrong_digit(const mpz_class& expected, const mpz_class& given, int base) {
  std::string right = magnitude(expected, base), written = magnitude(given, base);
  if (right == written)
    return should_be("the sign", expected < 0 ? "-" : "+", given < 0 ? "-" : "+");
  const std::size_t width = std::max(right.size(), written.size());
  right.insert(0, width - right.size(), '0');
  written.insert(0, width - written.size(), '0');
  const auto [a, b] = std::mismatch(right.rbegin(), right.rend(), written.rbegin());
  return should_be(filled("digit {} from the right", a - right.rbegin() + 1), {&*a, 1}, {&*b, 1});
}

Verdict check_product(const IntegerProblem& problem, const mpz_class& given,
                      const std::string& product) {
  const DigitString &a = problem.factors[0], &b = problem.factors[1];
  const int base = a.base;
  const mpz_class expected(product, base), size = abs(given);
  if (given == expected) return {};
  const Slip wrong_sign{"the sign is wrong", [&] { return given == -expected; }};
  if (problem.factors.size() > 2)
    return wrong(first_wrong_digit(expected, given, base), {wrong_sign});

  const mpz_class x = abs(a.value()), y = abs(b.value());
  const auto worked_in_decimal = [&] {
    const std::string digits = magnitude(x, base) + magnitude(y, base);
    if (digits.find_first_not_of("0123456789") != std::string::npos) return false;
    const mpz_class decimal = mpz_class(magnitude(x, base)) * mpz_class(magnitude(y, base));
    return decimal.get_str() == magnitude(given, base);
  };
  return wrong(
      first_wrong_digit(expected, given, base),
      {wrong_sign,
       {"the carries are dropped", [&] { return size == without_carries(x, y, base); }},
       {"the rows of the long multiplication are added without being shifted",
        [&] { return size == x * digit_sum(y, base) || size == y * digit_sum(x, base); }},
       {filled("the product is written in decimal, not in base {}", base),
        [&] { return magnitude(given, base) == magnitude(expected, 10); }},
       {filled("the numbers are multiplied as decimal, not in base {}", base), worked_in_decimal}});
}

}  // namespace

Steps explain(const IntegerProblem& problem, const Context& /*context*/) {
  textbook::limits::factors.require(problem.factors.size());
  const int base = problem.base();
  Steps steps;
  mpz_class product = problem.factors[0].value();
  for (const DigitString& factor : std::span(problem.factors).subspan(1)) {
    product = integer_product(problem.method.value_or(textbook::IntegerMethod::schoolbook), product,
                              factor.value(), base, steps);
    if (&factor != &problem.factors.back())
      steps.say("The product so far is {}.", product.get_str(base));
  }
  return steps;
}

Verdict check(const IntegerProblem& problem, const Operand& answer, const Context& context) {
  const int base = problem.base();
  const std::string product = solve(problem, context);
  // In another base, letters are digits and not labels.
  if (base != 10) return check_product(problem, read_digits(answer, base).value(), product);
  return judge_answer(answer, {}, [&](const GivenValue& value) {
    if (value.source.text == product) return Verdict();
    return check_product(problem, parse_answer_integer(value.source), product);
  });
}

}  // namespace fftcore::exercises
