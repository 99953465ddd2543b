// Visits every sum in order, a window at a time, in memory linear in the lists. A window that is
// crowded with pairs is tallied in an array, and any other is sorted.

#include <algorithm>
#include <atomic>
#include <bit>
#include <random>
#include <utility>
#include <vector>

#include "platform/parallel.hpp"
#include "platform/scratch.hpp"
#include "platform/stop.hpp"
#include "sumset/kernels.hpp"
#include "sumset/pairs.hpp"
#include "sumset/runs.hpp"

namespace fftcore::detail::sumset {
namespace {

/// Exponents that a window spans at least, and may span for each pair and still be tallied.
struct TallyShape {
  std::size_t least_width;
  std::size_t width_per_pair;
};
constexpr TallyShape tally_of_counts = {std::size_t{1} << 15, 4};
constexpr TallyShape tally_of_bits = {std::size_t{1} << 21, 256};

/// Quantiles of a sample of the sums. A window has the least width, or few enough pairs to hold.
std::vector<Exponent> window_bounds(const Summands& summands, std::size_t least_width) {
  const Terms& a = summands.a();
  const Terms& b = summands.b();
  constexpr std::size_t samples_per_window = 16;
  const double window_pairs = std::max(32768.0, 4 * static_cast<double>(a.size()));
  const double windows = std::min(summands.pairs() / window_pairs, 1e6);
  std::vector<Exponent> samples;
  if (summands.length() > least_width) {
    samples.resize(samples_per_window * static_cast<std::size_t>(windows));
  }
  std::minstd_rand random;
  for (Exponent& sample : samples) sample = a[random() % a.size()] + b[random() % b.size()];
  std::sort(samples.begin(), samples.end(), StoppableLess());

  std::vector<Exponent> bounds = {0};
  for (std::size_t next = 0; bounds.back() < summands.length();) {
    while (next < samples.size() && samples[next] <= bounds.back()) next += samples_per_window;
    const Exponent quantile = next < samples.size() ? samples[next] : summands.length();
    bounds.push_back(std::min(summands.length(), std::max(quantile, bounds.back() + least_width)));
  }
  return bounds;
}

class SweepWindow {
 public:
  SweepWindow(const Summands& summands, Exponent low, Exponent high)
      : summands_(summands), low_(low), width_(high - low), runs_(summands, low, high) {}

  std::uint64_t count_sums() const {
    if (suits(tally_of_bits)) return count_by_bits();
    if (width_ <= UINT64_MAX) return count_by_hashing();
    return sums().size();
  }

  std::vector<SumCount> sums() const {
    return suits(tally_of_counts) ? sums_by_tally() : sums_by_sorting();
  }

 private:
  bool suits(const TallyShape& shape) const {
    return width_ <= shape.width_per_pair * runs_.pairs();
  }

  /// Calls visit(the pair's exponent less the window's first, modulo 2^64; row; column).
  template <class Visit>
  void for_each_pair(const Visit& visit) const {
    const std::uint64_t* offsets = summands_.b().offsets.data();
    const auto stride = static_cast<std::uint64_t>(summands_.b().stride);
    for (const Run run : runs_) {
      const std::uint64_t start = summands_.a().low(run.row) - static_cast<std::uint64_t>(low_);
      for (std::size_t column = run.begin; column < run.end; ++column) {
        visit(start + stride * offsets[column], run.row, column);
      }
    }
  }

  template <class T>
  static Scratch<T> zeros(std::size_t size) {
    Scratch<T> memory(size);
    std::ranges::fill(memory.span(), 0);
    return memory;
  }

  std::uint64_t count_by_bits() const {
    const auto words = zeros<std::uint64_t>(static_cast<std::size_t>(width_ / 64 + 1));
    for_each_pair([bits = words.data()](std::uint64_t place, std::size_t, std::size_t) {
      bits[place / 64] |= std::uint64_t{1} << place % 64;
    });
    return count_bits(words.span());
  }

