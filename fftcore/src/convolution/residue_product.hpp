#pragma once

// Products modulo one modulus below 2^30: what every exact convolution is made of.
//
// Operands are non-empty arrays of arbitrary words. `out` has a.size() + b.size() − 1 words,
// overlaps neither, and is written whole, reduced.

#include <cstdint>
#include <span>

#include "convolution/planner.hpp"
#include "transform/ntt/modulus.hpp"

namespace fftcore::detail {

using Words = std::span<const std::uint32_t>;
using MutableWords = std::span<std::uint32_t>;

/// Whether two operands are one, so that their product is a square.
template <class T>
bool same_span(std::span<T> a, std::span<T> b) {
  return a.data() == b.data() && a.size() == b.size();
}

/// Runs a plan. A plan with transforms needs them to be within ntt::longest_transform(modulus).
void multiply_residues(Words a, Words b, MutableWords out, const ntt::WordModulus& modulus,
                       const Plan& plan, unsigned threads);

/// The `fft` plan.
void multiply_in_pieces(Words a, Words b, MutableWords out, std::uint32_t prime, const Plan& plan,
                        unsigned threads);

}  // namespace fftcore::detail
