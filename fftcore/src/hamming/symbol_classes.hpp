#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "hamming/coding.hpp"
#include "hamming/kernels.hpp"

namespace fftcore::detail {

/// The distinct codes of a pattern, ranked from the most frequent, and where each stands. The code
/// that matches anything is left out.
class SymbolClasses {
 public:
  template <class Code>
  SymbolClasses(std::span<const Code> pattern, Comparison comparison);

  std::size_t size() const { return codes_.size(); }
  std::size_t pattern_size() const { return pattern_size_; }
  std::span<const std::uint32_t> codes() const { return codes_; }
  std::uint32_t code(std::size_t rank) const { return codes_[rank]; }

  /// Ascending.
  std::span<const std::uint32_t> positions(std::size_t rank) const {
    return {positions_.data() + starts_[rank], occurrences(rank, rank + 1)};
  }
  PositionLists lists(std::size_t begin, std::size_t end) const {
    return {starts_.data(), positions_.data(), static_cast<std::uint32_t>(begin),
            static_cast<std::uint32_t>(end - begin)};
  }
  /// How many positions the ranks [begin, end) have together.
  std::uint32_t occurrences(std::size_t begin, std::size_t end) const {
    return starts_[end] - starts_[begin];
  }

  /// out[i] = the rank of text[i], or size() if the pattern does not have it.
  template <class Code>
  void find_ranks(std::span<const Code> text, std::uint32_t* out) const;

 private:
  static constexpr std::uint32_t vacant = UINT32_MAX;

  std::size_t slot_of(std::uint32_t code) const;

  std::size_t pattern_size_;
  std::vector<std::uint32_t> codes_;
  std::vector<std::uint32_t> starts_;
  std::vector<std::uint32_t> positions_;
  // Small codes index ranks_ directly, and larger ones share its last slot. Otherwise it is an
  // open-addressed table with keys_ beside it.
  std::vector<std::uint32_t> ranks_;
  std::vector<std::uint32_t> keys_;
  std::uint32_t absent_ = vacant;
};

}  // namespace fftcore::detail
