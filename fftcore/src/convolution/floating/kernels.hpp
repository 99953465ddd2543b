#pragma once

#include <cstddef>
#include <span>

#include "convolution/floating/numbers.hpp"

namespace fftcore::detail {

/// The values that a Filter may read on each side of those that it needs.
template <class T>
inline constexpr std::size_t filter_margin = 256 / sizeof(T);

/// output[k] = Σ taps[j]·signal[first + k − j], in T's own precision. What is read beyond the
/// signal must be zero.
template <class T>
struct Filter {
  std::span<const T> signal;
  std::span<const T> taps;
  std::size_t first;
  /// Whether the sums are added to the output.
  bool adds = false;
  /// If any, the taps are rows of equal length, and row r looks row_offsets[r] values further back.
  /// The signal must then hold all that they need.
  std::span<const std::size_t> row_offsets = {};
};

template <class T>
struct FloatingKernels {
  /// The largest absolute part (0 if there is none), or NaN if any part is not finite.
  double (*largest_magnitude)(std::span<const T> values);
  /// Returns false if an output is not finite, and perhaps if one just past the last would be.
  bool (*filter)(const Filter<T>& filter, std::span<T> output);
  /// Σ a[count − 1 − j]·b[j].
  T (*reversed_dot)(const T* a, const T* b, std::size_t count);
};

/// Those of the active vector target.
template <class T>
const FloatingKernels<T>& floating_kernels();

template <class T>
double largest_magnitude(std::span<const T> values) {
  return floating_kernels<T>().largest_magnitude(values);
}

}  // namespace fftcore::detail
