#include "numbers/print.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <cstring>
#include <numeric>
#include <utility>

#include "numbers/integer_text.hpp"
#include "numbers/rounding.hpp"
#include "text/digits.hpp"

namespace fftcore::formats {
namespace {

// 0.25 for digits "25" and two places; zeros at the end are dropped.
void append_decimal(std::string& out, std::string_view digits, std::size_t places) {
  if (digits.starts_with('-')) {
    out += '-';
    digits.remove_prefix(1);
  }
  if (digits == "0") places = 0;
  for (; places > 0 && digits.ends_with('0'); --places) digits.remove_suffix(1);
  const std::size_t whole = digits.size() - std::min(digits.size(), places);
  out += whole > 0 ? digits.substr(0, whole) : "0";
  if (places == 0) return;
  out.append(".").append(places - (digits.size() - whole), '0').append(digits.substr(whole));
}

// If the denominator divides a power of ten: the least such power, and their quotient.
struct DecimalScale {
  std::size_t places = 0;
  mpz_class factor{};
};

std::optional<DecimalScale> decimal_scale(const mpz_class& denominator) {
  const std::size_t twos = mpz_scan1(denominator.get_mpz_t(), 0);
  mpz_class rest = denominator >> twos;
  const std::size_t fives =
      mpz_remove(rest.get_mpz_t(), rest.get_mpz_t(), mpz_class(5).get_mpz_t());
  if (rest != 1) return std::nullopt;
  DecimalScale scale{std::max(twos, fives)};
  mpz_ui_pow_ui(scale.factor.get_mpz_t(), twos > fives ? 5 : 2,
                scale.places - std::min(twos, fives));
  return scale;
}

void append_word(std::string& out, std::int64_t value) {
  std::array<char, integer_room> text;
  out.append(text.data(), format_integer(text.data(), value));
}

// The value with its digits below the resolution rounded away, and how many digits are left.
std::pair<double, int> at_resolution(double value, const NumberStyle& style) {
  if (style.resolution <= 0 || !std::isfinite(value)) return {value, style.digits};
  const double units = std::abs(value) / style.resolution;
  if (units < 1) return {units < 0.5 ? 0 : std::copysign(style.resolution, value), 1};
  return {value, static_cast<int>(std::min<double>(style.digits, std::log10(units) + 1))};
}

void append_double(std::string& out, double exact_value, const NumberStyle& style) {
  auto [value, digits] = at_resolution(exact_value, style);
  if (value == 0 || std::isnan(value)) {
    out += value == 0 ? "0" : "nan";
    return;
  }
  std::array<char, 32> text;
  const auto print = [&](double number, std::chars_format format, int precision) {
    return std::to_chars(text.begin(), text.end(), number, format, precision).ptr;
  };
  char* end = print(value, std::chars_format::general, digits);
  // Fewer digits must not turn 1200 into 1.2e+03.
  if (digits < style.digits && std::find(text.data(), end, '+') != end) {
    std::from_chars(text.data(), end, value);
    end = print(value, std::chars_format::general, std::max(digits, std::min(style.digits, 15)));
  }
  out.append(text.data(), end);
}

void append_complex(std::string& out, std::complex<double> value, const NumberStyle& style) {
  const std::size_t start = out.size();
  append_double(out, value.real(), style);
  if (value.imag() == 0) return;
  std::string imaginary;
  append_double(imaginary, value.imag(), style);
  if (imaginary == "0") return;
  if (std::string_view(out).substr(start) == "0") out.resize(start);
  if (out.size() > start && !imaginary.starts_with('-')) out += '+';
  if (imaginary == "1" || imaginary == "-1") imaginary.pop_back();
  out.append(imaginary).append("i");
}

// Formats the numbers of one list, with what they share worked out once.
class NumberFormatter {
 public:
  NumberFormatter(const Numbers& numbers, const NumberStyle& style)
      : numbers_(numbers), style_(style) {
    const mpz_class& denominator = numbers.exact.denominator;
    if (numbers.decimal || denominator == 1) scale_ = decimal_scale(denominator);
    if (scale_ && scale_->factor.fits_slong_p()) word_factor_ = scale_->factor.get_si();
    if (!numbers.decimal && denominator.fits_slong_p()) word_denominator_ = denominator.get_si();
  }

  /// Valid until the next call.
  std::string_view operator()(std::size_t index) {
    text_.clear();
    if (numbers_.floating) {
      const double imaginary = numbers_.imaginary.empty() ? 0 : numbers_.imaginary[index];
      append_complex(text_, {numbers_.real[index], imaginary}, style_);
    } else if (style_.rounds_exact) {
      const RationalList& exact = numbers_.exact;
      text_ = format_rounded(exact.numerators.view(index).get_mpz_t(), exact.denominator,
                             style_.digits);
    } else if (scale_) {
      append_scaled(index);
    } else if (word_denominator_ != 0 && numbers_.exact.numerators.is_word(index)) {
      append_word_fraction(numbers_.exact.numerators.word(index));
    } else {
      text_ = format_rational(numbers_.exact[index], numbers_.decimal);
    }
    return text_;
  }

 private:
  void append_scaled(std::size_t index) {
    const IntegerList& numerators = numbers_.exact.numerators;
    digits_.clear();
    std::int64_t word = 0;
    if (word_factor_ != 0 && numerators.is_word(index) &&
        !__builtin_mul_overflow(numerators.word(index), word_factor_, &word)) {
      append_word(digits_, word);
    } else {
      mpz_mul(scaled_.get_mpz_t(), numerators.view(index).get_mpz_t(), scale_->factor.get_mpz_t());
      digits_.resize(mpz_sizeinbase(scaled_.get_mpz_t(), 10) + 2);
      digits_.resize(std::strlen(mpz_get_str(digits_.data(), 10, scaled_.get_mpz_t())));
    }
    append_decimal(text_, digits_, scale_->places);
  }

