// Abrahamson's counting: a symbol at place i of the text and at position j of the pattern is a
// match of alignment i − j.
//
// The work goes in passes over small buffers. Done pair by pair, it would mispredict the length of
// every short list, and where loads may not overtake stores (as under most hypervisors) each pair
// would wait for the one before.

#if defined(FFTCORE_HAMMING_PAIRS_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef FFTCORE_HAMMING_PAIRS_INL
#undef FFTCORE_HAMMING_PAIRS_INL
#else
#define FFTCORE_HAMMING_PAIRS_INL
#endif

#include <utility>

#include <hwy/cache_control.h>
#include <hwy/highway.h>

#include "hamming/compare-inl.hpp"
#include "platform/stop.hpp"

HWY_BEFORE_NAMESPACE();
namespace fftcore::detail::HWY_NAMESPACE {

using WordTag = hn::ScalableTag<std::uint32_t>;
inline constexpr std::size_t word_lanes = hn::MaxLanes(WordTag());

/// out[a] −= 1 for each of the alignments that `out` has. There is room for a vector after them.
inline void take_off_matches(std::uint32_t* alignments, std::size_t count,
                             std::span<std::uint32_t> out) {
  const WordTag d;
  const auto size = hn::Set(d, static_cast<std::uint32_t>(out.size()));
  hn::StoreU(size, d, alignments + count);
  std::size_t kept = 0;
  for (std::size_t i = 0; i < count; i += word_lanes) {
    const auto some = hn::LoadU(d, alignments + i);
    kept += hn::CompressStore(some, hn::Lt(some, size), d, alignments + kept);
  }
  constexpr std::size_t group = 8;
  std::size_t i = 0;
  for (; i + group <= kept; i += group) {
    // Loaded in twos, or the compiler would move each load down to its use.
    std::uint64_t twos[group / 2];
    for (std::size_t g = 0; g < group / 2; ++g) std::memcpy(&twos[g], alignments + i + 2 * g, 8);
    for (const std::uint64_t two : twos) {
      --out[static_cast<std::uint32_t>(two)];
      --out[two >> 32];
    }
  }
  for (; i < kept; ++i) --out[alignments[i]];
}

inline void subtract_pairs(std::span<const std::uint32_t> ranks, const PositionLists& lists,
                           std::span<std::uint32_t> out) {
  const WordTag d;
  constexpr std::size_t run = 512;
  constexpr std::size_t most_pending = 1024;
  std::uint32_t places[run + word_lanes];
  std::uint32_t begins[run];
  std::uint32_t ends[run];
  std::uint32_t pending[most_pending + 2 * word_lanes];
  std::size_t count = 0;
  const auto [starts, positions, first_rank, rank_count] = lists;

  for (std::size_t first = 0; first < ranks.size(); first += run) {
    throw_if_stopped();
    std::size_t found = 0;
    for (std::size_t i = first; i < std::min(ranks.size(), first + run); i += word_lanes) {
      const auto index = hn::Sub(hn::LoadU(d, &ranks[i]), hn::Set(d, first_rank));
      const auto listed =
          hn::And(hn::Lt(index, hn::Set(d, rank_count)), hn::FirstN(d, ranks.size() - i));
      const auto place = hn::Add(hn::Iota(d, 0), hn::Set(d, static_cast<std::uint32_t>(i)));
      found += hn::CompressStore(place, listed, d, places + found);
    }
    for (std::size_t p = 0; p < found; ++p) {
      begins[p] = starts[ranks[places[p]]];
      ends[p] = starts[ranks[places[p]] + 1];
      hwy::Prefetch(positions + begins[p]);
    }
    for (std::size_t p = 0; p < found; ++p) {
      const auto place = hn::Set(d, places[p]);
      for (std::size_t j = begins[p], end = ends[p]; j < end; j += word_lanes) {
        hn::StoreU(hn::Sub(place, hn::LoadU(d, positions + j)), d, pending + count);
        count += std::min(word_lanes, end - j);
        if (count >= most_pending) take_off_matches(pending, std::exchange(count, 0), out);
      }
    }
  }
  take_off_matches(pending, count, out);
}

}  // namespace fftcore::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
