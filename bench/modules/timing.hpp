#pragma once

#include <chrono>
#include <cstddef>

namespace fftcore::bench {

/// The mean time of `repeats` calls of `work`.
template <class Work>
double seconds_of(Work&& work, std::size_t repeats = 1) {
  const auto start = std::chrono::steady_clock::now();
  for (std::size_t i = 0; i < repeats; ++i) work();
  const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start;
  return elapsed.count() / static_cast<double>(repeats);
}

}  // namespace fftcore::bench
