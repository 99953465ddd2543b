// The arithmetic of a transform modulo p < 2^30, in 32-bit lanes.
#if defined(FFTCORE_NTT_NARROW_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef FFTCORE_NTT_NARROW_INL
#undef FFTCORE_NTT_NARROW_INL
#else
#define FFTCORE_NTT_NARROW_INL
#endif

#include "arithmetic-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace fftcore::detail::ntt::HWY_NAMESPACE {

/// Values are in [0, 4p) on the way down the tree, in [0, 2p) on the way up, and in [0, p) once
/// reduced. A leaf's product also divides by 2^32.
struct Narrow {
  using Value = Word;
  using Vector = Vec;
  using Root = Factor;
  static constexpr Size width = lanes, least_leaf = lanes > 8 ? lanes : 8, most_leaf = widest_leaf;

  Modulus m;
  Vec p_inverse;

  HWY_INLINE explicit Narrow(const Field& field)
      : m(modulus_of(field.p)), p_inverse(splat(field.p_inverse)) {}

  HWY_INLINE static Vec get(const Word* from) { return held(load(from)); }
  HWY_INLINE static void put(Word* to, Vec x) { store(to, x); }
  HWY_INLINE static Vec all(Word x) { return splat(x); }
  HWY_INLINE static Root root(const Twiddle& w) { return factor_of(w); }
  /// Whether a source can do without its multiplication: one subtraction brings it below 4p.
  HWY_INLINE static bool is_idle(const Twiddle& w, Word p) { return w.value == 1 && p >> 29 != 0; }

  HWY_INLINE Vec scaled(Vec x, const Root& w) const { return times(x, w, m); }
  /// A second load brings the odd lanes, and saves a shuffle.
  HWY_INLINE Vec scaled_at(const Word* at, const Root& w) const {
    return times(get(at), load(at + 1), w, m);
  }
  HWY_INLINE Vec unscaled(Vec x) const { return shrink(x, add(m.twice, m.twice)); }
  HWY_INLINE Vec sum(Vec x, Vec y) const { return shrink(add(x, y), m.twice); }
  HWY_INLINE Vec difference(Vec x, Vec y) const { return sub(add(x, m.twice), y); }
  /// x times 1, in the range of a product.
  HWY_INLINE Vec as_product(Vec x) const { return shrink(x, m.twice); }
  HWY_INLINE Vec reduced(Vec x) const { return normalize(x, m); }
  /// The same for a sum or a product.
  HWY_INLINE Vec finished(Vec x) const { return shrink(x, m.p); }

  /// (x, y) becomes (x + t, x - t), for a product t.
  HWY_INLINE void add_and_subtract(Vec& x, Vec& y, Vec t) const {
    const Vec low = shrink(x, m.twice);
    x = add(low, t);
    y = sub(add(low, m.twice), t);
  }

  /// The same twice in a row for y, which may stay negative in between.
  HWY_INLINE void start_halves(Vec& x, Vec& y, Vec t) const {
    const Vec low = shrink(x, m.twice);
    x = add(low, t), y = sub(low, t);
  }
  HWY_INLINE void finish_half(Vec& x, Vec& y, Vec t) const {
    const Vec low = minimum(x, add(x, m.twice));
    x = add(low, t), y = sub(add(low, m.twice), t);
  }

  // Every butterfly keeps the range by itself.
  HWY_INLINE static void before_splits(Vec& /*first*/, Size /*quarter*/) {}
  HWY_INLINE static void after_joins(Vec& /*first*/, Vec& /*second*/) {}

  /// Writes w * x, negated or not, and x a leaf further on, each at most 16p / leaf.
  template <Size leaf>
  HWY_INLINE void put_window(Word* to, Vec x, const Root& w, bool negates) const {
    const Vec wrapped = leaf > 8 ? finished(times(x, w, m)) : times(x, w, m);
    store(to, negates ? sub(leaf > 8 ? m.p : m.twice, wrapped) : wrapped);
    store(to + leaf, leaf > 8 ? reduced(x) : shrink(x, m.twice));
  }

  /// The sum of x[i - j] * y[j] over j < leaf in each lane i, a step at a time. It is at most
  /// 16p^2 < 2^64. One load serves the even lanes of step j and the odd ones of the next.
  struct LeafSum {
    Vec previous;
    Wide even, odd;

    HWY_INLINE void start(const Word* x, Vec y) {
      previous = get(x);
      even = mul_even(previous, y), odd = mul_even(odd_to_even(previous), y);
    }
    HWY_INLINE void step(const Word* x, Vec y) {
      odd = held(add_wide(odd, mul_even(previous, y)));
      previous = get(x);
      even = held(add_wide(even, mul_even(previous, y)));
    }
  };
  static constexpr Size leaf_sums = 4;

  /// Montgomery's reduction.
  HWY_INLINE Vec value_of(const LeafSum& x) const {
    const Wide even_multiple = mul_even(low_words(mul_even(low_words(x.even), p_inverse)), m.p);
    const Wide odd_multiple = mul_even(low_words(mul_even(low_words(x.odd), p_inverse)), m.p);
    const Vec high = shrink(high_words(x.even, x.odd), m.twice);
    const Vec difference = sub(high, high_words(even_multiple, odd_multiple));
    return minimum(difference, add(difference, m.p));
  }
};

}  // namespace fftcore::detail::ntt::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
