#pragma once

// Edit distance by its recurrence, on the stretches of a text that the filters have left.

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include <fftcore/hamming.hpp>

#include "hamming/coding.hpp"

namespace fftcore::detail {

/// A pattern in the direction in which the text is read.
template <class Code>
struct DirectedPattern {
  std::vector<Code> codes;
  ExactEnds exact;
  Anchor anchor;
  bool reads_backward;
};

/// Places are counted from where the reading of the record starts.
template <class Code>
class EditAligner {
 public:
  struct Minimum {
    std::size_t end;
    std::uint32_t distance;
  };

  explicit EditAligner(Comparison comparison) : comparison_(comparison) {}

  /// Both must last until the next call.
  void turn_to(const DirectedPattern<Code>& pattern, std::span<const Code> record);

  /// The local minima of D that are at most k, among the ends from `first` to `last`. D must be
  /// above k just outside them. Valid until the next call.
  std::span<const Minimum> minima(std::size_t first, std::size_t last, std::uint32_t k);

  /// Returns where the alignment starts, or `found.end` if there is none of that distance. Ties go
  /// to a pair of symbols, then to the text's alone. With `is_whole` it starts at 0.
  std::size_t trace_back(Minimum found, bool is_whole = false);
  /// Those of the last trace, from its end to its start.
  const std::string& columns() const { return columns_; }

 private:
  /// Above any k, and still far from overflow.
  static constexpr std::uint32_t barred = 1 << 14;

  Code symbol(std::size_t place) const {
    return record_[pattern_->reads_backward ? record_.size() - 1 - place : place];
  }
  /// What it costs to miss symbol j − 1 of the pattern, and to skip a text symbol after it.
  std::uint32_t miss_cost(std::size_t j) const {
    return j <= pattern_->exact.start || j > free_end_ ? barred : 1;
  }
  std::uint32_t skip_cost(std::size_t j) const {
    return j < pattern_->exact.start || j > free_end_ ? barred : 1;
  }
  std::uint32_t pair_cost(Code text, std::size_t j) const {
    return comparison_.matches(text, pattern_->codes[j - 1]) ? 0 : miss_cost(j);
  }
  /// That of the empty prefix of the pattern.
  std::uint32_t start_cost(std::size_t place, bool is_anchored) const;

  Comparison comparison_;
  const DirectedPattern<Code>* pattern_ = nullptr;
  std::span<const Code> record_;
  std::size_t free_end_ = 0;
  std::vector<std::uint32_t> column_;
  std::vector<std::uint16_t> band_;
  std::vector<Minimum> minima_;
  std::string columns_;
};

}  // namespace fftcore::detail
