#include "polynomial/pointwise.hpp"

#include "platform/dispatch.hpp"
#include "platform/once.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "polynomial/pointwise.cpp"
#include <hwy/foreach_target.h>

#include "transform/ntt/arithmetic-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace fftcore::detail::ntt::HWY_NAMESPACE {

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
    store(out + i, normalize(add(sub(mul_low(a, b), mul_low(quotient, m.p)), load(z + i)), m));
  }
  return i;
}

}  // namespace fftcore::detail::ntt::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace fftcore::detail {

std::size_t multiply_add_vectors(std::uint32_t* out, const std::uint32_t* x, const std::uint32_t* y,
                                 const std::uint32_t* z, std::size_t count,
                                 BarrettModulus modulus) {
  using namespace ntt;
  const auto kernel = made_once([] { return FFTCORE_DISPATCH(multiply_add_lanes); });
  return kernel(out, x, y, z, count, modulus);
}

}  // namespace fftcore::detail
#endif
