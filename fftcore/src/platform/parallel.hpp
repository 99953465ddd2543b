#pragma once

#include <cstddef>
#include <functional>

#include "platform/stop.hpp"

namespace fftcore::detail {

void run_on_threads(std::size_t count, unsigned threads,
                    const std::function<void(std::size_t)>& task);

/// Calls task(0) … task(count − 1), handed out in order to at most `threads` threads. After the
/// first exception no task starts, and it is rethrown here. The stop token is checked before each
/// task. A loop within a task of a shared loop stays on its thread.
template <class Task>
void parallel_for(std::size_t count, unsigned threads, Task&& task) {
  if (threads > 1 && count > 1) return run_on_threads(count, threads, std::ref(task));
  for (std::size_t index = 0; index < count; ++index) {
    throw_if_stopped();
    task(index);
  }
}

/// Calls task(begin, end) on ranges of `grain` indices that cover [0, count).
template <class Task>
void parallel_ranges(std::size_t count, std::size_t grain, unsigned threads, Task&& task) {
  parallel_for((count + grain - 1) / grain, threads, [&](std::size_t range) {
    const std::size_t begin = range * grain;
    task(begin, count - begin < grain ? count : begin + grain);
  });
}

}  // namespace fftcore::detail
