#pragma once

// How work runs under Python: without the GIL, stopped by a signal, and within the memory.

#include <chrono>
#include <functional>
#include <memory>
#include <optional>
#include <stop_token>
#include <utility>

#include <nanobind/nanobind.h>

#include "text/context.hpp"

namespace fftcore::python {

namespace nb = nanobind;

/// How long a thread waits before it lets Python look for signals.
inline constexpr std::chrono::milliseconds signal_interval{20};

/// Releases the GIL while it lasts.
class Unlocked {
 public:
  Unlocked() : state_(PyEval_SaveThread()) {}
  Unlocked(const Unlocked&) = delete;
  Unlocked& operator=(const Unlocked&) = delete;
  ~Unlocked();

 private:
  PyThreadState* state_;
};

enum class Duration {
  instant,  ///< less than it may take to get the GIL back
  brief,    ///< surely under a fifth of a second
  unknown,
};

/// The token may be null.
using Task = std::function<void(const std::stop_token*)>;

/// Runs `task` without the GIL, and stops it if a signal's handler raises. One that `owns_its_data`
/// is left to end by itself if it is inside a call of GMP's, which nothing can stop.
void run_stoppably(Task task, bool owns_its_data);

/// For work on the caller's arrays.
template <class Work>
void run(Duration duration, const Work& work) {
  if (duration == Duration::unknown) return run_stoppably(work, false);
  std::optional<Unlocked> unlocked;
  if (duration == Duration::brief) unlocked.emplace();
  work(nullptr);
}

/// For work that holds all of its operands by value.
template <class Work>
auto compute(Duration duration, Work work) {
  using Result = decltype(work(nullptr));
  const auto result = std::make_shared<Result>();
  Task task = [result, owned = std::move(work)](const std::stop_token* stop) mutable {
    *result = owned(stop);
  };
  if (duration == Duration::unknown) {
    run_stoppably(std::move(task), true);
  } else {
    run(duration, task);
  }
  return std::move(*result);
}

/// Has the memory that the process can still get as its budget.
formats::Context budgeted(const std::stop_token* stop = nullptr);

/// Turns the library's exceptions, and a failed allocation of GMP's, into Python's.
void translate_failures();

void bind_arrays(nb::module_& module);
void bind_exact_calls(nb::module_& module);
void bind_commands(nb::module_& module);
void bind_search(nb::module_& module);

}  // namespace fftcore::python
