#pragma once

// Products modulo x^length − 1. Newton's iteration and the product trees want only some terms of
// each product, so they let the others wrap around, and they use many factors twice.

#include <algorithm>
#include <array>
#include <optional>
#include <span>
#include <vector>

#include "convolution/block_convolver.hpp"
#include "convolution/crt.hpp"
#include "polynomial/word_ring.hpp"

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

/// The same calls on kept transforms: modulo the modulus itself if it has the roots, else modulo up
/// to three primes. The length may be rounded up, and a sum has at most two products.
class WordProducts {
 public:
  using Span = WordRing::Span;
  using Out = std::span<WordRing::Value>;
  static constexpr std::size_t most_primes = 3;

  struct Factor {
    Span terms;
    std::array<BlockConvolver::Operand, most_primes> spectra;
  };
  struct Shared {
    WordRing::List terms;
    std::array<BlockConvolver::Block, most_primes> spectra;
  };

  WordProducts(const WordRing& ring, std::size_t length);

  std::size_t length() const;
  Factor prepare(Span terms) const;
  Shared transform(Span terms) const;
  void add(Span a, const Factor& b);
  void add(const Shared& a, const Factor& b);
  void finish(Out out, std::size_t first = 0);
  void multiply(Span a, const Factor& b, Out out, std::size_t first = 0);

 private:
  Out row(std::size_t prime, Out out);
  void join_rows(Out out);

  /// Serves when there are no convolvers: for a modulus or a length beyond the vector code's.
  WrappedProducts<WordRing> wrapped_;
  std::vector<BlockConvolver> convolvers_;
  std::array<BlockConvolver::Sum, most_primes> sums_;
  /// Set if the convolvers are modulo other primes.
  std::optional<ModularCrt> crt_;
  Scratch<std::uint32_t> rows_;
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
