#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "convolution/block_convolver.hpp"
#include "hamming/coding.hpp"
#include "hamming/symbol_classes.hpp"

namespace fftcore::detail {

/// Counts the matches of the most frequent symbols by Fischer and Paterson's method: a symbol's
/// places in a block of text are correlated with its places in the pattern, and the products are
/// summed in the transform domain, so that the block needs one inverse.
class Correlator {
 public:
  /// Takes the ranks below `ranks`. `length` is a power of two, at least the pattern's size.
  Correlator(const SymbolClasses& classes, std::size_t ranks, std::size_t length);

  /// What one transform a symbol yields.
  static std::size_t alignments_per_round(const SymbolClasses& classes, std::size_t ranks,
                                          std::size_t length);
  /// How many of the pattern's spectra fit in memory; the others are made again for each round.
  static std::size_t spectra_kept(std::size_t ranks, std::size_t length);

  /// out[i] −= the matches at alignment i.
  template <class Code>
  void subtract_matches(Comparison comparison, std::span<const Code> text,
                        std::span<std::uint32_t> out) const;

 private:
  BlockConvolver::Operand spectrum_of(std::size_t rank, std::uint32_t* workspace) const;

  const SymbolClasses& classes_;
  std::size_t ranks_;
  BlockConvolver convolver_;
  std::vector<BlockConvolver::Operand> spectra_;
};

}  // namespace fftcore::detail
