// Keeps the methods from the values that they would smear over every term: NaNs, infinities, and
// magnitudes whose intermediate sums leave the range of a double.

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

#include <fftcore/convolution.hpp>

#include "convolution/floating/kernels.hpp"
#include "convolution/floating/methods.hpp"

namespace fftcore {
namespace detail {
namespace {

template <class T>
struct Operand {
  explicit Operand(std::span<const T> terms)
      : values(terms), largest(largest_magnitude(parts_of(terms))) {}

  bool finite() const { return !std::isnan(largest); }
  /// Whether no sum or product within a method can overflow, or lose accuracy by underflow.
  bool moderate() const { return largest == 0 || (0x1p-400 < largest && largest < 0x1p400); }
  int exponent() const { return largest == 0 ? 0 : std::ilogb(largest) + 1; }

  /// A copy with `change` applied to every real and imaginary part.
  template <class Change>
  std::vector<T> mapped(const Change& change) const {
    std::vector<T> copy(values.begin(), values.end());
    for (double& part : parts_of(std::span(copy))) part = change(part);
    return copy;
  }

  std::span<const T> values;
  double largest;
};

/// Term k of a·b, summed in a type whose range holds any product of doubles.
template <class T>
T wide_term(std::span<const T> a, std::span<const T> b, std::size_t k) {
  using Wide =
      std::conditional_t<std::is_same_v<T, double>, long double, std::complex<long double>>;
  Wide sum = 0;
  for (std::size_t j = k < a.size() ? 0 : k - a.size() + 1; j <= k && j < b.size(); ++j) {
    sum += Wide(a[k - j]) * Wide(b[j]);
  }
  return static_cast<T>(sum);
}

/// Scaling would flush the small values, which the schoolbook has no need to lose.
template <class T>
std::vector<T> extreme_schoolbook(std::span<const T> a, std::span<const T> b, unsigned threads) {
  std::vector<T> product = convolve_by(ProductMethod::schoolbook, a, b, threads);
  for (std::size_t k = 0; k < product.size(); ++k) {
    if (!std::isfinite(std::real(product[k])) || !std::isfinite(std::imag(product[k]))) {
      product[k] = wide_term(a, b, k);
    }
  }
  return product;
}

/// Scales the operands to below 1 by powers of two. A term is summed again, directly, where the
/// method's rounding error would decide whether it overflows.
template <class T>
std::vector<T> convolve_scaled(ProductMethod method, const Operand<T>& a, const Operand<T>& b,
                               unsigned threads) {
  const auto normalised = [](const Operand<T>& operand) {
    return operand.mapped([shift = -operand.exponent()](double x) { return std::ldexp(x, shift); });
  };
  std::vector<T> product = convolve_by<T>(method, normalised(a), normalised(b), threads);

  const int exponent = a.exponent() + b.exponent();
  const double limit = std::ldexp(std::numeric_limits<double>::max(), -exponent);
  const double pairs = static_cast<double>(a.values.size()) * static_cast<double>(b.values.size());
  const double error = 0x1p-44 * (method == ProductMethod::karatsuba ? pairs : std::sqrt(pairs));
  for (std::size_t k = 0; k < product.size(); ++k) {
    bool doubtful = false;
    for (double& part : parts_of(std::span(&product[k], 1))) {
      doubtful |= std::abs(std::abs(part) - limit) <= error;
      part = std::ldexp(part, exponent);
    }
    if (doubtful) product[k] = wide_term(a.values, b.values, k);
  }
  return product;
}

template <class T>
std::vector<T> convolve_finite(ProductMethod method, const Operand<T>& a, const Operand<T>& b,
                               unsigned threads) {
  if (a.moderate() && b.moderate()) return convolve_by(method, a.values, b.values, threads);
  if (method == ProductMethod::schoolbook) return extreme_schoolbook(a.values, b.values, threads);
  return convolve_scaled(method, a, b, threads);
}

/// For each term, how many of its real products are +∞ less how many are −∞, counting ∞·∞ twice.
/// These are small integers, so rounding recovers them.
template <class T>
std::vector<T> infinity_balance(const Operand<T>& a, const Operand<T>& b, unsigned threads) {
  const auto sign = [](double x) { return x > 0 ? 1.0 : x < 0 ? -1.0 : 0.0; };
  const auto infinite_sign = [&](double x) { return std::isinf(x) ? sign(x) : 0.0; };
  const auto has_infinity = [](const Operand<T>& operand) {
    return std::ranges::any_of(parts_of(operand.values), [](double x) { return std::isinf(x); });
  };
  std::vector<T> balance(a.values.size() + b.values.size() - 1);
  const ProductMethod method = fastest_floating_method<T>(a.values.size(), b.values.size());
  const auto add = [&](const std::vector<T>& left, const std::vector<T>& right) {
    const std::vector<T> counts = convolve_by<T>(method, left, right, threads);
    for (std::size_t k = 0; k < counts.size(); ++k) balance[k] += counts[k];
  };
  if (has_infinity(a)) add(a.mapped(infinite_sign), b.mapped(sign));
  if (has_infinity(b)) add(a.mapped(sign), b.mapped(infinite_sign));
  return balance;
}

/// How many parts of values[index] are NaN or infinite; none outside the list.
template <class T>
int special_parts(std::span<const T> values, std::size_t index) {
  if (index >= values.size()) return 0;
  return !std::isfinite(std::real(values[index])) + !std::isfinite(std::imag(values[index]));
}

/// A sum that has special products is +∞ if they all are, −∞ if they all are, and else NaN.
template <class T>
void restore_special_terms(const Operand<T>& a, const Operand<T>& b, std::span<T> product,
                           unsigned threads) {
  const std::vector<T> balances = infinity_balance(a, b, threads);
  double special = 0;
  for (std::size_t k = 0; k < product.size(); ++k) {
    special += special_parts(a.values, k) - special_parts(a.values, k - b.values.size());
    special += special_parts(b.values, k) - special_parts(b.values, k - a.values.size());
    if (special == 0) continue;
    product[k] = balances[k];
    for (double& part : parts_of(product.subspan(k, 1))) {
      part = std::abs(part) > special - 0.5 ? part * std::numeric_limits<double>::infinity()
                                            : std::numeric_limits<double>::quiet_NaN();
    }
  }
}

template <class T>
std::vector<T> convolve_floating(std::span<const T> longer, std::span<const T> shorter,
                                 const ProductOptions& options) {
  if (longer.size() < shorter.size()) std::swap(longer, shorter);
  ProductMethod method = options.method;
  if (method == ProductMethod::automatic) {
    method = shorter.empty() ? ProductMethod::schoolbook
                             : fastest_floating_method<T>(longer.size(), shorter.size());
  }
  if (options.method_used != nullptr) *options.method_used = method;
  if (shorter.empty()) return {};

  const Operand<T> a(longer);
  const bool square = longer.data() == shorter.data() && longer.size() == shorter.size();
  const Operand<T> b = square ? a : Operand<T>(shorter);
  if (a.finite() && b.finite()) return convolve_finite(method, a, b, options.threads);

  const auto finite_part = [](double x) { return std::isfinite(x) ? x : 0.0; };
  std::vector<T> product = convolve_finite(method, Operand<T>(a.mapped(finite_part)),
                                           Operand<T>(b.mapped(finite_part)), options.threads);
  restore_special_terms<T>(a, b, product, options.threads);
  return product;
}

}  // namespace
}  // namespace detail

std::vector<double> convolve(std::span<const double> a, std::span<const double> b,
                             const ProductOptions& options) {
  return detail::convolve_floating(a, b, options);
}

std::vector<std::complex<double>> convolve(std::span<const std::complex<double>> a,
                                           std::span<const std::complex<double>> b,
                                           const ProductOptions& options) {
  return detail::convolve_floating(a, b, options);
}

}  // namespace fftcore
