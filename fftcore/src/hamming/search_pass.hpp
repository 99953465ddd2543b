#pragma once

#include <algorithm>
#include <array>
#include <tuple>

#include "hamming/plan.hpp"
#include "hamming/searcher.hpp"
#include "platform/stop.hpp"

namespace fftcore::detail {

/// The alignments of one pass of a sieve: their planes stay in the first-level cache.
inline constexpr std::size_t sieve_tile = std::size_t{1} << 14;
/// More hits than this in a tile make the tiles smaller.
inline constexpr std::size_t most_tile_hits = std::size_t{1} << 18;
/// A sieve looks this far into a pattern.
inline constexpr std::size_t plane_sieve_reach = 129;

/// Planes lie at fixed places, after a stripe of zeros, so that offsets are worked out once.
inline constexpr std::size_t first_plane = sieve_tile / 8;
inline constexpr std::size_t plane_pitch = first_plane + plane_sieve_reach - 1 + PlaneShape::unit;

/// One call of find(), with its working memory.
template <class Code>
class Searcher<Code>::Pass {
 public:
  Pass(const Searcher& searcher, std::uint32_t k, std::size_t text_size,
       std::span<const std::size_t> cuts)
      : searcher_(searcher), k_(k), text_size_(text_size), cuts_(cuts) {}

  /// Collects the hits that start below `count` in a tile that lies at `origin` in the whole text.
  /// False if there are more than `most_hits`.
  bool search(std::span<const Code> text, std::size_t origin, std::size_t count,
              std::size_t most_hits) {
    throw_if_stopped();
    text_ = text;
    origin_ = origin;
    count_ = count;
    most_hits_ = most_hits;
    hits_.clear();
    if (!by_seeds() && !scan(searcher_.seeded_)) return false;
    if (!by_sites() || !scan(searcher_.unseeded_)) return false;
    if (!searcher_.exact_.empty()) {
      std::erase_if(hits_, [this](const HammingHit& hit) { return !has_exact_ends(hit); });
    }
    const auto order = [](const HammingHit& a, const HammingHit& b) {
      return std::tie(a.start, a.pattern) < std::tie(b.start, b.pattern);
    };
    if (!std::ranges::is_sorted(hits_, order)) std::ranges::stable_sort(hits_, order);
    hits_.erase(std::unique(hits_.begin(), hits_.end()), hits_.end());
    if (!cuts_.empty() || searcher_.anchor_ != Anchor::none) keep_to_records();
    return true;
  }

  std::size_t hit_count() const { return hits_.size(); }

  void report_hits(const Report& report) {
    for (HammingHit& hit : hits_) hit.start += origin_;
    if (!hits_.empty()) report(hits_);
  }

  HammingMethod busiest_method() const {
    return static_cast<HammingMethod>(std::ranges::max_element(work_) - work_.begin());
  }

 private:
  void credit(HammingMethod method, std::size_t alignments) {
    work_[static_cast<std::size_t>(method)] += alignments;
  }

  std::size_t record_at(std::size_t place) const {
    return std::ranges::upper_bound(cuts_, place) - cuts_.begin();
  }
  std::size_t begin_of(std::size_t record) const { return record == 0 ? 0 : cuts_[record - 1]; }
  std::size_t end_of(std::size_t record) const {
    return record == cuts_.size() ? text_size_ : cuts_[record];
  }

  /// Drops the hits that cross a cut, or miss their anchor.
  void keep_to_records() {
    std::size_t record = record_at(origin_);
    std::size_t kept = 0;
    for (const HammingHit hit : hits_) {
      const std::size_t start = origin_ + hit.start;
      const std::size_t end = start + searcher_.profilers_[hit.pattern].pattern().size();
      while (start >= end_of(record)) ++record;
      const bool fits =
          searcher_.anchor_ == Anchor::end ? end == end_of(record) : end <= end_of(record);
      if (fits && (searcher_.anchor_ != Anchor::start || start == begin_of(record)))
        hits_[kept++] = hit;
    }
    hits_.resize(kept);
  }

