#pragma once

#include <unistd.h>

#include <cmath>
#include <cstdint>
#include <optional>

#include <fftcore/options.hpp>

namespace fftcore::detail {

/// Throws TooLarge if `bytes` pass a call's `limit`, or without one the machine's memory.
inline void require_memory(double bytes, std::optional<std::uint64_t> limit) {
  static const double installed = [] {
    const auto pages = static_cast<double>(::sysconf(_SC_PHYS_PAGES));
    return pages > 0 ? pages * static_cast<double>(::sysconf(_SC_PAGESIZE)) : HUGE_VAL;
  }();
  if (bytes > (limit ? static_cast<double>(*limit) : installed)) throw TooLarge(bytes);
}

}  // namespace fftcore::detail
