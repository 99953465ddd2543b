// From operands to their norms and their residues.
#if defined(FFTCORE_CONVOLUTION_RESIDUES_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef FFTCORE_CONVOLUTION_RESIDUES_INL
#undef FFTCORE_CONVOLUTION_RESIDUES_INL
#else
#define FFTCORE_CONVOLUTION_RESIDUES_INL
#endif

#include "convolution/kernels/limbs-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace fftcore::detail::ntt::HWY_NAMESPACE {

/// Calls step(from, i) at every `width`-th value; the last call may get a padded copy.
template <Size width, class T, class Step>
HWY_INLINE void for_each_vector(const T* values, Size size, const Step& step) {
  Size i = 0;
  for (; i + width <= size; i += width) {
    // Operands come a page at a time, and the processor does not follow a stream across pages.
    __builtin_prefetch(values + i + conversion_tile, 0, 2);
    step(values + i, i);
  }
  if (i == size) return;
  T padded[width] = {};
  for (Size j = 0; j < width && i + j < size; ++j) padded[j] = values[i + j];
  step(padded, i);
}

/// Magnitudes are summed by halves, in runs too short for those sums to wrap. A lane's largest is
/// kept less 2^63, because signed comparisons are the faster.
template <class T>
Norms norms(std::span<const T> values) {
  constexpr hn::RebindToSigned<LimbTag> ints;
  constexpr Size run = Size{1} << 28;
  const Limbs low_half = limbs_of(~Word{0}), top_bit = limbs_of(1ULL << 63);
  Norms result;
  for (Size begin = 0; begin < values.size(); begin += run) {
    Limbs low = limbs_of(0), high = low, signs = low;
    auto largest = hn::BitCast(ints, top_bit), other = largest;
    Vec largest_word = splat(0);
    const auto step = [&](const T* from, Size /*index*/) HWY_ATTR {
      if constexpr (sizeof(T) == 4) {
        largest_word = hn::Max(largest_word, load(from));
        for (Size i = 0; i < lanes; i += real_lanes) low += widened(from + i);
      } else {
        for (Size i = 0; i < lanes; i += real_lanes) {
          Limbs x = load_limbs(reinterpret_cast<const std::uint64_t*>(from) + i);
          if constexpr (std::is_signed_v<T>) signs |= x, x = (x ^ sign_of(x)) - sign_of(x);
          low += x & low_half, high += hn::ShiftRight<32>(x);
          auto& kept = i == 0 ? largest : other;
          kept = hn::Max(kept, hn::BitCast(ints, x ^ top_bit));
        }
      }
    };
    for_each_vector<lanes>(&values[begin], std::min(run, values.size() - begin), step);
    const auto total = [](Limbs x) HWY_ATTR {
      return static_cast<double>(hn::GetLane(hn::SumOfLanes(LimbTag(), x)));
    };
    const std::uint64_t most =
        sizeof(T) == 4 ? hn::GetLane(hn::MaxOfLanes(WordTag(), largest_word))
                       : hn::GetLane(hn::MaxOfLanes(ints, hn::Max(largest, other))) ^ 1ULL << 63;
    result.largest = std::max(result.largest, most);
    result.total += total(low) + total(high) * 0x1p32;
    result.negative |= total(hn::ShiftRight<63>(signs)) != 0;
  }
  return result;
}

struct Halves {
  Vec low, high;
};

HWY_INLINE Halves load_halves(const std::uint64_t* from) {
#if HWY_TARGET == HWY_SCALAR
  return {splat(static_cast<Word>(*from)), splat(static_cast<Word>(*from >> 32))};
#else
  const Vec first = hn::BitCast(WordTag(), load_limbs(from));
  const Vec second = hn::BitCast(WordTag(), load_limbs(from + lanes / 2));
  return {hn::ConcatEven(WordTag(), second, first), hn::ConcatOdd(WordTag(), second, first)};
#endif
}

/// x, read as signed, plus `multiple` if it is negative.
HWY_INLINE Vec lifted(Vec x, Vec multiple) {
  const auto sign = hn::BroadcastSignBit(hn::BitCast(hn::RebindToSigned<WordTag>(), x));
  return add(x, hn::And(hn::BitCast(WordTag(), sign), multiple));
}

