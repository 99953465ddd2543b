#pragma once

// The ways to multiply two lists of integers by transforms. Each pads every value to the largest.

#include <fftcore/integer_list.hpp>

#include "convolution/planner.hpp"

namespace fftcore::detail {

/// A non-empty list in which the values of more than `bits` ≥ 1 bits count as zero.
struct Bulk {
  const IntegerList& list;
  Size bits;

  bool same_as(const Bulk& other) const { return &list == &other.list && bits == other.bits; }
};

/// Kronecker's substitution: the values are cut into limbs, spaced so that those of different terms
/// never meet, and multiplied as one convolution of machine integers.
IntegerList multiply_spaced(const Bulk& a, const Bulk& b, const ProductOptions& options);
double spaced_cost(const Bulk& a, const Bulk& b, ProductMethod method);

/// The values are reduced modulo as many wide primes as the terms need. That takes half the
/// transforms, but the conversions are quadratic in the bits. The cost is infinite where the primes
/// or the method do not allow it.
Route multimodular_route(const Bulk& a, const Bulk& b, ProductMethod method);
IntegerList multiply_multimodular(const Bulk& a, const Bulk& b, const Route& route,
                                  unsigned threads);

}  // namespace fftcore::detail
