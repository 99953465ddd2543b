#pragma once

#include <algorithm>
#include <cstddef>
#include <memory>
#include <vector>

#include "platform/mutex.hpp"
#include "platform/once.hpp"

namespace fftcore::detail {

/// Keeps the most recently used plans, within a count and a number of bytes. A Plan is built from
/// its key and any further arguments, is immutable, and reports `bytes()`.
template <class Plan, class Key = std::size_t>
class PlanCache {
 public:
  PlanCache(std::size_t most_plans, std::size_t most_bytes)
      : most_plans_(most_plans), most_bytes_(most_bytes) {}

  template <class... Arguments>
  std::shared_ptr<const Plan> get(const Key& key, const Arguments&... arguments) {
    std::unique_lock lock(mutex_);
    if (auto kept = find(key)) return kept;
    // Unlocked, so that building a large plan stalls no other thread.
    lock.unlock();
    auto plan = std::make_shared<const Plan>(key, arguments...);
    lock.lock();
    if (auto kept = find(key)) return kept;
    if (plan->bytes() <= most_bytes_) keep(key, plan);
    return plan;
  }

 private:
  struct Entry {
    Key key;
    std::shared_ptr<const Plan> plan;
  };

  std::shared_ptr<const Plan> find(const Key& key) {
    const auto found = std::ranges::find(plans_, key, &Entry::key);
    if (found == plans_.end()) return nullptr;
    std::rotate(plans_.begin(), found, found + 1);
    return plans_.front().plan;
  }

  void keep(const Key& key, const std::shared_ptr<const Plan>& plan) {
    plans_.insert(plans_.begin(), {key, plan});
    held_bytes_ += plan->bytes();
    while (plans_.size() > most_plans_ || held_bytes_ > most_bytes_) {
      held_bytes_ -= plans_.back().plan->bytes();
      plans_.pop_back();
    }
  }

  const std::size_t most_plans_;
  const std::size_t most_bytes_;
  ForkSafeMutex mutex_;
  std::vector<Entry> plans_;  // The latest first.
  std::size_t held_bytes_ = 0;
};

/// The process-wide plan of this kind and length.
template <class Plan>
std::shared_ptr<const Plan> cached_plan(std::size_t length) {
  return made_once([] { return PlanCache<Plan>(32, std::size_t{128} << 20); }).get(length);
}

}  // namespace fftcore::detail
