#pragma once

#include <cstddef>
#include <cstdint>
#include <deque>
#include <functional>
#include <optional>
#include <span>
#include <vector>

#include <fftcore/hamming.hpp>

#include "hamming/coding.hpp"
#include "hamming/kernels.hpp"
#include "hamming/profiler.hpp"
#include "hamming/seed_index.hpp"
#include "hamming/site_index.hpp"

namespace fftcore::detail {

/// Finds the hits of many patterns, one cache-sized tile of the text at a time.
///
/// A pattern takes the cheapest of five ways: a site index; the seed index; a sieve on bit planes,
/// which all patterns share; a sieve by direct comparison; or its whole profile. The first four
/// only pick alignments to check, and give way to the next when a repetitive tile makes them dearer
/// than it.
template <class Code>
class Searcher {
 public:
  using Report = std::function<void(std::span<const HammingHit>)>;

  Searcher(std::span<const std::span<const Code>> patterns, std::uint32_t k, const MatchRule& rule,
           HammingMethod method, std::span<const ExactEnds> exact, Anchor anchor);

  HammingMethod find(std::span<const Code> text, std::span<const std::size_t> cuts,
                     const Report& report, std::uint32_t k) const;

 private:
  enum class Scan { plane_sieve, direct_sieve, profile };

  struct Route {
    Scan scan = Scan::profile;
    double cost = 0;
    bool has_sites = false;
    /// The sieves skip the pattern's first `lead` codes, which match anything.
    std::size_t lead = 0;
    Probe<Code> probe{};
    std::vector<std::uint32_t> plane_offsets{};
  };
  class Pass;

  double match_chance() const;
  void choose_scans(double chance);
  void choose_planes();
  void choose_sites();

  Coding coding_;
  std::uint32_t k_;
  HammingMethod method_;
  std::deque<Profiler<Code>> profilers_;
  std::size_t shortest_ = SIZE_MAX;
  std::size_t longest_ = 0;
  std::vector<Route> routes_;
  /// Empty, or for each pattern.
  std::vector<ExactEnds> exact_;
  Anchor anchor_;

  /// The codes that have a plane, and how far into a pattern the plane sieve looks.
  std::vector<std::uint32_t> plane_codes_;
  std::size_t plane_reach_ = 0;

  std::vector<SiteIndex> sites_;
  std::optional<SeedIndex<Code>> seeds_;
  std::vector<std::uint32_t> seeded_;
  std::vector<std::uint32_t> unseeded_;
  double seeded_scan_cost_ = 0;
};

}  // namespace fftcore::detail
