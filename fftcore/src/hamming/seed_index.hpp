#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include <fftcore/hamming.hpp>

#include "hamming/coding.hpp"

namespace fftcore::detail {

/// The pigeonhole filter. If disjoint pieces of a pattern are allowed e₁, e₂, … mismatches, with
/// Σ (eᵢ + 1) > k, then a hit keeps within the allowance of some piece. The index holds every text
/// that a piece so allows, and only alignments at which the text has one are checked.
///
/// Pieces of nucleotides may be allowed one mismatch; other pieces are allowed none.
template <class Code>
class SeedIndex {
 public:
  struct Candidate {
    const CodedPattern<Code>* pattern;
    /// For each alignment, without the index; 0 keeps the pattern out of it.
    double scan_cost;
  };

  /// Takes the patterns for which it pays, or all that it can if `forced`. `chance` is that of two
  /// random symbols matching.
  SeedIndex(std::span<const Candidate> patterns, Comparison comparison, std::uint32_t k,
            double chance, bool forced);

  bool empty() const { return entries_.empty(); }
  bool covers(std::size_t pattern) const { return patterns_[pattern].data() != nullptr; }

  /// Appends the hits that start below `count`, in no order and perhaps twice. Gives up, returning
  /// false, once it has cost `budget` or `hits` holds `most_hits`. The text has no wildcard.
  bool search(std::span<const Code> text, std::size_t count, std::uint32_t k, double budget,
              std::size_t most_hits, std::vector<HammingHit>& hits) const;

 private:
  struct Entry {
    std::uint32_t pattern;
    /// The position of the piece's last symbol.
    std::uint32_t last;
    std::uint32_t hash;
  };
  struct Shape {
    std::size_t length = 0;
    bool allows_mismatch = false;
  };

  Shape choose_shape(std::span<const Candidate> patterns, std::uint32_t k, double chance,
                     bool forced) const;
  double seed_count(Shape shape, std::uint32_t k) const;
  void choose_digits(std::span<const Candidate> patterns);
  bool add_pieces(std::span<const Code> pattern, std::uint32_t index, std::uint32_t k);
  void add_seeds(std::span<const Code> rest, std::uint64_t key, bool may_mismatch, Entry entry);
  void sort_entries();
  struct Sightings;
  void look_up(std::span<const Code> text, std::size_t first, Sightings& sightings) const;

  std::uint64_t digit(Code code) const;
  std::uint32_t hash(std::uint64_t key) const;

  Comparison comparison_;
  Shape shape_;
  /// A key is the digits of `length` symbols. Symbols that match have the same digit, or for
  /// nucleotides the text's digit is a base in the pattern's set.
  unsigned digit_bits_ = 8;
  std::array<std::uint8_t, 256> digits_{};
  std::uint64_t multiplier_ = 0;

  std::vector<std::span<const Code>> patterns_;
  /// Ordered by the top bits of their hashes, which index `buckets_`; more of them index
  /// `present_`.
  std::vector<Entry> entries_;
  std::vector<std::uint32_t> buckets_;
  std::vector<std::uint64_t> present_;
  unsigned bucket_shift_ = 0;
};

}  // namespace fftcore::detail
