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

template <class T>
struct Loops {
  using Part = PartOf<T>;
  using Tag = hn::ScalableTag<Part>;
  using Vector = hn::Vec<Tag>;
  static constexpr Tag tag = {};
  static constexpr std::size_t lanes = hn::MaxLanes(tag);
  static constexpr std::size_t parts = parts_in<T>;
  /// Enough independent sums to hide the latency of a multiply-add; a complex one takes two.
  static constexpr std::size_t run_vectors = parts == 2 || lanes * sizeof(Part) == 64 ? 4 : 8;

  static HWY_INLINE Part total(Vector x) { return hn::GetLane(hn::SumOfLanes(tag, x)); }

  static double largest_magnitude(std::span<const T> numbers) {
    // x·0 is NaN for a NaN or an infinity, and a sum keeps it.
    const std::span<const Part> values = parts_of(numbers);
    const Vector zero = hn::Zero(tag);
    Vector largest[4] = {zero, zero, zero, zero};
    Vector poison[4] = {zero, zero, zero, zero};
    const auto take = [&](std::size_t sum, std::size_t index) HWY_ATTR {
      const Vector x = hn::LoadU(tag, &values[index]);
      largest[sum] = hn::Max(largest[sum], hn::Abs(x));
      poison[sum] = hn::MulAdd(x, zero, poison[sum]);
    };
    std::size_t i = 0;
    for (; i + 4 * lanes <= values.size(); i += 4 * lanes) {
      for (std::size_t sum = 0; sum < 4; ++sum) take(sum, i + sum * lanes);
    }
    for (; i + lanes <= values.size(); i += lanes) take(0, i);
    const Vector all = hn::Max(hn::Max(largest[0], largest[1]), hn::Max(largest[2], largest[3]));
    Part result = hn::GetLane(hn::MaxOfLanes(tag, all));
    Part sum = total(poison[0] + poison[1] + poison[2] + poison[3]);
    for (; i < values.size(); ++i) {
      result = std::max(result, std::abs(values[i]));
      sum += values[i] * 0;
    }
    return result + sum;
  }

  /// Vector v of i·z, for complex numbers z whose parts alternate.
  static HWY_INLINE Vector times_i(const Vector* z, std::size_t v) {
#if HWY_TARGET == HWY_SCALAR
    return v % 2 == 0 ? hn::Neg(z[v + 1]) : z[v - 1];
#else
    const Vector traded = hn::Reverse2(tag, z[v]);
    return hn::OddEven(traded, hn::Neg(traded));
#endif
  }

  /// Sums `Vectors` vectors of outputs, from `first` on, in registers, and keeps `count` values.
  /// Returns 0 in each lane where all are finite, and else NaN.
  template <std::size_t Vectors, bool Rows>
  static HWY_INLINE Vector filter_run(const Filter<T>& filter, std::size_t row_length,
                                      std::size_t first, T* output, std::size_t count) {
    static_assert(Vectors * lanes <= filter_margin<T> * parts);
    // Only the taps that meet the signal.
    const std::size_t size = filter.signal.size();
    const std::size_t begin = Rows || first < size ? 0 : first - size + 1;
    const std::size_t end = Rows ? row_length : std::min(row_length, first + count);

    Vector sums[Vectors];
    Vector by_imaginary[Vectors];
    for (std::size_t v = 0; v < Vectors; ++v) sums[v] = by_imaginary[v] = hn::Zero(tag);
    for (std::size_t row = 0; row < (Rows ? filter.row_offsets.size() : 1); ++row) {
      const Part* taps = parts_of(filter.taps).data() + row * row_length * parts;
      const std::size_t newest = first - (Rows ? filter.row_offsets[row] : 0);
      const Part* signal = parts_of(filter.signal).data() + (newest - begin) * parts;
      for (std::size_t j = begin; j < end; ++j, signal -= parts) {
        const Vector real = hn::Set(tag, taps[j * parts]);
        const Vector imaginary = hn::Set(tag, taps[j * parts + parts - 1]);
        for (std::size_t v = 0; v < Vectors; ++v) {
          const Vector x = hn::LoadU(tag, signal + v * lanes);
          sums[v] = hn::MulAdd(real, x, sums[v]);
          if constexpr (parts == 2) by_imaginary[v] = hn::MulAdd(imaginary, x, by_imaginary[v]);
        }
      }
    }

    HWY_ALIGN Part partial[Vectors * lanes];
    const bool whole = count * parts == Vectors * lanes;
    Part* to = whole ? reinterpret_cast<Part*>(output) : partial;
    if (filter.adds && !whole) {
      for (std::size_t v = 0; v < Vectors; ++v) hn::Store(hn::Zero(tag), tag, partial + v * lanes);
      std::copy_n(reinterpret_cast<Part*>(output), count * parts, partial);
    }
    Vector poison = hn::Zero(tag);
    HWY_UNROLL(8)
    for (std::size_t v = 0; v < Vectors; ++v) {
      Vector sum = sums[v];
      if constexpr (parts == 2) sum = sum + times_i(by_imaginary, v);
      if (filter.adds) sum = sum + hn::LoadU(tag, to + v * lanes);
      hn::StoreU(sum, tag, to + v * lanes);
      poison = hn::Or(poison, sum - sum);  // NOLINT(misc-redundant-expression)
    }
    if (!whole) std::copy_n(partial, count * parts, reinterpret_cast<Part*>(output));
    return poison;
  }

