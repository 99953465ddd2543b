#pragma once

#include <cstddef>
#include <vector>

#include "transform/complex/kernels.hpp"

namespace fftcore::detail {

/// The radices that a transform of this length uses, largest first; their product falls short of
/// the length if that has a prime factor above largest_radix.
std::vector<std::size_t> radices_of(std::size_t length);

/// About how many vector operations a transform of this length spends on each pack.
double operations_per_pack(std::size_t length);

/// The same mixed-radix transform in every lane of an array of packs, in place.
///
/// The array is a polynomial modulo y^length − c. Each level splits every block, a residue modulo
/// y^(rs) − w^r, into its r residues modulo y^s − w·e^(2πik/r). A block thus has one twiddle w, and
/// nothing is reordered: pack k ends as the value at some root of c.
class LaneTransform {
 public:
  enum class Modulus { one, i };

  struct Level {
    std::size_t radix;
    /// Packs in each of a block's `radix` parts.
    std::size_t stride;
    RadixKernels kernels;
    std::vector<Complex> twiddles;
    std::vector<Complex> roots;

    std::size_t block_size() const { return radix * stride; }
  };

  LaneTransform(std::size_t length, Modulus c);

  std::size_t length() const { return length_; }
  std::size_t bytes() const { return length_ * sizeof(Complex); }
  const std::vector<Level>& levels() const { return levels_; }

  /// Pack k ends as the value at e^(2πi·exponents[k]/(4·length)).
  std::vector<std::size_t> exponents() const;

  /// Blocks [block, block + count) of one level, in the given columns of their rows.
  struct Part {
    std::size_t level;
    std::size_t block;
    std::size_t count;
    std::size_t column;
    std::size_t columns;
  };
  void split(double* packs, const Part& part) const;
  /// Undoes `split`, times the radix.
  void merge(double* packs, const Part& part) const;

  /// Whether a level's blocks are small enough to finish level by level within the L1 cache.
  bool fits_cache(std::size_t level) const;

  /// Splits one block all the way down, depth first while it exceeds the cache.
  void forward(double* packs, std::size_t level = 0, std::size_t block = 0) const;
  /// Undoes `forward` level by level, times the block's size.
  void inverse(double* packs, std::size_t level, std::size_t block) const;

 private:
  void run(RadixKernel* kernel, double* packs, const Part& part) const;
  std::vector<std::size_t> split_exponents(const std::vector<std::size_t>& parents,
                                           std::size_t radix) const;
  std::size_t first_exponent() const { return modulus_ == Modulus::one ? 0 : length_; }

  std::size_t length_;
  Modulus modulus_;
  std::size_t pack_doubles_;
  std::vector<Level> levels_;
};

}  // namespace fftcore::detail
