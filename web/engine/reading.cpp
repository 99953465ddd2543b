#include "reading.hpp"

#include <algorithm>
#include <array>

#include "frame/files.hpp"
#include "frame/options.hpp"
#include "methods/steps.hpp"
#include "numbers/digit_string.hpp"
#include "numbers/integers.hpp"
#include "numbers/print.hpp"
#include "numbers/rows.hpp"
#include "topics/polycalc/parts.hpp"

namespace fftcore::web {
namespace {

using namespace formats;
using textbook::joined;
using Formulas = std::vector<std::string>;

/// Of a long number or sum, its two ends.
std::string abridged(const std::string& formula) {
  constexpr std::size_t kept = 60;
  if (formula.size() <= 4 * kept) return formula;
  const std::size_t head = std::max(formula.rfind(" + ", kept) + 1, formula.rfind(" - ", kept) + 1);
  const std::size_t from = formula.size() - kept;
  const std::size_t tail = std::min(formula.find(" + ", from), formula.find(" - ", from));
  if (head == 0 || tail == std::string::npos)
    return formula.substr(0, kept / 3) + "…" + formula.substr(formula.size() - kept / 3);
  return formula.substr(0, head + 2) + "…" + formula.substr(tail);
}

/// member(0), …, member(count − 1), without the middle of more than `most`.
Formulas members(std::size_t count, std::size_t most, const auto& member) {
  Formulas all;
  for (std::size_t k = 0; k < std::min(count, most); ++k) {
    const bool is_gap = count > most && k + 2 == most;
    all.push_back(is_gap ? "…" : member(k + 1 == most ? count - 1 : k));
  }
  return all;
}

std::string number_at(const Numbers& numbers, std::size_t index) {
  StringSink text;
  write_numbers(text, numbers, ' ', {}, index, 1);
  return abridged(text.text());
}

std::string row_at(const Rows& rows, std::size_t row) {
  const auto cell = [&](std::size_t k) { return number_at(rows.cells, row * rows.width + k); };
  return joined(members(rows.width, 8, cell), ", ");
}

std::string series_of(const Operand& operand, const PolynomialOptions& options) {
  exercises::CalcProblem problem{options, exercises::Calculation::pow, 1};
  // Its first power has the terms that it has itself.
  read_series_operands(problem, std::array{operand, app::value_or_file("1")});
  StringSink terms;
  write_expression(terms, problem.a);
  if (!problem.known_terms) return abridged(terms.text());
  return textbook::filled("{} + O({}^{})", abridged(terms.text()), problem.a.variable,
                          *problem.known_terms);
}

}  // namespace

Formulas read_as(std::string_view kind, const std::string& text, const app::Arguments& arguments) {
  const Operand operand = app::value_or_file(text);
  if (kind == "integer") return {abridged(read_integer(operand).get_str())};
  if (kind == "digits") {
    const auto base = static_cast<int>(arguments.unsigned_value("base", 2, 36).value_or(10));
    return {abridged(std::string(read_digits(operand, base).text))};
  }
  const PolynomialOptions options = app::polynomial_options(arguments);
  if (kind == "series") return {series_of(operand, options)};
  if (kind == "polynomial" || kind == "transformed") {
    const Polynomial polynomial = read_polynomial(operand, options);
    StringSink expression;
    write_expression(expression, polynomial);
    if (kind == "polynomial") return {abridged(expression.text())};
    const std::uint64_t length = arguments.unsigned_value("size").value_or(polynomial.length());
    return {abridged(expression.text()), std::to_string(length)};
  }
  if (kind == "matrix" || kind == "points") {
    const Rows rows = read_rows(operand, options.domain, options.list);
    const auto point = [&](std::size_t k) { return '(' + row_at(rows, k) + ')'; };
    if (kind == "points") return members(rows.height(), 16, point);
    const auto row = [&](std::size_t k) { return row_at(rows, k); };
    return {'[' + joined(members(rows.height(), 8, row), "; ") + ']'};
  }
  const auto candidates = [&](const Source& source) {
    return Numbers{.exact = {parse_candidates(source, options.list)}};
  };
  const Numbers numbers = kind == "integers" ? parse_operand(operand, candidates)
                          : kind == "sequence"
                              ? exercises::read_sequence(operand, options)
                              : read_numbers(operand, options.domain, options.list);
  return members(numbers.size(), 32, [&](std::size_t k) { return number_at(numbers, k); });
}

}  // namespace fftcore::web
