#include "hamming/match_counter.hpp"

#include <algorithm>
#include <bit>

#include "hamming/kernels.hpp"
#include "platform/stop.hpp"

namespace fftcore::detail {
namespace {

/// Planes are built and summed in batches of about this size, which the second-level cache holds.
constexpr std::size_t plane_batch_bytes = std::size_t{192} << 10;

/// Wide codes reach the planes as bytes: ranks, this many at a time, and one value for all others.
constexpr std::uint32_t ranks_per_byte = 255;

}  // namespace

template <class Code>
MatchCounter<Code>::MatchCounter(std::span<const Code> pattern, Comparison comparison)
    : classes_(pattern, comparison),
      comparison_(comparison.relation == Relation::subset ? comparison : Comparison{}) {}

template <class Code>
std::size_t MatchCounter<Code>::tile(const Division& division) const {
  const std::size_t least = plane_tile(classes_.pattern_size());
  if (division.correlated == 0) return least;
  const std::size_t round =
      CorrelationShape(classes_, division.correlated).alignments_per_round(division.fft_length);
  return division.correlated == classes_.size() ? round : divide_up(least, round) * round;
}

template <class Code>
std::shared_ptr<const Correlator> MatchCounter<Code>::correlator(const Division& division) const {
  const std::lock_guard lock(mutex_);
  auto found = std::ranges::find_if(prepared_, [&](const Prepared& prepared) {
    return prepared.ranks == division.correlated && prepared.length == division.fft_length;
  });
  if (found == prepared_.end()) {
    if (prepared_.size() == 2) prepared_.pop_back();
    prepared_.push_back(
        {division.correlated, division.fft_length,
         std::make_shared<const Correlator>(classes_, division.correlated, division.fft_length)});
    found = prepared_.end() - 1;
  }
  std::iter_swap(prepared_.begin(), found);
  return prepared_.front().correlator;
}

template <class Code>
void MatchCounter<Code>::subtract_matches(const Division& division, std::span<const Code> text,
                                          bool from_scratch, std::span<std::uint32_t> out) const {
  const bool has_planes = division.sliced > division.correlated;
  if (from_scratch && !has_planes) std::ranges::fill(out, classes_.occurrences(0, classes_.size()));

  if (division.correlated < classes_.size()) {
    const std::size_t overlap = classes_.pattern_size() - 1;
    const std::size_t pieces = std::max<std::size_t>(1, out.size() / plane_tile(overlap + 1));
    const std::size_t piece = divide_up(out.size(), pieces);
    for (std::size_t begin = 0; begin < out.size(); begin += piece) {
      const std::size_t count = std::min(piece, out.size() - begin);
      by_ranks(division, text.subspan(begin, count + overlap), from_scratch,
               out.subspan(begin, count));
    }
  }
  if (division.correlated > 0) correlator(division)->subtract_matches(comparison_, text, out);
}

/// Everything but the FFT.
template <class Code>
void MatchCounter<Code>::by_ranks(const Division& division, std::span<const Code> text,
                                  bool from_scratch, std::span<std::uint32_t> out) const {
  const bool by_sets = comparison_.relation == Relation::subset;
  const bool has_planes = division.sliced > division.correlated;
  const bool has_pairs = division.sliced < classes_.size();
  const std::size_t size = text.size();
  const bool needs_ranks = has_pairs || (sizeof(Code) > 1 && !by_sets);
  const Scratch<std::uint32_t> ranks(needs_ranks ? size + text_padding : 0);
  if (needs_ranks && !by_sets) classes_.find_ranks(text, ranks.data());

  if constexpr (sizeof(Code) == 1) {
    if (has_planes) by_planes(text.data(), division.correlated, division.sliced, from_scratch, out);
  } else if (has_planes) {
    const Scratch<std::uint8_t> narrow(size + text_padding);
    std::uint8_t* bytes = narrow.data();
    std::fill_n(bytes + size, text_padding, 0);
    const std::uint32_t* values = by_sets ? text.data() : ranks.data();
    for (std::size_t first = division.correlated; first < division.sliced;
         first += ranks_per_byte) {
      const auto base = static_cast<std::uint32_t>(by_sets ? 0 : first);
      plane_kernels().narrow({values, size}, base, bytes);
      by_planes(bytes, first, std::min(division.sliced, first + ranks_per_byte),
                from_scratch && first == division.correlated, out);
    }
  }

  if (!has_pairs) return;
  const auto by_pairs = [&](std::size_t begin, std::size_t end) {
    plane_kernels().subtract_pairs({ranks.data(), size}, classes_.lists(begin, end), out);
  };
  if (!by_sets) return by_pairs(division.sliced, classes_.size());
  // A base lies in several sets, and so has no one rank.
  for (std::size_t rank = division.sliced; rank < classes_.size(); ++rank) {
    for (std::size_t i = 0; i < size; ++i) {
      const bool match = comparison_.matches(text[i], classes_.code(rank));
      ranks[i] = static_cast<std::uint32_t>(match ? rank : classes_.size());
    }
    by_pairs(rank, rank + 1);
  }
}

/// The ranks [begin, end). A text of wide codes comes as its ranks less `begin`.
template <class Code>
void MatchCounter<Code>::by_planes(const std::uint8_t* text, std::size_t begin, std::size_t end,
                                   bool from_scratch, std::span<std::uint32_t> out) const {
  const PlaneKernels& kernels = plane_kernels();
  const bool text_is_ranks = sizeof(Code) > 1 && comparison_.relation != Relation::subset;
  const PlaneShape shape(out.size(), classes_.pattern_size());
  const std::size_t batch =
      std::clamp<std::size_t>(plane_batch_bytes / shape.bytes, 1, end - begin);
  const std::uint32_t positions = classes_.occurrences(begin, end);
  const std::size_t levels = divide_up(std::bit_width(positions), 8) * 8;

  // The counters, a stripe of zeros, and the planes.
  const Scratch<std::uint8_t> memory((levels + 1) * shape.stripe + batch * shape.bytes);
  std::fill_n(memory.data(), (levels + 1) * shape.stripe, 0);
  const SlicedCounters counters{memory.data(), shape.stripe, levels};
  std::uint8_t* zeros = memory.data() + levels * shape.stripe;
  const Scratch<std::uint32_t> offsets(classes_.occurrences(begin, begin + batch) +
                                       planes_per_step);

  const std::size_t offsets_per_check =
      divide_up(std::size_t{1} << 24, shape.stripe) * planes_per_step;
  for (std::size_t first = begin; first < end; first += batch) {
    std::uint32_t* next = offsets.data();
    for (std::size_t rank = first; rank < std::min(end, first + batch); ++rank) {
      const auto plane = static_cast<std::uint32_t>(shape.stripe + (rank - first) * shape.bytes);
      const auto code =
          static_cast<std::uint32_t>(text_is_ranks ? rank - begin : classes_.code(rank));
      kernels.build(comparison_, text, code, shape, zeros + plane);
      for (const std::uint32_t j : classes_.positions(rank)) *next++ = plane + j;
    }
    while ((next - offsets.data()) % planes_per_step != 0) *next++ = 0;
    for (const std::uint32_t* from = offsets.data(); from < next;) {
      throw_if_stopped();
      const std::size_t count = std::min<std::size_t>(offsets_per_check, next - from);
      kernels.add(zeros, {from, count}, counters);
      from += count;
    }
  }
  // The counters hold mismatches, and matches = positions − mismatches.
  const std::uint32_t start = from_scratch ? classes_.occurrences(0, classes_.size()) : 0;
  kernels.read(counters, start - positions, from_scratch, out);
}

template class MatchCounter<std::uint8_t>;
template class MatchCounter<std::uint32_t>;

}  // namespace fftcore::detail
