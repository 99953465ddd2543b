#pragma once

#include "convolution/floating/slice.hpp"

namespace fftcore::detail {

/// Sums every pair of terms, in T's own precision, and allocates nothing. If it returns false, some
/// value was not finite, and the output is not to be trusted.
template <class T>
bool floating_schoolbook(const FloatingSlice<T>& slice, unsigned threads);

}  // namespace fftcore::detail