/// Words that are congruent to 64-bit values, modulo any m < 2^30. Writes whole vectors.
inline void narrow_residues(const Input& input, const WordModulus& modulus, Word* to) {
  const auto* const values = static_cast<const std::uint64_t*>(input.data);
  const bool is_signed = input.kind == Input::Kind::signed_limbs;
  // A multiple of m in (2^30, 2^31]. Twice it wraps only where m divides 2^32.
  const Word multiple = (Word{1} << 31) - modulus.reduce(Word{1} << 31);
  const Vec once = splat(multiple), twice = splat(2 * multiple);
  const Vec if_negative = is_signed ? twice : splat(0);
  if (input.bits <= (is_signed ? 31 : 32)) {
    return for_each_vector<lanes>(values, input.size, [&](const auto* from, Size i) HWY_ATTR {
      __builtin_prefetch(to + i + conversion_tile, 1, 2);
      store(to + i, lifted(load_halves(from).low, if_negative));
    });
  }
  const Modulus m = modulus_of(modulus.value());
  const Factor radix = factor_of(modulus.twiddle(modulus.reduce(std::uint64_t{1} << 32)));
  for_each_vector<lanes>(values, input.size, [&](const auto* from, Size i) HWY_ATTR {
    __builtin_prefetch(to + i + conversion_tile, 1, 2);
    const Halves x = load_halves(from);
    store(to + i,
          add(shrink(shrink(x.low, twice), once), times(lifted(x.high, if_negative), radix, m)));
  });
}

/// Doubles within p of zero that are congruent to machine integers. Writes whole vectors.
inline void wide_residues(const Input& input, double p, double* to) {
  const RealModulus m{reals_of(p), reals_of(1 / p)};
  const auto convert = [&](const auto* values, bool reduces) HWY_ATTR {
    for_each_vector<real_lanes>(values, input.size, [&](const auto* from, Size i) HWY_ATTR {
      __builtin_prefetch(to + i + conversion_tile, 1, 2);
      store_reals(to + i, reduces ? centred(get_reals(from), m) : get_reals(from));
    });
  };
  if (input.kind == Input::Kind::words) {
    return convert(static_cast<const Word*>(input.data), p < 0x1p32);
  }
  const auto* const values = static_cast<const std::uint64_t*>(input.data);
  if (input.bits <= 51) {
    return convert(values, p < static_cast<double>(std::uint64_t{1} << input.bits));
  }
  // A signed high half is made unsigned by adding 2^31, which is taken off as a double.
  const bool is_signed = input.kind == Input::Kind::signed_limbs;
  const Limbs exponent = hn::BitCast(LimbTag(), reals_of(0x1p52));
  const Limbs high_flip = exponent | limbs_of(is_signed ? Word{1} << 31 : 0);
  for_each_vector<real_lanes>(values, input.size, [&](const auto* from, Size i) HWY_ATTR {
    __builtin_prefetch(to + i + conversion_tile, 1, 2);
    const Limbs x = load_limbs(from);
    const Reals high = hn::BitCast(RealTag(), hn::ShiftRight<32>(x) ^ high_flip) -
                       hn::BitCast(RealTag(), high_flip);
    const Reals low =
        hn::BitCast(RealTag(), (x & limbs_of(~Word{0})) | exponent) - reals_of(0x1p52);
    const Reals quotient = nearest(high, m.inverse * reals_of(0x1p32));
    const Reals value = exact_difference(high, reals_of(0x1p32), quotient, m.value) + low;
    store_reals(to + i, p < 0x1p34 ? centred(value, m) : value);
  });
}

/// The residues of `count` integers of `digits` digits, given by magnitude and sign (±1), in a row
/// for each prime. The table has, for each prime, p, 1/p and the first most_input_digits powers of
/// the radix within p/2 of zero. A sum is below 32·2^47·2^47.
inline void reduce_limbs(LimbRows<const std::uint64_t> magnitudes, const double* signs, Size count,
                         const double* table, Size primes, Size digits, double* to, Size stride) {
  alignas(64) double rows[most_input_digits * strip];
  const Reals zeros[] = {reals_of(0), reals_of(0), reals_of(0), reals_of(0)};
  for (Size at = 0; at < count; at += strip) {
    for (Size j = 0; j < digits; ++j) {
      const Size limb = j * digit_bits / 64;
      const int shift = static_cast<int>(j * digit_bits % 64);
      const bool straddles = shift + digit_bits > 64 && limb + 1 < magnitudes.limbs;
      for (Size i = 0; i < strip; i += real_lanes) {
        const std::uint64_t* const from = magnitudes.data + limb * magnitudes.stride + at + i;
        Limbs digit = hn::ShiftRightSame(load_limbs(from), shift);
        if (straddles) digit |= hn::ShiftLeftSame(load_limbs(from + magnitudes.stride), 64 - shift);
        store_reals(rows + j * strip + i, to_reals(digit & limbs_of(~0ULL >> (64 - digit_bits))) *
                                              load_reals(signs + at + i));
      }
    }
    for (Size i = 0; i < primes; ++i) {
      const double* const entry = table + i * (2 + most_input_digits);
      StripSum<48> total(zeros);
      total.add(rows, entry + 2, digits);
      HWY_UNROLL(4)
      for (Size v = 0; v < strip_vectors; ++v) {
        store_reals(to + i * stride + at + v * real_lanes,
                    total.sums[v].residue({reals_of(entry[0]), reals_of(entry[1])}));
      }
    }
  }
}

}  // namespace fftcore::detail::ntt::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
