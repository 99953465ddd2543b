#include "hamming/edit_seeds.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstring>
#include <memory>

#include "hamming/kernels.hpp"
#include "hamming/key_table.hpp"
#include "platform/stop.hpp"

namespace fftcore::detail {
namespace {

constexpr std::size_t most_edit_seeds = std::size_t{1} << 23;
constexpr std::size_t most_edit_leads = std::size_t{1} << 21;

/// Nanoseconds. Building is for each entry and key, spread over a text of 20 million bases.
namespace edit_seed_cost {
constexpr double lookup = 3, candidate = 25, building = 60 / 2e7;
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
    : k_(k), covered_(patterns.size()) {
  // With more edits, a lane of 32 bases rules out too little.
  constexpr std::uint32_t most_seeded_edits = 5;
  if (k > most_seeded_edits) return;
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
      if (codes.size() < q) continue;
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
    covered_[index] = true;
    const std::size_t pieces = pieces_of(codes, q_);
    for (std::size_t piece = 0; piece < pieces; ++piece) {
      keys.clear();
      add_keys(codes.subspan(piece * q_, q_), 0, q_, allowance_of(piece, pieces, k), keys);
      std::ranges::sort(keys);
      keys.erase(std::unique(keys.begin(), keys.end()), keys.end());
      const auto entry = static_cast<std::uint32_t>(parts_.size());
      add_part(codes, index, piece * q_);
      for (const std::uint32_t key : keys) seeds.emplace_back(key, entry);
    }
  });
  present_.resize(std::size_t{1} << (2 * q_ - 6));
  for (const auto& [key, entry] : seeds) present_[key / 64] |= std::uint64_t{1} << key % 64;
  starts_ = sort_by_key(
      static_cast<unsigned>(2 * q_),
      [&](auto visit) {
        for (const auto& [key, entry] : seeds) visit(key, entry);
      },
      [&](std::size_t total) { entries_.resize(total); },
      [&](std::uint32_t slot, std::uint32_t entry) { entries_[slot] = entry; });
}

void EditSeeds::add_part(Codes codes, std::size_t pattern, std::size_t offset) {
  const std::size_t size = std::min<std::size_t>(codes.size(), 32 - 2 * k_);
  const std::size_t first = std::min(offset, codes.size() - size);
  Part part{.masks = {},
            .size = static_cast<std::uint32_t>(size),
            .pattern = static_cast<std::uint32_t>(pattern),
            .lead_in = static_cast<std::uint32_t>(offset - first),
            .offset = static_cast<std::uint32_t>(offset)};
  for (std::size_t bit = 0; bit < 32; ++bit) {
    const unsigned set = bit + size < 32 ? all_bases : codes[first + bit + size - 32];
    for (std::size_t base = 0; base < 4; ++base) part.masks[base] |= (set >> base & 1) << bit;
  }
  parts_.push_back(part);
  longest_part_ = std::max(longest_part_, size);
}

/// Each step is a loop of its own with few branches, so that the cache misses of many places
/// overlap.
class EditSeeds::Pass {
 public:
  Pass(const EditSeeds& seeds, Codes text, std::vector<Lead>& leads)
      : seeds_(seeds),
        text_(text),
        leads_(leads),
        lows_(text.size() / 8 + 24),
        highs_(lows_.size()) {
    constexpr std::uint64_t ones = 0x0101010101010101;
    const auto gather = [](std::uint64_t bits) {
      return static_cast<std::uint8_t>((bits & ones) * 0x0102040810204080 >> 56);
    };
    for (std::size_t i = 0; i + front / 8 < lows_.size(); ++i) {
      std::uint64_t x = 0;
      std::memcpy(&x, text.data() + 8 * i, 8);
      // A code that matches has all its bases in the pattern's set, so any will do: the highest.
      lows_[i + front / 8] = gather(x >> 3 | (x >> 1 & ~(x >> 2)));
      highs_[i + front / 8] = gather(x >> 3 | x >> 2);
    }
  }

