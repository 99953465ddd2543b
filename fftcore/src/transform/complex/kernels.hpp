#pragma once

// The vector loops of the complex transforms. They work on arrays of *packs*: with L lanes, a pack
// is L real parts and then L imaginary parts, so that complex arithmetic needs no shuffle.

#include <complex>
#include <cstddef>
#include <cstdint>
#include <tuple>
#include <vector>

#include "transform/complex/roots.hpp"

namespace fftcore::detail {

/// A length with a larger prime factor goes through Bluestein's algorithm. Up to here an O(p²)
/// butterfly is both faster and more accurate.
inline constexpr std::size_t largest_radix = 173;

/// Butterflies over `blocks` adjacent blocks, each of `radix` rows of `stride` packs.
struct RadixPass {
  std::size_t radix;
  std::size_t stride;
  std::size_t blocks;
  /// How many packs of each row to do.
  std::size_t columns;
  /// w, w², …, w^(radix − 1) for each block.
  const Complex* twiddles;
  /// The radix's own roots of unity.
  const Complex* roots;
};
using RadixKernel = void(double* packs, const RadixPass& pass);

struct RadixKernels {
  RadixKernel* untwiddled;  ///< `forward` where every w is 1
  RadixKernel* forward;     ///< row j times w^j, then a transform down each column
  RadixKernel* inverse;     ///< undoes `forward`, times the radix
};

/// Adjacent columns of a row-major matrix, kept as one array of packs for every L of them. Lanes
/// are in the order of lane_column().
struct Panel {
  double* packs;
  /// Doubles from one array to the next.
  std::size_t array_stride;
  std::size_t rows;
  std::size_t columns;
  /// Whether real and imaginary parts trade places, which reverses a transform's sign.
  bool swapped;
};

/// Which of a pack's columns a lane holds: the order that is cheapest to deinterleave.
constexpr std::size_t lane_column(std::size_t lane, std::size_t lanes) {
  return lane / 2 + lane % 2 * (lanes / 2);
}

/// Square tiles of L packs, to be multiplied by twiddles and transposed.
struct Tiles {
  std::size_t count;
  /// For each pack of each tile: where it lies, and its twiddle as a pack times a number.
  const std::size_t* positions;
  const double* lane_twiddles;
  const Complex* common_twiddles;
  /// Doubles from one transposed tile to the next.
  std::size_t output_stride;
};

/// The first pass of a ShortTransform: a transform of eight down each column of 8 rows of `columns`
/// numbers. Column j becomes the packs from positions[j] doubles on.
using OpeningKernel = void(const Complex* values, std::size_t columns,
                           const std::uint32_t* positions, bool swapped, double* packs);

/// A later pass: each of `blocks` adjacent blocks joins `radix` transforms of `columns` packs,
/// which lie `row_doubles` apart, into one.
struct JoiningPass {
  std::size_t blocks;
  std::size_t columns;
  std::size_t row_doubles;
  /// radix − 1 packs for each column.
  const double* twiddles;
  /// The radix's own roots of unity.
  const Complex* roots;
};

struct JoiningKernels {
  void (*in_place)(double* packs, const JoiningPass& pass);
  /// The last pass, of one block, which writes the numbers times `scale`. By [swapped][scale ≠ 1].
  void (*closing[2][2])(const double* packs, const JoiningPass& pass, double scale,
                        Complex* values);
};

/// The parts that the last pass joins lie this many doubles further apart than they need, so that
/// they do not share cache sets.
inline constexpr std::size_t part_padding = 16;

/// All the passes of one length. `twiddles` has those of each joining pass.
using WholeKernel = void(Complex* values, const std::uint32_t* positions,
                         const double* const* twiddles, bool swapped, double scale);

struct ShortKernels {
  OpeningKernel* opening;
  JoiningKernels (*joining)(std::size_t radix);
  /// Null unless these joining passes have a kernel of their own.
  WholeKernel* (*whole)(const std::vector<std::size_t>& radices);
};

/// Between packs and the caller's numbers, whose parts are floats or doubles.
template <class Real>
struct PackingKernels {
  /// Between `count` packs and count·L complex numbers, in order. Unless null, `factors` multiplies
  /// the numbers.
  void (*pack_complex)(const std::complex<Real>* values, const Complex* factors, std::size_t count,
                       double* packs);
  void (*unpack_complex)(const double* packs, const Complex* factors, double scale,
                         std::size_t count, std::complex<Real>* values);
  /// Between one half (real or imaginary) of each of `count` packs and count·L real numbers.
  void (*pack_halves)(const Real* values, std::size_t count, double* halves);
  void (*unpack_halves)(const double* halves, double scale, std::size_t count, Real* values);
};

struct ComplexKernels {
  std::size_t lanes;
  RadixKernels (*of_radix)(std::size_t radix);

  /// a[k] ← a[k]·b[k] mod (x^L − roots[k]), a pack being a polynomial's L coefficients.
  void (*multiply_residues)(double* a, const double* b, const Complex* roots, std::size_t count);

  void (*gather_panel)(const Complex* matrix, std::size_t row_stride, const Panel& panel);
  /// Row r of the matrix is pack positions[r] of each array, times `scale`.
  void (*scatter_panel)(const Panel& panel, const std::size_t* positions, double scale,
                        Complex* matrix, std::size_t row_stride);
  void (*twiddle_and_transpose)(const double* packs, const Tiles& tiles, double* output);

  /// All null where a vector has one lane.
  ShortKernels short_passes;

  std::tuple<PackingKernels<float>, PackingKernels<double>> packing;
  void (*clear_halves)(double* halves, std::size_t count);
};

/// Those of the active vector target.
const ComplexKernels& complex_kernels();

}  // namespace fftcore::detail
