#pragma once

// What the readers and the products refuse, whatever the memory.

#include <cstddef>
#include <cstdint>

#include <fftcore/internal/expansion.hpp>

namespace fftcore::formats {

using internal::largest_exponent;
using internal::most_terms;

/// The N of an exact `1eN` or `1e-N`.
inline constexpr std::int64_t largest_decimal_exponent = 1'000'000;
/// Brackets and powers inside one another.
inline constexpr std::size_t deepest_nesting = 200;
inline constexpr const char* nesting_fault = "the nesting passes the limit of 200";

}  // namespace fftcore::formats
