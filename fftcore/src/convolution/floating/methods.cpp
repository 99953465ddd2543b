#include "convolution/floating/methods.hpp"

#include <algorithm>
#include <bit>
#include <limits>

#include "convolution/floating/kernels.hpp"
#include "convolution/karatsuba.hpp"
#include "platform/parallel.hpp"
#include "platform/scratch.hpp"
#include "transform/complex/plan_cache.hpp"
#include "transform/complex/wrapped_product.hpp"

namespace fftcore::detail {
namespace {

template <class T>
constexpr std::size_t parts_in = sizeof(T) / sizeof(double);

std::size_t divide_up(std::size_t value, std::size_t unit) { return (value + unit - 1) / unit; }

/// Adds the terms of a·b from `first` on to `terms`.
template <class T>
void add_schoolbook_terms(std::span<const T> a, std::span<const T> b, std::size_t first,
                          std::span<T> terms) {
  const std::size_t start = first < b.size() ? 0 : first - b.size() + 1;
  const auto needed = parts_of(a.subspan(start, std::min(a.size(), first + terms.size()) - start));
  const Scratch<double> padded(needed.size() + 2 * filter_margin);
  const std::span<double> signal = padded.span().subspan(filter_margin, needed.size());
  std::fill_n(padded.data(), filter_margin, 0.0);
  std::ranges::copy(needed, signal.begin());
  std::fill_n(signal.data() + signal.size(), filter_margin, 0.0);

  Filter filter = {signal, parts_of(b).data(), b.size(), parts_in<T>,
                   (first - start) * parts_in<T>};
  add_filtered(filter, parts_of(terms));
  if constexpr (parts_in<T> == 2) {
    // a·b = a·Re(b) + (ia)·Im(b).
    for (std::size_t j = 0; j < signal.size(); j += 2) {
      signal[j] = -needed[j + 1];
      signal[j + 1] = needed[j];
    }
    ++filter.taps;
    add_filtered(filter, parts_of(terms));
  }
}

template <class T>
void add_schoolbook(std::span<const T> a, std::span<const T> b, std::span<T> product,
                    unsigned threads) {
  constexpr std::size_t tile = 2048;
  if (a.size() < (std::size_t{1} << 20) / b.size()) threads = 1;
  parallel_ranges(product.size(), tile, threads, [&](std::size_t begin, std::size_t end) {
    add_schoolbook_terms(a, b, begin, product.subspan(begin, end - begin));
  });
}

template <class T>
struct FloatingRing {
  using Value = T;
  std::size_t cutoff = 128;

