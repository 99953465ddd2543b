#include "convolution/floating/schoolbook.hpp"

#include <algorithm>
#include <atomic>
#include <cmath>

#include "convolution/floating/kernels.hpp"
#include "platform/parallel.hpp"

namespace fftcore::detail {
namespace {

/// A tile of outputs and its part of the signal stay in the L1 cache.
template <class T>
constexpr std::size_t tile_terms = 8192 / sizeof(T);
/// Long sums are made in pieces, which also slows the growth of their error.
constexpr std::size_t piece_taps = 256;
constexpr std::size_t piece_of_dot = 2048;

template <class T>
bool is_finite(const T& value) {
  return std::isfinite(std::real(value)) && std::isfinite(std::imag(value));
}

/// For a few pairs, where even setting up a vector loop costs more.
template <class T>
bool sum_one_by_one(const FloatingSlice<T>& slice) {
  const auto& [out, first, a, b] = slice;
  bool finite = true;
  for (std::size_t k = first; k < first + out.size(); ++k) {
    Widened<T> sum = 0;
    for (std::size_t j = k < a.size() ? 0 : k - a.size() + 1; j <= k && j < b.size(); ++j) {
      sum += plain_product<Widened<T>>(a[k - j], b[j]);
    }
    out[k - first] = static_cast<T>(sum);
    finite &= is_finite(sum);
  }
  return finite;
}

/// For a few long sums: the vectors run along each sum.
template <class T>
bool sum_as_dots(const FloatingSlice<T>& slice) {
  const auto reversed_dot = floating_kernels<T>().reversed_dot;
  bool finite = true;
  for (std::size_t k = 0; k < slice.out.size(); ++k) {
    const auto [out, first, a, b] = slice.part(k, k + 1).trimmed();
    Widened<T> sum = 0;
    for (std::size_t j = 0; j < b.size(); j += piece_of_dot) {
      throw_if_stopped();
      const std::size_t count = std::min(piece_of_dot, b.size() - j);
      sum += reversed_dot(&a[a.size() - j - count], &b[j], count);
    }
    out[0] = static_cast<T>(sum);
    finite &= is_finite(sum);
  }
  return finite;
}

/// The vectors run along the outputs. At an end of a, the filter reads a copy between zeros.
template <class T>
bool sum_tile(const FloatingSlice<T>& slice) {
  constexpr std::size_t margin = filter_margin<T>;
  // Parts, since an array of complex numbers would be zeroed.
  alignas(64) PartOf<T> padded[(tile_terms<T> + piece_taps + 2 * margin) * parts_in<T>];
  const auto run_filter = floating_kernels<T>().filter;
  const SliceShape reach = slice.shape().swapped();
  bool finite = true;
  for (std::size_t j = reach.a_begin(); j < reach.a_end(); j += piece_taps) {
    throw_if_stopped();
    const auto taps = slice.b.subspan(j, std::min(piece_taps, reach.a_end() - j));
    // The outputs that these taps reach.
    const std::size_t begin = j > slice.first ? j - slice.first : 0;
    const std::size_t end =
        std::min(slice.out.size(), j + taps.size() + slice.a.size() - 1 - slice.first);
    const FloatingSlice<T> piece = {slice.out.subspan(begin, end - begin), slice.first + begin - j,
                                    slice.a, taps};
    if (j == reach.a_begin()) std::ranges::fill(slice.out.subspan(end), T{});

    Filter<T> filter = {piece.a, taps, piece.first, j > reach.a_begin()};
    if (piece.first + 1 < taps.size() || piece.first + piece.out.size() + margin > piece.a.size()) {
      const FloatingSlice<T> needed = piece.with_a_trimmed();
      T* signal = std::fill_n(reinterpret_cast<T*>(padded), margin, T{});
      std::fill_n(std::ranges::copy(needed.a, signal).out, margin, T{});
      filter.signal = {signal, needed.a.size()};
      filter.first = needed.first;
    }
    finite &= run_filter(filter, piece.out);
  }
  return finite;
}

}  // namespace

template <class T>
bool floating_schoolbook(const FloatingSlice<T>& slice, unsigned threads) {
  const std::size_t count = slice.out.size();
  const std::size_t taps = slice.b.size();
  if (count <= 12 && std::min(count, slice.a.size()) * taps <= 16) return sum_one_by_one(slice);
  if (count * sizeof(T) < 96 && taps >= 16 * count) return sum_as_dots(slice);
  if (count <= tile_terms<T>) return sum_tile(slice);

  if (count < (std::size_t{1} << 20) / taps) threads = 1;
  std::atomic<bool> finite = true;
  parallel_ranges(count, tile_terms<T>, threads, [&](std::size_t begin, std::size_t end) {
    if (!sum_tile(slice.part(begin, end))) finite.store(false, std::memory_order_relaxed);
  });
  return finite;
}

template bool floating_schoolbook(const FloatingSlice<float>&, unsigned);
template bool floating_schoolbook(const FloatingSlice<double>&, unsigned);
template bool floating_schoolbook(const FloatingSlice<std::complex<float>>&, unsigned);
template bool floating_schoolbook(const FloatingSlice<std::complex<double>>&, unsigned);

}  // namespace fftcore::detail
