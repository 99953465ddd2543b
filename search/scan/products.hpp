#pragma once

#include <deque>
#include <map>
#include <vector>

#include "scan/sites.hpp"

namespace fftcore::search {

/// Pairs the sites of primers into PCR products. It holds only the sites of one product's length.
class ProductFinder {
 public:
  /// `queries` are the primers, pair after pair, and then their reverse complements.
  ProductFinder(const Request& request, const std::vector<Query>& queries,
                const PlacedReport& report)
      : request_(request),
        primers_(static_cast<std::uint32_t>(queries.size() / 2)),
        report_(report) {}

  /// Sites come in the order of their starts.
  void add(const PlacedHit& site);
  void finish();

 private:
  /// Reports the products that start where the first open site does.
  void close_first();

  const Request& request_;
  std::uint32_t primers_;
  const PlacedReport& report_;
  /// The sites on the plus strand that may still start a product, and by primer those on the minus.
  std::deque<PlacedHit> open_;
  std::map<std::uint32_t, std::deque<PlacedHit>> facing_;
  std::vector<PlacedHit> products_;
};

}  // namespace fftcore::search
