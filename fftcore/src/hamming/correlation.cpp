#include "hamming/correlation.hpp"

#include <algorithm>

#include "hamming/kernels.hpp"

namespace fftcore::detail {
namespace {

// A count is at most the number C of correlated positions, and C ≤ 2^26 is below the prime: every
// residue is the count itself. Two blocks can share the residues as low + 2^15·high while
// C < 2^15 and C + 2^15·C is below the prime.
constexpr unsigned high_block_shift = 15;
constexpr std::uint32_t high_block_weight = 1U << high_block_shift;
constexpr std::uint32_t largest_shared_count =
    (BlockConvolver::default_prime - 1) / (high_block_weight + 1);
static_assert(largest_shared_count < high_block_weight);
static_assert(longest_hamming_pattern < BlockConvolver::default_prime);

constexpr std::size_t most_spectrum_bytes = std::size_t{512} << 20;

}  // namespace

Correlator::Correlator(const SymbolClasses& classes, std::size_t ranks, std::size_t length)
    : classes_(classes), ranks_(ranks), convolver_(length) {
  const Scratch<std::uint32_t> workspace(classes.pattern_size());
  for (std::size_t rank = 0; rank < spectra_kept(ranks, length); ++rank) {
    spectra_.push_back(spectrum_of(rank, workspace.data()));
  }
}

std::size_t Correlator::alignments_per_round(const SymbolClasses& classes, std::size_t ranks,
                                             std::size_t length) {
  const std::size_t blocks = classes.occurrences(0, ranks) <= largest_shared_count ? 2 : 1;
  return blocks * (length - classes.pattern_size() + 1);
}

std::size_t Correlator::spectra_kept(std::size_t ranks, std::size_t length) {
  return std::min(ranks, most_spectrum_bytes / (length * sizeof(std::uint32_t)));
}

BlockConvolver::Operand Correlator::spectrum_of(std::size_t rank, std::uint32_t* workspace) const {
  const std::size_t m = classes_.pattern_size();
  std::fill_n(workspace, m, 0);
  for (const std::uint32_t j : classes_.positions(rank)) workspace[m - 1 - j] = 1;
  return convolver_.prepare({workspace, m});
}

template <class Code>
void Correlator::subtract_matches(Comparison comparison, std::span<const Code> text,
                                  std::span<std::uint32_t> out) const {
  const auto indicate = compare_kernels<Code>().indicate;
  const std::size_t overlap = classes_.pattern_size() - 1;
  const std::size_t per_block = convolver_.length() - overlap;
  const std::size_t per_round = alignments_per_round(classes_, ranks_, convolver_.length());
  const Scratch<std::uint32_t> block(convolver_.length() + text_padding);
  const Scratch<std::uint32_t> workspace(spectra_.size() < ranks_ ? overlap + 1 : 0);
  BlockConvolver::Sum sum;

  for (std::size_t begin = 0; begin < out.size(); begin += per_round) {
    const std::size_t low = std::min(per_block, out.size() - begin);
    const std::size_t high = std::min(per_round, out.size() - begin) - low;
    const BlockConvolver::Words places(block.data(), low + overlap);
    bool any_match = false;
    for (std::size_t rank = 0; rank < ranks_; ++rank) {
      const std::uint32_t code = classes_.code(rank);
      bool occurs =
          indicate(comparison, text.subspan(begin, low + overlap), code, 1, true, block.data());
      if (high > 0) {
        occurs |= indicate(comparison, text.subspan(begin + low, high + overlap), code,
                           high_block_weight, false, block.data());
      }
      if (!occurs) continue;
      any_match = true;
      if (rank < spectra_.size()) {
        convolver_.add_product(sum, places, spectra_[rank]);
      } else {
        convolver_.add_product(sum, places, spectrum_of(rank, workspace.data()));
      }
    }
    if (!any_match) continue;

    // The first m − 1 terms of the cyclic product have wrapped around.
    convolver_.finish(sum, {block.data(), low}, overlap);
    const std::uint32_t* counts = block.data();
    std::uint32_t* distances = &out[begin];
    const std::uint32_t low_mask = high > 0 ? high_block_weight - 1 : UINT32_MAX;
    for (std::size_t i = 0; i < low; ++i) distances[i] -= counts[i] & low_mask;
    for (std::size_t i = 0; i < high; ++i) distances[low + i] -= counts[i] >> high_block_shift;
  }
}

template void Correlator::subtract_matches(Comparison, std::span<const std::uint8_t>,
                                           std::span<std::uint32_t>) const;
template void Correlator::subtract_matches(Comparison, std::span<const std::uint32_t>,
                                           std::span<std::uint32_t>) const;

}  // namespace fftcore::detail
