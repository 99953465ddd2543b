#include "numbers/tokens.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "numbers/numeral.hpp"
#include "tables/cells.hpp"
#include "text/ascii.hpp"
#include "text/escape.hpp"

namespace fftcore::formats {
namespace {

constexpr std::array<std::string_view, 10> superscripts{"⁰", "¹", "²", "³", "⁴",
                                                        "⁵", "⁶", "⁷", "⁸", "⁹"};

constexpr auto vulgar_fractions =
    std::to_array<std::pair<std::string_view, std::string_view>>({{"½", "1/2"},
                                                                  {"⅓", "1/3"},
                                                                  {"⅔", "2/3"},
                                                                  {"¼", "1/4"},
                                                                  {"¾", "3/4"},
                                                                  {"⅕", "1/5"},
                                                                  {"⅖", "2/5"},
                                                                  {"⅗", "3/5"},
                                                                  {"⅘", "4/5"},
                                                                  {"⅙", "1/6"},
                                                                  {"⅚", "5/6"},
                                                                  {"⅐", "1/7"},
                                                                  {"⅛", "1/8"},
                                                                  {"⅜", "3/8"},
                                                                  {"⅝", "5/8"},
                                                                  {"⅞", "7/8"},
                                                                  {"⅑", "1/9"},
                                                                  {"⅒", "1/10"}});

struct SymbolSpelling {
  std::string_view text;
  TokenKind kind;
  char bracket = 0;
};

// Where one starts another, the longer comes first.
constexpr auto symbols =
    std::to_array<SymbolSpelling>({{"-", TokenKind::minus},       {",", TokenKind::comma},
                                   {"+", TokenKind::plus},        {"/", TokenKind::over},
                                   {"[", TokenKind::open, '['},   {"]", TokenKind::close, '['},
                                   {"(", TokenKind::open, '('},   {")", TokenKind::close, '('},
                                   {"{", TokenKind::open, '{'},   {"}", TokenKind::close, '{'},
                                   {"<", TokenKind::open, '<'},   {">", TokenKind::close, '<'},
                                   {";", TokenKind::semicolon},   {"^", TokenKind::power},
                                   {"**", TokenKind::power},      {"*", TokenKind::times},
                                   {".^", TokenKind::power},      {".*", TokenKind::times},
                                   {"./", TokenKind::over},       {"!", TokenKind::factorial},
                                   {"&", TokenKind::comma},       {"==", TokenKind::equals},
                                   {"=", TokenKind::equals},      {":=", TokenKind::equals},
                                   {"≡", TokenKind::equals},      {"≈", TokenKind::equals},
                                   {"√", TokenKind::root},        {"\\\\", TokenKind::semicolon},
                                   {"\\{", TokenKind::open, '{'}, {"\\}", TokenKind::close, '{'}});

constexpr auto commands = std::to_array<SymbolSpelling>({{"cdot", TokenKind::times},
                                                         {"times", TokenKind::times},
                                                         {"div", TokenKind::over},
                                                         {"frac", TokenKind::fraction},
                                                         {"dfrac", TokenKind::fraction},
                                                         {"tfrac", TokenKind::fraction},
                                                         {"sqrt", TokenKind::root},
                                                         {"equiv", TokenKind::equals},
                                                         {"approx", TokenKind::equals},
                                                         {"langle", TokenKind::open, '<'},
                                                         {"rangle", TokenKind::close, '<'},
                                                         {"cr", TokenKind::semicolon}});

// LaTeX that only sets the size, the font or the spacing.
constexpr auto idle_commands = std::to_array<std::string_view>(
    {"left", "right", "big", "Big", "bigl", "bigr", "Bigl", "Bigr", "displaystyle", "mathrm",
     "mathbf", "boxed", "quad", "qquad", "hline"});

// Not vmatrix, which is a determinant.
constexpr auto matrix_environments = std::to_array<std::string_view>(
    {"{matrix}", "{pmatrix}", "{bmatrix}", "{Bmatrix}", "{smallmatrix}", "{array}"});

bool starts_with_digit(std::string_view text) { return !text.empty() && is_digit(text[0]); }

std::optional<char> take_superscript_digit(std::string_view& text) {
  for (std::size_t digit = 0; digit < superscripts.size(); ++digit) {
    if (take(text, superscripts[digit])) return static_cast<char>('0' + digit);
  }
  return std::nullopt;
}

// Removes `mark` if exactly three digits follow it.
bool take_group_mark(std::string_view& text, std::string_view mark) {
  std::string_view rest = text;
  if (!take(rest, mark) || take_while(rest, is_digit).size() != 3) return false;
  text.remove_prefix(mark.size());
  return true;
}

// Removes `mark` and the exponent after it, if there is one.
void take_marked_exponent(std::string_view& text, std::string_view mark) {
  std::string_view rest = text;
  if (!take(rest, mark)) return;
  if (!take(rest, "-")) take(rest, "+");
  if (!take_while(rest, is_digit).empty()) text = rest;
}

// A quote that its line does not close is a token by itself.
TokenKind take_quoted(std::string_view& rest) {
  const char c = rest[0];
  const std::size_t close = rest.find_first_of(c == '"' ? "\"\n" : "'\n", 1);
  const bool is_closed = close != std::string_view::npos && rest[close] == c;
  rest.remove_prefix(is_closed ? close + 1 : 1);
  return is_closed ? TokenKind::quoted : TokenKind::other;
}

}  // namespace

std::size_t letter_size(std::string_view text) {
  if (text.empty() || is_ascii(text[0])) return !text.empty() && is_letter(text[0]) ? 1 : 0;
  const auto [c, bytes] = first_code_point(text);
  return c >= 0x391 && c <= 0x44f ? bytes : 0;
}

std::string superscript_digits(std::string_view superscript) {
  std::string digits = take(superscript, "⁻") ? "-" : "";
  while (const auto digit = take_superscript_digit(superscript)) digits += *digit;
  return digits;
}

std::string_view vulgar_value(std::string_view symbol) {
  for (const auto& [written, value] : vulgar_fractions) {
    if (symbol == written) return value;
  }
  return {};
}

Tokenizer::Tokenizer(std::string_view text, Options options)
    : rest_(text), options_(options), taken_end_(text.data()) {
  advance();
}

bool Tokenizer::is_spaced() const { return !rest_.empty() && is_space(rest_[0]); }

Token Tokenizer::take() {
  const Token taken = next_;
  if (taken.kind != TokenKind::end) taken_end_ = taken.text.end();
  advance();
  return taken;
}

bool Tokenizer::accept(TokenKind kind) {
  if (!at(kind)) return false;
  take();
  return true;
}

void Tokenizer::take_part(std::size_t bytes) {
  taken_end_ = place() + bytes;
  rest_ = {taken_end_, rest_.end()};
  advance();
}

void Tokenizer::take_group() {
  take();
  for (std::size_t depth = 1; depth > 0 && !at(TokenKind::end); take()) {
    if (at(TokenKind::open)) ++depth;
    if (at(TokenKind::close)) --depth;
  }
}

bool Tokenizer::join_commas(bool joins) { return std::exchange(options_.joins_commas, joins); }

void Tokenizer::advance() {
  next_.gap = Gap::none;
  next_.bracket = 0;
  while (!rest_.empty()) {
    const char c = rest_[0];
    if (is_space(c)) {
      next_.gap = std::max(next_.gap, c == '\n' ? Gap::line : Gap::space);
      rest_.remove_prefix(1);
    } else if (is_digit(c) || !skip_filler()) {
      break;
    }
  }
  const char* start = rest_.data();
  next_.kind = take_token();
  next_.text = {start, rest_.data()};
}

bool Tokenizer::skip_filler() {
  const char c = rest_[0];
  if (c == '#' || c == '`') {
    if (starts_with_formula_error(rest_)) return false;
    const bool ends_line = c == '#' || rest_.starts_with("```");
    take_while(rest_, [&](char next) { return ends_line ? next != '\n' : next == '`'; });
    return true;
  }
  if (c == '$') return options_.skips_dollars && formats::take(rest_, "$");
  if (c != '\\' || rest_.size() < 2) return false;
  std::string_view after = rest_.substr(1);
  const std::string_view command = take_while(after, is_letter);
  if (command.empty() && is_one_of(after[0], " ,;:!()[]")) {
    if (is_one_of(after[0], " ,;:")) next_.gap = std::max(next_.gap, Gap::space);
    after.remove_prefix(1);
  } else if (std::ranges::count(idle_commands, command) == 0) {
    return false;
  }
  if (command.ends_with("quad")) next_.gap = std::max(next_.gap, Gap::space);
  rest_ = after;
  return true;
}

TokenKind Tokenizer::take_token() {
  if (rest_.empty()) return TokenKind::end;
  const char c = rest_[0];
  if (is_digit(c) || (c == '.' && starts_with_digit(rest_.substr(1)))) {
    take_number();
    return TokenKind::number;
  }
  if (letter_size(rest_) > 0) {
    if (formats::take(rest_, "np.") || formats::take(rest_, "numpy.")) {
      take_while(rest_, [](char next) { return is_letter(next) || is_digit(next); });
    }
    while (const std::size_t bytes = letter_size(rest_)) rest_.remove_prefix(bytes);
    return TokenKind::name;
  }
  for (const SymbolSpelling& symbol : symbols) {
    if (c != symbol.text[0] || !formats::take(rest_, symbol.text)) continue;
    next_.bracket = symbol.bracket;
    return symbol.kind;
  }
  if (c == '\\') return take_command();
  if (c == '"' || c == '\'') return take_quoted(rest_);
  std::string_view after = rest_;
  formats::take(after, "⁻");
  if (take_superscript_digit(after)) {
    while (take_superscript_digit(after)) continue;
    rest_ = after;
    return TokenKind::superscript;
  }
  const auto symbol = rest_.substr(0, std::max<std::size_t>(1, first_code_point(rest_).bytes));
  rest_.remove_prefix(symbol.size());
  return vulgar_value(symbol).empty() ? TokenKind::other : TokenKind::vulgar;
}

TokenKind Tokenizer::take_command() {
  rest_.remove_prefix(1);
  const std::string_view name = take_while(rest_, is_letter);
  for (const SymbolSpelling& command : commands) {
    if (name != command.text) continue;
    next_.bracket = command.bracket;
    return command.kind;
  }
  if (name != "begin" && name != "end") return name.empty() ? TokenKind::other : TokenKind::name;
  for (const std::string_view environment : matrix_environments) {
    if (!formats::take(rest_, environment)) continue;
    if (name == "begin" && environment == "{array}" && formats::take(rest_, "{")) {
      take_while(rest_, [](char c) { return is_one_of(c, "lcr| "); });
      formats::take(rest_, "}");
    }
    next_.bracket = 'M';
    return name == "begin" ? TokenKind::open : TokenKind::close;
  }
  return TokenKind::other;
}

void Tokenizer::take_number() {
  bool has_point = false;
  while (true) {
    const std::optional<Numeral> part = take_unsigned(rest_);
    has_point |= part && part->form == Numeral::Form::decimal;
    if (rest_.size() < 2 || rest_[0] == '\n') return;
    if (rest_[0] == ' ') break;
    const bool joins_comma = options_.joins_commas && rest_[0] == ',';
    if (is_digit(rest_[1]) && (joins_comma || rest_[0] == '.')) {
      rest_.remove_prefix(1);
    } else if (rest_.starts_with("{,}") && starts_with_digit(rest_.substr(3))) {
      rest_.remove_prefix(3);
    } else if (!is_one_of(rest_[0], "~'_\\") ||
               !take_group_mark(rest_, rest_[0] == '\\' ? "\\," : rest_.substr(0, 1))) {
      break;
    }
  }
  // Mathematica's 1.5`20*^-7, and PARI's 1.5 E-7.
  if (has_point && formats::take(rest_, "`")) {
    take_while(rest_, [](char c) { return is_digit(c) || is_one_of(c, ".`"); });
  }
  take_marked_exponent(rest_, "*^");
  if (has_point) take_marked_exponent(rest_, " E");
}

}  // namespace fftcore::formats
