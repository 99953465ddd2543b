#include "convolution/floating/planner.hpp"

#include <algorithm>
#include <bit>

#include "transform/complex/wrapped_product.hpp"

namespace fftcore::detail {
namespace {

/// What choosing a transform, finding its tables and scanning the operands add.
constexpr double planning_cost = 100;
/// No transform beats the schoolbook on a shorter kernel.
constexpr std::size_t fewest_transformed_taps = 9;

FloatingPlan cheaper(const FloatingPlan& x, const FloatingPlan& y) {
  return y.cost < x.cost ? y : x;
}

/// The pairs of terms that a trimmed slice sums: a rectangle less two corners.
double pairs_in(const SliceShape& shape) {
  const auto triangle = [](std::size_t side) {
    return static_cast<double>(side) * static_cast<double>(side + 1) / 2;
  };
  return static_cast<double>(shape.n) * static_cast<double>(shape.m) - triangle(shape.first) -
         triangle(shape.n + shape.m - 1 - shape.first - shape.count);
}

}  // namespace

FloatingPlanner::FloatingPlanner(std::size_t parts, std::size_t bytes)
    : lanes_(complex_kernels().lanes),
      pack_bits_(std::countr_zero(lanes_) + (parts == 1 ? 1 : 0)),
      parts_(parts),
      vectors_per_term_(lanes_ == 1
                            ? static_cast<double>(parts)
                            : static_cast<double>(bytes) / static_cast<double>(8 * lanes_)) {}

std::size_t FloatingPlanner::length_for(std::size_t terms) const {
  return WrappedProduct::length_for(((terms - 1) >> pack_bits_) + 1);
}

// The constants are fitted to measurements with AVX2.

double FloatingPlanner::transform_cost(std::size_t length) const {
  const auto levels = static_cast<double>(std::bit_width(length * lanes_));
  const double beyond_cache = std::max(0.0, levels - 12);
  const double odd_radix = std::has_single_bit(length) ? 0 : 0.8;
  return 55 + static_cast<double>(length) * (1.6 + 0.6 * levels + 0.35 * beyond_cache + odd_radix);
}

double FloatingPlanner::schoolbook_cost(double terms, double pairs) const {
  return vectors_per_term_ * (0.6 * terms + (parts_ == 1 ? 0.25 : 0.5) * pairs);
}

FloatingPlan FloatingPlanner::in_blocks(std::size_t span, std::size_t overlap,
                                        std::size_t transforms_each,
                                        std::size_t transforms_once) const {
  const std::size_t longest = length_for(span + overlap);
  FloatingPlan best;
  for (std::size_t length = length_for(overlap + overlap / 4 + 1);;
       length = std::has_single_bit(length) ? length + (length + 1) / 2 : std::bit_ceil(length)) {
    length = std::min(length, longest);
    const std::size_t blocks = (span - 1) / (terms_in(length) - overlap) + 1;
    const auto transforms = static_cast<double>(transforms_each * blocks + transforms_once);
    // Blocks start within a pack, and so cost more to copy.
    const double cost = 200 + 1.1 * transforms * transform_cost(length);
    best = cheaper(best, {ProductMethod::blocks, length, cost});
    if (length == longest) return best;
  }
}

FloatingPlan FloatingPlanner::by_transforms(const SliceShape& shape, ProductMethod method,
                                            std::size_t kernel_transforms) const {
  const std::size_t length = length_for(shape.least_period());
  const auto transforms = static_cast<double>(2 + kernel_transforms);
  FloatingPlan best;
  if (method != ProductMethod::blocks) {
    best = {ProductMethod::fft, length, transforms * transform_cost(length)};
  }
  const bool automatic = method == ProductMethod::automatic;
  // This much fits the stack, and blocks would gain little for their allocation.
  if (automatic && 2 * lanes_ * length <= WrappedProduct::Memory::stack_size) return best;
  if (automatic && shape.count < shape.m / 4 && kernel_transforms > 0) {
    FloatingPlan pieces = in_blocks(shape.m, shape.count - 1, 3, 0);
    pieces.adds_pieces = true;
    return cheaper(best, pieces);
  }
  if (method == ProductMethod::blocks || (automatic && shape.count > 2 * shape.m)) {
    return cheaper(best, in_blocks(shape.count, shape.m - 1, 2, kernel_transforms));
  }
  return best;
}

FloatingPlan FloatingPlanner::plan(const SliceShape& shape, ProductMethod method) const {
  if (method == ProductMethod::schoolbook || method == ProductMethod::karatsuba) return {method};
  if (method != ProductMethod::automatic) return by_transforms(shape, method, 1);
  // Each tap also meets the zeros that fill up a run of vectors.
  const double idle_lanes = shape.count > 8 ? 2 * static_cast<double>(shape.m) : 0;
  const double sums = schoolbook_cost(static_cast<double>(shape.count), pairs_in(shape));
  const FloatingPlan schoolbook = {ProductMethod::schoolbook, 0, sums + idle_lanes - planning_cost};
  if (schoolbook.cost < 2 * planning_cost || shape.m < fewest_transformed_taps) return schoolbook;
  return cheaper(schoolbook, by_transforms(shape, method, 1));
}

FloatingPlan FloatingPlanner::plan_prepared(const SliceShape& shape, ProductMethod method) const {
  if (method == ProductMethod::schoolbook || method == ProductMethod::karatsuba) return {method};
  if (method == ProductMethod::automatic && shape.m < fewest_transformed_taps) return {};
  return by_transforms(shape, method, 0);
}

}  // namespace fftcore::detail
