#include "hamming/searcher.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <limits>
#include <map>
#include <stdexcept>
#include <tuple>

#include "hamming/plan.hpp"
#include "platform/stop.hpp"

namespace fftcore::detail {
namespace {

/// The alignments of one pass of a sieve: their planes stay in the first-level cache.
constexpr std::size_t sieve_tile = std::size_t{1} << 14;
/// More hits than this in a tile make the tiles smaller.
constexpr std::size_t most_tile_hits = std::size_t{1} << 18;
/// A sieve looks this far into a pattern.
constexpr std::size_t plane_sieve_reach = 129;

/// Planes lie at fixed places, after a stripe of zeros, so that offsets are worked out once.
constexpr std::size_t first_plane = sieve_tile / 8;
constexpr std::size_t plane_pitch = first_plane + plane_sieve_reach - 1 + PlaneShape::unit;

}  // namespace

template <class Code>
Searcher<Code>::Searcher(std::span<const std::span<const Code>> patterns, std::uint32_t k,
                         const MatchRule& rule, HammingMethod method,
                         std::span<const ExactEnds> exact)
    : coding_(rule, std::numeric_limits<Code>::max()),
      k_(k),
      method_(method),
      exact_(exact.begin(), exact.end()) {
  if (!exact.empty() && exact.size() != patterns.size()) {
    throw std::invalid_argument("there must be exact ends for each pattern, or for none");
  }
  if (patterns.size() > UINT32_MAX) throw std::length_error("there are more than 2^32 patterns");
  for (const std::span<const Code> pattern : patterns) {
    if (!exact.empty()) check_exact_ends(exact[profilers_.size()], pattern.size());
    profilers_.emplace_back(pattern, coding_);
    shortest_ = std::min(shortest_, pattern.size());
    longest_ = std::max(longest_, pattern.size());
  }
  k_ = static_cast<std::uint32_t>(std::min<std::size_t>(k, longest_));
  const double chance = match_chance();
  choose_scans(chance);
  if (sizeof(Code) == 1) choose_planes();

  if (method == HammingMethod::automatic || method == HammingMethod::filter) {
    choose_sites();
    std::vector<typename SeedIndex<Code>::Candidate> candidates;
    for (std::size_t index = 0; index < routes_.size(); ++index) {
      candidates.push_back(
          {&profilers_[index].pattern(), routes_[index].has_sites ? 0 : routes_[index].cost});
    }
    seeds_.emplace(candidates, coding_.comparison, k_, chance, method == HammingMethod::filter);
  }
  for (std::uint32_t index = 0; index < routes_.size(); ++index) {
    if (routes_[index].has_sites) continue;
    const bool is_seeded = seeds_ && seeds_->covers(index);
    (is_seeded ? seeded_ : unseeded_).push_back(index);
    if (is_seeded) seeded_scan_cost_ += routes_[index].cost;
  }
}

/// The chance that a symbol of the text matches one of a pattern, if the text resembles them.
template <class Code>
double Searcher<Code>::match_chance() const {
  if (coding_.comparison.relation == Relation::subset) return 0.26;
  std::array<double, 256> counts{};
  double total = 0;
  double equal_pairs = 0;
  for (const Profiler<Code>& profiler : profilers_) {
    for (const Code code : profiler.pattern().codes()) {
      if (coding_.comparison.is_any(code)) continue;
      equal_pairs += counts[code % 256]++;
      ++total;
    }
  }
  // As if there were 16 more pairs, one of them equal: a short pattern says little.
  return (equal_pairs + 1) / (total * (total - 1) / 2 + 16);
}

template <class Code>
void Searcher<Code>::choose_scans(double chance) {
  const bool may_sieve = method_ == HammingMethod::automatic || method_ == HammingMethod::direct ||
                         method_ == HammingMethod::planes || method_ == HammingMethod::filter;
  const std::size_t probes = probes_needed(k_, chance);
  for (const Profiler<Code>& profiler : profilers_) {
    const std::span<const Code> codes = profiler.pattern().codes();
    Route& route = routes_.emplace_back();
    route.cost = search_cost::profile(codes.size(), sizeof(Code));
    if (!may_sieve || k_ >= profiler.pattern().informative() || probes > longest_probe) continue;
    while (coding_.comparison.is_any(codes[route.lead])) ++route.lead;
    route.probe = {codes.subspan(route.lead, std::min(longest_probe, codes.size() - route.lead)),
                   probes};
    const double cost = search_cost::direct_sieve(std::min(probes, codes.size()), sizeof(Code));
    if (method_ == HammingMethod::planes ||
        (method_ != HammingMethod::direct && cost > route.cost)) {
      continue;
    }
    route.scan = Scan::direct_sieve;
    route.cost = cost;
  }
}

/// Moves patterns to the plane sieve, if together they save more than the planes cost to build.
template <class Code>
void Searcher<Code>::choose_planes() {
  if (k_ > largest_plane_sieve_k || method_ == HammingMethod::direct) return;
  const auto cost_of = [&](const Route& route) {
    return search_cost::plane_sieve(std::min(route.probe.first_check, route.probe.codes.size()));
  };
  // Twice what should be enough; the few alignments that pass are checked anyway.
  const auto probes_of = [&](const Route& route) {
    const std::size_t wanted =
        divide_up(2 * route.probe.first_check, planes_per_step) * planes_per_step;
    const std::size_t room = plane_sieve_reach - std::min(plane_sieve_reach, route.lead);
    return route.probe.codes.first(std::min({wanted, room, route.probe.codes.size()}));
  };

  std::array<std::uint32_t, 256> plane_of{};
  double saving = 0;
  for (const Route& route : routes_) {
    if (probes_of(route).size() <= k_) continue;
    saving += route.cost - cost_of(route);
    for (const Code code : probes_of(route)) {
      if (coding_.comparison.is_any(code) || plane_of[code % 256] != 0) continue;
      plane_of[code % 256] =
          static_cast<std::uint32_t>(first_plane + plane_codes_.size() * plane_pitch);
      plane_codes_.push_back(code);
    }
  }
  if (method_ != HammingMethod::planes &&
      saving <= search_cost::plane_building(plane_codes_.size())) {
    plane_codes_.clear();
    return;
  }
  for (Route& route : routes_) {
    const std::span<const Code> probes = probes_of(route);
    if (probes.size() <= k_) continue;
    for (std::size_t j = 0; j < probes.size(); ++j) {
      if (coding_.comparison.is_any(probes[j])) continue;
      route.plane_offsets.push_back(plane_of[probes[j] % 256] +
                                    static_cast<std::uint32_t>(route.lead + j));
    }
    while (route.plane_offsets.size() % planes_per_step != 0) route.plane_offsets.push_back(0);
    plane_reach_ = std::max(plane_reach_, route.lead + probes.size());
    route.scan = Scan::plane_sieve;
    route.cost = cost_of(route);
  }
}

/// Gives a site index to each family of patterns with the same length and exact ends, if it pays.
template <class Code>
void Searcher<Code>::choose_sites() {
  if constexpr (sizeof(Code) == 1) {
    if (coding_.comparison.relation != Relation::subset) return;
    std::map<std::array<std::size_t, 3>, std::vector<SiteIndex::Member>> families;
    for (std::uint32_t index = 0; index < exact_.size(); ++index) {
      if (exact_[index] == ExactEnds{}) continue;
      const std::span<const Code> codes = profilers_[index].pattern().codes();
      families[{codes.size(), exact_[index].start, exact_[index].end}].push_back(
          {index, codes, routes_[index].cost});
    }
    for (auto& [shape, members] : families) {
      const ExactEnds exact = exact_[members[0].index];
      SiteIndex sites(std::move(members), exact, k_, method_ == HammingMethod::filter);
      if (sites.patterns().empty()) continue;
      for (const std::uint32_t index : sites.patterns()) routes_[index].has_sites = true;
      sites_.push_back(std::move(sites));
    }
  }
}

/// One call of find(), with its working memory.
template <class Code>
class Searcher<Code>::Pass {
 public:
  Pass(const Searcher& searcher, std::uint32_t k) : searcher_(searcher), k_(k) {}

