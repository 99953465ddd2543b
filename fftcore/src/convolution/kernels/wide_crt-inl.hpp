// From residues modulo wide primes back to integers. Half the sum of all those primes is below
// 2^49.
#if defined(FFTCORE_CONVOLUTION_WIDE_CRT_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef FFTCORE_CONVOLUTION_WIDE_CRT_INL
#undef FFTCORE_CONVOLUTION_WIDE_CRT_INL
#else
#define FFTCORE_CONVOLUTION_WIDE_CRT_INL
#endif

#include "convolution/kernels/limbs-inl.hpp"
#include "convolution/primes.hpp"

HWY_BEFORE_NAMESPACE();
namespace fftcore::detail::ntt::HWY_NAMESPACE {

/// Copies a strip of each row, and adds the row of −u.
HWY_INLINE void gather(const double* from, Size stride, const WideSum& sum, double* rows) {
  Reals fractions[strip_vectors];
  for (Reals& fraction : fractions) fraction = reals_of(sum.shift);
  for (Size j = 0; j < sum.primes; ++j, from += stride, rows += strip) {
    // There may be more streams than the processor follows.
    for (Size i = 0; i < strip; i += 8) __builtin_prefetch(from + 8 * strip + i);
    HWY_UNROLL(4)
    for (Size v = 0; v < strip_vectors; ++v) {
      const Reals y = load_reals(from + v * real_lanes);
      store_reals(rows + v * real_lanes, y);
      fractions[v] = hn::MulAdd(y, reals_of(sum.reciprocals[j]), fractions[v]);
    }
  }
  HWY_UNROLL(4)
  for (Size v = 0; v < strip_vectors; ++v) {
    store_reals(rows + v * real_lanes, reals_of(rounder) - (fractions[v] + reals_of(rounder)));
  }
}

/// The sum's low limbs, in two's complement. A column is below 2^49·2^47, and its low part, from
/// 49 products and a carry, below 49·2^46 + 2^49.
inline void wide_sum_to_limbs(const ResidueRows& from, const WideSum& crt,
                              LimbRows<std::uint64_t> to) {
  alignas(64) double rows[(most_wide_primes + 1) * strip];
  const WideSum sum = crt;
  for (Size at = 0; at < from.count; at += strip) {
    gather(static_cast<const double*>(from.data) + at, from.stride, sum, rows);
    Reals carries[strip_vectors];
    Limbs pending[strip_vectors];
    for (Size v = 0; v < strip_vectors; ++v) carries[v] = reals_of(0), pending[v] = limbs_of(0);
    int filled = 0;
    for (Size column = 0, limb = 0; limb < to.limbs; ++column) {
      StripSum<digit_bits> total(carries);
      if (column < sum.columns)
        total.add(rows, sum.weights + column * (sum.primes + 1), sum.primes + 1);
      const bool completes = filled + digit_bits >= 64;
      HWY_UNROLL(4)
      for (Size v = 0; v < strip_vectors; ++v) {
        const Limbs digit = to_limbs(total.sums[v].digit(carries[v]));
        pending[v] |= hn::ShiftLeftSame(digit, filled);
        if (!completes) continue;
        store_limbs(to.data + limb * to.stride + at + v * real_lanes, pending[v]);
        pending[v] = hn::ShiftRightSame(digit, 64 - filled);
      }
      limb += completes ? 1 : 0;
      filled = (filled + digit_bits) % 64;
    }
  }
}

/// The sum modulo m, in [0, m), for at most four primes. Its ratio to m is below 2^47, and comes
/// out within 0.1.
template <Size primes>
void sum_modulo_limb(const ResidueRows& from, const WideSum& sum, const ModularWeights weights,
                     ResidueSink to) {
  const auto* const rows = static_cast<const double*>(from.data);
  for (Size at = 0, count = from.count, stride = from.stride; at < count; at += real_lanes) {
    Reals fraction = reals_of(sum.shift), ratio = reals_of(0);
    WrappingSum total{limbs_of(0), limbs_of(0)};
    HWY_UNROLL(5)
    for (Size j = 0; j <= primes; ++j) {
      const Reals y = j < primes ? load_reals(rows + j * stride + at)
                                 : reals_of(rounder) - (fraction + reals_of(rounder));
      if (j < primes) fraction = hn::MulAdd(y, reals_of(sum.reciprocals[j]), fraction);
      ratio = hn::MulAdd(y, reals_of(weights.ratios[j]), ratio);
      total.add(to_limbs(y), weights.values[j], weights.high_halves[j]);
    }
    put_residues(to, at, residue_from(total.value(), ratio, weights.modulus));
  }
}

/// The same for two primes and m < 2^50, where the sum is below 2^48·2^49.
inline void pair_modulo(const ResidueRows from, const WideSum& sum, const ModularWeights weights,
                        ResidueSink to) {
  const auto modulus = static_cast<double>(weights.modulus);
  const RealModulus m{reals_of(modulus), reals_of(1 / modulus)};
  const auto weight = [&](Size j) HWY_ATTR {
    return reals_of(static_cast<double>(static_cast<std::int64_t>(weights.values[j])));
  };
  const Reals w[] = {weight(0), weight(1), weight(2)}, shift = reals_of(sum.shift);
  const Reals reciprocals[] = {reals_of(sum.reciprocals[0]), reals_of(sum.reciprocals[1])};
  const auto* const rows = static_cast<const double*>(from.data);
  for (Size at = 0; at < from.count; at += real_lanes) {
    const Reals x = load_reals(rows + at), y = load_reals(rows + from.stride + at);
    const Reals fraction = hn::MulAdd(x, reciprocals[0], hn::MulAdd(y, reciprocals[1], shift));
    // u is within 1 of zero, so its product is exact.
    ExactSum<48> total((reals_of(rounder) - (fraction + reals_of(rounder))) * w[2]);
    total.add(x, w[0]), total.add(y, w[1]);
    put_residues(to, at, to_limbs(non_negative(total.residue(m), m.value)));
  }
}

/// With one prime the term is below 2^48, so its remainder is within m/2 + 1/16 of zero.
inline void term_modulo(const ResidueRows from, double modulus, ResidueSink to) {
  const RealModulus m{reals_of(modulus), reals_of(1 / modulus)};
  const Reals p = reals_of(static_cast<double>(wide_primes[0]));
  for (Size at = 0; at < from.count; at += real_lanes) {
    const Reals term = non_negative(load_reals(static_cast<const double*>(from.data) + at), p);
    put_residues(to, at, to_limbs(non_negative(centred(term, m), m.value)));
  }
}

inline void wide_sum_modulo(const ResidueRows& from, const WideSum& sum,
                            const ModularWeights& weights, ResidueSink to) {
  constexpr std::array by_primes = {sum_modulo_limb<2>, sum_modulo_limb<3>, sum_modulo_limb<4>};
  if (sum.primes == 1) return term_modulo(from, static_cast<double>(weights.modulus), to);
  if (sum.primes == 2 && weights.modulus >> 50 == 0) return pair_modulo(from, sum, weights, to);
  by_primes[sum.primes - 2](from, sum, weights, to);
}

}  // namespace fftcore::detail::ntt::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
