#include "topics/list_check.hpp"

#include <algorithm>
#include <cmath>

namespace fftcore::exercises {
namespace {

mpq_class exact_at(const Numbers& numbers, std::size_t index) {
  return index < numbers.size() ? numbers.exact[index] : mpq_class(0);
}

std::complex<double> floating_at(const Numbers& numbers, std::size_t index) {
  if (!numbers.floating) return exact_at(numbers, index).get_d();
  if (index >= numbers.size()) return 0;
  return {numbers.real[index], numbers.imaginary.empty() ? 0 : numbers.imaginary[index]};
}

/// Half a unit in the last decimal place that it takes to write `value`, from the second on.
double written_precision(double value) {
  double scale = 100;
  while (scale < 1e22 && std::round(value * scale) / scale != value) scale *= 10;
  return 0.5 / scale;
}

bool agrees(double given, double expected, double largest, const NumberStyle& style) {
  if (!std::isfinite(given) || !std::isfinite(expected)) {
    return given == expected || (std::isnan(given) && std::isnan(expected));
  }
  // Without the cap, 0 would pass for any list of small values.
  const double written = std::min(written_precision(given), largest / 200);
  const double printed = std::abs(expected) * 5 * std::pow(10.0, -std::min(style.digits, 15));
  return std::abs(given - expected) <= 1.001 * std::max({written, printed, style.resolution});
}

bool is_same(const ListCheck& check, const mpq_class& given, const mpq_class& expected) {
  if (given == expected) return true;
  if (check.modulus) return expected != 0 && given + *check.modulus == expected;
  return check.written.rounds(given, expected);
}

/// Within the shorter list, unless the check pads.
std::optional<std::size_t> first_difference(const ListCheck& check, const Numbers& expected) {
  const Numbers& given = check.given;
  const std::size_t count = check.pads ? std::max(given.size(), expected.size())
                                       : std::min(given.size(), expected.size());
  double largest = 0;
  for (std::size_t k = 0; expected.floating && k < expected.size(); ++k) {
    const double size = std::abs(floating_at(expected, k));
    if (std::isfinite(size)) largest = std::max(largest, size);
  }
  for (std::size_t k = 0; k < count; ++k) {
    if (given.floating || expected.floating) {
      const std::complex<double> a = floating_at(given, k), b = floating_at(expected, k);
      if (!agrees(a.real(), b.real(), largest, check.style)) return k;
      if (!agrees(a.imag(), b.imag(), largest, check.style)) return k;
    } else if (!is_same(check, exact_at(given, k), exact_at(expected, k))) {
      return k;
    }
  }
  return std::nullopt;
}

}  // namespace

std::string number_at(const Numbers& numbers, std::size_t index, const NumberStyle& style) {
  return numbers.floating ? format_complex(floating_at(numbers, index), style)
                          : format_rational(exact_at(numbers, index), numbers.decimal);
}

bool ListCheck::matches(const Numbers& candidate) const {
  return (pads || given.size() == candidate.size()) && !first_difference(*this, candidate);
}

Verdict ListCheck::verdict(const Numbers& expected, const std::vector<ListSlip>& slips) const {
  if (matches(expected)) return {};
  std::string difference = should_be("the number of values", std::to_string(expected.size()),
                                     std::to_string(given.size()));
  if (const std::optional<std::size_t> index = first_difference(*this, expected)) {
    difference = should_be(place(*index), number_at(expected, *index, style),
                           number_at(given, *index, {.digits = 15}));
  }
  std::vector<Slip> all;
  if (modulus && !given.floating) {
    all.push_back({"a value is not reduced modulo " + modulus->get_str(),
                   [&] {
                     ListCheck reduced = *this;
                     reduced.given.exact = {residues(given.exact, *modulus)};
                     return reduced.matches(expected);
                   },
                   true});
  }
  for (const ListSlip& slip : slips) {
    all.push_back({slip.what, [&] { return matches(slip.result()); }});
  }
  return wrong(difference, all);
}

}  // namespace fftcore::exercises
