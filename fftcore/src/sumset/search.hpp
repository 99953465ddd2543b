#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>

#include <fftcore/sumset.hpp>

#include "sumset/summands.hpp"

namespace fftcore::detail::sumset {

/// A request for some coefficients of the product.
struct Search {
  /// Ascending, below the product's length, and less than 2^64 apart.
  std::span<const Exponent> exponents;
  /// Zeros, which receive the coefficients.
  std::span<std::uint64_t> counts;
  /// If set, the search may leave out everything after a non-zero count that this accepts.
  std::function<bool(Exponent exponent, std::uint64_t count)> settles{};

  std::size_t size() const { return exponents.size(); }
  Search from(std::size_t first) const {
    return {exponents.subspan(first), counts.subspan(first), settles};
  }
};

inline void report_progress(const SumOptions& options, std::size_t done, std::size_t total) {
  if (options.progress) options.progress(static_cast<double>(done) / static_cast<double>(total));
}

}  // namespace fftcore::detail::sumset
