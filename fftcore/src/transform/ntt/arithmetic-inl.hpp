// Modular arithmetic on vectors. Values stay lazily in [0, 2p) or [0, 4p), which p < 2^30 allows.
#if defined(FFTCORE_NTT_ARITHMETIC_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef FFTCORE_NTT_ARITHMETIC_INL
#undef FFTCORE_NTT_ARITHMETIC_INL
#else
#define FFTCORE_NTT_ARITHMETIC_INL
#endif

#include "transform/ntt/lanes-inl.hpp"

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
HWY_INLINE Vec times(Vec x, const Factor& w, const Modulus& m) {
  const Vec quotient = high_words(mul_even(x, w.quotient), mul_even(odd_to_even(x), w.quotient));
  return sub(mul_low(x, w.value), mul_low(quotient, m.p));
}

/// out[i] = offset + the sum of weight * data[i] over the terms, in [0, p). Any p < 2^30 will do,
/// even or odd. `out` may be the data of a term.
inline void combine(Word* out, Size size, const Term* terms, Size count, Word offset, Word p) {
  const Modulus m = modulus_of(p);
  Size i = 0;
  for (; i + lanes <= size; i += lanes) {
    Vec sum = splat(offset);
    for (const Term* term = terms; term != terms + count; ++term) {
      sum = shrink(add(sum, times(load(term->data + i), factor_of(term->weight), m)), m.twice);
    }
    store(out + i, shrink(sum, m.p));
  }
  for (; i < size; ++i) {
    Word sum = offset;
    for (const Term* term = terms; term != terms + count; ++term) {
      const std::uint64_t x = term->data[i];
      sum += static_cast<Word>(x * term->weight.value - (x * term->weight.quotient >> 32) * p);
      sum = sum < 2 * p ? sum : sum - 2 * p;
    }
    out[i] = sum < p ? sum : sum - p;
  }
}

}  // namespace fftcore::detail::ntt::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
