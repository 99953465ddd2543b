#include "scan/hits.hpp"

#include <algorithm>
#include <atomic>
#include <map>
#include <tuple>
#include <utility>

#include "scan/describer.hpp"
#include "scan/kept_hits.hpp"

namespace fftcore::search {
namespace {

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
      : request_(request), wanted_(*request.best), bound_(most_distance(request) + 1) {}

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
    for_each_placed(request_, work, bound - 1, [&](const PlacedHit& hit) {
      if (hit.distance >= bound) return;
      hits.push_back(hit);
      if (hits.size() / 2 > wanted_) prune();
    });
    if (hits.size() > wanted_) prune();
    std::ranges::stable_sort(hits, [](const PlacedHit& a, const PlacedHit& b) {
      return std::tie(a.start, a.query) < std::tie(b.start, b.query);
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

/// Keeps each record's hits of least distance. Those of a record that spans batches wait for its
/// end.
class BestPerRecord {
 public:
  BestPerRecord(const Request& request, HitSink& sink, std::uint64_t& delivered,
                const Context& context)
      : request_(request),
        sink_(sink),
        delivered_(delivered),
        context_(context),
        waiting_(request.store) {}

  void process(Work& work) {
    Describer describer(request_, work);
    Packer packer(sink_, delivered_, std::bind_front(&Work::in_order, &work));
    std::vector<PlacedHit> best;
    const Stretch* current = work.batch.stretches.data();
    const auto move_to = [&](const Stretch* next) {
      for (; current != next; ++current, best.clear()) {
        if (current->opens_record && current->closes_record) {
          for (const PlacedHit& hit : best) packer.add(describer.describe(hit));
        } else {
          packer.flush();
          hand_over(best, describer, work);
          if (current->closes_record) work.in_order(0, [this] { deliver_waiting(); });
        }
      }
    };
    for_each_placed(request_, work, most_distance(request_), [&](const PlacedHit& hit) {
      move_to(hit.stretch);
      if (!best.empty() && hit.distance > best[0].distance) return;
      if (!best.empty() && hit.distance < best[0].distance) best.clear();
      if (best.size() == best.capacity())
        context_.require_memory(2 * sizeof hit * best.size(), "keeping these ties");
      best.push_back(hit);
    });
    move_to(work.batch.stretches.data() + work.batch.stretches.size());
    packer.flush();
  }

 private:
  void hand_over(std::span<const PlacedHit> hits, Describer& describer, const Work& work) {
    while (!hits.empty()) {
      const std::uint32_t distance = hits[0].distance;
      KeptHits kept;
      for (; !hits.empty() && kept.bytes() < piece_bytes; hits = hits.subspan(1))
        kept.push_back(describer.describe(hits[0]));
      work.in_order(kept.bytes(), [this, distance, packed = kept.packed()] {
        if (distance < least_) waiting_ = Spool(request_.store);
        least_ = std::min(least_, distance);
        if (distance == least_) waiting_.add(0, packed);
        if (least_ == 0) drain();
      });
    }
  }

  void drain() {
    Packer packer(sink_, delivered_, [](std::size_t, const auto& delivery) { delivery(); });
    waiting_.drain([&](std::string_view packed) {
      KeptHits::unpacked(packed).all_of([&](const Hit& hit) {
        packer.add(hit);
        return true;
      });
    });
    packer.flush();
  }

  void deliver_waiting() {
    drain();
    least_ = UINT32_MAX;
  }

  const Request& request_;
  HitSink& sink_;
  std::uint64_t& delivered_;
  const Context& context_;
  std::uint32_t least_ = UINT32_MAX;
  Spool waiting_;
};

/// For hits that are only counted.
class EmptySink : public HitSink {
  struct Empty : Parcel {
    std::size_t add(const Hit& /*hit*/) override { return 0; }
    bool deliver() override { return true; }
  };
  std::unique_ptr<Parcel> open_parcel() override { return std::make_unique<Empty>(); }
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

Process both(const Process& own, const Process& also) {
  if (!also) return own;
  return [own, also](Work& work) {
    also(work);
    own(work);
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
  if (request.best_per_record) {
    BestPerRecord best(request, sink, delivered, context);
    scan(request, context, both([&](Work& work) { best.process(work); }, also));
    return delivered;
  }
  const auto process = [&](Work& work) {
    Describer describer(request, work);
    Packer packer(sink, delivered, std::bind_front(&Work::in_order, &work));
    for_each_placed(request, work, most_distance(request),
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
  if (request.best_per_record) {
    EmptySink sink;
    return find_hits(request, sink, context, also);
  }
  const std::uint64_t most = request.best.value_or(UINT64_MAX);
  std::atomic<std::uint64_t> count = 0;
  const auto process = [&](Work& work) {
    if (count >= most) return;
    std::uint64_t in_batch = 0;
    for_each_placed(request, work, most_distance(request), [&](const PlacedHit&) { ++in_batch; });
    count += in_batch;
  };
  scan(request, context, both(process, also));
  return std::min(count.load(), most);
}

}  // namespace fftcore::search
