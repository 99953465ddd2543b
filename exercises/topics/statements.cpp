// How an answer is cut into statements, and a statement into its label, values and modulus.

#include <algorithm>
#include <array>

#include "numbers/containers.hpp"
#include "numbers/displays.hpp"
#include "numbers/functions.hpp"
#include "numbers/numbers.hpp"
#include "numbers/tokens.hpp"
#include "text/escape.hpp"
#include "topics/answer.hpp"

namespace fftcore::exercises {
namespace {

constexpr std::size_t absent = std::string_view::npos;

bool take_last(std::string_view& text, std::string_view suffix) {
  if (!text.ends_with(suffix)) return false;
  text = trim(text.substr(0, text.size() - suffix.size()));
  return true;
}

void strip_wrapping(std::string_view& text) {
  for (std::size_t size = 0; std::exchange(size, text.size()) != text.size();) {
    text = trim(text);
    if (text.size() > 1 && !is_digit(text[text.size() - 2]) && !text.ends_with(".."))
      take_last(text, ".");
    if (equals_without_case(text.substr(0, 7), "answer:")) text.remove_prefix(7);
    for (const auto& [open, close] : {std::pair{"$", "$"},
                                      {"\\(", "\\)"},
                                      {"\\[", "\\]"},
                                      {"\\boxed{", "}"},
                                      {"\\text{", "}"}}) {
      std::string_view inner = text;
      if (take(inner, open) && inner.find(open) == absent && take_last(inner, close)) text = inner;
    }
    if (text.size() > 4 && text.starts_with("$$") && take_last(text, "$$")) text.remove_prefix(2);
  }
}

// The steps write a rounded value like ≈0.6235, where the sign is no relation.
Source without_approximate_marks(const Source& source) {
  constexpr std::string_view mark = "≈";
  if (source.text.find(mark) == absent) return source;
  std::string text(source.text);
  for (std::size_t at = 0; (at = text.find(mark, at)) != absent; ++at) {
    const std::string_view before = trim(std::string_view(text).substr(0, at));
    const bool follows_value = !before.empty() && is_space(text[at - 1]) &&
                               !is_space(text[at + mark.size()]) &&
                               (is_digit(before.back()) || before.back() == 'i');
    if (before.empty() || is_one_of(before.back(), "=,;([{") || follows_value) {
      text.replace(at, mark.size(), " ");
    }
  }
  return source.with_text(std::move(text));
}

// Removes `(mod n)`, `mod n`, `modulo n` or LaTeX's forms of them from the end.
std::optional<mpz_class> take_modulus(std::string_view& text, const Source& answer) {
  const std::size_t at = text.rfind("mod");
  if (at == absent) return std::nullopt;
  std::string_view before = text.substr(0, at), number = text.substr(at + 3);
  take(number, "ulo");
  if (!take_last(before, "\\p") && !take_last(before, "\\b")) take_last(before, "\\");
  before = trim(before);
  if (take_last(before, "(") && !take_last(number, ")")) return std::nullopt;
  if (before.empty() || number.empty() || is_letter(number[0])) return std::nullopt;
  take_last(before, ",");
  text = before;
  return parse_answer_integer(part_of(answer, trim(number)));
}

// Names, each with any subscript or arguments: `p(x)`, `A*B`, `c_{12}`, `X[3]`, `(x, y)`, `A^-1`.
bool is_label(std::string_view side) {
  bool has_name = false, follows_name = false;
  for (Tokenizer tokens(side); !tokens.at(TokenKind::end);) {
    const Token token = tokens.next();
    const bool is_index = follows_name && token.gap == Gap::none;
    if (token.kind == TokenKind::open && is_index) {
      tokens.take_group();
      const std::string_view group(token.text.data(), tokens.taken_end());
      if (group.find_first_of("+-", 2) != absent && group.find(',') == absent) return false;
      continue;
    }
    tokens.take();
    const bool is_constant = token.is_imaginary_unit() || is_pi(token.text) ||
                             function_named(token.text) || token.text == "array" ||
                             token.text == "Matrix" || is_number_constructor(token.text);
    if (token.is_sign() || token.kind == TokenKind::power || token.kind == TokenKind::superscript ||
        (token.kind == TokenKind::number && !is_index) || is_constant) {
      return false;
    }
    has_name |= token.kind == TokenKind::name;
    follows_name = token.kind == TokenKind::name || token.kind == TokenKind::other;
  }
  return has_name;
}

// The relations outside brackets, each with the place where a next statement could start before it.
struct Relation {
  std::string_view sign;
  std::string_view last_break;
};

std::vector<Relation> relations_in(std::string_view text) {
  std::vector<Relation> relations;
  if (text.find_first_of("=:\\\xe2") == absent) return relations;
  std::string_view separator, space;
  Token last;
  for (Tokenizer tokens(text); !tokens.at(TokenKind::end);) {
    const Token token = tokens.next();
    const std::string_view gap(tokens.taken_end(), token.text.data());
    if (token.kind == TokenKind::equals || (token.text == ":" && last.kind == TokenKind::name)) {
      relations.push_back({token.text, separator.empty() ? space : separator});
      separator = space = {};
    } else if (token.kind == TokenKind::comma || token.kind == TokenKind::semicolon ||
               token.text == "and") {
      separator = token.text;
    } else if (last.kind != TokenKind::equals && last.text != separator) {
      if (token.gap == Gap::line) separator = gap;
      const bool follows_value = !last.is_sign() && !last.is_product_operator();
      if (token.gap == Gap::space && follows_value && token.kind == TokenKind::name) space = gap;
    }
    last = token;
    token.kind == TokenKind::open ? tokens.take_group() : static_cast<void>(tokens.take());
  }
  return relations;
}

Statement statement_from(std::vector<std::string_view> sides, const Source& answer) {
  Statement statement;
  for (std::string_view& side : sides) {
    side = trim(side);
    if (sides.size() > 1) take_last(side, ",") || take_last(side, ";");
    if (const auto modulus = take_modulus(side, answer)) statement.modulus = modulus;
  }
  for (const std::string_view& side : sides) {
    // In `x^2 = x` the letter is a value, and in `p(x) = x` too.
    const auto holds_side = [&](const std::string_view& other) {
      return &other != &side && other.find(side) != absent && side.size() == letter_size(side);
    };
    const bool is_only_value = &side == &sides.back() && statement.values.empty();
    if (is_only_value || !is_label(side) || std::ranges::any_of(sides, holds_side)) {
      statement.values.push_back(side);
    } else if (statement.label.empty()) {
      statement.label = side;
    }
  }
  return statement;
}

}  // namespace

Source part_of(const Source& whole, std::string_view part) {
  return {whole.name, part, whole.is_file, whole.storage, whole.context};
}

Source answer_text(const Source& source) {
  Source plain = without_approximate_marks(plain_numbers(unpacked(source)));
  strip_wrapping(plain.text);
  return plain;
}

std::vector<std::string_view> split_answer(std::string_view text, std::string_view separators) {
  std::vector<std::string_view> parts;
  const auto separates = [&](char c) { return is_one_of(c, separators); };
  for (; !text.empty(); take_while(text, separates)) {
    const std::string_view part = trim(take_while(text, std::not_fn(separates)));
    if (!part.empty()) parts.push_back(part);
  }
  return parts;
}

bool says_none(std::string_view text) {
  constexpr std::size_t longest = 60;
  if (text.size() > longest) return false;
  std::string words;
  for (const char c : text) words += to_lower(c);
  std::string_view rest = words;
  take(rest, "there is ") || take(rest, "there are ") || take(rest, "it ");
  constexpr std::array phrases{"no",  "none",      "nothing",    "dne",          "does not exist",
                               "∅",   "ø",         "undefined",  "impossible",   "doesn't exist",
                               "{}",  "\\{\\}",    "\\emptyset", "\\varnothing", "not invertible",
                               "{ }", "empty set", "unsolvable", "not solvable", "inconsistent"};
  const auto is_prose = [](char c) { return is_letter(c) || c == ' '; };
  return std::ranges::count(phrases, rest) > 0 ||
         (rest.starts_with("no ") && std::ranges::all_of(rest, is_prose));
}

std::optional<bool> yes_or_no(std::string_view text) {
  if (equals_without_case(text, "yes") || equals_without_case(text, "true")) return true;
  if (says_none(text) || equals_without_case(text, "false")) return false;
  return std::nullopt;
}

std::optional<bool> affirms(std::string_view text, std::initializer_list<std::string_view> names) {
  std::string words(text.substr(0, 60));
  std::ranges::transform(words, words.begin(), to_lower);
  if (words == "yes" || words == "true") return true;
  if (words == "no" || words == "false") return false;
  std::string_view rest = words;
  const bool denies =
      take(rest, "not ") || take(rest, "no ") || take(rest, "non-") || take(rest, "non");
  take(rest, "a ");
  return std::ranges::count(names, rest) > 0 ? std::optional(!denies) : std::nullopt;
}

std::string Statement::name() const {
  std::string word;
  const Tokenizer tokens(label);
  for (const char c : tokens.next().text) word += to_lower(c);
  const bool is_phi =
      word == "φ" || word == "\\phi" || word == "\\varphi" || label.starts_with("ϕ");
  return is_phi ? "phi" : word.starts_with('\\') ? word.substr(1) : word;
}

std::vector<Statement> statements_of(const Source& answer) {
  std::vector<Statement> statements;
  std::vector<std::string_view> sides;
  const char* start = answer.text.data();
  const auto end_side = [&](std::string_view boundary) {
    sides.emplace_back(start, boundary.data());
    start = boundary.end();
  };
  for (const auto& [sign, last_break] : relations_in(answer.text)) {
    if (!sides.empty() && !last_break.empty() && is_label({last_break.end(), sign.data()}) &&
        !trim({start, last_break.data()}).empty()) {
      end_side(last_break);
      statements.push_back(statement_from(std::exchange(sides, {}), answer));
    }
    end_side(sign);
  }
  end_side({answer.text.end(), 0});
  statements.push_back(statement_from(std::move(sides), answer));
  return statements;
}

void refuse_altered_name(std::string_view side) {
  // An inverse, like `a^-1` or `1/(1-x)`, repeats the question.
  for (const char* power : {"^-", "^{-", "^(-", "⁻"}) {
    if (side.find(power) != absent) return;
  }
  if (side.starts_with("1/") || side.starts_with("\\frac{1}")) return;
  Tokenizer tokens(side);
  bool is_altered = tokens.at(TokenKind::minus), has_name = false;
  for (Token last; !tokens.at(TokenKind::end);) {
    const Token token = tokens.next();
    const bool is_index =
        token.gap == Gap::none && (last.kind == TokenKind::name || last.text == "_");
    token.kind == TokenKind::open&& is_index ? tokens.take_group()
                                             : static_cast<void>(tokens.take());
    const bool is_times = token.text == "x" && last.kind == TokenKind::number &&
                          (tokens.at(TokenKind::number) || tokens.at(TokenKind::open));
    has_name |= token.kind == TokenKind::name && !is_times;
    is_altered |=
        (token.kind == TokenKind::number && !is_index) || token.kind == TokenKind::superscript;
    last = token;
  }
  if (!has_name || !is_altered) return;
  throw Error("--check: " + quote(side) + " is no label; give the value itself");
}

bool holds_product(std::string_view side) {
  // A value like `-2(1+i)` or `(1/2)(1+√5)` is as worked out as it gets.
  for (Tokenizer tokens(side); !tokens.at(TokenKind::end);) {
    const Token token = tokens.take();
    if (token.is_imaginary_unit() || token.kind == TokenKind::root || function_named(token.text))
      return false;
  }
  for (Tokenizer tokens(side); !tokens.at(TokenKind::end);) {
    const TokenKind left = tokens.take().kind;
    if (left != TokenKind::number && left != TokenKind::close) continue;
    Tokenizer ahead = tokens;
    const bool has_operator = ahead.accept(TokenKind::times);
    const Token right = ahead.take();
    const auto is_power = [](const Token& token) {
      return token.kind == TokenKind::power || token.kind == TokenKind::superscript;
    };
    const bool is_scale = right.text == "10" && is_power(ahead.next());
    if (has_operator && right.kind == TokenKind::number && !is_scale) return true;
    if (right.text == "(" && (has_operator || right.gap == Gap::none)) return true;
    if (left == TokenKind::close && is_power(right)) return true;
  }
  return false;
}

std::string without_mixed_numbers(std::string_view text) {
  std::string result;
  while (result += take_while(text, std::not_fn(is_digit)), !text.empty()) {
    const bool starts_number = result.empty() || is_one_of(result.back(), " \n\t,;([{+-");
    const std::string whole(take_while(text, is_digit));
    std::string_view rest = text;
    const std::string top(take(rest, " ") ? take_while(rest, is_digit) : "");
    const std::string bottom(take(rest, "/") ? take_while(rest, is_digit) : "");
    if (!starts_number || top.empty() || bottom.empty() || rest.starts_with('.') ||
        mpz_class(top, 10) >= mpz_class(bottom, 10)) {
      result += whole;
      continue;
    }
    const mpz_class numerator = mpz_class(whole, 10) * mpz_class(bottom, 10) + mpz_class(top, 10);
    result.append(numerator.get_str()).append("/").append(bottom);
    text = rest;
  }
  return result;
}

std::vector<std::string> numbers_in(std::string_view label) {
  std::vector<std::string> numbers;
  bool follows_subscript = false;
  for (Tokenizer tokens(label); !tokens.at(TokenKind::end);) {
    const Token token = tokens.take();
    if (token.kind == TokenKind::number) numbers.emplace_back(token.text);
    if (token.kind == TokenKind::superscript) numbers.push_back(superscript_digits(token.text));
    // The subscripts ₀ to ₉.
    const bool is_subscript =
        token.text.size() == 3 && token.text.starts_with("\xe2\x82") && (token.text[2] & 0x7f) < 10;
    if (is_subscript && !follows_subscript) numbers.emplace_back();
    if (is_subscript) numbers.back() += static_cast<char>('0' + (token.text[2] & 0x7f));
    follows_subscript = is_subscript;
  }
  const auto is_index = [](const std::string& digits) {
    return digits.size() <= 9 && std::ranges::all_of(digits, is_digit);
  };
  if (!std::ranges::all_of(numbers, is_index)) numbers.clear();
  return numbers;
}

mpz_class parse_answer_integer(const Source& source) {
  std::string text(source.text);
  if (text.find("{,}") != absent) std::erase_if(text, [](char c) { return c == '{' || c == '}'; });
  for (const char mark : {',', ' '}) {
    if (const auto digits = without_group_marks(text, mark, '.')) {
      return parse_integer(source.with_text(*digits));
    }
  }
  return parse_integer(source);
}

}  // namespace fftcore::exercises
