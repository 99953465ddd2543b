#include "binding/calls.hpp"

#include <cxxabi.h>
#include <unistd.h>

#include <future>
#include <system_error>
#include <thread>

#include "frame/memory_limits.hpp"

namespace fftcore::python {

Unlocked::~Unlocked() {
  try {
    PyEval_RestoreThread(state_);
  } catch (abi::__forced_unwind&) {
    // The interpreter is exiting, and ends its daemon threads here. Unwinding would abort it.
    while (true) ::pause();
  }
}

void run_stoppably(Task task, bool owns_its_data) {
  struct Job {
    Task task;
    std::stop_source source{};
    std::promise<void> end{};
  };
  const auto job = std::make_shared<Job>(Job{std::move(task)});
  std::future<void> ended = job->end.get_future();
  const auto work = [job] {
    try {
      const std::stop_token stop = job->source.get_token();
      job->task(&stop);
      job->end.set_value();
    } catch (...) {
      job->end.set_exception(std::current_exception());
    }
  };

  // Only the main thread runs the handlers of signals, so it hands the work to another.
  std::thread worker;
  try {
    if (::gettid() == ::getpid()) worker = std::thread(work);
  } catch (const std::system_error&) {
    // No thread is to be had, so this call cannot be stopped.
  }
  const auto ends_within = [&](std::chrono::milliseconds time) {
    const Unlocked unlocked;
    return ended.wait_for(time) == std::future_status::ready;
  };
  if (!worker.joinable()) {
    const Unlocked unlocked;
    work();
    return ended.get();
  }
  while (!ends_within(signal_interval)) {
    if (PyErr_CheckSignals() == 0) continue;
    job->source.request_stop();
    if (owns_its_data && !ends_within(8 * signal_interval)) {
      worker.detach();
    } else {
      const Unlocked unlocked;
      worker.join();
    }
    throw nb::python_error();
  }
  worker.join();
  ended.get();
}

formats::Context budgeted(const std::stop_token* stop) {
  return {.memory_left = app::available_memory, .stop = stop};
}

}  // namespace fftcore::python
