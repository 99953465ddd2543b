#include "platform/parallel.hpp"

#include <algorithm>
#include <atomic>
#include <exception>

#include <omp.h>

namespace fftcore::detail {

void run_on_threads(std::size_t count, unsigned threads,
                    const std::function<void(std::size_t)>& task) {
  // More threads than processors gain nothing, and OpenMP exits if it cannot start them.
  const auto processors = static_cast<std::size_t>(omp_get_num_procs());
  const auto team = static_cast<int>(std::min({count, std::size_t{threads}, processors}));
  std::atomic<std::size_t> next = 0;
  std::atomic<bool> failed = false;
  std::exception_ptr failure;
#pragma omp parallel num_threads(team)
  try {
    for (std::size_t index = next++; index < count && !failed; index = next++) task(index);
  } catch (...) {
    if (!failed.exchange(true)) failure = std::current_exception();
  }
  if (failure) std::rethrow_exception(failure);
}

}  // namespace fftcore::detail
