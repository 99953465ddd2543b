#pragma once

#include "convolution/floating/slice.hpp"

namespace fftcore::detail {

/// Sums every pair of terms, in T's own precision, and allocates nothing. Returns false if some
/// sum is not finite: one may have overflowed on its way, or b's NaN may have met the padding.
template <class T>
bool floating_schoolbook(const FloatingSlice<T>& slice, unsigned threads);

}  // namespace fftcore::detail
