#include "scan/sites.hpp"

#include <algorithm>
#include <vector>

#include "scan/products.hpp"

namespace fftcore::search {
namespace {

/// Symbols [begin, end) of the text that is searched stand for those from `origin` on in the batch.
struct Window {
  std::size_t begin, end, origin;
  const Stretch* stretch;
};

class SiteFinder {
 public:
  SiteFinder(const Request& request, Work& work, std::uint32_t k, const PlacedReport& report)
      : request_(request), work_(work), k_(k), report_(report) {}

  void run() {
    windows_.reserve(work_.batch.stretches.size());
    if (request_.anchor != Anchor::none) return search_ends();
    if (request_.edits && request_.circular) return search_rings();
    for (const Stretch& stretch : work_.batch.stretches) {
      windows_.push_back({stretch.begin, stretch.end, stretch.begin, &stretch});
    }
    search(work_.codes);
  }

 private:
  /// Appends to the symbols that are searched in the batch's stead.
  void gather(std::size_t first, std::size_t count) {
    const Codes& codes = work_.codes;
    if (codes.words.empty()) {
      work_.excerpt.storage.append(codes.bytes.substr(first, count));
      work_.excerpt.bytes = work_.excerpt.storage.view();
    } else {
      const auto words = std::span(codes.words).subspan(first, count);
      work_.excerpt.words.insert(work_.excerpt.words.end(), words.begin(), words.end());
    }
  }

  void clear_excerpt() {
    work_.excerpt.storage.truncate(0);
    work_.excerpt.bytes = {};
    work_.excerpt.words.clear();
    windows_.clear();
  }

  /// Only one end of each record is searched.
  void search_ends() {
    const bool at_start = request_.anchor == Anchor::start;
    const std::size_t reach = work_.matcher->longest() + (request_.edits ? *request_.k + 1 : 0);
    clear_excerpt();
    std::size_t total = 0;
    for (const Stretch& stretch : work_.batch.stretches) {
      if (at_start ? stretch.position(stretch.first) != 0 : !stretch.closes_record) continue;
      const std::size_t size = std::min(reach, stretch.end - stretch.begin);
      const std::size_t origin = at_start ? stretch.begin : stretch.end - size;
      gather(origin, size);
      windows_.push_back({total, total + size, origin, &stretch});
      total += size;
    }
    if (total > 0) search(work_.excerpt);
  }

  /// Whether a place is a minimum depends on both its sides, so a ring comes whole, and is
  /// unrolled.
  void search_rings() {
    const std::size_t margin = edit_context(request_, *work_.matcher);
    for (const Stretch& stretch : work_.batch.stretches) {
      const std::uint64_t size =
          stretch.closes_record ? stretch.record_size : stretch.position(stretch.end);
      if (size > longest_edited_ring) {
        throw Error({work_.batch.file},
                    "with --edits, a ring has at most 2^24 symbols; leave out --circular");
      }
      if (!stretch.closes_record || size == 0) continue;
      clear_excerpt();
      for (std::size_t done = 0, at = (size - margin % size) % size; done < size + 2 * margin;
           at = 0) {
        const std::size_t count = std::min(size - at, size + 2 * margin - done);
        gather(stretch.begin + at, count);
        done += count;
      }
      windows_.push_back({margin, size + 2 * margin, stretch.begin, &stretch});
      search(work_.excerpt);
    }
  }

  void search(const Codes& codes) {
    window_ = windows_.data();
    std::vector<std::size_t> cuts(windows_.size() - 1);
    for (std::size_t i = 0; i < cuts.size(); ++i) cuts[i] = windows_[i].end;
    if (!request_.edits) {
      const std::vector<Query>& queries = work_.matcher->queries();
      return work_.find(codes, cuts, k_, [&](std::span<const HammingHit> hits) {
        for (const HammingHit& hit : hits) {
          place(hit.start, hit.start + queries[hit.pattern].size, hit.pattern, hit.distance);
        }
        flush();
      });
    }
    work_.matcher->find_edits(codes, cuts, [&](std::span<const EditHit> hits) {
      for (const EditHit& hit : hits) {
        if (hit.distance <= k_) place(hit.start, hit.end, hit.pattern, hit.distance);
      }
      flush();
    });
  }

  void place(std::size_t start, std::size_t end, std::uint32_t query, std::uint32_t distance) {
    while (start >= window_->end) ++window_;
    const Stretch& stretch = *window_->stretch;
    if (start < window_->begin || end - start > stretch.record_size) return;
    const std::size_t in_batch = start - window_->begin + window_->origin;
    // The far primer of a product may lie beyond what the stretch owns.
    if (in_batch < stretch.first || (in_batch >= stretch.last && !request_.pcr)) return;
    placed_.push_back(
        {in_batch, &stretch, static_cast<std::uint32_t>(end - start), query, distance});
    if (placed_.size() == 1024) flush();
  }

  void flush() {
    if (!placed_.empty()) report_(placed_);
    placed_.clear();
  }

  const Request& request_;
  Work& work_;
  std::uint32_t k_;
  const PlacedReport& report_;
  std::vector<Window> windows_;
  const Window* window_ = nullptr;
  std::vector<PlacedHit> placed_;
};

}  // namespace

void find_placed(const Request& request, Work& work, std::uint32_t k, const PlacedReport& report) {
  if (work.batch.symbols() == 0 || work.batch.is_cut) return;
  if (!request.pcr) return SiteFinder(request, work, k, report).run();
  ProductFinder products(request, work.matcher->queries(), report);
  const PlacedReport pair = [&](std::span<const PlacedHit> sites) {
    for (const PlacedHit& site : sites) products.add(site);
  };
  SiteFinder(request, work, k, pair).run();
  products.finish();
}

}  // namespace fftcore::search
