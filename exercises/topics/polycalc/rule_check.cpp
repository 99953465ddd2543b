// The verdict on a guessed recurrence.

#include <algorithm>

#include <fftcore/products.hpp>

#include "topics/algebra.hpp"
#include "topics/polycalc/parts.hpp"

namespace fftcore::exercises {
namespace {

/// Where the rule first fails, in words; empty if it never does.
std::string first_miss(const Numbers& rule, const CalcProblem& problem) {
  const Numbers terms = scaled(problem.xs, 1, problem.modulus);
  const Numbers predicted = scaled({convolve(rule.exact, terms.exact)}, 1, problem.modulus);
  for (std::size_t n = rule.size(); n < terms.size(); ++n) {
    if (predicted.exact[n - 1] == terms.exact[n]) continue;
    return filled("the rule gives a_{} = {}, not {}", n, number_at(predicted, n - 1),
                  number_at(terms, n));
  }
  return {};
}

/// Takes a term like `a_(n-2)`, `a_{k+1}`, `a_n` or `F[n-2]` from the start, and gives what is
/// added to its index.
std::optional<int> take_term(std::string_view& text) {
  if (text.empty() || !is_letter(text[0])) return {};
  std::string_view rest = text.substr(1);
  const bool is_lowered = take(rest, "_");
  const bool is_bracketed = take(rest, "(") || take(rest, "{") || take(rest, "[");
  if ((!is_lowered && !is_bracketed) || take_while(rest, is_letter).size() != 1) return {};
  int offset = 0;
  if (is_bracketed) {
    const std::string_view sign =
        trim(take_while(rest, [](char c) { return is_one_of(c, " +-"); }));
    const std::string_view digits = take_while(rest, is_digit);
    if (sign.size() != (digits.empty() ? 0 : 1) || digits.size() > 8) return {};
    if (!digits.empty()) offset = std::stoi(std::string(sign) + std::string(digits));
    if (!take(rest, ")") && !take(rest, "}") && !take(rest, "]")) return {};
  }
  text = rest;
  return offset;
}

/// Of `a_n = 2a_(n-1) + a_(n-3)` or `a_(n+3) = 2a_(n+2) + a_n`, the polynomial `2x^1 + x^3`;
/// nothing for a plain list.
std::optional<Source> lag_polynomial(const Source& answer) {
  const std::size_t start = answer.text.find('=') + 1;
  std::string_view left = trim(answer.text.substr(0, start > 0 ? start - 1 : 0));
  std::string_view rest = answer.text.substr(start);
  const int newest = take_term(left).value_or(0);
  std::string powers;
  bool has_lag = false;
  while (!rest.empty()) {
    if (const std::optional<int> offset = take_term(rest)) {
      if (*offset >= newest || !left.empty())
        throw Error("--check: a rule has one term on the left, and only earlier ones on the right");
      powers += filled("x^{}", newest - *offset);
      has_lag = true;
    } else {
      powers += rest[0];
      rest.remove_prefix(1);
    }
  }
  return has_lag ? std::optional(answer.with_text(powers)) : std::nullopt;
}

Numbers rule_of_lags(const GivenValue& value, std::size_t least_length, const Context& context) {
  const Numbers weights = dense(parse_answer_polynomial(value, {Domain::rational}), context);
  if (weights.exact[0] != 0) throw Error("--check: a rule has only multiples of earlier terms");
  // A formula cannot show the zeros that a rule ends in.
  return picked(weights, std::max(weights.size() - 1, least_length),
                [](std::size_t k) { return k + 1; });
}

Verdict judge_rule(const Numbers& given, const Numbers& shortest, const GivenValue& value,
                   const CalcProblem& problem) {
  if (given.size() == 0) throw Error("--check: there are no numbers");
  const ListCheck rounded{
      .given = given, .modulus = problem.modulus, .written = WrittenDecimals(value)};
  if (rounded.matches(shortest)) return {};
  const std::string miss = first_miss(given, problem);
  if (miss.empty() && given.size() == shortest.size()) return {};
  if (miss.empty())
    return wrong(should_be("the length of the rule", std::to_string(shortest.size()),
                           std::to_string(given.size())));
  return wrong(miss, {{"the rule is in reversed order; it starts with the weight of a_(n-1)",
                       [&] { return first_miss({reversed(given.exact)}, problem).empty(); }},
                      {"the signs are those of the characteristic polynomial",
                       [&] { return first_miss(scaled(given, -1, {}), problem).empty(); }}});
}

}  // namespace

Verdict check_rule(const CalcProblem& problem, const Operand& answer, const Context& context) {
  const Numbers shortest = solve(problem, context).result.coefficients;
  return parse_answer(answer, [&](const Source& source) {
    if (says_none(source.text)) return wrong("there is an answer");
    const std::optional<Source> lags = lag_polynomial(source);
    return judge_answer(
        as_operand(lags.value_or(source)), {problem.modulus, true}, [&](const GivenValue& value) {
          const Numbers given =
              lags ? rule_of_lags(value, shortest.size(), context)
                   : parse_numbers(value.source, Domain::rational, {.comma = value.comma});
          return judge_rule(given, shortest, value, problem);
        });
  });
}

}  // namespace fftcore::exercises
