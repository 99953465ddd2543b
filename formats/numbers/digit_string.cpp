#include "numbers/digit_string.hpp"

#include <algorithm>
#include <utility>

#include "numbers/containers.hpp"
#include "numbers/displays.hpp"
#include "numbers/numbers.hpp"
#include "numbers/titles.hpp"
#include "text/ascii.hpp"
#include "text/escape.hpp"

namespace fftcore::formats {
namespace {

int digit_value(char c) {
  if (is_digit(c)) return c - '0';
  return is_letter(c) ? to_lower(c) - 'a' + 10 : 36;
}

// No early exit, so that the loop is vectorised.
bool is_decimal_integer(std::string_view text) {
  take(text, "-");
  unsigned char largest = 0;
  for (const char c : text) largest = std::max(largest, static_cast<unsigned char>(c - '0'));
  return !text.empty() && largest <= 9;
}

DigitString owning(std::string text, int base, const Source& origin) {
  Source source = value_source(std::move(text), *origin.context, origin.name);
  return {source.text, base, source};
}

std::string digits_in_base(const Source& plain, int base) {
  LineReader lines(plain.text);
  std::string_view line = trim(lines.next().value_or(""));
  if (line.empty()) throw Error({plain.name}, "there is no number");
  std::string digits = !take(line, "+") && take(line, "-") ? "-" : "";
  const char prefix = base == 2 ? 'b' : base == 8 ? 'o' : base == 16 ? 'x' : '\0';
  if (line.size() > 2 && line[0] == '0' && prefix != '\0' && to_lower(line[1]) == prefix) {
    line.remove_prefix(2);
  }
  while (true) {
    const std::string_view run = take_while(line, [&](char c) { return digit_value(c) < base; });
    digits += run;
    if (run.empty() && line.empty()) plain.fail(line.data(), "a digit is missing at the end");
    if (line.empty()) break;
    if (line == "\\") {
      line = trim(lines.next().value_or(line.substr(1)));
    } else if (run.empty() || !take(line, "_")) {
      const std::size_t bytes = std::max<std::size_t>(1, first_code_point(line).bytes);
      plain.fail(line.data(),
                 quote(line.substr(0, bytes)) + " is not a digit in base " + std::to_string(base));
    }
  }
  if (const auto more = lines.next()) {
    plain.fail(more->data(), "a second number starts here, but only one is expected");
  }
  return digits;
}

}  // namespace

DigitString parse_digits(const Source& source, int base) {
  if (base == 10 && is_decimal_integer(trim(source.text))) return {trim(source.text), base, source};
  const Source plain = plain_numbers(unpacked(source));
  if (base != 10) return owning(digits_in_base(plain, base), base, source);
  if (is_decimal_integer(trim(plain.text))) return {trim(plain.text), base, plain};
  return owning(parse_integer(plain).get_str(), base, source);
}

DigitString read_digits(const Operand& operand, int base) {
  return parse_operand(operand, [&](const Source& source) { return parse_digits(source, base); });
}

}  // namespace fftcore::formats
