#include "topics/polycalc/problem.hpp"

#include <bit>

#include "text/escape.hpp"
#include "topics/algebra.hpp"
#include "topics/polycalc/parts.hpp"

namespace fftcore::exercises {
namespace {

using Change = std::function<void(CalcProblem&)>;

CalcAnswer answer_after(CalcProblem problem, const Change& change, Context context) {
  context.on_warning = {};
  problem.method = AlgebraMethod::automatic;
  problem.threads = 1;
  change(problem);
  try {
    return solve(std::move(problem), context);
  } catch (const Stopped&) {
    throw;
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

void add_series_slips(const CalcProblem& problem, const Numbers& expected,
                      const std::function<void(const char*, const Change&)>& slip,
                      std::vector<ListSlip>& slips) {
  switch (problem.calculation) {
    case Calculation::exp:
      return slip("the factorials are left out", [](CalcProblem& p) {
        p.calculation = Calculation::compose;
        p.b = std::exchange(p.a, {{{IntegerList(std::vector<std::int64_t>(p.terms, 1))}}});
      });
    case Calculation::log:
      return slips.push_back({"every sign is the wrong way round",
                              [&] { return scaled(expected, -1, problem.modulus); }});
    case Calculation::compose:
      return slip("this is B(A(x))", [](CalcProblem& p) { std::swap(p.a, p.b); });
    case Calculation::shift:
      return slip("this is A(x - C)", [](CalcProblem& p) { p.xs = scaled(p.xs, -1, {}); });
    case Calculation::derivative:
      return slip("this is the integral",
                  [](CalcProblem& p) { p.calculation = Calculation::integral; });
    case Calculation::integral:
      return slip("this is the derivative",
                  [](CalcProblem& p) { p.calculation = Calculation::derivative; });
    case Calculation::recurrence:
      if (problem.index > 0)
        slip("the terms are counted from 1, not from 0", [](CalcProblem& p) { --p.index; });
      slip("this is the next term", [](CalcProblem& p) { ++p.index; });
      return slip("the rule is read in reversed order; it starts with the weight of a_(n-1)",
                  [](CalcProblem& p) { p.ys.reverse(); });
    case Calculation::subset_sums:
      return slip(problem.repeats ? "each item is taken at most once"
                                  : "an item is taken more than once, which is --repeat",
                  [](CalcProblem& p) { p.repeats = !p.repeats; });
    default:
      return;
  }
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
  if (calculation >= log) add_series_slips(problem, expected, slip, slips);
  if (problem.a.length() > 0 && calculation != ifft) {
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

// An integral may end in `+ C`.
Operand without_constant(const Operand& answer, const std::string& variable) {
  return [&answer, &variable](const std::function<void(const Source&)>& parse) {
    answer([&](const Source& source) {
      Source sum = answer_text(source);
      const std::size_t plus = sum.text.rfind('+');
      const std::string_view last =
          plus == std::string_view::npos ? "" : trim(sum.text.substr(plus + 1));
      if ((last == "C" || last == "c") && last != variable)
        sum.text = trim(sum.text.substr(0, plus));
      parse(sum);
    });
  };
}

/// The multiple of `expected` that agrees with `given` in its lowest term, and the factor.
std::pair<Numbers, mpq_class> multiple_like(const Polynomial& given, const Numbers& expected,
                                            const CalcProblem& problem, const Context& context) {
  const Numbers written = dense(given, context);
  std::size_t k = 0;
  while (k < expected.size() && expected.exact[k] == 0) ++k;
  if (written.floating || k >= std::min(written.size(), expected.size())) return {expected, 1};
  const mpq_class factor = written.exact[k] / expected.exact[k];
  if (problem.modulus && gcd(factor.get_den(), *problem.modulus) != 1) return {expected, 1};
  return {scaled(expected, factor, problem.modulus), factor};
}

Verdict check_terms(const CalcProblem& problem, const GivenValue& value, bool has_tail,
                    PolynomialCheck key, const Context& context) {
  const Polynomial given = parse_answer_polynomial(
      value, {problem.modulus ? Domain::rational : Domain::exact_or_complex, problem.descending});
  // A series that goes on may show more terms than were asked for.
  constexpr std::uint64_t most_extra_terms = 1000;
  if (has_tail && given.length() > problem.terms &&
      given.length() - problem.terms <= most_extra_terms) {
    CalcProblem longer = problem;
    longer.terms = given.length();
    key.expected = solve(std::move(longer), context).result;
    key.slips.clear();
  }
  if (problem.calculation == Calculation::gcd || problem.calculation == Calculation::sqrt) {
    const auto [multiple, factor] =
        multiple_like(given, key.expected.coefficients, problem, context);
    const mpq_class excess = factor * factor - 1;
    if (problem.calculation == Calculation::gcd) {
      if (factor != 0)
        key.slips.push_back(
            {"this is a multiple of the gcd, which is monic: its leading coefficient is 1",
             [same = multiple] { return same; }});
    } else if (problem.modulus ? excess.get_num() % *problem.modulus == 0 : excess == 0) {
      key.expected.coefficients.exact = multiple.exact;  // another root of the same series
    }
  }
  return check_polynomial(given, std::move(key), problem, context);
}

std::string place_of_value(const CalcProblem& problem, const Numbers& points, std::size_t k) {
  if (problem.is_transform()) return filled("the value at ω^{}", k);
  if (problem.calculation == Calculation::recurrence) return filled("a_{}", problem.index);
  if (problem.calculation == Calculation::subset_sums) return filled("the count for the sum {}", k);
  return "the value at " + number_at(points, k);
}

Verdict check_values(const CalcProblem& problem, const Operand& answer, const PolynomialCheck& key,
                     const Context& context) {
  const Numbers& expected = key.expected.coefficients;
  const Numbers& points = problem.at ? *problem.at : problem.xs;
  const Domain domain = problem.modulus ? Domain::rational : Domain::exact_or_complex;
  const auto place = [&](std::size_t k) { return place_of_value(problem, points, k); };
  const auto index_of = [&](std::string_view label) -> std::optional<std::size_t> {
    if (problem.calculation == Calculation::subset_sums) return {};
    if (problem.calculation != Calculation::recurrence) return point_in(label, points, context);
    const std::vector<std::string> numbers = numbers_in(label);
    if (numbers.size() != 1 || mpz_class(numbers[0], 10) == problem.index) return {};
    throw Error("--check: " + quote(label) + " is not the term that --at asks for");
  };
  const bool is_one_number = problem.calculation == Calculation::recurrence;
  return judge_answer(
      answer, {problem.modulus, !is_one_number, false, index_of}, [&](const GivenValue& value) {
        Numbers given = parse_numbers(value.source, domain, {.comma = value.comma});
        if (given.size() > expected.size()) {
          const std::string_view text = value.source.text;
          const std::optional<std::string> ungrouped =
              is_one_number ? without_group_marks(text, ' ', '.') : std::nullopt;
          Numbers joined =
              parse_numbers(value.source.with_text(ungrouped.value_or(without_mixed_numbers(text))),
                            domain, {.comma = value.comma});
          if (joined.size() == expected.size()) given = std::move(joined);
        }
        const ListCheck list{std::move(given),      place, problem.modulus, false, key.style,
                             WrittenDecimals(value)};
        return list.verdict(expected, key.slips);
      });
}

Verdict check_result(const CalcProblem& problem, const Operand& answer, const Polynomial& result,
                     const Context& context) {
  PolynomialCheck key{
      result, {problem.digits}, {}, calculation_slips(problem, result.coefficients, context)};
  if (problem.is_transform())
    key.style.resolution = resolution_of_largest(result.coefficients, problem.digits);
  if (problem.gives_values()) return check_values(problem, answer, key, context);
  bool has_tail = false;
  const Operand bare = problem.gives_series() ? without_series_tail(answer, has_tail)
                       : problem.calculation == Calculation::integral
                           ? without_constant(answer, problem.variable)
                           : answer;
  return judge_answer(bare, {problem.modulus, true, problem.descending},
                      [&](const GivenValue& value) {
                        key.written = WrittenDecimals(value);
                        return check_terms(problem, value, has_tail, key, context);
                      });
}

/// Modulo 2 or a composite, a series may have many roots, and some that the library does not reach.
bool is_another_root(const CalcProblem& problem, const Source& text, const Context& context) {
  if (problem.calculation != Calculation::sqrt || !problem.modulus ||
      (*problem.modulus > 2 && mpz_probab_prime_p(problem.modulus->get_mpz_t(), 25) != 0)) {
    return false;
  }
  bool has_tail = false;
  const auto judge = [&](const GivenValue& value) {
    Polynomial given = parse_answer_polynomial(value, {Domain::rational, problem.descending});
    common_variable({{.variable = given.variable}, {.variable = problem.variable}});
    const std::size_t terms = std::max<std::size_t>(problem.terms, has_tail ? given.length() : 0);
    const bool is_root = gcd(given.coefficients.exact.denominator, *problem.modulus) == 1 &&
                         squares_to_operand(problem, std::move(given), terms, context);
    return is_root ? Verdict() : wrong("its square is another series");
  };
  const Operand answer = as_operand(text);
  return judge_answer(without_series_tail(answer, has_tail),
                      {problem.modulus, true, problem.descending}, judge)
      .is_correct();
}

/// Without a left side like `x/(1-x)`, which repeats the question and so must be this quotient.
Source without_quotient(const CalcProblem& problem, const Source& answer, const Context& context) {
  const std::size_t sign = answer.text.find('='), bar = answer.text.find("/(");
  if (problem.calculation != Calculation::inverse || bar >= sign || sign == std::string_view::npos)
    return answer;
  RationalList top, bottom;
  try {
    const auto read = [&](std::size_t from, std::size_t to) {
      const Source part = part_of(answer, answer.text.substr(from, to - from));
      return dense(parse_polynomial(part, {Domain::rational}), context).exact;
    };
    top = read(0, bar);
    bottom = read(bar + 1, sign);
  } catch (const Error&) {
    return answer;  // names, as in 1/(A(x))
  }
  const RationalList numerator =
      problem.b.length() > 0 ? dense(problem.b, context).exact : RationalList{{1}};
  const RationalList a = dense(problem.a, context).exact;
  const std::size_t terms = problem.terms + lowest_term({{bottom}}).value_or(0);
  const ListCheck product{{series_product(top, a, terms, problem, context)}};
  if (!product.matches({series_product(bottom, numerator, terms, problem, context)}))
    throw Error("--check: " + quote(trim(answer.text.substr(0, sign))) + " is another series");
  return part_of(answer, trim(answer.text.substr(sign + 1)));
}

Verdict check_absent(const CalcProblem& problem, const Operand& answer, const std::string& cause) {
  using enum Calculation;
  const Calculation calculation = problem.calculation;
  const bool may_be_irrational = !problem.modulus && (calculation == sqrt || calculation == pow ||
                                                      calculation == exp || calculation == log);
  // What cannot be read is refused all the same: it may be the name of a file.
  bool has_tail = false;
  return judge_answer(
      without_series_tail(answer, has_tail), {problem.modulus, true}, [&](const GivenValue& value) {
        if (parse_answer_polynomial(value, {}).coefficients.floating && may_be_irrational) {
          throw Error(
              "--check: only a rational series can be judged, and this result is not one: " +
              cause);
        }
        return wrong("there is no answer: " + cause);
      });
}

}  // namespace

Verdict check(const CalcProblem& problem, const Operand& answer, const Context& context) {
  if (problem.calculation == Calculation::divide) {
    return parse_answer(answer,
                        [&](const Source& text) { return check_division(problem, text, context); });
  }
  if (problem.calculation == Calculation::guess) return check_rule(problem, answer, context);
  std::optional<Polynomial> result;
  std::string no_answer;
  std::exception_ptr unreached;
  try {
    result = solve(problem, context).result;
  } catch (const NoAnswer& cause) {
    no_answer = cause.what();
  } catch (const std::domain_error&) {
    if (problem.calculation != Calculation::sqrt) throw;
    unreached = std::current_exception();
  }
  return parse_operand(as_answer(answer), [&](const Source& source) {
    const Source plain = answer_text(source);
    if (!says_none(plain.text) && is_another_root(problem, source, context)) return Verdict();
    if (unreached) std::rethrow_exception(unreached);
    if (says_none(plain.text)) return result ? wrong("there is an answer") : Verdict();
    if (!result) return check_absent(problem, as_operand(source), no_answer);
    return check_result(problem, as_operand(without_quotient(problem, plain, context)), *result,
                        context);
  });
}

}  // namespace fftcore::exercises
