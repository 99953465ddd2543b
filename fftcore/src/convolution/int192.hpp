#pragma once

#include <cstdint>

namespace fftcore::detail {

/// A two's-complement integer that holds any sum of products of 64-bit values.
struct Int192 {
  std::uint64_t low, middle, high;

  // Not through 128 bits: GCC 12's vectoriser miscompiles a widened value shifted by 64 or more.
  static constexpr Int192 from(std::int64_t x) {
    const auto sign = static_cast<std::uint64_t>(x >> 63);
    return {static_cast<std::uint64_t>(x), sign, sign};
  }
  static constexpr Int192 from(__int128_t x) {
    return {static_cast<std::uint64_t>(x), static_cast<std::uint64_t>(x >> 64),
            static_cast<std::uint64_t>(x >> 127)};
  }
  static constexpr Int192 from(__uint128_t x) {
    return {static_cast<std::uint64_t>(x), static_cast<std::uint64_t>(x >> 64), 0};
  }

  constexpr __uint128_t low_128() const { return __uint128_t{middle} << 64 | low; }
  constexpr bool fits_int64() const {
    const auto sign = static_cast<std::uint64_t>(static_cast<std::int64_t>(low) >> 63);
    return ((middle ^ sign) | (high ^ sign)) == 0;
  }

  constexpr Int192 operator+(const Int192& other) const {
    const __uint128_t sum = low_128() + other.low_128();
    return {static_cast<std::uint64_t>(sum), static_cast<std::uint64_t>(sum >> 64),
            high + other.high + (sum < low_128() ? 1 : 0)};
  }

  /// Without a branch, since signs are as good as random.
  constexpr Int192 magnitude() const {
    const std::uint64_t sign = high >> 63;
    return Int192{low ^ -sign, middle ^ -sign, high ^ -sign} + Int192{sign, 0, 0};
  }
};

}  // namespace fftcore::detail
