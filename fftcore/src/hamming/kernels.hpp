#pragma once

// The vector kernels of the active target. Every text and pattern is padded as coding.hpp says.

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "hamming/coding.hpp"

namespace fftcore::detail {

constexpr std::size_t divide_up(std::size_t value, std::size_t unit) {
  return (value + unit - 1) / unit;
}

/// The most comparisons that a byte can count.
inline constexpr std::size_t longest_probe = 255;

/// A stretch of a pattern that rules out most alignments.
template <class Code>
struct Probe {
  /// At most longest_probe.
  std::span<const Code> codes;
  /// How many to compare before asking whether any alignment is left.
  std::size_t first_check = 0;
};

struct Verdict {
  /// Exact if it is at most the limit.
  std::uint32_t distance = 0;
  std::size_t compared = 0;
};

template <class Code>
struct CompareKernels {
  /// out[i] = the distance of alignment i.
  void (*profile)(Comparison, const Code* text, const CodedPattern<Code>&,
                  std::span<std::uint32_t> out);
  /// Appends each i < count at which the probe has at most k mismatches.
  void (*sieve)(Comparison, const Code* text, std::size_t count, const Probe<Code>&,
                std::uint32_t k, std::vector<std::uint32_t>& survivors);
  /// The distance of one alignment; stops once it is above `limit`.
  Verdict (*verify)(Comparison, const Code* text, std::span<const Code> pattern,
                    std::uint32_t limit);
  /// out[i] += weight where text[i] matches `code`, or = if `assign`. Returns whether any does.
  /// `out` is padded like a text, and nothing is added past the text's end.
  bool (*indicate)(Comparison, std::span<const Code> text, std::uint32_t code, std::uint32_t weight,
                   bool assign, std::uint32_t* out);
  /// Whether each place of the text matches exactly one of fewer than 256 codes.
  bool (*matches_one_each)(Comparison, std::span<const Code> text,
                           std::span<const std::uint32_t> codes);
};

/// A plane cuts the alignments into eight stripes. Bit b of its byte i says that
/// text[b·stripe + i] does not match the plane's code, so that moving along the pattern is moving
/// along the bytes, with no shifts.
struct PlaneShape {
  static constexpr std::size_t unit = 64;

  PlaneShape(std::size_t alignments, std::size_t pattern_size)
      : stripe(divide_up(alignments, 8 * unit) * unit),
        bytes(stripe + divide_up(pattern_size - 1, unit) * unit) {}

  std::size_t stripe;
  std::size_t bytes;
};

/// Planes are summed this many at a time: pad a list of offsets with that of an all-zero stripe.
inline constexpr std::size_t planes_per_step = 16;
inline constexpr std::uint32_t largest_plane_sieve_k = planes_per_step - 1;

/// Bit-sliced counters for 8·stripe alignments: `levels`·stripe bytes, at first zero.
struct SlicedCounters {
  std::uint8_t* bits;
  std::size_t stripe;
  /// A multiple of 8.
  std::size_t levels;
};

/// The numbers ((residues[i] + constant) mod prime) >> shift & mask.
struct ResidueField {
  const std::uint32_t* residues;
  std::uint32_t constant;
  std::uint32_t prime;
  int shift;
  std::uint32_t mask;
};

/// Rank r stands at positions[starts[r], starts[r + 1]) of a pattern. `positions` is padded.
struct PositionLists {
  const std::uint32_t* starts;
  const std::uint32_t* positions;
  /// The ranks to take.
  std::uint32_t first_rank;
  std::uint32_t rank_count;
};

struct PlaneKernels {
  std::size_t vector_bytes;
  /// Codes a prefix of the symbols, as Coding::text_code does, and returns its length.
  std::size_t (*encode)(const Coding&, std::span<const std::uint8_t> symbols, std::uint8_t* codes);
  /// bytes[i] = min(words[i] − base, 255), where the difference wraps. Both are padded.
  void (*narrow)(std::span<const std::uint32_t> words, std::uint32_t base, std::uint8_t* bytes);
  void (*build)(Comparison, const std::uint8_t* text, std::uint32_t code, PlaneShape,
                std::uint8_t* plane);
  /// Adds the stripes that start at planes + offsets[·].
  void (*add)(const std::uint8_t* planes, std::span<const std::uint32_t> offsets, SlicedCounters);
  /// out[i] = counter i + bias, plus what it held unless `assign`; modulo 2^32.
  void (*read)(SlicedCounters, std::uint32_t bias, bool assign, std::span<std::uint32_t> out);
  /// Appends, in no order, each i < count at which those stripes sum to at most k.
  void (*sieve)(const std::uint8_t* planes, std::span<const std::uint32_t> offsets,
                std::size_t stripe, std::size_t count, std::uint32_t k,
                std::vector<std::uint32_t>& survivors);
  /// The first i with values[i] ≤ limit, or values.size(). Both are below 2^31.
  std::size_t (*find_at_most)(std::span<const std::uint32_t> values, std::uint32_t limit);
  /// out[i] −= number i of the field.
  void (*subtract_field)(const ResidueField&, std::span<std::uint32_t> out);
  /// out[i − j] −= 1 for each position j of each listed ranks[i]. `ranks` is padded like a text.
  void (*subtract_pairs)(std::span<const std::uint32_t> ranks, const PositionLists&,
                         std::span<std::uint32_t> out);
};

/// A window is up to 28 bases, two bits each. Its key is the `bits` bits from `shift` on, and its
/// signature the lowest 32 of the others.
struct WindowCut {
  unsigned shift = 0;
  unsigned bits = 0;

