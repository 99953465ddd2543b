#include "numtheory/deadline.hpp"

#include <algorithm>
#include <utility>

namespace fftcore {
namespace detail {
namespace {

thread_local constinit Deadline::Time enclosing_end = Deadline::Time::max();

class TimeoutScope {
 public:
  explicit TimeoutScope(const Deadline& deadline)
      : outer_(std::exchange(enclosing_end, deadline.end())) {}
  ~TimeoutScope() { enclosing_end = outer_; }
  TimeoutScope(const TimeoutScope&) = delete;
  TimeoutScope& operator=(const TimeoutScope&) = delete;

 private:
  Deadline::Time outer_;
};

}  // namespace

Deadline::Deadline() : end_(enclosing_end) {}

Deadline::Deadline(std::optional<std::chrono::duration<double>> timeout) : Deadline() {
  if (timeout) end_ = std::min<Time>(end_, Clock::now() + *timeout);
}

}  // namespace detail

void with_stop(const std::stop_token& stop, const std::function<void()>& work) {
  const detail::StopScope scope(&stop);
  work();
}

void with_timeout(std::chrono::duration<double> timeout, const std::function<void()>& work) {
  const detail::TimeoutScope scope((detail::Deadline(timeout)));
  work();
}

}  // namespace fftcore
