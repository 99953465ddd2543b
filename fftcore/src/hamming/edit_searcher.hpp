#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include <fftcore/hamming.hpp>

#include "hamming/coding.hpp"
#include "hamming/edit_aligner.hpp"
#include "hamming/edit_seeds.hpp"
#include "hamming/kernels.hpp"

namespace fftcore::detail {

/// Finds the hits by edit distance, one tile of the text at a time.
///
/// A filter gives leads, which cover every place where D is at most k, and the recurrence runs only
/// there. The filter is the seed index, or Myers's algorithm on a piece of the pattern, with a
/// stripe of the tile in each lane. Both read the text forward and ignore records and exact ends,
/// which can only add leads.
template <class Code>
class EditSearcher {
 public:
  using Report = std::function<void(std::span<const EditHit>)>;

  EditSearcher(std::uint32_t k, const MatchRule& rule);
  void add(std::span<const Code> symbols, ExactEnds exact, bool reads_backward, Anchor anchor);
  /// After the last add().
  void index_patterns();

  void find(std::span<const Code> text, std::span<const std::size_t> cuts,
            const Report& report) const;
  std::string alignment(std::span<const Code> text, const EditHit& hit) const;

 private:
  struct Route {
    CodedPattern<Code> forward;
    DirectedPattern<Code> directed;
    /// They lie end to end from the pattern's start. With none, every place is a lead.
    std::vector<LanePiece> pieces{};
    double cost = 0;
  };
  class Pass;

  void choose_pieces(Route& route) const;
  LanePiece lane_piece(std::span<const Code> codes, std::uint32_t k) const;

  Coding coding_;
  std::uint32_t k_;
  std::size_t longest_ = 0;
  std::vector<Route> routes_;
  std::optional<EditSeeds> seeds_;
};

}  // namespace fftcore::detail