  /// The tile's alignments of m symbols that touch their anchor.
  void list_anchored(std::size_t m, std::vector<std::uint32_t>& sites) const {
    sites.clear();
    for (std::size_t record = record_at(origin_);
         record <= cuts_.size() && begin_of(record) < origin_ + count_; ++record) {
      if (end_of(record) - begin_of(record) < m) continue;
      const std::size_t start =
          searcher_.anchor_ == Anchor::start ? begin_of(record) : end_of(record) - m;
      if (start - origin_ < count_) sites.push_back(static_cast<std::uint32_t>(start - origin_));
    }
  }

  bool has_exact_ends(const HammingHit& hit) const {
    const std::span<const Code> codes = searcher_.profilers_[hit.pattern].pattern().codes();
    const auto matches = [&](std::size_t first, std::size_t size) {
      return kernels_
                 .verify(searcher_.coding_.comparison, text_.data() + hit.start + first,
                         codes.subspan(first, size), 0)
                 .distance == 0;
    };
    const ExactEnds exact = searcher_.exact_[hit.pattern];
    return matches(0, exact.start) && matches(codes.size() - exact.end, exact.end);
  }

  /// False if there are too many hits.
  bool by_sites() {
    if constexpr (sizeof(Code) == 1) {
      if (searcher_.sites_.empty()) return true;
      const bool is_plain = !holds_wildcard(text_, searcher_.coding_);
      if (is_plain) site_work_.pack(text_);
      for (const SiteIndex& sites : searcher_.sites_) {
        const std::size_t before = hits_.size();
        if (searcher_.anchor_ == Anchor::none) {
          sites.find_sites(text_, count_, site_work_.sites);
        } else {
          list_anchored(sites.pattern_size(), site_work_.sites);
        }
        if (is_plain && sites.search(text_, k_, most_hits_, site_work_, hits_)) {
          credit(HammingMethod::filter, count_ * sites.patterns().size());
          continue;
        }
        hits_.resize(before);
        if (!scan(sites.patterns())) return false;
      }
    }
    return true;
  }

  bool by_seeds() {
    if (searcher_.seeded_.empty()) return true;
    if (holds_wildcard(text_, searcher_.coding_)) return false;
    // A filter that was asked for by name is allowed to be slow, though never quadratic.
    const double allowance = searcher_.method_ == HammingMethod::filter ? 200 : 0;
    const double budget =
        (2 * searcher_.seeded_scan_cost_ + allowance) * static_cast<double>(text_.size());
    if (!searcher_.seeds_->search(text_, count_, k_, budget, most_hits_, hits_)) {
      hits_.clear();
      return false;
    }
    credit(HammingMethod::filter, count_ * searcher_.seeded_.size());
    return true;
  }

  /// The alignments of a pattern in this tile.
  std::size_t alignments(std::uint32_t index) const {
    const std::size_t m = searcher_.profilers_[index].pattern().size();
    return m > text_.size() ? 0 : std::min(count_, text_.size() - m + 1);
  }

  bool scan(std::span<const std::uint32_t> patterns) {
    sieved_.clear();
    for (const std::uint32_t index : patterns) {
      if (alignments(index) == 0) continue;
      if (searcher_.routes_[index].scan == Scan::profile) {
        if (!by_profile(index, 0)) return false;
        continue;
      }
      const std::size_t m = searcher_.profilers_[index].pattern().size();
      const double budget = search_cost::profile(m, sizeof(Code)) * static_cast<double>(count_ + m);
      sieved_.push_back({index, budget + 20 * search_cost::verification(m, sizeof(Code))});
    }
    for (std::size_t begin = 0; begin < count_ && !sieved_.empty(); begin += sieve_tile) {
      has_planes_ = false;
      for (Sieved& sieved : sieved_) {
        if (sieved.budget >= 0 && begin < alignments(sieved.index) && !by_sieve(sieved, begin)) {
          return false;
        }
      }
    }
    return true;
  }

  struct Sieved {
    std::uint32_t index;
    /// What checking may still cost in this tile. Below zero, the profile has done the rest.
    double budget;
  };

