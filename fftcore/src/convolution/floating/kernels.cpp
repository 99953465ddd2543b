#include "convolution/floating/kernels.hpp"

#include <algorithm>
#include <cmath>

#include "platform/dispatch.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "convolution/floating/kernels.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace fftcore::detail::HWY_NAMESPACE::floating {

namespace hn = hwy::HWY_NAMESPACE;

constexpr hn::ScalableTag<double> doubles;
using Vector = hn::Vec<hn::ScalableTag<double>>;
constexpr std::size_t lanes = hn::MaxLanes(doubles);

double largest_magnitude(std::span<const double> values) {
  // x·0 is NaN for a NaN or an infinity, and a sum keeps it.
  const Vector zero = hn::Zero(doubles);
  Vector largest[4] = {zero, zero, zero, zero};
  Vector poison[4] = {zero, zero, zero, zero};
  std::size_t i = 0;
  for (; i + 4 * lanes <= values.size(); i += 4 * lanes) {
    for (std::size_t part = 0; part < 4; ++part) {
      const Vector x = hn::LoadU(doubles, &values[i + part * lanes]);
      largest[part] = hn::Max(largest[part], hn::Abs(x));
      poison[part] = hn::MulAdd(x, zero, poison[part]);
    }
  }
  const Vector all = hn::Max(hn::Max(largest[0], largest[1]), hn::Max(largest[2], largest[3]));
  double result = hn::GetLane(hn::MaxOfLanes(doubles, all));
  double sum = hn::GetLane(hn::SumOfLanes(doubles, poison[0] + poison[1] + poison[2] + poison[3]));
  for (; i < values.size(); ++i) {
    result = std::max(result, std::abs(values[i]));
    sum += values[i] * 0;
  }
  return result + sum;
}

/// Sums `Vectors` vectors of outputs, from `first` on, in registers, and adds `count` of them.
template <std::size_t Vectors>
HWY_INLINE void add_filtered_run(const Filter& filter, std::size_t first, double* output,
                                 std::size_t count) {
  static_assert(Vectors * lanes <= filter_margin);
  // Only the taps that meet the signal. The step is 1 or 2.
  const std::size_t shift = filter.step - 1;
  const std::size_t size = filter.signal.size();
  const std::size_t begin = first < size ? 0 : ((first - size) >> shift) + 1;
  const std::size_t end = std::min(filter.tap_count, ((first + count - 1) >> shift) + 1);

  Vector sums[Vectors];
  for (Vector& sum : sums) sum = hn::Zero(doubles);
  for (std::size_t j = begin << shift; j < end << shift; j += filter.step) {
    const Vector tap = hn::Set(doubles, filter.taps[j]);
    const double* signal = filter.signal.data() + static_cast<std::ptrdiff_t>(first - j);
    for (std::size_t v = 0; v < Vectors; ++v) {
      sums[v] = hn::MulAdd(tap, hn::LoadU(doubles, signal + v * lanes), sums[v]);
    }
  }
  if (count == Vectors * lanes) {
    for (std::size_t v = 0; v < Vectors; ++v) {
      hn::StoreU(hn::LoadU(doubles, output + v * lanes) + sums[v], doubles, output + v * lanes);
    }
    return;
  }
  HWY_ALIGN double partial[Vectors * lanes];
  for (std::size_t v = 0; v < Vectors; ++v) hn::Store(sums[v], doubles, partial + v * lanes);
  for (std::size_t k = 0; k < count; ++k) output[k] += partial[k];
}

void add_filtered(const Filter& shape, std::span<double> output) {
  const Filter filter = shape;  // A copy, which vector stores cannot alias.
  constexpr std::size_t vectors = lanes < 8 ? 8 : 4;
  for (std::size_t k = 0; k < output.size(); k += vectors * lanes) {
    add_filtered_run<vectors>(filter, filter.first + k, &output[k],
                              std::min(vectors * lanes, output.size() - k));
  }
}

}  // namespace fftcore::detail::HWY_NAMESPACE::floating
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace fftcore::detail {

double largest_magnitude(std::span<const double> values) {
  return FFTCORE_DISPATCH(floating::largest_magnitude)(values);
}

void add_filtered(const Filter& filter, std::span<double> output) {
  FFTCORE_DISPATCH(floating::add_filtered)(filter, output);
}

}  // namespace fftcore::detail
#endif
