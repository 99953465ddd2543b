#include "topics/polymul/summands.hpp"

#include "methods/limits.hpp"
#include "numbers/tokens.hpp"
#include "topics/answer.hpp"

namespace fftcore::exercises {
namespace {

/// One token, or a bracket with all that it holds.
std::string_view take_piece(Tokenizer& tokens) {
  const char* start = tokens.place();
  if (tokens.at(TokenKind::open)) {
    tokens.take_group();
  } else if (!tokens.at(TokenKind::end)) {
    tokens.take();
  }
  return {start, std::max(start, tokens.taken_end())};
}

/// Like `2x^3` or `1/2`.
std::string_view take_monomial(Tokenizer& tokens) {
  const char* start = tokens.place();
  while (!tokens.at(TokenKind::end) && !tokens.at(TokenKind::open) &&
         !tokens.at(TokenKind::times) && !tokens.next().is_sign()) {
    if (tokens.take().is_product_operator()) take_piece(tokens);
  }
  return {start, tokens.taken_end()};
}

void take_factor(Tokenizer& tokens, const Source& source, const PolynomialOptions& options,
                 Summand& summand) {
  const bool is_bracket = tokens.at(TokenKind::open);
  std::string_view text = is_bracket ? take_piece(tokens) : take_monomial(tokens);
  mpz_class copies = 1;
  if (is_bracket && tokens.accept(TokenKind::power)) {
    copies = parse_integer(part_of(source, take_piece(tokens)));
  } else if (is_bracket && tokens.at(TokenKind::superscript)) {
    copies = parse_integer(source.with_text(superscript_digits(tokens.take().text)));
  }
  if (copies < 1) throw Error("not a product");
  textbook::limits::factors.require(copies.fits_sint_p() ? summand.factors.size() + copies.get_ui()
                                                         : SIZE_MAX);
  summand.factors.insert(summand.factors.end(), copies.get_ui(),
                         parse_polynomial(part_of(source, text),
                                          {.domain = options.domain, .modulus = options.modulus}));
}

}  // namespace

std::vector<Summand> summands_of(std::string_view text, const PolynomialOptions& options) {
  const Context silent;  // the first reading has given the warnings
  std::vector<Summand> summands;
  try {
    const Source source = answer_text(value_source(std::string(text), silent));
    for (Tokenizer tokens(source.text); !tokens.at(TokenKind::end);) {
      Summand& summand = summands.emplace_back();
      while (tokens.next().is_sign()) summand.negated ^= tokens.take().kind == TokenKind::minus;
      while (!tokens.at(TokenKind::end) && !tokens.next().is_sign()) {
        if (!tokens.accept(TokenKind::times)) take_factor(tokens, source, options, summand);
      }
      if (summand.factors.empty()) return {};
    }
  } catch (const Error&) {
    return {};
  }
  return summands;
}

}  // namespace fftcore::exercises
