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
};

/// The pigeonhole filter for edit distance on nucleotides. The index has
/// the first q bases of every text that is within the allowance of a piece of q bases. Where the
/// text has one, Myers's algorithm tries the bases around the piece, a vector of places at a time.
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
  bool covers(std::size_t pattern) const { return covered_[pattern]; }

  /// Appends the leads, in no order. Gives up, returning false, once it is dearer than a scan. The
  /// text is padded, and has no wildcard.
  bool search(Codes text, std::vector<Lead>& leads) const;

 private:
  /// The part of a pattern around one of its pieces: what fits in a lane with k to spare at each
  /// end.
  struct alignas(32) Part {
    std::array<std::uint32_t, 4> masks;
    std::uint32_t size;
    std::uint32_t pattern;
    /// Where the piece lies in the part, and in the pattern.
    std::uint32_t lead_in;
    std::uint32_t offset;
  };
  class Pass;

  double seeds_for(std::size_t pattern_size, std::size_t q) const;
  void add_part(Codes codes, std::size_t pattern, std::size_t offset);

  std::uint32_t k_;
  std::size_t q_ = 0;
  double scan_cost_ = 0;
  std::vector<bool> covered_;
  std::vector<Part> parts_;
  std::size_t longest_part_ = 0;
  /// A bit for each key that has entries.
  std::vector<std::uint64_t> present_;
  std::vector<std::uint32_t> starts_;
  /// Indices of parts.
  std::vector<std::uint32_t> entries_;
};

}  // namespace fftcore::detail
