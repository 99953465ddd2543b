#include "tables/cells.hpp"

#include <algorithm>
#include <array>
#include <string>

namespace fftcore::formats {
namespace {

constexpr std::size_t nowhere = std::string_view::npos;

// Where the cell that a quote opens at text[open] closes, if it is well formed.
std::size_t closing_quote(std::string_view text, std::size_t open) {
  if (open > 0 && !is_cell_separator(text[open - 1])) return nowhere;
  for (std::size_t at = open + 1; (at = text.find('"', at)) != nowhere; at += 2) {
    if (at + 1 == text.size() || is_cell_separator(text[at + 1])) return at;
    if (text[at + 1] != '"') break;
  }
  return nowhere;
}

}  // namespace

bool starts_with_formula_error(std::string_view text) {
  constexpr std::array errors{"#N/A",   "#DIV/0!", "#VALUE!", "#REF!",   "#NAME?", "#NUM!",
                              "#NULL!", "#NV",     "#WERT!",  "#SPILL!", "#DATE!"};
  return std::ranges::any_of(errors, [&](const char* error) { return text.starts_with(error); });
}

LineReader::LineReader(std::string_view text)
    : rest_(text),
      has_comments_or_quotes_(text.find('#') != nowhere || text.find('"') != nowhere) {}

std::string_view LineReader::take_line() {
  std::size_t end = std::min(rest_.find('\n'), rest_.size());
  std::size_t content = end;
  for (std::size_t at = 0; has_comments_or_quotes_ && at < content; ++at) {
    if (rest_[at] == '"') {
      const std::size_t close = closing_quote(rest_, at);
      if (close == nowhere) continue;
      at = close;
      if (close > end) content = end = std::min(rest_.find('\n', close), rest_.size());
    } else if (rest_[at] == '#' && !starts_with_formula_error(rest_.substr(at)) &&
               (at == 0 || !is_letter(rest_[at - 1]))) {
      content = at;
      if (trim(rest_.substr(0, at)).empty()) last_comment_ = rest_.substr(at + 1, end - at - 1);
    }
  }
  const std::string_view line = rest_.substr(0, content);
  rest_.remove_prefix(std::min(end + 1, rest_.size()));
  return line;
}

std::optional<std::string_view> LineReader::next() {
  while (!rest_.empty()) {
    const std::string_view line = take_line();
    if (!std::ranges::all_of(line, is_cell_separator) && !line.starts_with("```")) return line;
  }
  return std::nullopt;
}

void split_cells(std::string_view line, char delimiter, std::vector<std::string_view>& cells) {
  const bool by_space = delimiter == any_space;
  const auto is_delimiter = [&](char c) { return by_space ? is_space(c) : c == delimiter; };
  cells.clear();
  if (by_space) line = trim(line);
  while (true) {
    take_while(line, [&](char c) { return is_space(c) && (by_space || c != delimiter); });
    const std::size_t close = line.starts_with('"') ? closing_quote(line, 0) : nowhere;
    std::size_t end = close == nowhere ? 0 : close;
    while (end < line.size() && !is_delimiter(line[end])) ++end;
    const std::string_view cell = trim(line.substr(0, end));
    const bool is_quoted = close != nowhere && cell.size() == close + 1;
    cells.push_back(is_quoted ? trim(cell.substr(1, close - 1)) : cell);
    if (end == line.size()) return;
    line.remove_prefix(end + 1);
  }
}

std::vector<std::string_view> split_cells(std::string_view line, char delimiter) {
  std::vector<std::string_view> cells;
  split_cells(line, delimiter, cells);
  return cells;
}

std::size_t filled_width(const std::vector<std::string_view>& cells) {
  std::size_t width = cells.size();
  while (width > 0 && cells[width - 1].empty()) --width;
  return width;
}

char delimiter_of(std::string_view line, std::string_view candidates) {
  std::string found;
  for (std::size_t at = 0; at < line.size(); ++at) {
    if (line[at] == '"') {
      const std::size_t close = closing_quote(line, at);
      if (close != nowhere) at = close;
    } else if (is_one_of(line[at], candidates) && !is_one_of(line[at], found)) {
      // A tab that indents, or pads after a comma, parts nothing.
      const bool pads = line[at] == '\t' && (at == 0 || is_one_of(line[at - 1], ",;\t") ||
                                             (line[at - 1] == ' ' && !found.empty()));
      if (!pads) found += line[at];
    }
  }
  const std::size_t best = candidates.find_first_of(found);
  return best == nowhere ? any_space : candidates[best];
}

}  // namespace fftcore::formats
