#pragma once

// Keeps the methods from the values that they would smear over every term: NaNs, infinities, and
// magnitudes whose intermediate sums, or whose rounding errors, leave the range of the type.

#include <cmath>
#include <cstddef>
#include <functional>
#include <limits>
#include <span>
#include <vector>

#include <fftcore/options.hpp>

#include "convolution/floating/numbers.hpp"

namespace fftcore::detail {

template <class T>
inline constexpr double largest_finite = std::numeric_limits<PartOf<T>>::max();

/// Whether, for operands with these largest parts, no sum or product within a method can lose
/// accuracy by underflow, or come near `limit`. False for a NaN.
inline bool are_moderate(double a, double b, double limit) {
  const auto moderate = [](double x) { return x == 0 || (0x1p-400 < x && x < 0x1p400); };
  return moderate(a) && moderate(b) && a * b < 0x1p-64 * limit;
}

/// The largest absolute value among the parts that are finite. If that of the signal is moderate,
/// and the taps are too, a schoolbook sum is right even where it is not finite.
template <class T>
double largest_finite_magnitude(std::span<const T> values) {
  double largest = 0;
  for (const double part : parts_of(values)) {
    if (std::abs(part) > largest && std::isfinite(part)) largest = std::abs(part);
  }
  return largest;
}

/// Some terms of a convolution, in any number of dimensions. T is double or its complex number.
template <class T>
struct ModerateProduct {
  /// The terms, for moderate operands.
  std::function<std::vector<T>(std::span<const T> a, std::span<const T> b, ProductMethod method)>
      multiply;
  /// Calls visit(i, j) for each pair a[i]·b[j] of term k.
  std::function<void(std::size_t k, const std::function<void(std::size_t, std::size_t)>& visit)>
      for_each_pair;
  /// Not `automatic`.
  ProductMethod method;
  /// The largest finite value of the caller's type.
  double limit;
};

/// The terms, for any operands. A NaN or infinity reaches only those that it takes part in, and
/// another term passes the limit only if its exact value does.
template <class T>
std::vector<T> multiply_extremes(const ModerateProduct<T>& product, std::span<const T> a,
                                 std::span<const T> b);

}  // namespace fftcore::detail
