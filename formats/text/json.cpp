#include "text/json.hpp"

#include <nlohmann/json.hpp>

namespace fftcore::formats {

void JsonWriter::finish() {
  while (levels_ != outermost) close();
  sink_ << '\n';
  gap_ = 0;
}

JsonWriter& JsonWriter::value(std::string_view text) {
  const auto is_plain = [](char c) { return c >= ' ' && c <= '~' && c != '"' && c != '\\'; };
  if (std::ranges::all_of(text, is_plain)) return exact(text);
  return literal(
      nlohmann::json(text).dump(-1, ' ', true, nlohmann::json::error_handler_t::replace));
}

}  // namespace fftcore::formats