  bool run() {
    const auto digit = [codes = text_.data()](std::size_t i) {
      return std::bit_width(codes[i] | 1U) - 1;
    };
    const std::uint32_t mask = (1U << 2 * seeds_.q_) - 1;
    const std::size_t last = seeds_.q_ - 1;
    const std::uint64_t* present = seeds_.present_.data();
    double budget = 2 * seeds_.scan_cost_ * static_cast<double>(text_.size());
    std::uint32_t key = 0;
    for (std::size_t i = 0; i < last; ++i) key = key << 2 | digit(i);
    for (std::size_t first = 0; first < text_.size(); first += sightings_.size()) {
      throw_if_stopped();
      std::size_t count = 0;
      for (std::size_t i = first, end = std::min(text_.size(), first + sightings_.size()); i < end;
           ++i) {
        key = (key << 2 | digit(i + last)) & mask;
        sightings_[count] = {static_cast<std::uint32_t>(i), key, 0};
        count += present[key / 64] >> key % 64 & 1;
      }
      const std::span<Sighting> found = std::span(sightings_).first(count);
      std::size_t candidates = 0;
      for (Sighting& one : found) {
        one = {one.place, seeds_.starts_[one.first], seeds_.starts_[one.first + 1]};
        candidates += one.end - one.first;
      }
      budget -= edit_seed_cost::candidate * static_cast<double>(candidates);
      if (budget < 0 || leads_.size() > most_edit_leads) return false;
      for (const Sighting& one : found) __builtin_prefetch(&seeds_.entries_[one.first]);
      // The first entry of every bucket, then the second of those that have one, and so on.
      while (count > 0) {
        std::size_t left = 0;
        for (std::size_t i = 0; i < count; ++i) {
          Sighting one = found[i];
          add_trial(one.place, seeds_.entries_[one.first++]);
          found[left] = one;
          left += one.first < one.end ? 1 : 0;
        }
        count = left;
      }
    }
    run_trials();
    return true;
  }

 private:
  /// The planes start this many bases before the text.
  static constexpr std::size_t front = 64;

  /// `first` holds the key until its bucket is known.
  struct Sighting {
    std::uint32_t place, first, end;
  };

  void add_trial(std::uint32_t place, std::uint32_t index) {
    const Part& part = seeds_.parts_[index];
    const std::size_t bit = place + front - part.lead_in - seeds_.k_;
    const auto bases = [&](const std::vector<std::uint8_t>& plane) {
      std::uint64_t bits = 0;
      std::memcpy(&bits, &plane[bit / 8], 8);
      return static_cast<std::uint32_t>(bits >> bit % 8);
    };
    for (std::size_t base = 0; base < 4; ++base) trials_.masks[base][waiting_] = part.masks[base];
    trials_.sizes[waiting_] = part.size;
    trials_.lows[waiting_] = bases(lows_);
    trials_.highs[waiting_] = bases(highs_);
    tried_[waiting_] = {part.pattern, static_cast<std::int32_t>(place - part.offset)};
    if (++waiting_ == EditTrials::capacity) run_trials();
  }

  void run_trials() {
    filter_kernels().run_trials(trials_, waiting_, seeds_.longest_part_ + 2 * seeds_.k_);
    for (std::size_t i = 0; i < waiting_; ++i) {
      if (trials_.distances[i] <= seeds_.k_) leads_.push_back(tried_[i]);
    }
    waiting_ = 0;
  }

  const EditSeeds& seeds_;
  Codes text_;
  std::vector<Lead>& leads_;
  std::vector<std::uint8_t> lows_, highs_;
  std::array<Sighting, 1024> sightings_{};
  EditTrials trials_;
  std::array<Lead, EditTrials::capacity> tried_{};
  std::size_t waiting_ = 0;
};

bool EditSeeds::search(Codes text, std::vector<Lead>& leads) const {
  return std::make_unique<Pass>(*this, text, leads)->run();
}

}  // namespace fftcore::detail
