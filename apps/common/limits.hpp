#pragma once

// What the readers and the products refuse, whatever the memory.

#include <cstddef>
#include <cstdint>

namespace fftcore::app {

/// Terms of a list that is computed or expanded.
inline constexpr std::uint64_t most_terms = std::uint64_t{1} << 30;
/// Bits of a number that an expression builds: about 80 million digits.
inline constexpr std::uint64_t most_computed_bits = std::uint64_t{1} << 28;
/// The power of a polynomial's letter.
inline constexpr std::uint64_t largest_exponent = 1'000'000'000'000'000'000;
/// The N of an exact `1eN` or `1e-N`.
inline constexpr std::int64_t largest_decimal_exponent = 1'000'000;
/// Brackets and powers inside one another.
inline constexpr std::size_t deepest_nesting = 200;
inline constexpr const char* nesting_fault = "the nesting passes the limit of 200";

}  // namespace fftcore::app
