#include "platform/mutex.hpp"

#include <atomic>
#include <cstdint>
#include <thread>

#include <pthread.h>

namespace fftcore::detail {
namespace {

/// How many locks are held or awaited, plus `forking` during a fork.
constinit std::atomic<std::uint32_t> fork_gate = 0;
constexpr std::uint32_t forking = 1U << 31;

// The gate closes only when it is empty, and turns nobody away until then: a holder may be waiting
// for another thread that needs a lock.
void close_fork_gate() {
  for (std::uint32_t empty = 0; !fork_gate.compare_exchange_strong(empty, forking); empty = 0) {
    std::this_thread::yield();
  }
}

[[gnu::constructor(101)]] void guard_locks_from_fork() {
  pthread_atfork(
      close_fork_gate, [] { fork_gate -= forking; }, [] { fork_gate = 0; });
}

}  // namespace

void ForkSafeMutex::lock() {
  while (fork_gate++ >= forking) {
    --fork_gate;
    while (fork_gate >= forking) std::this_thread::yield();
  }
  mutex_.lock();
}

void ForkSafeMutex::unlock() {
  mutex_.unlock();
  --fork_gate;
}

}  // namespace fftcore::detail
