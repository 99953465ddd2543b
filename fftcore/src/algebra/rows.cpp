#include "algebra/rows.hpp"

#include "platform/dispatch.hpp"
#include "platform/once.hpp"
#include "transform/ntt/modulus.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "algebra/rows.cpp"
#include <hwy/foreach_target.h>

#include "transform/ntt/arithmetic-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace fftcore::detail::ntt::HWY_NAMESPACE {
namespace {

HWY_INLINE Vec reduced_sum(Vec x, Vec y, Vec p) { return shrink(add(x, y), p); }
HWY_INLINE Vec reduced_difference(Vec x, Vec y, Vec p) { return shrink(sub(add(x, p), y), p); }

Size add_lanes(Word* out, const Word* x, const Word* y, Size count, Word m) {
  Size i = 0;
  for (; i + lanes <= count; i += lanes) {
    store(out + i, reduced_sum(load(x + i), load(y + i), splat(m)));
  }
  return i;
}

Size subtract_lanes(Word* out, const Word* x, const Word* y, Size count, Word m) {
  Size i = 0;
  for (; i + lanes <= count; i += lanes) {
    store(out + i, reduced_difference(load(x + i), load(y + i), splat(m)));
  }
  return i;
}

Size butterfly_lanes(Word* x, Word* y, Size count, Word m) {
  Size i = 0;
  for (; i + lanes <= count; i += lanes) {
    const Vec a = load(x + i), b = load(y + i);
    store(x + i, reduced_sum(a, b, splat(m)));
    store(y + i, reduced_difference(a, b, splat(m)));
  }
  return i;
}

// A product is below 2^2k, so its top part fits 32 bits. The quotient loses under 1/2 to the shift,
// under 1 to the reciprocal and under 1 to its floor: with z, the rest is below 3.5m < 2^32.
Size multiply_add_lanes(Word* out, const Word* x, const Word* y, const Word* z, Size count,
                        BarrettModulus barrett) {
  const Modulus m = modulus_of(barrett.modulus);
  const Vec reciprocal = splat(barrett.reciprocal);
  Size i = 0;
  for (; i + lanes <= count; i += lanes) {
    const Vec a = load(x + i), b = load(y + i);
    const Wide even = hn::ShiftRightSame(mul_even(a, b), barrett.shift);
    const Wide odd = hn::ShiftRightSame(mul_even(odd_to_even(a), odd_to_even(b)), barrett.shift);
    const Vec quotient =
        high_words(mul_even(low_words(even), reciprocal), mul_even(low_words(odd), reciprocal));
    const Vec product = sub(mul_low(a, b), mul_low(quotient, m.p));
    store(out + i, normalize(z != nullptr ? add(product, load(z + i)) : product, m));
  }
  return i;
}

Size scale_lanes(Word* out, Twiddle a, const Word* x, Size count, Word modulus) {
  const Modulus m = modulus_of(modulus);
  const Factor factor = factor_of(a);
  Size i = 0;
  for (; i + lanes <= count; i += lanes) store(out + i, shrink(times(load(x + i), factor, m), m.p));
  return i;
}

// Each of Shoup's quotients is short by at most one, so the sum is below 4m.
Size combine_lanes(Word* out, Twiddle a, const Word* x, Twiddle b, const Word* y, Size count,
                   Word modulus) {
  const Modulus m = modulus_of(modulus);
  const Factor f = factor_of(a), g = factor_of(b);
  Size i = 0;
  // With 31 bits only 2m fits, so each product is reduced alone.
  for (; modulus >= modulus_limit && i + lanes <= count; i += lanes) {
    const Vec u = shrink(times(load(x + i), f, m), m.p), v = shrink(times(load(y + i), g, m), m.p);
    store(out + i, reduced_sum(u, v, m.p));
  }
  for (; i + lanes <= count; i += lanes) {
    const Vec u = load(x + i), v = load(y + i);
    const Vec quotient =
        add(high_words(mul_even(u, f.quotient), mul_even(odd_to_even(u), f.quotient)),
            high_words(mul_even(v, g.quotient), mul_even(odd_to_even(v), g.quotient)));
    const Vec sum = add(mul_low(u, f.value), mul_low(v, g.value));
    store(out + i, normalize(sub(sum, mul_low(quotient, m.p)), m));
  }
  return i;
}

}  // namespace

RowKernels make_row_kernels() {
  return {add_lanes,          subtract_lanes, butterfly_lanes,
          multiply_add_lanes, scale_lanes,    combine_lanes};
}

}  // namespace fftcore::detail::ntt::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace fftcore::detail::ntt {

const RowKernels& row_kernels() {
  return made_once([] { return FFTCORE_DISPATCH(make_row_kernels)(); });
}

}  // namespace fftcore::detail::ntt
#endif
