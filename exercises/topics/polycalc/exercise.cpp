#include "topics/polycalc/problem.hpp"

#include <array>
#include <bit>
#include <span>

#include "methods/limits.hpp"
#include "numbers/tokens.hpp"
#include "text/escape.hpp"
#include "topics/algebra.hpp"

namespace fftcore::exercises {
namespace {

using textbook::Value;
using textbook::Values;

void explain_transform(const CalcProblem& problem, Values a, Steps& steps) {
  const std::size_t n = problem.terms;
  Value omega = Value::root_of_unity(n, problem.sign);
  if (problem.root) {
    omega = Value::residue(*problem.root, *problem.modulus);
    if (problem.sign < 0) omega = 1 / omega;
  }
  if (a.size() < n) steps.say("Pad with zeros to {} terms.", n);
  a.resize(n, a.front() * 0);
  (problem.calculation == Calculation::fft ? textbook::fft : textbook::inverse_fft)(a, omega,
                                                                                    steps);
}

void explain_interpolation(const Values& xs, const Values& ys, const std::optional<Values>& at,
                           AlgebraMethod method, Steps& steps) {
  if (method == AlgebraMethod::tree || method == AlgebraMethod::vandermonde) {
    const Values a = method == AlgebraMethod::tree ? tree_interpolate(xs, ys, steps)
                                                   : vandermonde(xs, ys, steps);
    if (at) horner(a, *at, steps);
  } else if (at) {
    barycentric(xs, ys, *at, steps);
  } else {
    lagrange(xs, ys, steps);
  }
}

using Change = std::function<void(CalcProblem&)>;

CalcAnswer answer_after(CalcProblem problem, const Change& change, const Context& context) {
  problem.method = AlgebraMethod::automatic;
  problem.threads = 1;
  change(problem);
  try {
    return solve(std::move(problem), context);
  } catch (const std::exception& error) {
    // A slip that gives no answer has not given the user's.
    throw std::domain_error(error.what());
  }
}

std::size_t reversed_bits(std::size_t index, std::size_t n) {
  std::size_t reversed = 0;
  for (; n > 1; n /= 2, index /= 2) reversed = 2 * reversed + index % 2;
  return reversed;
}

void add_transform_slips(const CalcProblem& problem, const Numbers& expected,
                         std::vector<ListSlip>& slips) {
  const std::size_t n = problem.terms;
  const bool forward = problem.calculation == Calculation::fft;
  const auto times = [&](const Numbers& values, const mpq_class& factor) {
    return scaled(values, factor, problem.modulus);
  };
  slips.push_back({filled("the other sign convention; this answer belongs to --sign {}",
                          problem.sign < 0 ? "+1" : "-1"),
                   [&, n] { return negated_indices(expected, n); }});
  if (forward) {
    slips.push_back({"the values are divided by n, which belongs to the inverse transform",
                     [=, &expected] { return times(expected, mpq_class(1, n)); }});
  } else {
    slips.push_back({filled("a missing 1/n: every value is {} times too large", n),
                     [=, &expected] { return times(expected, n); }});
    slips.push_back({"a missing 1/n and the other sign convention: this is the forward transform",
                     [=, &expected] { return times(negated_indices(expected, n), n); }});
  }
  if (!std::has_single_bit(n)) return;
  slips.push_back({"the values are left in bit-reversed order", [&, n] {
                     return picked(expected, n, [n](std::size_t k) { return reversed_bits(k, n); });
                   }});
}

std::vector<ListSlip> calculation_slips(const CalcProblem& problem, const Numbers& expected,
                                        const Context& context) {
  using enum Calculation;
  std::vector<ListSlip> slips;
  const auto slip = [&](const char* what, const Change& change) {
    slips.push_back({what, [&problem, &context, change] {
                       return dense(answer_after(problem, change, context).result, context);
                     }});
  };
  const Calculation calculation = problem.calculation;
  if (calculation == fft || calculation == ifft) add_transform_slips(problem, expected, slips);
  if (calculation == add) slip("this is A - B", [](CalcProblem& p) { p.calculation = sub; });
  if (calculation == sub) {
    slip("this is B - A", [](CalcProblem& p) { std::swap(p.a, p.b); });
    slip("this is A + B", [](CalcProblem& p) { p.calculation = add; });
  }
  if (calculation == interpolate) {
    slip("x and y are swapped", [](CalcProblem& p) { std::swap(p.xs, p.ys); });
  }
  if (calculation == from_roots) {
    slip("the factors are x + r, not x - r", [](CalcProblem& p) { p.xs = scaled(p.xs, -1, {}); });
    slip("the leading coefficient is left out", [](CalcProblem& p) { p.leading = {{{1}}}; });
  }
  if (calculation != interpolate && calculation != from_roots && calculation != ifft) {
    slip("the operands' coefficients are read in reversed order", [&context](CalcProblem& p) {
      reverse_dense(p.a, context);
      reverse_dense(p.b, context);
    });
  }
  return slips;
}

// Which of the points a label like `A(-1)` is about. Nothing if it has no argument.
std::optional<std::size_t> point_in(std::string_view label, const Numbers& points,
                                    const Context& context) {
  const std::size_t open = label.find('(');
  if (points.size() == 0 || open == std::string_view::npos || label.find('_') < label.size())
    return {};
  const Source argument = value_source(std::string(label.substr(open)), context, "--check");
  const ListCheck point{parse_numbers(argument, Domain::exact_or_complex)};
  for (std::size_t k = 0; k < points.size(); ++k) {
    if (point.matches(picked(points, 1, [k](std::size_t) { return k; }))) return k;
  }
  throw Error("--check: " + quote(label) + " is not at one of the points");
}

// A series may end in `+ O(x^8)`, `+ …` or `(mod x^8)`.
Operand without_series_tail(const Operand& answer, bool& has_tail) {
  return [&answer, &has_tail](const std::function<void(const Source&)>& parse) {
    answer([&](const Source& source) {
      Source series = answer_text(source);
      const std::size_t size = series.text.size();
      for (const char* tail : {"O(", "O\\left(", "..", "…", "\\dots", "\\cdots", "\\ldots",
                               "(mod x", "mod x", "\\pmod{x"}) {
        const std::size_t at = series.text.find(tail);
        if (at != std::string_view::npos) series.text = trim(series.text.substr(0, at));
      }
      has_tail = series.text.size() < size;
      if (has_tail && series.text.ends_with('+')) series.text.remove_suffix(1);
      parse(series);
    });
  };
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
    const Polynomial given = parse_answer_polynomial({part_of(answer, text)}, {Domain::rational});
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
      other =
          parse_answer_polynomial({part_of(text, side)}, {Domain::rational, problem.descending});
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

Verdict check_division(const CalcProblem& problem, const Source& text, const Context& context) {
  std::vector<Polynomial> given;
  std::vector<WrittenDecimals> decimals;
  std::string remainder;
  const auto identity = identity_parts(problem, text, remainder, context);
  for (const Statement& part : identity ? *identity : division_parts(text)) {
    if (Verdict other = check_modulus(part, problem.modulus); !other.is_correct()) return other;
    const GivenValue value{part_of(text, part.values.back())};
    given.push_back(parse_answer_polynomial(value, {Domain::rational, problem.descending}));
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

}  // namespace

Steps explain(const CalcProblem& problem, const Context& context) {
  const auto values = [&](const auto& numbers) { return to_values(numbers, problem.modulus); };
  Steps steps = opening_steps(problem.modulus, problem.variable);
  const Values a = values(problem.a), b = values(problem.b), xs = values(problem.xs);
  const std::optional<Values> at = problem.at ? std::optional(values(*problem.at)) : std::nullopt;
  textbook::limits::transform.require(problem.terms);
  // A problem with no answer is refused in the same words as without steps.
  solve(problem, context);
  const AlgebraMethod method = problem.method;

  switch (problem.calculation) {
    case Calculation::add:
      add(a, b, steps);
      break;
    case Calculation::sub:
      subtract(a, b, steps);
      break;
    case Calculation::eval:
      if (method == AlgebraMethod::estrin) estrin(a, xs, steps);
      if (method == AlgebraMethod::tree) tree_evaluate(a, xs, steps);
      if (method == AlgebraMethod::automatic || method == AlgebraMethod::horner)
        horner(a, xs, steps);
      break;
    case Calculation::interpolate:
      explain_interpolation(xs, values(problem.ys), at, method, steps);
      break;
    case Calculation::from_roots:
      (method == AlgebraMethod::tree ? textbook::tree_from_roots : textbook::from_roots)(
          xs, values(problem.leading).front(), steps);
      break;
    case Calculation::divide:
      (method == AlgebraMethod::newton ? textbook::newton_division : textbook::long_division)(
          a, b, steps);
      break;
    case Calculation::inverse:
      (method == AlgebraMethod::schoolbook ? textbook::inverse_by_terms : textbook::newton_inverse)(
          a, problem.terms, steps);
      break;
    default:
      explain_transform(problem, a, steps);
  }
  return steps;
}

Verdict check(const CalcProblem& problem, const Operand& answer, const Context& context) {
  if (problem.calculation == Calculation::divide) {
    return parse_answer(answer,
                        [&](const Source& text) { return check_division(problem, text, context); });
  }
  const Polynomial result = solve(problem, context).result;
  const Numbers& expected = result.coefficients;
  NumberStyle style{problem.digits};
  if (problem.is_transform()) style.resolution = resolution_of_largest(expected, style.digits);
  const std::vector<ListSlip> slips = calculation_slips(problem, expected, context);
  const PolynomialOptions written{problem.modulus ? Domain::rational : Domain::exact_or_complex,
                                  problem.descending};
  if (!problem.gives_values()) {
    const bool is_series = problem.calculation == Calculation::inverse;
    bool has_tail = false;
    const auto judge = [&](const GivenValue& value) {
      const Polynomial given = parse_answer_polynomial(value, written);
      PolynomialCheck key{result, style, {}, slips, WrittenDecimals(value)};
      // A series that goes on may show more terms than were asked for.
      constexpr std::uint64_t most_extra_terms = 1000;
      if (has_tail && given.length() > problem.terms &&
          given.length() - problem.terms <= most_extra_terms) {
        CalcProblem longer = problem;
        longer.terms = given.length();
        key.expected = solve(std::move(longer), context).result;
        key.slips.clear();
      }
      return check_polynomial(given, std::move(key), problem, context);
    };
    return judge_answer(is_series ? without_series_tail(answer, has_tail) : answer,
                        {problem.modulus, true, problem.descending}, judge);
  }
  const Numbers& points = problem.at ? *problem.at : problem.xs;
  const auto place = [&](std::size_t k) {
    return problem.is_transform() ? filled("the value at ω^{}", k)
                                  : "the value at " + number_at(points, k);
  };
  const auto index_of = [&](std::string_view label) { return point_in(label, points, context); };
  return judge_answer(
      answer, {problem.modulus, true, false, index_of}, [&](const GivenValue& value) {
        Numbers given = parse_numbers(value.source, written.domain, {.comma = value.comma});
        if (given.size() > expected.size()) {
          Numbers joined =
              parse_numbers(value.source.with_text(without_mixed_numbers(value.source.text)),
                            written.domain, {.comma = value.comma});
          if (joined.size() == expected.size()) given = std::move(joined);
        }
        const ListCheck list{std::move(given),      place, problem.modulus, false, style,
                             WrittenDecimals(value)};
        return list.verdict(expected, slips);
      });
}

}  // namespace fftcore::exercises
