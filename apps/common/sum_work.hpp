#pragma once

// What threesum and segments do around a call of <fftcore/sumset.hpp>.

#include <algorithm>
#include <array>
#include <cstdint>
#include <initializer_list>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>

#include <gmpxx.h>

#include <fftcore/sumset.hpp>

#include "common/error.hpp"
#include "common/program.hpp"
#include "common/resources.hpp"
#include "common/terminal.hpp"

namespace fftcore::app {

/// The words of --algorithm, in the order of SumMethod.
inline constexpr std::array<std::string_view, 4> sum_algorithms = {"auto", "quadratic", "bitset",
                                                                   "fft"};

inline mpz_class to_mpz(__int128_t value) {
  return (mpz_class(static_cast<std::int64_t>(value >> 64)) << 64) +
         static_cast<std::uint64_t>(value);
}

using SumLists = std::initializer_list<std::span<const std::int64_t>>;

/// What every method takes to sort and hold the lists.
inline double bytes_to_hold(SumLists lists) {
  double bytes = 0;
  for (const auto list : lists) {
    if (list.empty()) continue;
    const auto [least, greatest] = std::ranges::minmax(list);
    const auto size = static_cast<double>(list.size());
    const std::uint64_t span = static_cast<std::uint64_t>(greatest) - least;
    bytes += 16 * size + 56 * std::min(size, static_cast<double>(span));
  }
  return bytes;
}

/// Calls work(options) under a progress bar, within the memory that there is.
template <class Work>
void run_sum_work(const Arguments& arguments, SumLists lists, const Work& work) {
  const double held = bytes_to_hold(lists);
  require_memory(held, "sorting the values");
  // A tenth is left for threads and buffers.
  const double spare = 0.9 * std::max(0.0, static_cast<double>(available_memory()) - held);

  constexpr std::uint64_t steps = std::uint64_t{1} << 40;
  Progress progress("adding", steps);
  const auto method = static_cast<SumMethod>(
      std::ranges::find(sum_algorithms, arguments.algorithm()) - sum_algorithms.begin());
  SumMethod used = method;
  try {
    work(SumOptions{
        method, arguments.threads(), &used, static_cast<std::uint64_t>(spare),
        [&](double share) { progress.advance(static_cast<std::uint64_t>(share * steps)); }});
  } catch (const std::length_error& refusal) {
    if (method == SumMethod::automatic || method == SumMethod::quadratic) throw;
    throw Error(std::string(refusal.what()) + "; leave out --algorithm");
  }
  record_stat("algorithm", sum_algorithms.at(static_cast<std::size_t>(used)));
}

}  // namespace fftcore::app
