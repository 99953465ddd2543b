// Operands that go on past their last term: series with an O(x^n), and sequences with dots.

#include <algorithm>

#include "numbers/containers.hpp"
#include "numbers/displays.hpp"
#include "topics/polycalc/parts.hpp"

namespace fftcore::exercises {
namespace {

constexpr std::size_t absent = std::string_view::npos;

/// Past any exponent, and far past any --terms.
constexpr std::uint64_t endless = std::uint64_t{1} << 62;

struct Series {
  Polynomial terms;
  /// The n of its O(x^n).
  mpz_class known = endless;

  /// The lowest exponent from `from` on whose term may be other than 0.
  mpz_class lowest(const CalcProblem& problem, std::uint64_t from = 0) const {
    return std::min<mpz_class>(lowest_term(terms, from, problem.modulus).value_or(endless), known);
  }
};

Series parse_series(const Source& packed, const PolynomialOptions& options) {
  const Source source = unpacked(packed, options.list.sheet);
  const std::string_view text = source.text;
  const std::size_t at = text.find('O');
  Source head = source, tail = source;
  head.text = trim(text.substr(0, at));
  if (at == absent || !head.text.ends_with('+')) return {parse_polynomial(source, options)};
  head.text.remove_suffix(1);
  // Both `(x^5)` and Mathematica's `[x]^5` are a power of the letter.
  tail.text = text.substr(at + 1);
  const Polynomial rest = parse_polynomial(tail, {Domain::rational});
  if (!rest.is_expression() || rest.exponents.size() != 1)
    source.fail(&text[at], "a series ends in one power of its letter, like O(x^5)");
  Series series{parse_polynomial(head, options), rest.exponents[0]};
  if (!series.terms.is_expression() && series.terms.length() > 1)
    source.fail(&text[at], "O(…) ends an expression, not a list");
  series.terms.variable =
      common_variable({{.variable = series.terms.variable}, {.variable = rest.variable}});
  return series;
}

Series read_series(const Operand& operand, const CalcProblem& problem) {
  return parse_operand(operand,
                       [&](const Source& source) { return parse_series(source, problem); });
}

/// Divides by x^power.
void cancel(Series& series, std::uint64_t power) {
  Polynomial& terms = series.terms;
  series.known -= power;
  const std::size_t gone =
      terms.sparse ? std::ranges::lower_bound(terms.exponents, power) - terms.exponents.begin()
                   : std::min(power, terms.length());
  RationalList& exact = terms.coefficients.exact;
  if (gone == exact.size()) {
    terms = {.coefficients = {.exact = {{0}}}, .variable = terms.variable};
    return;
  }
  exact = slice(exact, gone, exact.size() - gone);
  if (!terms.sparse) return;
  terms.exponents.erase(terms.exponents.begin(),
                        terms.exponents.begin() + static_cast<std::ptrdiff_t>(gone));
  for (std::uint64_t& exponent : terms.exponents) exponent -= power;
  terms.sparse_length -= power;
}

/// How many terms of the result stay the same whatever the operands' rests are.
mpz_class fixed_terms(const CalcProblem& problem, const Series& a, const std::optional<Series>& b) {
  if (problem.calculation == Calculation::compose) {
    const mpz_class step = b->lowest(problem);
    const mpz_class by_b = b->known + (a.lowest(problem, 1) - 1) * step;
    return a.known == endless ? by_b : std::min<mpz_class>(by_b, a.known * step);
  }
  if (b) return std::min<mpz_class>(b->known, a.known + b->lowest(problem));
  const mpq_class exponent =
      problem.calculation == Calculation::sqrt ? mpq_class(1, 2) : problem.exponent;
  if (exponent == 0) return endless;
  if (exponent < 0) return a.known;
  const mpz_class lowest = a.lowest(problem);
  return a.known - lowest + mpz_class(exponent * lowest);
}

/// Without the dots that end it, also before a closing bracket.
Source without_dots(const Source& source) {
  std::string_view text = trim(source.text);
  const std::string_view close =
      !text.empty() && is_one_of(text.back(), ")]}") ? text.substr(text.size() - 1) : "";
  text = trim(text.substr(0, text.size() - close.size()));
  for (const std::string_view dots : {"...", "…", "\\dots", "\\ldots", "\\cdots"}) {
    if (!text.ends_with(dots)) continue;
    text = trim(text.substr(0, text.size() - dots.size()));
    if (text.ends_with(',')) text.remove_suffix(1);
    return source.with_text(std::string(text).append(close));
  }
  return source;
}

}  // namespace

void read_series_operands(CalcProblem& problem, std::span<const Operand> operands) {
  Series a = read_series(operands[0], problem);
  std::optional<Series> b;
  if (problem.calculation == Calculation::pow) {
    problem.exponent =
        parse_operand(operands[1], [](const Source& source) { return parse_rational(source); });
    if (problem.terms == 0 && (problem.exponent < 0 || problem.exponent.get_den() != 1))
      throw Error("a negative or fractional power is a series: add --terms N");
  } else if (operands.size() > 1) {
    b = read_series(operands[1], problem);
  }
  const bool has_rest = a.known < endless || (b && b->known < endless);
  if (has_rest && problem.terms == 0)
    throw Error("an operand with O(…) is a series: add --terms N");
  if (b && problem.calculation == Calculation::inverse) {
    std::swap(a, *b);
    const mpz_class common = std::min(a.lowest(problem), b->lowest(problem));
    for (Series* series : {&a, &*b}) {
      if (common > 0 && a.lowest(problem) < endless) cancel(*series, common.get_ui());
    }
  }
  if (has_rest)
    problem.known_terms = std::clamp<mpz_class>(fixed_terms(problem, a, b), 0, endless).get_ui();
  problem.a = std::move(a.terms);
  if (b) problem.b = std::move(b->terms);
}

Numbers read_sequence(const Operand& operand, const PolynomialOptions& options) {
  return parse_operand(operand, [&](const Source& packed) {
    Source source = without_dots(unpacked(packed, options.list.sheet));
    ListOptions list = options.list;
    if (list.column.empty() && !list.counted && may_hold_index(source.text)) {
      source.context->warn({source.name},
                           "the first column is taken for an index, and the second for the terms");
      source.is_file = true;
      list.column = "2";
    }
    Numbers terms = parse_numbers(source, options.domain, list);
    if (terms.size() == 0) throw Error({source.name}, "there are no numbers");
    return terms;
  });
}

}  // namespace fftcore::exercises
