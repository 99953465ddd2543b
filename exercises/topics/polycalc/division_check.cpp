// The verdict on a quotient and a remainder.

#include <array>
#include <span>

#include "numbers/tokens.hpp"
#include "text/escape.hpp"
#include "topics/algebra.hpp"
#include "topics/polycalc/parts.hpp"

namespace fftcore::exercises {
namespace {

Domain written_domain(const CalcProblem& problem) {
  return problem.floating ? Domain::exact_or_complex : Domain::rational;
}

// Of `Q; R`, `Q remainder R`, or both by name in either order. Each may end in `(mod n)`.
std::array<Statement, 2> division_parts(const Source& answer) {
  std::vector<Statement> parts = statements_of(answer);
  if (parts.size() == 1) {
    std::vector<std::string_view> texts = split_answer(answer.text, "\n;");
    for (const std::string_view word : {"with remainder", "remainder", " rem ", " R ", " r "}) {
      const std::size_t at = answer.text.find(word);
      if (texts.size() != 1 || at == std::string_view::npos) continue;
      std::string_view rest = answer.text.substr(at + word.size());
      take_while(rest, [](char c) { return is_one_of(c, " =:"); });
      texts = {trim(answer.text.substr(0, at)), rest};
    }
    parts.clear();
    for (const auto text : texts) parts.push_back(statements_of(part_of(answer, text)).front());
  }
  if (parts.size() != 2) throw Error("--check: expected 'QUOTIENT; REMAINDER', or a line for each");
  if (parts[0].name().starts_with('r') || parts[1].name().starts_with('q')) {
    std::swap(parts[0], parts[1]);
  }
  return {parts[0], parts[1]};
}

// Of `A = (B)(Q) + R`, either way round and with its factors in either order. `remainder` holds
// the text of R, with no space after its sign.
std::optional<std::array<Statement, 2>> identity_parts(const CalcProblem& problem,
                                                       const Source& answer, std::string& remainder,
                                                       const Context& context) {
  const std::vector<Statement> statements = statements_of(answer);
  const Statement& whole = statements[0];
  if (statements.size() != 1 || whole.values.size() + (whole.label.empty() ? 0 : 1) != 2 ||
      answer.text.find_first_of(";\n") != std::string_view::npos) {
    return {};
  }
  const auto is_written = [&](const Polynomial& operand, std::string_view text) {
    const auto reduced = [&](const Polynomial& p) {
      return scaled(dense(p, context), 1, problem.modulus);
    };
    const Polynomial given =
        parse_answer_polynomial({part_of(answer, text)}, {written_domain(problem)});
    return ListCheck{.given = reduced(given), .pads = true}.matches(reduced(operand));
  };
  for (std::size_t k = 0; k < whole.values.size(); ++k) {
    Tokenizer tokens(whole.values[k]);
    const auto take_factor = [&] {
      const char* start = tokens.place();
      if (tokens.next().text != "(") return std::string_view();
      tokens.take_group();
      return std::string_view(start, tokens.taken_end());
    };
    std::string_view divisor = take_factor();
    tokens.accept(TokenKind::times);
    std::string_view quotient = take_factor();
    const bool is_exact = tokens.at(TokenKind::end);
    if (divisor.empty() || quotient.empty() || (!is_exact && !tokens.next().is_sign())) continue;
    if (!is_written(problem.b, divisor)) std::swap(divisor, quotient);
    if (!is_written(problem.b, divisor)) continue;
    if (whole.label.empty() && !is_written(problem.a, whole.values[1 - k])) continue;
    remainder = is_exact ? "0" : tokens.take().text;
    remainder.append(tokens.place(), whole.values[k].end());
    return std::array{Statement{{}, {quotient}, whole.modulus}, Statement{{}, {remainder}}};
  }
  return {};
}

// The sides before the last, which is `value`, must say the same.
Verdict check_working(const CalcProblem& problem, const Source& text, const Statement& part,
                      const Polynomial& value, const Context& context) {
  const auto reduced = [&](const Polynomial& polynomial) {
    return scaled(dense(polynomial, context), 1, problem.modulus);
  };
  const GivenValue last{part_of(text, part.values.back())};
  for (const std::string_view side : std::span(part.values).first(part.values.size() - 1)) {
    std::optional<Polynomial> other;
    try {
      other = parse_answer_polynomial({part_of(text, side)},
                                      {written_domain(problem), problem.descending});
    } catch (const Error&) {
      other.reset();  // it may repeat the question
    }
    if (!other || (other->is_expression() &&
                   other->variable != (problem.variable.empty() ? "x" : problem.variable))) {
      if (part.label.empty() && (other || side.find('/') == std::string_view::npos))
        refuse_altered_name(side);
      continue;
    }
    const ListCheck list{.given = reduced(value), .pads = true, .written = WrittenDecimals(last)};
    if (!list.matches(reduced(*other)))
      return wrong(quote(side) + " is not " + quote(last.source.text));
  }
  return {};
}

}  // namespace

Verdict check_division(const CalcProblem& problem, const Source& text, const Context& context) {
  std::vector<Polynomial> given;
  std::vector<WrittenDecimals> decimals;
  std::string remainder;
  const auto identity = identity_parts(problem, text, remainder, context);
  for (const Statement& part : identity ? *identity : division_parts(text)) {
    if (Verdict other = check_modulus(part, problem.modulus); !other.is_correct()) return other;
    const GivenValue value{part_of(text, part.values.back())};
    given.push_back(parse_answer_polynomial(value, {written_domain(problem), problem.descending}));
    decimals.emplace_back(value);
    if (Verdict other = check_working(problem, text, part, given.back(), context);
        !other.is_correct())
      return other;
  }
  const auto verdict = [&](const CalcAnswer& answer) {
    Verdict first = check_polynomial(
        given[0], {answer.result, {}, " in the quotient", {}, decimals[0]}, problem, context);
    if (!first.difference.empty()) return first;
    return check_polynomial(given[1], {*answer.remainder, {}, " in the remainder", {}, decimals[1]},
                            problem, context);
  };
  const CalcAnswer answer = solve(problem, context);
  Verdict result = verdict(answer);
  if (result.difference.empty()) return result;
  // A slip must account for both parts.
  const auto gives = [&](const CalcAnswer& other) { return verdict(other).difference.empty(); };
  const auto is_reversed = [&] {
    CalcAnswer reversed = answer;
    reverse_dense(reversed.result, context);
    reverse_dense(*reversed.remainder, context);
    return gives(reversed);
  };
  const auto is_congruent = [&] {
    const auto congruent = [&](const Polynomial& written, const Polynomial& right) {
      const Numbers reduced = scaled(dense(written, context), 1, problem.modulus);
      return ListCheck{.given = reduced, .pads = true}.matches(dense(right, context));
    };
    return congruent(given[0], answer.result) && congruent(given[1], *answer.remainder);
  };
  return wrong(result.difference, {{"a value is not reduced", is_congruent},
                                   {"the coefficients are in reversed order", is_reversed},
                                   {"the quotient and the remainder are swapped", [&] {
                                      return gives({*answer.remainder, answer.result});
                                    }}});
}

}  // namespace fftcore::exercises
