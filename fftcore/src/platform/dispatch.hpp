#pragma once

// Chooses among the copies of a kernel that Highway compiled. Highway's own dispatch is not used:
// its cap is process-wide, so FFTCORE_SIMD would slow other libraries too.

namespace fftcore::detail {

enum class VectorTarget { scalar, avx2, avx512 };

/// The best target of this processor, capped by FFTCORE_SIMD. Read once.
VectorTarget active_vector_target();

template <class T>
T* select_kernel(T* portable, decltype(portable) avx2, decltype(portable) avx512) {
  const VectorTarget target = active_vector_target();
  if (target == VectorTarget::avx512 && avx512 != nullptr) return avx512;
  if (target >= VectorTarget::avx2 && avx2 != nullptr) return avx2;
  return portable;
}

}  // namespace fftcore::detail

/// The address of the active target's HWY_NAMESPACE::name, for use under `#if HWY_ONCE`.
#define FFTCORE_DISPATCH(name)                                                        \
  ::fftcore::detail::select_kernel(&HWY_STATIC_DISPATCH(name), HWY_CHOOSE_AVX2(name), \
                                   HWY_CHOOSE_AVX3(name))
