#pragma once

// Lenstra's elliptic curve method, on Montgomery curves By² = x³ + Ax² + x without y.

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include "numtheory/ecm_plan.hpp"
#include "numtheory/word.hpp"

namespace fftcore::detail {

template <class Ring>
class EllipticCurveMethod {
 public:
  using Integer = typename Ring::Integer;

  EllipticCurveMethod(const Ring& ring, const EcmPlan& plan, const Deadline& deadline)
      : ring_(ring), plan_(plan), deadline_(deadline), one_(ring.value_of(1)), a24_(one_) {}

  /// Tries Suyama's curve number sigma ≥ 6. Returns a divisor of n: 1 if the curve found no prime,
  /// and n if it found all at once.
  Integer try_curve(std::uint64_t sigma) {
    Point point{one_, one_};
    if (Integer divisor = choose_curve(sigma, point.x); divisor != 1) return divisor;
    point = multiple<true>(point, plan_.multiplier);
    if (Integer divisor = ring_.gcd_with_modulus(point.z); divisor != 1) return divisor;
    return second_stage(point);
  }

 private:
  using Value = typename Ring::Value;

  /// x/z; z vanishes modulo p where the point is the identity modulo p.
  struct Point {
    Value x, z;
  };

  Value product(Value a, const Value& b) const {
    ring_.multiply(a, a, b);
    return a;
  }

  /// With u = σ² − 5 and v = 4σ: x = u³/v³ and (A + 2)/4 = (v − u)³(3u + v)/(16u³v), which makes
  /// the order a multiple of 12.
  Integer choose_curve(std::uint64_t sigma, Value& x) {
    const auto cube = [&](const Value& a) { return product(product(a, a), a); };
    const Value u = ring_.value_of(sigma * sigma - 5);
    const Value v = ring_.value_of(4 * sigma);
    Value gap = v;
    ring_.subtract(gap, v, u);
    const Value denominator = product(product(cube(u), v), ring_.value_of(16));
    Value inverse = product(denominator, cube(v));
    Integer divisor = ring_.invert(inverse);
    x = product(product(cube(u), denominator), inverse);
    const Value numerator = product(cube(gap), ring_.value_of(3 * (sigma * sigma - 5) + 4 * sigma));
    a24_ = product(product(numerator, cube(v)), inverse);
    return divisor;
  }

  /// (x, z) becomes (x + z, x − z), which both formulas below start from.
  [[gnu::always_inline]] void spread(Point& p, Value& spare) const {
    ring_.subtract(spare, p.x, p.z);
    ring_.add(p.x, p.x, p.z);
    std::swap(p.z, spare);
  }

  /// The spread p becomes 2p.
  [[gnu::always_inline]] void double_spread(Point& p, Value& spare, Value& four_xz) const {
    ring_.multiply(p.x, p.x, p.x);
    ring_.multiply(p.z, p.z, p.z);
    ring_.subtract(four_xz, p.x, p.z);
    ring_.multiply(spare, four_xz, a24_);
    ring_.multiply(p.x, p.x, p.z);
    ring_.add(p.z, p.z, spare);
    ring_.multiply(p.z, p.z, four_xz);
  }

  /// The spread p becomes p + q, given the spread q and p − q, whose z is 1 if `Affine`.
  template <bool Affine>
  [[gnu::always_inline]] void add_spread(Point& p, const Point& q, const Point& difference,
                                         Value& spare) const {
    ring_.multiply(p.x, p.x, q.z);
    ring_.multiply(p.z, p.z, q.x);
    spread(p, spare);
    ring_.multiply(p.x, p.x, p.x);
    ring_.multiply(p.z, p.z, p.z);
    if constexpr (!Affine) ring_.multiply(p.x, p.x, difference.z);
    ring_.multiply(p.z, p.z, difference.x);
  }

  Point twice(Point p) const {
    Value spare = one_, other_spare = one_;
    spread(p, spare);
    double_spread(p, spare, other_spare);
    return p;
  }

