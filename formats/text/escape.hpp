#pragma once

// Users' text stays text, wherever it is printed. "Control characters" below are C0, DEL, C1, the
// line and paragraph separators, and the marks that reorder bidirectional text.

#include <cstddef>
#include <string>
#include <string_view>

namespace fftcore::formats {

/// For a terminal: control characters and bytes that are not UTF-8 become \n, \t, \x1b, \u202e.
std::string escape_controls(std::string_view text);

/// For a field of a tab-separated table: the same, and a backslash is doubled.
std::string escape_field(std::string_view text);
void append_field(std::string& out, std::string_view text);

/// A JSON string, with its quotes. A byte that is not UTF-8 becomes U+FFFD.
std::string json_string(std::string_view text);
void append_json_string(std::string& out, std::string_view text);

/// For XML content or an attribute: escape_controls(), with & < > " ' as entities.
std::string escape_xml(std::string_view text);

/// For Markdown prose or a table cell: escape_controls(), with a backslash before markup.
std::string escape_markdown(std::string_view text);

/// For a message: 'text', cut short with … if it is long.
std::string quote(std::string_view text);

struct CodePoint {
  char32_t value = 0;
  std::size_t bytes = 0;  ///< 0 if the text does not start with valid UTF-8
};
CodePoint first_code_point(std::string_view text);
void append_utf8(std::string& out, char32_t code_point);

}  // namespace fftcore::formats
