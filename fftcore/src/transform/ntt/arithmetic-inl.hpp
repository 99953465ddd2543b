// Modular arithmetic on vectors. Values stay lazily in [0, 2p) or [0, 4p), which p < 2^30 allows.
#if defined(FFTCORE_NTT_ARITHMETIC_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef FFTCORE_NTT_ARITHMETIC_INL
#undef FFTCORE_NTT_ARITHMETIC_INL
#else
#define FFTCORE_NTT_ARITHMETIC_INL
#endif

#ifndef FFTCORE_NTT_OWN_LANES  // as the contest headers have, which do without Highway
#include "lanes-inl.hpp"
#endif

HWY_BEFORE_NAMESPACE();
namespace fftcore::detail::ntt::HWY_NAMESPACE {

struct Modulus {
  Vec p, twice;
};
struct Factor {
  Vec value, quotient;
};

HWY_INLINE Modulus modulus_of(Word p) { return {splat(p), splat(2 * p)}; }
HWY_INLINE Factor factor_of(const Twiddle& w) { return {splat(w.value), splat(w.quotient)}; }

/// [0, 2 * bound) to [0, bound): below the bound the difference wraps and loses the minimum.
HWY_INLINE Vec shrink(Vec x, Vec bound) { return minimum(x, sub(x, bound)); }

/// [0, 4p) to [0, p).
HWY_INLINE Vec normalize(Vec x, const Modulus& m) { return shrink(shrink(x, m.twice), m.p); }

/// x * w in [0, 2p), for any x: Shoup's quotient is short by at most one.
/// `odd` has the odd lanes of x in its even ones.
HWY_INLINE Vec times(Vec x, Vec odd, const Factor& w, const Modulus& m) {
  const Vec quotient = high_words(mul_even(x, w.quotient), mul_even(odd, w.quotient));
  // Held, or the compiler would share out this difference among the sums that use it.
  return held(sub(mul_low(x, w.value), mul_low(quotient, m.p)));
}
HWY_INLINE Vec times(Vec x, const Factor& w, const Modulus& m) {
  return times(x, odd_to_even(x), w, m);
}

}  // namespace fftcore::detail::ntt::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
