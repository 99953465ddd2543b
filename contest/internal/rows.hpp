// Sums of rows of residues modulo m < 2^31, and products modulo m < 2^30. Each function does the
// whole vectors among the first `count` values, and returns how many values those were: none,
// without AVX2.
#ifndef FFTCORE_CONTEST_ROWS
#define FFTCORE_CONTEST_ROWS

#include "transform.hpp"

namespace fftcore::internal {

#ifdef FFTCORE_AVX2
namespace rows {

using namespace avx2;

FFTCORE_LANES Vec sum_mod(Vec x, Vec y, Vec m) { return shrink(add(x, y), m); }
FFTCORE_LANES Vec difference_mod(Vec x, Vec y, Vec m) { return shrink(sub(add(x, m), y), m); }

FFTCORE_AVX2 Size sums_of(Word* plus, Word* minus, const Word* x, const Word* y, Size count,
                          Word m) {
  Size i = 0;
  for (const Vec modulus = splat(m); i + lanes <= count; i += lanes) {
    const Vec u = load(x + i), v = load(y + i);
    if (plus != nullptr) store(plus + i, sum_mod(u, v, modulus));
    if (minus != nullptr) store(minus + i, difference_mod(u, v, modulus));
  }
  return i;
}

/// Barrett's quotient, from the top 32 bits of a product, is short by less than 2.5.
FFTCORE_AVX2 Size products_of(Word* out, const Word* x, const Word* y, const Word* z, Size count,
                              Word m) {
  const int dropped = 30 - __builtin_clz(m | 2);
  const __m128i shift = _mm_cvtsi32_si128(dropped);
  const Vec reciprocal = splat(Word((Limb{1} << (32 + dropped)) / m));
  const Modulus modulus = modulus_of(m);
  Size i = 0;
  for (; i + lanes <= count; i += lanes) {
    const Vec u = load(x + i), v = load(y + i);
    const Wide even = _mm256_srl_epi64(mul_even(u, v), shift);
    const Wide odd = _mm256_srl_epi64(mul_even(odd_to_even(u), odd_to_even(v)), shift);
    const Vec quotient = high_words(mul_even(even, reciprocal), mul_even(odd, reciprocal));
    const Vec rest = sub(mul_low(u, v), mul_low(quotient, modulus.p));
    store(out + i, normalize(z != nullptr ? add(rest, load(z + i)) : rest, modulus));
  }
  return i;
}

}  // namespace rows
#endif

/// plus = x + y and minus = x - y, where either may be null.
template <class... Arguments>
Size vector_sums([[maybe_unused]] Arguments... arguments) {
  FFTCORE_TRY_AVX2(rows::sums_of(arguments...));
  return 0;
}

/// out = x * y + z, where z may be null.
template <class... Arguments>
Size vector_products([[maybe_unused]] Arguments... arguments) {
  FFTCORE_TRY_AVX2(rows::products_of(arguments...));
  return 0;
}

}  // namespace fftcore::internal

#endif
