#include "hamming/plan.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <limits>
#include <vector>

#include "hamming/correlation.hpp"
#include "hamming/kernels.hpp"

namespace fftcore::detail {
namespace {

constexpr double never = std::numeric_limits<double>::infinity();

double real(std::size_t value) { return static_cast<double>(value); }

/// The time of the kernels' inner steps.
struct Rates {
  double compare_byte;  // one byte of the pattern against one of the text
  double compare_word;
  double add_plane;    // one position of the pattern at one alignment
  double build_plane;  // one symbol at one place in the text
  double transform;    // one element, with its product, in a transform that fits the cache
};

Rates active_rates() {
  switch (plane_kernels().vector_bytes) {
    case 64:
      return {0.012, 0.06, 0.0025, 0.014, 4.0};
    case 32:
      return {0.016, 0.07, 0.004, 0.025, 6.5};
    case 16:
      return {0.032, 0.14, 0.008, 0.05, 14};
    default:
      return {0.7, 0.6, 0.12, 0.9, 35};
  }
}

double compare_rate(std::size_t code_bytes) {
  const Rates rates = active_rates();
  return code_bytes == 1 ? rates.compare_byte : rates.compare_word;
}

// For each alignment or place in the text.
constexpr double ranking = 1.4;
constexpr double reading_counters = 0.5;
constexpr double counting_pass = 0.5;
// For each pair of equal symbols, and for each place in the text that has any.
constexpr double counted_pair = 0.7;
constexpr double counted_place = 7;
// For each symbol of the pattern.
constexpr double sorting_into_classes = 4;

/// For each f: the cheapest way to count the ranks from f on without the FFT.
struct Remainder {
  double cost = 0;
  std::size_t sliced = 0;
};

std::vector<Remainder> remainders(const SymbolClasses& classes, std::size_t code_bytes,
                                  std::size_t alignments, HammingMethod method) {
  const Rates rates = active_rates();
  const std::size_t m = classes.pattern_size();
  const double places = real(alignments + divide_up(alignments, plane_tile(m)) * m);
  const double slots = real(divide_up(alignments, 512) * 512);
  // From 0 while a tile fits the first-level cache, to 8 when it has outgrown the second.
  const double pressure = std::clamp(std::log2(real(m)) - 12, 0.0, 8.0);
  const double build_rate = rates.build_plane + 0.011 * std::max(pressure, 1.0);
  const double pair_rate = counted_pair * (1 + pressure * pressure / 64);
  const bool may_slice = method == HammingMethod::planes || method == HammingMethod::mixed;
  const bool may_count = method == HammingMethod::split || method == HammingMethod::mixed;

  std::vector<Remainder> best(classes.size() + 1, {0, classes.size()});
  double counted = may_count ? places * (ranking + counting_pass) : never;
  Remainder after_planes = best.back();
  for (std::size_t rank = classes.size(); rank-- > 0;) {
    const double count = real(classes.positions(rank).size());
    // The text is taken to resemble the pattern. Whatever it holds, that leaves a counted symbol
    // O(√(m log m)) positions. One occurrence says little about a frequency, hence the discount.
    const double share = (count - 0.7) / real(m);
    counted += places * share * (counted_place + count * pair_rate);
    // The loads of a rare symbol's positions share no cache lines.
    const double scattered = pressure * pressure / 30 / (1 + 32 * count / real(m));
    after_planes.cost += places * build_rate + slots * count * rates.add_plane * (1 + scattered);
    // Wide symbols are ranked for the planes too, but only once.
    const bool must_rank = code_bytes > 1 && after_planes.sliced == classes.size();
    const double sliced =
        after_planes.cost + slots * reading_counters + (must_rank ? places * ranking : 0);
    best[rank] = may_slice && sliced < counted ? Remainder{sliced, after_planes.sliced}
                                               : Remainder{counted, rank};
    if (counted < after_planes.cost) after_planes = {counted, rank};
  }
  return best;
}

/// For one element of one transform, which slows as it outgrows each cache.
double transform_rate(std::size_t length) {
  const double doublings = real(std::bit_width(length) - 1);
  const double beyond_cache = std::max(0.0, doublings - 17);
  return active_rates().transform * (doublings + 8) / 24 + 0.25 * beyond_cache;
}

double correlation_cost(const CorrelationShape& shape, std::size_t length, std::size_t alignments) {
  const double rounds = real(divide_up(alignments, shape.alignments_per_round(length)));
  const std::size_t kept = shape.spectra_kept(length);
  const double products = real(shape.ranks() - (shape.infers_last() ? 1 : 0));
  const double plain_transforms =
      rounds * real(shape.groups().size() + shape.ranks() - kept) + 2.4 * real(kept);
  return (rounds * products + 0.5 * plain_transforms) *
         (real(length) * transform_rate(length) + 200);
}

}  // namespace

Division divide_symbols(const SymbolClasses& classes, std::size_t code_bytes,
                        std::size_t alignments, HammingMethod method) {
  const std::vector<Remainder> rest = remainders(classes, code_bytes, alignments, method);
  Division best{.sliced = rest[0].sliced, .cost = rest[0].cost};
  if (method == HammingMethod::planes) return best;

  const std::size_t m = classes.pattern_size();
  const std::size_t shortest = std::max<std::size_t>(64, std::bit_ceil(m));
  const std::size_t longest = std::clamp<std::size_t>(32 * shortest, 1 << 13, 1 << 27);
  for (std::size_t length = shortest; length <= longest; length *= 2) {
    for (CorrelationShape shape(classes); shape.ranks() < classes.size();) {
      shape.extend();
      if (method == HammingMethod::fft && shape.ranks() < classes.size()) continue;
      const double cost = correlation_cost(shape, length, alignments);
      const Remainder& remainder = rest[shape.ranks()];
      if (cost + remainder.cost < best.cost) {
        best = {shape.ranks(), remainder.sliced, length, cost + remainder.cost};
      }
      if (cost >= best.cost) break;
    }
  }
  return best;
}

HammingMethod method_of(const Division& division, std::size_t classes) {
  if (division.correlated == classes) return HammingMethod::fft;
  if (division.sliced == division.correlated) return HammingMethod::split;
  const bool only_planes = division.correlated == 0 && division.sliced == classes;
  return only_planes ? HammingMethod::planes : HammingMethod::mixed;
}

std::size_t plane_tile(std::size_t pattern_size) {
  return std::max<std::size_t>(1 << 14, 4 * std::bit_ceil(pattern_size));
}

double direct_cost(std::size_t pattern_size, std::size_t code_bytes, std::size_t alignments) {
  const std::size_t block = 4 * std::max<std::size_t>(1, plane_kernels().vector_bytes / code_bytes);
  // Wide codes gain most from a load that serves both halves of the pattern.
  const double share = code_bytes > 1 && plane_kernels().vector_bytes >= 32 ? 0.75 : 1;
  return real(divide_up(alignments, block) * block) * real(pattern_size) *
         compare_rate(code_bytes) * share;
}

double least_division_cost(std::size_t pattern_size, std::size_t code_bytes,
                           std::size_t alignments) {
  const double setup = code_bytes == 1 ? 2'000 : 30'000;
  return setup + real(pattern_size) * sorting_into_classes +
         real(alignments) * (reading_counters + (code_bytes > 1 ? ranking : 0));
}

namespace search_cost {

double profile(std::size_t pattern_size, std::size_t code_bytes) {
  const Rates rates = active_rates();
  const double m = real(pattern_size);
  const double by_planes = (code_bytes == 1 ? 0.5 : 3) + m * rates.add_plane;
  const double by_transforms = 4 * rates.transform * (1 + std::sqrt(m) / 256);
  return 0.3 + std::min({m * compare_rate(code_bytes), by_planes, by_transforms});
}

double direct_sieve(std::size_t probes, std::size_t code_bytes) {
  return real(probes + 1) * compare_rate(code_bytes);
}

double plane_sieve(std::size_t probes) {
  return real(divide_up(probes, planes_per_step) * planes_per_step + 2) * active_rates().add_plane;
}

double plane_building(std::size_t planes) { return real(planes) * active_rates().build_plane; }

double verification(std::size_t compared, std::size_t code_bytes) {
  return 6 + 3 * real(compared) * compare_rate(code_bytes);
}

}  // namespace search_cost

std::size_t probes_needed(std::uint32_t k, double chance) {
  // Enough that the mean number of mismatches lies three deviations above k + ½, by the normal
  // approximation: (1 − p)·j − 3·√(p (1 − p) j) = k + ½ is a quadratic in √j.
  const double miss = 1 - std::min(chance, 0.95);
  const double spread = 3 * std::sqrt(miss * (1 - miss));
  const double root = (spread + std::sqrt(spread * spread + 4 * miss * (k + 0.5))) / (2 * miss);
  return static_cast<std::size_t>(root * root) + 2;
}

}  // namespace fftcore::detail
