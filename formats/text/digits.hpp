#pragma once

// Decimal digits, eight at a time in one machine word.

#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstring>

namespace fftcore::formats {

static_assert(std::endian::native == std::endian::little);

inline constexpr std::uint64_t eight_zeros = 0x3030303030303030;
inline constexpr std::uint32_t ten_to_the_8 = 100'000'000;

/// format_integer() may write this many bytes, however short the number.
inline constexpr std::size_t integer_room = 24;

/// The digits of value < 10^8, one a byte, the most significant in the lowest.
inline std::uint64_t spread_digits(std::uint32_t value) {
  const std::uint64_t fours = value / 10000 | std::uint64_t{value % 10000} << 32;
  const std::uint64_t hundreds = (fours * 10486 >> 20) & 0x0000007f0000007f;
  const std::uint64_t twos = (fours - 100 * hundreds) << 16 | hundreds;
  const std::uint64_t tens = (twos * 103 >> 10) & 0x000f000f000f000f;
  return (twos - 10 * tens) << 8 | tens;
}

inline char* format_eight_digits(char* out, std::uint64_t value) {
  const std::uint64_t text = spread_digits(static_cast<std::uint32_t>(value)) | eight_zeros;
  std::memcpy(out, &text, 8);
  return out + 8;
}

inline char* format_leading_digits(char* out, std::uint64_t value) {
  const std::uint64_t digits = spread_digits(static_cast<std::uint32_t>(value));
  const int zeros = std::countr_zero(digits | std::uint64_t{1} << 56) / 8;
  const std::uint64_t text = (digits | eight_zeros) >> (8 * zeros);
  std::memcpy(out, &text, 8);
  return out + 8 - zeros;
}

/// Writes the value in decimal and returns its end. `out` needs integer_room bytes.
inline char* format_integer(char* out, std::uint64_t value) {
  if (value < ten_to_the_8) return format_leading_digits(out, value);
  const std::uint64_t high = value / ten_to_the_8;
  if (high < ten_to_the_8) {
    out = format_leading_digits(out, high);
  } else {
    out = format_leading_digits(out, high / ten_to_the_8);
    out = format_eight_digits(out, high % ten_to_the_8);
  }
  return format_eight_digits(out, value % ten_to_the_8);
}

inline char* format_integer(char* out, std::int64_t value) {
  const auto bits = static_cast<std::uint64_t>(value);
  *out = '-';
  return format_integer(out + (value < 0 ? 1 : 0), value < 0 ? 0 - bits : bits);
}

}  // namespace fftcore::formats
