#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "convolution/block_convolver.hpp"
#include "hamming/coding.hpp"
#include "hamming/symbol_classes.hpp"

namespace fftcore::detail {

/// How the ranks below some bound go through the transforms. A round covers one block of the text,
/// or two that share each residue. Each group of ranks is summed for one inverse.
class CorrelationShape {
 public:
  explicit CorrelationShape(const SymbolClasses& classes) : classes_(classes) {}
  CorrelationShape(const SymbolClasses& classes, std::size_t ranks);

  /// Takes one more rank.
  void extend();

  std::size_t ranks() const { return ranks_; }
  /// The first rank of each group.
  const std::vector<std::size_t>& groups() const { return groups_; }
  /// Whether the last symbol's places are expected to follow from the others'.
  bool infers_last() const;
  std::size_t alignments_per_round(std::size_t length) const;
  /// How many of the pattern's spectra fit in memory; the others are made again for each round.
  std::size_t spectra_kept(std::size_t length) const;

 private:
  bool shares_residues() const;

  const SymbolClasses& classes_;
  std::size_t ranks_ = 0;
  std::vector<std::size_t> groups_;
};

/// Counts the matches of the most frequent symbols by Fischer and Paterson's method: a symbol's
/// places in a block of text are correlated with its places in the pattern, and the products are
/// summed in the transform domain.
class Correlator {
 public:
  /// Takes the ranks below `ranks`. `length` is a power of two, at least the pattern's size.
  Correlator(const SymbolClasses& classes, std::size_t ranks, std::size_t length);

  /// out[i] −= the matches at alignment i.
  template <class Code>
  void subtract_matches(Comparison comparison, std::span<const Code> text,
                        std::span<std::uint32_t> out) const;

 private:
  template <class Code>
  class Round;

  BlockConvolver::Operand spectrum_of(std::size_t rank) const;

  const SymbolClasses& classes_;
  CorrelationShape shape_;
  BlockConvolver convolver_;
  std::vector<BlockConvolver::Operand> spectra_;
};

}  // namespace fftcore::detail
