#pragma once

#include <cstddef>
#include <cstdint>
#include <numeric>
#include <vector>

namespace fftcore::detail {

/// A counting sort into buckets: key x gets the slots [starts[x], starts[x + 1]), and `starts` is
/// returned. `for_each(visit)` calls visit(key, item) for every entry, and runs twice.
/// `resize(total)` comes before the calls of `place(slot, item)`.
template <class ForEach, class Resize, class Place>
std::vector<std::uint32_t> sort_by_key(unsigned key_bits, ForEach for_each, Resize resize,
                                       Place place) {
  std::vector<std::uint32_t> starts((std::size_t{1} << key_bits) + 1);
  for_each([&](std::uint32_t key, const auto&) { ++starts[key]; });
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  resize(starts.back());
  for_each([&](std::uint32_t key, const auto& item) { place(--starts[key], item); });
  return starts;
}

/// The pigeonhole principle: if each of `pieces` ≤ k + 1 disjoint pieces is allowed this many
/// errors, an alignment with at most k keeps within the allowance of one of them.
constexpr std::uint32_t allowance_of(std::size_t piece, std::size_t pieces, std::uint32_t k) {
  return static_cast<std::uint32_t>((k - piece) / pieces);
}

}  // namespace fftcore::detail
