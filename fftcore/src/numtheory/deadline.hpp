#pragma once

#include <chrono>
#include <optional>

#include <fftcore/numtheory.hpp>

#include "platform/stop.hpp"

namespace fftcore::detail {

/// The end of a timeout, or of the enclosing with_timeout() if that comes first.
class Deadline {
 public:
  using Clock = std::chrono::steady_clock;
  using Time = std::chrono::time_point<Clock, std::chrono::duration<double>>;

  Deadline();
  explicit Deadline(std::optional<std::chrono::duration<double>> timeout);
  /// Only a request to stop interrupts it.
  static Deadline never() {
    Deadline deadline;
    deadline.end_ = Time::max();
    return deadline;
  }

  /// Throws TimedOut, or Stopped.
  void check() const {
    throw_if_stopped();
    if (end_ != Time::max() && Clock::now() >= end_) throw TimedOut();
  }
  bool can_interrupt() const { return end_ != Time::max() || current_stop != nullptr; }
  Time end() const { return end_; }

 private:
  Time end_;
};

/// Checks a deadline about every 100 µs of products, each of which may be shorter than a look at
/// the clock.
class ProductWatch {
 public:
  ProductWatch(const Deadline& deadline, const mpz_class& modulus) : deadline_(deadline) {
    const std::size_t limbs = mpz_size(modulus.get_mpz_t());
    period_ += (1 << 15) / limbs / limbs;
  }

  void check() const {
    if (--left_ != 0) return;
    left_ = period_;
    deadline_.check();
  }

 private:
  const Deadline& deadline_;
  std::size_t period_ = 1;
  mutable std::size_t left_ = 1;
};

}  // namespace fftcore::detail
