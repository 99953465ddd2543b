#pragma once

// Chooses how a floating product is computed. Costs are estimates, in nanoseconds.

#include <cstddef>
#include <limits>

#include <fftcore/options.hpp>

#include "convolution/floating/numbers.hpp"
#include "convolution/floating/slice.hpp"

namespace fftcore::detail {

struct FloatingPlan {
  ProductMethod method = ProductMethod::automatic;
  /// The length of the transforms, in packs.
  std::size_t length = 0;
  double cost = std::numeric_limits<double>::infinity();
  /// Whether the blocks are pieces of both operands, whose products add up to a narrow slice.
  bool adds_pieces = false;
};

class FloatingPlanner {
 public:
  template <class T>
  static FloatingPlanner of() {
    return FloatingPlanner(parts_in<T>, sizeof(T));
  }

  /// For a trimmed slice with n ≥ m. `automatic` never gives Karatsuba's method, which is the least
  /// accurate and wins at no size.
  FloatingPlan plan(const SliceShape& shape, ProductMethod method) const;

  /// Where the second operand's transform is free. Only `fft` and `blocks` have a finite cost.
  FloatingPlan plan_prepared(const SliceShape& shape, ProductMethod method) const;

  /// The length of the shortest transform with room for these terms, and the room that one has.
  std::size_t length_for(std::size_t terms) const;
  std::size_t terms_in(std::size_t length) const { return length << pack_bits_; }

  /// One transform, with its share of the copying and the pointwise product.
  double transform_cost(std::size_t length) const;
  double schoolbook_cost(double terms, double pairs) const;

 private:
  FloatingPlanner(std::size_t parts, std::size_t bytes);

  /// `kernel_transforms` is 1, or 0 if the second operand is prepared.
  FloatingPlan by_transforms(const SliceShape& shape, ProductMethod method,
                             std::size_t kernel_transforms) const;
  /// The best length for covering `span` terms by blocks that each lose `overlap` to the wrap.
  FloatingPlan in_blocks(std::size_t span, std::size_t overlap, std::size_t transforms_each,
                         std::size_t transforms_once) const;

  std::size_t lanes_;
  int pack_bits_;
  std::size_t parts_;
  double vectors_per_term_;
};

}  // namespace fftcore::detail