  void add(std::span<T> to, std::span<const T> from) const {
    for (std::size_t j = 0; j < from.size(); ++j) to[j] += from[j];
  }
  void subtract(std::span<T> to, std::span<const T> from) const {
    for (std::size_t j = 0; j < from.size(); ++j) to[j] -= from[j];
  }
  void schoolbook(std::span<const T> a, std::span<const T> b, std::span<T> product) const {
    std::ranges::fill(product, T{});
    add_schoolbook(a, b, product, 1);
  }
};

// Costs are in processor cycles, fitted to measurements with AVX-512.

double transform_cost(std::size_t length) {
  const auto levels = static_cast<double>(std::bit_width(length));
  const double beyond_cache = std::max(0.0, levels - 12);
  return 100 + static_cast<double>(length) * (14 + 2.4 * levels + 8 * beyond_cache);
}

template <class T>
std::size_t whole_length(std::size_t terms) {
  return WrappedProduct::length_for(divide_up(terms, WrappedProduct::terms_per_pack<T>()));
}

struct Blocking {
  std::size_t length = 0;
  double cost = std::numeric_limits<double>::infinity();
};

template <class T>
Blocking cheapest_blocking(std::size_t n, std::size_t m) {
  const std::size_t longest = whole_length<T>(n + 2 * (m - 1));
  Blocking best;
  for (std::size_t length = whole_length<T>(m + m / 4);; length = std::bit_ceil(length + 1)) {
    length = std::min(length, longest);
    const std::size_t fresh_terms = length * WrappedProduct::terms_per_pack<T>() - (m - 1);
    const std::size_t transforms = 2 * divide_up(n + m - 1, fresh_terms) + 1;
    const double cost = static_cast<double>(transforms) * transform_cost(length);
    if (cost < best.cost) best = {length, cost};
    if (length == longest) return best;
  }
}

template <class T>
void multiply_whole(std::span<const T> a, std::span<const T> b, std::span<T> product,
                    unsigned threads) {
  const auto plan = cached_plan<WrappedProduct>(whole_length<T>(product.size()));
  if (a.data() == b.data() && a.size() == b.size()) {
    plan->template square<T>({a}, {product}, threads);
  } else {
    plan->template multiply<T>({a}, {b}, {product}, threads);
  }
}

/// Overlap-save: the wrap spoils only the first m − 1 terms of each block, and the rest are final.
template <class T>
void multiply_in_blocks(std::span<const T> a, std::span<const T> b, std::span<T> product,
                        unsigned threads) {
  const auto plan = cached_plan<WrappedProduct>(cheapest_blocking<T>(a.size(), b.size()).length);
  const Scratch<double> prepared = plan->template prepare<T>({b}, threads);
  const auto spoiled = std::ssize(b) - 1;
  const std::size_t fresh = plan->length() * WrappedProduct::terms_per_pack<T>() - spoiled;

  // Threads share the blocks if there are enough, and else each transform.
  const std::size_t share = divide_up(std::size_t{1} << 16, fresh) * fresh;
  const bool share_blocks = product.size() / share >= 2 * std::size_t{threads};
  const auto run_blocks = [&](std::size_t begin, std::size_t end) {
    const Scratch<double> memory = plan->allocate();
    for (std::size_t first = begin; first < end; first += fresh) {
      plan->template multiply_prepared<T>(
          {a, spoiled - static_cast<std::ptrdiff_t>(first)}, prepared.data(),
          {product.subspan(first, std::min(fresh, end - first)), spoiled}, memory.data(),
          share_blocks ? 1 : threads);
    }
  };
  parallel_ranges(product.size(), share, share_blocks ? threads : 1, run_blocks);
}

}  // namespace

template <class T>
ProductMethod fastest_floating_method(std::size_t n, std::size_t m) {
  const double vectors = static_cast<double>(n * parts_in<T> * parts_in<T>) /
                         static_cast<double>(complex_kernels().lanes);
  const double schoolbook = vectors * (4 + 1.1 * static_cast<double>(m));
  constexpr double planning = 400;
  if (schoolbook < planning) return ProductMethod::schoolbook;
  const double whole = 3 * transform_cost(whole_length<T>(n + m - 1));
  const double blocks = cheapest_blocking<T>(n, m).cost;
  if (schoolbook <= planning + std::min(whole, blocks)) return ProductMethod::schoolbook;
  return whole <= blocks ? ProductMethod::fft : ProductMethod::blocks;
}

template <class T>
std::vector<T> convolve_by(ProductMethod method, std::span<const T> a, std::span<const T> b,
                           unsigned threads) {
  std::vector<T> product = zero_vector<T>(a.size() + b.size() - 1);
  if (method == ProductMethod::schoolbook) {
    add_schoolbook<T>(a, b, product, threads);
  } else if (method == ProductMethod::karatsuba) {
    Karatsuba(FloatingRing<T>()).multiply(a, b, product);
  } else if (method == ProductMethod::blocks) {
    multiply_in_blocks<T>(a, b, product, threads);
  } else {
    multiply_whole<T>(a, b, product, threads);
  }
  return product;
}

template ProductMethod fastest_floating_method<double>(std::size_t, std::size_t);
template ProductMethod fastest_floating_method<Complex>(std::size_t, std::size_t);
template std::vector<double> convolve_by(ProductMethod, std::span<const double>,
                                         std::span<const double>, unsigned);
template std::vector<Complex> convolve_by(ProductMethod, std::span<const Complex>,
                                          std::span<const Complex>, unsigned);

}  // namespace fftcore::detail
