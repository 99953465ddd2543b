#pragma once

// The lines and cells of a file of numbers, and which of them are titles.

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace fftcore::app {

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

/// Whether a cell or word is a number, a slip for one (`3O`, `l2`), or marks one as missing (`NA`).
bool is_meant_as_number(std::string_view word);

/// Whether a line or cell is prose or a rule, so that nothing is lost by skipping it.
bool is_title(std::string_view line);

/// Like `about 4.5`, which reads as a title only where no header stands above it.
bool is_remark_on_number(std::string_view line);

/// Removes Python's `Fraction(1, 2)` or `Decimal('0.1')` from the start, and returns it.
std::string_view take_python_number(std::string_view& text);

/// Without `name =` or `name(x) =` at its start.
std::string_view without_label(std::string_view text);

/// Without `array` or `np.int64` at its start, if `(` follows.
std::string_view without_constructor(std::string_view text);

}  // namespace fftcore::app
