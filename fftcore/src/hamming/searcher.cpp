#include "hamming/searcher.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <limits>
#include <map>
#include <stdexcept>

#include "hamming/plan.hpp"
#include "hamming/search_pass.hpp"

namespace fftcore::detail {

template <class Code>
Searcher<Code>::Searcher(std::span<const std::span<const Code>> patterns, std::uint32_t k,
                         const MatchRule& rule, HammingMethod method,
                         std::span<const ExactEnds> exact, Anchor anchor)
    : coding_(rule, std::numeric_limits<Code>::max()),
      k_(k),
      method_(method),
      exact_(exact.begin(), exact.end()),
      anchor_(anchor) {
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
    for (std::uint32_t index = 0; index < routes_.size(); ++index) {
      const ExactEnds exact = exact_.empty() ? ExactEnds{} : exact_[index];
      if (exact == ExactEnds{} && anchor_ == Anchor::none) continue;
      const std::span<const Code> codes = profilers_[index].pattern().codes();
      families[{codes.size(), exact.start, exact.end}].push_back(
          {index, codes, routes_[index].cost});
    }
    for (auto& [shape, members] : families) {
      const ExactEnds exact = exact_.empty() ? ExactEnds{} : exact_[members[0].index];
      SiteIndex sites(std::move(members), exact, anchor_ != Anchor::none, k_,
                      method_ == HammingMethod::filter);
      if (sites.patterns().empty()) continue;
      for (const std::uint32_t index : sites.patterns()) routes_[index].has_sites = true;
      sites_.push_back(std::move(sites));
    }
  }
}

template <class Code>
HammingMethod Searcher<Code>::find(std::span<const Code> text, std::span<const std::size_t> cuts,
                                   const Report& report, std::uint32_t k) const {
  if (text.size() < shortest_) return method_;
  const std::size_t alignments = text.size() - shortest_ + 1;
  // The tables of a site index take turns in the cache, so each turn should be long.
  const std::size_t least_tile = sites_.empty() ? sieve_tile : 16 * sieve_tile;
  const std::size_t full_tile =
      divide_up(std::max(16 * longest_, least_tile), sieve_tile) * sieve_tile;
  // One alignment of every pattern always fits, and so does a whole tile of one pattern.
  const std::size_t most_hits = std::max(most_tile_hits, full_tile) + routes_.size();
  TextWindow<Code> window(text, coding_);
  Pass pass(*this, std::min(k, k_), text.size(), cuts);
  std::size_t tile = full_tile;
  for (std::size_t begin = 0; begin < alignments;) {
    const std::size_t count = std::min(tile, alignments - begin);
    const std::size_t length = std::min(count + longest_ - 1, text.size() - begin);
    if (!pass.search(window.load(begin, length), begin, count, most_hits)) {
      tile = std::max<std::size_t>(1, count / 4);
      continue;
    }
    pass.report_hits(report);
    begin += count;
    if (pass.hit_count() < most_hits / 4) tile = std::min(full_tile, 2 * tile);
  }
  return pass.busiest_method();
}

template class Searcher<std::uint8_t>;
template class Searcher<std::uint32_t>;

}  // namespace fftcore::detail
