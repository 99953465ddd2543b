#include "convolution/planner.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <stdexcept>

#include "platform/dispatch.hpp"
#include "transform/ntt/roots.hpp"

namespace fftcore::detail {
namespace {

// Cycles a term modulo a narrow prime, and cycles a call, fitted to `./run bench products.methods`.
constexpr double level_cost = 0.245, read_cost = 0.55, leaf_cost = 1.8, fold_cost = 0.5;
constexpr double call_cost = 500, piece_cost = 500, set_up_cost = 300;

/// Two half-length pieces need half the scratch memory of one, for two more passes.
constexpr Size longest_piece_of_whole = Size{1} << 21;

double as_real(Size count) { return static_cast<double>(static_cast<std::int64_t>(count)); }
Size divide_up(Size value, Size unit) { return (value + unit - 1) / unit; }

double transform_cost(Size length) {
  // The passes over more than the caches hold wait for memory.
  const int levels = std::countr_zero(length) - 3;
  return as_real(length) * (read_cost + level_cost * (levels + std::max(0, levels - 16) * 0.5));
}

double product_cost(Size length, int transforms) {
  return call_cost + transforms * transform_cost(length) + leaf_cost * as_real(length);
}

double wrapped_cost(Size length, int transforms, Packing packing) {
  if (packing == Packing::none) return product_cost(length, transforms);
  return product_cost(length / 2, transforms) + 2 * fold_cost * as_real(length);
}

/// The 2^−20 covers the bound's rounding.
Packing packing_for(const TermBound& bound) {
  const double room = std::log2(2.0 * packed_term_limit) - 0x1p-20;
  if (bound.bits + (bound.is_signed ? 0 : 1) < room) return Packing::signed_terms;
  return bound.bits < room ? Packing::unsigned_terms : Packing::none;
}

void keep_cheaper(Plan& best, const Plan& plan) {
  if (plan.cost < best.cost) best = plan;
}

class Planner {
 public:
  Planner(const SliceShape& shape, Size longest, bool prepared, Packing packing)
      : shape_(shape), longest_(longest), prepared_(prepared), packing_(packing) {}

  Plan whole() const {
    Plan best;
    const Size total = shape_.total(), tail = total % ntt::least_length;
    if (total <= longest_) best = covering(total);
    if (tail > 0 && tail <= longest_tail && tail < total && total - tail <= longest_) {
      Plan with_tail = covering(total - tail);
      with_tail.cost += call_cost + as_real(tail * (tail + 20));
      keep_cheaper(best, with_tail);
    }
    // The operands must fit too: terms that do not reach the slice may be there.
    const Size period = std::max({shape_.least_period(), shape_.n, shape_.m, ntt::least_length});
    const Size length = std::bit_ceil(period);
    const Packing packing = packing_of(length, length < total);
    if ((length < total || packing != Packing::none) && length <= longest_) {
      const double cost = set_up_cost + wrapped_cost(length, transforms(), packing);
      keep_cheaper(best, {ProductMethod::fft, {length}, true, shape_.m, cost, packing});
    }
    return best;
  }

  Plan blocks() const {
    Plan best;
    const Size shortest = std::min({shape_.m, shape_.count, longest_ / 2});
    for (Size length = std::max(ntt::least_length, std::bit_ceil(shortest + 1)); length <= longest_;
         length *= 2) {
      // A narrow slice is one block, beside the longest strip that leaves room for it.
      if (shape_.m < length) keep_cheaper(best, in_strips(length, shape_.m));
      if (2 * shape_.m > length && (shape_.count < length || length == longest_)) {
        keep_cheaper(
            best,
            in_strips(length, std::max(length / 2, length + 1 - std::min(length, shape_.count))));
      }
      if (length >= shape_.count + shape_.m || length / 64 > shortest + 64) break;
    }
    return best;
  }

 private:
  int transforms() const { return prepared_ ? 2 : 3; }

  /// A term that wraps is subtracted, which gives it a sign but no greater magnitude.
  Packing packing_of(Size length, bool wraps) const {
    const bool fits = packing_ == Packing::signed_terms || !wraps;
    return fits && length > ntt::least_length ? packing_ : Packing::none;
  }

  /// Covers `total` terms with up to `count` pieces: its leading bits, the last one rounded up.
  Plan in_pieces(Size total, Size count) const {
    // A tiny piece would fold its operands in very many steps, to save nothing.
    const Size least = std::max(ntt::least_length, std::bit_floor(total) / 64);
    Plan plan{ProductMethod::fft, {}, false, 0, set_up_cost};
    for (Size i = 0, covered = 0; covered < total; ++i) {
      const Size rest = total - covered;
      Size length = std::max(least, i + 1 < count ? std::bit_floor(rest) : std::bit_ceil(rest));
      if (length >= total && length > longest_piece_of_whole) {
        length /= 2;
        count = std::max<Size>(count, 2);
      }
      const Size folded =
          (shape_.n > length ? shape_.n : 0) + (shape_.m > length && !prepared_ ? shape_.m : 0);
      plan.lengths[i] = length;
      plan.cost += product_cost(length, transforms()) + fold_cost * as_real(folded);
      if (i > 0) plan.cost += piece_cost + fold_cost * as_real(covered + 2 * length);
      covered += length;
    }
    return plan;
  }

  Plan covering(Size total) const {
    Plan best = in_pieces(total, 1);
    const bool may_gain = total > 2 * ntt::least_length && 8 * total < 7 * std::bit_ceil(total);
    for (Size count = 2; may_gain && count <= best.lengths.size(); ++count) {
      keep_cheaper(best, in_pieces(total, count));
    }
    return best;
  }