  bool by_sieve(Sieved& sieved, std::size_t begin) {
    throw_if_stopped();
    const Route& route = searcher_.routes_[sieved.index];
    const Comparison comparison = searcher_.coding_.comparison;
    const std::size_t count = std::min(sieve_tile, alignments(sieved.index) - begin);
    survivors_.clear();
    if (route.scan == Scan::plane_sieve) {
      const std::size_t stripe = build_planes(begin);
      plane_kernels_.sieve(planes_.data(), route.plane_offsets, stripe, count, k_, survivors_);
    } else {
      kernels_.sieve(comparison, &text_[begin + route.lead], count, route.probe, k_, survivors_);
    }

    const std::span<const Code> pattern = searcher_.profilers_[sieved.index].pattern().codes();
    const std::size_t before = hits_.size();
    for (const std::uint32_t offset : survivors_) {
      throw_if_stopped();
      const Verdict verdict = kernels_.verify(comparison, &text_[begin + offset], pattern, k_);
      if (verdict.distance <= k_) hits_.push_back({begin + offset, sieved.index, verdict.distance});
      sieved.budget -= search_cost::verification(verdict.compared, sizeof(Code));
      if (sieved.budget < 0) {
        hits_.resize(before);
        return by_profile(sieved.index, begin);
      }
    }
    credit(route.scan == Scan::plane_sieve ? HammingMethod::planes : HammingMethod::direct, count);
    return hits_.size() <= most_hits_;
  }

  /// Returns their stripe.
  std::size_t build_planes(std::size_t begin) {
    const std::size_t count = std::min(sieve_tile, count_ - begin);
    const PlaneShape shape(count, searcher_.plane_reach_);
    if (has_planes_) return shape.stripe;
    has_planes_ = true;
    const std::vector<std::uint32_t>& codes = searcher_.plane_codes_;
    if (planes_.size() == 0) {
      planes_ = Scratch<std::uint8_t>(first_plane + codes.size() * plane_pitch);
      std::fill_n(planes_.data(), first_plane, 0);
    }
    if constexpr (sizeof(Code) == 1) {
      for (std::size_t plane = 0; plane < codes.size(); ++plane) {
        plane_kernels_.build(searcher_.coding_.comparison, &text_[begin], codes[plane], shape,
                             &planes_[first_plane + plane * plane_pitch]);
      }
    }
    return shape.stripe;
  }

  /// The alignments from `begin` to the end of the tile.
  bool by_profile(std::uint32_t index, std::size_t begin) {
    const Profiler<Code>& profiler = searcher_.profilers_[index];
    const std::size_t overlap = profiler.pattern().size() - 1;
    const std::size_t end = alignments(index);
    const bool is_filter = searcher_.method_ == HammingMethod::filter;
    const ProfilePlan plan =
        profiler.plan(end - begin, is_filter ? HammingMethod::automatic : searcher_.method_);
    credit(plan.method, end - begin);
    for (; begin < end; begin += plan.tile) {
      throw_if_stopped();
      const std::size_t count = std::min(plan.tile, end - begin);
      if (distances_.size() < count) distances_ = Scratch<std::uint32_t>(count);
      const std::span<std::uint32_t> distances = distances_.span().first(count);
      profiler.run(plan, text_.subspan(begin, count + overlap), distances);
      for (std::size_t i = 0; i < count; ++i) {
        if (distances[i] > k_) i += plane_kernels_.find_at_most(distances.subspan(i), k_);
        if (i < count) hits_.push_back({begin + i, index, distances[i]});
      }
      if (hits_.size() > most_hits_) return false;
    }
    return true;
  }

  const Searcher& searcher_;
  const CompareKernels<Code>& kernels_ = compare_kernels<Code>();
  const PlaneKernels& plane_kernels_ = plane_kernels();
  std::uint32_t k_;
  std::size_t text_size_;
  std::span<const std::size_t> cuts_;
  std::span<const Code> text_;
  std::size_t origin_ = 0;
  std::size_t count_ = 0;
  std::size_t most_hits_ = 0;
  std::vector<HammingHit> hits_;
  SiteIndex::Workspace site_work_;
  std::vector<Sieved> sieved_;
  std::vector<std::uint32_t> survivors_;
  Scratch<std::uint32_t> distances_;
  Scratch<std::uint8_t> planes_;
  bool has_planes_ = false;
  std::array<std::size_t, static_cast<std::size_t>(HammingMethod::filter) + 1> work_{};
};

}  // namespace fftcore::detail
