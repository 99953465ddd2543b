// Decimal products in base 10^9: nine characters are a digit of the convolution, both ways.

#include <algorithm>
#include <array>
#include <cstring>
#include <stdexcept>

#include <fftcore/integer.hpp>

#include "convolution/word_product.hpp"
#include "platform/call_scope.hpp"

namespace fftcore {
namespace {

constexpr std::size_t group_size = 9;
constexpr std::uint64_t group_base = 1'000'000'000;
constexpr std::uint64_t eight_zeros = 0x3030303030303030;

struct Numeral {
  bool negative = false;
  std::string_view digits;  ///< without leading zeros, so empty for 0
};

Numeral parse_numeral(std::string_view text) {
  const bool negative = text.starts_with('-');
  if (negative || text.starts_with('+')) text.remove_prefix(1);
  unsigned char largest = 0;
  for (const char c : text) largest = std::max(largest, static_cast<unsigned char>(c - '0'));
  if (text.empty() || largest > 9) throw std::invalid_argument("not a decimal integer");
  text.remove_prefix(std::min(text.find_first_not_of('0'), text.size()));
  return {negative, text};
}

/// Neighbouring digits merge into pairs, fours and the eight, within one little-endian word.
std::uint32_t read_group(const char* text) {
  std::uint64_t word = 0;
  std::memcpy(&word, text + 1, sizeof word);
  word -= eight_zeros;
  word = (word * 10 + (word >> 8)) & 0x00FF00FF00FF00FF;
  word = (word * 100 + (word >> 16)) & 0x0000FFFF0000FFFF;
  return static_cast<std::uint32_t>(word * 10000 + (word >> 32)) + (text[0] - '0') * 100'000'000U;
}

/// The reverse. 5243 / 2^19 divides by 100 below 10^4, and 103 / 2^10 by 10 below 100.
void write_group(std::uint32_t value, char* text) {
  text[0] = static_cast<char>('0' + value / 100'000'000);
  value %= 100'000'000;
  std::uint64_t word = value / 10000 | std::uint64_t{value % 10000} << 32;
  const std::uint64_t hundreds = word * 5243 >> 19 & 0x0000007F0000007F;
  word = hundreds | (word - 100 * hundreds) << 16;
  const std::uint64_t tens = word * 103 >> 10 & 0x000F000F000F000F;
  word = (tens | (word - 10 * tens) << 8) + eight_zeros;
  std::memcpy(text + 1, &word, sizeof word);
}

/// Least significant first.
detail::Scratch<std::uint32_t> groups_of(std::string_view digits) {
  detail::Scratch<std::uint32_t> groups((digits.size() + group_size - 1) / group_size);
  std::size_t count = 0;
  for (; digits.size() > group_size; digits.remove_suffix(group_size)) {
    groups[count++] = read_group(digits.data() + digits.size() - group_size);
  }
  std::array<char, group_size> top;
  top.fill('0');
  std::ranges::copy(digits, top.end() - digits.size());
  groups[count] = read_group(top.data());
  return groups;
}

}  // namespace

std::string multiply_decimal(std::string_view a, std::string_view b,
                             const ProductOptions& options) {
  const Numeral left = parse_numeral(a), right = parse_numeral(b);
  if (left.digits.empty() || right.digits.empty()) return "0";
  // A column is then below 2^33·10^18, so it and its carry, divided by 10^9, fit 64 bits.
  if (std::min(a.size(), b.size()) / group_size >> 33 != 0) {
    throw std::length_error("the product has too many digits");
  }
  const detail::CallScope scope(options);
  const bool square = left.digits == right.digits;
  const auto x = groups_of(left.digits);
  const auto y = square ? detail::Scratch<std::uint32_t>() : groups_of(right.digits);
  const detail::Words x_groups = x.span(), y_groups = square ? x_groups : y.span();

  const std::size_t size = 1 + (x_groups.size() + y_groups.size()) * group_size;
  std::string text;
  text.reserve(size);
  detail::advise_huge_pages(text.data(), size);
  text.resize(size, '0');
  std::uint64_t carry = 0;
  const auto add_columns = [&](const detail::Terms& columns) {
    std::uint64_t pending = carry;
    char* to = text.data() + size - columns.begin * group_size;
    for (std::size_t i = 0; i < columns.count; ++i) {
      const std::uint64_t low = columns.limb(0, i), upper = columns.limb(1, i) << 32 | low >> 32;
      const std::uint64_t lower = (upper % group_base << 32) + (low & 0xFFFFFFFF) + pending;
      write_group(static_cast<std::uint32_t>(lower % group_base), to -= group_size);
      pending = (upper / group_base << 32) + lower / group_base;
    }
    carry = pending;
  };
  detail::WordProduct(detail::Slice<std::uint32_t>::whole(x_groups, y_groups), options)
      .read(detail::ReadOrder::ascending, add_columns);
  write_group(static_cast<std::uint32_t>(carry), &text[1]);

  std::size_t start = text.find_first_not_of('0');
  if (left.negative != right.negative) text[--start] = '-';
  text.erase(0, start);
  return text;
}

}  // namespace fftcore
