#include "scan/products.hpp"

#include <algorithm>
#include <tuple>

namespace fftcore::search {

void ProductFinder::add(const PlacedHit& site) {
  while (!open_.empty() && (open_.front().stretch != site.stretch ||
                            site.start - open_.front().start >= request_.longest_product)) {
    close_first();
  }
  if (site.query < primers_) {
    const bool is_forward = site.query % 2 == 0;
    const bool is_wanted = request_.strands != (is_forward ? Strands::reverse : Strands::forward);
    if (is_wanted && site.start < site.stretch->last) open_.push_back(site);
  } else if (!open_.empty()) {
    std::deque<PlacedHit>& sites = facing_[site.query - primers_];
    while (!sites.empty() && sites.front().start < open_.front().start) sites.pop_front();
    sites.push_back(site);
  }
}

void ProductFinder::finish() {
  while (!open_.empty()) close_first();
}

void ProductFinder::close_first() {
  products_.clear();
  for (const std::size_t start = open_.front().start;
       !open_.empty() && open_.front().start == start; open_.pop_front()) {
    const PlacedHit& left = open_.front();
    const auto facing = facing_.find(left.query ^ 1);
    if (facing == facing_.end()) continue;
    const bool is_forward = left.query % 2 == 0;
    const std::uint64_t longest =
        std::min<std::uint64_t>(request_.longest_product, left.stretch->record_size);
    for (const PlacedHit& right : facing->second) {
      const std::size_t size = right.start + right.size - start;
      if (right.start < start || size < left.size || size > longest) continue;
      products_.push_back({start, left.stretch, static_cast<std::uint32_t>(size),
                           is_forward ? left.query : right.query, left.distance + right.distance,
                           is_forward ? right.distance : left.distance});
    }
  }
  const auto order = [](const PlacedHit& hit) {
    return std::tuple(hit.size, hit.query, hit.distance, hit.reverse_distance);
  };
  if (!std::ranges::is_sorted(products_, {}, order)) std::ranges::sort(products_, {}, order);
  if (!products_.empty()) report_(products_);
}

}  // namespace fftcore::search
