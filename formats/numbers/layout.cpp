#include "numbers/layout.hpp"

#include <algorithm>
#include <charconv>
#include <clocale>
#include <cwctype>

#include "numbers/elements.hpp"
#include "numbers/functions.hpp"
#include "numbers/titles.hpp"
#include "text/ascii.hpp"
#include "text/escape.hpp"
#include "text/plain_text.hpp"

namespace fftcore::formats {
namespace {

using Cells = std::vector<std::string_view>;

// A line may be the whole list; its start tells what it is.
std::string_view start_of(std::string_view line) { return line.substr(0, 4096); }

std::string_view delimiters(const ListOptions& options) {
  return options.comma == Comma::decimal || options.comma == Comma::thousands ? ";\t" : ";\t,";
}

std::string folded(std::string_view name) {
  static const locale_t unicode = ::newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
  std::string result;
  for (CodePoint c; (c = first_code_point(name)).bytes > 0; name.remove_prefix(c.bytes)) {
    const bool is_wide = c.bytes > 1 && unicode != nullptr;
    if (is_wide) append_utf8(result, ::towlower_l(::towupper_l(c.value, unicode), unicode));
    for (const char byte : name.substr(0, is_wide ? 0 : c.bytes)) result += to_lower(byte);
  }
  return result;
}

// The columns with exactly this name, or else with this name in any case.
std::vector<std::size_t> columns_named(const Cells& names, const std::string& column) {
  const Context silent;
  const Source plain = plain_text(value_source(column, silent));
  const std::string_view wanted = trim(plain.text);
  std::vector<std::size_t> exact;
  std::vector<std::size_t> similar;
  for (std::size_t i = 0; i < names.size() && !wanted.empty(); ++i) {
    if (names[i] == wanted) exact.push_back(i);
    if (folded(names[i]) == folded(wanted)) similar.push_back(i);
  }
  return exact.empty() ? similar : exact;
}

bool is_column_number(std::string_view column) { return std::ranges::all_of(column, is_digit); }

bool holds_number(std::string_view cell) { return !is_title(cell) && !cell.empty() && cell != "i"; }

// pandas heads unnamed columns with `,0,1`.
bool is_numbered_header(const Cells& cells) {
  for (std::size_t i = 1; i < cells.size(); ++i) {
    if (cells[i] != std::to_string(i - 1)) return false;
  }
  return cells.size() > 1 && cells[0].empty();
}

// Without the index it is `0,1`, which may as well be data.
void warn_of_numbered_row(const Source& source, std::string_view data, char delimiter) {
  if (!source.is_file || (delimiter != ',' && delimiter != '\t' && delimiter != ';')) return;
  LineReader lines(data);
  const Cells cells = split_cells(lines.next().value_or(""), delimiter);
  for (std::size_t i = 0; i < cells.size(); ++i) {
    if (cells[i] != std::to_string(i)) return;
  }
  if (cells.size() < 2 || !lines.next()) return;
  source.context->warn(source.locate(data.data()),
                       "this row is read as data; if it is pandas' header, save with header=False");
}

// A title may be in brackets too.
bool opens_bracket(std::string_view line) {
  Tokenizer tokens(without_label(line));
  if (!opens_list(tokens)) return false;
  while (tokens.accept(TokenKind::open)) continue;
  const bool is_call = tokens.at(TokenKind::name) && trim(line).find('(', 1) != line.npos;
  return is_call || line.find('\\') != line.npos || !is_title(without_label(line));
}

// A row like `alice,3` reads like a title, but has a number where the next row has one.
bool stands_above_data(std::string_view line, std::optional<std::string_view> next,
                       const ListOptions& options) {
  if (opens_bracket(line)) return false;
  // How a sheet of one column saves a blank row.
  if (line == R"("")") return next && (*next == line || is_title(start_of(*next)));
  char delimiter = delimiter_of(line, delimiters(options));
  if (delimiter == any_space && options.column.empty()) return is_title(line);
  const Cells cells = split_cells(line, delimiter);
  const Cells below = next ? split_cells(start_of(*next), delimiter) : Cells{};
  if (!is_column_number(options.column) && !columns_named(cells, options.column).empty())
    return true;
  if (next && is_numbered_header(cells) && !below[0].empty()) return true;
  for (std::size_t i = 0; i < cells.size() && filled_width(below) == filled_width(cells); ++i) {
    if (is_meant_as_number(cells[i]) && holds_number(cells[i]) && holds_number(below[i])) {
      return false;
    }
  }
  return is_title(line) ||
         (std::ranges::any_of(cells, is_title) && std::ranges::none_of(cells, is_meant_as_number));
}

// A tab or semicolon inside a text cell of the first row does not outvote the header and the next.
char choose_delimiter(const Layout& layout, std::string_view line, std::string_view next,
                      const ListOptions& options) {
  const char own = delimiter_of(line, delimiters(options));
  if (layout.titles.empty() || own == any_space) return own;
  const char above = delimiter_of(start_of(layout.titles.back()), delimiters(options));
  const bool outvoted = above != any_space && above == delimiter_of(next, delimiters(options));
  return outvoted && line.find(above) != std::string_view::npos ? above : own;
}

void refuse_skipped_value(const Source& source, const Layout& layout) {
  if (layout.titles.size() < 2) return;
  const std::string_view last = layout.titles.back();
  const std::string_view header = layout.titles[layout.titles.size() - 2];
  if (header.end() + 1 != last.begin() || last.end() + 1 != layout.data.begin()) return;
  if (!is_remark_on_number(start_of(last))) return;
  source.fail(last.data(), quote(last) + " is not a number; if it is a title, start it with #");
}

}  // namespace

Layout find_layout(const Source& source, const ListOptions& options) {
  Layout layout;
  LineReader lines(source.text);
  std::optional<std::string_view> line = lines.next();
  while (line) {
    layout.comment = lines.last_comment();
    const std::optional<std::string_view> next = lines.next();
    // Text after the last title is read as numbers, and so refused where it stands.
    if (!next || !stands_above_data(start_of(*line), next, options)) {
      layout.data = source.text.substr(line->data() - source.text.data());
      layout.bracketed = opens_bracket(start_of(*line));
      layout.several_lines = next.has_value();
      layout.delimiter =
          choose_delimiter(layout, start_of(*line), start_of(next.value_or("")), options);
      break;
    }
    if (is_pi(trim(*line))) {
      source.context->warn(source.locate(line->data()),
                           "this line is taken for a title; for the number, write 1*pi");
    }
    layout.titles.push_back(*line);
    line = next;
  }
  if (layout.titles.size() > 1 && !layout.several_lines && is_title(start_of(*line)) &&
      layout.delimiter == any_space) {
    const std::string_view first = trim(layout.titles.front());
    source.fail(first.data(), "there are no numbers, only text like " + quote(first));
  }
  refuse_skipped_value(source, layout);
  return layout;
}

Table::Table(const Source& source, const Layout& layout, const ListOptions& options)
    : source_(source),
      options_(options),
      data_(layout.data),
      delimiter_(layout.delimiter),
      comma_(options.comma) {
  if (comma_ == Comma::detect && delimiter_ == ';') comma_ = Comma::decimal;
  choose_header(layout);
}

void Table::choose_header(const Layout& layout) {
  const Cells first_row = split_cells(LineReader(data_).next().value_or(""), delimiter_);
  width_ = filled_width(first_row);
  const auto names_in = [&](std::string_view line) {
    Cells names = first_row.size() == 1 && delimiter_of(line, ";\t,") == any_space
                      ? split_cells(line, '\n')
                      : split_cells(line, delimiter_);
    names.resize(filled_width(names));
    const bool fits = names.size() >= width_ &&
                      (names.size() <= first_row.size() || (delimiter_ != any_space && width_ > 1));
    return fits ? names : Cells{};
  };
  const bool by_name = !is_column_number(options_.column);
  // Under a header, a row of text is a row whose numbers are missing, if some column holds text.
  const bool has_text_column = std::ranges::any_of(first_row, is_title);
  std::size_t header = layout.titles.size();
  for (std::size_t i = 0; i < layout.titles.size(); ++i) {
    const Cells names = names_in(layout.titles[i]);
    const bool is_named = by_name && !columns_named(names, options_.column).empty();
    if (trim(layout.titles[i]).ends_with('=')) continue;  // a variable's name heads no columns
    if (names.empty() || (has_header_ && has_text_column && !is_named)) continue;
    names_ = names;
    has_header_ = true;
    header = i;
    if (is_named) break;
  }
  for (std::size_t i = header + 1; i < layout.titles.size(); ++i) {
    if (layout.titles[i].find_first_not_of("-=_* \t,;\"") == std::string_view::npos) continue;
    data_ = source_.text.substr(layout.titles[i].data() - source_.text.data());
    break;
  }
  if (!has_header_ && !layout.comment.empty()) names_ = names_in(layout.comment);
  if (!has_header_ && names_.size() != width_) names_.clear();
  width_ = std::max(width_, names_.size());
}

bool Table::has_index() const {
  return has_header_ && width_ > 1 && delimiter_ != any_space &&
         (names_[0].empty() || names_[0] == "Unnamed: 0");
}

bool Table::has_several_columns() const {
  if (has_header_ && width_ > 1 && delimiter_ != any_space) return true;
  if (delimiter_ == any_space &&
      (!has_header_ || std::ranges::any_of(names_, is_meant_as_number))) {
    return false;
  }
  LineReader lines(data_);
  Cells cells;
  split_cells(lines.next().value_or(""), delimiter_, cells);
  const std::size_t first_size = cells.size();
  const std::size_t first_filled = filled_width(cells);
  bool same_size = true;
  bool same_filled = true;
  std::size_t widest = first_filled;
  std::size_t count = 1;
  for (auto line = lines.next(); line && (same_size || same_filled); line = lines.next(), ++count) {
    split_cells(*line, delimiter_, cells);
    same_size &= cells.size() == first_size;
    same_filled &= filled_width(cells) == first_filled;
    widest = std::max(widest, filled_width(cells));
  }
  return count > 1 && widest > 1 && (same_size || same_filled);
}

std::string Table::list_of_columns() const {
  constexpr std::size_t most_shown = 12;
  if (names_.empty()) return width_ == 1 ? "1" : "1 to " + std::to_string(width_);
  std::string list;
  for (std::size_t i = 0; i < std::min(names_.size(), most_shown); ++i) {
    list += (i > 0 ? ", " : "") + (names_[i].empty() ? std::to_string(i + 1) : quote(names_[i]));
  }
  return names_.size() > most_shown ? list + ", …" : list;
}

void Table::refuse_as_list() const {
  const bool may_be_decimals = delimiter_ == ',' && width_ == 2 && !has_header_;
  source_.fail(data_.data(),
               "this is a table with the columns " + list_of_columns() +
                   "; pick one with --column" +
                   (may_be_decimals ? ", or give --comma decimal or --comma thousands" : ""));
}

std::size_t Table::find_column() const {
  const std::string& column = options_.column;
  std::size_t number = 0;
  if (is_column_number(column))
    std::from_chars(column.data(), column.data() + column.size(), number);
  if (number >= 1 && number <= width_) return number - 1;
  const std::vector<std::size_t> named = columns_named(names_, column);
  if (named.size() == 1) return named.front();
  source_.fail(data_.data(), named.empty() ? "there is no column " + quote(column) +
                                                 "; the columns are " + list_of_columns()
                                           : "several columns are named " + quote(column) +
                                                 "; give --column a number");
}

void Table::check_width(std::string_view line, const Cells& cells, std::size_t needed) const {
  if (filled_width(cells) <= width_ && cells.size() >= needed) return;
  const std::size_t count = filled_width(cells);
  source_.fail(line.data(), "this row has " + std::to_string(count) +
                                (count == 1 ? " cell" : " cells") + ", but the table has " +
                                std::to_string(width_) + (width_ == 1 ? " column" : " columns"));
}

void Table::read_column(std::size_t column, Collector& collector) const {
  if (!has_header_) warn_of_numbered_row(source_, data_, delimiter_);
  const char* first_empty = nullptr;
  LineReader lines(data_);
  Cells cells;
  while (const auto line = lines.next()) {
    split_cells(*line, delimiter_, cells);
    check_width(*line, cells, delimiter_ == any_space ? width_ : column + 1);
    if (cells[column].empty()) {
      if (first_empty == nullptr) first_empty = cells[column].data();
      continue;
    }
    if (first_empty != nullptr) source_.fail(first_empty, "an empty cell; write 0 if it is zero");
    collector.add(cells[column], comma_);
  }
  if (first_empty != nullptr) {
    source_.context->warn(source_.locate(first_empty),
                          "the column ends here, before the table does");
  }
}

void Table::read_rows(const std::vector<std::size_t>& columns, Collector& collector,
                      const std::function<void(const char*)>& start_row) const {
  if (!has_header_) warn_of_numbered_row(source_, data_, delimiter_);
  const std::size_t needed = columns.empty() ? 0 : std::ranges::max(columns) + 1;
  LineReader lines(data_);
  Cells cells;
  while (const auto line = lines.next()) {
    start_row(line->data());
    split_cells(*line, delimiter_, cells);
    check_width(*line, cells, delimiter_ == any_space ? width_ : needed);
    for (const std::size_t i : columns) {
      if (cells[i].empty()) source_.fail(cells[i].data(), "an empty cell; write 0 if it is zero");
      collector.add(cells[i], comma_);
    }
  }
}

}  // namespace fftcore::formats
