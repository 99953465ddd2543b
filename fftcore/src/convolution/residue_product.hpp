#pragma once

#include <span>

#include "convolution/node_product.hpp"
#include "convolution/planner.hpp"

namespace fftcore::detail {

/// Runs a plan of transforms modulo one prime, which has roots for it. W is Word for a narrow prime
/// and double for a wide one.
template <class W>
class ResidueProduct {
 public:
  using Residue = typename NodeProduct<W>::Residue;

  /// A non-empty slice of a·b.
  struct Task {
    Input a, b;
    /// What prepare() made of b, or null.
    const W* spectrum;
    Size first;
    /// Overlaps no operand, and is written whole, reduced.
    std::span<W> out;
    /// Whether `out` is aligned to 64 bytes and has room for the plan's cover, to work in.
    bool is_roomy = false;
  };

  /// Every product is multiplied by `factor`.
  ResidueProduct(std::uint64_t prime, const Plan& plan, std::uint64_t factor, unsigned threads);

  /// Writes plan.cover() values, aligned to 64 bytes, for a b that is one strip.
  void prepare(const Input& b, W* spectrum) const;

  void multiply(const Task& task) const;

 private:
  struct Memory;

  Size count_pieces() const;
  Residue step_after(Size piece) const;
  void multiply_modulo(const Task& task, Piece piece, Residue factor, Memory& memory) const;
  void multiply_in_pieces(const Task& task) const;
  void multiply_tail(const Task& task, std::span<W> tail) const;
  void multiply_in_blocks(const Task& task) const;
  void multiply_in_strips(const Task& task) const;
  Piece piece(Size index) const;

  const Plan& plan_;
  Residue factor_;
  unsigned threads_;
  NodeProduct<W> nodes_;
};

/// Karatsuba's method modulo any number below 2^30: out = factor·(the terms of a·b from `first`).
void multiply_by_karatsuba(const Input& a, const Input& b, Size first, MutableWords out,
                           std::uint32_t modulus, std::uint32_t factor);

}  // namespace fftcore::detail
