#include "convolution/floating/extremes.hpp"

#include <algorithm>
#include <cmath>

#include "convolution/floating/kernels.hpp"
#include "platform/stop.hpp"

namespace fftcore::detail {
namespace {

/// A copy with `change` applied to every real and imaginary part.
template <class T, class Change>
std::vector<T> mapped(std::span<const T> values, const Change& change) {
  throw_if_stopped();
  std::vector<T> copy(values.begin(), values.end());
  for (double& part : parts_of(std::span(copy))) part = change(part);
  return copy;
}

template <class T>
struct Extremes {
  using Values = std::span<const T>;

  /// Term k, summed in a type whose range holds any product of doubles.
  T wide_term(Values a, Values b, std::size_t k) const {
    using Wide = std::conditional_t<parts_in<T> == 1, long double, std::complex<long double>>;
    throw_if_stopped();
    Wide sum = 0;
    product.for_each_pair(
        k, [&](std::size_t i, std::size_t j) { sum += plain_product<Wide>(a[i], b[j]); });
    return static_cast<T>(sum);
  }

  /// Scaling would flush the small values, which the schoolbook has no need to lose.
  std::vector<T> by_schoolbook(Values a, Values b) const {
    std::vector<T> terms = product.multiply(a, b, ProductMethod::schoolbook);
    for (std::size_t k = 0; k < terms.size(); ++k) {
      if (!std::isfinite(std::real(terms[k])) || !std::isfinite(std::imag(terms[k]))) {
        terms[k] = wide_term(a, b, k);
      }
    }
    return terms;
  }

  /// Scales the operands to below 1 by powers of two. A term is summed again, directly, where the
  /// method's rounding error would decide whether it overflows.
  std::vector<T> by_scaling(Values a, Values b) const {
    int exponent = 0;
    const auto normalised = [&](Values values) {
      const double largest = largest_magnitude(values);
      const int own = largest == 0 ? 0 : std::ilogb(largest) + 1;
      exponent += own;
      return mapped(values, [&](double x) { return std::ldexp(x, -own); });
    };
    std::vector<T> terms = product.multiply(normalised(a), normalised(b), product.method);

    const double limit = std::ldexp(product.limit, -exponent);
    const double pairs = static_cast<double>(a.size()) * static_cast<double>(b.size());
    const double error =
        0x1p-44 * (product.method == ProductMethod::karatsuba ? pairs : std::sqrt(pairs));
    for (std::size_t k = 0; k < terms.size(); ++k) {
      bool doubtful = false;
      for (double& part : parts_of(std::span(&terms[k], 1))) {
        doubtful |= std::abs(std::abs(part) - limit) <= error;
        part = std::ldexp(part, exponent);
      }
      if (doubtful) terms[k] = wide_term(a, b, k);
    }
    return terms;
  }

  std::vector<T> of_finite(Values a, Values b) const {
    if (product.method == ProductMethod::schoolbook) return by_schoolbook(a, b);
    return are_moderate(largest_magnitude(a), largest_magnitude(b), product.limit)
               ? product.multiply(a, b, product.method)
               : by_scaling(a, b);
  }

  /// mark(a)·rest(b) + rest(a)·mark(b). These are small integers, so rounding recovers them.
  template <class Mark, class Rest>
  std::vector<T> count(Values a, Values b, std::size_t size, const Mark& mark,
                       const Rest& rest) const {
    std::vector<T> counts(size);
    const auto add = [&](Values left, Values right) {
      const std::vector<T> more = product.multiply(left, right, ProductMethod::automatic);
      for (std::size_t k = 0; k < size; ++k) counts[k] += more[k];
    };
    if (const std::vector<T> marks = mark(a); largest_magnitude<T>(marks) > 0) add(marks, rest(b));
    if (const std::vector<T> marks = mark(b); largest_magnitude<T>(marks) > 0) add(rest(a), marks);
    return counts;
  }

  /// A sum that has special products is +∞ if they all are, −∞ if they all are, and else NaN.
  void restore_special_terms(Values a, Values b, std::span<T> terms) const {
    const auto special_parts = [](Values values) {
      std::vector<T> marks;
      marks.reserve(values.size());
      for (const T& x : values) {
        marks.emplace_back(!std::isfinite(std::real(x)) + !std::isfinite(std::imag(x)));
      }
      return marks;
    };
    const auto ones = [](Values values) { return std::vector<T>(values.size(), T(1)); };
    const std::vector<T> specials = count(a, b, terms.size(), special_parts, ones);

    // How many of a part's real products are +∞ less how many are −∞, counting ∞·∞ twice.
    const auto sign = [](double x) { return x > 0 ? 1.0 : x < 0 ? -1.0 : 0.0; };
    const auto infinite_signs = [&](Values values) {
      return mapped(values, [&](double x) { return std::isinf(x) ? sign(x) : 0.0; });
    };
    const auto signs = [&](Values values) { return mapped(values, sign); };
    const std::vector<T> balances = count(a, b, terms.size(), infinite_signs, signs);

    for (std::size_t k = 0; k < terms.size(); ++k) {
      const double special = std::real(specials[k]);
      if (special < 0.5) continue;
      terms[k] = balances[k];
      for (double& part : parts_of(terms.subspan(k, 1))) {
        part = std::abs(part) > special - 0.5 ? part * std::numeric_limits<double>::infinity()
                                              : std::numeric_limits<double>::quiet_NaN();
      }
    }
  }

  const ModerateProduct<T>& product;
};

}  // namespace

template <class T>
std::vector<T> multiply_extremes(const ModerateProduct<T>& product, std::span<const T> a,
                                 std::span<const T> b) {
  const Extremes<T> extremes = {product};
  if (!std::isnan(largest_magnitude(a) + largest_magnitude(b))) return extremes.of_finite(a, b);
  const auto finite_part = [](double x) { return std::isfinite(x) ? x : 0.0; };
  std::vector<T> terms = extremes.of_finite(mapped(a, finite_part), mapped(b, finite_part));
  extremes.restore_special_terms(a, b, terms);
  return terms;
}

template std::vector<double> multiply_extremes(const ModerateProduct<double>&,
                                               std::span<const double>, std::span<const double>);
template std::vector<std::complex<double>> multiply_extremes(
    const ModerateProduct<std::complex<double>>&, std::span<const std::complex<double>>,
    std::span<const std::complex<double>>);

}  // namespace fftcore::detail