  Plan in_strips(Size length, Size strip) const {
    strip = std::min(strip, shape_.m);
    const Packing packing = packing_of(length, true);
    const Size strips = divide_up(shape_.m, strip);
    const Size terms = std::min(shape_.count, shape_.n + strip - 1);
    double cost = as_real(divide_up(terms, length - strip + 1)) * wrapped_cost(length, 2, packing);
    if (strips > 1 || !prepared_) cost += call_cost + transform_cost(length);
    if (strips > 1) cost += 2 * fold_cost * as_real(terms);
    return {ProductMethod::blocks,
            {length},
            true,
            strip,
            set_up_cost + as_real(strips) * cost,
            packing};
  }

  SliceShape shape_;
  Size longest_;
  bool prepared_;
  Packing packing_;
};

}  // namespace

double vector_cost_factor() {
  const VectorTarget target = active_vector_target();
  return target == VectorTarget::avx512 ? 0.7 : target == VectorTarget::avx2 ? 1 : 5;
}

double wide_cost(const Plan& plan) {
  return (plan.lengths[0] >> 21 == 0 ? 1.68 : 1.85) * plan.cost;
}

Plan plan_transforms(const SliceShape& shape, ProductMethod method, Size longest, bool prepared,
                     Packing packing) {
  const Planner planner(shape, longest, prepared, packing);
  Plan best = method == ProductMethod::blocks ? Plan() : planner.whole();
  const bool uneven = shape.n >= 2 * std::min(shape.m, shape.count);
  if (best.lengths[0] == 0 || (method == ProductMethod::automatic && uneven)) {
    keep_cheaper(best, planner.blocks());
  }
  return best;
}

double schoolbook_cost(const SliceShape& shape, Summation summation) {
  const double n = as_real(shape.n), m = as_real(shape.m), count = as_real(shape.count);
  // Vectors also multiply the zeros beside an operand, for up to a group of terms.
  const auto pairs = [&](double group) {
    return std::min((n + group) * m, (count + group) * std::min(n + group, m));
  };
  switch (summation) {
    case Summation::packed:
      return vector_cost_factor() * (pairs(32) / 16 + 0.6 * count + 0.6 * (n + m));
    case Summation::words:
      return vector_cost_factor() * (pairs(16) / 5 + 1.5 * count + 0.5 * (n + m));
    case Summation::two_digits:
      return vector_cost_factor() * (150 + 0.65 * pairs(8) + 4 * count + 10 * m);
    case Summation::three_digits:
      return vector_cost_factor() * (150 + 0.95 * pairs(8) + 4 * count + 10 * m);
    case Summation::one_limb:
      return pairs(0) + 8 * count;
    case Summation::two_limbs:
      return 1.9 * pairs(0) + 10 * count;
    default:
      return 2.6 * pairs(0) + 18 * count;
  }
}

Route own_route(const SliceShape& shape, std::uint64_t modulus, ProductMethod method,
                bool prepared) {
  const bool wide = modulus >= ntt::modulus_limit;
  if (method == ProductMethod::karatsuba) {
    return wide ? Route() : Route{{method}, {false, 1, modulus}, 0};
  }
  // Looking for roots takes time, and strips much shorter than the operands would never pay.
  const int twos = std::countr_zero((modulus - 1) | crt_longest_transform);
  if (ntt::widest_leaf << twos < std::min(shape.n, shape.m) / 2) return {};
  const Size longest =
      wide ? ntt::longest_transform<double>(modulus) : ntt::longest_transform(modulus);
  if (longest == 0) return {};
  const Plan plan = plan_transforms(shape, method, longest, prepared);
  if (method == ProductMethod::fft && plan.method != method && longest < crt_longest_transform)
    return {};
  const double cost = wide ? 1.25 * wide_cost(plan) : plan.cost;
  return {plan, {wide, 1, modulus}, vector_cost_factor() * cost};
}

Route crt_route(const SliceShape& shape, const TermBound& bound, ProductMethod method,
                bool prepared) {
  const Basis narrow = least_basis(false, bound), wide = least_basis(true, bound);
  if (narrow.count == 0) throw std::length_error("the operands are too long");
  if (method == ProductMethod::karatsuba) return {{method}, narrow, 0};
  const Plan plan =
      plan_transforms(shape, method, crt_longest_transform, prepared, packing_for(bound));
  const auto route = [&](const Basis& basis, double each) {
    // Reading a residue, and its share of the sum that rebuilds a term.
    const double terms = as_real(shape.n + shape.m + shape.count), count = as_real(basis.count);
    const double conversions =
        terms * (basis.count == 1
                     ? 0.25
                     : count * (basis.wide ? 0.6 + bound.bits / 200 : 0.45 + bound.bits / 800));
    return Route{plan, basis, vector_cost_factor() * (set_up_cost + count * each + conversions)};
  };
  const Route by_narrow = route(narrow, plan.cost), by_wide = route(wide, wide_cost(plan));
  return by_wide.cost < by_narrow.cost ? by_wide : by_narrow;
}

Route or_schoolbook(const Route& route, const SliceShape& shape, Summation summation,
                    ProductMethod method) {
  // Karatsuba's method is absent: the transform overtakes the schoolbook before it does.
  const double cost = schoolbook_cost(shape, summation);
  return method == ProductMethod::automatic && cost <= route.cost
             ? Route{{ProductMethod::schoolbook}, {}, cost}
             : route;
}

}  // namespace fftcore::detail
