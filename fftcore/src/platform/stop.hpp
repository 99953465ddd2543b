#pragma once

#include <algorithm>
#include <cstddef>
#include <stop_token>

namespace fftcore::detail {

/// The token of the innermost call on this thread that has one, or null.
extern thread_local constinit const std::stop_token* current_stop;

[[noreturn]] void throw_stopped();

/// Throws Stopped if the running call was asked to stop. It takes a nanosecond or two, and a long
/// loop calls it at least every few milliseconds.
inline void throw_if_stopped() {
  if (current_stop != nullptr && current_stop->stop_requested()) throw_stopped();
}

/// Calls step(0) … step(count − 1), which are each too short for a check of their own.
template <class Step>
void stoppable_for(std::size_t count, Step step) {
  for (std::size_t index = 0; index < count;) {
    throw_if_stopped();
    const std::size_t end = index + std::min<std::size_t>(count - index, 1 << 16);
    for (; index < end; ++index) step(index);
  }
}

/// The order of `<`, for a sort that is long enough to need stopping.
struct StoppableLess {
  bool operator()(const auto& x, const auto& y) const {
    throw_if_stopped();
    return x < y;
  }
};

/// While it lives, this thread obeys `stop`. Null keeps the token that it has, so the library's
/// calls of itself need not pass theirs on.
class StopScope {
 public:
  explicit StopScope(const std::stop_token* stop) : installed_(stop != nullptr) {
    if (!installed_) return;
    if (stop->stop_requested()) throw_stopped();
    outer_ = current_stop;
    current_stop = stop;
  }
  ~StopScope() {
    if (installed_) current_stop = outer_;
  }
  StopScope(const StopScope&) = delete;
  StopScope& operator=(const StopScope&) = delete;

 private:
  bool installed_;
  const std::stop_token* outer_ = nullptr;
};

}  // namespace fftcore::detail
