#include "hamming/correlation.hpp"

#include <algorithm>

#include "hamming/kernels.hpp"
#include "platform/stop.hpp"

namespace fftcore::detail {
namespace {

// A count is at most the number C of positions in its group, and C ≤ 2^26 is below the prime: every
// residue is the count itself. Two blocks can share the residues as low + 2^15·high while
// C < 2^15 and C + 2^15·C is below the prime.
constexpr std::uint32_t correlation_prime = BlockConvolver::default_prime;
constexpr unsigned high_block_shift = 15;
constexpr std::uint32_t high_block_weight = 1U << high_block_shift;
constexpr std::uint32_t largest_shared_count = (correlation_prime - 1) / (high_block_weight + 1);
static_assert(largest_shared_count < high_block_weight);
static_assert(longest_hamming_pattern < correlation_prime);

constexpr std::size_t most_spectrum_bytes = std::size_t{512} << 20;
/// With more symbols, a text seldom keeps to them, and one transform less hardly counts.
constexpr std::size_t most_inferring_symbols = 6;

}  // namespace

CorrelationShape::CorrelationShape(const SymbolClasses& classes, std::size_t ranks)
    : classes_(classes) {
  while (ranks_ < ranks) extend();
}

void CorrelationShape::extend() {
  if (groups_.empty() || (shares_residues() && classes_.occurrences(groups_.back(), ranks_ + 1) >
                                                   largest_shared_count)) {
    groups_.push_back(ranks_);
  }
  ++ranks_;
}

bool CorrelationShape::shares_residues() const {
  return classes_.occurrences(0, 1) <= largest_shared_count;
}

bool CorrelationShape::infers_last() const {
  return ranks_ == classes_.size() && ranks_ >= 2 && ranks_ <= most_inferring_symbols &&
         groups_.size() == 1;
}

std::size_t CorrelationShape::alignments_per_round(std::size_t length) const {
  return (shares_residues() ? 2 : 1) * (length - classes_.pattern_size() + 1);
}

std::size_t CorrelationShape::spectra_kept(std::size_t length) const {
  return std::min(ranks_, most_spectrum_bytes / (length * sizeof(std::uint32_t)));
}

Correlator::Correlator(const SymbolClasses& classes, std::size_t ranks, std::size_t length)
    : classes_(classes), shape_(classes, ranks), convolver_(length) {
  for (std::size_t rank = 0; rank < shape_.spectra_kept(length); ++rank) {
    spectra_.push_back(spectrum_of(rank));
  }
}

// With T and P the places of a symbol in text and pattern, and z the last symbol,
//   Σ T·P = Σ T·(P − P_z) + (Σ T)·P_z,
// in which z's own term vanishes, and Σ T is all ones for a text that keeps to the symbols.
BlockConvolver::Operand Correlator::spectrum_of(std::size_t rank) const {
  throw_if_stopped();
  const std::size_t m = classes_.pattern_size();
  const Scratch<std::uint32_t> reversed(m);
  std::ranges::fill(reversed.span(), 0);
  if (shape_.infers_last()) {
    for (const std::uint32_t j : classes_.positions(shape_.ranks() - 1)) {
      reversed[m - 1 - j] = correlation_prime - 1;
    }
  }
  for (const std::uint32_t j : classes_.positions(rank)) reversed[m - 1 - j] = 1;
  return convolver_.prepare(reversed.span());
}

/// The working memory of one round after another.
template <class Code>
class Correlator::Round {
 public:
  Round(const Correlator& correlator, Comparison comparison)
      : owner_(correlator),
        comparison_(comparison),
        block_(correlator.convolver_.length() + text_padding) {}

