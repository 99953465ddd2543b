#include "transform/complex/wrapped_product.hpp"

#include <algorithm>
#include <bit>
#include <concepts>
#include <limits>

#include "platform/parallel.hpp"

namespace fftcore::detail {
namespace {

/// Below this many packs a polynomial stays in the L2 cache, and threads do not pay.
constexpr std::size_t least_large_length = 2048;
/// A strip is loaded and split while it is in the cache.
constexpr std::size_t strip_columns = 128;

/// Which of `count` packs, from coefficient `first` on, a window touches and which it fills.
struct Overlap {
  template <class T>
  Overlap(const Window<T>& window, std::size_t first, std::size_t count, std::size_t lanes)
      : start(static_cast<std::ptrdiff_t>(first) - window.offset) {
    const auto terms = static_cast<std::ptrdiff_t>(count * lanes);
    begin = std::clamp<std::ptrdiff_t>(-start, 0, terms);
    end = std::clamp<std::ptrdiff_t>(std::ssize(window.values) - start, 0, terms);
    const int shift = std::countr_zero(lanes);
    whole_begin = (begin + lanes - 1) >> shift;
    whole_end = std::max(whole_begin, end >> shift);
  }

  /// Calls visit(value's index, real part's place in the packs) for values outside whole packs.
  template <class Visit>
  void for_each_loose_value(std::size_t lanes, const Visit& visit) const {
    const auto visit_range = [&](std::size_t from, std::size_t to) {
      for (std::size_t j = from; j < to; ++j) visit(start + j, j + (j & ~(lanes - 1)));
    };
    visit_range(begin, std::min(end, whole_begin * lanes));
    visit_range(whole_end * lanes, end);
  }

  std::size_t whole_count() const { return whole_end - whole_begin; }
  std::size_t first_whole_value(std::size_t lanes) const { return start + whole_begin * lanes; }

  /// The index among the values of the first coefficient, which may lie outside them.
  std::ptrdiff_t start;
  /// In coefficients.
  std::size_t begin;
  std::size_t end;
  /// In packs.
  std::size_t whole_begin;
  std::size_t whole_end;
};

/// A run of `count` packs from `first` on, among `length`.
struct PackRun {
  const ComplexKernels& kernels;
  std::size_t length;
  std::size_t first;
  std::size_t count;

  void clear_around(const Overlap& overlap, double* halves) const {
    kernels.clear_halves(halves, overlap.whole_begin);
    if (overlap.whole_end == count) return;
    kernels.clear_halves(halves + overlap.whole_end * 2 * kernels.lanes, count - overlap.whole_end);
  }

  template <class Real>
  const PackingKernels<Real>& packing() const {
    return std::get<PackingKernels<Real>>(kernels.packing);
  }

  void load(const InputWindow& any, double* packs) const {
    std::visit([&](const auto& window) { this->load_values(window, packs); }, any);
  }

  void store(const double* packs, double scale, const OutputWindow& any) const {
    std::visit([&](const auto& window) { this->store_values(packs, scale, window); }, any);
  }

  /// Calls visit(first coefficient, buffer, packs, their place) for runs that fit the L1 cache.
  template <class T, class Visit>
  void for_each_buffer(const Visit& visit) const {
    constexpr std::size_t parts = std::is_same_v<T, double> ? 2 : 1;
    alignas(64) double buffer[1024];
    const std::size_t lanes = kernels.lanes;
    const std::size_t most = sizeof(buffer) / (sizeof(T) * lanes);
    for (std::size_t pack = first; pack < first + count; pack += most) {
      const std::size_t size = std::min(most, first + count - pack);
      for (std::size_t part = 0; part < parts; ++part) {
        visit((part * length + pack) * lanes, std::span(reinterpret_cast<T*>(buffer), size * lanes),
              size, (2 * pack + part) * lanes);
      }
    }
  }

  template <class T>
  void load_values(const CoefficientSource<T>* source, double* packs) const {
    for_each_buffer<T>([&](std::size_t j, std::span<T> run, std::size_t size, std::size_t place) {
      (*source)(j, run);
      if constexpr (std::is_same_v<T, double>) {
        packing<double>().pack_halves(run.data(), size, packs + place);
      } else {
        packing<double>().pack_complex(run.data(), nullptr, size, packs + place);
      }
    });
  }

  template <class T>
  void store_values(const double* packs, double scale, const CoefficientSink<T>* sink) const {
    for_each_buffer<T>([&](std::size_t j, std::span<T> run, std::size_t size, std::size_t place) {
      if constexpr (std::is_same_v<T, double>) {
        packing<double>().unpack_halves(packs + place, scale, size, run.data());
      } else {
        packing<double>().unpack_complex(packs + place, nullptr, scale, size, run.data());
      }
      (*sink)(j, run);
    });
  }

