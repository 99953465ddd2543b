#include "scan/hits.hpp"

#include <algorithm>
#include <array>
#include <atomic>
#include <map>
#include <numeric>
#include <tuple>
#include <utility>

#include "scan/describer.hpp"

namespace fftcore::search {
namespace {

std::uint32_t most_mismatches(const Request& request) {
  return request.k.value_or(longest_hamming_pattern);
}

/// A batch is searched as one text; this drops the hits that no stretch owns.
template <class Visit>
void for_each_owned(Work& work, std::uint32_t k, Visit visit) {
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

/// Hits that outlive their batch, with all their text in one string.
class KeptHits {
 public:
  std::size_t size() const { return rows_.size(); }
  std::size_t bytes() const { return rows_.size() * sizeof(Row) + text_.size(); }

  void push_back(const Hit& hit) {
    rows_.push_back({hit.query, hit.start, hit.distance, hit.cut_before, hit.cut_after, hit.place});
    for (std::size_t k = 0; k < views.size(); ++k) {
      rows_.back().sizes[k] = (hit.*views[k]).size();
      if (rows_.back().sizes[k] > 0) text_ += hit.*views[k];
    }
  }

  void append(const KeptHits& later) {
    rows_.insert(rows_.end(), later.rows_.begin(), later.rows_.end());
    text_ += later.text_;
  }

  void pop_back() {
    text_.resize(text_.size() - std::reduce(rows_.back().sizes.begin(), rows_.back().sizes.end()));
    rows_.pop_back();
  }

  /// Stops at the first for which `visit` is false, and returns whether there was none.
  bool all_of(const std::function<bool(const Hit&)>& visit) const {
    const char* from = text_.data();
    return std::ranges::all_of(rows_, [&](const Row& row) {
      Hit hit{.query = row.query,
              .start = row.start,
              .distance = row.distance,
              .cut_before = row.cut_before,
              .cut_after = row.cut_after,
              .place = row.place};
      for (std::size_t k = 0; k < views.size(); from += row.sizes[k++])
        hit.*views[k] = {from, row.sizes[k]};
      return visit(hit);
    });
  }

 private:
  static constexpr std::array views{&Hit::file,       &Hit::record, &Hit::match,
                                    &Hit::mismatches, &Hit::before, &Hit::after};
  struct Row {
    const Query* query;
    std::uint64_t start;
    std::uint32_t distance;
    bool cut_before, cut_after;
    LinePlace place;
    std::array<std::size_t, views.size()> sizes{};
  };

  std::vector<Row> rows_;
  std::string text_;
};

/// Fills a sink's parcels, and passes each on when it is full.
class Packer {
 public:
  using PassOn = std::function<void(std::size_t bytes, std::function<void()> delivery)>;

  Packer(HitSink& sink, std::uint64_t& delivered, PassOn pass_on)
      : sink_(sink), delivered_(delivered), pass_on_(std::move(pass_on)) {}

  void add(const Hit& hit) {
    if (!parcel_) parcel_ = sink_.open_parcel();
    ++hits_;
    bytes_ = parcel_->add(hit);
    if (bytes_ >= piece_bytes) flush();
  }

  void flush() {
    if (!parcel_) return;
    pass_on_(bytes_, [parcel = std::move(parcel_), hits = std::exchange(hits_, 0),
                      &delivered = delivered_] {
      delivered += hits;
      if (!parcel->deliver()) throw Sequencer::Halt();
    });
  }

 private:
  HitSink& sink_;
  std::uint64_t& delivered_;
  PassOn pass_on_;
  std::shared_ptr<HitSink::Parcel> parcel_;
  std::size_t hits_ = 0;
  std::size_t bytes_ = 0;
};

/// Keeps the hits of least distance; ties go to the earlier.
class BestHits {
 public:
  explicit BestHits(const Request& request)
      : request_(request), wanted_(*request.best), bound_(most_mismatches(request) + 1) {}

  void process(Work& work) {
    const std::uint32_t bound = bound_;
    if (bound == 0) return;
    Describer describer(request_, work);
    const auto found = std::make_shared<Kept>();
    for (const PlacedHit& hit : best_of_batch(work, bound))
      (*found)[hit.distance].push_back(describer.describe(hit));
    std::size_t bytes = 0;
    for (const auto& [distance, hits] : *found) bytes += hits.bytes();
    if (!found->empty()) work.in_order(bytes, [this, found] { merge(*found); });
  }

  std::uint64_t deliver(HitSink& sink) const {
    std::uint64_t delivered = 0;
    Packer packer(sink, delivered, [](std::size_t, const auto& delivery) { delivery(); });
    try {
      for (const auto& [distance, hits] : best_) {
        hits.all_of([&](const Hit& hit) {
          packer.add(hit);
          return true;
        });
      }
      packer.flush();
    } catch (const Sequencer::Halt&) {
      // The sink has had enough.
    }
    return delivered;
  }

 private:
  /// By distance.
  using Kept = std::map<std::uint32_t, KeptHits>;

  /// In the order of their starts.
  std::vector<PlacedHit> best_of_batch(Work& work, std::uint32_t bound) const {
    std::vector<PlacedHit> hits;
    const auto prune = [&] {
      // A stable sort leaves ties in their order.
      std::ranges::stable_sort(hits, {}, &PlacedHit::distance);
      hits.resize(wanted_);
      bound = hits.back().distance;
    };
    for_each_owned(work, bound - 1, [&](const PlacedHit& hit) {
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

  void merge(const Kept& found) {
    for (const auto& [distance, hits] : found) {
      count_ += hits.size();
      best_[distance].append(hits);
    }
    for (; count_ > wanted_; --count_) {
      const auto worst = std::prev(best_.end());
      worst->second.pop_back();
      if (worst->second.size() == 0) best_.erase(worst);
    }
    if (count_ == wanted_) bound_ = best_.rbegin()->first;
  }

  const Request& request_;
  std::uint64_t wanted_;
  std::uint64_t count_ = 0;
  /// Only a smaller distance can still enter.
  std::atomic<std::uint32_t> bound_;
  Kept best_;
};

class VisitingSink : public HitSink {
 public:
  using Visit = std::function<bool(const Hit&)>;
  explicit VisitingSink(const Visit& visit) : visit_(visit) {}
  std::unique_ptr<Parcel> open_parcel() override { return std::make_unique<Copies>(visit_); }

 private:
  struct Copies : Parcel {
    explicit Copies(const Visit& visitor) : visit(visitor) {}
    std::size_t add(const Hit& hit) override {
      hits.push_back(hit);
      return hits.bytes();
    }
    bool deliver() override { return hits.all_of(visit); }

    const Visit& visit;
    KeptHits hits;
  };

  const Visit& visit_;
};

Process both(const Process& first, const Process& second) {
  if (!second) return first;
  return [first, second](Work& work) {
    first(work);
    second(work);
  };
}

}  // namespace

std::uint64_t find_hits(const Request& request, HitSink& sink, const Context& context,
                        const Process& also) {
  std::uint64_t delivered = 0;
  if (request.best) {
    BestHits best(request);
    scan(request, context, both([&](Work& work) { best.process(work); }, also),
         [&] { delivered = best.deliver(sink); });
    return delivered;
  }
  const auto process = [&](Work& work) {
    Describer describer(request, work);
    Packer packer(sink, delivered, std::bind_front(&Work::in_order, &work));
    for_each_owned(work, most_mismatches(request),
                   [&](const PlacedHit& hit) { packer.add(describer.describe(hit)); });
    packer.flush();
  };
  scan(request, context, both(process, also));
  return delivered;
}

void for_each_hit(const Request& request, const Context& context,
                  const std::function<bool(const Hit&)>& visit) {
  VisitingSink sink(visit);
  find_hits(request, sink, context);
}

std::uint64_t count_hits(const Request& request, const Context& context, const Process& also) {
  const std::uint64_t most = request.best.value_or(UINT64_MAX);
  std::atomic<std::uint64_t> count = 0;
  const auto process = [&](Work& work) {
    if (count >= most) return;
    std::uint64_t in_batch = 0;
    for_each_owned(work, most_mismatches(request), [&](const PlacedHit&) { ++in_batch; });
    count += in_batch;
  };
  scan(request, context, both(process, also));
  return std::min(count.load(), most);
}

}  // namespace fftcore::search