  void append_word_fraction(std::int64_t numerator) {
    const std::int64_t common = std::gcd(numerator, word_denominator_);
    append_word(text_, numerator / common);
    if (common == word_denominator_) return;
    text_ += '/';
    append_word(text_, word_denominator_ / common);
  }

  const Numbers& numbers_;
  NumberStyle style_;
  std::optional<DecimalScale> scale_;
  std::int64_t word_factor_ = 0;
  std::int64_t word_denominator_ = 0;
  std::string text_;
  std::string digits_;
  mpz_class scaled_;
};

bool is_complex_sum(std::string_view number) {
  for (std::size_t at = 1; at < number.size(); ++at) {
    if ((number[at] == '+' || number[at] == '-') && number[at - 1] != 'e') return true;
  }
  return false;
}

void write_term(Sink& output, std::string_view number, std::string_view variable,
                std::uint64_t exponent, bool is_first) {
  const bool is_sum = is_complex_sum(number);
  const bool negative = !is_sum && number.starts_with('-');
  if (negative) number.remove_prefix(1);
  output << (is_first ? (negative ? "-" : "") : (negative ? " - " : " + "));
  const bool bracketed =
      is_sum || (exponent > 0 && number.find_first_of("/n") != std::string_view::npos);
  if (bracketed) {
    output << '(' << number << ')';
  } else if (exponent == 0 || number != "1") {
    output << number;
  }
  if (exponent > 0) output << variable;
  if (exponent > 1) output << '^' << exponent;
}

}  // namespace

double resolution_of_largest(const Numbers& numbers, int digits) {
  double largest = 0;
  for (const auto* part : {&numbers.real, &numbers.imaginary}) {
    for (const double value : *part) {
      if (std::isfinite(value)) largest = std::max(largest, std::abs(value));
    }
  }
  return largest == 0 ? 0 : std::pow(10.0, std::floor(std::log10(largest)) + 1 - digits);
}

std::string format_rational(const mpq_class& value, bool decimal) {
  const auto scale = decimal ? decimal_scale(value.get_den()) : std::nullopt;
  if (!scale) return value.get_str();
  std::string text;
  append_decimal(text, mpz_class(value.get_num() * scale->factor).get_str(), scale->places);
  return text;
}

std::string format_complex(std::complex<double> value, const NumberStyle& style) {
  std::string text;
  append_complex(text, value, style);
  return text;
}

void write_numbers(Sink& output, const Numbers& numbers, char separator, const NumberStyle& style,
                   std::size_t first, std::size_t count) {
  count = std::min(count, numbers.size() - first);
  const RationalList& exact = numbers.exact;
  if (!numbers.floating && !style.rounds_exact && exact.denominator == 1) {
    return write_integers(output, exact.numerators, first, count, separator);
  }
  NumberFormatter format(numbers, style);
  for (std::size_t i = first; i < first + count; ++i) {
    if (i > first) output << separator;
    output << format(i);
  }
}

void write_json_array(JsonWriter& json, const Numbers& numbers, const NumberStyle& style,
                      std::size_t first, std::size_t count) {
  count = std::min(count, numbers.size() - first);
  NumberFormatter format(numbers, style);
  json.open_array();
  for (std::size_t i = first; i < first + count; ++i) {
    const std::string_view text = format(i);
    const bool is_double = numbers.floating && text.find_first_of("in") == std::string_view::npos;
    is_double ? json.literal(text) : json.exact(text);
  }
  json.close();
}

void write_expression(Sink& output, const Polynomial& polynomial, const NumberStyle& style) {
  const std::string variable = polynomial.is_expression() ? polynomial.variable : "x";
  NumberFormatter format(polynomial.coefficients, style);
  std::uint64_t written = 0, last_exponent = 0;
  for (std::size_t i = polynomial.coefficients.size(); i-- > 0;) {
    const std::string_view number = format(i);
    if (number == "0") continue;
    last_exponent = polynomial.sparse ? polynomial.exponents[i] : i;
    write_term(output, number, variable, last_exponent, written++ == 0);
    // Without any power or coefficient, I would read back as the imaginary unit.
    const bool is_bare = last_exponent == 1 && (number == "1" || number == "-1");
    if (written == 1 && is_bare && variable == "I") output << "^1";
  }
  if (written == 0) output << '0';
  if (written == 1 && last_exponent == 1 && variable != "I" &&
      digit_lookalikes.find(variable) != std::string_view::npos)
    output << "^1";
}

void write_polynomial(Sink& output, Polynomial polynomial, PolynomialFormat format, bool descending,
                      const NumberStyle& style, const Context& context) {
  if (format == PolynomialFormat::expression) {
    write_expression(output, polynomial, style);
    output << '\n';
    return;
  }
  Numbers numbers = dense(std::move(polynomial), context);
  if (descending) numbers.reverse();
  if (format == PolynomialFormat::json) {
    JsonWriter json(output);
    json.open_object().member("order", descending ? "descending" : "ascending");
    write_json_array(json.key("coefficients"), numbers, style);
    json.finish();
  } else {
    write_numbers(output, numbers, ' ', style);
    output << '\n';
  }
}

}  // namespace fftcore::formats
