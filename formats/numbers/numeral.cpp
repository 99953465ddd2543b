#include "numbers/numeral.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <limits>
#include <stdexcept>

#include "numbers/limits.hpp"
#include "text/ascii.hpp"
#include "text/plain_text.hpp"

namespace fftcore::formats {
namespace {

using Form = Numeral::Form;

constexpr Numeral numeral_zero{.text = "0", .whole = "0"};
constexpr Numeral numeral_one{.text = "1", .whole = "1"};

bool take_sign(std::string_view& text) { return !take(text, "+") && take(text, "-"); }

std::optional<std::int64_t> take_exponent(std::string_view& text) {
  if (text.empty() || to_lower(text[0]) != 'e') return std::nullopt;
  std::string_view rest = text.substr(1);
  const bool negative = take_sign(rest);
  const std::string_view digits = take_while(rest, is_digit);
  if (digits.empty()) return std::nullopt;
  std::int64_t value = 0;
  for (const char digit : digits)
    value = std::min(value * 10 + (digit - '0'), std::int64_t{1} << 50);
  text = rest;
  return negative ? -value : value;
}

std::optional<Numeral> take_non_finite(std::string_view& text) {
  for (const std::string_view word : {"infinity", "inf", "nan"}) {
    if (!equals_without_case(text.substr(0, word.size()), word)) continue;
    text.remove_prefix(word.size());
    return Numeral{.form = word == "nan" ? Form::nan : Form::infinity};
  }
  return std::nullopt;
}

bool is_imaginary_unit(std::string_view text) { return text == "i" || text == "j"; }

// A lone imaginary unit stays in `text`, and counts as having a 1 before it.
std::optional<Numeral> take_signed(std::string_view& text) {
  const bool negative = take_sign(text);
  std::optional<Numeral> numeral = take_unsigned(text);
  if (!numeral) {
    numeral = is_imaginary_unit(text) ? numeral_one : take_non_finite(text);
  } else if (numeral->form == Form::integer && take(text, "/")) {
    numeral->form = Form::fraction;
    numeral->rest = take_while(text, is_digit);
    if (numeral->rest.empty()) return std::nullopt;
  }
  if (numeral) numeral->negative = negative;
  return numeral;
}

mpz_class from_digits(std::string_view digits, int base = 10) {
  unsigned long word = 0;
  const auto parsed = std::from_chars(digits.data(), digits.data() + digits.size(), word, base);
  return parsed.ec == std::errc{} ? mpz_class(word) : mpz_class(std::string(digits), base);
}

std::string without_dialect(std::string_view token) {
  std::string plain;
  while (!token.empty()) {
    if (take(token, "*^") || (plain.find('.') != std::string::npos && take(token, " E"))) {
      plain += 'e';
    } else if (take(token, "\\,")) {
      plain += digit_group_space;
    } else if (take(token, "{,}")) {
      plain += ',';
    } else if (token[0] == '`') {
      take_while(token, [](char c) { return is_digit(c) || is_one_of(c, ".`"); });
    } else if (token[0] == ' ' && !plain.empty() && token.size() > 1 &&
               is_one_of(token.back(), "ij") &&
               (is_sign(token[1]) || token[1] == ' ' || is_sign(plain.back()))) {
      token.remove_prefix(1);  // between the parts of a complex number
    } else {
      plain += token[0];
      token.remove_prefix(1);
    }
  }
  return plain;
}

}  // namespace

std::optional<Numeral> take_unsigned(std::string_view& text) {
  const char* start = text.data();
  Numeral numeral;
  if (text.size() > 2 && text[0] == '0' && to_lower(text[1]) == 'x' && is_hex_digit(text[2])) {
    text.remove_prefix(2);
    numeral.form = Form::hexadecimal;
    numeral.whole = take_while(text, is_hex_digit);
    return numeral;
  }
  std::string_view rest = text;
  numeral.whole = take_while(rest, is_digit);
  if (take(rest, ".")) {
    numeral.form = Form::decimal;
    numeral.rest = take_while(rest, is_digit);
  }
  if (numeral.whole.empty() && numeral.rest.empty()) return std::nullopt;
  if (const auto exponent = take_exponent(rest)) {
    numeral.form = Form::decimal;
    numeral.exponent = *exponent;
  }
  text = rest;
  numeral.text = {start, text.data()};
  return numeral;
}

std::optional<ComplexNumeral> scan_number(std::string_view token) {
  if (token.starts_with('(') && (token.ends_with("j)") || token.ends_with("i)"))) {
    token = token.substr(1, token.size() - 2);
  }
  const std::optional<Numeral> first = take_signed(token);
  if (!first) return std::nullopt;
  if (token.empty()) return ComplexNumeral{*first};
  if (is_imaginary_unit(token)) return ComplexNumeral{numeral_zero, first, false};
  if (!is_sign(token[0])) return std::nullopt;
  if (token.starts_with("+-")) token.remove_prefix(1);  // as older NumPy writes it
  const std::optional<Numeral> second = take_signed(token);
  if (!second || !is_imaginary_unit(token)) return std::nullopt;
  return ComplexNumeral{*first, second};
}

std::optional<ScaledWord> to_scaled_word(const Numeral& numeral) {
  if (numeral.form != Form::integer && numeral.form != Form::decimal) return std::nullopt;
  constexpr std::int64_t room_for_a_digit = 100'000'000'000'000'000;
  const std::string_view decimals = numeral.rest.substr(0, numeral.rest.find_last_not_of('0') + 1);
  std::int64_t mantissa = 0;
  for (const std::string_view digits : {numeral.whole, decimals}) {
    for (const char digit : digits) {
      if (mantissa >= room_for_a_digit) return std::nullopt;
      mantissa = mantissa * 10 + (digit - '0');
    }
  }
  if (mantissa == 0) return ScaledWord{};
  std::int64_t scale = std::ssize(decimals) - numeral.exponent;
  for (; scale < 0 && mantissa < room_for_a_digit; ++scale) mantissa *= 10;
  for (; scale > 0 && mantissa % 10 == 0; --scale) mantissa /= 10;
  if (scale < 0 || scale > 18) return std::nullopt;
  return ScaledWord{numeral.negative ? -mantissa : mantissa, static_cast<int>(scale)};
}

mpq_class to_rational(const Numeral& numeral) {
  mpq_class value;
  if (numeral.form == Form::decimal) {
    if (std::abs(numeral.exponent) > largest_decimal_exponent) {
      throw std::domain_error("has an exponent beyond the limit of " +
                              std::to_string(largest_decimal_exponent));
    }
    const std::int64_t scale = std::ssize(numeral.rest) - numeral.exponent;
    mpz_class power;
    mpz_ui_pow_ui(power.get_mpz_t(), 10, std::abs(scale));
    value.get_num() = from_digits(std::string(numeral.whole).append(numeral.rest));
    (scale < 0 ? value.get_num() : value.get_den()) *= power;
  } else {
    value.get_num() = from_digits(numeral.whole, numeral.form == Form::hexadecimal ? 16 : 10);
    if (numeral.form == Form::fraction) value.get_den() = from_digits(numeral.rest);
    if (value.get_den() == 0) throw std::domain_error("divides by zero");
  }
  if (value.get_den() != 1) value.canonicalize();
  if (numeral.negative) value = -value;
  return value;
}

double to_double(const Numeral& numeral) {
  const double sign = numeral.negative ? -1 : 1;
  if (numeral.form == Form::nan) return std::numeric_limits<double>::quiet_NaN();
  if (numeral.form == Form::infinity) return sign * std::numeric_limits<double>::infinity();
  double value = 0;
  if (numeral.form == Form::integer || numeral.form == Form::decimal) {
    const char* end = numeral.text.data() + numeral.text.size();
    if (std::from_chars(numeral.text.data(), end, value).ec == std::errc{}) return sign * value;
  }
  const mpq_class exact = to_rational(numeral);
  value = nearest_double(exact.get_num_mpz_t(), exact.get_den_mpz_t());
  if (std::isinf(value)) throw std::domain_error("is too large for floating point");
  return value;
}

double nearest_double(mpz_srcptr numerator, mpz_srcptr denominator) {
  constexpr long precision = std::numeric_limits<double>::digits;
  constexpr long least_place = std::numeric_limits<double>::min_exponent - precision;
  const auto bits = [](mpz_srcptr value) { return static_cast<long>(mpz_sizeinbase(value, 2)); };
  if (bits(numerator) <= precision && bits(denominator) <= precision) {
    return mpz_get_d(numerator) / mpz_get_d(denominator);
  }
  // The quotient in units of 2^place has 53 or 54 bits, or fewer if it is subnormal.
  long place = std::max(bits(numerator) - bits(denominator) - precision, least_place);
  mpz_class top = abs(mpz_class(numerator));
  mpz_class bottom(denominator);
  (place < 0 ? top : bottom) <<= std::abs(place);
  if (top >= bottom << precision) {
    bottom <<= 1;
    ++place;
  }
  mpz_class quotient = top / bottom;
  const int excess = cmp(2 * (top - quotient * bottom), bottom);
  if (excess > 0 || (excess == 0 && mpz_tstbit(quotient.get_mpz_t(), 0) == 1)) ++quotient;
  return mpz_sgn(numerator) *
         std::ldexp(quotient.get_d(), static_cast<int>(std::min(place, 2000L)));
}

std::optional<std::string> without_group_marks(std::string_view token, char mark, char point) {
  std::string result = take_sign(token) ? "-" : "";
  const std::string_view leading = take_while(token, is_digit);
  if (leading.empty() || leading.size() > 3 || leading[0] == '0' || !token.starts_with(mark)) {
    return std::nullopt;
  }
  result += leading;
  while (take(token, {&mark, 1})) {
    const std::string_view group = take_while(token, is_digit);
    if (group.size() != 3) return std::nullopt;
    result += group;
  }
  if (take(token, {&point, 1})) result.append(".").append(take_while(token, is_digit));
  return token.empty() ? std::optional(result) : std::nullopt;
}

std::string respelled(std::string_view token, Comma comma) {
  std::string plain = without_dialect(token);
  const auto commas = std::ranges::count(plain, ',');
  if (commas > 0 && comma == Comma::separator) return {};
  if (const auto whole = without_group_marks(plain, ',', '.'); whole && comma != Comma::decimal) {
    if (comma == Comma::thousands || commas > 1 || plain.find('.') != plain.npos) return *whole;
    throw std::domain_error("could be read in two ways; give --comma thousands or --comma decimal");
  }
  if (commas > 0 && comma == Comma::thousands) return {};
  if (commas == 0 && scan_number(plain)) return plain;
  for (const char mark : {'.', ' ', digit_group_space, '\'', '_'}) {
    const char point = commas > 0 || mark == '.' ? ',' : '.';
    if (const auto whole = without_group_marks(plain, mark, point)) return *whole;
  }
  std::ranges::replace(plain, ',', '.');
  return plain;
}

}  // namespace fftcore::formats
