#pragma once

#include <cstddef>
#include <span>

#include <fftcore/options.hpp>

namespace fftcore::detail {

/// What stands behind a Convolver: a non-empty kernel and the transforms made of it so far.
template <class T>
class PreparedKernel {
 public:
  virtual ~PreparedKernel() = default;

  /// The terms of signal·kernel from `first`: a non-empty range that lies within the product.
  /// Any number of threads may call it at once.
  virtual void slice_into(std::span<T> out, std::size_t first, std::span<const T> signal,
                          const ProductOptions& options) const = 0;
};

}  // namespace fftcore::detail
