#include "text/plain_text.hpp"

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

#include "text/ascii.hpp"
#include "text/escape.hpp"

namespace fftcore::formats {
namespace {

using namespace std::string_view_literals;

constexpr char32_t invisible = 0x200b;
constexpr char32_t no_break_space = 0xa0;

struct Spelling {
  std::u32string_view variants;
  char32_t plain;
};

constexpr std::array spellings{
    Spelling{U"−‐‑‒–﹣", '-'},
    Spelling{U"·×⋅∙∗", '*'},
    Spelling{U"÷⁄∕", '/'},
    Spelling{U"⟨〈\u2329", '<'},
    Spelling{U"⟩〉\u232a", '>'},
    Spelling{U"،、", ','},
    Spelling{U"؛", ';'},
    Spelling{U"٫", '.'},
    Spelling{U"٬’", '\''},
    Spelling{U"“”„", '"'},
    Spelling{U"ˆ", '^'},
    Spelling{U"\u0085\u2028\u2029", '\n'},
    Spelling{U"\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2008\u200a\u205f\u3000", ' '},
    Spelling{U"\u2007\u2009\u202f", no_break_space},
    Spelling{U"\u00ad\u061c\ufeff", invisible}};

// The zeros of Arabic, Persian, Devanagari, Bengali and Thai digits.
constexpr std::array<char32_t, 5> script_zeros{0x660, 0x6f0, 0x966, 0x9e6, 0xe50};

char32_t plain_form(char32_t c) {
  if (c >= 0xff01 && c <= 0xff5e) return c - 0xff01 + '!';  // full-width forms
  if (c >= 0x1d400 && c < 0x1d6a4) {                        // mathematical letters
    const char32_t letter = (c - 0x1d400) % 52;
    return letter < 26 ? 'A' + letter : 'a' + letter - 26;
  }
  if ((c >= 0x200b && c <= 0x200f) || (c >= 0x202a && c <= 0x202e) ||
      (c >= 0x2060 && c <= 0x2069)) {
    return invisible;
  }
  for (const char32_t zero : script_zeros) {
    if (c >= zero && c < zero + 10) return '0' + c - zero;
  }
  for (const Spelling& spelling : spellings) {
    if (spelling.variants.find(c) != std::u32string_view::npos) return spelling.plain;
  }
  return c;
}

char32_t from_windows_1252(unsigned char byte) {
  constexpr std::u32string_view upper =
      U"€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ";
  return byte >= 0x80 && byte < 0xa0 ? upper[byte - 0x80] : byte;
}

struct WideEncoding {
  std::size_t unit = 0;
  bool big_endian = false;
};

// Without a byte-order mark, the zero bytes of digits and line ends tell.
WideEncoding wide_encoding(std::string_view text) {
  if (text.starts_with("\xff\xfe\0\0"sv)) return {4, false};
  if (text.starts_with("\0\0\xfe\xff"sv)) return {4, true};
  if (text.starts_with("\xff\xfe")) return {2, false};
  if (text.starts_with("\xfe\xff")) return {2, true};
  const std::size_t sample = std::min<std::size_t>(text.size(), 4096);
  std::array<std::size_t, 2> zero_bytes{};
  for (std::size_t i = 0; i < sample; ++i) zero_bytes[i % 2] += text[i] == '\0' ? 1 : 0;
  const auto [fewer, more] = std::minmax(zero_bytes[0], zero_bytes[1]);
  if (text.size() % 2 != 0 || more * 4 <= sample || fewer * 8 > more) return {};
  return {2, zero_bytes[0] > zero_bytes[1]};
}

std::string narrowed(const Source& source, WideEncoding encoding) {
  const std::string_view text = source.text;
  const auto unit_at = [&](std::size_t at) {
    if (at + encoding.unit > text.size()) throw Error({source.name}, "ends inside a character");
    char32_t value = 0;
    for (std::size_t i = 0; i < encoding.unit; ++i) {
      const char byte = text[at + (encoding.big_endian ? i : encoding.unit - 1 - i)];
      value = value << 8 | static_cast<unsigned char>(byte);
    }
    return value;
  };
  std::string result;
  for (std::size_t at = 0; at < text.size(); at += encoding.unit) {
    char32_t c = unit_at(at);
    if (encoding.unit == 2 && c >> 10 == 0x36 && unit_at(at + 2) >> 10 == 0x37) {
      at += 2;
      c = 0x10000 + ((c & 0x3ff) << 10 | (unit_at(at) & 0x3ff));
    }
    append_utf8(result, c > 0x10ffff || c >> 11 == 0x1b ? U'\ufffd' : c);
  }
  return result;
}

// Whether the space at text[at] has one to three digits before it and exactly three after it.
bool may_group_digits(std::string_view text, std::size_t at) {
  std::size_t before = 0;
  while (before < at && before < 4 && is_digit(text[at - 1 - before])) ++before;
  std::string_view after = text.substr(at + 1, 4);
  return before >= 1 && before <= 3 && take_while(after, is_digit).size() == 3;
}

// Not \r, and not the DOS end-of-file mark.
bool is_plain(char c) { return is_ascii(c) && c != '\r' && c != '\x1a'; }

std::string simplified(std::string_view text) {
  std::string result;
  result.reserve(text.size());
  std::vector<std::size_t> fixed_spaces;
  while (result += take_while(text, is_plain), !text.empty()) {
    if (take(text, "\r\r\n") || take(text, "\r\n") || take(text, "\r")) {
      result += '\n';
      continue;
    }
    if (text == "\x1a") break;
    const auto [decoded, bytes] = first_code_point(text);
    const char32_t c = plain_form(bytes > 0 ? decoded : from_windows_1252(text[0]));
    text.remove_prefix(std::max<std::size_t>(bytes, 1));
    if (c == no_break_space) fixed_spaces.push_back(result.size());
    if (c != invisible) append_utf8(result, c == no_break_space ? ' ' : c);
  }
  for (const std::size_t at : fixed_spaces) {
    if (may_group_digits(result, at)) result[at] = digit_group_space;
  }
  return result;
}

}  // namespace

Source plain_text(const Source& source) {
  const WideEncoding encoding = wide_encoding(source.text);
  unsigned char unusual = 0;  // no early exit, so that the loop is vectorised
  for (const char c : source.text) unusual |= static_cast<unsigned char>(!is_plain(c));
  if (encoding.unit == 0 && unusual == 0) return source;

  source.context->require_memory(2 * source.text.size(), "decoding " + source.name);
  return source.with_text(encoding.unit == 0 ? simplified(source.text)
                                             : simplified(narrowed(source, encoding)));
}

}  // namespace fftcore::formats
