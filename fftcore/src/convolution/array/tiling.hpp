#pragma once

#include <cstddef>
#include <functional>
#include <vector>

#include "convolution/array/box.hpp"
#include "convolution/array/problem.hpp"

namespace fftcore::detail {

/// Turns a convolution of arrays into products of lines. The terms are cut into equal tiles. What a
/// tile needs of a, and the kernel, are laid out with the same steps between rows (Kronecker's
/// substitution), and the tile's terms are then a box in the product of the two lines. Rows may run
/// into each other in that product, so long as they spoil no wanted term.
class Tiling {
 public:
  /// The estimated cost of all the tiles, in nanoseconds.
  using Cost = std::function<double(const Tiling&)>;

  /// One tile. With `padded`, every element that its sums name lies within its line.
  Tiling(const ArrayAxes& axes, bool padded);

  /// Cuts the tiles smaller, step by step, and keeps the cheapest step. Returns its cost.
  double cut_to_cheapest(const Cost& cost);

  std::size_t tiles() const { return tiles_; }
  /// The rows of one tile's line.
  std::size_t rows() const { return line_.n / cuts_.back().pitch + 1; }
  /// The product of lines, which is the same for every tile.
  const SliceShape& line() const { return line_; }

  Box kernel() const;
  Box input(std::size_t tile) const;
  /// Its positions are those in the whole product of the lines.
  Box output(std::size_t tile) const;

 private:
  /// Along one axis, a tile has `terms` terms, from index `lead` of its `pitch`.
  struct Cut {
    std::size_t terms;
    std::size_t lead;
    std::size_t pitch;
    std::size_t tiles;
    std::size_t step = 0;
  };

  static Cut cut_into(const SliceShape& axis, std::size_t terms);
  bool cut_once();
  void lay_out();
  /// Calls visit(axis, cut, the index of the tile's first term), from the last axis.
  template <class Visit>
  void for_each_axis(std::size_t tile, const Visit& visit) const;

  const ArrayAxes* axes_;
  std::vector<Cut> cuts_;
  std::size_t tiles_ = 1;
  SliceShape line_ = {};
};

}  // namespace fftcore::detail
