#pragma once

#include <cstddef>

#include <fftcore/integer_list.hpp>

namespace fftcore::detail {

/// A non-empty list in which the values of more than `most_limbs` limbs count as zero.
struct Bulk {
  const IntegerList& list;
  std::size_t most_limbs;
};

/// The product as one convolution of machine integers. Values that are larger are cut into 32-bit
/// digits, spaced so that the digits of different terms never meet (Kronecker's substitution).
IntegerList multiply_bulk(Bulk a, Bulk b, const ProductOptions& options);

}  // namespace fftcore::detail
