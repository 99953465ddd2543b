#pragma once

#include <cstddef>
#include <cstdint>

namespace fftcore::detail {

/// A modulus of k bits, 2 ≤ k ≤ 30, with shift = k − 2 and reciprocal = ⌊2^(k + 30) / modulus⌋.
struct BarrettModulus {
  std::uint32_t modulus, reciprocal;
  int shift;
};

/// out[i] = x[i]·y[i] + z[i] on reduced values, for as many whole vectors as `count` holds.
/// Returns how many values that is.
std::size_t multiply_add_vectors(std::uint32_t* out, const std::uint32_t* x, const std::uint32_t* y,
                                 const std::uint32_t* z, std::size_t count, BarrettModulus modulus);

}  // namespace fftcore::detail
