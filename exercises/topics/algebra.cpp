#include "topics/algebra.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <set>

#include "methods/arithmetic.hpp"
#include "methods/limits.hpp"

namespace fftcore::exercises {
namespace {

using textbook::Value;

Value exact_value(const mpq_class& number, bool decimal) {
  Value value(number, decimal);
  textbook::require_short({value});
  return value;
}

/// Like (1 + √3)/2: the parts of the roots of unity that are met on paper.
std::optional<Value> with_square_root(double number) {
  if (std::abs(number) > 1000) return {};
  for (const auto& [radicand, order] : {std::pair{2, 8}, {3, 12}}) {
    for (long denominator = 1; denominator <= 12; ++denominator) {
      for (long multiple = -100; multiple <= 100; ++multiple) {
        const double scaled = number * static_cast<double>(denominator);
        const double root = static_cast<double>(multiple) * std::sqrt(radicand),
                     rest = scaled - root;
        if (multiple == 0 ||
            std::abs(rest - std::round(rest)) > 5e-16 * (std::abs(scaled) + std::abs(root)))
          continue;
        const Value exact_root = Value::root_of_unity(order, 1) + Value::root_of_unity(order, -1);
        return (std::lround(rest) + multiple * exact_root) / denominator;
      }
    }
  }
  return {};
}

Value as_written(double number, bool as_decimal) {
  if (!std::isfinite(number)) throw Error("steps are exact, and cannot hold a NaN or infinity");
  std::array<char, 32> text{};
  const char* end = std::to_chars(text.begin(), text.end(), number).ptr;
  // What needs all its digits as a decimal may have been written like 1/3.
  for (int denominator = 3; end - text.data() > 15 && denominator <= 1000; ++denominator) {
    const double numerator = std::round(number * denominator);
    if (std::abs(number) < 1e6 && numerator / denominator == number) {
      return Value(mpq_class(numerator) / denominator);
    }
  }
  if (end - text.data() > 15) {
    if (const std::optional<Value> value = with_square_root(number)) return *value;
  }
  return exact_value(parse_rational({text.data(), end}, "a value", {}),
                     as_decimal && std::round(number) != number);
}

/// The coefficients of a sparse polynomial at these exponents.
Numbers terms_at(Polynomial polynomial, const std::set<std::uint64_t>& exponents,
                 const Context& context) {
  auto place = exponents.begin();
  std::uint64_t index = 0;
  for (std::uint64_t& exponent : polynomial.exponents) {
    for (; *place != exponent; ++place) ++index;
    exponent = index;
  }
  polynomial.sparse_length = exponents.size();
  return dense(std::move(polynomial), context);
}

}  // namespace

textbook::Steps opening_steps(const std::optional<mpz_class>& modulus,
                              const std::string& variable) {
  textbook::Steps steps;
  if (!variable.empty() && variable != "x") steps.say("The steps write $x$ for {}.", variable);
  if (modulus) {
    textbook::limits::require_digits(*modulus);
    steps.say("All arithmetic is modulo ${}$.", *modulus);
  }
  return steps;
}

textbook::Values to_values(const Numbers& numbers, const std::optional<mpz_class>& modulus) {
  textbook::limits::transform.require(numbers.size());
  textbook::Values values;
  for (std::size_t k = 0; k < numbers.size(); ++k) {
    if (!numbers.floating) {
      values.push_back(modulus ? Value::residue(numbers.exact[k], *modulus)
                               : exact_value(numbers.exact[k], numbers.decimal));
      continue;
    }
    const double imaginary = numbers.imaginary.empty() ? 0 : numbers.imaginary[k];
    // Beside √3/2, a half is a fraction too.
    const bool as_decimal = as_written(numbers.real[k], true).is_rational() &&
                            as_written(imaginary, true).is_rational();
    values.push_back(as_written(numbers.real[k], as_decimal) +
                     as_written(imaginary, as_decimal) * Value::root_of_unity(4, 1));
  }
  return values;
}

textbook::Values to_values(const Polynomial& polynomial, const std::optional<mpz_class>& modulus) {
  textbook::limits::transform.require(polynomial.length());
  return to_values(dense(polynomial, {}), modulus);
}

Polynomial parse_answer_polynomial(const GivenValue& given, const PolynomialOptions& options) {
  return parse_polynomial(
      given.source,
      {.domain = options.domain, .descending = options.descending, .list = {.comma = given.comma}});
}

void reverse_dense(Polynomial& polynomial, const Context& context) {
  polynomial = {dense(std::move(polynomial), context)};
  polynomial.coefficients.reverse();
}

Verdict check_polynomial(const Polynomial& given, PolynomialCheck key,
                         const PolynomialOptions& options, const Context& context) {
  const std::string letter =
      common_variable({{.variable = given.variable}, {.variable = key.expected.variable}});
  const auto place = [&](std::uint64_t exponent) {
    return textbook::filled("the coefficient of {}^{}{}", letter.empty() ? "x" : letter, exponent,
                            key.of);
  };
  ListCheck list{.place = place,
                 .modulus = options.modulus,
                 .pads = true,
                 .style = key.style,
                 .written = key.written};

  constexpr std::uint64_t longest_dense = std::uint64_t{1} << 22;
  if (given.sparse && key.expected.sparse &&
      std::max(given.length(), key.expected.length()) > longest_dense) {
    std::set<std::uint64_t> exponents(given.exponents.begin(), given.exponents.end());
    exponents.insert(key.expected.exponents.begin(), key.expected.exponents.end());
    list.given = terms_at(given, exponents, context);
    list.place = [&](std::size_t k) {
      return place(*std::next(exponents.begin(), static_cast<std::ptrdiff_t>(k)));
    };
    return list.verdict(terms_at(key.expected, exponents, context));
  }

  list.given = dense(given, context);
  const Numbers expected = dense(std::move(key.expected), context);
  const std::string convention = options.descending
                                     ? "; with --descending, a list starts at the highest degree"
                                     : "; a list starts at the lowest degree, unless --descending";
  const ListSlip backwards{
      "the coefficients are in reversed order" + (given.is_expression() ? "" : convention), [&] {
        Numbers reversed = expected;
        reversed.reverse();
        return reversed;
      }};
  key.slips.insert(key.slips.begin(), backwards);
  return list.verdict(expected, key.slips);
}

Numbers picked(const Numbers& numbers, std::size_t count,
               const std::function<std::size_t(std::size_t)>& index) {
  Numbers result{.exact = {{}, numbers.exact.denominator}, .floating = numbers.floating};
  for (std::size_t k = 0; k < count; ++k) {
    const std::size_t from = index(k);
    const bool held = from < numbers.size();
    if (numbers.floating) {
      result.real.push_back(held ? numbers.real[from] : 0);
      if (!numbers.imaginary.empty())
        result.imaginary.push_back(held ? numbers.imaginary[from] : 0);
    } else {
      result.exact.numerators.push_back(held ? numbers.exact.numerators[from] : mpz_class(0));
    }
  }
  return result;
}

Numbers negated_indices(const Numbers& numbers, std::size_t n) {
  return picked(numbers, n, [n](std::size_t k) { return (n - k) % n; });
}

Numbers scaled(const Numbers& numbers, const mpq_class& factor,
               const std::optional<mpz_class>& modulus) {
  Numbers result = numbers;
  for (auto* part : {&result.real, &result.imaginary}) {
    for (double& value : *part) value *= factor.get_d();
  }
  if (numbers.floating) return result;
  result.exact = convolve(numbers.exact, to_rational_list({&factor, 1}));
  if (modulus) result.exact = {residues(result.exact, *modulus)};
  return result;
}

}  // namespace fftcore::exercises
