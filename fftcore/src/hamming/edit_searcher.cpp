#include "hamming/edit_searcher.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <limits>
#include <stdexcept>
#include <tuple>
#include <utility>

#include "platform/stop.hpp"

namespace fftcore::detail {
namespace {

constexpr std::size_t edit_tile = std::size_t{1} << 18;
/// More hits than this in a tile make the tiles smaller.
constexpr std::size_t most_edit_hits = std::size_t{1} << 18;

/// Nanoseconds for each cell of the recurrence, and for each row of one vector of lanes.
constexpr double cell_cost = 2;
constexpr double lane_row_cost = 2;

/// That of a random place: all match but `edits` symbols, each of which can err in a few ways.
template <class Code>
double lead_chance(std::span<const Code> piece, std::size_t edits, Comparison comparison) {
  double match = 0;
  for (const Code code : piece) {
    if (comparison.is_any(code)) continue;
    match += std::log(comparison.relation == Relation::subset ? std::popcount(code) / 4.0 : 0.15);
  }
  const auto size = static_cast<double>(piece.size());
  double chance = std::exp(match * (size - static_cast<double>(edits)) / size);
  for (std::size_t d = 0; d < edits; ++d) {
    chance *= 1.7 * (size - static_cast<double>(d)) / static_cast<double>(d + 1);
  }
  return chance;
}

}  // namespace

template <class Code>
EditSearcher<Code>::EditSearcher(std::uint32_t k, const MatchRule& rule)
    : coding_(rule, std::numeric_limits<Code>::max()), k_(k) {
  if (k > most_edits) throw std::length_error("more than 1,000 edits are allowed");
}

template <class Code>
void EditSearcher<Code>::add(std::span<const Code> symbols, ExactEnds exact, bool reads_backward,
                             Anchor anchor) {
  if (symbols.size() > longest_edit_pattern) {
    throw std::length_error("the pattern is longer than 2^14 symbols");
  }
  if (routes_.size() == UINT32_MAX) throw std::length_error("there are more than 2^32 patterns");
  CodedPattern<Code> forward(symbols, coding_);
  if (symbols.size() <= k_) throw std::invalid_argument("the pattern must be longer than k");
  check_exact_ends(exact, symbols.size());
  std::vector<Code> codes(forward.codes().begin(), forward.codes().end());
  if (reads_backward) {
    std::ranges::reverse(codes);
    std::swap(exact.start, exact.end);
    if (anchor != Anchor::none) anchor = anchor == Anchor::start ? Anchor::end : Anchor::start;
  }
  routes_.push_back({std::move(forward), {std::move(codes), exact, anchor, reads_backward}});
  choose_pieces(routes_.back());
  longest_ = std::max(longest_, symbols.size());
}

/// A hit has at most ⌊k / p⌋ edits in one of p pieces.
template <class Code>
void EditSearcher<Code>::choose_pieces(Route& route) const {
  const std::span<const Code> codes = route.forward.codes();
  const auto m = static_cast<double>(codes.size());
  const double column_cost = cell_cost * std::min(m, 2.0 * k_ + 2);
  const double lead_cost = column_cost * (m + 3 * k_ + StripeShape::block);
  const auto lanes = static_cast<double>(filter_kernels().stripe_lanes);
  std::size_t best_count = 0;
  std::size_t best_size = 0;
  route.cost = column_cost;
  for (const std::size_t lane_bits : {16, 32}) {
    for (std::size_t count = 1; count <= k_ + 1; ++count) {
      const std::size_t size = std::min(lane_bits, codes.size() / count);
      const std::size_t edits = k_ / count;
      if (edits >= size || size + edits > StripeShape::overlap) continue;
      const double chance = lead_chance(codes.first(size), edits, coding_.comparison);
      const double scan = lane_row_cost / std::max(1.0, lanes * 8 / double(lane_bits));
      const double cost = static_cast<double>(count) * (scan + chance * lead_cost);
      if (cost >= route.cost) continue;
      std::tie(route.cost, best_count, best_size) = std::tuple(cost, count, size);
    }
  }
  // A whole pattern in a lane gives few false leads, however many are true.
  if (best_count == 0 && codes.size() <= 32 && codes.size() + k_ <= StripeShape::overlap) {
    std::tie(best_count, best_size) = std::tuple(1, codes.size());
  }
  for (std::size_t piece = 0; piece < best_count; ++piece) {
    route.pieces.push_back(lane_piece(codes.subspan(piece * best_size, best_size),
                                      static_cast<std::uint32_t>(k_ / best_count)));
  }
}

template <class Code>
LanePiece EditSearcher<Code>::lane_piece(std::span<const Code> codes, std::uint32_t k) const {
  LanePiece piece{.size = static_cast<std::uint32_t>(codes.size()), .k = k};
  const Comparison comparison = coding_.comparison;
  const std::size_t unused = piece.lane_bits() - codes.size();
  for (std::uint32_t low = 0; low < 16; ++low) {
    const auto may_match = [&](Code code) {
      if (comparison.relation == Relation::subset) return comparison.matches(low, code);
      return code % 16 == low || comparison.is_any(code) ||
             (comparison.relation == Relation::wildcard && comparison.any % 16 == low);
    };
    for (std::size_t bit = 0; bit < piece.lane_bits(); ++bit) {
      if (bit >= unused && !may_match(codes[bit - unused])) continue;
      piece.masks[bit / 8][low] |= static_cast<std::uint8_t>(1U << bit % 8);
    }
  }
  return piece;
}

template <class Code>
void EditSearcher<Code>::index_patterns() {
  if constexpr (sizeof(Code) == 1) {
    if (coding_.comparison.relation != Relation::subset) return;
    std::vector<EditSeeds::Candidate> candidates;
    candidates.reserve(routes_.size());
    for (const Route& route : routes_) candidates.push_back({route.forward.codes(), route.cost});
    if (seeds_.emplace(candidates, k_).empty()) seeds_.reset();
  }
}

/// One call of find(), with its working memory.
template <class Code>
class EditSearcher<Code>::Pass {
 public:
  Pass(const EditSearcher& searcher, std::size_t text_size, std::span<const std::size_t> cuts)
      : searcher_(searcher), text_size_(text_size), cuts_(cuts) {}

