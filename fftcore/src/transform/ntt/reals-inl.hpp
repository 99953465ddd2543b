// Exact integer arithmetic in vectors of doubles, under rounding to nearest (DefaultRounding).
// A fused multiply-add rounds once, so it is exact whenever its result is an integer below 2^53.
#if defined(FFTCORE_NTT_REALS_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef FFTCORE_NTT_REALS_INL
#undef FFTCORE_NTT_REALS_INL
#else
#define FFTCORE_NTT_REALS_INL
#endif

#include <hwy/highway.h>

#include "transform/ntt/types.hpp"

HWY_BEFORE_NAMESPACE();
namespace fftcore::detail::ntt::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using RealTag = hn::CappedTag<double, 8>;
using Reals = hn::Vec<RealTag>;
constexpr Size real_lanes = hn::MaxLanes(RealTag());

/// Adding it rounds a value below 2^51 to an integer, which is then the sum's low bits.
constexpr double rounder = 0x1.8p52;

HWY_INLINE Reals reals_of(double x) { return hn::Set(RealTag(), x); }
HWY_INLINE void store_reals(double* to, Reals x) { hn::StoreU(x, RealTag(), to); }

/// In a register: GCC would load it again for each use.
HWY_INLINE Reals load_reals(const double* from) {
  Reals x = hn::LoadU(RealTag(), from);
#if HWY_TARGET == HWY_AVX2 || HWY_TARGET == HWY_AVX3
  asm("" : "+v"(x.raw));
#endif
  return x;
}

/// An integer within 1/2 + |x * y| / 2^53 of x * y, for |x * y| < 2^51.
HWY_INLINE Reals nearest(Reals x, Reals y) {
  return hn::MulAdd(x, y, reals_of(rounder)) - reals_of(rounder);
}

/// An integer modulus m < 2^50, and 1 / m rounded.
struct RealModulus {
  Reals value, inverse;
};

#if HWY_NATIVE_FMA

/// x * y - q * m, for integers with |x * y| < 2^103 and a result below 2^52.
HWY_INLINE Reals exact_difference(Reals x, Reals y, Reals q, Reals m) {
  const Reals high = x * y;
  return hn::NegMulAdd(q, m, high) + hn::MulSub(x, y, high);
}

/// The x' = x mod m with |x'| <= m / 2 + |x| / 2^52, for |x| < 2^53 and |x / m| < 2^51.
HWY_INLINE Reals centred(Reals x, const RealModulus& m) {
  return hn::NegMulAdd(nearest(x, m.inverse), m.value, x);
}

/// An exact sum of products of integers, below 2^(51 + grain) throughout. The high part sits on
/// a constant that rounds it to multiples of 2^grain, and the low part collects what that drops:
/// at most 2^(grain - 1) a product, and so at most 2^(53 - grain) products.
template <int grain>
class ExactSum {
 public:
  /// |start| <= 2^50, which counts towards the low part.
  HWY_INLINE explicit ExactSum(Reals start) : high_(reals_of(base)), low_(start) {}

  HWY_INLINE void add(Reals x, Reals y) {
    const Reals high = hn::MulAdd(x, y, high_);
    low_ = low_ + hn::MulAdd(x, y, high_ - high);
    high_ = high;
  }

  /// The sum modulo m, as `centred` gives it, for m > 4 or a low part below 2^50. The first
  /// remainder is at most m / 2 + |sum| / 2^52, so the low part can be added to it.
  HWY_INLINE Reals residue(const RealModulus& m) const {
    const Reals high = high_ - reals_of(base);
    return centred(hn::NegMulAdd(hn::Round(high * m.inverse), m.value, high) + low_, m);
  }

  /// Returns the sum's low `grain` bits and sets `carry` to the rest, for a low part below 2^52
  /// less 2^grain. Taking off half a unit less 1/2 turns rounding to nearest into the floor.
  HWY_INLINE Reals digit(Reals& carry) const {
    const Reals high = high_ + (low_ - reals_of(unit / 2 - 0.5));
    carry = hn::MulSub(high, reals_of(1 / unit), reals_of(rounder));
    return low_ - (high - high_);
  }

 private:
  static constexpr auto unit = static_cast<double>(std::uint64_t{1} << grain);
  static constexpr double base = rounder * unit;
  Reals high_, low_;
};

#else  // Without a fused multiply-add, the same values come from the integer unit, lane by lane.

template <class Function, class... Vectors>
HWY_INLINE Reals on_integers(const Function& function, Vectors... vectors) {
  double results[real_lanes];
  for (Size i = 0; i < real_lanes; ++i) {
    results[i] =
        static_cast<double>(function(i, static_cast<std::int64_t>(hn::ExtractLane(vectors, i))...));
  }
  return load_reals(results);
}

HWY_INLINE Reals exact_difference(Reals x, Reals y, Reals q, Reals m) {
  const auto wrapped = [](Size, std::uint64_t a, std::uint64_t b, std::uint64_t c,
                          std::uint64_t d) { return static_cast<std::int64_t>(a * b - c * d); };
  return on_integers(wrapped, x, y, q, m);
}

HWY_INLINE Reals centred(Reals x, const RealModulus& m) {
  return x - nearest(x, m.inverse) * m.value;  // exact for |x| + m <= 2^53
}

template <int grain>
class ExactSum {
 public:
  HWY_INLINE explicit ExactSum(Reals start) { add(start, reals_of(1)); }

  HWY_INLINE void add(Reals x, Reals y) {
    on_integers([&](Size i, __int128_t a, std::int64_t b) { return sums_[i] += a * b, 0; }, x, y);
  }

  /// The quotient is estimated to a relative 2^−51, and the remainder then fits 64 bits.
  HWY_INLINE Reals residue(const RealModulus& m) const {
    const auto remainder = [&](Size i, std::int64_t modulus) {
      const double sum = static_cast<double>(static_cast<std::int64_t>(sums_[i] >> 48)) * 0x1p48;
      const auto quotient = static_cast<std::int64_t>(sum * hn::GetLane(m.inverse));
      return static_cast<std::int64_t>(sums_[i] - __int128_t{quotient} * modulus);
    };
    return centred(on_integers(remainder, m.value), m);
  }

  HWY_INLINE Reals digit(Reals& carry) const {
    constexpr std::int64_t mask = (std::int64_t{1} << grain) - 1;
    carry = on_integers([&](Size i) { return static_cast<std::int64_t>(sums_[i] >> grain); });
    return on_integers([&](Size i) { return static_cast<std::int64_t>(sums_[i] & mask); });
  }

 private:
  __int128_t sums_[real_lanes] = {};
};

#endif

}  // namespace fftcore::detail::ntt::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
