// The ways that the schoolbook's values lie in vector lanes. A filter copies a signal, with a group
// of zeros after it, and taps; `sum` sets, or adds to, out[i] = Σ taps[j]·x[i − j] for a group of
// i.
#if defined(FFTCORE_CONVOLUTION_FILTERS_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef FFTCORE_CONVOLUTION_FILTERS_INL
#undef FFTCORE_CONVOLUTION_FILTERS_INL
#else
#define FFTCORE_CONVOLUTION_FILTERS_INL
#endif

#include "convolution/kernels/residues-inl.hpp"
#include "transform/ntt/limb_modulus.hpp"

HWY_BEFORE_NAMESPACE();
namespace fftcore::detail::ntt::HWY_NAMESPACE {

/// The most taps in one sum.
constexpr Size stretch = 256;

template <Size count, class Lane>
HWY_INLINE void put_zeros(Lane* to) {
  constexpr hn::ScalableTag<Lane> tag;
  HWY_UNROLL(8)
  for (Size i = 0; i < count; i += hn::MaxLanes(tag)) hn::StoreU(hn::Zero(tag), tag, to + i);
}

struct FilterDefaults {
  /// The lanes that a tap takes.
  static constexpr Size tap_size = 1;
  template <class T>
  HWY_INLINE static void finish(const void* /*sums*/, Size /*count*/) {}
};

/// Reduces words modulo any m < 2^30.
struct WordReducer {
  WordModulus scalar;
  Modulus m;
  Factor one;

  HWY_INLINE explicit WordReducer(Word modulus)
      : scalar(modulus),
        m(modulus_of(modulus)),
        one(factor_of(scalar.twiddle(modulus > 1 ? 1 : 0))) {}

  HWY_INLINE void reduce(Word* values, Size count) const {
    for (Size i = 0; i < count; i += lanes)
      store(values + i, shrink(times(load(values + i), one, m), m.p));
  }

  /// Copies values, reduced, with zeros for a vector after them.
  template <class T>
  HWY_INLINE void copy(const T* from, Size count, Word* to) const {
    // Some x ≥ m sets the top bit of x or of m − 1 − x.
    T excess = 0;
    for (Size i = 0; i < count; ++i) {
      to[i] = static_cast<Word>(from[i]);
      excess |= from[i] | (T{scalar.value() - 1} - from[i]);
    }
    const bool is_reduced = excess >> (8 * sizeof(T) - 1) == 0;
    if constexpr (sizeof(T) == 8) {
      if (!is_reduced) narrow_residues(Input(std::span(from, count)), scalar, to);
    }
    store(to + count, splat(0));
    if (!is_reduced) reduce(to, count);
  }
};

/// For values of 16 bits, whose sums fit 32: a lane holds a value and the one before it, and one
/// instruction multiplies both.
struct PackedFilter : FilterDefaults {
  using Lane = Word;
  static constexpr Size vectors = 4, group = vectors * lanes;

  /// For signed values it is not used.
  WordReducer reducer;

  HWY_INLINE explicit PackedFilter(Word modulus) : reducer(modulus) {}

  template <class T>
  HWY_INLINE void copy(const T* from, Size count, Word* to, std::ptrdiff_t other) const {
    if constexpr (std::is_signed_v<T>) {
      for (Size i = 0; i < count; ++i) to[i] = static_cast<Word>(from[i]);
    } else {
      reducer.copy(from, count, to);
    }
    put_zeros<2 * group>(to + count);
    const auto pair = [&](Size i) HWY_ATTR {
      return hn::Or(hn::And(load(to + i), splat(0xFFFF)), hn::ShiftLeft<16>(load(to + i + other)));
    };
    // Each pair is read before the store that would change it.
    Vec next = pair(0);
    for (Size i = 0; i <= count; i += lanes) {
      const Vec current = next;
      next = pair(i + lanes);
      store(to + i, current);
    }
  }
  HWY_INLINE void copy_signal(const auto* from, Size count, Word* to) const {
    copy(from, count, to, -1);
  }
  HWY_INLINE void copy_taps(const auto* from, Size count, Word* to) const {
    copy(from, count, to, 1);
  }

  template <class T>
  HWY_INLINE void finish(Word* sums, Size count) const {
    if constexpr (std::is_unsigned_v<T>) reducer.reduce(sums, count);
  }