  template <bool Rows>
  static bool filter_runs(const Filter<T>& shape, std::span<T> output) {
    const Filter<T> filter = shape;  // A copy, which vector stores cannot alias.
    const std::size_t row_length = filter.taps.size() / (Rows ? filter.row_offsets.size() : 1);
    constexpr std::size_t run = run_vectors * lanes / parts;
    Vector poison = hn::Zero(tag);
    for (std::size_t k = 0; k < output.size(); k += run) {
      const std::size_t count = std::min(run, output.size() - k);
      const std::size_t first = filter.first + k;
      poison = hn::Or(
          poison,
          Rows || count > run / 2
              ? filter_run<run_vectors, Rows>(filter, row_length, first, &output[k], count)
              : filter_run<run_vectors / 2, Rows>(filter, row_length, first, &output[k], count));
    }
    return hn::AllTrue(tag, poison == hn::Zero(tag));
  }

  static bool filter(const Filter<T>& filter, std::span<T> output) {
    return filter.row_offsets.empty() ? filter_runs<false>(filter, output)
                                      : filter_runs<true>(filter, output);
  }

  static T reversed_dot(const T* a, const T* b, std::size_t count) {
    T sum = 0;
    std::size_t j = 0;
#if HWY_TARGET != HWY_SCALAR
    // Reversing complex numbers also trades their parts, which suits the imaginary sum.
    constexpr std::size_t step = lanes / parts;
    const Vector zero = hn::Zero(tag);
    Vector sums[4] = {zero, zero, zero, zero};
    Vector traded[4] = {zero, zero, zero, zero};
    for (; j + 4 * step <= count; j += 4 * step) {
      for (std::size_t v = 0; v < 4; ++v) {
        const auto* backwards = reinterpret_cast<const Part*>(a + count - j - (v + 1) * step);
        const Vector x = hn::Reverse(tag, hn::LoadU(tag, backwards));
        const Vector y = hn::LoadU(tag, reinterpret_cast<const Part*>(b + j + v * step));
        sums[v] = hn::MulAdd(x, y, sums[v]);
        if constexpr (parts == 2) traded[v] = hn::MulAdd(hn::Reverse2(tag, x), y, traded[v]);
      }
    }
    sum = total((sums[0] + sums[1]) + (sums[2] + sums[3]));
    if constexpr (parts == 2) {
      const Vector like_parts = (traded[0] + traded[1]) + (traded[2] + traded[3]);
      sum = {total(hn::OddEven(hn::Neg(like_parts), like_parts)), sum.real()};
    }
#endif
    for (; j < count; ++j) sum += plain_product(a[count - 1 - j], b[j]);
    return sum;
  }
};

template <class T>
constexpr FloatingKernels<T> kernel_table = {Loops<T>::largest_magnitude, Loops<T>::filter,
                                             Loops<T>::reversed_dot};

}  // namespace fftcore::detail::HWY_NAMESPACE::floating
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace fftcore::detail {

template <class T>
const FloatingKernels<T>& floating_kernels() {
  return *FFTCORE_DISPATCH(floating::kernel_table<T>);
}

template const FloatingKernels<float>& floating_kernels();
template const FloatingKernels<double>& floating_kernels();
template const FloatingKernels<std::complex<float>>& floating_kernels();
template const FloatingKernels<std::complex<double>>& floating_kernels();

}  // namespace fftcore::detail
#endif
