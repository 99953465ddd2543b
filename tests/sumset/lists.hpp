#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <map>
#include <vector>

#include <fftcore/sumset.hpp>

#include "support/random.hpp"

namespace fftcore::testing {

using List = std::vector<std::int64_t>;

inline constexpr std::array sum_methods = {SumMethod::automatic, SumMethod::quadratic,
                                           SumMethod::bitset, SumMethod::fft};
/// Those that take values of any span.
inline constexpr std::array wide_methods = {SumMethod::automatic, SumMethod::quadratic};

/// Values origin + step·k for |k| ≤ reach.
inline List random_list(Random& random, std::size_t size, std::int64_t reach,
                        std::int64_t origin = 0, std::int64_t step = 1) {
  List list = random_values<std::int64_t>(random, size, -reach, reach);
  for (std::int64_t& value : list) value = origin + step * value;
  return list;
}

/// Values within 3 of the places where 64-bit sums wrap.
inline List extreme_list(Random& random, std::size_t size) {
  constexpr std::array<std::int64_t, 5> centres = {INT64_MIN + 3, INT64_MIN / 2, 0, INT64_MAX / 2,
                                                   INT64_MAX - 3};
  List list = random_list(random, size, 3);
  for (std::int64_t& value : list) value += centres[random() % centres.size()];
  return list;
}

inline std::map<__int128_t, std::uint64_t> naive_sums(const Sumset& sumset) {
  const auto tally = [&](std::span<const std::int64_t> list) {
    std::map<__int128_t, std::uint64_t> counts;
    for (const std::int64_t x : list) counts[x] = sumset.ignore_repeats ? 1 : counts[x] + 1;
    return counts;
  };
  const auto right = tally(sumset.b);
  std::map<__int128_t, std::uint64_t> sums;
  for (const auto& [a, a_count] : tally(sumset.a)) {
    for (const auto& [b, b_count] : right) {
      sums[a * sumset.a_weight + b * sumset.b_weight] += a_count * b_count;
    }
  }
  return sums;
}

}  // namespace fftcore::testing
