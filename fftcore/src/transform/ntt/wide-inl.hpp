// The arithmetic of a transform modulo p < 2^50, on signed integers held in doubles.
//
// A product x·w, with |w| ≤ p/2, takes off q·p for the q nearest to x·(w/p). The ratio has been
// rounded twice, so what is left is at most T(x) = p/2 + |x|·p/2^53. All bounds below follow from
// it.
//
// A sparse prime is k·2^s + 1 with k so small that q·(p − 1) is a double. Its product then takes
// four instructions where another's takes six. is_sparse() keeps it to p ≤ 0.9376·2^48, with room
// for |x| ≤ 4.54p, where T is 0.64p. In units of p:
//
//                  sparse                                 other: |x| < 4, T = 1/2 + |x|/8
//   going down     2 after the first pass or one that     2.13 after any pass, 2.9 as a factor
//                  reduces, 3.28 after the next, which    or at a leaf
//                  does not; 3.92 as a factor or at a leaf
//   going up       1.134 = 2·T(2·1.134); 4.54 as a factor  1 = T(4); under 4 as a factor
#if defined(FFTCORE_NTT_WIDE_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef FFTCORE_NTT_WIDE_INL
#undef FFTCORE_NTT_WIDE_INL
#else
#define FFTCORE_NTT_WIDE_INL
#endif

#include "transform/ntt/reals-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace fftcore::detail::ntt::HWY_NAMESPACE {

template <bool sparse>
struct WideArithmetic {
  using Value = double;
  using Vector = Reals;
  struct Root {
    Reals value, ratio;
  };
  static constexpr Size width = real_lanes, least_leaf = width > 4 ? width : 4;
  static constexpr Size most_leaf = least_leaf;

  RealModulus m;
  Reals p_less_one, rounder_times_p;

  HWY_INLINE explicit WideArithmetic(const FieldOf<double>& field)
      : m{reals_of(field.p), reals_of(field.p_inverse)},
        p_less_one(reals_of(field.p - 1)),
        rounder_times_p(reals_of(rounder * field.p)) {}

  HWY_INLINE static Reals get(const double* from) { return load_reals(from); }
  HWY_INLINE static void put(double* to, Reals x) { store_reals(to, x); }
  HWY_INLINE static Reals all(double x) { return reals_of(x); }
  HWY_INLINE Root root(double w) const { return {reals_of(w), reals_of(w) * m.inverse}; }
  HWY_INLINE static bool is_idle(double w, double /*p*/) { return w == 1; }

  HWY_INLINE Reals scaled(Reals x, const Root& w) const {
    if constexpr (sparse && HWY_NATIVE_FMA) {
      // With R the rounder: q + R, then q·(p − 1) − R, then x·w − q·(p − 1) + R. Each is exact.
      const Reals quotient = hn::MulAdd(x, w.ratio, reals_of(rounder));
      return hn::MulSub(x, w.value, hn::MulSub(quotient, p_less_one, rounder_times_p)) - quotient;
    } else {
      return exact_difference(x, w.value, nearest(x, w.ratio), m.value);
    }
  }
  HWY_INLINE Reals scaled_at(const double* at, const Root& w) const { return scaled(get(at), w); }
  HWY_INLINE static Reals unscaled(Reals x) { return x; }
  HWY_INLINE static Reals sum(Reals x, Reals y) { return x + y; }
  HWY_INLINE static Reals difference(Reals x, Reals y) { return x - y; }
  HWY_INLINE static Reals as_product(Reals x) { return x; }
  HWY_INLINE Reals reduced(Reals x) const { return centred(x, m); }
  HWY_INLINE Reals finished(Reals x) const { return centred(x, m); }

  HWY_INLINE static void add_and_subtract(Reals& x, Reals& y, Reals product) {
    y = x - product;
    x = x + product;
  }

  HWY_INLINE static void start_halves(Reals& x, Reals& y, Reals t) { add_and_subtract(x, y, t); }
  HWY_INLINE static void finish_half(Reals& x, Reals& y, Reals t) { add_and_subtract(x, y, t); }

  /// Of a column's four inputs only the first reaches the outputs unmultiplied. A sparse prime
  /// reduces it in every second pass, which the quarter's size tells.
  HWY_INLINE void before_splits(Reals& first, Size quarter) const {
    if (!sparse || (quarter & 0x3333333333333333) != 0) first = reduced(first);
  }

  /// Of a pass's outputs, the first is a sum of inputs, and the second of at most two products.
  HWY_INLINE void after_joins(Reals& first, Reals& second) const {
    first = reduced(first);
    if constexpr (!sparse) second = reduced(second);
  }

  template <Size leaf>
  HWY_INLINE void put_window(double* to, Reals x, const Root& w, bool negates) const {
    const Reals wrapped = sparse ? scaled(x, w) : reduced(scaled(x, w));
    put(to, negates ? hn::Neg(wrapped) : wrapped);
    put(to + leaf, sparse ? x : reduced(x));
  }

  /// The sum is below 8·3.92·p²/2 for a sparse prime and 8·p²/4 for another: under 2^101.
  struct LeafSum : ExactSum<50> {
    HWY_INLINE LeafSum() : ExactSum(reals_of(-0.0)) {}  // adding −0 folds away
    HWY_INLINE void start(const double* x, Reals y) { step(x, y); }
    HWY_INLINE void step(const double* x, Reals y) { add(get(x), y); }
  };
  static constexpr Size leaf_sums = 4;
  HWY_INLINE Reals value_of(const LeafSum& x) const { return x.residue(m); }
};

}  // namespace fftcore::detail::ntt::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