  template <std::floating_point Real>
  void load_values(const Window<const Real>& window, double* packs) const {
    const std::size_t lanes = kernels.lanes;
    for (const std::size_t part : {0, 1}) {
      double* halves = packs + (2 * first + part) * lanes;
      const Overlap overlap(window, (part * length + first) * lanes, count, lanes);
      clear_around(overlap, halves);
      overlap.for_each_loose_value(
          lanes, [&](std::size_t j, std::size_t place) { halves[place] = window.values[j]; });
      if (overlap.whole_count() == 0) continue;
      packing<Real>().pack_halves(&window.values[overlap.first_whole_value(lanes)],
                                  overlap.whole_count(), halves + overlap.whole_begin * 2 * lanes);
    }
  }

  template <class Real>
  void load_values(const Window<const std::complex<Real>>& window, double* packs) const {
    const std::size_t lanes = kernels.lanes;
    packs += first * 2 * lanes;
    const Overlap overlap(window, first * lanes, count, lanes);
    clear_around(overlap, packs);
    clear_around(overlap, packs + lanes);
    overlap.for_each_loose_value(lanes, [&](std::size_t j, std::size_t place) {
      Complex value = window.values[j];
      if (window.factors != nullptr) value *= window.factors[j];
      packs[place] = value.real();
      packs[place + lanes] = value.imag();
    });
    if (overlap.whole_count() == 0) return;
    const std::size_t j = overlap.first_whole_value(lanes);
    packing<Real>().pack_complex(&window.values[j],
                                 window.factors != nullptr ? window.factors + j : nullptr,
                                 overlap.whole_count(), packs + overlap.whole_begin * 2 * lanes);
  }

  template <std::floating_point Real>
  void store_values(const double* packs, double scale, const Window<Real>& window) const {
    const std::size_t lanes = kernels.lanes;
    for (const std::size_t part : {0, 1}) {
      const double* halves = packs + (2 * first + part) * lanes;
      const Overlap overlap(window, (part * length + first) * lanes, count, lanes);
      overlap.for_each_loose_value(lanes, [&](std::size_t j, std::size_t place) {
        window.values[j] = static_cast<Real>(scale * halves[place]);
      });
      if (overlap.whole_count() == 0) continue;
      packing<Real>().unpack_halves(halves + overlap.whole_begin * 2 * lanes, scale,
                                    overlap.whole_count(),
                                    &window.values[overlap.first_whole_value(lanes)]);
    }
  }