  HWY_INLINE static Vec dot(Vec x, Vec y, Vec sum) {
#if HWY_TARGET == HWY_SCALAR
    const Word a = hn::GetLane(x), b = hn::GetLane(y);
    const auto product = [&](int shift) -> Word {
      return static_cast<std::int16_t>(a >> shift) * static_cast<std::int16_t>(b >> shift);
    };
    return add(sum, splat(product(0) + product(16)));
#else
    constexpr hn::RebindToSigned<WordTag> ints;
    constexpr hn::Repartition<std::int16_t, WordTag> shorts;
    auto odd = hn::Zero(ints);
    const auto even = hn::ReorderWidenMulAccumulate(ints, hn::BitCast(shorts, x),
                                                    hn::BitCast(shorts, y), hn::Zero(ints), odd);
    return add(sum, hn::BitCast(WordTag(), hn::RearrangeToOddPlusEven(even, odd)));
#endif
  }

  HWY_INLINE static void sum(const Word* x, const Word* taps, Size count, Word* out, bool adds) {
    Vec sums[vectors];
    HWY_UNROLL(4)
    for (Size v = 0; v < vectors; ++v) sums[v] = adds ? load(out + v * lanes) : splat(0);
    for (Size j = 0; j < count; j += 2) {
      HWY_UNROLL(4)
      for (Size v = 0; v < vectors; ++v)
        sums[v] = dot(load(x - j + v * lanes), splat(taps[j]), sums[v]);
    }
    HWY_UNROLL(4)
    for (Size v = 0; v < vectors; ++v) store(out + v * lanes, sums[v]);
  }
};

/// For signed values of 32 bits, whose sums fit 64.
struct SignedFilter : FilterDefaults {
  using Lane = std::uint64_t;
  static constexpr Size vectors = 4, group = vectors * real_lanes;

  HWY_INLINE static void copy_taps(const auto* from, Size count, Lane* to) {
    std::copy_n(from, count, to);
  }
  HWY_INLINE static void copy_signal(const auto* from, Size count, Lane* to) {
    put_zeros<group>(std::copy_n(from, count, to));
  }

  HWY_INLINE static Limbs product(Limbs x, Limbs y) {
#if HWY_TARGET == HWY_SCALAR
    return limbs_of(hn::GetLane(x) * hn::GetLane(y));
#else
    constexpr hn::RebindToSigned<WordTag> ints;
    return hn::BitCast(LimbTag(), hn::MulEven(hn::BitCast(ints, x), hn::BitCast(ints, y)));
#endif
  }

  HWY_INLINE static void sum(const Lane* x, const Lane* taps, Size count, Lane* out, bool adds) {
    Limbs sums[vectors];
    HWY_UNROLL(4)
    for (Size v = 0; v < vectors; ++v)
      sums[v] = adds ? load_limbs(out + v * real_lanes) : limbs_of(0);
    for (Size j = 0; j < count; ++j) {
      HWY_UNROLL(4)
      for (Size v = 0; v < vectors; ++v) {
        sums[v] += product(load_limbs(x - j + v * real_lanes), limbs_of(taps[j]));
      }
    }
    HWY_UNROLL(4)
    for (Size v = 0; v < vectors; ++v) store_limbs(out + v * real_lanes, sums[v]);
  }
};

/// For residues modulo m < 2^30, in 64-bit sums. A sum's high word is brought back below 2m after
/// every `period` products, which add less than that to it.
struct ResidueFilter : FilterDefaults {
  using Lane = Word;
  static constexpr Size vectors = 2, group = vectors * lanes;

  WordReducer reducer;
  Factor radix;
  Size period;

  HWY_INLINE explicit ResidueFilter(Word modulus)
      : reducer(modulus),
        radix(factor_of(reducer.scalar.twiddle(reducer.scalar.reduce(std::uint64_t{1} << 32)))),
        period(Size{2} << std::countl_zero(modulus)) {}

  HWY_INLINE void copy_taps(const auto* from, Size count, Word* to) const {
    reducer.copy(from, count, to);
  }
  HWY_INLINE void copy_signal(const auto* from, Size count, Word* to) const {
    reducer.copy(from, count, to);
    put_zeros<group>(to + count);
  }

  HWY_INLINE Wide lowered(Wide sum) const {
#if HWY_TARGET == HWY_SCALAR
    const std::uint64_t bound = std::uint64_t{hn::GetLane(reducer.m.twice)} << 32;
    return limbs_of(std::min(hn::GetLane(sum), hn::GetLane(sum) - bound));
#else
    return hn::BitCast(LimbTag(), shrink(low_words(sum), hn::OddEven(reducer.m.twice, splat(0))));
#endif
  }

