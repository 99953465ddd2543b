#include "common/word_scanner.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>

#include "common/digits.hpp"
#include "common/resources.hpp"

namespace fftcore::app {
namespace {

constexpr std::size_t block_size = 64;
constexpr std::size_t chunk_size = 64 * block_size;
constexpr std::size_t longest_word = 18;
// A token is loaded backwards from its end, in three words of eight bytes.
constexpr std::size_t look_back = 24;

using Bytes = signed char __attribute__((vector_size(16)));

std::uint64_t load_word(const char* at) {
  std::uint64_t word = 0;
  std::memcpy(&word, at, 8);
  return word;
}

// One bit for each byte, which must be 0 or −1.
std::uint64_t bits_of(Bytes flags) {
#ifdef __SSE2__
  using Chars = char __attribute__((vector_size(16)));
  return static_cast<std::uint32_t>(__builtin_ia32_pmovmskb128(reinterpret_cast<Chars>(flags)));
#else
  const auto halves = std::bit_cast<std::array<std::uint64_t, 2>>(flags);
  const auto gather = [](std::uint64_t half) {
    return (half & 0x8040201008040201) * 0x0101010101010101 >> 56;
  };
  return gather(halves[0]) | gather(halves[1]) << 8;
#endif
}

struct BlockBits {
  std::uint64_t digits = 0;
  std::uint64_t minuses = 0;
  std::uint64_t zeros = 0;
  std::uint64_t spaces = 0;
};

BlockBits classify(const char* block) {
  BlockBits bits;
  for (std::size_t at = 0; at < block_size; at += sizeof(Bytes)) {
    Bytes bytes;
    std::memcpy(&bytes, block + at, sizeof bytes);
    bits.digits |= bits_of((bytes >= '0') & (bytes <= '9')) << at;
    bits.minuses |= bits_of(bytes == '-') << at;
    bits.zeros |= bits_of(bytes == '0') << at;
    bits.spaces |= bits_of((bytes == ' ') | (bytes == '\n') | (bytes == '\r')) << at;
  }
  return bits;
}

// The last min(count, 8) digits before `end`.
std::uint64_t digits_before(const char* end, std::ptrdiff_t count) {
  static constexpr auto masks = [] {
    std::array<std::uint64_t, 2 * look_back> table{};
    for (std::size_t kept = 1; kept < look_back; ++kept) {
      table[look_back + kept] = 0x0f0f0f0f0f0f0f0fULL << 8 * (8 - std::min<std::size_t>(kept, 8));
    }
    return table;
  }();
  return gather_digits(load_word(end - 8) & masks[look_back + count]);
}

// Finds the edges of the digit strings by bit masks first, and then converts each string without
// a branch on its length, so that no step waits for the one before.
class WordScanner {
 public:
  explicit WordScanner(std::vector<std::int64_t>& values) : values_(values) {}

  /// `size` is a multiple of block_size, and the look_back bytes before `chunk` are those before
  /// it in the text, or spaces.
  bool scan(const char* chunk, std::size_t size) {
    std::array<std::int32_t, chunk_size + block_size> edges;
    std::size_t count = 0;
    if (last_.digits >> 63 != 0) edges[count++] = unfinished_start_;
    for (std::size_t at = 0; at < size; at += block_size) {
      const BlockBits bits = classify(chunk + at);
      const std::uint64_t after_digit = bits.digits << 1 | last_.digits >> 63;
      if (!is_clean(bits, after_digit)) return false;
      for (std::uint64_t rest = bits.digits ^ after_digit; rest != 0; rest &= rest - 1) {
        edges[count++] = static_cast<std::int32_t>(at) + std::countr_zero(rest);
      }
    }
    if (count % 2 != 0) unfinished_start_ = edges[count - 1] - static_cast<std::int32_t>(size);
    if (unfinished_start_ < -static_cast<std::int32_t>(longest_word)) return false;
    return convert(chunk, edges.data(), count / 2);
  }

 private:
  bool is_clean(BlockBits bits, std::uint64_t after_digit) {
    const std::uint64_t after_minus = bits.minuses << 1 | last_.minuses >> 63;
    bits.zeros &= ~after_digit;
    const std::uint64_t after_leading_zero = bits.zeros << 1 | last_.zeros >> 63;
    last_ = bits;
    return (~(bits.digits | bits.minuses | bits.spaces) | (after_minus & ~bits.digits) |
            (after_digit & bits.minuses) | (after_leading_zero & bits.digits)) == 0;
  }

  bool convert(const char* chunk, const std::int32_t* edges, std::size_t count) {
    std::array<std::int64_t, chunk_size / 2 + 1> words;
    for (std::size_t i = 0; i < count; ++i) {
      const char* end = chunk + edges[2 * i + 1];
      const std::ptrdiff_t length = edges[2 * i + 1] - edges[2 * i];
      if (length > static_cast<std::ptrdiff_t>(longest_word)) return false;
      std::uint64_t value =
          digits_before(end, length) + digits_before(end - 8, length - 8) * ten_to_the_8;
      if (length > 16) value += digits_before(end - 16, length - 16) * ten_to_the_8 * ten_to_the_8;
      const std::uint64_t negative = end[-length - 1] == '-' ? ~std::uint64_t{0} : 0;
      words[i] = static_cast<std::int64_t>((value ^ negative) - negative);
    }
    values_.insert(values_.end(), words.begin(),
                   words.begin() + static_cast<std::ptrdiff_t>(count));
    return true;
  }

  std::vector<std::int64_t>& values_;
  BlockBits last_;
  std::int32_t unfinished_start_ = 0;
};

// The two ends of the text are scanned in a copy with spaces around it.
bool scan_padded(WordScanner& scanner, std::string_view text, std::size_t start) {
  std::array<char, look_back + chunk_size> copy;
  const std::size_t size = std::min(chunk_size, text.size() - start);
  const std::size_t padded = std::min(chunk_size, (size / block_size + 1) * block_size);
  const std::size_t before = std::min(start, look_back);
  std::fill_n(copy.begin(), look_back + padded, ' ');
  std::copy_n(text.data() + start - before, before + size, copy.data() + look_back - before);
  return scanner.scan(copy.data() + look_back, padded);
}

// Room for the whole list at the density of what has been read, so that it is not moved again.
void reserve_for_rest(std::vector<std::int64_t>& values, std::size_t read, std::size_t total) {
  if (values.capacity() - values.size() > chunk_size / 2) return;
  const double expected = static_cast<double>(values.size()) / static_cast<double>(read) *
                          static_cast<double>(total - read);
  const auto count =
      values.size() + values.size() / 4 + chunk_size + static_cast<std::size_t>(1.05 * expected);
  std::vector<std::int64_t> larger = large_vector<std::int64_t>(count, "reading the list");
  larger.assign(values.begin(), values.end());
  values = std::move(larger);
}

}  // namespace

std::optional<std::vector<std::int64_t>> scan_words(std::string_view text) {
  std::vector<std::int64_t> values;
  WordScanner scanner(values);
  for (std::size_t start = 0; start <= text.size(); start += chunk_size) {
    if (start > 0) reserve_for_rest(values, start, text.size());
    const bool is_inside = start > 0 && start + chunk_size <= text.size();
    if (!(is_inside ? scanner.scan(text.data() + start, chunk_size)
                    : scan_padded(scanner, text, start))) {
      return std::nullopt;
    }
  }
  return values;
}

}  // namespace fftcore::app
