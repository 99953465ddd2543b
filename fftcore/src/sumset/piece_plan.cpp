#include <algorithm>
#include <cmath>

#include <fftcore/options.hpp>

#include "sumset/pieces.hpp"

namespace fftcore::detail::sumset {
namespace {

Exponent sum_of_squares(const Terms& terms) {
  std::uint64_t sum = 0;
  for (const std::uint64_t coefficient : terms.coefficients) sum += coefficient * coefficient;
  return sum;
}

/// By Cauchy and Schwarz no coefficient of the product exceeds ‖a‖₂·‖b‖₂.
std::size_t primes_needed(const Summands& summands) {
  const Exponent prime = piece_primes[0].value;
  return sum_of_squares(summands.a()) * sum_of_squares(summands.b()) < prime * prime ? 1 : 2;
}

/// Fills in the cost and the bytes. The constants are fitted to measurements.
void estimate(PiecePlan& plan, const Summands& summands, double wanted) {
  const std::string_view target = vector_target();
  const double slowdown = target == "avx512" ? 1 : target == "avx2" ? 1.4 : 7;
  const auto length = static_cast<double>(plan.length);
  const auto pieces = static_cast<double>(plan.pieces);
  const auto primes = static_cast<double>(plan.primes);
  const double workers = plan.workers;
  const double factors = summands.is_square() ? 1 : 2;
  const auto terms =
      static_cast<double>(summands.a().size() + (summands.is_square() ? 0 : summands.b().size()));

  const bool whole = wanted == 0;
  const double held = whole ? 4 * length * (primes * pieces + workers * (factors - 1))
                            : 4 * length * workers * factors;
  plan.bytes = held + primes * length / 2 + (terms + wanted) * (18 + 8 * workers);

  const double levels = std::log2(length);
  const double uncached = std::max(0.0, levels + factors - 19);
  const double transforms = (factors + 1) * (0.125 * slowdown * levels + 0.22 * uncached);
  const double access = 2.5 + slowdown;
  const double interpolation = whole ? length * (1.5 + slowdown * 0.3 * pieces) : 0;
  const double piece = length * (2.5 * slowdown + transforms) + (terms + wanted) * access +
                       interpolation + 40 * pieces + 2000;
  plan.cost =
      primes * (std::ceil(pieces / workers) * piece + 25 * (terms + wanted) + 0.6 * length) +
      0.7 * plan.bytes + (workers > 1 ? 2e5 : 2e4);
}

}  // namespace

PiecePlan plan_pieces(const Summands& summands, std::size_t wanted, const SumOptions& options) {
  PiecePlan best;
  const std::size_t primes = primes_needed(summands);
  // Interpolating a whole product costs K for each coefficient.
  const std::size_t most = wanted == 0 ? 479 : 8192;
  for (std::size_t length = shortest_piece; length <= longest_piece; length *= 2) {
    const Exponent pieces = (summands.length() + length - 1) / length;
    if (pieces > std::min(most, most_pieces(length))) continue;
    PiecePlan plan = {length, static_cast<std::size_t>(pieces), primes};
    plan.workers = static_cast<unsigned>(std::min<std::size_t>(options.threads, plan.pieces));
    for (; plan.workers > 0; plan.workers /= 2) {
      estimate(plan, summands, static_cast<double>(wanted));
      if (plan.bytes > static_cast<double>(options.memory_limit)) {
        if (!best.fits()) best.bytes = std::min(best.bytes, plan.bytes);
      } else if (plan.cost < best.cost) {
        best = plan;
      }
    }
  }
  return best;
}

}  // namespace fftcore::detail::sumset
