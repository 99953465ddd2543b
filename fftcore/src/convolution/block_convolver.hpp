#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "convolution/node_product.hpp"
#include "platform/scratch.hpp"

namespace fftcore::detail {

/// Products modulo x^length − 1 and one prime, for callers that reuse a transformed operand or sum
/// several products before one inverse.
///
/// Inputs are arbitrary words, at most `length` of them, padded with zeros; outputs are reduced.
/// A convolver and its operands are immutable, so threads may share them; each needs its own Sum.
class BlockConvolver {
 public:
  using Words = detail::Words;
  static constexpr std::uint32_t default_prime = 998244353;

  /// A transformed factor, which also carries the inverse's 1/n: `length` words.
  class Operand {
    friend BlockConvolver;
    Scratch<std::uint32_t> spectrum_;
  };

  /// A sum of products in the transform domain, at first empty: up to 2·`length` words.
  class Sum {
    friend BlockConvolver;
    Scratch<std::uint32_t> spectrum_;
    Scratch<std::uint32_t> block_;
    bool empty_ = true;
  };

  /// `length` is a power of two from 64 to ntt::longest_transform(prime): 2^27 by default.
  explicit BlockConvolver(std::size_t length, std::uint32_t prime = default_prime);

  std::size_t length() const { return piece_.size; }

  /// One forward transform; the result serves any number of products.
  Operand prepare(Words values) const;

  /// sum += block · operand. It costs a forward transform.
  void add_product(Sum& sum, Words block, const Operand& operand) const;

  /// Writes the sum's coefficients first, …, first + out.size() − 1 and empties it: one inverse.
  void finish(Sum& sum, std::span<std::uint32_t> out, std::size_t first = 0) const;

 private:
  std::uint32_t* ensure(Scratch<std::uint32_t>& memory) const;
  void read(Words values, std::uint32_t scale, std::uint32_t* to) const;

  Piece piece_;
  NodeProduct<std::uint32_t> nodes_;
  std::uint32_t scale_;
};

}  // namespace fftcore::detail