  /// Collects the hits that start in [begin, end), given the codes from `origin` on. False if there
  /// are too many.
  bool search(std::span<const Code> codes, std::size_t origin, std::size_t begin, std::size_t end) {
    std::tie(codes_, origin_, begin_, end_) = std::tuple(codes, origin, begin, end);
    hits_.clear();
    has_stripes_ = false;
    const bool is_seeded = by_seeds();
    auto lead = leads_.begin();
    for (std::uint32_t index = 0; index < searcher_.routes_.size(); ++index) {
      throw_if_stopped();
      starts_.clear();
      if (is_seeded && searcher_.seeds_->covers(index)) {
        for (; lead != leads_.end() && lead->pattern == index; ++lead) {
          starts_.push_back({lead->start, lead->start});
        }
      } else {
        by_lanes(searcher_.routes_[index]);
      }
      follow_leads(index);
      if (hits_.size() > most_edit_hits && end - begin > 1) return false;
    }
    std::ranges::sort(hits_, [](const EditHit& a, const EditHit& b) {
      return std::tie(a.start, a.pattern, a.end) < std::tie(b.start, b.pattern, b.end);
    });
    return true;
  }

  std::span<const EditHit> hits() const { return hits_; }

 private:
  /// Both are included, and count from the first code.
  struct Range {
    std::ptrdiff_t first, last;
  };

  bool by_seeds() {
    leads_.clear();
    if constexpr (sizeof(Code) == 1) {
      if (searcher_.seeds_ && !holds_wildcard(codes_, searcher_.coding_) &&
          searcher_.seeds_->search(codes_, leads_)) {
        std::ranges::sort(leads_, {},
                          [](Lead lead) { return std::pair(lead.pattern, lead.start); });
        return true;
      }
    }
    return false;
  }

  void by_lanes(const Route& route) {
    if (route.pieces.empty())
      return starts_.push_back({-std::ssize(route.directed.codes), std::ssize(codes_)});
    const StripeShape shape(codes_.size(), kernels_.stripe_lanes);
    if (!std::exchange(has_stripes_, true)) cut_stripes(shape);
    std::ptrdiff_t piece_end = 0;
    for (const LanePiece& piece : route.pieces) {
      piece_end += piece.size;
      blocks_.clear();
      kernels_.find_piece(stripes_.data(), shape, piece, blocks_);
      for (const std::ptrdiff_t block : blocks_) {
        starts_.push_back(
            {block + 1 - piece_end, block + std::ptrdiff_t{StripeShape::block} - piece_end});
      }
    }
    std::ranges::sort(starts_, {}, &Range::first);
  }

  void cut_stripes(StripeShape shape) {
    const std::size_t size = shape.rows() * shape.lanes;
    if (stripes_.size() < size) stripes_ = Scratch<std::uint8_t>(size);
    if constexpr (sizeof(Code) == 1) {
      kernels_.cut_stripes(codes_, shape, stripes_.data());
    } else {
      low_bytes_.resize(codes_.size() + text_padding);
      std::ranges::transform(codes_, low_bytes_.begin(),
                             [](Code code) { return static_cast<std::uint8_t>(code); });
      kernels_.cut_stripes({low_bytes_.data(), codes_.size()}, shape, stripes_.data());
    }
  }

  /// Joins the leads whose places touch, so that D is above k between any two groups.
  void follow_leads(std::uint32_t index) {
    const DirectedPattern<Code>& pattern = searcher_.routes_[index].directed;
    const std::ptrdiff_t k = searcher_.k_;
    const std::ptrdiff_t shift = pattern.reads_backward ? 0 : std::ssize(pattern.codes);
    for (auto lead = starts_.begin(); lead != starts_.end();) {
      Range group = *lead;
      for (; lead != starts_.end() && lead->first <= group.last + 2 * k + 1; ++lead) {
        group.last = std::max(group.last, lead->last);
      }
      const std::ptrdiff_t first = std::max<std::ptrdiff_t>(group.first + shift - k, 0);
      const std::ptrdiff_t last = std::min(group.last + shift + k, std::ssize(codes_));
      if (first <= last) search_places(index, origin_ + first, origin_ + last);
    }
  }

