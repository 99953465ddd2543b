// Decimal digits, sixteen at a time. SSE2 is part of every x86-64 processor; others get plain
// loops.
#ifndef FFTCORE_CONTEST_DIGITS
#define FFTCORE_CONTEST_DIGITS

#include <cstring>
#include <type_traits>

#include "memory.hpp"

#ifdef __SSE2__
#include <emmintrin.h>
#endif

namespace fftcore::internal {

constexpr Limb ten_to_8 = 100'000'000, ten_to_16 = ten_to_8 * ten_to_8;

/// The sixteen bytes from byte n on keep the last n of a vector.
inline constexpr Limb digit_masks[] = {0, 0, ~Limb{0}, ~Limb{0}};

/// An unsigned type of at least 64 bits that holds the absolute value of any T.
#ifdef __SIZEOF_INT128__
template <class T>
using Magnitude = std::conditional_t<(sizeof(T) > 8), __uint128_t, Limb>;
#else
template <class T>
using Magnitude = Limb;
#endif

/// Bit i is set if text[i] is a space or a control character, for i < 64.
inline Limb spaces_in(const char* text) {
#ifdef __SSE2__
  const auto quarter = [text](int at) {
    const __m128i bytes = _mm_loadu_si128((const __m128i*)(text + at));
    return Limb(_mm_movemask_epi8(_mm_adds_epu8(bytes, _mm_set1_epi8(127 - ' ')))) << at;
  };
  return ~(quarter(0) | quarter(16) | quarter(32) | quarter(48));
#else
  Limb spaces = 0;
  for (int i = 0; i < 64; ++i) spaces |= Limb{static_cast<unsigned char>(text[i]) <= ' '} << i;
  return spaces;
#endif
}

/// The value of the `count` <= 16 digits before `end`, where 16 bytes can be read. It makes
/// `faults` non-zero if one is no digit.
inline Limb digits_before(const char* end, Size count, int& faults) {
#ifdef __SSE2__
  __m128i v = _mm_xor_si128(_mm_loadu_si128((const __m128i*)(end - 16)), _mm_set1_epi8('0'));
  v = _mm_and_si128(v, _mm_loadu_si128((const __m128i*)((const char*)digit_masks + count)));
  faults |= _mm_movemask_epi8(_mm_adds_epu8(v, _mm_set1_epi8(127 - 9)));
  // Neighbours join to numbers of two digits, of four, and of eight.
  __m128i tens = _mm_set1_epi16(10 << 8 | 1);
  __asm__("" : "+x"(tens));  // or the compiler turns one product into four shifts and sums
  v = _mm_srli_epi16(_mm_mullo_epi16(v, tens), 8);
  v = _mm_madd_epi16(v, _mm_set1_epi32(1 << 16 | 100));
  v = _mm_madd_epi16(_mm_packs_epi32(v, v), _mm_set1_epi32(1 << 16 | 10000));
  Limb halves = 0;
  std::memcpy(&halves, &v, 8);
  return Word(halves) * ten_to_8 + (halves >> 32);
#else
  Limb value = 0;
  for (const char* at = end - count; at != end; ++at) {
    faults |= *at < '0' || *at > '9';
    value = 10 * value + Limb(*at - '0');
  }
  return value;
#endif
}

/// Writes a value below 10^16 as sixteen digits. Returns how many are left without leading zeros.
inline Size put_sixteen_digits(char* to, Limb value) {
#ifdef __SSE2__
  // Each step splits a lane into its quotient and, in the upper half, its remainder.
  const Limb high = value / ten_to_8;
  __m128i v = _mm_set_epi64x(value - high * ten_to_8, high);
  __m128i q = _mm_srli_epi64(_mm_mul_epu32(v, _mm_set1_epi32(109951163)), 40);
  v = _mm_sub_epi32(v, _mm_mul_epu32(q, _mm_set1_epi32(10000)));
  v = _mm_or_si128(q, _mm_slli_epi64(v, 32));
  q = _mm_srli_epi16(_mm_mulhi_epu16(v, _mm_set1_epi16(5243)), 3);
  v = _mm_sub_epi16(v, _mm_madd_epi16(q, _mm_set1_epi32(100)));
  v = _mm_or_si128(q, _mm_slli_epi32(v, 16));
  q = _mm_mulhi_epu16(v, _mm_set1_epi16(6554));
  __m128i tens = _mm_set1_epi16((10 << 8) - 1);
  __asm__("" : "+x"(tens));
  v = _mm_sub_epi16(_mm_slli_epi16(v, 8), _mm_mullo_epi16(q, tens));
  _mm_storeu_si128((__m128i*)to, _mm_or_si128(v, _mm_set1_epi8('0')));
  return 16 - __builtin_ctz(_mm_movemask_epi8(_mm_cmpgt_epi8(v, _mm_setzero_si128())) | 1 << 15);
#else
  Size count = 1;
  for (int i = 16; i-- > 0; value /= 10, count += value != 0) to[i] = char('0' + value % 10);
  return count;
#endif
}

/// The bytes that put_before() may write.
template <class T>
constexpr Size slot_size = 16 + sizeof(T) / 8 * 16;

/// Writes an integer so that it stops at `end`, and returns its length.
template <class T>
inline Size put_before(char* end, T value) {
  constexpr bool is_signed = T(-1) < T(0);
  const bool negative = value < T(0);
  auto rest = negative ? 0 - Magnitude<T>(value) : Magnitude<T>(value);
  Size length = 0;
  for (; sizeof(T) >= 8 && rest >= ten_to_16; rest /= ten_to_16) {
    put_sixteen_digits(end - (length += 16), Limb(rest % ten_to_16));
  }
  length += put_sixteen_digits(end - length - 16, Limb(rest));
  if (is_signed) *(end - length - 1) = '-';
  return length + negative;
}

/// Reads the `size` characters before `end`, which start at least 16 bytes into their memory. It
/// makes `faults` non-zero if they are not an integer that T holds.
template <class T>
inline T integer_before(const char* end, Size size, int& faults) {
  constexpr bool is_signed = T(-1) < T(0);
  const bool negative = is_signed && *(end - size) == '-' && size > 1;
  const Size count = size - negative;
  Magnitude<T> value = 0;
  if (__builtin_expect(count <= 16, sizeof(T) < 8)) {
    value = digits_before(end, count, faults);
  } else {
    for (Size left = count, part = (count - 1) % 16 + 1; left > 0; part = 16) {
      left -= part;
      faults |= __builtin_mul_overflow(value, ten_to_16, &value);
      const Limb digits = digits_before(end - left, part, faults);
      faults |= __builtin_add_overflow(value, digits, &value);
    }
  }
  constexpr auto most = ~Magnitude<T>{0} >> (8 * (sizeof value - sizeof(T)) + is_signed);
  if (value > most + negative) faults = 1;
  return static_cast<T>(negative ? 0 - value : value);
}

}  // namespace fftcore::internal

#endif
