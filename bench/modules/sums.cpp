// 3SUM on wide values, beside the textbook's loop.

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include <fftcore/sumset.hpp>

#include "modules/timing.hpp"

namespace {

using fftcore::bench::seconds_of;

/// For non-negative values below 2^62, so that y starts at z and no sum wraps.
bool has_triple(std::vector<std::int64_t> values) {
  std::ranges::sort(values);
  for (std::ptrdiff_t k = 0; k < std::ssize(values); ++k) {
    for (std::ptrdiff_t i = 0, j = k; i <= j;) {
      const std::int64_t sum = values[i] + values[j];
      if (sum == values[k]) return true;
      if (sum < values[k]) {
        ++i;
      } else {
        --j;
      }
    }
  }
  return false;
}

}  // namespace

extern "C" {

double our_search(const std::int64_t* values, std::size_t size, bool* found) {
  const std::span list(values, size);
  return seconds_of([&] { *found = fftcore::find_triple({list, list, list}).has_value(); });
}

double two_pointers(const std::int64_t* values, std::size_t size, bool* found) {
  return seconds_of([&] { *found = has_triple({values, values + size}); });
}

}  // extern "C"