  /// The places at which the reading of a hit may end, in the whole text.
  void search_places(std::uint32_t index, std::size_t first, std::size_t last) {
    const DirectedPattern<Code>& pattern = searcher_.routes_[index].directed;
    const bool is_backward = pattern.reads_backward;
    for (auto cut = std::ranges::lower_bound(cuts_, first);; ++cut) {
      // The edge of the codes is no record's, but what it changes lies outside [begin_, end_).
      const std::size_t from = std::max(origin_, cut == cuts_.begin() ? 0 : cut[-1]);
      const std::size_t to =
          std::min(origin_ + codes_.size(), cut == cuts_.end() ? text_size_ : *cut);
      const std::size_t low = std::max(first, from);
      const std::size_t high = std::min(last, to);
      aligner_.turn_to(pattern, codes_.subspan(from - origin_, to - from));
      for (const auto found : is_backward
                                  ? aligner_.minima(to - high, to - low, searcher_.k_)
                                  : aligner_.minima(low - from, high - from, searcher_.k_)) {
        add_hit(index, is_backward ? to - found.end : from + found.end, found);
      }
      if (cut == cuts_.end() || *cut > last) break;
    }
  }

  /// `place` is where its reading ends, in the whole text.
  void add_hit(std::uint32_t index, std::size_t place, typename EditAligner<Code>::Minimum found) {
    const DirectedPattern<Code>& pattern = searcher_.routes_[index].directed;
    const std::size_t reach = pattern.reads_backward ? 0 : pattern.codes.size() + found.distance;
    if (place < begin_ || place >= end_ + reach) return;
    const std::size_t size =
        found.distance == 0 ? pattern.codes.size() : found.end - aligner_.trace_back(found);
    const std::size_t start = pattern.reads_backward ? place : place - size;
    if (start >= begin_ && start < end_)
      hits_.push_back({start, start + size, index, found.distance});
  }

  const EditSearcher& searcher_;
  const FilterKernels& kernels_ = filter_kernels();
  EditAligner<Code> aligner_{searcher_.coding_.comparison};
  std::size_t text_size_;
  std::span<const std::size_t> cuts_;
  std::span<const Code> codes_;
  std::size_t origin_ = 0, begin_ = 0, end_ = 0;
  std::vector<EditHit> hits_;
  std::vector<Lead> leads_;
  /// Where the current pattern may lie, as in Lead.
  std::vector<Range> starts_;
  std::vector<std::uint32_t> blocks_;
  std::vector<std::uint8_t> low_bytes_;
  Scratch<std::uint8_t> stripes_;
  bool has_stripes_ = false;
};

template <class Code>
void EditSearcher<Code>::find(std::span<const Code> text, std::span<const std::size_t> cuts,
                              const Report& report) const {
  const std::size_t margin = longest_level_run + 2 * (longest_ + k_ + 1);
  TextWindow<Code> window(text, coding_);
  Pass pass(*this, text.size(), cuts);
  std::size_t tile = edit_tile;
  for (std::size_t begin = 0; begin < text.size();) {
    const std::size_t end = std::min(text.size(), begin + tile);
    const std::size_t origin = begin - std::min(begin, margin);
    const std::size_t length = std::min(text.size(), end + margin) - origin;
    if (!pass.search(window.load(origin, length), origin, begin, end)) {
      tile = divide_up(end - begin, 4);
      continue;
    }
    if (!pass.hits().empty()) report(pass.hits());
    begin = end;
    if (pass.hits().size() < most_edit_hits / 4) tile = std::min(edit_tile, 2 * tile);
  }
}

template <class Code>
std::string EditSearcher<Code>::alignment(std::span<const Code> text, const EditHit& hit) const {
  const auto require = [](bool holds) {
    if (!holds) throw std::invalid_argument("that is no hit of this text");
  };
  require(hit.pattern < routes_.size() && hit.start < hit.end && hit.end <= text.size() &&
          hit.distance <= k_);
  const DirectedPattern<Code>& pattern = routes_[hit.pattern].directed;
  std::vector<Code> codes(text.begin() + hit.start, text.begin() + hit.end);
  for (Code& code : codes) code = static_cast<Code>(coding_.text_code(code));
  EditAligner<Code> aligner(coding_.comparison);
  aligner.turn_to(pattern, codes);
  require(aligner.trace_back({codes.size(), hit.distance}, true) == 0);
  const std::string& columns = aligner.columns();
  return pattern.reads_backward ? columns : std::string(columns.rbegin(), columns.rend());
}

template class EditSearcher<std::uint8_t>;
template class EditSearcher<std::uint32_t>;

}  // namespace fftcore::detail
