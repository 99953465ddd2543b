#include "scan/sequencer.hpp"

#include <utility>

namespace fftcore::search {

Sequencer::Slot Sequencer::open_last() { return open_before(queues_.end()); }

Sequencer::Slot Sequencer::open_before(Slot later) {
  const std::lock_guard lock(mutex_);
  return queues_.emplace(later);
}

void Sequencer::add(Slot slot, std::size_t bytes, std::function<void()> action) {
  constexpr std::size_t most_held_bytes = std::size_t{8} << 20;
  constexpr std::size_t bookkeeping = 1024;
  std::unique_lock lock(mutex_);
  wait_until(changed_, lock, [&] {
    return failure_ || held_bytes_ < most_held_bytes || (slot == queues_.begin() && !is_running_);
  });
  if (failure_) throw Halt{};
  slot->actions.push_back({std::move(action), bytes + bookkeeping});
  held_bytes_ += bytes + bookkeeping;
  run_ready(lock);
}

void Sequencer::close(Slot slot, const std::exception_ptr& failure) {
  std::unique_lock lock(mutex_);
  if (failure) slot->actions.push_back({[failure] { std::rethrow_exception(failure); }, 0});
  slot->is_closed = true;
  run_ready(lock);
}

std::exception_ptr Sequencer::failure() {
  const std::lock_guard lock(mutex_);
  return failure_;
}

void Sequencer::run_ready(std::unique_lock<std::mutex>& lock) {
  if (std::exchange(is_running_, true)) return;
  while (!queues_.empty() && !failure_) {
    Queue& first = queues_.front();
    if (first.actions.empty()) {
      if (!first.is_closed) break;
      queues_.pop_front();
      continue;
    }
    const Action action = std::move(first.actions.front());
    first.actions.pop_front();
    lock.unlock();
    std::exception_ptr failure;
    try {
      action.run();
    } catch (...) {
      failure = std::current_exception();
    }
    lock.lock();
    failure_ = failure;
    held_bytes_ -= action.bytes;
    changed_.notify_all();
  }
  is_running_ = false;
  changed_.notify_all();
}

}  // namespace fftcore::search
