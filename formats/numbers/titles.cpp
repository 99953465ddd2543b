#include "numbers/titles.hpp"

#include <algorithm>
#include <array>

#include "numbers/elements.hpp"
#include "numbers/numeral.hpp"
#include "text/ascii.hpp"

namespace fftcore::formats {
namespace {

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

bool is_meant_as_number(std::string_view word) {
  if (word.empty()) return false;
  if (is_missing_mark(word) || word == "O" || word == "l") return true;
  if (word == "i" || word == "j") return false;  // the name of an index
  if (scan_number(word)) return true;
  const auto looks_like_digit = [](char c) { return is_digit(c) || is_one_of(c, "OolI.,"); };
  const std::size_t digit = word.find_first_of("0123456789");
  if (digit == std::string_view::npos)
    return is_sign(word[0]) && word.size() > 1 && looks_like_digit(word[1]);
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
  if (census.words > 0 && is_arithmetic(line)) return false;
  if (census.words == 0 || census.numbers == 0) return census.words > 0;
  if (!census.starts_with_word) return census.words > census.numbers && census.has_long_word;
  if (census.has_long_word) return census.numbers <= census.words + 1 && census.numbers <= 4;
  return census.numbers == 1 && line.find('=') != std::string_view::npos;
}

bool is_remark_on_number(std::string_view line) {
  line = trim(line);
  const Census census = take_census(line);
  return census.numbers == 1 && census.words == 1 && line[0] >= 'a' && line[0] <= 'z' &&
         line.find('=') == std::string_view::npos;
}

std::string_view without_label(std::string_view text) {
  std::string_view rest = text;
  take_while(rest, [](char c) { return is_space(c) || c == '$'; });
  // PARI numbers its results like %1, and Mathematica like Out[1].
  if (!take(rest, "%") && (rest.empty() || !is_wordlike(rest[0]))) return text;
  take_while(rest, [](char c) { return is_wordlike(c) || is_digit(c); });
  if (rest.size() > 3 && rest[0] == '(' && is_letter(rest[1]) && rest[2] == ')') {
    rest.remove_prefix(3);
  } else if (take(rest, "[")) {
    if (take_while(rest, is_digit).empty() || !take(rest, "]")) return text;
    if (take(rest, ": ")) return rest;
    if (take(rest, "//")) take_while(rest, is_letter);
  }
  take_while(rest, is_space);
  return take(rest, "=") || take(rest, ":=") ? rest : text;
}

bool has_power(std::string_view text) {
  constexpr std::array marks{"^", "**", "⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
  return std::ranges::any_of(marks, [&](const char* mark) { return text.find(mark) != text.npos; });
}

std::string_view without_titles(std::string_view text) {
  const auto is_prose = [](std::string_view line) {
    line = line.substr(0, 4096);
    const auto both_letters = [](char a, char b) {
      return (is_letter(a) || !is_ascii(a)) && (is_letter(b) || !is_ascii(b));
    };
    return is_title(line) && !has_power(line) && line.find_first_of("\\+*=") == line.npos &&
           std::ranges::adjacent_find(line, both_letters) != line.end();
  };
  LineReader lines(text);
  for (auto line = lines.next(); line; line = lines.next()) {
    if (!is_prose(*line)) return text.substr(line->data() - text.data());
  }
  return text;
}

}  // namespace fftcore::formats
