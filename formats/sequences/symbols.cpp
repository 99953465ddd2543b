#include "sequences/symbols.hpp"

#include "streams/bytes.hpp"
#include "text/ascii.hpp"

namespace fftcore::formats {
namespace {

bool starts_symbol(Unit unit, std::string_view text, std::size_t at) {
  if (unit == Unit::code_point) return (text[at] & 0xc0) != 0x80;
  return !is_space(text[at]) && (at == 0 || is_space(text[at - 1]));
}

std::size_t count_tokens(std::string_view text) {
  if (text.empty()) return 0;
  std::size_t count = is_space(text[0]) ? 0 : 1;
  for (std::size_t at = 1; at < text.size(); ++at) {
    count += static_cast<std::size_t>(is_space(text[at - 1])) > is_space(text[at]) ? 1 : 0;
  }
  return count;
}

}  // namespace

Unit unit_of(Alphabet alphabet) {
  if (alphabet == Alphabet::text) return Unit::code_point;
  return alphabet == Alphabet::tokens ? Unit::token : Unit::byte;
}

std::size_t count_symbols(Unit unit, std::string_view text) {
  if (unit == Unit::byte) return text.size();
  if (unit == Unit::token) return count_tokens(text);
  return text.size() - count_marked(text, [](Lanes bytes) { return (bytes & 0xc0) == 0x80; });
}

std::size_t start_of_symbol(Unit unit, std::string_view text, std::size_t count) {
  if (unit == Unit::byte) return std::min(count, text.size());
  std::size_t at = 0;
  // No more than `count` characters start in that many bytes.
  while (unit == Unit::code_point && count > 2 * lane_count && at < text.size()) {
    const std::string_view passed = text.substr(at, count);
    at += passed.size();
    count -= count_symbols(unit, passed);
  }
  for (; at < text.size(); ++at) {
    if (starts_symbol(unit, text, at) && count-- == 0) break;
  }
  return at;
}

std::string_view first_symbols(Unit unit, std::string_view text, std::size_t count) {
  text = text.substr(0, start_of_symbol(unit, text, count));
  while (unit == Unit::token && !text.empty() && is_space(text.back())) text.remove_suffix(1);
  return text;
}

std::string_view last_symbols(Unit unit, std::string_view text, std::size_t count) {
  if (unit == Unit::byte) return text.substr(text.size() - std::min(count, text.size()));
  std::size_t at = text.size();
  while (count > 0 && at > 0) count -= starts_symbol(unit, text, --at) ? 1 : 0;
  return text.substr(at);
}

std::string_view take_symbol(Unit unit, std::string_view& text) {
  if (unit == Unit::token) {
    take_while(text, is_space);
    return take_while(text, [](char c) { return !is_space(c); });
  }
  const std::string_view symbol = first_symbols(unit, text, 1);
  text.remove_prefix(symbol.size());
  return symbol;
}

void LinePlace::pass(Unit unit, std::string_view text) {
  const std::size_t line_ends = count_marked(text, [](Lanes bytes) { return bytes == '\n'; });
  if (line_ends > 0) {
    line += line_ends;
    column = 0;
    text.remove_prefix(text.rfind('\n') + 1);
  }
  column += count_symbols(unit == Unit::byte ? unit : Unit::code_point, text);
}

}  // namespace fftcore::formats
