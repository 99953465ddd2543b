#pragma once

#include <mutex>

namespace fftcore::detail {

/// A mutex for state that outlives a call. fork() waits until no thread holds or awaits one, so the
/// child finds each of them free and what it guards whole. Never call a user's code under it.
class ForkSafeMutex {
 public:
  void lock();
  void unlock();

 private:
  std::mutex mutex_;
};

}  // namespace fftcore::detail
