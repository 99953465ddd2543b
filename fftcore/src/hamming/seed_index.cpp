#include "hamming/seed_index.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <limits>
#include <numeric>

#include "hamming/kernels.hpp"
#include "hamming/plan.hpp"
#include "platform/stop.hpp"

namespace fftcore::detail {
namespace {

constexpr std::size_t most_seeds = std::size_t{1} << 24;
/// The most texts that the ambiguous letters of one piece may stand for.
constexpr std::size_t most_readings = 64;
/// The text's length is not known when the index is built; this is a bacterium's.
constexpr double typical_text = 4e6;

std::size_t pieces_needed(std::uint32_t k, bool allows_mismatch) {
  return std::size_t{k} / (allows_mismatch ? 2 : 1) + 1;
}

/// What `seeds` seeds cost for each alignment, if each is met with probability `chance`.
double seeded_cost(double seeds, double chance) {
  return seeds * (chance * search_cost::seed_candidate + search_cost::seed_entry / typical_text);
}

}  // namespace

template <class Code>
SeedIndex<Code>::SeedIndex(std::span<const Candidate> patterns, Comparison comparison,
                           std::uint32_t k, double chance, bool forced)
    : comparison_(comparison), patterns_(patterns.size()) {
  choose_digits(patterns);
  shape_ = choose_shape(patterns, k, chance, forced);
  if (shape_.length == 0) return;
  // The shift drops the digits that have left the piece.
  multiplier_ = std::uint64_t{0x9E3779B97F4A7C15} << (64 - shape_.length * digit_bits_);

  const double cost = seeded_cost(seed_count(shape_, k), std::pow(chance, shape_.length));
  for (std::uint32_t index = 0; index < patterns.size(); ++index) {
    if (patterns[index].scan_cost <= (forced ? 0 : cost)) continue;
    const std::size_t before = entries_.size();
    const std::span<const Code> codes = patterns[index].pattern->codes();
    if (add_pieces(codes, index, k)) {
      patterns_[index] = codes;
    } else {
      entries_.resize(before);
    }
  }
  if (!empty()) sort_entries();
}

template <class Code>
void SeedIndex<Code>::choose_digits(std::span<const Candidate> patterns) {
  if (comparison_.relation == Relation::subset) {
    digit_bits_ = 2;
    for (unsigned set = 1; set <= all_bases; ++set) {
      digits_[set] = static_cast<std::uint8_t>(std::countr_zero(set));
    }
    return;
  }
  std::array<bool, 256> seen{};
  for (const Candidate& candidate : patterns) {
    for (const Code code : candidate.pattern->codes()) seen[code % 256] = true;
  }
  unsigned distinct = 0;
  for (std::size_t low_byte = 0; low_byte < seen.size(); ++low_byte) {
    if (seen[low_byte]) digits_[low_byte] = static_cast<std::uint8_t>(distinct++);
  }
  // The symbols of no pattern get a digit of their own, if there is room.
  const unsigned other = std::min(distinct, 255U);
  for (std::size_t low_byte = 0; low_byte < seen.size(); ++low_byte) {
    if (!seen[low_byte]) digits_[low_byte] = static_cast<std::uint8_t>(other);
  }
  digit_bits_ = std::max(1U, static_cast<unsigned>(std::bit_width(other)));
}

template <class Code>
std::uint64_t SeedIndex<Code>::digit(Code code) const {
  return digits_[code % 256];
}

template <class Code>
std::uint32_t SeedIndex<Code>::hash(std::uint64_t key) const {
  return static_cast<std::uint32_t>(key * multiplier_ >> 32);
}

template <class Code>
double SeedIndex<Code>::seed_count(Shape shape, std::uint32_t k) const {
  const std::size_t lenient = shape.allows_mismatch ? (std::size_t{k} + 1) / 2 : 0;
  return static_cast<double>(pieces_needed(k, shape.allows_mismatch) + lenient * 3 * shape.length);
}

template <class Code>
auto SeedIndex<Code>::choose_shape(std::span<const Candidate> patterns, std::uint32_t k,
                                   double chance, bool forced) const -> Shape {
  Shape best;
  double best_saving = forced ? 0 : search_cost::seed_lookup;
  for (const bool allows_mismatch : {false, true}) {
    if (allows_mismatch && (k == 0 || comparison_.relation != Relation::subset)) break;
    for (std::size_t length = 1; length * digit_bits_ <= 64; ++length) {
      const Shape shape{length, allows_mismatch};
      const double seeds = seed_count(shape, k);
      const double cost = seeded_cost(seeds, std::pow(chance, length));
      const std::size_t span = pieces_needed(k, allows_mismatch) * length;
      double saving = 0;
      double room = most_seeds;
      for (const Candidate& candidate : patterns) {
        if (candidate.pattern->informative() < span || room < seeds) continue;
        room -= seeds;
        saving += forced ? 1 + 1 / (1 + cost) : std::max(0.0, candidate.scan_cost - cost);
      }
      // A piece one symbol longer must earn its keep: it is harder to fit between wildcards.
      if (saving > best_saving * 1.001) {
        best = shape;
        best_saving = saving;
      }
    }
  }
  return best;
}

template <class Code>
bool SeedIndex<Code>::add_pieces(std::span<const Code> pattern, std::uint32_t index,
                                 std::uint32_t k) {
  std::size_t owed = std::size_t{k} + 1;
  for (std::size_t j = 0; owed > 0 && j + shape_.length <= pattern.size();) {
    const std::span<const Code> piece = pattern.subspan(j, shape_.length);
    std::size_t readings = 1;
    for (const Code code : piece) {
      if (comparison_.relation == Relation::subset) {
        readings *= std::popcount(code);
      } else if (comparison_.is_any(code)) {
        readings = most_readings + 1;
      }
      if (readings > most_readings) break;
    }
    if (readings > most_readings) {
      ++j;
      continue;
    }
    const bool may_mismatch = shape_.allows_mismatch && owed > 1;
    j += shape_.length;
    add_seeds(piece, 0, may_mismatch, {index, static_cast<std::uint32_t>(j - 1), 0});
    if (entries_.size() > most_seeds) return false;
    owed -= may_mismatch ? 2 : 1;
  }
  return owed == 0;
}

template <class Code>
void SeedIndex<Code>::add_seeds(std::span<const Code> rest, std::uint64_t key, bool may_mismatch,
                                Entry entry) {
  if (comparison_.relation != Relation::subset) {
    for (const Code code : rest) key = key << digit_bits_ | digit(code);
  } else if (!rest.empty()) {
    for (unsigned base = 0; base < 4; ++base) {
      const bool matches = (rest[0] >> base & 1) != 0;
      if (!matches && !may_mismatch) continue;
      add_seeds(rest.subspan(1), key << 2 | base, may_mismatch && matches, entry);
    }
    return;
  }
  entry.hash = hash(key);
  entries_.push_back(entry);
}

template <class Code>
void SeedIndex<Code>::sort_entries() {
  const auto bucket_bits = static_cast<unsigned>(std::bit_width(entries_.size()));
  const unsigned present_bits = std::max(16U, bucket_bits + 4);
  bucket_shift_ = 32 - bucket_bits;
  present_.resize(std::size_t{1} << (present_bits - 6));
  buckets_.resize((std::size_t{1} << bucket_bits) + 1);
  for (const Entry& entry : entries_) {
    const std::uint32_t bit = entry.hash >> (32 - present_bits);
    present_[bit / 64] |= std::uint64_t{1} << bit % 64;
    ++buckets_[entry.hash >> bucket_shift_];
  }
  std::partial_sum(buckets_.begin(), buckets_.end(), buckets_.begin());
  std::vector<Entry> sorted(entries_.size());
  for (const Entry& entry : entries_) sorted[--buckets_[entry.hash >> bucket_shift_]] = entry;
  entries_ = std::move(sorted);
}

template <class Code>
struct SeedIndex<Code>::Sightings {
  static constexpr std::size_t run = 512;
  struct Sighting {
    std::uint32_t place;
    std::uint32_t hash;
    std::span<const Entry> bucket;
  };

