// Counts given sums, a window of a few hundred at a time. Two pointers find the pairs that fall
// within the window, and each is looked up in a filter that fits the first-level cache.

#include <algorithm>
#include <array>
#include <atomic>
#include <cstdint>

#include "platform/parallel.hpp"
#include "platform/stop.hpp"
#include "sumset/pairs.hpp"
#include "sumset/runs.hpp"

namespace fftcore::detail::sumset {
namespace {

constexpr std::size_t window_sums = 512;
constexpr double lookup_cost = 1.7;
constexpr double row_cost = 25;

/// A window's exponents by their hash. The hash is a bijection modulo 2^64, so equal hashes mean
/// equal exponents, and it is linear, so a pair's is the sum of its terms'.
class WindowTable {
 public:
  static constexpr std::uint64_t multiplier = 0x9e3779b97f4a7c15;

  explicit WindowTable(std::span<const Exponent> exponents) {
    for (std::size_t i = 0; i < exponents.size(); ++i) {
      const std::uint64_t hash = static_cast<std::uint64_t>(exponents[i]) * multiplier;
      filter_[hash >> (64 - filter_bits)] = 1;
      hashes_[i + 1] = hash;
      slots_[slot_of(hash)] = static_cast<std::uint16_t>(i + 1);
    }
  }

  std::uint8_t may_hold(std::uint64_t hash) const { return filter_[hash >> (64 - filter_bits)]; }
  /// One more than the exponent's index, or 0.
  std::size_t find(std::uint64_t hash) const { return slots_[slot_of(hash)]; }

 private:
  static constexpr int filter_bits = 15;
  static constexpr int slot_bits = 11;

  std::size_t slot_of(std::uint64_t hash) const {
    std::size_t slot = hash >> (64 - slot_bits);
    while (slots_[slot] != 0 && hashes_[slots_[slot]] != hash) slot = (slot + 1) % slots_.size();
    return slot;
  }

  std::array<std::uint8_t, 1 << filter_bits> filter_{};
  std::array<std::uint16_t, 1 << slot_bits> slots_{};
  std::array<std::uint64_t, window_sums + 1> hashes_{};
};

class SearchWindow {
 public:
  SearchWindow(const Summands& summands, const Search& search, std::size_t begin, std::size_t end)
      : summands_(summands),
        search_(search),
        exponents_(search.exponents.subspan(begin, end - begin)),
        counts_(search.counts.subspan(begin, end - begin)),
        runs_(summands, exponents_.front(), exponents_.back() + 1) {}

  double cost() const {
    return row_cost * static_cast<double>(runs_.rows()) + std::min(lookups(), separate_walks());
  }

  /// Returns whether the search is settled.
  bool count() const {
    const bool separately = separate_walks() < lookups();
    if (!separately && runs_.pairs() > 0) look_up_pairs();
    for (std::size_t i = 0; i < exponents_.size(); ++i) {
      if (separately) counts_[i] = coefficient(exponents_[i]);
      if (counts_[i] != 0 && search_.settles && search_.settles(exponents_[i], counts_[i])) {
        return true;
      }
    }
    return false;
  }

 private:
  double lookups() const { return lookup_cost * static_cast<double>(runs_.pairs()); }
  double separate_walks() const {
    return row_cost * static_cast<double>(runs_.rows() * exponents_.size());
  }

  std::uint64_t coefficient(Exponent exponent) const {
    const Runs runs(summands_, exponent, exponent + 1);
    std::uint64_t sum = 0;
    for (const Run& run : runs) sum += runs.weight(run.row, run.begin);
    return sum;
  }

  void look_up_pairs() const {
    const WindowTable table(exponents_);
    const std::uint64_t* offsets = summands_.b().offsets.data();
    const auto factor = static_cast<std::uint64_t>(summands_.b().stride) * WindowTable::multiplier;
    for (const Run& run : runs_) {
      throw_if_stopped();
      const std::uint64_t start = summands_.a().low(run.row) * WindowTable::multiplier;
      const auto hash = [&](std::size_t column) { return start + factor * offsets[column]; };
      const auto may_hold = [&](std::size_t column) { return table.may_hold(hash(column)); };
      const auto examine = [&](std::size_t column) {
        const std::size_t found = table.find(hash(column));
        if (found != 0) counts_[found - 1] += runs_.weight(run.row, column);
      };
      // Candidates are noted without a branch, which would be mispredicted for every one.
      constexpr std::size_t batch = 256;
      std::array<std::uint32_t, batch> candidates;
      for (std::size_t first = run.begin; first < run.end; first += batch) {
        const std::size_t last = std::min<std::size_t>(run.end, first + batch);
        std::size_t noted = 0;
#pragma GCC unroll 4
        for (std::size_t column = first; column < last; ++column) {
          candidates[noted] = static_cast<std::uint32_t>(column);
          noted += may_hold(column);
        }
        std::for_each_n(candidates.begin(), noted, examine);
      }
    }
  }

  const Summands& summands_;
  const Search& search_;
  std::span<const Exponent> exponents_;
  std::span<std::uint64_t> counts_;
  Runs runs_;
};

}  // namespace

std::size_t probe_pairs(const Summands& summands, const Search& search, double budget) {
  std::size_t done = 0;
  for (std::size_t size = 8; done < search.size(); size = std::min(4 * size, window_sums)) {
    const std::size_t end = std::min(search.size(), done + size);
    const SearchWindow window(summands, search, done, end);
    if ((budget -= window.cost()) < 0) break;
    done = window.count() ? search.size() : end;
  }
  return done;
}

bool search_pairs(const Summands& summands, const Search& search, const SumOptions& options) {
  // An early witness is found before any thread is started.
  const std::size_t opening = search.settles ? std::min<std::size_t>(32, search.size()) : 0;
  if (opening > 0 && SearchWindow(summands, search, 0, opening).count()) return true;

  const Search rest = search.from(opening);
  std::atomic<std::size_t> settled_at = rest.size();
  const unsigned threads = summands.pairs() < 1e6 ? 1 : options.threads;
  parallel_ranges(rest.size(), window_sums, threads, [&](std::size_t begin, std::size_t end) {
    if (begin > settled_at) return;
    if (SearchWindow(summands, rest, begin, end).count()) settled_at = begin;
    report_progress(options, end - begin, search.size());
  });
  return settled_at < rest.size();
}

double pair_search_cost(const Summands& summands, const Search& search) {
  const Terms& a = summands.a();
  const Terms& b = summands.b();
  const Exponent low = search.exponents.front();
  const Exponent high = search.exponents.back() + 1;
  const std::size_t samples = std::min<std::size_t>(a.size(), 32);
  double columns = 0;
  for (std::size_t sample = 0; sample < samples; ++sample) {
    const Exponent x = a[(2 * sample + 1) * a.size() / (2 * samples)];
    columns += static_cast<double>(b.count_below(high - std::min(high, x)) -
                                   b.count_below(low - std::min(low, x)));
  }
  const double pairs = summands.pairs() * columns / static_cast<double>(samples * b.size());
  const double walk = row_cost * static_cast<double>(a.size()) / (summands.is_square() ? 4 : 2);
  const auto sums = static_cast<double>(search.size());
  const double hit_share = sums / static_cast<double>(high - low);
  return walk * (1 + sums / window_sums) +
         std::min(walk * sums, pairs * (lookup_cost + 6 * hit_share));
}

}  // namespace fftcore::detail::sumset
