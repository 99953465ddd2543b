// Only cuts the text at its operators. Every value comes from the one grammar, and whatever is not
// plainly a sum, a product, a power or a factorial of integers stays one number.

#include "topics/numtheory/written.hpp"

#include <algorithm>

#include "numbers/displays.hpp"
#include "numbers/numbers.hpp"
#include "numbers/tokens.hpp"

namespace fftcore::exercises {
namespace {

using textbook::Written;
using Kind = Written::Kind;
using Tokens = std::span<const Token>;

/// A bracket with all that it holds is one token.
std::vector<Token> outer_tokens(std::string_view text) {
  std::vector<Token> outer;
  for (Tokenizer tokens(text); !tokens.at(TokenKind::end);) {
    Token token = tokens.next();
    token.kind == TokenKind::open ? tokens.take_group() : static_cast<void>(tokens.take());
    token.text = {token.text.data(), tokens.taken_end()};
    outer.push_back(token);
  }
  return outer;
}

Written written(Tokens tokens, const Context& context);

/// The terms, or the factors. A sign after an operator belongs to what follows it.
std::vector<Written> cut(Tokens tokens, Kind kind, const Context& context) {
  const auto cuts = [&](std::size_t k) {
    if (kind == Kind::product) return tokens[k].kind == TokenKind::times;
    return tokens[k].is_sign() &&
           (k == 0 || !(tokens[k - 1].is_sign() || tokens[k - 1].is_product_operator()));
  };
  std::vector<Written> parts;
  for (std::size_t start = 0, k = 0; k <= tokens.size(); ++k) {
    if (k < tokens.size() ? !cuts(k) : start == 0) continue;
    if (k > 0) {
      parts.push_back(written(tokens.subspan(start, k - start), context));
      parts.back().is_subtracted = start > 0 && tokens[start - 1].kind == TokenKind::minus;
    }
    start = k + 1;
  }
  return parts;
}

Written with_parts(Tokens tokens, const mpz_class& value, const Context& context) {
  const std::string_view first = tokens[0].text;
  if (tokens.size() == 1) {
    if (!is_one_of(first[0], "({")) return {Kind::number, value};
    return written(outer_tokens(first.substr(1, first.size() - 2)), context);
  }
  if (tokens.size() == 2 && tokens[0].is_sign() && tokens[1].kind == TokenKind::number)
    return {Kind::number, value};
  for (const Kind kind : {Kind::sum, Kind::product}) {
    if (std::vector<Written> parts = cut(tokens, kind, context); !parts.empty())
      return {kind, value, std::move(parts)};
  }
  const Written base = written(tokens.first(1), context);
  if (tokens.size() == 2 && tokens[1].kind == TokenKind::factorial)
    return {Kind::factorial, value, {base}};
  Written exponent{Kind::number, -1};
  if (tokens.size() == 2 && tokens[1].kind == TokenKind::superscript) {
    exponent.value = mpz_class(superscript_digits(tokens[1].text), 10);
  } else if (tokens[1].kind == TokenKind::power) {
    Written rest = written(tokens.subspan(2), context);
    // In 2^3(5) and 2^6/2, the exponent ends before the text does.
    if (tokens.size() == 3 || rest.kind == Kind::power || rest.kind == Kind::factorial)
      exponent = std::move(rest);
  }
  if (exponent.value < 0) return {Kind::number, value};
  return {Kind::power, value, {base, std::move(exponent)}};
}

Written written(Tokens tokens, const Context& context) {
  if (tokens.empty()) throw Error("a number is missing");
  const mpz_class value =
      parse_integer({tokens.front().text.begin(), tokens.back().text.end()}, "", context);
  try {
    return with_parts(tokens, value, context);
  } catch (const Error&) {
    return {Kind::number, value};  // A part is no integer.
  }
}

Written operand_as_written(const ArithmeticProblem& problem, std::size_t k, Context context) {
  context.on_warning = {};
  try {
    const Source plain = plain_numbers(value_source(problem.texts.at(k), context));
    Written number = written(outer_tokens(plain.text), context);
    if (number.value == problem.operands[k]) return number;
  } catch (const Error&) {
    return {Kind::number, problem.operands[k]};  // It has a title or a label, or was long.
  }
  return {Kind::number, problem.operands[k]};
}

bool holds_power(const Written& number) {
  return number.kind == Kind::power || number.kind == Kind::factorial ||
         std::ranges::any_of(number.parts, holds_power);
}

}  // namespace

std::optional<Written> with_large_powers(const ArithmeticProblem& problem, const Context& context) {
  if (problem.texts.empty()) return std::nullopt;
  Written a = operand_as_written(problem, 0, context);
  if (problem.operation == Arithmetic::reduce)
    return holds_power(a) ? std::optional(a) : std::nullopt;
  Written exponent = operand_as_written(problem, 1, context);
  if (!holds_power(exponent) || exponent.value < 1000 || exponent.value < problem.operands[2] ||
      !textbook::has_known_period(problem.operands[2])) {
    return std::nullopt;
  }
  return Written{.kind = Kind::power, .parts = {std::move(a), std::move(exponent)}};
}

}  // namespace fftcore::exercises