  std::uint64_t count_by_hashing() const {
    const std::size_t size = std::bit_ceil(3 * runs_.pairs() + 2);
    const auto memory = zeros<std::uint64_t>(size);
    const int shift = std::countl_zero(size - 1);
    std::uint64_t count = 0;
    for_each_pair([&, slots = memory.data()](std::uint64_t place, std::size_t, std::size_t) {
      // A bijection that leaves 0 for an empty slot, and scatters evenly spaced sums.
      std::uint64_t key = (place + 1) * 0x9e3779b97f4a7c15;
      key = (key ^ key >> 32) * 0x9e3779b97f4a7c15;
      std::size_t slot = key >> shift;
      while (slots[slot] != 0 && slots[slot] != key) slot = (slot + 1) & (size - 1);
      count += std::exchange(slots[slot], key) == 0 ? 1 : 0;
    });
    return count;
  }

  std::vector<SumCount> sums_by_tally() const {
    const auto counts = zeros<std::uint64_t>(static_cast<std::size_t>(width_));
    for_each_pair([&](std::uint64_t place, std::size_t row, std::size_t column) {
      counts[place] += runs_.weight(row, column);
    });
    std::vector<SumCount> sums;
    sums.reserve(std::min(counts.size(), runs_.pairs()));
    for (std::size_t place = 0; place < counts.size(); ++place) {
      if (counts[place] != 0) sums.push_back({summands_.sum_at(low_ + place), counts[place]});
    }
    return sums;
  }

  std::vector<SumCount> sums_by_sorting() const {
    std::vector<SumCount> sums;
    sums.reserve(runs_.pairs());
    for_each_pair([&](std::uint64_t, std::size_t row, std::size_t column) {
      const Exponent exponent = summands_.a()[row] + summands_.b()[column];
      sums.push_back({summands_.sum_at(exponent), runs_.weight(row, column)});
    });
    std::sort(sums.begin(), sums.end(), [](const auto& x, const auto& y) { return x.sum < y.sum; });
    std::size_t kept = 0;
    for (const SumCount& next : sums) {
      if (kept > 0 && sums[kept - 1].sum == next.sum) {
        sums[kept - 1].pairs += next.pairs;
      } else {
        sums[kept++] = next;
      }
    }
    sums.resize(kept);
    return sums;
  }

  const Summands& summands_;
  Exponent low_;
  Exponent width_;
  Runs runs_;
};

}  // namespace

std::uint64_t count_sums_of_pairs(const Summands& summands, const SumOptions& options) {
  const std::vector<Exponent> bounds = window_bounds(summands, tally_of_bits.least_width);
  std::atomic<std::uint64_t> count = 0;
  parallel_for(bounds.size() - 1, options.threads, [&](std::size_t window) {
    count += SweepWindow(summands, bounds[window], bounds[window + 1]).count_sums();
    report_progress(options, 1, bounds.size() - 1);
  });
  return count;
}

void list_sums_of_pairs(const Summands& summands, const SumReader& reader,
                        const SumOptions& options) {
  const std::vector<Exponent> bounds = window_bounds(summands, tally_of_counts.least_width);
  const std::size_t windows = bounds.size() - 1;
  for (std::size_t first = 0; first < windows; first += options.threads) {
    std::vector<std::vector<SumCount>> batch(
        std::min<std::size_t>(options.threads, windows - first));
    parallel_for(batch.size(), options.threads, [&](std::size_t i) {
      batch[i] = SweepWindow(summands, bounds[first + i], bounds[first + i + 1]).sums();
    });
    for (const std::vector<SumCount>& sums : batch) {
      if (!sums.empty()) reader(sums);
    }
    report_progress(options, batch.size(), windows);
  }
}

double pair_sweep_cost(const Summands& summands, bool with_counts) {
  const TallyShape shape = with_counts ? tally_of_counts : tally_of_bits;
  const auto length = static_cast<double>(summands.length());
  const double pairs = summands.pairs();
  const double windows = 1 + length / static_cast<double>(shape.least_width);
  const double walks = std::min(6 * pairs, 20 * windows * static_cast<double>(summands.a().size()));
  if (with_counts) return walks + std::min(110 * pairs, 2.2 * pairs + 6 * length);
  return walks + std::min(15 * pairs, 2.2 * pairs + 0.05 * length);
}

}  // namespace fftcore::detail::sumset
