// A pack in registers: one complex number in each lane.

#if defined(FFTCORE_COMPLEX_PACK_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef FFTCORE_COMPLEX_PACK_INL
#undef FFTCORE_COMPLEX_PACK_INL
#else
#define FFTCORE_COMPLEX_PACK_INL
#endif

#include <cstddef>

#include <hwy/highway.h>

#include "transform/complex/kernels.hpp"

HWY_BEFORE_NAMESPACE();
namespace fftcore::detail::HWY_NAMESPACE::packed {

namespace hn = hwy::HWY_NAMESPACE;

using Doubles = hn::ScalableTag<double>;
using Vector = hn::Vec<Doubles>;
inline constexpr Doubles doubles;
inline constexpr std::size_t lanes = hn::MaxLanes(doubles);
inline constexpr std::size_t pack_doubles = 2 * lanes;

struct Pack {
  Vector re;
  Vector im;
};

HWY_INLINE Pack load(const double* pack) {
  return {hn::Load(doubles, pack), hn::Load(doubles, pack + lanes)};
}

/// For a pack that is to be multiplied: GCC would load each half again for each of its uses.
HWY_INLINE Pack in_registers(Pack z) {
#if HWY_TARGET == HWY_AVX2 || HWY_TARGET == HWY_AVX3
  asm("" : "+v"(z.re.raw), "+v"(z.im.raw));
#endif
  return z;
}

HWY_INLINE void store(const Pack& z, double* pack) {
  hn::Store(z.re, doubles, pack);
  hn::Store(z.im, doubles, pack + lanes);
}

HWY_INLINE Pack broadcast(const Complex& z) {
  return {hn::Set(doubles, z.real()), hn::Set(doubles, z.imag())};
}

HWY_INLINE Pack add(const Pack& a, const Pack& b) { return {a.re + b.re, a.im + b.im}; }
HWY_INLINE Pack subtract(const Pack& a, const Pack& b) { return {a.re - b.re, a.im - b.im}; }

/// a + ib and a − ib.
HWY_INLINE Pack add_i(const Pack& a, const Pack& b) { return {a.re - b.im, a.im + b.re}; }
HWY_INLINE Pack subtract_i(const Pack& a, const Pack& b) { return {a.re + b.im, a.im - b.re}; }

HWY_INLINE Pack multiply(const Pack& a, const Pack& b) {
  return {hn::NegMulAdd(a.im, b.im, a.re * b.re), hn::MulAdd(a.im, b.re, a.re * b.im)};
}

HWY_INLINE Pack scaled(Vector factor, const Pack& z) { return {factor * z.re, factor * z.im}; }

HWY_INLINE Pack scaled_add(Vector factor, const Pack& z, const Pack& addend) {
  return {hn::MulAdd(factor, z.re, addend.re), hn::MulAdd(factor, z.im, addend.im)};
}

HWY_INLINE Pack scaled_subtract(Vector factor, const Pack& z, const Pack& from) {
  return {hn::NegMulAdd(factor, z.re, from.re), hn::NegMulAdd(factor, z.im, from.im)};
}

}  // namespace fftcore::detail::HWY_NAMESPACE::packed
HWY_AFTER_NAMESPACE();

#endif
