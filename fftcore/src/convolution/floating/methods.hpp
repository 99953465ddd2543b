#pragma once

// The methods of floating convolution, for operands that are finite and of moderate magnitude.

#include <cstddef>
#include <memory>

#include "convolution/floating/planner.hpp"
#include "convolution/floating/slice.hpp"
#include "platform/scratch.hpp"
#include "transform/complex/wrapped_product.hpp"

namespace fftcore::detail {

/// An operand's transform at one length, without the terms that the length has no room for.
class TransformedKernel {
 public:
  TransformedKernel(std::size_t length, const InputWindow& kernel, unsigned threads);

  std::size_t length() const { return product_->length(); }
  std::size_t bytes() const { return product_->bytes() + packs_.size() * sizeof(double); }

  /// slice.b is the kernel. In one transform, if that has room for the slice's least period, and
  /// else in blocks, which need room for the kernel.
  template <class T>
  void multiply(const FloatingSlice<T>& slice, unsigned threads) const;

 private:
  std::shared_ptr<const WrappedProduct> product_;
  Scratch<double> packs_;
};

/// The slice is trimmed, and the plan was made for it.
template <class T>
void multiply_by_plan(const FloatingSlice<T>& slice, const FloatingPlan& plan, unsigned threads);

}  // namespace fftcore::detail
