#include "numbers/elements.hpp"

#include <algorithm>
#include <array>

#include "numbers/functions.hpp"
#include "numbers/limits.hpp"
#include "numbers/numeral.hpp"
#include "text/ascii.hpp"

namespace fftcore::formats {
namespace {

constexpr auto list_constructors = std::to_array<std::string_view>(
    {"array", "np.array", "numpy.array", "matrix", "np.matrix", "numpy.matrix", "Matrix",
     "ImmutableMatrix", "Array", "vector", "Mat", "Vecsmall", "List", "c"});

bool parts_elements(const Token& token) {
  return token.kind == TokenKind::end || token.kind == TokenKind::comma ||
         token.kind == TokenKind::semicolon || token.kind == TokenKind::close;
}

bool wants_operand(const Token& token) {
  return token.is_sign() || token.is_product_operator() || token.kind == TokenKind::root ||
         token.kind == TokenKind::fraction;
}

// NumPy writes a point in every finite part, and ends the second with j.
bool is_numpy_part(std::string_view part) {
  return part.find_first_of(".n") != std::string_view::npos;
}

// With the imaginary unit that may touch it.
bool is_constant_name(std::string_view name) {
  if (is_pi(name) || function_named(name) || name == "πi") return true;
  return take(name, "i") && (is_pi(name) || function_named(name));
}

class ElementScanner {
 public:
  ElementScanner(Tokenizer& tokens, const ListStyle& style)
      : tokens_(tokens), style_(style), start_(tokens.place()) {}

  Element scan() && {
    do {
      last_ = tokens_.next();
      if (last_.kind == TokenKind::open) {
        tokens_.take_group();
      } else {
        tokens_.take();
      }
    } while (continues());
    return {text(), join_};
  }

 private:
  std::string_view text() const { return {start_, tokens_.taken_end()}; }

  bool continues() {
    const Token& next = tokens_.next();
    if (parts_elements(next)) return false;
    if (next.kind == TokenKind::open && next.bracket != '(' && next.bracket != '{') {
      return next.bracket == '[' && (last_.kind == TokenKind::root || function_named(last_.text));
    }
    if (next.gap == Gap::none) return true;
    const bool wraps = style_.bracket != 0 && (style_.has_commas || style_.is_latex);
    if (next.gap == Gap::line && !wraps) return false;
    if (next.kind == TokenKind::number) return wants_operand(last_);
    if (wants_operand(last_)) return true;
    if (next.is_product_operator() || (next.is_sign() && tokens_.is_spaced())) {
      return has_spaced_operator_ = true;
    }
    if (next.gap == Gap::line) return false;
    return next.is_sign() ? joins_imaginary_part() : joins_factor();
  }

  // At the sign of `1 -2i`.
  bool joins_imaginary_part() {
    if (!style_.may_be_complex) return false;
    if (style_.bracket == 'M') return true;
    Tokenizer ahead = tokens_;
    const std::string_view part = take_element(ahead, {.may_be_complex = false}).text;
    const auto left = scan_number(text()), right = scan_number(part);
    const bool is_imaginary = right && right->imaginary && !right->has_real_part;
    if (left && !left->imaginary && is_imaginary) {
      const bool is_padded = part.ends_with('j') && is_numpy_part(part) && is_numpy_part(text());
      if (is_padded) join_ = style_.bracket != 0 || part[0] == '+' ? Join::padding : Join::doubted;
      if (join_ == Join::padding) return true;
    }
    if (!style_.has_commas || part.find_first_of("ijI") == std::string_view::npos) return false;
    if (part.find("nf") != std::string_view::npos || (right && !is_imaginary)) return false;
    join_ = Join::commas;
    return true;
  }

  // At a factor after a space. Sage and PARI write `*`, and Mathematica no square list.
  bool joins_factor() {
    const Token& next = tokens_.next();
    const bool is_factor = next.is_imaginary_unit() || is_pi(next.text) ||
                           function_named(next.text) || next.kind == TokenKind::root ||
                           next.kind == TokenKind::fraction || next.kind == TokenKind::open ||
                           next.text == "e" || next.text == "E";
    if (!is_factor) return false;
    const bool is_mathematica =
        next.text == "I" || next.text == "Pi" || next.text == "Sqrt" || next.text == "E";
    if (is_mathematica && style_.bracket == '{' && style_.has_commas) return true;
    if (style_.bracket == 'M' || (has_spaced_operator_ && style_.bracket == 0)) return true;
    const bool joins = style_.has_commas || (is_mathematica && style_.bracket != '[') ||
                       (style_.is_latex && next.kind != TokenKind::fraction);
    if (joins) join_ = Join::commas;
    return joins;
  }

  Tokenizer& tokens_;
  const ListStyle& style_;
  const char* start_;
  Token last_;
  Join join_ = Join::none;
  bool has_spaced_operator_ = false;
};

}  // namespace

Element take_element(Tokenizer& tokens, const ListStyle& style) {
  return ElementScanner(tokens, style).scan();
}

bool opens_list(Tokenizer tokens) {
  if (tokens.at(TokenKind::name)) {
    const bool is_constructor = std::ranges::count(list_constructors, tokens.take().text) > 0;
    return is_constructor && tokens.next().text == "(" && tokens.next().gap == Gap::none;
  }
  // Round brackets are an element's if the innermost of them hold one element.
  const char* start = tokens.place();
  std::size_t depth = 0;
  for (; tokens.next().text == "(" && depth <= deepest_nesting; ++depth) tokens.take();
  if (depth == 0 || tokens.at(TokenKind::open) || tokens.at(TokenKind::name)) {
    if (tokens.at(TokenKind::open) || (depth > 0 && opens_list(tokens))) return true;
    if (depth == 0) return false;
  }
  if (parts_elements(tokens.next())) return true;
  take_element(tokens, {.bracket = '('});
  const auto is_followed = [&] {
    const Token& next = tokens.next();
    return next.is_product_operator() || (next.is_sign() && tokens.is_spaced()) ||
           (next.gap == Gap::none && !parts_elements(next));
  };
  for (; depth > 0; --depth) {
    if (!tokens.accept(TokenKind::close)) return true;
    if (depth > 1 && is_followed()) take_element(tokens, {.bracket = '('});
  }
  // Around one real number they are a list, unless arithmetic follows.
  const auto number = scan_number(trim({start + 1, tokens.taken_end() - 1}));
  return number && !number->imaginary && (!is_followed() || tokens.next().text == "(");
}

bool is_arithmetic(std::string_view text) {
  bool has_number = false;
  for (Tokenizer tokens(text); !tokens.at(TokenKind::end);) {
    const Token token = tokens.take();
    if (is_number_constructor(token.text) && tokens.next().text == "(") {
      tokens.take_group();
      has_number = true;
    } else if (token.kind == TokenKind::name) {
      const bool is_euler = (token.text == "e" || token.text == "E") && tokens.at(TokenKind::power);
      if (!token.is_imaginary_unit() && !is_euler && !is_constant_name(token.text)) return false;
    } else if (token.kind == TokenKind::other || token.kind == TokenKind::quoted ||
               token.kind == TokenKind::equals) {
      return false;
    }
    has_number |= token.kind == TokenKind::number || token.kind == TokenKind::vulgar;
  }
  return has_number;
}

}  // namespace fftcore::formats
