#pragma once

// Products modulo x^length − 1. Newton's iteration and the product trees want only some terms of
// each product, so they let the others wrap around, and they use many factors twice.

#include <algorithm>
#include <bit>
#include <optional>
#include <span>
#include <vector>

#include "convolution/block_convolver.hpp"
#include "polynomial/word_ring.hpp"
#include "transform/ntt/kernels.hpp"

namespace fftcore::detail {

/// For any ring: whole products, wrapped afterwards. Operands have at most length() terms.
template <class Ring>
class WrappedProducts {
 public:
  using Span = typename Ring::Span;
  using List = typename Ring::List;
  using Out = std::span<typename Ring::Value>;

  WrappedProducts(const Ring& ring, std::size_t length) : ring_(ring), length_(length) {}

  std::size_t length() const { return length_; }

  /// A second factor for any number of products. The terms must outlive it.
  static Span prepare(Span terms) { return terms; }
  /// A first factor for any number of products. The terms may change afterwards.
  static List transform(Span terms) { return {terms.begin(), terms.end()}; }

  /// Adds a·b to the sum.
  void add(Span a, Span b) { products_.push_back(ring_.convolve(a, b)); }

  /// Writes the sum's terms from `first` on, and empties it.
  void finish(Out out, std::size_t first = 0) {
    std::ranges::fill(out, 0);
    for (const List& product : products_) {
      for (std::size_t start = first; start < product.size(); start += length_) {
        const std::size_t count = std::min(out.size(), product.size() - start);
        for (std::size_t i = 0; i < count; ++i) out[i] = ring_.add(out[i], product[start + i]);
      }
    }
    products_.clear();
  }

  void multiply(Span a, Span b, Out out, std::size_t first = 0) {
    add(a, b);
    finish(out, first);
  }

 private:
  const Ring& ring_;
  std::size_t length_;
  std::vector<List> products_;
};

/// The same calls, on kept transforms if the modulus has the roots. The length may be rounded up.
class WordProducts {
 public:
  using Span = WordRing::Span;
  using Out = std::span<WordRing::Value>;

  struct Factor {
    Span terms;
    BlockConvolver::Operand spectrum;
  };
  struct Shared {
    WordRing::List terms;
    BlockConvolver::Block spectrum;
  };

  WordProducts(const WordRing& ring, std::size_t length) : wrapped_(ring, length) {
    const std::size_t rounded = std::bit_ceil(std::max(length, ntt::least_length));
    if (rounded <= ring.longest_transform()) convolver_.emplace(rounded, ring.modulus());
  }

  std::size_t length() const { return convolver_ ? convolver_->length() : wrapped_.length(); }

  Factor prepare(Span terms) const {
    return convolver_ ? Factor{{}, convolver_->prepare(terms)} : Factor{terms, {}};
  }
  Shared transform(Span terms) const {
    return convolver_ ? Shared{{}, convolver_->transform(terms)}
                      : Shared{{terms.begin(), terms.end()}, {}};
  }

  void add(Span a, const Factor& b) {
    convolver_ ? convolver_->add_product(sum_, a, b.spectrum) : wrapped_.add(a, b.terms);
  }
  void add(const Shared& a, const Factor& b) {
    convolver_ ? convolver_->add_product(sum_, a.spectrum, b.spectrum)
               : wrapped_.add(a.terms, b.terms);
  }
  void finish(Out out, std::size_t first = 0) {
    convolver_ ? convolver_->finish(sum_, out, first) : wrapped_.finish(out, first);
  }
  void multiply(Span a, const Factor& b, Out out, std::size_t first = 0) {
    convolver_ ? convolver_->multiply(sum_, a, b.spectrum, out, first)
               : wrapped_.multiply(a, b.terms, out, first);
  }

 private:
  WrappedProducts<WordRing> wrapped_;
  std::optional<BlockConvolver> convolver_;
  BlockConvolver::Sum sum_;
};

template <class Ring>
using CyclicProducts =
    std::conditional_t<std::same_as<Ring, WordRing>, WordProducts, WrappedProducts<Ring>>;

/// values[first, first + count), or as much of it as there is.
template <class T>
std::span<T> clipped(std::span<T> values, std::size_t first, std::size_t count) {
  first = std::min(first, values.size());
  return values.subspan(first, std::min(count, values.size() - first));
}

/// The values from last to first.
template <class T>
std::vector<T> backwards(std::span<const T> values) {
  std::vector<T> result = reserved_vector<T>(values.size());
  result.assign(values.rbegin(), values.rend());
  return result;
}

}  // namespace fftcore::detail