  template <class Real>
  void store_values(const double* packs, double scale,
                    const Window<std::complex<Real>>& window) const {
    const std::size_t lanes = kernels.lanes;
    packs += first * 2 * lanes;
    const Overlap overlap(window, first * lanes, count, lanes);
    overlap.for_each_loose_value(lanes, [&](std::size_t j, std::size_t place) {
      Complex value = scale * Complex(packs[place], packs[place + lanes]);
      if (window.factors != nullptr) value *= window.factors[j];
      window.values[j] = static_cast<std::complex<Real>>(value);
    });
    if (overlap.whole_count() == 0) return;
    const std::size_t j = overlap.first_whole_value(lanes);
    packing<Real>().unpack_complex(packs + overlap.whole_begin * 2 * lanes,
                                   window.factors != nullptr ? window.factors + j : nullptr, scale,
                                   overlap.whole_count(), &window.values[j]);
  }
};

}  // namespace

std::size_t WrappedProduct::length_for(std::size_t packs) {
  std::size_t best = std::numeric_limits<std::size_t>::max();
  for (const std::size_t odd : {1, 3, 5, 7, 9, 15, 21, 25, 45}) {
    // Only a long transform gains more from a closer fit than it loses by one more pass.
    if (odd > 9 && packs < least_large_length) break;
    best = std::min(best, odd * std::bit_ceil((packs + odd - 1) / odd));
  }
  return best;
}

WrappedProduct::WrappedProduct(std::size_t length)
    : kernels_(complex_kernels()), transform_(length, LaneTransform::Modulus::i) {
  const RootsOfUnity root(4 * length);
  leaf_roots_.reserve(length);
  for (const std::size_t exponent : transform_.exponents()) {
    throw_if_stopped();
    leaf_roots_.push_back(root(exponent));
  }
}

std::size_t WrappedProduct::blocks_at(std::size_t level) const {
  return level == 0 ? 1 : length() / transform_.levels()[level - 1].stride;
}

std::size_t WrappedProduct::outer_levels(unsigned threads) const {
  if (length() < least_large_length) return 0;
  std::size_t levels = 1;
  while (blocks_at(levels) < 2 * std::size_t{threads} && !transform_.fits_cache(levels)) ++levels;
  return levels;
}

template <class Task>
void WrappedProduct::for_each_strip(std::size_t level, unsigned threads, const Task& task) const {
  const std::size_t stride = transform_.levels()[level].stride;
  const std::size_t strips = (stride + strip_columns - 1) / strip_columns;
  parallel_for(blocks_at(level) * strips, threads, [&](std::size_t index) {
    const std::size_t column = index % strips * strip_columns;
    task(LaneTransform::Part{level, index / strips, 1, column,
                             std::min(strip_columns, stride - column)});
  });
}

void WrappedProduct::start(const InputWindow& window, double* packs, unsigned threads) const {
  const std::size_t levels = outer_levels(threads);
  if (levels == 0) PackRun{kernels_, length(), 0, length()}.load(window, packs);
  for (std::size_t level = 0; level < levels; ++level) {
    const std::size_t stride = transform_.levels()[level].stride;
    for_each_strip(level, threads, [&](const LaneTransform::Part& strip) {
      for (std::size_t first = strip.column; level == 0 && first < length(); first += stride) {
        PackRun{kernels_, length(), first, strip.columns}.load(window, packs);
      }
      transform_.split(packs, strip);
    });
  }
}

void WrappedProduct::finish(const Factors& factors, const OutputWindow& window,
                            unsigned threads) const {
  const std::size_t levels = outer_levels(threads);
  parallel_for(blocks_at(levels), threads,
               [&](std::size_t block) { multiply_block(factors, levels, block); });

  const double scale = 1 / static_cast<double>(length());
  if (levels == 0) PackRun{kernels_, length(), 0, length()}.store(factors.a, scale, window);
  for (std::size_t level = levels; level-- > 0;) {
    const std::size_t stride = transform_.levels()[level].stride;
    for_each_strip(level, threads, [&](const LaneTransform::Part& strip) {
      transform_.merge(factors.a, strip);
      for (std::size_t first = strip.column; level == 0 && first < length(); first += stride) {
        PackRun{kernels_, length(), first, strip.columns}.store(factors.a, scale, window);
      }
    });
  }
}

void WrappedProduct::multiply_block(const Factors& factors, std::size_t level,
                                    std::size_t block) const {
  if (transform_.fits_cache(level)) {
    const std::size_t size = level == 0 ? length() : transform_.levels()[level - 1].stride;
    const std::size_t offset = block * size * 2 * kernels_.lanes;
    transform_.forward(factors.a, level, block);
    if (factors.untransformed_b != nullptr) {
      transform_.forward(factors.untransformed_b, level, block);
    }
    kernels_.multiply_residues(factors.a + offset, factors.b + offset, &leaf_roots_[block * size],
                               size);
    transform_.inverse(factors.a, level, block);
    return;
  }
  throw_if_stopped();
  const std::size_t radix = transform_.levels()[level].radix;
  const LaneTransform::Part whole = {level, block, 1, 0, transform_.levels()[level].stride};
  transform_.split(factors.a, whole);
  if (factors.untransformed_b != nullptr) transform_.split(factors.untransformed_b, whole);
  for (std::size_t k = 0; k < radix; ++k) multiply_block(factors, level + 1, block * radix + k);
  transform_.merge(factors.a, whole);
}

Scratch<double> WrappedProduct::prepare(const InputWindow& b, unsigned threads) const {
  Scratch<double> packs(doubles());
  start(b, packs.data(), threads);
  const std::size_t levels = outer_levels(threads);
  parallel_for(blocks_at(levels), threads,
               [&](std::size_t block) { transform_.forward(packs.data(), levels, block); });
  return packs;
}

void WrappedProduct::multiply_prepared(const InputWindow& a, const double* b,
                                       const OutputWindow& product, Memory& memory,
                                       unsigned threads) const {
  start(a, memory.data(), threads);
  finish({memory.data(), b, nullptr}, product, threads);
}

void WrappedProduct::multiply(const InputWindow& a, const InputWindow& b,
                              const OutputWindow& product, unsigned threads) const {
  Memory a_packs(*this);
  Memory b_packs(*this);
  start(a, a_packs.data(), threads);
  start(b, b_packs.data(), threads);
  finish({a_packs.data(), b_packs.data(), b_packs.data()}, product, threads);
}

void WrappedProduct::square(const InputWindow& a, const OutputWindow& product,
                            unsigned threads) const {
  Memory packs(*this);
  multiply_prepared(a, packs.data(), product, packs, threads);
}

}  // namespace fftcore::detail
