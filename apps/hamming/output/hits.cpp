#include <atomic>
#include <map>
#include <tuple>

#include "hamming/output/fields.hpp"
#include "hamming/output/hit_formatter.hpp"
#include "hamming/output/printer.hpp"

namespace fftcore::app::hamming {
namespace {

/// A batch is searched as one text; this drops the hits that no stretch owns.
template <class Visit>
void for_each_hit(Work& work, std::uint32_t k, Visit visit) {
  if (work.batch.symbols() == 0) return;
  const Stretch* stretch = work.batch.stretches.data();
  const std::vector<Query>& queries = work.matcher->queries();
  work.find(k, [&](std::span<const HammingHit> hits) {
    for (const HammingHit& hit : hits) {
      while (hit.start >= stretch->end) ++stretch;
      if (hit.start - stretch->first < stretch->alignments(queries[hit.pattern].size)) {
        visit(PlacedHit{hit, stretch});
      }
    }
  });
}

class HitsPrinter : public Printer {
 public:
  HitsPrinter(const Request& request, Output& output)
      : request_(request),
        colour_(output.use_colour()),
        listing_(output, request.count_only ? Format::text : request.format,
                 request.count_only ? "" : hits_header(request)) {}

  void process(Work& work) override {
    HitFormatter formatter(request_, work, colour_);
    std::string text;
    const auto pass_on = [&] {
      const std::size_t bytes = text.capacity();
      work.in_order(bytes, [this, piece = std::exchange(text, {})] { listing_.write(piece); });
    };
    std::uint64_t count = 0;
    for_each_hit(work, k(), [&](const PlacedHit& hit) {
      ++count;
      if (request_.count_only) return;
      formatter.append(text, hit);
      if (text.size() >= piece_bytes) pass_on();
    });
    if (!text.empty()) pass_on();
    count_ += count;
  }

  int finish() override {
    const std::uint64_t count = std::min(count_.load(), request_.best.value_or(UINT64_MAX));
    if (request_.count_only) listing_.write(std::to_string(count) + '\n');
    listing_.end();
    return count > 0 ? 0 : 1;
  }

 protected:
  std::uint32_t k() const { return request_.k.value_or(longest_hamming_pattern); }

  const Request& request_;
  bool colour_;
  Listing listing_;
  std::atomic<std::uint64_t> count_ = 0;
};

class BestHitsPrinter : public HitsPrinter {
 public:
  using HitsPrinter::HitsPrinter;

  void process(Work& work) override {
    const std::uint32_t bound = bound_;
    if (bound == 0) return;
    HitFormatter formatter(request_, work, colour_);
    std::vector<Line> lines;
    std::size_t bytes = 0;
    for (const PlacedHit& hit : best_of_batch(work, bound)) {
      lines.emplace_back(hit.distance, "");
      if (!request_.count_only) formatter.append(lines.back().second, hit);
      bytes += sizeof(Line) + lines.back().second.capacity();
    }
    if (lines.empty()) return;
    work.in_order(bytes, [this, found = std::move(lines)]() mutable { merge(found); });
  }

  int finish() override {
    for (const auto& [distance, lines] : best_) {
      for (const std::string& line : lines) listing_.write(line);
    }
    return HitsPrinter::finish();
  }

 private:
  using Line = std::pair<std::uint32_t, std::string>;

  /// In the order of their starts.
  std::vector<PlacedHit> best_of_batch(Work& work, std::uint32_t bound) const {
    std::vector<PlacedHit> hits;
    const auto prune = [&] {
      // A stable sort leaves ties in their order.
      std::ranges::stable_sort(hits, {}, &PlacedHit::distance);
      hits.resize(wanted_);
      bound = hits.back().distance;
    };
    for_each_hit(work, bound - 1, [&](const PlacedHit& hit) {
      if (hit.distance >= bound) return;
      hits.push_back(hit);
      if (hits.size() / 2 > wanted_) prune();
    });
    if (hits.size() > wanted_) prune();
    std::ranges::stable_sort(hits, [](const PlacedHit& a, const PlacedHit& b) {
      return std::tie(a.start, a.pattern) < std::tie(b.start, b.pattern);
    });
    return hits;
  }

  void merge(std::vector<Line>& lines) {
    for (auto& [distance, line] : lines) best_[distance].push_back(std::move(line));
    for (count_ += lines.size(); count_ > wanted_; --count_) {
      const auto worst = std::prev(best_.end());
      worst->second.pop_back();
      if (worst->second.empty()) best_.erase(worst);
    }
    if (count_ == wanted_) bound_ = best_.rbegin()->first;
  }

  std::uint64_t wanted_ = request_.best.value_or(0);
  /// Only a smaller distance can still enter, since ties go to the earlier hit.
  std::atomic<std::uint32_t> bound_ = k() + 1;
  std::map<std::uint32_t, std::vector<std::string>> best_;
};

}  // namespace

std::unique_ptr<Printer> hits_printer(const Request& request, Output& output) {
  if (request.best) return std::make_unique<BestHitsPrinter>(request, output);
  return std::make_unique<HitsPrinter>(request, output);
}

}  // namespace fftcore::app::hamming
