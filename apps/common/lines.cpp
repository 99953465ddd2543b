#include "common/lines.hpp"

#include <algorithm>
#include <array>

#include "common/ascii.hpp"
#include "common/numeral.hpp"

namespace fftcore::app {
namespace {

constexpr std::size_t nowhere = std::string_view::npos;

bool is_cell_separator(char c) { return c == ',' || c == ';' || is_space(c); }

// Where the cell that a quote opens at text[open] closes, if it is well formed.
std::size_t closing_quote(std::string_view text, std::size_t open) {
  if (open > 0 && !is_cell_separator(text[open - 1])) return nowhere;
  for (std::size_t at = open + 1; (at = text.find('"', at)) != nowhere; at += 2) {
    if (at + 1 == text.size() || is_cell_separator(text[at + 1])) return at;
    if (text[at + 1] != '"') break;
  }
  return nowhere;
}

// A spreadsheet's failed formula is a value that is missing, not a comment.
bool starts_with_formula_error(std::string_view text) {
  constexpr std::array errors{"#N/A",  "#DIV/0!", "#VALUE!", "#REF!",  "#NAME?",
                              "#NUM!", "#NULL!",  "#NV",     "#WERT!", "#SPILL!"};
  return std::ranges::any_of(errors, [&](const char* error) { return text.starts_with(error); });
}

bool is_missing_mark(std::string_view word) {
  constexpr std::array marks{"na", "n/a", "n.a.", "<na>", "null", "none", "nil", "?", "-"};
  return starts_with_formula_error(word) || std::ranges::any_of(marks, [&](const char* mark) {
           return equals_without_case(word, mark);
         });
}

bool is_wordlike(char c) { return is_letter(c) || !is_ascii(c) || c == '_'; }

// `€5` and `±3` begin with a symbol; no letter's UTF-8 starts with these bytes.
bool starts_with_symbol(std::string_view word) {
  return word.starts_with('\xc2') || word.starts_with('\xe2') || word.starts_with('\xef');
}

struct Census {
  std::size_t words = 0;
  std::size_t numbers = 0;
  bool has_long_word = false;
  bool starts_with_word = false;
};

Census take_census(std::string_view line) {
  const auto parts_words = [](char c) { return is_cell_separator(c) || is_one_of(c, "\"=:"); };
  Census census;
  while (take_while(line, parts_words), !line.empty()) {
    std::string_view word = take_while(line, [&](char c) { return !parts_words(c); });
    take_while(word, [](char c) { return is_one_of(c, "([{<'*%/"); });
    const bool is_dash = word == "-" && census.words > 0;
    const bool is_formula = word.size() > 1 && is_one_of(word[1], "^+*");
    if (!is_dash && (is_meant_as_number(word) || is_formula)) {
      ++census.numbers;
    } else if (std::ranges::any_of(word, is_wordlike)) {
      census.starts_with_word |= census.numbers == 0;
      census.has_long_word |= word.size() > 1;
      ++census.words;
    }
  }
  return census;
}

}  // namespace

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

bool is_meant_as_number(std::string_view word) {
  if (word.empty()) return false;
  if (is_missing_mark(word) || word == "O" || word == "l") return true;
  if (word == "i" || word == "j") return false;  // the name of an index
  if (scan_number(word)) return true;
  const auto looks_like_digit = [](char c) { return is_digit(c) || is_one_of(c, "OolI.,"); };
  const std::size_t digit = word.find_first_of("0123456789");
  if (digit == nowhere) return is_sign(word[0]) && word.size() > 1 && looks_like_digit(word[1]);
  return std::ranges::all_of(word, looks_like_digit) || !is_wordlike(word[0]) ||
         (starts_with_symbol(word) && digit <= 3);
}

bool is_title(std::string_view line) {
  line = trim(line);
  if (line.size() >= 3 &&
      std::ranges::all_of(line, [](char c) { return is_one_of(c, "-=_* \t"); })) {
    return true;
  }
  const Census census = take_census(line);
  if (census.words == 0 || census.numbers == 0) return census.words > 0;
  if (!census.starts_with_word) return census.words > census.numbers && census.has_long_word;
  if (census.has_long_word) return census.numbers <= census.words + 1 && census.numbers <= 4;
  return census.numbers == 1 && line.find('=') != nowhere;
}

bool is_remark_on_number(std::string_view line) {
  line = trim(line);
  const Census census = take_census(line);
  return census.numbers == 1 && census.words == 1 && line[0] >= 'a' && line[0] <= 'z' &&
         line.find('=') == nowhere;
}

std::string_view take_python_number(std::string_view& text) {
  if (!text.starts_with("Fraction(") && !text.starts_with("Decimal(")) return {};
  const std::string_view call = text.substr(0, text.find(')') + 1);
  text.remove_prefix(call.size());
  return call;
}

std::string_view without_label(std::string_view text) {
  std::string_view rest = text;
  take_while(rest, is_space);
  if (rest.empty() || !is_wordlike(rest[0])) return text;
  take_while(rest, [](char c) { return is_wordlike(c) || is_digit(c); });
  if (rest.size() > 3 && rest[0] == '(' && is_letter(rest[1]) && rest[2] == ')') {
    rest.remove_prefix(3);
  }
  take_while(rest, is_space);
  return take(rest, "=") || take(rest, ":=") ? rest : text;
}

std::string_view without_constructor(std::string_view text) {
  std::string_view rest = text;
  const bool numpy = take(rest, "np.") || take(rest, "numpy.");
  const std::string_view name =
      take_while(rest, [](char c) { return is_letter(c) || is_digit(c); });
  const bool known = name == "array" || name == "matrix" || name == "c" ||
                     (numpy && (name.starts_with("int") || name.starts_with("uint") ||
                                name.starts_with("float") || name.starts_with("complex")));
  return known && rest.starts_with('(') ? rest : text;
}

}  // namespace fftcore::app
