#pragma once

// The lines and cells of a table in text, whatever they hold.

#include <optional>
#include <string_view>
#include <vector>

#include "text/ascii.hpp"

namespace fftcore::formats {

constexpr bool is_cell_separator(char c) { return c == ',' || c == ';' || is_space(c); }

/// A spreadsheet's failed formula is a value that is missing, not a comment.
bool starts_with_formula_error(std::string_view text);

/// Steps through plain text, past comments, Markdown's fences, and lines of separators.
class LineReader {
 public:
  explicit LineReader(std::string_view text);

  /// Without its comment and line end.
  std::optional<std::string_view> next();
  /// The last line passed that held only a comment, without the `#`.
  std::string_view last_comment() const { return last_comment_; }

 private:
  std::string_view take_line();

  std::string_view rest_;
  std::string_view last_comment_{};
  bool has_comments_or_quotes_;
};

/// Stands for runs of white space as a delimiter.
inline constexpr char any_space = ' ';

/// The cells of a line, each without the space and quotes around it.
void split_cells(std::string_view line, char delimiter, std::vector<std::string_view>& cells);
std::vector<std::string_view> split_cells(std::string_view line, char delimiter);

/// How many there are without the empty ones at the end.
std::size_t filled_width(const std::vector<std::string_view>& cells);

/// The one of `candidates` that parts the line's cells, or any_space.
char delimiter_of(std::string_view line, std::string_view candidates);

}  // namespace fftcore::formats