  /// Montgomery's ladder, for k ≥ 1: two points that always differ by the base.
  template <bool Affine>
  Point multiple(const Point& base, const mpz_class& k) const {
    const mp_limb_t* limbs = mpz_limbs_read(k.get_mpz_t());
    Point doubled = base;
    Point summed = twice(base);
    Value spare = one_, other_spare = one_;
    bool swapped = false;
    for (std::size_t bit = bit_length(k) - 1; bit-- > 0;) {
      if (bit % 16 == 0) deadline_.check();
      const bool set = (limbs[bit / 64] >> (bit % 64) & 1) != 0;
      if (set != std::exchange(swapped, set)) std::swap(doubled, summed);
      spread(doubled, spare);
      spread(summed, spare);
      add_spread<Affine>(summed, doubled, base, spare);
      double_spread(doubled, spare, other_spare);
    }
    return swapped ? summed : doubled;
  }

  /// Walks an arithmetic progression of points.
  struct Progression {
    Point current, next, spread_step;
  };

  Progression progression(const Point& first, const Point& second, Point step) const {
    Value spare = one_;
    spread(step, spare);
    return {first, second, step};
  }

  Point take(Progression& walk) const {
    deadline_.check();
    Point after = walk.next;
    Value spare = one_;
    spread(after, spare);
    add_spread<false>(after, walk.spread_step, walk.current, spare);
    return std::exchange(walk.current, std::exchange(walk.next, std::move(after)));
  }

  /// Divides each x from `first` on by its z, with one inversion. Returns the gcd that it met.
  Integer make_affine(std::vector<Point>& points, std::size_t first) const {
    Value running = one_;
    for (std::size_t i = first; i < points.size(); ++i) {
      ring_.multiply(points[i].x, points[i].x, running);
      ring_.multiply(running, running, points[i].z);
    }
    Integer divisor = ring_.invert(running);
    for (std::size_t i = points.size(); i-- > first;) {
      ring_.multiply(points[i].x, points[i].x, running);
      ring_.multiply(running, running, points[i].z);
    }
    return divisor;
  }

  std::vector<Point> baby_points(const Point& point) const {
    // −1, 1, 3, …: the x of −P is that of P.
    Progression odd_multiples = progression(point, point, twice(point));
    take(odd_multiples);
    std::vector<Point> points;
    for (std::uint32_t step = 1; points.size() < plan_.baby_steps.size(); step += 2) {
      Point baby = take(odd_multiples);
      if (step == plan_.baby_steps[points.size()]) points.push_back(std::move(baby));
    }
    return points;
  }

  /// If the point's order modulo p is g·stride ± b, those two multiples have one x modulo p.
  Integer second_stage(const Point& point) const {
    constexpr std::size_t giants_per_gcd = 256;
    std::vector<Point> points = baby_points(point);
    const std::size_t babies = points.size();
    const Point giant = multiple<false>(point, plan_.stride);
    Progression giants = progression(giant, twice(giant), giant);
    // Two products, so that each does not wait for the last.
    Value gaps = one_, other_gaps = one_, gap = one_;
    std::size_t pair = 0;
    for (std::size_t first = 0; first < plan_.pair_ends.size(); first += giants_per_gcd) {
      const std::size_t count = std::min(giants_per_gcd, plan_.pair_ends.size() - first);
      points.resize(babies);
      for (std::size_t i = 0; i < count; ++i) points.push_back(take(giants));
      if (Integer divisor = make_affine(points, first == 0 ? 0 : babies); divisor != 1) {
        return divisor;
      }
      for (std::size_t i = 0; i < count; ++i) {
        deadline_.check();
        for (; pair < plan_.pair_ends[first + i]; ++pair) {
          ring_.subtract(gap, points[babies + i].x, points[plan_.pairs[pair]].x);
          ring_.multiply(gaps, gaps, gap);
          std::swap(gaps, other_gaps);
        }
      }
      Integer divisor = ring_.gcd_with_modulus(product(gaps, other_gaps));
      if (divisor != 1) return divisor;
    }
    return 1;
  }

  const Ring& ring_;
  const EcmPlan& plan_;
  const Deadline& deadline_;
  Value one_;
  Value a24_;  // (A + 2)/4
};

}  // namespace fftcore::detail
