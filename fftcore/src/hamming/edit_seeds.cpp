#include "hamming/edit_seeds.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <limits>

#include "hamming/key_table.hpp"
#include "platform/stop.hpp"

namespace fftcore::detail {
namespace {

constexpr std::size_t longest_seeded_pattern = 64;
constexpr std::size_t most_edit_seeds = std::size_t{1} << 23;
constexpr std::size_t most_edit_leads = std::size_t{1} << 21;

/// Nanoseconds. Building is for each entry and key, spread over a text of 20 million bases.
namespace edit_seed_cost {
constexpr double lookup = 4, candidate = 60, building = 60 / 2e7;
}

/// Appends each key of `left` more bases that starts a text within `edits` of `rest`.
void add_keys(std::span<const std::uint8_t> rest, std::uint32_t key, std::size_t left,
              std::uint32_t edits, std::vector<std::uint32_t>& keys) {
  if (left == 0) return keys.push_back(key);
  if (edits > 0 && !rest.empty()) add_keys(rest.subspan(1), key, left, edits - 1, keys);
  for (std::uint32_t base = 0; base < 4; ++base) {
    const std::uint32_t longer = key << 2 | base;
    if (rest.empty() || (rest[0] >> base & 1) != 0) {
      add_keys(rest.subspan(rest.empty() ? 0 : 1), longer, left - 1, edits, keys);
    } else if (edits > 0) {
      add_keys(rest.subspan(1), longer, left - 1, edits - 1, keys);
      add_keys(rest, longer, left - 1, edits - 1, keys);
    }
  }
}

/// The mean number of texts that a piece of q symbols matches.
double readings_of(std::span<const std::uint8_t> codes, std::size_t q, std::size_t pieces) {
  double total = 0;
  for (std::size_t piece = 0; piece < pieces; ++piece) {
    double readings = 1;
    for (const std::uint8_t set : codes.subspan(piece * q, q)) readings *= std::popcount(set);
    total += readings;
  }
  return total / static_cast<double>(pieces);
}

}  // namespace

/// About 8q keys are one edit from a piece.
double EditSeeds::seeds_for(std::size_t pattern_size, std::size_t q) const {
  const std::size_t pieces = std::min<std::size_t>(pattern_size / q, k_ + 1);
  double seeds = 0;
  for (std::size_t piece = 0; piece < pieces; ++piece) {
    const std::uint32_t edits = allowance_of(piece, pieces, k_);
    seeds += std::pow(8 * q, edits) / std::tgamma(edits + 1);
  }
  return seeds;
}

EditSeeds::EditSeeds(std::span<const Candidate> patterns, std::uint32_t k)
    : k_(k), patterns_(patterns.size()) {
  const auto pieces_of = [&](Codes codes, std::size_t q) {
    return std::min<std::size_t>(codes.size() / q, k + 1);
  };
  // Calls take(index) for each pattern that gains by keys of q bases, and returns what all gain.
  const auto choose = [&](std::size_t q, auto take) {
    const double keys = 1U << 2 * q;
    double saving = -edit_seed_cost::lookup - keys * edit_seed_cost::building / 8;
    double room = most_edit_seeds;
    for (std::size_t index = 0; index < std::min(patterns.size(), most_edit_seeds); ++index) {
      const auto [codes, scan_cost] = patterns[index];
      if (codes.size() < q || codes.size() > longest_seeded_pattern) continue;
      const double seeds = seeds_for(codes.size(), q) * readings_of(codes, q, pieces_of(codes, q));
      const double cost = seeds * (edit_seed_cost::candidate / keys + edit_seed_cost::building);
      if (cost >= scan_cost || seeds > room) continue;
      room -= seeds;
      saving += scan_cost - cost;
      take(index);
    }
    return saving;
  };
  double best = 0;
  for (std::size_t q = 4; q <= 11; ++q) {
    const double saving = choose(q, [](std::size_t) {});
    if (saving > best) q_ = q;
    best = std::max(best, saving);
  }
  if (q_ == 0) return;

  std::vector<std::pair<std::uint32_t, std::uint32_t>> seeds;
  std::vector<std::uint32_t> keys;
  choose(q_, [&](std::size_t index) {
    const Codes codes = patterns[index].codes;
    scan_cost_ += patterns[index].scan_cost;
    patterns_[index].size = codes.size();
    for (std::size_t j = 0; j < codes.size(); ++j) {
      for (unsigned set = 0; set < 16; ++set) {
        if ((set & ~codes[j]) == 0) patterns_[index].equal[set] |= std::uint64_t{1} << j;
      }
    }
    const std::size_t pieces = pieces_of(codes, q_);
    for (std::size_t piece = 0; piece < pieces; ++piece) {
      keys.clear();
      add_keys(codes.subspan(piece * q_, q_), 0, q_, allowance_of(piece, pieces, k), keys);
      std::ranges::sort(keys);
      keys.erase(std::unique(keys.begin(), keys.end()), keys.end());
      const auto entry = static_cast<std::uint32_t>(index * longest_seeded_pattern + piece * q_);
      for (const std::uint32_t key : keys) seeds.emplace_back(key, entry);
    }
  });
  starts_ = sort_by_key(
      static_cast<unsigned>(2 * q_),
      [&](auto visit) {
        for (const auto& [key, entry] : seeds) visit(key, entry);
      },
      [&](std::size_t total) { entries_.resize(total); },
      [&](std::uint32_t slot, std::uint32_t entry) { entries_[slot] = entry; });
}

/// Whether some stretch of the text is within k edits.
bool EditSeeds::is_near(const Masks& pattern, Codes text) const {
  const std::size_t top = pattern.size - 1;
  std::uint64_t rises = ~std::uint64_t{0};
  std::uint64_t falls = 0;
  std::size_t score = pattern.size;
  std::size_t least = score;
  for (const std::uint8_t code : text) {
    const std::uint64_t equal = pattern.equal[code];
    const std::uint64_t level = (((equal & rises) + rises) ^ rises) | equal | falls;
    const std::uint64_t grows = falls | ~(level | rises);
    const std::uint64_t shrinks = rises & level;
    score += (grows >> top & 1) - (shrinks >> top & 1);
    least = std::min(least, score);
    falls = grows << 1 & level;
    rises = shrinks << 1 | ~(grows << 1 | level);
  }
  return least <= k_;
}

bool EditSeeds::search(Codes text, std::vector<Lead>& leads) const {
  struct Sighting {
    std::uint32_t place, first, end;
  };
  std::array<Sighting, 1024> sightings{};
  const std::uint32_t mask = (1U << 2 * q_) - 1;
  const auto size = static_cast<std::ptrdiff_t>(text.size());
  // A code that matches has all its bases in the pattern's set, so any of them will do.
  const auto digit = [codes = text.data()](std::size_t i) {
    return std::countr_zero(codes[i] | 8U);
  };
  double budget = 2 * scan_cost_ * static_cast<double>(text.size());
  std::uint32_t key = 0;
  for (std::size_t i = 0; i + 1 < q_; ++i) key = key << 2 | digit(i);
  for (std::size_t first = 0; first < text.size(); first += sightings.size()) {
    throw_if_stopped();
    // Without a branch, so that the cache misses of many places overlap.
    std::size_t count = 0;
    for (std::size_t i = first; i < std::min(text.size(), first + sightings.size()); ++i) {
      key = (key << 2 | digit(i + q_ - 1)) & mask;
      sightings[count] = {static_cast<std::uint32_t>(i), starts_[key], starts_[key + 1]};
      count += starts_[key] != starts_[key + 1] ? 1 : 0;
    }
    for (std::size_t i = 0; i < count; ++i) __builtin_prefetch(&entries_[sightings[i].first]);
    for (const Sighting& sighting : std::span(sightings).first(count)) {
      budget -= edit_seed_cost::candidate * (sighting.end - sighting.first);
      if (budget < 0 || leads.size() > most_edit_leads) return false;
      for (std::uint32_t slot = sighting.first; slot < sighting.end; ++slot) {
        const auto index = static_cast<std::uint32_t>(entries_[slot] / longest_seeded_pattern);
        const auto offset = static_cast<std::ptrdiff_t>(entries_[slot] % longest_seeded_pattern);
        const Masks& pattern = patterns_[index];
        const std::ptrdiff_t start = sighting.place - offset;
        const std::ptrdiff_t from = std::max<std::ptrdiff_t>(0, offset == 0 ? start : start - k_);
        const std::ptrdiff_t to = std::min(size, start + std::ptrdiff_t(pattern.size) + k_);
        if (is_near(pattern, text.subspan(from, to - from))) {
          leads.push_back({index, static_cast<std::int32_t>(start)});
        }
      }
    }
  }
  return true;
}

}  // namespace fftcore::detail
