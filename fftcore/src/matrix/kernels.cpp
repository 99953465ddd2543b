// One loop of multiply-adds on doubles serves every matrix product. A block of b is packed to stay
// in the second-level cache, a few rows of a in the first, and a tile of sums in registers.

#include "matrix/kernels.hpp"

#include <algorithm>

#include "platform/dispatch.hpp"
#include "platform/scratch.hpp"
#include "platform/stop.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "matrix/kernels.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace fftcore::detail::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;
using std::int32_t;
using std::size_t;
using std::uint32_t;
using DoubleTag = hn::CappedTag<double, 8>;

constexpr size_t double_lanes = hn::MaxLanes(DoubleTag());
constexpr size_t tile_rows = 6;
constexpr size_t tile_vectors = double_lanes == 8 ? 4 : 2;  // of 32 registers, or of 16
constexpr size_t tile_columns = tile_vectors * double_lanes;
constexpr size_t most_depth = 256, block_columns = 256;

using PackedRows = double[tile_rows][most_depth];
using Tile = double[tile_rows][tile_columns];

HWY_NOINLINE void multiply_tile(const PackedRows& a, const double* strip, size_t depth, Tile& out) {
  const DoubleTag d;
  hn::Vec<DoubleTag> sums[tile_rows][tile_vectors];
  for (auto& row : sums) {
    for (auto& sum : row) sum = hn::Zero(d);
  }
  for (size_t k = 0; k < depth; ++k, strip += tile_columns) {
#pragma GCC unroll 6
    for (size_t i = 0; i < tile_rows; ++i) {
      const auto factor = hn::Set(d, a[i][k]);
#pragma GCC unroll 4
      for (size_t j = 0; j < tile_vectors; ++j) {
        sums[i][j] = hn::MulAdd(factor, hn::Load(d, strip + j * double_lanes), sums[i][j]);
      }
    }
  }
#pragma GCC unroll 6
  for (size_t i = 0; i < tile_rows; ++i) {
#pragma GCC unroll 4
    for (size_t j = 0; j < tile_vectors; ++j) hn::Store(sums[i][j], d, &out[i][j * double_lanes]);
  }
}

// A coding says how cells become doubles, and how sums become cells. A row of a is packed as
// `parts` rows, and at most `depth` products are summed at once.

struct Floating {
  using Cell = double;
  static constexpr size_t parts = 1;
  size_t depth = most_depth;

  static double encode(double cell) { return cell; }
  static void encode_parts(double cell, double* to) { *to = cell; }
  static double add_sums(double cell, const double* sums) { return cell + *sums; }
};

/// Residues are centred, and with two parts those of a are split at bit 15. The depth keeps every
/// sum within ±2^52, so all values here are integers that a double holds, fused or not. Only a
/// quotient is rounded. It is below 2^32, so it errs by less than 1/2 + 2^−20, and leaves |x| < m.
template <size_t part_count>
struct Residues {
  using Cell = uint32_t;
  static constexpr size_t parts = part_count;
  static constexpr int32_t radix = 1 << 15;

  explicit Residues(uint32_t m) : modulus(m), real_modulus(m), reciprocal(1.0 / m) {
    const std::uint64_t largest = m / 2 + 1;
    const std::uint64_t largest_part =
        parts == 1 ? largest : std::max<std::uint64_t>(largest / radix + 1, radix / 2);
    depth = std::min((std::uint64_t{1} << 52) / (largest * largest_part), most_depth);
  }

  int32_t centred(uint32_t cell) const {
    return static_cast<int32_t>(cell - (cell > modulus / 2 ? modulus : 0));
  }
  double encode(uint32_t cell) const { return centred(cell); }

  void encode_parts(uint32_t cell, double* to) const {
    const int32_t value = centred(cell), high = parts == 1 ? 0 : (value + radix / 2) >> 15;
    to[0] = value - high * radix;
    if constexpr (parts == 2) to[most_depth] = high;
  }

  /// x minus a nearest multiple of the modulus.
  double reduce(double x) const {
    constexpr double shifter = 0x1.8p52;  // adding it rounds to an integer
    return x - ((x * reciprocal + shifter) - shifter) * real_modulus;
  }

