#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "platform/scratch.hpp"
#include "sumset/kernels.hpp"
#include "sumset/search.hpp"

namespace fftcore::detail::sumset {

/// Which sums occur: the union of b's bits, shifted by each exponent of a. It is formed a tile at a
/// time, in registers, and a tile that fills up needs no more shifts.
class ShiftedBits {
 public:
  static double bytes(const Summands& summands);
  /// The cost for `tiles` tiles if they fill up as fast as for random values.
  static double hopeful_cost(const Summands& summands, double tiles);
  static double tiles_of(const Summands& summands);
  static double tiles_of(const Search& search);

  explicit ShiftedBits(const Summands& summands);

  /// The cost for all tiles, or for those of a search, from a sample of them.
  double cost() const;
  double cost(const Search& search) const;

  std::uint64_t count_sums(const SumOptions& options) const;
  /// These two count the pairs of each sum that occurs by the quadratic method.
  void search(const Search& search, const SumOptions& options) const;
  void list_sums(const SumReader& reader, const SumOptions& options) const;

 private:
  /// Returns the number of shifts that it took.
  std::size_t fill(std::size_t tile, BitTile& bits) const;
  template <class ExponentAt>
  double mean_tile_cost(std::size_t count, const ExponentAt& exponent_at) const;

  const Summands& summands_;
  /// b's bits eight times, shifted by 0 to 7, so that every shift is a byte offset.
  Scratch<std::uint8_t> copies_;
  std::vector<std::ptrdiff_t> shifts_;
};

}  // namespace fftcore::detail::sumset
