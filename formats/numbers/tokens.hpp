#pragma once

// The one tokenizer of numbers, lists, matrices and polynomials. It gives each symbol one kind,
// however Python, MATLAB, Mathematica, PARI or LaTeX spells it, and skips what means nothing.

#include <cstddef>
#include <string>
#include <string_view>

namespace fftcore::formats {

enum class TokenKind {
  end,
  number,       ///< without a sign; with its group marks and exponent
  vulgar,       ///< ½
  superscript,  ///< ⁻¹²
  name,         ///< x, sqrt, np.float64, \pi
  quoted,       ///< with its quotes
  plus,
  minus,
  times,
  over,
  power,
  factorial,
  root,      ///< √, \sqrt
  fraction,  ///< \frac
  open,      ///< a bracket, or \begin{…}
  close,
  comma,      ///< also LaTeX's &
  semicolon,  ///< also LaTeX's end of a row
  equals,     ///< also ≡ and ≈
  other,
};
/// What stands between a token and the one before.
enum class Gap { none, space, line };

struct Token {
  TokenKind kind = TokenKind::end;
  Gap gap = Gap::none;
  std::string_view text{};
  /// Of a bracket, opening or closing: one of ( [ { <, or M for a LaTeX environment.
  char bracket = 0;

  bool is_sign() const { return kind == TokenKind::plus || kind == TokenKind::minus; }
  bool is_product_operator() const {
    return kind == TokenKind::times || kind == TokenKind::over || kind == TokenKind::power;
  }
  bool is_imaginary_unit() const { return text == "i" || text == "j" || text == "I"; }
};

/// Reads plain text one token ahead. A copy looks further.
class Tokenizer {
 public:
  struct Options {
    /// A comma between two digits is part of the number.
    bool joins_commas = false;
    /// A dollar sign is LaTeX's and is skipped, rather than money's.
    bool skips_dollars = true;
  };

  Tokenizer(std::string_view text, Options options);
  explicit Tokenizer(std::string_view text) : Tokenizer(text, {}) {}

  const Token& next() const { return next_; }
  bool at(TokenKind kind) const { return next_.kind == kind; }
  const char* place() const { return next_.text.data(); }
  /// Where the last token that was taken ends.
  const char* taken_end() const { return taken_end_; }

  /// Whether white space follows the next token.
  bool is_spaced() const;

  Token take();
  bool accept(TokenKind kind);
  /// Takes the first `bytes` of the next token, and reads the rest of it again.
  void take_part(std::size_t bytes);
  /// Takes an opening bracket and all up to its partner, or to the end.
  void take_group();
  /// From the token after the next one on. Returns the former setting.
  bool join_commas(bool joins);

 private:
  void advance();
  bool skip_filler();
  TokenKind take_token();
  TokenKind take_command();
  void take_number();

  std::string_view rest_;
  Options options_;
  Token next_;
  const char* taken_end_;
};

/// The bytes of the Latin, Greek or Cyrillic letter at the start, or 0.
std::size_t letter_size(std::string_view text);

/// The value of a superscript in plain digits, like "-12".
std::string superscript_digits(std::string_view superscript);

/// The value of a vulgar fraction, like "1/2".
std::string_view vulgar_value(std::string_view symbol);

}  // namespace fftcore::formats
