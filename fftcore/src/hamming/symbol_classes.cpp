#include "hamming/symbol_classes.hpp"

#include <bit>
#include <functional>
#include <utility>

namespace fftcore::detail {

std::size_t SymbolClasses::slot_of(std::uint32_t code) const {
  const std::size_t last = ranks_.size() - 1;
  if (keys_.empty()) return std::min<std::size_t>(code, last);
  std::size_t slot = (code * std::uint64_t{0x9E3779B97F4A7C15}) >> std::countl_zero(last);
  while (ranks_[slot] != absent_ && keys_[slot] != code) slot = (slot + 1) & last;
  return slot;
}

template <class Code>
SymbolClasses::SymbolClasses(std::span<const Code> pattern, Comparison comparison)
    : pattern_size_(pattern.size()) {
  const std::size_t largest = std::ranges::max(pattern);
  if (largest < std::max<std::size_t>(1 << 18, 4 * pattern.size())) {
    ranks_.assign(largest + 2, vacant);
  } else {
    // A sparse table, so that a code which is absent seldom meets an occupied slot.
    ranks_.assign(std::bit_ceil(std::max<std::size_t>(1 << 14, 2 * pattern.size())), vacant);
    keys_.resize(ranks_.size());
  }

  // Until they are ranked, codes are numbered as they first appear.
  std::vector<std::pair<std::uint32_t, std::uint32_t>> tallies;
  for (const Code code : pattern) {
    if (comparison.is_any(code)) continue;
    const std::size_t slot = slot_of(code);
    if (ranks_[slot] == vacant) {
      ranks_[slot] = static_cast<std::uint32_t>(tallies.size());
      if (!keys_.empty()) keys_[slot] = code;
      tallies.emplace_back(0, code);
    }
    ++tallies[ranks_[slot]].first;
  }
  std::ranges::stable_sort(tallies, std::greater(), [](const auto& tally) { return tally.first; });

  starts_.push_back(0);
  for (const auto& [count, code] : tallies) {
    ranks_[slot_of(code)] = static_cast<std::uint32_t>(codes_.size());
    codes_.push_back(code);
    starts_.push_back(starts_.back() + count);
  }
  absent_ = static_cast<std::uint32_t>(size());
  std::ranges::replace(ranks_, vacant, absent_);

  positions_.resize(starts_.back() + pattern_padding);
  std::vector<std::uint32_t> next = starts_;
  for (std::uint32_t j = 0; j < pattern.size(); ++j) {
    if (!comparison.is_any(pattern[j])) positions_[next[ranks_[slot_of(pattern[j])]]++] = j;
  }
}

template <class Code>
void SymbolClasses::find_ranks(std::span<const Code> text, std::uint32_t* out) const {
  if (!keys_.empty()) {
    for (const Code code : text) *out++ = ranks_[slot_of(code)];
    return;
  }
  const std::uint32_t* ranks = ranks_.data();
  const auto last = static_cast<std::uint32_t>(ranks_.size() - 1);
  for (const std::uint32_t code : text) *out++ = ranks[std::min(code, last)];
}

template SymbolClasses::SymbolClasses(std::span<const std::uint8_t>, Comparison);
template SymbolClasses::SymbolClasses(std::span<const std::uint32_t>, Comparison);
template void SymbolClasses::find_ranks(std::span<const std::uint8_t>, std::uint32_t*) const;
template void SymbolClasses::find_ranks(std::span<const std::uint32_t>, std::uint32_t*) const;

}  // namespace fftcore::detail