  /// Collects the hits that start below `count`. False if there are more than `most_hits`.
  bool search(std::span<const Code> text, std::size_t count, std::size_t most_hits) {
    throw_if_stopped();
    text_ = text;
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
    return true;
  }

  std::size_t hit_count() const { return hits_.size(); }

  /// `origin` is where the tile starts in the whole text.
  void report_hits(std::size_t origin, const Report& report) {
    for (HammingHit& hit : hits_) hit.start += origin;
    if (!hits_.empty()) report(hits_);
  }

  HammingMethod busiest_method() const {
    return static_cast<HammingMethod>(std::ranges::max_element(work_) - work_.begin());
  }

 private:
  void credit(HammingMethod method, std::size_t alignments) {
    work_[static_cast<std::size_t>(method)] += alignments;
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
        if (is_plain && sites.search(text_, count_, k_, most_hits_, site_work_, hits_)) {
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
  std::span<const Code> text_;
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

template <class Code>
HammingMethod Searcher<Code>::find(std::span<const Code> text, const Report& report,
                                   std::uint32_t k) const {
  if (text.size() < shortest_) return method_;
  const std::size_t alignments = text.size() - shortest_ + 1;
  const std::size_t full_tile = divide_up(16 * longest_, sieve_tile) * sieve_tile;
  // One alignment of every pattern always fits, and so does a whole tile of one pattern.
  const std::size_t most_hits = std::max(most_tile_hits, full_tile) + routes_.size();
  TextWindow<Code> window(text, coding_);
  Pass pass(*this, std::min(k, k_));
  std::size_t tile = full_tile;
  for (std::size_t begin = 0; begin < alignments;) {
    const std::size_t count = std::min(tile, alignments - begin);
    const std::size_t length = std::min(count + longest_ - 1, text.size() - begin);
    if (!pass.search(window.load(begin, length), count, most_hits)) {
      tile = std::max<std::size_t>(1, count / 4);
      continue;
    }
    pass.report_hits(begin, report);
    begin += count;
    if (pass.hit_count() < most_hits / 4) tile = std::min(full_tile, 2 * tile);
  }
  return pass.busiest_method();
}

template class Searcher<std::uint8_t>;
template class Searcher<std::uint32_t>;

}  // namespace fftcore::detail
