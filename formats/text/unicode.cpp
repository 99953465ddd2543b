#include "text/unicode.hpp"

#include <utf8proc.h>

#include <array>
#include <atomic>
#include <vector>

#include "text/escape.hpp"

namespace fftcore::formats {
namespace {

/// Remembers what is worked out for each character. Only the pages that are used take memory.
template <class Value>
class CharacterCache {
 public:
  /// `compute` never gives 0, or else is called again.
  template <class Compute>
  Value get(char32_t character, Compute compute) {
    const std::atomic_ref<Value> slot(values_[character]);
    Value value = slot.load(std::memory_order_relaxed);
    if (value == Value{}) {
      value = compute(static_cast<utf8proc_int32_t>(character));
      slot.store(value, std::memory_order_relaxed);
    }
    return value;
  }

 private:
  std::array<Value, 0x110000> values_{};
};

constinit CharacterCache<Composing> composings;
constinit CharacterCache<char32_t> foldings;

/// The letters that join the one before: Hangul vowels and finals, and two Kirat Rai vowels.
bool is_joining_letter(utf8proc_int32_t c) {
  return (c >= 0x1161 && c <= 0x1175) || (c >= 0x11a8 && c <= 0x11c2) || c == 0x16d67 ||
         c == 0x16d68;
}

}  // namespace

Composing composing_of(char32_t character) {
  return composings.get(character, [](utf8proc_int32_t c) {
    const utf8proc_category_t category = utf8proc_category(c);
    if (category == UTF8PROC_CATEGORY_MN || category == UTF8PROC_CATEGORY_MC ||
        is_joining_letter(c)) {
      return Composing::mark;
    }
    std::string alone;
    append_utf8(alone, c);
    return composed(alone) == alone ? Composing::stable : Composing::unstable;
  });
}

std::string composed(std::string_view text) {
  constexpr auto options = static_cast<utf8proc_option_t>(UTF8PROC_STABLE | UTF8PROC_COMPOSE);
  // No character decomposes into more than twice its bytes.
  thread_local std::vector<utf8proc_int32_t> characters;
  characters.resize(2 * text.size() + 1);
  utf8proc_ssize_t count =
      utf8proc_decompose(reinterpret_cast<const utf8proc_uint8_t*>(text.data()),
                         static_cast<utf8proc_ssize_t>(text.size()), characters.data(),
                         std::ssize(characters), options);
  count = utf8proc_normalize_utf32(characters.data(), count, options);
  std::string result;
  for (utf8proc_ssize_t i = 0; i < count; ++i) append_utf8(result, characters[i]);
  return result;
}

char32_t folded(char32_t character) {
  return foldings.get(character, [](utf8proc_int32_t c) {
    constexpr utf8proc_int32_t dotted_capital_i = 0x130;
    std::array<utf8proc_int32_t, 4> full{};
    int boundary = 0;
    const auto count =
        utf8proc_decompose_char(c, full.data(), full.size(), UTF8PROC_CASEFOLD, &boundary);
    // Where full folding gives several characters, simple folding gives the lower case.
    if (count != 1) full[0] = c == dotted_capital_i ? c : utf8proc_tolower(c);
    return static_cast<char32_t>(full[0]);
  });
}

bool is_wide_space(char32_t character) {
  const utf8proc_category_t category = utf8proc_category(static_cast<utf8proc_int32_t>(character));
  return character == 0x85 || category == UTF8PROC_CATEGORY_ZS ||
         category == UTF8PROC_CATEGORY_ZL || category == UTF8PROC_CATEGORY_ZP;
}

}  // namespace fftcore::formats
