#include "numbers/word_text.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>
#include <type_traits>

#include <fftcore/options.hpp>

#include "text/ascii.hpp"
#include "text/context.hpp"
#include "text/digits.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "numbers/word_text.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#if HWY_TARGET == HWY_SCALAR

// One lane cannot be read as narrower ones, so this target has plain loops.
namespace fftcore::formats::HWY_NAMESPACE {

std::optional<std::vector<std::int64_t>> scan(std::string_view text, const Context& context,
                                              bool commas) {
  const auto is_blank = [](char c) { return c == ' ' || c == '\n' || c == '\r'; };
  std::vector<std::int64_t> values;
  while (take_while(text, is_blank), !text.empty()) {
    const bool negative = take(text, "-");
    const std::string_view digits = take_while(text, is_digit);
    if (digits.empty() || digits.size() > 18 || (digits[0] == '0' && digits.size() > 1)) return {};
    if (!(commas && take(text, ",")) && !text.empty() && !is_blank(text[0])) return {};
    std::int64_t value = 0;
    for (const char digit : digits) value = value * 10 + (digit - '0');
    if (values.size() == values.capacity())
      context.require_memory(16 * values.size(), "reading the list");
    values.push_back(negative ? -value : value);
  }
  return values;
}

template <class Integer>
char* format(char* out, std::span<const Integer> values, char separator) {
  for (const std::int64_t value : values) {
    out = format_integer(out, value);
    *out++ = separator;
  }
  return out;
}

}  // namespace fftcore::formats::HWY_NAMESPACE

#else
#include "numbers/word_scanner-inl.hpp"
#include "numbers/word_writer-inl.hpp"
#endif

#if HWY_ONCE
namespace fftcore::formats {
namespace {

template <class Kernel>
Kernel* active_kernel(Kernel* portable, decltype(portable) avx2, decltype(portable) avx512) {
  const std::string_view target = vector_target();
  if (target == "avx512" && avx512 != nullptr) return avx512;
  return target != "scalar" && avx2 != nullptr ? avx2 : portable;
}

#define FFTCORE_ACTIVE(name) \
  active_kernel(&HWY_STATIC_DISPATCH(name), HWY_CHOOSE_AVX2(name), HWY_CHOOSE_AVX3(name))

}  // namespace

std::optional<std::vector<std::int64_t>> scan_words(std::string_view text, const Context& context,
                                                    bool commas) {
  return FFTCORE_ACTIVE(scan)(text, context, commas);
}

char* format_words(char* out, std::span<const std::int64_t> values, char separator) {
  return FFTCORE_ACTIVE(format<std::int64_t>)(out, values, separator);
}

char* format_words(char* out, std::span<const std::uint32_t> values, char separator) {
  return FFTCORE_ACTIVE(format<std::uint32_t>)(out, values, separator);
}

}  // namespace fftcore::formats
#endif
