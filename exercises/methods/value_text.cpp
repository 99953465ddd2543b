// How a Value is written.

#include <algorithm>
#include <cmath>

#include "methods/steps.hpp"
#include "methods/value.hpp"

namespace fftcore::textbook {
namespace {

/// A decimal if that is wanted and it terminates.
std::string rational_text(const mpq_class& value, bool decimal) {
  mpq_class shifted = abs(value);
  std::size_t places = 0;
  for (; decimal && gcd(shifted.get_den(), 10) != 1; ++places) shifted *= 10;
  if (places == 0 || shifted.get_den() != 1) return value.get_str();
  std::string digits = shifted.get_str();
  if (digits.size() <= places) digits.insert(0, places + 1 - digits.size(), '0');
  return (value < 0 ? "-" : "") + digits.insert(digits.size() - places, ".");
}

std::string signed_sum(const std::string& first, const std::string& second) {
  if (first == "0" || second == "0") return first == "0" ? second : first;
  return first + (second.starts_with('-') ? "" : "+") + second;
}

std::string times_i(const std::string& factor) {
  if (factor == "0") return factor;
  if (factor.find_first_of("+-", 1) != std::string::npos) return '(' + factor + ")i";
  if (factor.starts_with('-')) return '-' + times_i(factor.substr(1));
  if (factor.find_first_not_of("0123456789.") != std::string::npos) return '(' + factor + ")i";
  return factor == "1" ? "i" : factor + 'i';
}

/// Like -3√2/2.
std::string times_root(const mpq_class& factor, int radicand, bool decimal) {
  if (factor < 0) return '-' + times_root(-factor, radicand, decimal);
  const std::string text = rational_text(factor, decimal);
  const std::size_t slash = std::min(text.find('/'), text.size());
  const std::string top = text.substr(0, slash);
  return filled("{}√{}{}", top == "1" ? "" : top, radicand, text.substr(slash));
}

/// Four decimal places, or four significant digits of a value below 1; never more than a double
/// has.
std::string rounded(std::complex<double> value) {
  const double size = std::max(std::abs(value), 1e-300);
  const int magnitude = static_cast<int>(std::floor(std::log10(size)));
  const int places = std::min(std::max(4, 3 - magnitude), 12 - magnitude);
  mpq_class unit = 1;
  for (int k = 0; k < std::abs(places); ++k) unit *= places > 0 ? mpq_class(1, 10) : mpq_class(10);
  const auto part = [&](double number) {
    return rational_text(mpq_class(std::round(number / unit.get_d())) * unit, true);
  };
  return "≈" + signed_sum(part(value.real()), times_i(part(value.imag())));
}

}  // namespace

std::string Value::real_text() const {
  if (is_rational()) return rational_text(rational(), decimal_);
  struct SquareRoot {
    int radicand;
    std::size_t order;
    long factor, offset;  // √radicand = factor·2cos(2π/order) + offset
  };
  for (const auto& [radicand, order, factor, offset] :
       {SquareRoot{2, 8, 1, 0}, SquareRoot{3, 12, 1, 0}, SquareRoot{5, 5, 2, 1}}) {
    if (order_ % order != 0) continue;
    const Value root =
        Value(factor) * (root_of_unity(order, 1) + root_of_unity(order, -1)) + offset;
    // The sum writes the root in this value's coordinates, where one ratio gives its multiple.
    const Value sum = *this + root;
    if (sum.is_rational()) return signed_sum(sum.real_text(), times_root(-1, radicand, decimal_));
    std::size_t k = 1;
    while (sum.coordinates_[k] == coordinates_[k]) ++k;
    const mpq_class multiple = coordinates_[k] / (sum.coordinates_[k] - coordinates_[k]);
    const Value rest = *this - Value(multiple) * root;
    if (rest.is_rational()) {
      return signed_sum(rest.real_text(), times_root(multiple, radicand, decimal_));
    }
  }
  return {};
}

std::string Value::get_str() const {
  if (is_rational()) return real_text();
  const std::string real = ((*this + conjugate()) / 2).real_text();
  const std::string imaginary = ((*this - conjugate()) * root_of_unity(4, -1) / 2).real_text();
  if (real.empty() || imaginary.empty()) return rounded(approximate());
  return signed_sum(real, times_i(imaginary));
}

}  // namespace fftcore::textbook
