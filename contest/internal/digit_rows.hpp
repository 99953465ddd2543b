// The usual list, of short integers from 0, to and from text: the steps of digits.hpp on four
// numbers at once. Each function stops at a group that it cannot do, and returns how many it has
// done.
#ifndef FFTCORE_CONTEST_DIGIT_ROWS
#define FFTCORE_CONTEST_DIGIT_ROWS

#include <algorithm>
#include <cstring>
#include <limits>

#include "cpu.hpp"
#include "digits.hpp"
#include "words.hpp"

namespace fftcore::internal {

/// The numbers of a batch are converted, and then packed: in one loop, each would wait for the
/// last.
constexpr Size print_batch = 64;

#ifdef FFTCORE_AVX2
FFTCORE_LANES __m256i two_halves(const char* low, const char* high) {
  return _mm256_inserti128_si256(_mm256_castsi128_si256(_mm_loadu_si128((const __m128i*)low)),
                                 _mm_loadu_si128((const __m128i*)high), 1);
}

/// The digits' values of words 0 and 2. Word i lies between spaces[i - 1] and spaces[i].
FFTCORE_LANES __m256i two_words(const char* text, const std::uint16_t* spaces) {
  const char* const masks = (const char*)digit_masks;
  const __m256i bytes = two_halves(text - 16 + spaces[0], text - 16 + spaces[2]);
  return (bytes ^ _mm256_set1_epi8('0')) & two_halves(masks + (Size{spaces[0]} - spaces[-1] - 1),
                                                      masks + (Size{spaces[2]} - spaces[1] - 1));
}

FFTCORE_LANES __m256i groups_of_four(__m256i digits) {
  return _mm256_madd_epi16(_mm256_maddubs_epi16(digits, _mm256_set1_epi16(1 << 8 | 10)),
                           _mm256_set1_epi32(1 << 16 | 100));
}

template <class T>
FFTCORE_AVX2 Size read_fours(const char* text, const std::uint16_t* spaces, Size count, Limb most,
                             T* out) {
  Size done = 0;
  for (; done + 4 <= count; done += 4, spaces += 4) {
    const Size a = spaces[-1], b = spaces[0], c = spaces[1], d = spaces[2], e = spaces[3];
    if (((b - a - 2) | (c - b - 2) | (d - c - 2) | (e - d - 2)) >= 16) break;
    const __m256i even = two_words(text, spaces), odd = two_words(text, spaces + 1);
    __m256i v = _mm256_packs_epi32(groups_of_four(even), groups_of_four(odd));
    v = _mm256_madd_epi16(v, _mm256_set1_epi32(1 << 16 | 10000));
    v = _mm256_mul_epu32(v, _mm256_set1_epi64x(ten_to_8)) + _mm256_srli_epi64(v, 32);
    const __m256i others = _mm256_adds_epu8(_mm256_max_epu8(even, odd), _mm256_set1_epi8(127 - 9));
    if (_mm256_movemask_epi8(others | _mm256_cmpgt_epi64(v, _mm256_set1_epi64x(most))) != 0) break;
    if constexpr (sizeof(T) == 8) {
      _mm256_storeu_si256((__m256i*)(out + done), v);
    } else {
      v = _mm256_permute4x64_epi64(_mm256_shuffle_epi32(v, 8), 8);
      _mm_storeu_si128((__m128i*)(out + done), _mm256_castsi256_si128(v));
    }
  }
  return done;
}

FFTCORE_LANES __m256i split_tens(__m256i v) {
  const __m256i tens = _mm256_mulhi_epu16(v, _mm256_set1_epi16(6554));
  const __m256i ones = _mm256_sub_epi16(v, _mm256_maddubs_epi16(tens, _mm256_set1_epi16(10)));
  return tens | _mm256_slli_epi16(ones, 8);
}

/// Writes the digits of two numbers, and for each a mask of those that are not 0.
FFTCORE_LANES void put_two(char* slots, std::uint16_t* masks, __m256i digits) {
  _mm256_storeu_si256((__m256i*)slots, digits | _mm256_set1_epi8('0'));
  const Word both = _mm256_movemask_epi8(_mm256_cmpgt_epi8(digits, __m256i{})) | 0x80008000;
  std::memcpy(masks, &both, 4);
}

template <class T>
FFTCORE_AVX2 Size write_fours(const T* values, Size count, char*& end) {
  char slots[16 * (print_batch + 1)];
  std::uint16_t masks[print_batch];
  Size done = 0;
  for (; done + 4 <= count; done += 4) {
    __m256i v = sizeof(T) == 8
                    ? _mm256_loadu_si256((const __m256i*)(values + done))
                    : _mm256_cvtepi32_epi64(_mm_loadu_si128((const __m128i*)(values + done)));
    if (_mm256_testz_si256(v, _mm256_set1_epi64x(-(1LL << 32))) == 0) break;
    v = _mm256_permute4x64_epi64(v, 0xD8);
    __m256i top = _mm256_srli_epi64(_mm256_mul_epu32(v, _mm256_set1_epi32(1441151881)), 57);
    v -= _mm256_mul_epu32(top, _mm256_set1_epi32(ten_to_8));
    __m256i q = _mm256_srli_epi64(_mm256_mul_epu32(v, _mm256_set1_epi32(109951163)), 40);
    v = q | _mm256_slli_epi64(v - _mm256_mul_epu32(q, _mm256_set1_epi32(10000)), 32);
    q = _mm256_srli_epi16(_mm256_mulhi_epu16(v, _mm256_set1_epi16(5243)), 3);
    v = split_tens(q | _mm256_slli_epi32(v - _mm256_madd_epi16(q, _mm256_set1_epi32(100)), 16));
    top = _mm256_slli_epi64(split_tens(top), 48);
    put_two(slots + 16 * done, masks + done, _mm256_unpacklo_epi64(top, v));
    put_two(slots + 16 * done + 32, masks + done + 2, _mm256_unpackhi_epi64(top, v));
  }
  char* to = end;
  for (Size i = 0; i < done; ++i) {
    const Size zeros = Word(__builtin_ctz(masks[i]));
    std::memcpy(to, slots + 16 * i + zeros, 16);
    to += 17 - zeros;
    to[-1] = ' ';
  }
  end = to;
  return done;
}
#endif

template <class T>
constexpr bool suits_rows = is_plain_word<T> ||
                            (std::is_integral_v<T> && (sizeof(T) == 4 || sizeof(T) == 8));

/// From the words that end at `spaces`, which has one more before it.
template <class T>
Size read_row([[maybe_unused]] const char* text, [[maybe_unused]] const std::uint16_t* spaces,
              [[maybe_unused]] Size count, [[maybe_unused]] T* out) {
  if constexpr (is_plain_word<T>) {
    FFTCORE_TRY_AVX2(read_fours(text, spaces, count, T::mod() - 1, out));
  } else if constexpr (suits_rows<T>) {
    FFTCORE_TRY_AVX2(
        read_fours(text, spaces, count, std::numeric_limits<T>::max() & ~0ULL >> 1, out));
  }
  return 0;
}

/// At most a batch, with a space after each. It moves `end` on.
template <class T>
Size write_row([[maybe_unused]] const T* values, [[maybe_unused]] Size count,
               [[maybe_unused]] char*& end) {
  if constexpr (suits_rows<T>) {
    FFTCORE_TRY_AVX2(write_fours(values, count, end));
  }
  return 0;
}

}  // namespace fftcore::internal

#endif
