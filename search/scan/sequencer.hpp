#pragma once

#include <condition_variable>
#include <cstddef>
#include <deque>
#include <exception>
#include <functional>
#include <list>
#include <mutex>
#include <thread>

namespace fftcore::search {

/// Waits that are over in microseconds would take longer to wake from, so it tries a while first.
template <class Ready>
void wait_until(std::condition_variable& changed, std::unique_lock<std::mutex>& lock, Ready ready) {
  for (int tries = 0; tries < 100 && !ready(); ++tries) {
    lock.unlock();
    std::this_thread::yield();
    lock.lock();
  }
  changed.wait(lock, ready);
}

/// Runs actions that come from many threads one at a time, in the order of their slots. Once an
/// action has thrown, no other runs.
class Sequencer {
  struct Action {
    std::function<void()> run;
    std::size_t bytes;
  };
  struct Queue {
    std::deque<Action> actions;
    bool is_closed = false;
  };

 public:
  using Slot = std::list<Queue>::iterator;
  /// Thrown by add() after a failure, and by an action that wants no more to run.
  struct Halt {};

  Slot open_last();
  Slot open_before(Slot later);

  /// `bytes` is the memory that the action holds. While too much is held, this waits for the slot's
  /// turn, so the owner of the first slot must never wait for that of another.
  void add(Slot slot, std::size_t bytes, std::function<void()> action);
  /// Closes the slot. A `failure` is thrown in its turn, as its last action.
  void close(Slot slot, const std::exception_ptr& failure = nullptr);

  std::exception_ptr failure();

 private:
  void run_ready(std::unique_lock<std::mutex>& lock);

  std::mutex mutex_;
  std::condition_variable changed_;
  std::list<Queue> queues_;
  std::size_t held_bytes_ = 0;
  bool is_running_ = false;
  std::exception_ptr failure_;
};

}  // namespace fftcore::search
