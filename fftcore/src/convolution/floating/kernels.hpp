#pragma once

#include <cstddef>
#include <span>

namespace fftcore::detail {

/// The largest absolute value (0 if there is none), or NaN if any value is not finite.
double largest_magnitude(std::span<const double> values);

/// Doubles that must be readable, and zero, on each side of a Filter's signal.
inline constexpr std::size_t filter_margin = 32;

/// output[k] += Σ taps[j·step]·signal[first + k − j·step], over 0 ≤ j < tap_count.
struct Filter {
  std::span<const double> signal;
  const double* taps;
  std::size_t tap_count;
  std::size_t step;
  std::size_t first;
};
void add_filtered(const Filter& filter, std::span<double> output);

}  // namespace fftcore::detail