  void subtract_matches(std::span<const Code> text, std::span<std::uint32_t> out) {
    const CorrelationShape& shape = owner_.shape_;
    const std::size_t low = std::min(owner_.convolver_.length() - overlap_, out.size());
    low_out_ = out.first(low);
    high_out_ = out.subspan(low);
    low_text_ = text.first(low + overlap_);
    high_text_ = text.subspan(low);
    if (shape.infers_last()) return sum_with_inference(text);
    const std::vector<std::size_t>& groups = shape.groups();
    for (std::size_t group = 0; group < groups.size(); ++group) {
      const std::size_t end = group + 1 < groups.size() ? groups[group + 1] : shape.ranks();
      bool any_match = false;
      for (std::size_t rank = groups[group]; rank < end; ++rank) any_match |= add_symbol(rank);
      if (any_match) subtract_sum(0);
    }
  }

 private:
  void sum_with_inference(std::span<const Code> text) {
    const SymbolClasses& classes = owner_.classes_;
    const std::size_t last = classes.size() - 1;
    for (std::size_t rank = 0; rank < last; ++rank) add_symbol(rank);
    if (kernels_.matches_one_each(comparison_, text, classes.codes())) {
      const std::uint32_t weights = high_out_.empty() ? 1 : 1 + high_block_weight;
      return subtract_sum(classes.occurrences(last, last + 1) * weights);
    }
    for (std::size_t rank = 0; rank <= last; ++rank) mark_places(rank, rank == 0);
    add_product(last);
    subtract_sum(0);
  }

  /// Returns whether the symbol occurs.
  bool mark_places(std::size_t rank, bool assign) {
    throw_if_stopped();
    const std::uint32_t code = owner_.classes_.code(rank);
    bool occurs = kernels_.indicate(comparison_, low_text_, code, 1, assign, block_.data());
    if (!high_out_.empty()) {
      occurs |=
          kernels_.indicate(comparison_, high_text_, code, high_block_weight, false, block_.data());
    }
    return occurs;
  }

  bool add_symbol(std::size_t rank) {
    const bool occurs = mark_places(rank, true);
    if (occurs) add_product(rank);
    return occurs;
  }

  void add_product(std::size_t rank) {
    const BlockConvolver::Words places(block_.data(), low_text_.size());
    if (rank < owner_.spectra_.size()) {
      owner_.convolver_.add_product(sum_, places, owner_.spectra_[rank]);
    } else {
      owner_.convolver_.add_product(sum_, places, owner_.spectrum_of(rank));
    }
  }

  void subtract_sum(std::uint32_t constant) {
    // The first m − 1 terms of the cyclic product have wrapped around.
    owner_.convolver_.finish(sum_, {block_.data(), low_out_.size()}, overlap_);
    const auto subtract = plane_kernels().subtract_field;
    const std::uint32_t low_mask = high_out_.empty() ? UINT32_MAX : high_block_weight - 1;
    subtract({block_.data(), constant, correlation_prime, 0, low_mask}, low_out_);
    subtract({block_.data(), constant, correlation_prime, high_block_shift, UINT32_MAX}, high_out_);
  }

  const Correlator& owner_;
  const CompareKernels<Code>& kernels_ = compare_kernels<Code>();
  Comparison comparison_;
  std::size_t overlap_ = owner_.classes_.pattern_size() - 1;
  Scratch<std::uint32_t> block_;
  BlockConvolver::Sum sum_;
  std::span<const Code> low_text_;
  std::span<const Code> high_text_;
  std::span<std::uint32_t> low_out_;
  std::span<std::uint32_t> high_out_;
};

template <class Code>
void Correlator::subtract_matches(Comparison comparison, std::span<const Code> text,
                                  std::span<std::uint32_t> out) const {
  const std::size_t per_round = shape_.alignments_per_round(convolver_.length());
  Round<Code> round(*this, comparison);
  for (std::size_t begin = 0; begin < out.size(); begin += per_round) {
    const std::size_t count = std::min(per_round, out.size() - begin);
    round.subtract_matches(text.subspan(begin, count + classes_.pattern_size() - 1),
                           out.subspan(begin, count));
  }
}

template void Correlator::subtract_matches(Comparison, std::span<const std::uint8_t>,
                                           std::span<std::uint32_t>) const;
template void Correlator::subtract_matches(Comparison, std::span<const std::uint32_t>,
                                           std::span<std::uint32_t>) const;

}  // namespace fftcore::detail