  /// One load serves the even lanes of step j and the odd ones of the next.
  HWY_INLINE void sum(const Word* x, const Word* taps, Size count, Word* out, bool adds) const {
    Wide even[vectors], odd[vectors];
    Vec previous[vectors];
    for (Size v = 0; v < vectors; ++v) {
      even[v] = odd[v] = limbs_of(0);
      previous[v] = odd_to_even(load(x + v * lanes));
    }
    for (Size j = 0; j < count;) {
      HWY_UNROLL(2)
      for (const Size end = std::min(count, j + period); j < end; ++j) {
        const Vec tap = splat(taps[j]);
        for (Size v = 0; v < vectors; ++v) {
          odd[v] = add_wide(odd[v], mul_even(previous[v], tap));
          previous[v] = held(load(x - j + v * lanes));
          even[v] = add_wide(even[v], mul_even(previous[v], tap));
        }
      }
      for (Size v = 0; v < vectors; ++v) even[v] = lowered(even[v]), odd[v] = lowered(odd[v]);
    }
    const Modulus& m = reducer.m;
    for (Size v = 0; v < vectors; ++v) {
      const Vec low = high_words(hn::ShiftLeft<32>(even[v]), hn::ShiftLeft<32>(odd[v]));
      Vec value = normalize(
          add(times(low, reducer.one, m), times(high_words(even[v], odd[v]), radix, m)), m);
      if (adds) value = shrink(add(value, load(out + v * lanes)), m.p);
      store(out + v * lanes, value);
    }
  }
};

/// For residues modulo any m from 2^30. A value is two halves, low + 2^32·high, and a tap t is kept
/// with 2^32·t mod m, each in `digits` digits of at most 22 bits. So a term is congruent to a
/// number of that many columns, each below 2^(41 + bits) with the sum that it carries on from.
template <Size digits>
struct DigitFilter : FilterDefaults {
  using Lane = std::uint64_t;
  static constexpr Size vectors = 2, group = vectors * real_lanes, tap_size = 2 * digits;

  LimbModulus modulus;
  int bits;

  HWY_INLINE explicit DigitFilter(std::uint64_t m)
      : modulus(m), bits(static_cast<int>((std::bit_width(m) + digits - 1) / digits)) {}

  HWY_INLINE static void copy_signal(const auto* from, Size count, Lane* to) {
    put_zeros<group>(std::copy_n(from, count, to));
  }

  HWY_INLINE void copy_taps(const auto* from, Size count, Lane* to) const {
    const Lane mask = (Lane{1} << bits) - 1;
    for (Size j = 0; j < count; ++j, to += tap_size) {
      const Lane tap = modulus.reduce(from[j]), shifted = modulus.reduce(tap >> 32, tap << 32);
      for (Size d = 0; d < digits; ++d) {
        to[d] = tap >> d * bits & mask, to[digits + d] = shifted >> d * bits & mask;
      }
    }
  }

  /// The top 51 bits of each column give the number's ratio to m, below 2^44, within 2^−6.
  HWY_INLINE Limbs residue(const Limbs* columns) const {
    Limbs low = limbs_of(0);
    Reals ratio = reals_of(0);
    const double inverse = 1 / static_cast<double>(modulus.value());
    for (Size d = 0; d < digits; ++d) {
      const int place = static_cast<int>(d) * bits, dropped = bits - 10;
      low += hn::ShiftLeftSame(columns[d], place);
      const double weight = static_cast<double>(std::int64_t{1} << (place + dropped)) * inverse;
      ratio =
          hn::MulAdd(to_reals(hn::ShiftRightSame(columns[d], dropped)), reals_of(weight), ratio);
    }
    return residue_from(low, ratio, modulus.value());
  }

  HWY_INLINE void sum(const Lane* x, const Lane* taps, Size count, Lane* out, bool adds) const {
    Limbs columns[vectors][digits];
    for (Size v = 0; v < vectors; ++v) {
      const Limbs before = adds ? load_limbs(out + v * real_lanes) : limbs_of(0);
      for (Size d = 0; d < digits; ++d) {
        columns[v][d] = hn::ShiftRightSame(before, static_cast<int>(d) * bits) &
                        limbs_of((Lane{1} << bits) - 1);
      }
    }
    for (Size j = 0; j < count; ++j, taps += tap_size) {
      HWY_UNROLL(2)
      for (Size v = 0; v < vectors; ++v) {
        const Limbs low = held(load_limbs(x - j + v * real_lanes)), high = hn::ShiftRight<32>(low);
        HWY_UNROLL(3)
        for (Size d = 0; d < digits; ++d) {
          columns[v][d] +=
              mul_halves(low, limbs_of(taps[d])) + mul_halves(high, limbs_of(taps[digits + d]));
        }
      }
    }
    for (Size v = 0; v < vectors; ++v) store_limbs(out + v * real_lanes, residue(columns[v]));
  }
};

}  // namespace fftcore::detail::ntt::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