  std::array<Sighting, run> found{};
  std::size_t count = 0;
  /// The digits before the next run.
  std::uint64_t key = 0;
};

/// Each step is a loop of its own without branches, so that the cache misses of many places
/// overlap.
template <class Code>
void SeedIndex<Code>::look_up(std::span<const Code> text, std::size_t first,
                              Sightings& sightings) const {
  const std::size_t end = std::min(text.size(), first + Sightings::run);
  const std::uint64_t radix = std::uint64_t{1} << digit_bits_;
  const std::uint64_t bits = present_.size() * 64;
  const std::uint64_t* present = present_.data();
  std::uint64_t key = sightings.key;
  std::size_t count = 0;
  for (; first < end; first += 64) {
    const std::size_t size = std::min<std::size_t>(64, end - first);
    std::array<std::uint32_t, 64> hashes;
    std::uint64_t seen = 0;
    for (std::size_t i = 0; i < size; ++i) {
      key = key * radix + digit(text[first + i]);
      hashes[i] = hash(key);
      const std::uint64_t bit = hashes[i] * bits >> 32;
      seen = 2 * seen + ((present[bit / 64] & std::uint64_t{1} << bit % 64) != 0 ? 1 : 0);
    }
    for (; seen != 0; seen &= seen - 1) {
      const std::size_t i = size - 1 - std::countr_zero(seen);
      sightings.found[count].place = static_cast<std::uint32_t>(first + i);
      sightings.found[count++].hash = hashes[i];
    }
  }
  for (auto& sighting : std::span(sightings.found).first(count)) {
    const std::uint32_t* bounds = &buckets_[sighting.hash >> bucket_shift_];
    sighting.bucket = {entries_.data() + bounds[0], entries_.data() + bounds[1]};
    __builtin_prefetch(sighting.bucket.data());
  }
  sightings.key = key;
  sightings.count = count;
}

template <class Code>
bool SeedIndex<Code>::search(std::span<const Code> text, std::size_t count, std::uint32_t k,
                             double budget, std::size_t most_hits,
                             std::vector<HammingHit>& hits) const {
  const auto verify = compare_kernels<Code>().verify;
  const double cost_per_code =
      search_cost::verification(1, sizeof(Code)) - search_cost::verification(0, sizeof(Code));
  // Each piece of a long hit leads to it again; the alignments checked last are remembered.
  std::array<std::uint64_t, 256> checked{};
  checked.fill(std::numeric_limits<std::uint64_t>::max());

  Sightings sightings;
  for (std::size_t first = 0; first < text.size(); first += Sightings::run) {
    throw_if_stopped();
    look_up(text, first, sightings);
    for (const auto& [place, hashed, bucket] : std::span(sightings.found).first(sightings.count)) {
      budget -= search_cost::seed_candidate * static_cast<double>(bucket.size());
      for (const Entry& entry : bucket) {
        const std::size_t start = std::size_t{place} - entry.last;
        if (entry.hash != hashed || start >= count) continue;
        const std::span<const Code> pattern = patterns_[entry.pattern];
        const std::uint64_t alignment = std::uint64_t{entry.pattern} << 32 | start;
        std::uint64_t& memory = checked[(start + 31 * entry.pattern) % checked.size()];
        if (start + pattern.size() > text.size() || memory == alignment) continue;
        memory = alignment;
        const Verdict verdict = verify(comparison_, &text[start], pattern, k);
        budget -= cost_per_code * static_cast<double>(verdict.compared);
        if (verdict.distance <= k) hits.push_back({start, entry.pattern, verdict.distance});
      }
      if (budget < 0 || hits.size() >= most_hits) return false;
    }
  }
  return true;
}

template class SeedIndex<std::uint8_t>;
template class SeedIndex<std::uint32_t>;

}  // namespace fftcore::detail
