#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include <fftcore/hamming.hpp>

#include "hamming/kernels.hpp"

namespace fftcore::detail {

/// For many nucleotide patterns of one length that share an exact end, as guides share their PAM,
/// or an anchor, as barcodes do.
///
/// The sites are where the text has that end, or a record starts or ends. The bases beside it are
/// packed into a window, which is cut into pieces by the pigeonhole principle. Each piece is a key
/// to the patterns within its allowance, and their other bases are compared a vector of patterns at
/// a time.
class SiteIndex {
 public:
  using Codes = std::span<const std::uint8_t>;

  struct Member {
    std::uint32_t index;
    Codes codes;
    /// For each alignment, without the index.
    double scan_cost;
  };

  struct Workspace {
    /// Comes before the searches of a text.
    void pack(Codes text);

    std::vector<std::uint16_t> packed;
    std::vector<std::uint32_t> sites;
    std::vector<std::uint64_t> windows;
    std::vector<SignatureMatch> matches;
  };

  /// Takes the members that have plain bases in the window, if that pays or is `forced`.
  SiteIndex(std::vector<Member> members, ExactEnds exact, bool is_anchored, std::uint32_t k,
            bool forced);

  std::span<const std::uint32_t> patterns() const { return patterns_; }

  std::size_t pattern_size() const { return members_[0].codes.size(); }

  /// The alignments below `count` at which the shared exact end may match.
  void find_sites(Codes text, std::size_t count, std::vector<std::uint32_t>& sites) const;

  /// Appends the alignments within k among the workspace's sites, in no order and perhaps twice.
  /// Gives up, returning false, once it is dearer than a scan or `hits` holds `most_hits`. The text
  /// has no wildcard.
  bool search(Codes text, std::uint32_t k, std::size_t most_hits, Workspace& work,
              std::vector<HammingHit>& hits) const;

 private:
  struct Piece {
    WindowCut cut{};
    std::uint32_t allowance = 0;
    std::vector<std::uint32_t> starts{}, signatures{}, members{};
  };

  void choose_gate_and_window(ExactEnds exact);
  std::vector<Piece> cut_window(std::size_t pieces, std::uint32_t k) const;
  double cost_of(std::span<const Piece> pieces, std::uint32_t k) const;
  void fill(Piece& piece) const;

  std::vector<Member> members_;
  std::vector<std::uint32_t> patterns_;
  /// What any member allows at the positions from `gate_start_` on, and the chance of a site.
  std::vector<std::uint8_t> gate_;
  std::size_t gate_start_ = 0;
  double site_chance_ = 1;
  std::size_t window_start_ = 0;
  std::size_t window_size_ = 0;
  std::vector<Piece> pieces_;
  double budget_ = 0;
};

}  // namespace fftcore::detail
