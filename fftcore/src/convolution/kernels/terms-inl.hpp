// Terms that need no Chinese remainders, and the form that lists keep them in.
#if defined(FFTCORE_CONVOLUTION_TERMS_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef FFTCORE_CONVOLUTION_TERMS_INL
#undef FFTCORE_CONVOLUTION_TERMS_INL
#else
#define FFTCORE_CONVOLUTION_TERMS_INL
#endif

#include "convolution/kernels/limbs-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace fftcore::detail::ntt::HWY_NAMESPACE {

/// The terms of a product that one prime determines: in [0, p), or within p/2 of zero.
inline void lift(const ResidueRows& rows, std::uint64_t prime, bool is_signed, std::uint64_t* to) {
  if (rows.wide) {
    const auto* const from = static_cast<const double*>(rows.data);
    const Reals if_negative = reals_of(is_signed ? 0 : static_cast<double>(prime));
    for (Size i = 0, count = rows.count; i < count; i += real_lanes) {
      store_limbs(to + i, to_limbs(non_negative(load_reals(from + i), if_negative)));
    }
    return;
  }
  const auto* const from = static_cast<const std::int32_t*>(rows.data);
  const auto p = static_cast<std::int32_t>(prime), most = is_signed ? p / 2 : p;
  for (Size i = 0, count = rows.count; i < count; ++i) to[i] = from[i] - (from[i] > most ? p : 0);
}

/// Finds the lower or upper of two small terms in r = lower + i·upper mod 998244353, where i is
/// packed_root, and writes it modulo that prime. The prime is α² + β², so the pairs that give zero
/// are the square lattice of (α, β) and (−β, α), and the pair is (r, 0) less the lattice's point
/// that is nearest, after centring. The terms' limit keeps both quotients 0.005 from a tie, and
/// they are found to within 2^−14. This is a plain loop, which the compiler vectorises.
inline void unpack(const Word* residues, Size count, bool is_signed, bool upper, Word* to) {
  constexpr std::int64_t alpha = 31348, beta = 3943, p = alpha * alpha + beta * beta;
  static_assert((alpha + beta * packed_root) % p == 0 &&
                (alpha + beta) * packed_term_limit < 0.495 * p);
  const double centre = is_signed ? 0 : packed_term_limit;
  // The quotients are in [−1, 2^15], so adding 1.5 lets truncation round them.
  const double along_shift = 1.5 - centre * (alpha + beta) / p;
  const double across_shift = 1.5 + centre * (alpha - beta) / p;
  const Word kept = upper ? 0 : ~Word{0};
  const auto along_step = static_cast<Word>(upper ? -beta : -alpha);
  const auto across_step = static_cast<Word>(upper ? alpha : -beta);
  for (Size k = 0; k < count; ++k) {
    const auto r = static_cast<double>(static_cast<std::int32_t>(residues[k]));
    const Word along = static_cast<std::int32_t>(r * (double{alpha} / p) + along_shift) - 1;
    const Word across = static_cast<std::int32_t>(r * (double{beta} / p) + across_shift) - 1;
    const Word term = (residues[k] & kept) + along * along_step + across * across_step;
    to[k] = std::min<Word>(term, term + p);
  }
}

/// From two's complement to rows of magnitudes, after a first row with the number of limbs that
/// each has, negated for a negative term. That is 0 for a term from `least_word` to 2^63 − 1.
inline void to_magnitudes(LimbRows<const std::uint64_t> terms, Size count, std::int64_t least_word,
                          LimbRows<std::uint64_t> to) {
  constexpr hn::RebindToSigned<LimbTag> ints;
  for (Size at = 0; at < count; at += real_lanes) {
    const Limbs low = load_limbs(terms.data + at);
    const Limbs sign = sign_of(load_limbs(terms.data + (terms.limbs - 1) * terms.stride + at));
    Limbs borrow = sign, size = limbs_of(0);
    for (Size limb = 0; limb < terms.limbs; ++limb) {
      const Limbs value = (load_limbs(terms.data + limb * terms.stride + at) ^ sign) - borrow;
      store_limbs(to.data + (1 + limb) * to.stride + at, value);
      const auto is_zero = value == limbs_of(0);
      borrow = hn::IfThenElseZero(is_zero, borrow);
      size = hn::IfThenElse(is_zero, size, limbs_of(limb + 1));
    }
    const auto too_low = hn::BitCast(ints, low) < hn::Set(ints, least_word);
    const Limbs excess = hn::ShiftRight<1>(size) | (sign_of(low) ^ sign) |
                         hn::BitCast(LimbTag(), hn::VecFromMask(ints, too_low));
    store_limbs(to.data + at, hn::IfThenZeroElse(excess == limbs_of(0), (size ^ sign) - sign));
  }
}

}  // namespace fftcore::detail::ntt::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
