#include "convolution/planner.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <limits>

#include "transform/ntt/kernels.hpp"

namespace fftcore::detail {
namespace {

// Instructions a vector of data, fitted to `./run bench products.methods`. Every step is made of
// the same modular product, so the ratios hold on every vector target.
constexpr double term_cost = 12;
constexpr double level_cost = 7;
constexpr double leaf_cost = 110;
constexpr double read_cost = 12;
constexpr double call_cost = 3000;
constexpr double set_up_cost = 16000;

/// Two half-length pieces need half the scratch memory of one, for two more passes.
constexpr std::size_t longest_piece_of_whole = std::size_t{1} << 21;

double as_real(std::size_t count) { return static_cast<double>(count); }

double transform_cost(std::size_t length) {
  // Passes over more than the second-level cache wait for memory.
  const int levels = std::countr_zero(length / ntt::leaf_size);
  return as_real(length) * (read_cost + level_cost * (levels + std::max(0, levels - 12) / 2.0));
}

double product_cost(std::size_t length, int transforms) {
  return call_cost + transforms * transform_cost(length) + leaf_cost * as_real(length);
}

Plan plan_schoolbook(std::size_t n, std::size_t m) {
  return {ProductMethod::schoolbook, {}, term_cost * as_real(n + m + 16) * as_real(m)};
}

/// Covers `total` terms with up to `count` pieces: its leading bits, the last one rounded up.
Plan plan_pieces(std::size_t n, std::size_t m, std::size_t total, std::size_t count) {
  // A tiny piece would fold its operands in very many steps, to save nothing.
  const std::size_t least = std::max(ntt::least_length, std::bit_floor(total) / 64);
  Plan plan{ProductMethod::fft, {}, set_up_cost};
  for (std::size_t i = 0, covered = 0; covered < total; ++i) {
    const std::size_t rest = total - covered;
    std::size_t length =
        std::max(least, i + 1 < count ? std::bit_floor(rest) : std::bit_ceil(rest));
    if (length >= total && length > longest_piece_of_whole) {
      length /= 2;
      count = std::max<std::size_t>(count, 2);
    }
    const std::size_t folded = (n > length ? n : 0) + (m > length ? m : 0) + covered + 2 * length;
    plan.lengths[i] = length;
    plan.cost += product_cost(length, 3);
    if (i > 0) plan.cost += set_up_cost + term_cost * as_real(folded);
    covered += length;
  }
  return plan;
}

Plan plan_cover(std::size_t n, std::size_t m, std::size_t total) {
  Plan best = plan_pieces(n, m, total, 1);
  const bool may_gain = total > 4 * ntt::least_length && !std::has_single_bit(total);
  for (std::size_t count = 2; may_gain && count <= best.lengths.size(); ++count) {
    const Plan plan = plan_pieces(n, m, total, count);
    if (plan.cost < best.cost) best = plan;
  }
  return best;
}

Plan plan_fft(std::size_t n, std::size_t m) {
  const std::size_t total = n + m - 1, tail = total % ntt::least_length;
  const Plan whole = plan_cover(n, m, total);
  if (tail == 0 || tail > longest_tail || tail == total) return whole;
  Plan with_tail = plan_cover(n, m, total - tail);
  with_tail.cost += 2 * call_cost + plan_schoolbook(tail, tail).cost;
  return with_tail.cost < whole.cost ? with_tail : whole;
}

Plan plan_blocks(std::size_t n, std::size_t m, std::size_t longest) {
  const std::size_t strip = std::min(m, longest / 2);
  const std::size_t total = n + strip - 1;
  Plan best{ProductMethod::blocks, {}, std::numeric_limits<double>::infinity()};
  for (std::size_t length = std::max(ntt::least_length, std::bit_ceil(strip + 1));
       length <= longest; length *= 2) {
    const std::size_t blocks = (total + length - strip) / (length - strip + 1);
    const double cost = set_up_cost + call_cost + transform_cost(length) +
                        as_real(blocks) * product_cost(length, 2);
    if (cost < best.cost) best = {ProductMethod::blocks, {length}, cost};
    if (blocks == 1 || length / 64 > strip + 64) break;
  }
  best.cost *= std::ceil(as_real(m) / as_real(strip));
  return best;
}

}  // namespace

Plan plan_product(std::size_t n, std::size_t m, ProductMethod method, std::size_t longest) {
  if (n < m) std::swap(n, m);
  Plan best = plan_schoolbook(n, m);
  if (method == ProductMethod::schoolbook || method == ProductMethod::karatsuba) {
    best.method = method;
    return best;
  }
  const bool automatic = method == ProductMethod::automatic;
  if (automatic && best.cost < 3 * set_up_cost) return best;
  const bool fits = n + m - 1 <= longest;
  if (method == ProductMethod::fft && fits) return plan_fft(n, m);
  if (!automatic) return plan_blocks(n, m, longest);
  // Karatsuba is absent: the transform overtakes the schoolbook before it does.
  const auto consider = [&](const Plan& plan) { best = plan.cost < best.cost ? plan : best; };
  if (fits) consider(plan_fft(n, m));
  if (!fits || n >= 2 * m) consider(plan_blocks(n, m, longest));
  return best;
}

}  // namespace fftcore::detail
