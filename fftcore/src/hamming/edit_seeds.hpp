#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace fftcore::detail {

/// A pattern may lie over the text from `start` on, give or take k at either of its ends.
struct Lead {
  std::uint32_t pattern;
  std::int32_t start;

  auto operator<=>(const Lead&) const = default;
};

/// The pigeonhole filter for edit distance, on nucleotide patterns of up to 64 bases. The index has
/// the first q bases of every text that is within the allowance of a piece of q bases. Where the
/// text has one, Myers's algorithm tries the whole pattern.
class EditSeeds {
 public:
  using Codes = std::span<const std::uint8_t>;

  struct Candidate {
    Codes codes;
    /// For each place, without the index.
    double scan_cost;
  };

  /// Takes the patterns for which it pays.
  EditSeeds(std::span<const Candidate> patterns, std::uint32_t k);

  bool empty() const { return entries_.empty(); }
  bool covers(std::size_t pattern) const { return patterns_[pattern].size != 0; }

  /// Appends the leads, in no order. Gives up, returning false, once it is dearer than a scan. The
  /// text is padded, and has no wildcard.
  bool search(Codes text, std::vector<Lead>& leads) const;

 private:
  struct Masks {
    /// By text code, the positions that match it.
    std::array<std::uint64_t, 16> equal{};
    std::size_t size = 0;
  };

  double seeds_for(std::size_t pattern_size, std::size_t q) const;
  bool is_near(const Masks& pattern, Codes text) const;

  std::uint32_t k_;
  std::size_t q_ = 0;
  double scan_cost_ = 0;
  std::vector<Masks> patterns_;
  std::vector<std::uint32_t> starts_;
  /// 64 times the pattern, plus the position of the piece.
  std::vector<std::uint32_t> entries_;
};

}  // namespace fftcore::detail
