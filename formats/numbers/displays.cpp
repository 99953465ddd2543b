#include "numbers/displays.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <string>
#include <vector>

#include "numbers/numeral.hpp"
#include "tables/cells.hpp"
#include "text/ascii.hpp"
#include "text/escape.hpp"
#include "text/plain_text.hpp"

namespace fftcore::formats {
namespace {

using Rewritten = std::optional<std::string>;
constexpr std::size_t not_found = std::string_view::npos;

/// A display shows what it is within this many bytes of its start.
constexpr std::size_t display_start = 1024;

std::string_view take_line(std::string_view& text) {
  const std::string_view line = text.substr(0, text.find('\n'));
  text.remove_prefix(std::min(line.size() + 1, text.size()));
  return line;
}

bool is_indented(std::string_view line) { return line.starts_with(' '); }

// The line ends that are taken out follow the joined line, so that later lines keep their numbers.
Rewritten join_broken_numbers(const Source& source) {
  std::string_view text = source.text;
  if (text.find('\\') == not_found) return std::nullopt;
  std::string joined;
  std::size_t breaks = 0;
  while (!text.empty()) {
    const std::string_view line = take_line(text);
    const auto in_number = [](char c) { return is_digit(c) || c == '.'; };
    if (line.size() > 1 && line.back() == '\\' && in_number(line[line.size() - 2]) &&
        !text.empty() && in_number(text[0])) {
      joined += line.substr(0, line.size() - 1);
      ++breaks;
    } else {
      joined.append(line).append(std::exchange(breaks, 0) + 1, '\n');
    }
  }
  return joined.size() < source.text.size() + (source.text.ends_with('\n') ? 0 : 1)
             ? Rewritten(std::move(joined))
             : std::nullopt;
}

// MATLAB and Octave.

// `Columns 1 through 8:`, `Columns 9 and 10:` or `Column 11`.
bool heads_block(std::string_view line) {
  line = trim(line);
  if (!take(line, "Columns ") && !take(line, "Column ")) return false;
  if (take_while(line, is_digit).empty()) return false;
  if (take(line, " through ") || take(line, " and ")) take_while(line, is_digit);
  return line.empty() || line == ":";
}

Rewritten join_column_blocks(const Source& source) {
  if (source.text.substr(0, display_start).find("Columns 1 ") == not_found &&
      source.text.substr(0, display_start).find(" Column 1:") == not_found) {
    return std::nullopt;
  }
  std::string result;
  std::vector<std::string> rows;
  std::size_t blocks = 0, row = 0;
  const auto require_full_block = [&](const char* place) {
    if (row != rows.size()) source.fail(place, "the blocks of columns differ in height");
  };
  for (std::string_view text = source.text; !text.empty();) {
    const std::string_view line = take_line(text);
    if (heads_block(line)) {
      require_full_block(line.data());
      ++blocks;
      row = 0;
    } else if (blocks == 0) {
      result.append(line) += '\n';
    } else if (!trim(line).empty()) {
      if (blocks == 1) rows.emplace_back();
      if (row == rows.size()) source.fail(line.data(), "the blocks of columns differ in height");
      rows[row++].append("  ").append(line);
    }
  }
  require_full_block(source.text.end());
  for (const std::string& whole : rows) result.append(whole) += '\n';
  return result;
}

// A line like `1.0e+03 *` scales all below it, so each number gets its exponent.
Rewritten apply_scale_factor(const Source& source) {
  const std::size_t star = source.text.substr(0, display_start).find(" *\n");
  if (star == not_found) return std::nullopt;
  const std::size_t line_start = source.text.rfind('\n', star) + 1;
  std::string_view line = trim(source.text.substr(line_start, star - line_start));
  const std::optional<Numeral> factor = take_unsigned(line);
  if (!factor || !line.empty() || factor->form == Numeral::Form::hexadecimal) return std::nullopt;
  const std::string digits = std::string(factor->whole).append(factor->rest);
  const std::size_t one = digits.find_first_not_of('0');
  if (one == not_found || digits[one] != '1' || one != digits.find_last_not_of('0')) {
    return std::nullopt;
  }
  const auto places = std::ssize(factor->whole) - 1 - static_cast<std::int64_t>(one);
  const std::string exponent = 'e' + std::to_string(factor->exponent + places);
  std::string result(source.text.substr(0, line_start));
  for (std::string_view rest = source.text.substr(star + 2); !rest.empty();) {
    const char* start = rest.data();
    const bool is_number = take_unsigned(rest).has_value();
    if (!is_number) rest.remove_prefix(1);
    result.append(start, rest.data()).append(is_number ? exponent : "");
  }
  return result;
}

// In a file of `save -text`, all but a full real matrix and a scalar have numbers that are no
// values.
void refuse_saved_variables(const Source& source) {
  constexpr std::string_view mark = "# type: ";
  if (source.text.substr(0, display_start).find(mark) == not_found) return;
  constexpr std::array plain_types{"matrix", "float matrix", "bool matrix", "bool"};
  const bool has_banner = source.text.starts_with("# Created by Octave");
  std::size_t variables = 0;
  const auto refuse = [&](const char* place, const std::string& what) {
    throw Error(
        source.locate(place),
        what + " is not read from Octave's save -text; write one full matrix with csvwrite");
  };
  for (std::string_view text = source.text; !text.empty();) {
    std::string_view line = trim(take_line(text));
    const char* start = line.data();
    if (variables > 0 && line.starts_with("# ndims:")) refuse(start, "an array with 'ndims'");
    if (!take(line, mark)) continue;
    take(line, "global ");
    const bool is_plain = std::ranges::count(plain_types, line) > 0 ||
                          (line.ends_with("scalar") && line.find("complex") == not_found);
    // Any other word may be a person's own comment.
    const bool is_octaves = has_banner || is_plain || line == "range" || line == "double_range" ||
                            line.ends_with("complex scalar") ||
                            (line.ends_with(" matrix") && text.starts_with("# "));
    if (!is_octaves) continue;
    if (!is_plain) refuse(start, "the type " + quote(line));
    if (++variables > 1) refuse(start, "a second variable");
  }
}

// pandas.

// One byte a character, so that columns can be compared.
std::string by_column(std::string_view line) {
  std::string columns(line);
  std::erase_if(columns, [](char c) { return (c & 0xc0) == 0x80 || c == '\r'; });
  columns.erase(columns.find_last_not_of(' ') + 1);
  return columns;
}

// The header is indented past the index, and all lines are equally long.
std::optional<std::size_t> index_width(std::string_view text) {
  take_while(text, [](char c) { return c == '\n'; });
  if (!is_indented(text)) return std::nullopt;
  const std::string_view first = take_line(text);
  if (trim(text).empty() || is_space(text[0])) return std::nullopt;
  const std::string header = by_column(first);
  const std::size_t indent = header.find_first_not_of(' ');
  if (indent == not_found || header.find_first_of("[](){}\t") < indent + 1) return std::nullopt;
  std::size_t width = 0;
  for (std::string_view line; !trim(line = take_line(text)).empty();) {
    const std::string row = by_column(line);
    if (is_indented(row) || is_one_of(row[0], "[-+")) return std::nullopt;
    const std::size_t gap = row.find("  ") < indent ? row.find("  ") : row.find(' ');
    const std::size_t end = std::min({gap, row.find(" -"), row.size()});
    const bool names_index = width == 0 && end == row.size() && !trim(text).empty();
    if (end >= indent || (!names_index && row.size() != header.size())) return std::nullopt;
    width = std::max(width, end);
  }
  return width;
}

// The mark is at the end of the header, or in some versions of the first row.
void refuse_wrapped_frame(const Source& source) {
  std::string_view text = source.text.substr(0, display_start);
  if (!is_indented(text)) return;
  if (!take_line(text).ends_with("  \\") && !take_line(text).ends_with("  \\")) return;
  source.fail(source.text.data(),
              "pandas has wrapped this table; print to_string(), or use to_csv()");
}

// Columns are flush right, and a value follows two spaces, or one and its minus sign.
std::vector<std::size_t> column_ends(const std::string& header,
                                     const std::vector<std::string>& rows) {
  std::vector<std::size_t> ends;
  for (std::size_t at = 1; at + 1 < header.size(); ++at) {
    const auto ends_cell = [&](const std::string& row) {
      return trim(row).empty() ||
             (row[at - 1] != ' ' && row[at] == ' ' && is_one_of(row[at + 1], " -"));
    };
    if (header[at - 1] != ' ' && header[at] == ' ' && std::ranges::all_of(rows, ends_cell)) {
      ends.push_back(at);
    }
  }
  return ends;
}

// With quotes around each cell of text that holds a space.
std::string with_quoted_text(std::string_view line, const std::vector<std::size_t>& ends) {
  const auto marks_text = [](char c) {
    return (is_letter(c) && c != 'j') || c == ':' || !is_ascii(c);
  };
  std::string result;
  for (std::size_t column = 0, next = 0; !line.empty(); ++next) {
    const std::string_view padded = take_while(line, [&](char c) {
      if ((c & 0xc0) == 0x80) return true;
      if (next < ends.size() && column == ends[next]) return false;
      ++column;
      return true;
    });
    std::string cell(trim(padded));
    if (cell.find(' ') == not_found || std::ranges::none_of(cell, marks_text)) {
      result += padded;
      continue;
    }
    std::ranges::replace(cell, '"', '\'');
    result.append(padded.find_first_not_of(' '), ' ').append('"' + cell + '"');
  }
  return result;
}

Rewritten blank_frame_index(const Source& source) {
  refuse_wrapped_frame(source);
  const std::optional<std::size_t> width = index_width(source.text);
  if (!width) return std::nullopt;
  std::string_view text = source.text;
  std::string result(take_while(text, [](char c) { return c == '\n'; }));
  const std::string_view header = take_line(text);
  const bool is_numbered = header.find_first_not_of("0123456789.- ") == not_found;
  const std::size_t names = split_cells(header, any_space).size();
  std::vector<std::string> rows;
  bool is_ragged = false;
  for (std::string_view rest = text; !trim(take_line(rest)).empty();) {
    std::string& row = rows.emplace_back(by_column(take_line(text)));
    row.replace(0, *width, *width, ' ');
    is_ragged |= !trim(row).empty() && split_cells(row, any_space).size() != names;
  }
  const auto ends = is_ragged ? column_ends(by_column(header), rows) : std::vector<std::size_t>();
  const auto add_line = [&](std::string_view line) {
    result.append(is_ragged ? with_quoted_text(line, ends) : std::string(line)) += '\n';
  };
  add_line(is_numbered ? "" : header);
  for (const std::string& row : rows) add_line(row);
  return result.append(text);
}

// A Series ends in a line with its dtype, and has three spaces or more before each value.
Rewritten blank_series_index(const Source& source) {
  const std::string_view whole =
      source.text.substr(0, trim(source.text).end() - source.text.data());
  const std::size_t tail = whole.size() - std::min(whole.size(), display_start);
  if (whole.find("dtype: ", tail) == not_found) return std::nullopt;
  const std::size_t footer = whole.rfind('\n');
  if (footer == not_found || whole.find("dtype: ", footer) == not_found) return std::nullopt;
  std::string result;
  for (std::string_view text = whole.substr(0, footer); !text.empty();) {
    std::string_view line = take_line(text);
    line = line.substr(0, line.find_last_not_of(' ') + 1);
    std::size_t gap = line.rfind("   ");
    // A complex number may be padded after its sign.
    const std::size_t before = gap == not_found ? gap : line.find_last_not_of(' ', gap);
    if (before != not_found && is_sign(line[before])) gap = line.rfind("   ", before);
    if (gap == not_found && !trim(result).empty()) return std::nullopt;
    if (gap != not_found) result.append(gap, ' ').append(line.substr(gap));
    result += '\n';
  }
  return result;
}

// NumPy's poly1d and SymPy's pprint.

// `line` with the powers that stand above it, if each is just after a letter.
Rewritten with_powers(std::string_view above, std::string_view line) {
  if (!is_indented(above) || above.find_first_not_of("0123456789 ") != not_found) {
    return std::nullopt;
  }
  std::string result;
  std::size_t column = 0;
  bool found = false;
  for (const char& c : line) {
    result += c;
    if ((c & 0xc0) == 0x80 || ++column >= above.size()) continue;
    if (!is_digit(above[column]) || is_digit(above[column - 1])) continue;
    if (!is_letter(c) || (&c != &line.back() && (&c)[1] != ' ')) return std::nullopt;
    std::string_view digits = above.substr(column);
    result.append("^").append(take_while(digits, is_digit));
    found = true;
  }
  return found ? Rewritten(std::move(result)) : std::nullopt;
}

Rewritten lower_exponents(const Source& source) {
  std::string_view text = source.text;
  if (std::ranges::none_of(text.substr(0, display_start), is_letter)) return std::nullopt;
  take_while(text, [](char c) { return c == '\n'; });
  std::string result;
  for (bool found = false; !text.empty(); found = true) {
    const std::string_view line = take_line(text);
    std::string_view after = text;
    const Rewritten merged = with_powers(line, take_line(after));
    if (!merged && !found) return std::nullopt;
    if (merged) text = after;
    result.append(merged ? '\n' + *merged : line) += '\n';
  }
  return result;
}

// `(1, 2) -> 5` in Octave; `(1,2)  5` in MATLAB and SciPy.
void refuse_sparse_display(const Source& source) {
  for (std::string_view text = source.text.substr(0, display_start); !text.empty();) {
    std::string_view line = trim(take_line(text));
    const char* start = line.data();
    if (!take(line, "(") || take_while(line, is_digit).empty() || !take(line, ",")) continue;
    take(line, " ");
    if (take_while(line, is_digit).empty() || !take(line, ")")) continue;
    if (take_while(line, is_space).empty() || line.empty()) continue;
    if (!is_digit(line[0]) && line[0] != '-' && !line.ends_with("j)")) continue;
    source.fail(start,
                "a sparse matrix as it is displayed is not read; write it in full, or as "
                "a Matrix Market file");
  }
}

}  // namespace

bool is_printed_frame(std::string_view text) { return index_width(text).has_value(); }

bool may_hold_index(std::string_view text) {
  if (text.size() > display_start) text = text.substr(0, text.rfind('\n', display_start) + 1);
  bool counts = true, is_padded = true;
  std::size_t rows = 0, length = 0;
  mpz_class last_index;
  while (!text.empty()) {
    std::string_view line = take_line(text);
    line = line.substr(0, line.find('#'));
    if (trim(line).empty()) continue;
    const std::vector<std::string_view> cells = split_cells(line, any_space);
    if (cells.size() != 2 || !scan_number(cells[0])) return rows > 2 && counts;
    if (rows == 0) length = line.size();
    mpz_class index;
    counts &=
        index.set_str(std::string(cells[0]), 10) == 0 && (rows == 0 || index == last_index + 1);
    last_index = index;
    ++rows;
    is_padded &=
        line.size() == length && cells[1].data() - cells[0].end() >= 3 && !is_indented(line);
    if (!counts && !is_padded) return false;
  }
  return rows > 1 && (counts || is_padded);
}

Source plain_numbers(const Source& source) {
  Source plain = plain_text(source);
  refuse_sparse_display(plain);
  refuse_saved_variables(plain);
  for (const auto rewrite : {join_broken_numbers, join_column_blocks, apply_scale_factor,
                             lower_exponents, blank_series_index, blank_frame_index}) {
    if (Rewritten text = rewrite(plain)) plain = plain.with_text(std::move(*text));
  }
  return plain;
}

}  // namespace fftcore::formats
