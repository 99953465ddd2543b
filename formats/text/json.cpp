#include "text/json.hpp"

#include <algorithm>

#include <nlohmann/json.hpp>

namespace fftcore::formats {

JsonWriter& JsonWriter::open(char opener, Level level) {
  next() << opener;
  levels_.push_back(level);
  needs_comma_ = false;
  return *this;
}

JsonWriter& JsonWriter::open_object() { return open('{', {'}', false}); }

JsonWriter& JsonWriter::open_array(bool in_lines) { return open('[', {']', in_lines}); }

JsonWriter& JsonWriter::close() {
  sink_ << levels_.back().closer;
  levels_.pop_back();
  needs_comma_ = true;
  return *this;
}

void JsonWriter::finish() {
  while (!levels_.empty()) close();
  sink_ << '\n';
  needs_comma_ = false;
}

JsonWriter& JsonWriter::key(std::string_view name) {
  char* out = next().reserve(name.size() + 3);
  *out++ = '"';
  out = std::ranges::copy(name, out).out;
  *out++ = '"';
  *out++ = ':';
  sink_.advance(out);
  needs_comma_ = false;
  return *this;
}

JsonWriter& JsonWriter::value(std::string_view text) {
  const auto is_plain = [](char c) { return c >= ' ' && c <= '~' && c != '"' && c != '\\'; };
  if (std::ranges::all_of(text, is_plain)) return exact(text);
  return literal(
      nlohmann::json(text).dump(-1, ' ', true, nlohmann::json::error_handler_t::replace));
}

}  // namespace fftcore::formats