  uint32_t add_sums(uint32_t cell, const double* sums) const {
    double sum = sums[0] + static_cast<int32_t>(cell);
    if constexpr (parts == 2) sum += reduce(sums[tile_columns]) * radix;
    const auto rest = static_cast<uint32_t>(static_cast<int32_t>(reduce(sum)));
    return std::min(rest, rest + modulus);
  }

  uint32_t modulus;
  double real_modulus, reciprocal;
  size_t depth;
};

/// Lays b out as strips of tile_columns, the last filled with zeros.
template <class Coding>
void pack_block(Coding coding, MatrixView<const typename Coding::Cell> b, double* HWY_RESTRICT to) {
  for (size_t k = 0; k < b.rows; ++k) {
    const auto* from = b.row(k);
    double* strip = to + k * tile_columns;
    size_t left = b.columns;
    for (; left >= tile_columns; left -= tile_columns, from += tile_columns) {
      for (size_t j = 0; j < tile_columns; ++j) strip[j] = coding.encode(from[j]);
      strip += b.rows * tile_columns;
    }
    for (size_t j = 0; left > 0 && j < tile_columns; ++j) {
      strip[j] = j < left ? coding.encode(from[j]) : 0;
    }
  }
}

template <class Coding, class Cell = typename Coding::Cell>
void add_block_product(Coding coding, MatrixView<Cell> c, MatrixView<const Cell> a,
                       const double* block) {
  constexpr size_t step = tile_rows / Coding::parts;
  alignas(64) PackedRows packed = {};
  alignas(64) Tile tile;
  for (size_t top = 0; top < c.rows; top += step) {
    throw_if_stopped();
    const size_t rows = std::min(step, c.rows - top);
    for (size_t i = 0; i < rows; ++i) {
      const Cell* from = a.row(top + i);
      for (size_t k = 0; k < a.columns; ++k) {
        coding.encode_parts(from[k], &packed[0][0] + i * Coding::parts * most_depth + k);
      }
    }
    for (size_t left = 0; left < c.columns; left += tile_columns) {
      multiply_tile(packed, block + left * a.columns, a.columns, tile);
      const size_t columns = std::min(tile_columns, c.columns - left);
      for (size_t i = 0; i < rows; ++i) {
        Cell* HWY_RESTRICT to = c.row(top + i) + left;
        const double* sums = &tile[0][0] + i * Coding::parts * tile_columns;
        for (size_t j = 0; j < columns; ++j) to[j] = coding.add_sums(to[j], sums + j);
      }
    }
  }
}

template <class Coding, class Cell = typename Coding::Cell>
void add_product(Coding coding, MatrixView<Cell> c, MatrixView<const Cell> a,
                 MatrixView<const Cell> b) {
  const size_t padded_columns = (c.columns + tile_columns - 1) / tile_columns * tile_columns;
  const Scratch<double> block(std::min(coding.depth, b.rows) *
                              std::min(block_columns, padded_columns));
  for (size_t left = 0; left < c.columns; left += block_columns) {
    const size_t columns = std::min(block_columns, c.columns - left);
    for (size_t k = 0; k < b.rows; k += coding.depth) {
      const size_t depth = std::min(coding.depth, b.rows - k);
      pack_block(coding, b.part(k, left, depth, columns), block.data());
      add_block_product(coding, c.part(0, left, c.rows, columns), a.part(0, k, a.rows, depth),
                        block.data());
    }
  }
}

}  // namespace

void add_floating_product(MatrixView<double> c, MatrixView<const double> a,
                          MatrixView<const double> b) {
  add_product(Floating(), c, a, b);
}

void add_residue_product(MatrixView<uint32_t> c, MatrixView<const uint32_t> a,
                         MatrixView<const uint32_t> b, uint32_t modulus) {
  if (modulus <= matrix_short_modulus) return add_product(Residues<1>(modulus), c, a, b);
  add_product(Residues<2>(modulus), c, a, b);
}

}  // namespace fftcore::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace fftcore::detail {

void add_matrix_product(MatrixView<double> c, MatrixView<const double> a,
                        MatrixView<const double> b) {
  FFTCORE_DISPATCH(add_floating_product)(c, a, b);
}

void add_matrix_product(MatrixView<std::uint32_t> c, MatrixView<const std::uint32_t> a,
                        MatrixView<const std::uint32_t> b, std::uint32_t modulus) {
  FFTCORE_DISPATCH(add_residue_product)(c, a, b, modulus);
}

}  // namespace fftcore::detail
#endif
