// The library's transform kernels on AVX2.
#ifndef FFTCORE_CONTEST_AVX2
#define FFTCORE_CONTEST_AVX2

#include <utility>

#include "../../fftcore/src/transform/ntt/types.hpp"
#include "cpu.hpp"

#ifdef FFTCORE_AVX2
namespace fftcore::detail::ntt::avx2 {

// These are explained in the library's lanes-inl.hpp.
using Vec = __m256i;
using Wide = __m256i;
constexpr Size lanes = 8;
FFTCORE_LANES Vec load(const Word* from) { return _mm256_loadu_si256((const Vec*)from); }
FFTCORE_LANES void store(Word* to, Vec x) { _mm256_storeu_si256((Vec*)to, x); }
FFTCORE_LANES Vec splat(Word x) { return _mm256_set1_epi32(static_cast<int>(x)); }
FFTCORE_LANES Vec add(Vec x, Vec y) { return _mm256_add_epi32(x, y); }
FFTCORE_LANES Vec sub(Vec x, Vec y) { return _mm256_sub_epi32(x, y); }
FFTCORE_LANES Vec minimum(Vec x, Vec y) { return _mm256_min_epu32(x, y); }
FFTCORE_LANES Vec mul_low(Vec x, Vec y) { return _mm256_mullo_epi32(x, y); }
FFTCORE_LANES Wide mul_even(Vec x, Vec y) { return _mm256_mul_epu32(x, y); }
FFTCORE_LANES Wide add_wide(Wide x, Wide y) { return _mm256_add_epi64(x, y); }
FFTCORE_LANES Vec held(Vec x) {
  __asm__("" : "+x"(x));
  return x;
}
FFTCORE_LANES Vec odd_to_even(Vec x) { return _mm256_shuffle_epi32(x, 0xB1); }
FFTCORE_LANES Vec low_words(Wide x) { return x; }
FFTCORE_LANES Vec high_words(Wide even, Wide odd) {
  return _mm256_blend_epi32(odd_to_even(even), odd, 0xAA);
}

}  // namespace fftcore::detail::ntt::avx2

// What the kernels would have from Highway.
#define FFTCORE_NTT_OWN_LANES
#define HWY_NAMESPACE avx2
#define HWY_BEFORE_NAMESPACE() static_assert(true)
#define HWY_AFTER_NAMESPACE() static_assert(true)
#define HWY_INLINE FFTCORE_LANES
#define HWY_NOINLINE FFTCORE_AVX2
#if __GNUC__ >= 8 || defined(__clang__)
#define HWY_UNROLL(count) FFTCORE_PRAGMA(GCC unroll count)
#else
#define HWY_UNROLL(count)
#endif
#include "../../fftcore/src/transform/ntt/narrow-inl.hpp"
#include "../../fftcore/src/transform/ntt/walk-inl.hpp"
#undef HWY_NAMESPACE
#undef HWY_BEFORE_NAMESPACE
#undef HWY_AFTER_NAMESPACE
#undef HWY_INLINE
#undef HWY_NOINLINE
#undef HWY_UNROLL
#endif

#endif
