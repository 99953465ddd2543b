#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>

#include "query/matcher.hpp"
#include "streams/sink.hpp"
#include "text/digits.hpp"
#include "text/escape.hpp"

namespace fftcore::search {

inline void append_number(std::string& out, std::uint64_t value) {
  std::array<char, integer_room> digits{};
  out.append(digits.data(), format_integer(digits.data(), value) - digits.data());
}

/// Opens the JSON object of a hit or a profile. `file` and `record` are JSON strings.
inline void open_object(std::string& out, std::string_view file, std::string_view record,
                        const Query& query, bool is_pair = false) {
  out.append(R"({"file":)").append(file).append(R"(,"record":)").append(record);
  out.append(is_pair ? R"(,"pair":)" : R"(,"pattern":)");
  append_json_string(out, query.name);
  out.append(R"(,"strand":")").append(1, query.strand()).append(1, '"');
}

/// In Format::json each element is written after this, and the first comma is dropped.
inline constexpr std::string_view json_separator = ",\n";

}  // namespace fftcore::search
