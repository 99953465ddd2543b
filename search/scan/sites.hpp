#pragma once

// A batch to the places of its hits, by mismatches or by edits, with anchors, or paired into
// products.

#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>

#include "scan/scan.hpp"

namespace fftcore::search {

/// A hit of a batch, with the stretch that holds it. A product is a hit of its forward primer.
struct PlacedHit {
  std::size_t start = 0;
  const Stretch* stretch = nullptr;
  std::uint32_t size = 0;
  /// An index into the matcher's queries.
  std::uint32_t query = 0;
  /// Of a product, the sum for both primers.
  std::uint32_t distance = 0;
  std::uint32_t reverse_distance = 0;
};

using PlacedReport = std::function<void(std::span<const PlacedHit>)>;

/// Reports the hits or products within k that the batch's stretches own, in the order of output.
void find_placed(const Request& request, Work& work, std::uint32_t k, const PlacedReport& report);

template <class Visit>
void for_each_placed(const Request& request, Work& work, std::uint32_t k, Visit visit) {
  find_placed(request, work, k, [&](std::span<const PlacedHit> hits) {
    for (const PlacedHit& hit : hits) visit(hit);
  });
}

}  // namespace fftcore::search
