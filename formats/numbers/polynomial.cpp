#include "numbers/polynomial.hpp"

#include <algorithm>
#include <utility>

#include "numbers/containers.hpp"
#include "numbers/displays.hpp"
#include "numbers/limits.hpp"
#include "numbers/numeral.hpp"
#include "numbers/titles.hpp"
#include "text/ascii.hpp"
#include "text/context.hpp"

namespace fftcore::formats {
namespace {

using Term = SparsePolynomial::Term;

Polynomial from_list(const Source& source, Numbers numbers, const PolynomialOptions& options) {
  if (numbers.size() == 0) throw Error({source.name}, "there are no numbers");
  if (options.descending) numbers.reverse();
  return {std::move(numbers)};
}

Polynomial from_expression(const Source& source, const Expression& expression, Domain domain) {
  const bool is_complex = !expression.value.imaginary.terms().empty();
  if (is_complex && domain != Domain::complex && domain != Domain::exact_or_complex) {
    throw Error(source.locate(expression.imaginary_unit), "the coefficients must be real");
  }
  const bool is_irrational = expression.irrational != nullptr;
  if (is_irrational && domain != Domain::exact_or_complex && domain != Domain::real &&
      domain != Domain::complex) {
    throw Error(source.locate(expression.irrational), "the coefficients must be rational");
  }
  const bool floating =
      is_complex || is_irrational || domain == Domain::real || domain == Domain::complex;
  Polynomial polynomial = to_polynomial(expression.value, floating, *source.context);
  const bool whole = domain == Domain::integer || domain == Domain::int64;
  if (whole && polynomial.coefficients.exact.denominator != 1) {
    throw Error({source.name}, "the coefficients must be integers");
  }
  if (!is_finite(polynomial.coefficients)) {
    throw Error({source.name}, "a coefficient is too large for floating point");
  }
  polynomial.coefficients.decimal = expression.decimal;
  polynomial.variable = expression.variable;
  if (const std::string& letter = expression.variable;
      letter == "E" || letter == "e" || letter == "π") {
    source.context->warn({source.name}, letter +
                                            " is read as the variable; for the number, write " +
                                            (letter == "π" ? "pi" : "exp(1)"));
  }
  return polynomial;
}

// A comma between two digits may be a decimal's, and one in a call its arguments'.
bool has_separator_before_digit(std::string_view line) {
  const std::size_t at = line.find_first_of(",;");
  if (at == std::string_view::npos || line.find_first_of("0123456789", at) == line.npos)
    return false;
  if (at == 0) return true;
  const bool may_be_decimal = line[at] == ',' && is_digit(line[at - 1]) && is_digit(line[at + 1]);
  return line[at - 1] != '\\' && !may_be_decimal && line.find("Poly(") == line.npos;
}

// `2*3` and `1 + 2i` are one number. `1 - 2`, `2024-01-05` and `4 -3 - 1/2` are lists with a slip.
bool is_one_number(std::string_view text) {
  text = trim(without_label(text));
  for (std::size_t at = 1; at + 1 < text.size(); ++at) {
    if (is_space(text[at - 1]) && is_sign(text[at]) && !is_space(text[at + 1])) return false;
  }
  return text.find_first_of(",\n") == std::string_view::npos &&
         (has_power(text) || text.find_first_of("*/(ij\\") != std::string_view::npos);
}

// Whose complaint to show when neither reading works: `2x + + ` is no list, `1 2 3O` no expression.
bool is_meant_as_expression(std::string_view text) {
  LineReader lines(text);
  const std::string_view first = trim(without_label(lines.next().value_or("")));
  if (has_power(first) || first.find_first_of("*\\") != std::string_view::npos) return true;
  if (lines.next() && first.find_first_of("+-", 1) == std::string_view::npos) return false;
  for (std::string_view rest = first; !rest.empty();) {
    take_while(rest, [](char c) { return !is_letter(c); });
    const std::string_view word = take_while(rest, is_letter);
    if (word.size() == 1 && !is_one_of(word[0], "eEij")) return true;
  }
  return first.find(")(") != std::string_view::npos;
}

// Text that parses as an expression may still be a column: `x` above `-1` and `-2`, or a list
// with the slip `-3O` in it.
bool may_be_expression(std::string_view text) {
  LineReader lines(text);
  const std::string_view first = trim(lines.next().value_or(""));
  if (has_separator_before_digit(first)) return false;
  const std::optional<std::string_view> second = lines.next();
  const bool several_lines = second.has_value();
  // A column of NumPy's `(1+2j)` would be multiplied out before it proved to have no letter.
  if (second && first.starts_with('(') && scan_number(first) && scan_number(trim(*second))) {
    return false;
  }
  if (several_lines && first.size() <= 2 && is_title(first)) return false;
  const auto holds = [&](std::string_view part) {
    return first.find(part) != std::string_view::npos;
  };
  if (has_power(text) || holds(" + ") || holds(" - ")) return true;
  const auto is_absent = [&](char c) { return text.find(c) == std::string_view::npos; };
  if (std::ranges::all_of(digit_lookalikes, is_absent)) return true;
  for (LineReader again(text); const auto line = again.next();) {
    std::string_view rest = without_label(*line);
    while (take_while(rest, [](char c) { return !is_letter(c); }), !rest.empty()) {
      const std::string_view word = take_while(rest, is_letter);
      if (word.size() == 1 && is_one_of(word[0], digit_lookalikes)) return false;
    }
  }
  return true;
}

}  // namespace

Polynomial parse_polynomial(const Source& packed, const PolynomialOptions& options) {
  const Source source = unpacked(packed, options.list.sheet);
  if (auto clean = parse_clean_list(source, options.domain, options.list)) {
    return from_list(source, std::move(*clean), options);
  }
  const Source plain = plain_numbers(source);
  const std::string_view text = without_titles(plain.text);
  std::optional<Expression> constant;
  std::optional<SyntaxError> as_expression;
  try {
    if (may_be_expression(text)) {
      Expression expression = parse_expression(
          plain, without_label(text), {.modulus = options.modulus, .comma = options.list.comma});
      if (!expression.variable.empty()) return from_expression(plain, expression, options.domain);
      if (is_one_number(text)) constant = std::move(expression);
    }
  } catch (const SyntaxError& error) {
    if (is_meant_as_expression(text)) as_expression = error;
  }
  try {
    return from_list(plain, parse_numbers(plain, options.domain, options.list), options);
  } catch (const SyntaxError& as_list) {
    if (constant && !options.list.counted) {
      return {dense(from_expression(plain, *constant, options.domain), *source.context)};
    }
    if (as_expression && as_expression->is_after(as_list)) throw SyntaxError(*as_expression);
    throw;
  }
}

Polynomial read_polynomial(const Operand& operand, const PolynomialOptions& options) {
  return parse_operand(operand,
                       [&](const Source& source) { return parse_polynomial(source, options); });
}

void require_terms(double length, double bytes_each, const std::string& what,
                   const Context& context) {
  if (length > most_terms) {
    throw Error(what + " would have " + mpz_class(length).get_str() + " terms; the limit is 2^30");
  }
  context.require_memory(length * bytes_each, what);
}

Numbers dense(Polynomial polynomial, const Context& context) {
  Numbers& terms = polynomial.coefficients;
  if (!polynomial.sparse) return std::move(terms);
  const std::uint64_t length = polynomial.length();
  require_terms(static_cast<double>(length), terms.imaginary.empty() ? 8 : 16,
                "the list of coefficients", context);
  const auto spread = [&](const std::vector<double>& values) {
    std::vector<double> all(length);
    for (std::size_t i = 0; i < values.size(); ++i) all[polynomial.exponents[i]] = values[i];
    return all;
  };
  Numbers all{.floating = terms.floating, .decimal = terms.decimal};
  if (terms.floating) {
    all.real = spread(terms.real);
    if (!terms.imaginary.empty()) all.imaginary = spread(terms.imaginary);
    return all;
  }
  all.exact.denominator = terms.exact.denominator;
  IntegerList& numerators = all.exact.numerators;
  numerators.reserve(length);
  for (std::size_t i = 0; i < terms.size(); ++i) {
    while (numerators.size() < polynomial.exponents[i]) numerators.push_back(0);
    numerators.push_back(terms.exact.numerators.view(i).get_mpz_t());
  }
  while (numerators.size() < length) numerators.push_back(0);
  return all;
}

Expansion to_expansion(const Polynomial& polynomial, const Context& context) {
  const Numbers& numbers = polynomial.coefficients;
  context.require_memory(128.0 * static_cast<double>(numbers.size()), "the polynomial");
  const auto part = [&](std::size_t count, auto value_at) {
    std::vector<Term> terms(count);
    for (std::size_t i = 0; i < count; ++i) {
      terms[i] = {polynomial.sparse ? polynomial.exponents[i] : i, mpq_class(value_at(i))};
    }
    return SparsePolynomial(std::move(terms));
  };
  if (!numbers.floating) return {part(numbers.size(), [&](auto i) { return numbers.exact[i]; })};
  return {part(numbers.real.size(), [&](auto i) { return numbers.real[i]; }),
          part(numbers.imaginary.size(), [&](auto i) { return numbers.imaginary[i]; })};
}

Polynomial to_polynomial(const Expansion& expansion, bool floating, const Context& context) {
  Polynomial polynomial{.sparse = true, .sparse_length = expansion.degree() + 1};
  std::vector<std::uint64_t>& exponents = polynomial.exponents;
  for (const Term& term : expansion.real.terms()) exponents.push_back(term.exponent);
  Numbers& numbers = polynomial.coefficients;
  if (!floating) {
    std::vector<mpq_class> values;
    values.reserve(exponents.size());
    mpz_class denominator = 1;
    for (const Term& term : expansion.real.terms()) {
      values.push_back(term.coefficient);
      denominator = lcm(denominator, term.coefficient.get_den());
    }
    context.require_memory(16 * mpz_size(denominator.get_mpz_t()) * values.size(),
                           "the polynomial");
    numbers.exact = to_rational_list(values);
    return polynomial;
  }
  for (const Term& term : expansion.imaginary.terms()) exponents.push_back(term.exponent);
  std::ranges::sort(exponents);
  exponents.erase(std::unique(exponents.begin(), exponents.end()), exponents.end());
  const auto rounded = [&](const SparsePolynomial& part) {
    std::vector<double> values(exponents.size());
    for (const auto& [exponent, value] : part.terms()) {
      values[std::ranges::lower_bound(exponents, exponent) - exponents.begin()] =
          nearest_double(value.get_num_mpz_t(), value.get_den_mpz_t());
    }
    return values;
  };
  numbers = floating_numbers(rounded(expansion.real));
  if (!expansion.imaginary.terms().empty()) numbers.imaginary = rounded(expansion.imaginary);
  return polynomial;
}

std::string common_variable(const std::vector<Polynomial>& polynomials) {
  std::string variable;
  for (const Polynomial& polynomial : polynomials) {
    if (variable.empty()) variable = polynomial.variable;
    if (polynomial.is_expression() && polynomial.variable != variable) {
      throw Error("the polynomials must share one letter, but here are " + variable + " and " +
                  polynomial.variable);
    }
  }
  return variable;
}

}  // namespace fftcore::formats
