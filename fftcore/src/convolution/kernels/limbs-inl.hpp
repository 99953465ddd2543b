// Vectors of 64-bit integers, and sums that the kernels share.
#if defined(FFTCORE_CONVOLUTION_LIMBS_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef FFTCORE_CONVOLUTION_LIMBS_INL
#undef FFTCORE_CONVOLUTION_LIMBS_INL
#else
#define FFTCORE_CONVOLUTION_LIMBS_INL
#endif

#include "convolution/kernels/kernels.hpp"
#include "transform/ntt/arithmetic-inl.hpp"
#include "transform/ntt/reals-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace fftcore::detail::ntt::HWY_NAMESPACE {

using LimbTag = hn::RebindToUnsigned<RealTag>;
using Limbs = hn::Vec<LimbTag>;

HWY_INLINE Limbs limbs_of(std::uint64_t x) { return hn::Set(LimbTag(), x); }
HWY_INLINE Limbs load_limbs(const std::uint64_t* from) { return hn::LoadU(LimbTag(), from); }
HWY_INLINE void store_limbs(std::uint64_t* to, Limbs x) { hn::StoreU(x, LimbTag(), to); }

/// Between integers below 2^51 in magnitude, in two's complement, and doubles.
HWY_INLINE Reals to_reals(Limbs x) {
  return hn::BitCast(RealTag(), x + hn::BitCast(LimbTag(), reals_of(rounder))) - reals_of(rounder);
}
HWY_INLINE Limbs to_limbs(Reals x) {
  return hn::BitCast(LimbTag(), x + reals_of(rounder)) - hn::BitCast(LimbTag(), reals_of(rounder));
}

HWY_INLINE Limbs widened(const Word* from) {
  return hn::PromoteTo(LimbTag(), hn::LoadU(hn::Rebind<Word, LimbTag>(), from));
}

HWY_INLINE void put_residues(ResidueSink to, Size at, Limbs x) {
  if (!to.words) return store_limbs(static_cast<std::uint64_t*>(to.data) + at, x);
  constexpr hn::Rebind<Word, LimbTag> words;
  hn::StoreU(hn::TruncateTo(words, x), words, static_cast<Word*>(to.data) + at);
}

/// The product of the low halves.
HWY_INLINE Limbs mul_halves(Limbs x, Limbs y) {
#if HWY_TARGET == HWY_SCALAR
  return limbs_of(std::uint64_t{static_cast<Word>(hn::GetLane(x))} *
                  static_cast<Word>(hn::GetLane(y)));
#else
  return mul_even(low_words(x), low_words(y));
#endif
}

HWY_INLINE Reals non_negative(Reals x, Reals m) {
  return x + hn::IfThenElseZero(x < reals_of(0), m);
}

/// All ones where the top bit is set.
HWY_INLINE Limbs sign_of(Limbs x) {
  return hn::BitCast(LimbTag(),
                     hn::BroadcastSignBit(hn::BitCast(hn::RebindToSigned<LimbTag>(), x)));
}

HWY_INLINE Reals get_reals(const std::uint64_t* from) { return to_reals(load_limbs(from)); }
HWY_INLINE Reals get_reals(const Word* from) { return to_reals(widened(from)); }

/// A sum of products modulo 2^64.
struct WrappingSum {
  HWY_INLINE void add(Limbs x, std::uint64_t y, std::uint64_t y_high) {
    low += mul_halves(x, limbs_of(y));
    cross += mul_halves(x, limbs_of(y_high)) + mul_halves(hn::ShiftRight<32>(x), limbs_of(y));
  }
  HWY_INLINE Limbs value() const { return low + hn::ShiftLeft<32>(cross); }

  Limbs low, cross;
};

/// A number modulo m, in [0, m), from its low limb and its ratio to m within 0.1. Less the nearest
/// multiple it is within 0.6m of zero: it has the sign of the ratio's fraction if that is above
/// 1/4, and else it fits 63 bits.
HWY_INLINE Limbs residue_from(Limbs low, Reals ratio, std::uint64_t m) {
  WrappingSum rest{low, limbs_of(0)};
  rest.add(to_limbs(ratio), -m, -m >> 32);
  const Reals fraction = ratio - ((ratio + reals_of(rounder)) - reals_of(rounder));
  const Reals sign = hn::IfThenElse(hn::Abs(fraction) > reals_of(0.25), fraction,
                                    hn::BitCast(RealTag(), rest.value()));
  return rest.value() + (sign_of(hn::BitCast(LimbTag(), sign)) & limbs_of(m));
}

/// Sums run side by side on so many vectors, to hide each other's latency.
constexpr Size strip_vectors = 4, strip = strip_vectors * real_lanes;
static_assert(row_group % strip == 0);

template <int grain>
struct StripSum {
  HWY_INLINE explicit StripSum(const Reals* start)
      : sums{ExactSum<grain>(start[0]), ExactSum<grain>(start[1]), ExactSum<grain>(start[2]),
             ExactSum<grain>(start[3])} {}

  /// Adds weights[j] times row j, for each of `count` rows of a strip.
  HWY_INLINE void add(const double* rows, const double* weights, Size count) {
    for (Size j = 0; j < count; ++j, rows += strip) {
      const Reals weight = reals_of(weights[j]);
      HWY_UNROLL(4)
      for (Size v = 0; v < strip_vectors; ++v)
        sums[v].add(load_reals(rows + v * real_lanes), weight);
    }
  }

  ExactSum<grain> sums[strip_vectors];
};

}  // namespace fftcore::detail::ntt::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
