#pragma once

// Chooses how an exact product is computed: the method, the primes and the transforms' lengths.
// Costs are estimates, in cycles of a processor with AVX2.

#include <array>
#include <cstdint>
#include <limits>

#include <fftcore/options.hpp>

#include "convolution/primes.hpp"
#include "convolution/slice.hpp"

namespace fftcore::detail {

/// So many of a product's last terms cost less by the schoolbook than by the least transform.
constexpr Size longest_tail = 16;

enum class Packing { none, unsigned_terms, signed_terms };

/// How to multiply modulo one prime.
struct Plan {
  ProductMethod method = ProductMethod::automatic;
  /// The lengths of the transforms: powers of two that never rise, then zeros. With `fft` they
  /// cover the whole product but for at most longest_tail terms, unless it wraps.
  std::array<Size, 3> lengths{};
  /// Whether products are taken modulo x^length − 1, for the terms that this leaves whole.
  bool wraps = false;
  /// If it wraps: b is cut into strips of so many terms, and a into blocks for each.
  Size strip = 0;
  double cost = std::numeric_limits<double>::infinity();
  /// If it wraps, modulo the first narrow prime: whether the terms are so small that the transform
  /// has half the length, with two terms in each residue. It then wraps modulo x^length + 1.
  Packing packing = Packing::none;

  Size cover() const { return lengths[0] + lengths[1] + lengths[2]; }
};

/// The cheapest plan modulo one narrow prime by `fft`, `blocks` or either, with transforms no
/// longer than `longest`. Where none can hold the slice, `fft` becomes `blocks`. If b is
/// `prepared`, its transforms are free.
Plan plan_transforms(const SliceShape& shape, ProductMethod method, Size longest,
                     bool prepared = false, Packing packing = Packing::none);

/// What a cycle of vector work is worth on this target, beside scalar work.
double vector_cost_factor();

/// How the schoolbook can hold a product's values, from the fastest way.
enum class Summation {
  packed,      ///< two 16-bit values in each 32-bit lane
  words,       ///< 32-bit values, summed in 64-bit lanes
  two_digits,  ///< residues of up to 44 bits, in pieces that fit those lanes
  three_digits,
  one_limb,  ///< on the scalar unit
  two_limbs,
  three_limbs,
};

double schoolbook_cost(const SliceShape& shape, Summation summation);

/// The schoolbook, or a plan and the primes that it runs on.
struct Route {
  Plan plan;
  Basis basis;
  double cost = std::numeric_limits<double>::infinity();
};

/// Whether the schoolbook is asked for, or too cheap to be worth a comparison with transforms on
/// about so many primes.
inline bool is_plainly_schoolbook(const SliceShape& shape, Summation summation,
                                  ProductMethod method, Size primes = 1) {
  if (method != ProductMethod::automatic) return method == ProductMethod::schoolbook;
  return shape.n + shape.m <= 48 ||
         schoolbook_cost(shape, summation) <
             vector_cost_factor() * static_cast<double>(primes * (1200 + 5 * shape.count));
}

/// Transforms modulo the modulus itself, or an infinite cost if it has no roots for `method`.
Route own_route(const SliceShape& shape, std::uint64_t modulus, ProductMethod method,
                bool prepared);

/// `method`, which is not the schoolbook, modulo as many primes as the terms need.
Route crt_route(const SliceShape& shape, const TermBound& bound, ProductMethod method,
                bool prepared);

/// The cheaper of a route and, if the method is `automatic`, the schoolbook.
Route or_schoolbook(const Route& route, const SliceShape& shape, Summation summation,
                    ProductMethod method);

/// The cost of a plan modulo one wide prime.
double wide_cost(const Plan& plan);

}  // namespace fftcore::detail
