// The vector operations that the NTT kernels are written in, on Highway.
#if defined(FFTCORE_NTT_LANES_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef FFTCORE_NTT_LANES_INL
#undef FFTCORE_NTT_LANES_INL
#else
#define FFTCORE_NTT_LANES_INL
#endif

#include <hwy/highway.h>

#include "transform/ntt/types.hpp"

HWY_BEFORE_NAMESPACE();
namespace fftcore::detail::ntt::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using WordTag = hn::CappedTag<Word, widest_leaf>;
using Vec = hn::Vec<WordTag>;
/// 64-bit lanes, one for each even lane of a Vec.
using Wide = decltype(hn::MulEven(Vec(), Vec()));
constexpr Size lanes = hn::MaxLanes(WordTag());

HWY_INLINE Vec load(const Word* from) { return hn::LoadU(WordTag(), from); }
HWY_INLINE void store(Word* to, Vec x) { hn::StoreU(x, WordTag(), to); }
HWY_INLINE Vec splat(Word x) { return hn::Set(WordTag(), x); }
HWY_INLINE Vec add(Vec x, Vec y) { return hn::Add(x, y); }
HWY_INLINE Vec sub(Vec x, Vec y) { return hn::Sub(x, y); }
HWY_INLINE Vec minimum(Vec x, Vec y) { return hn::Min(x, y); }
HWY_INLINE Vec mul_low(Vec x, Vec y) { return hn::Mul(x, y); }
HWY_INLINE Wide mul_even(Vec x, Vec y) { return hn::MulEven(x, y); }
HWY_INLINE Wide add_wide(Wide x, Wide y) { return hn::Add(x, y); }

/// Keeps x in a register. GCC would load it again for each use, which is slow across cache lines.
template <class V>
HWY_INLINE V held(V x) {
#if HWY_TARGET == HWY_AVX2 || HWY_TARGET == HWY_AVX3
  asm("" : "+v"(x.raw));
#endif
  return x;
}

#if HWY_TARGET == HWY_SCALAR
// One lane: there are no odd lanes, and the work on them is dead code.
HWY_INLINE Vec odd_to_even(Vec x) { return x; }
HWY_INLINE Vec low_words(Wide x) { return splat(static_cast<Word>(hn::GetLane(x))); }
HWY_INLINE Vec high_words(Wide even, Wide /*odd*/) { return low_words(hn::ShiftRight<32>(even)); }
#else
/// Moves each odd lane to the even lane below it.
HWY_INLINE Vec odd_to_even(Vec x) { return hn::Shuffle2301(x); }
/// Has the low half of each wide lane in its even lane.
HWY_INLINE Vec low_words(Wide x) { return hn::BitCast(WordTag(), x); }
/// Interleaves the high halves.
HWY_INLINE Vec high_words(Wide even, Wide odd) {
#if HWY_TARGET == HWY_AVX3
  // Highway has no masked shuffle, which does in one instruction what takes it two.
  return Vec{_mm512_mask_shuffle_epi32(odd.raw, 0x5555, even.raw, _MM_PERM_CDAB)};
#else
  return hn::OddEven(low_words(odd), odd_to_even(low_words(even)));
#endif
}
#endif

}  // namespace fftcore::detail::ntt::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
