// The schoolbook on vectors: each lane sums the products for one term of the result. A filter
// says how the values lie in the lanes, and sums a group of terms at a time.
#if defined(FFTCORE_CONVOLUTION_SCHOOLBOOK_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef FFTCORE_CONVOLUTION_SCHOOLBOOK_INL
#undef FFTCORE_CONVOLUTION_SCHOOLBOOK_INL
#else
#define FFTCORE_CONVOLUTION_SCHOOLBOOK_INL
#endif

#include "convolution/kernels/residues-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace fftcore::detail::ntt::HWY_NAMESPACE {

/// For values of 16 bits, whose sums fit 32: a lane holds a value and the one before it, and one
/// instruction multiplies both.
struct PackedFilter {
  using Lane = Word;
  static constexpr Size vectors = 4, group = vectors * lanes;

  /// values[−1] and values[count] are there.
  HWY_INLINE static void pack(Word* values, Size count, std::ptrdiff_t other) {
    const auto pair = [&](Size i) HWY_ATTR {
      return hn::Or(hn::And(load(values + i), splat(0xFFFF)),
                    hn::ShiftLeft<16>(load(values + i + other)));
    };
    // Each pair is read before the store that would change it.
    Vec next = pair(0);
    for (Size i = 0; i < count; i += lanes) {
      const Vec current = std::exchange(next, pair(i + lanes));
      store(values + i, current);
    }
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

  /// out[i] (+)= Σ taps[j]·x[i − j] over j < count, for a group of i.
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
struct SignedFilter {
  using Lane = std::uint64_t;
  static constexpr Size vectors = 4, group = vectors * real_lanes;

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

/// Reduces words modulo any m < 2^30.
struct WordReducer {
  Modulus m;
  Factor one;

  HWY_INLINE explicit WordReducer(const WordModulus& modulus)
      : m(modulus_of(modulus.value())), one(factor_of(modulus.twiddle(modulus.reduce(1)))) {}

  HWY_INLINE void reduce(Word* values, Size count) const {
    for (Size i = 0; i < count; i += lanes)
      store(values + i, shrink(times(load(values + i), one, m), m.p));
  }
};

/// For residues modulo m < 2^30, in 64-bit sums. A sum's high word is brought back below 2m after
/// every `period` products, which add less than that to it.
struct ResidueFilter {
  using Lane = Word;
  static constexpr Size vectors = 2, group = vectors * lanes;

  WordReducer reducer;
  Factor radix;
  Size period;

  HWY_INLINE explicit ResidueFilter(const WordModulus& modulus)
      : reducer(modulus),
        radix(factor_of(modulus.twiddle(modulus.reduce(std::uint64_t{1} << 32)))),
        period(Size{2} << std::countl_zero(modulus.value())) {}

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

/// Copies values to lanes, reduced if there is a modulus, and puts `padding` zeros after them.
template <Size padding, class T, class Lane>
HWY_INLINE void copy_to_lanes(const T* from, Size count, const WordModulus& modulus, Lane* to) {
  T largest = 0;
  for (Size i = 0; i < count; ++i) {
    to[i] = static_cast<Lane>(from[i]);
    // Limbs are compared by an OR, which vectorises: x ≥ m sets a high bit of x or of m − 1 − x.
    largest = sizeof(T) == 4 ? std::max(largest, from[i])
                             : largest | from[i] | (modulus.value() - 1 - from[i]);
  }
  if constexpr (std::is_unsigned_v<T>) {
    if (sizeof(T) == 4 ? largest >= modulus.value() : largest >> 30 != 0) {
      if constexpr (sizeof(T) == 8) narrow_residues(Input(std::span(from, count)), modulus, to);
      std::fill_n(to + count, lanes, 0);
      WordReducer(modulus).reduce(to, count);
    }
  }
  std::fill_n(to + count, padding, 0);
}

/// A tile of the slice at a time, and within it a stretch of b at a time.
template <class Filter, class T>
HWY_INLINE void run_filter(const Filter& filter, const Slice<T>& slice, T* out,
                           const WordModulus& modulus) {
  using Lane = typename Filter::Lane;
  constexpr bool packed = std::is_same_v<Filter, PackedFilter>;
  constexpr Size tile = 1024, stretch = 256, group = Filter::group, margin = 2 * group;
  alignas(64) Lane sums[tile], memory[group + stretch + tile + margin], taps[stretch + margin];
  Lane* const window = memory + group;
  const auto [n, m, first, count] = slice.shape();
  for (Size begin = first; begin < first + count; begin += tile) {
    const Size end = std::min(begin + tile, first + count);
    const Size first_tap = begin - std::min(begin, n - 1), last_tap = std::min(end, m);
    for (Size start = first_tap; start < last_tap; start += stretch) {
      const Size stop = std::min(start + stretch, last_tap);
      const Size low = begin - std::min(begin, stop - 1), size = std::min(n, end - start) - low;
      std::fill_n(memory, group, 0);
      copy_to_lanes<margin>(&slice.a[low], size, modulus, window);
      copy_to_lanes<2 * lanes + 1>(&slice.b[start], stop - start, modulus, taps);
      if constexpr (packed) filter.pack(window, size + 1, -1), filter.pack(taps, stop - start, 1);
      for (Size k = begin; k < end; k += group) {
        const Size from = std::max(start, k - std::min(k, n - 1)), to = std::min(stop, k + group);
        if (from < to) {
          filter.sum(
              window + (static_cast<std::ptrdiff_t>(k - low) - static_cast<std::ptrdiff_t>(from)),
              taps + (from - start), to - from, sums + (k - begin), start > first_tap);
        } else if (start == first_tap) {
          std::fill_n(sums + (k - begin), group, 0);
        }
      }
    }
    if constexpr (packed && std::is_unsigned_v<T>) WordReducer(modulus).reduce(sums, end - begin);
    for (Size i = 0; i < end - begin; ++i) {
      out[begin - first + i] = static_cast<T>(static_cast<std::make_signed_t<Lane>>(sums[i]));
    }
  }
}

/// Unsigned values modulo m < 2^30; signed ones exactly, if they fit 32 bits and the terms 64.
/// `packed` promises that the residues or values fit 16 signed bits, and the unreduced terms 32.
template <class T>
void short_product(const Slice<T>& slice, T* out, Word modulus, bool packed) {
  const WordModulus m(std::is_signed_v<T> ? 1 : modulus);
  if (packed) return run_filter(PackedFilter(), slice, out, m);
  if constexpr (std::is_signed_v<T>) {
    run_filter(SignedFilter(), slice, out, m);
  } else {
    run_filter(ResidueFilter(m), slice, out, m);
  }
}

}  // namespace fftcore::detail::ntt::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
