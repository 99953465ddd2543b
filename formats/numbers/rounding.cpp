#include "numbers/rounding.hpp"

#include <cstdlib>

namespace fftcore::formats {

std::string format_rounded(mpz_srcptr numerator, const mpz_class& denominator, int digits) {
  if (mpz_sgn(numerator) == 0) return "0";
  const auto length = [](mpz_srcptr value) { return static_cast<long>(mpz_sizeinbase(value, 10)); };
  // Of the leading digit. The lengths may each be one too large, so this starts from above.
  long exponent = length(numerator) - length(denominator.get_mpz_t()) + 1;
  mpz_class top = abs(mpz_class(numerator)), bottom = denominator, power, least;
  mpz_ui_pow_ui(power.get_mpz_t(), 10, std::abs(digits - 1 - exponent));
  (exponent < digits ? top : bottom) *= power;
  mpz_ui_pow_ui(least.get_mpz_t(), 10, digits - 1);
  for (const mpz_class floor = least * bottom; top < floor; --exponent) top *= 10;

  mpz_class mantissa = top / bottom;
  const int excess = cmp(2 * (top - mantissa * bottom), bottom);
  if (excess > 0 || (excess == 0 && mpz_tstbit(mantissa.get_mpz_t(), 0) == 1)) ++mantissa;
  std::string text = mantissa.get_str();
  if (std::ssize(text) > digits) ++exponent;
  text.erase(text.find_last_not_of('0') + 1);

  if (exponent < -4 || exponent >= digits) {
    if (text.size() > 1) text.insert(1, ".");
    text.append(exponent < 0 ? "e-" : "e+").append(std::abs(exponent) < 10 ? "0" : "");
    text += std::to_string(std::abs(exponent));
  } else if (exponent < 0) {
    text.insert(0, -exponent - 1, '0').insert(0, "0.");
  } else if (std::ssize(text) > exponent + 1) {
    text.insert(exponent + 1, ".");
  } else {
    text.resize(exponent + 1, '0');
  }
  return mpz_sgn(numerator) < 0 ? '-' + text : text;
}

}  // namespace fftcore::formats
