// From residues modulo narrow primes back to integers. The primes of a basis add up to less than
// 2^32 − 2^24, so a column of their residues times 32-bit digits fits 64 bits, with its carry.
#if defined(FFTCORE_CONVOLUTION_NARROW_CRT_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef FFTCORE_CONVOLUTION_NARROW_CRT_INL
#undef FFTCORE_CONVOLUTION_NARROW_CRT_INL
#else
#define FFTCORE_CONVOLUTION_NARROW_CRT_INL
#endif

#include "convolution/kernels/limbs-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace fftcore::detail::ntt::HWY_NAMESPACE {

/// A vector of terms: their residues, and then u.
template <Size primes>
struct NarrowTerms {
  HWY_INLINE NarrowTerms(const ResidueRows& from, Size at, const NarrowSum& sum) {
    Limbs fraction = limbs_of(sum.shift);
    HWY_UNROLL(6)
    for (Size j = 0; j < primes; ++j) {
      const Word* const row = static_cast<const Word*>(from.data) + j * from.stride + at;
      y[j] = widened(row);
      fraction += mul_halves(y[j], limbs_of(sum.reciprocals[j]));
    }
    y[primes] = hn::ShiftRight<60>(fraction);
  }

  /// The sum of the rows from `first`, each times the low half of its weight.
  template <Size first = 0>
  HWY_INLINE Limbs column(const std::uint64_t* weights) const {
    Limbs total = limbs_of(0);
    HWY_UNROLL(7)
    for (Size j = first; j <= primes; ++j) total += mul_halves(y[j], limbs_of(weights[j]));
    return total;
  }

  Limbs y[primes + 1];
};

/// The sum's low limbs, in two's complement.
template <Size primes>
void narrow_limbs(const ResidueRows from, const NarrowSum sum, LimbRows<std::uint64_t> to) {
  for (Size at = 0; at < from.count; at += real_lanes) {
    const NarrowTerms<primes> terms(from, at, sum);
    Limbs carry = limbs_of(0);
    for (Size limb = 0; limb < to.limbs; ++limb) {
      Limbs digits[2];
      HWY_UNROLL(2)
      for (Size half = 0; half < 2; ++half) {
        const std::uint64_t* const weights = sum.weights + (2 * limb + half) * (primes + 1);
        digits[half] =
            carry + (2 * limb + half < sum.columns ? terms.column(weights)
                                                   : terms.template column<primes>(weights));
        carry = hn::ShiftRight<32>(digits[half]);
      }
      store_limbs(to.data + limb * to.stride + at,
                  (digits[0] & limbs_of(~Word{0})) | hn::ShiftLeft<32>(digits[1]));
    }
  }
}

/// The sum modulo m < 2^30, in twice as many lanes, with u from floats that err by less than 2^−20.
/// As in Shoup's product, the ratios give a quotient that is short by less than two.
template <Size primes>
void small_residue(const ResidueRows from, const NarrowSum sum, const ModularWeights weights,
                   Word* to) {
  constexpr hn::RebindToSigned<WordTag> ints;
  constexpr hn::RebindToFloat<WordTag> floats;
  const Vec m = splat(static_cast<Word>(weights.modulus));
  float reciprocals[primes];
  Twiddle factors[primes + 1];
  for (Size j = 0; j <= primes; ++j) {
    if (j < primes) reciprocals[j] = static_cast<float>(sum.reciprocals[j]) * 0x1p-60F;
    factors[j] = {static_cast<Word>(weights.values[j]), static_cast<Word>(weights.fixed_ratios[j])};
  }
  for (Size at = 0; at < from.count; at += lanes) {
    auto fraction = hn::Set(floats, 0x1p-20F);
    Wide even = limbs_of(0), odd = even;
    Vec low = splat(0);
    HWY_UNROLL(7)
    for (Size j = 0; j <= primes; ++j) {
      const Vec y = j < primes
                        ? held(load(static_cast<const Word*>(from.data) + j * from.stride + at))
                        : hn::BitCast(WordTag(), hn::ConvertTo(ints, fraction));
      if (j < primes) {
        fraction = hn::MulAdd(hn::ConvertTo(floats, hn::BitCast(ints, y)),
                              hn::Set(floats, reciprocals[j]), fraction);
      }
      const Factor w = factor_of(factors[j]);
      even += mul_even(y, w.quotient), odd += mul_even(odd_to_even(y), w.quotient);
      low = add(low, mul_low(y, w.value));
    }
    store(to + at, shrink(sub(low, mul_low(high_words(even, odd), m)), m));
  }
}

/// The sum modulo any m, in [0, m). With one more than that quotient taken off, the rest is in [−m,
/// m).
template <Size primes>
void narrow_residue(const ResidueRows from, const NarrowSum sum, const ModularWeights weights,
                    ResidueSink to) {
  if (to.words && weights.modulus < modulus_limit) {
    return small_residue<primes>(from, sum, weights, static_cast<Word*>(to.data));
  }
  const Limbs m = limbs_of(weights.modulus), low_half = limbs_of(~Word{0});
  for (Size at = 0; at < from.count; at += real_lanes) {
    const NarrowTerms<primes> terms(from, at, sum);
    const Limbs quotient =
        hn::ShiftRight<32>(terms.column(weights.fixed_ratios.data())) + limbs_of(1);
    const Limbs low = terms.column(weights.values.data()), taken = mul_halves(quotient, m);
    Limbs rest = low - taken, sign = rest;
    if (weights.modulus >> 32 != 0) {
      const Limbs high =
          terms.column(weights.high_halves.data()) - mul_halves(quotient, hn::ShiftRight<32>(m));
      rest += hn::ShiftLeft<32>(high);
      // The rest may need 65 bits, so its sign comes from its part above the low word.
      sign = high + hn::ShiftRight<32>(low) - hn::ShiftRight<32>(taken) -
             hn::ShiftRight<63>((low & low_half) - (taken & low_half));
    }
    put_residues(to, at, rest + (sign_of(sign) & m));
  }
}

inline void narrow_sum_to_limbs(const ResidueRows& from, const NarrowSum& sum,
                                LimbRows<std::uint64_t> to) {
  constexpr std::array by_primes = {narrow_limbs<2>, narrow_limbs<3>, narrow_limbs<4>,
                                    narrow_limbs<5>, narrow_limbs<6>};
  by_primes[sum.primes - 2](from, sum, to);
}

inline void narrow_sum_modulo(const ResidueRows& from, const NarrowSum& sum,
                              const ModularWeights& weights, ResidueSink to) {
  constexpr std::array by_primes = {narrow_residue<2>, narrow_residue<3>, narrow_residue<4>,
                                    narrow_residue<5>, narrow_residue<6>};
  by_primes[sum.primes - 2](from, sum, weights, to);
}

}  // namespace fftcore::detail::ntt::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
