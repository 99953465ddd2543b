#include "text/escape.hpp"

#include <algorithm>

namespace fftcore::formats {
namespace {

bool is_control(char32_t c) {
  return c < 0x20 || (c >= 0x7f && c < 0xa0) || (c >= 0x2028 && c <= 0x202e) ||
         (c >= 0x2066 && c <= 0x2069) || c == 0xfffe || c == 0xffff;
}

void append_hex(std::string& out, std::string_view prefix, char32_t value, int digits) {
  out += prefix;
  while (digits-- > 0) out += "0123456789abcdef"[(value >> (4 * digits)) & 15];
}

enum class Dialect { terminal, json };

void append_control(std::string& out, char32_t c, Dialect dialect) {
  if (c == '\n' || c == '\r' || c == '\t') {
    out += c == '\n' ? "\\n" : c == '\r' ? "\\r" : "\\t";
  } else if (c < 0x80 && dialect == Dialect::terminal) {
    append_hex(out, "\\x", c, 2);
  } else {
    append_hex(out, "\\u", c, 4);
  }
}

// Printable ASCII characters for which needs_backslash() holds get one.
template <class Predicate>
void append_escaped(std::string& out, std::string_view text, Dialect dialect,
                    Predicate needs_backslash) {
  const auto is_plain = [&](char c) { return c >= ' ' && c <= '~' && !needs_backslash(c); };
  while (true) {
    const auto plain = std::find_if_not(text.begin(), text.end(), is_plain) - text.begin();
    out.append(text.data(), plain);
    text.remove_prefix(plain);
    if (text.empty()) return;
    const auto [c, bytes] = first_code_point(text);
    if (bytes == 0 && dialect == Dialect::json) {
      out += "\\ufffd";
    } else if (bytes == 0) {
      append_hex(out, "\\x", static_cast<unsigned char>(text[0]), 2);
    } else if (is_control(c)) {
      append_control(out, c, dialect);
    } else {
      if (bytes == 1) out += '\\';
      out += text.substr(0, bytes);
    }
    text.remove_prefix(std::max<std::size_t>(bytes, 1));
  }
}

}  // namespace

CodePoint first_code_point(std::string_view text) {
  if (text.empty()) return {};
  const auto lead = static_cast<unsigned char>(text[0]);
  if (lead < 0x80) return {lead, 1};
  const std::size_t bytes = lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : 2;
  if (lead < 0xc2 || lead > 0xf4 || text.size() < bytes) return {};
  char32_t value = lead & (0x7f >> bytes);
  for (std::size_t i = 1; i < bytes; ++i) {
    if ((text[i] & 0xc0) != 0x80) return {};
    value = value << 6 | (text[i] & 0x3f);
  }
  const char32_t least = bytes == 4 ? 0x10000 : bytes == 3 ? 0x800 : 0x80;
  if (value < least || value > 0x10ffff || (value >= 0xd800 && value < 0xe000)) return {};
  return {value, bytes};
}

void append_utf8(std::string& out, char32_t code_point) {
  if (code_point < 0x80) return out.push_back(static_cast<char>(code_point));
  int trailing = code_point < 0x800 ? 1 : code_point < 0x10000 ? 2 : 3;
  out += static_cast<char>((0xff80U >> trailing) | (code_point >> (6 * trailing)));
  while (trailing-- > 0) out += static_cast<char>(0x80 | ((code_point >> (6 * trailing)) & 0x3f));
}

std::string escape_controls(std::string_view text) {
  std::string out;
  append_escaped(out, text, Dialect::terminal, [](char) { return false; });
  return out;
}

void append_field(std::string& out, std::string_view text) {
  append_escaped(out, text, Dialect::terminal, [](char c) { return c == '\\'; });
}

std::string escape_field(std::string_view text) {
  std::string out;
  append_field(out, text);
  return out;
}

void append_json_string(std::string& out, std::string_view text) {
  out += '"';
  append_escaped(out, text, Dialect::json, [](char c) { return c == '\\' || c == '"'; });
  out += '"';
}

std::string json_string(std::string_view text) {
  std::string out;
  append_json_string(out, text);
  return out;
}

std::string escape_xml(std::string_view text) {
  std::string out;
  for (const char c : escape_controls(text)) {
    switch (c) {
      case '&':
        out += "&amp;";
        break;
      case '<':
        out += "&lt;";
        break;
      case '>':
        out += "&gt;";
        break;
      case '"':
        out += "&quot;";
        break;
      case '\'':
        out += "&apos;";
        break;
      default:
        out += c;
    }
  }
  return out;
}

std::string escape_markdown(std::string_view text) {
  constexpr std::string_view markup = "\\`*_[]<>|#$&~!";
  std::string out;
  append_escaped(out, text, Dialect::terminal,
                 [&](char c) { return markup.find(c) != std::string_view::npos; });
  return out;
}

std::string quote(std::string_view text) {
  constexpr std::size_t longest = 40;
  std::size_t kept = std::min(text.size(), longest);
  while (kept > 0 && kept < text.size() && (text[kept] & 0xc0) == 0x80) --kept;
  // Escaped here already, because an exception's message ends at the first zero byte.
  return '\'' + escape_controls(text.substr(0, kept)) + (kept < text.size() ? "…'" : "'");
}

}  // namespace fftcore::formats
