// A module with its own copy of the pool, for a host that unloads it.

#include <atomic>

#include "platform/parallel.hpp"

extern "C" int count_on_two_threads() {
  std::atomic<int> count = 0;
  fftcore::detail::parallel_for(100, 2, [&](std::size_t) { ++count; });
  return count;
}
