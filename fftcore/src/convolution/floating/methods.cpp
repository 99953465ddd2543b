#include "convolution/floating/methods.hpp"

#include <algorithm>
#include <vector>

#include "convolution/floating/schoolbook.hpp"
#include "convolution/karatsuba.hpp"
#include "platform/parallel.hpp"
#include "platform/plan_cache.hpp"

namespace fftcore::detail {
namespace {

std::ptrdiff_t signed_index(std::size_t index) { return static_cast<std::ptrdiff_t>(index); }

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
    floating_schoolbook<T>({product, 0, a, b}, 1);
  }
};

template <class T>
void narrow_into(std::span<T> out, const Widened<T>* terms) {
  for (std::size_t k = 0; k < out.size(); ++k) out[k] = static_cast<T>(terms[k]);
}

template <class T>
void multiply_by_karatsuba(const FloatingSlice<T>& slice) {
  const std::vector<Widened<T>> a(slice.a.begin(), slice.a.end());
  const std::vector<Widened<T>> b(slice.b.begin(), slice.b.end());
  std::vector<Widened<T>> product(a.size() + b.size() - 1);
  Karatsuba(FloatingRing<Widened<T>>()).multiply(a, b, product);
  narrow_into(slice.out, &product[slice.first]);
}

template <class T>
void multiply_whole(const FloatingSlice<T>& slice, std::size_t length, unsigned threads) {
  const auto product = cached_plan<WrappedProduct>(length);
  const Window out{slice.out, signed_index(slice.first)};
  if (slice.a.data() == slice.b.data() && slice.a.size() == slice.b.size()) {
    product->square(Window{slice.a}, out, threads);
  } else {
    product->multiply(Window{slice.a}, Window{slice.b}, out, threads);
  }
}

/// A narrow slice is a sum of middle products: one for each piece of b, with its part of a.
template <class T>
void add_up_pieces(const FloatingSlice<T>& slice, std::size_t length, unsigned threads) {
  const auto product = cached_plan<WrappedProduct>(length);
  const std::size_t count = slice.out.size();
  const std::size_t piece = length * WrappedProduct::terms_per_pack<T>() - (count - 1);
  std::vector<Widened<T>> sums(count);
  const Scratch<Widened<T>> terms(count);
  for (std::size_t j = 0; j < slice.b.size(); j += piece) {
    const std::span<const T> taps = slice.b.subspan(j, std::min(piece, slice.b.size() - j));
    product->multiply(Window{slice.a, signed_index(j + piece - 1) - signed_index(slice.first)},
                      Window{taps}, Window{terms.span(), signed_index(piece - 1)}, threads);
    for (std::size_t k = 0; k < count; ++k) sums[k] += terms[k];
  }
  narrow_into(slice.out, sums.data());
}

}  // namespace

TransformedKernel::TransformedKernel(std::size_t length, const InputWindow& kernel,
                                     unsigned threads)
    : product_(cached_plan<WrappedProduct>(length)), packs_(product_->prepare(kernel, threads)) {}

template <class T>
void TransformedKernel::multiply(const FloatingSlice<T>& slice, unsigned threads) const {
  const std::size_t room = length() * WrappedProduct::terms_per_pack<T>();
  if (slice.shape().least_period() <= room) {
    WrappedProduct::Memory memory(*product_);
    return product_->multiply_prepared(Window{slice.a}, packs_.data(),
                                       Window{slice.out, signed_index(slice.first)}, memory,
                                       threads);
  }

  // Overlap-save: the wrap spoils only the first m − 1 terms of each block, and the rest are final.
  const auto spoiled = std::ssize(slice.b) - 1;
  const std::size_t fresh = room - spoiled;
  // Threads share the blocks if there are enough, and else each transform.
  const std::size_t share = ((std::size_t{1} << 16) / fresh + 1) * fresh;
  const bool share_blocks = slice.out.size() / share >= 2 * std::size_t{threads};
  const auto run_blocks = [&](std::size_t begin, std::size_t end) {
    WrappedProduct::Memory memory(*product_);
    for (std::size_t k = begin; k < end; k += fresh) {
      product_->multiply_prepared(Window{slice.a, spoiled - signed_index(slice.first + k)},
                                  packs_.data(),
                                  Window{slice.out.subspan(k, std::min(fresh, end - k)), spoiled},
                                  memory, share_blocks ? 1 : threads);
    }
  };
  parallel_ranges(slice.out.size(), share, share_blocks ? threads : 1, run_blocks);
}

template <class T>
void multiply_by_plan(const FloatingSlice<T>& slice, const FloatingPlan& plan, unsigned threads) {
  if (plan.method == ProductMethod::schoolbook) {
    floating_schoolbook(slice, threads);
  } else if (plan.method == ProductMethod::karatsuba) {
    multiply_by_karatsuba(slice);
  } else if (plan.method == ProductMethod::fft) {
    multiply_whole(slice, plan.length, threads);
  } else if (plan.adds_pieces) {
    add_up_pieces(slice, plan.length, threads);
  } else {
    TransformedKernel(plan.length, Window{slice.b}, threads).multiply(slice, threads);
  }
}

template void TransformedKernel::multiply(const FloatingSlice<float>&, unsigned) const;
template void TransformedKernel::multiply(const FloatingSlice<double>&, unsigned) const;
template void TransformedKernel::multiply(const FloatingSlice<std::complex<float>>&,
                                          unsigned) const;
template void TransformedKernel::multiply(const FloatingSlice<Complex>&, unsigned) const;
template void multiply_by_plan(const FloatingSlice<float>&, const FloatingPlan&, unsigned);
template void multiply_by_plan(const FloatingSlice<double>&, const FloatingPlan&, unsigned);
template void multiply_by_plan(const FloatingSlice<std::complex<float>>&, const FloatingPlan&,
                               unsigned);
template void multiply_by_plan(const FloatingSlice<Complex>&, const FloatingPlan&, unsigned);

}  // namespace fftcore::detail