  std::uint32_t key(std::uint64_t window) const {
    return static_cast<std::uint32_t>(window >> shift) & ((1U << bits) - 1);
  }
  std::uint32_t signature(std::uint64_t window) const {
    const std::uint64_t below = (std::uint64_t{1} << shift) - 1;
    return static_cast<std::uint32_t>((window & below) | (window >> bits & ~below));
  }
};

/// Key x has signatures[starts[x], starts[x + 1]), which are padded like a pattern.
struct SignatureTable {
  WindowCut cut;
  const std::uint32_t* starts;
  const std::uint32_t* signatures;
};

struct SignatureMatch {
  std::uint32_t window;
  std::uint32_t entry;
};

/// A text cut into stripes, one a lane: byte s of row t is the low four bits of text[s·stripe + t].
struct StripeShape {
  /// A stripe runs on into the next for this many rows, and ends are reported by the block.
  static constexpr std::size_t overlap = 48;
  static constexpr std::size_t block = 16;

  /// An odd number of cache lines, so that the stripes fall into different sets of the cache.
  StripeShape(std::size_t text_size, std::size_t lane_count)
      : lanes(lane_count), stripe((divide_up(text_size, 64 * lane_count) | 1) * 64) {}
  std::size_t rows() const { return stripe + overlap; }

  std::size_t lanes;
  std::size_t stripe;
};

/// Up to 32 symbols of a pattern, for Myers's algorithm in lanes of 16 or 32 bits.
struct LanePiece {
  /// The symbols take the highest bits, and the bits below match anything. Byte b of the bits that
  /// a code may match is masks[b][code mod 16].
  alignas(16) std::array<std::array<std::uint8_t, 16>, 4> masks{};
  std::uint32_t size = 0;
  /// size + k is at most StripeShape::overlap.
  std::uint32_t k = 0;

  std::uint32_t lane_bits() const { return size <= 16 ? 16 : 32; }
};

/// Parts of patterns, each to be tried against its own 32 bases of a text.
struct EditTrials {
  static constexpr std::size_t capacity = 256;
  using Column = std::array<std::uint32_t, capacity>;

  /// By base, the bits of the part that it matches; laid out as a LanePiece is.
  std::array<Column, 4> masks{};
  Column sizes{};
  /// Bit t is the low, and the high, bit of the digit of base t.
  Column lows{}, highs{};
  /// The result: the least edit distance of the part to any stretch of those bases.
  Column distances{};
};

struct FilterKernels {
  std::size_t stripe_lanes;
  /// Sets `sites` to each i < count at which the text's bases all match the gate's.
  void (*find_sites)(const std::uint8_t* text, std::size_t count,
                     std::span<const std::uint8_t> gate, std::vector<std::uint32_t>& sites);
  /// Appends the entries under each window's key whose signature is within k bases of its own.
  /// Returns how many it has looked at.
  std::size_t (*match_signatures)(const SignatureTable&, std::span<const std::uint64_t> windows,
                                  std::uint32_t k, std::vector<SignatureMatch>& matches);
  void (*cut_stripes)(std::span<const std::uint8_t> text, StripeShape, std::uint8_t* rows);
  /// Appends, in no order and perhaps twice, the first place of each block of the text that may
  /// hold the last symbol of an occurrence of the piece with at most k edits.
  void (*find_piece)(const std::uint8_t* rows, StripeShape, const LanePiece&,
                     std::vector<std::uint32_t>& blocks);
  /// Runs at least the first `count` trials, on their first `steps` bases.
  void (*run_trials)(EditTrials&, std::size_t count, std::size_t steps);
};

const FilterKernels& filter_kernels();
template <class Code>
const CompareKernels<Code>& compare_kernels();
const PlaneKernels& plane_kernels();

}  // namespace fftcore::detail
