#pragma once

#include <chrono>
#include <exception>
#include <optional>

#include "platform/stop.hpp"

namespace fftcore::detail {

/// Unwinds a search to factor(), which returns what it has.
struct OutOfTime : std::exception {};

class Deadline {
 public:
  Deadline() = default;
  explicit Deadline(std::optional<std::chrono::duration<double>> timeout)
      : timeout_(timeout), start_(Clock::now()) {}

  /// Throws OutOfTime, or Stopped.
  void check() const {
    throw_if_stopped();
    if (timeout_ && Clock::now() - start_ >= *timeout_) throw OutOfTime();
  }
  bool is_set() const { return timeout_.has_value(); }

 private:
  using Clock = std::chrono::steady_clock;

  std::optional<std::chrono::duration<double>> timeout_;
  Clock::time_point start_;
};

}  // namespace fftcore::detail
