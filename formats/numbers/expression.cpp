#include "numbers/expression.hpp"

#include <algorithm>
#include <stdexcept>
#include <utility>
#include <vector>

#include "numbers/functions.hpp"
#include "numbers/limits.hpp"
#include "numbers/tokens.hpp"
#include "text/ascii.hpp"
#include "text/escape.hpp"

namespace fftcore::formats {
namespace {

// `I` is the imaginary unit of the algebra systems, which never raise it to a power, nor write it
// right after its coefficient.
bool has_letter_i(std::string_view text) {
  if (text.find('I') == std::string_view::npos) return false;
  TokenKind before = TokenKind::end;
  for (Tokenizer tokens(text); !tokens.at(TokenKind::end);) {
    const Token token = tokens.take();
    const bool has_coefficient =
        token.gap == Gap::none && (before == TokenKind::number || before == TokenKind::close);
    const bool has_power = tokens.at(TokenKind::power) || tokens.at(TokenKind::superscript);
    if (token.text == "I" && (has_coefficient || has_power)) return true;
    before = token.kind;
  }
  return false;
}

//   sum     = product {("+" | "-") product}
//   product = signed {("*" | "/") signed | power}
//   signed  = {"+" | "-"} power
//   power   = atom ["!"] ["^" signed | superscript]
//   atom    = number [vulgar] | vulgar | letter | "pi" | bracketed sum | call
//           | "√" ["[" sum "]"] atom | "\frac" atom atom
class ExpressionParser {
 public:
  ExpressionParser(const Source& source, std::string_view text, const ExpressionOptions& options)
      : source_(source),
        options_(options),
        tokens_(text, {.joins_commas = options.comma != Comma::separator}),
        i_is_letter_(options.has_letter && has_letter_i(text)),
        modular_(source.context->memory_check(), options.modulus, {.stop = source.context->stop}),
        exact_(source.context->memory_check(), {}, {.stop = source.context->stop}) {}

  Expression parse() && {
    result_.value = sum();
    if (tokens_.at(TokenKind::semicolon) || next().text == "," || next().text == ".")
      tokens_.take();
    if (!tokens_.at(TokenKind::end)) refuse_next();
    return std::move(result_);
  }

 private:
  const Token& next() const { return tokens_.next(); }

  [[noreturn]] void refuse_end(const std::string& missing) const {
    source_.fail(tokens_.taken_end(), missing + " is missing at the end");
  }

  [[noreturn]] void refuse_next() const {
    if (tokens_.at(TokenKind::end)) refuse_end("a number");
    source_.fail(tokens_.place(),
                 !tokens_.at(TokenKind::number) ? quote(next().text) + " cannot stand here"
                 : next().gap == Gap::line ? "a second number starts here, but only one is expected"
                                           : "an operator is missing before this number");
  }

  [[noreturn]] void refuse_name(std::string_view name) const {
    source_.fail(name.data(), quote(name) + " is not a number" + std::string(remedy_for(name)));
  }

  // Gives a fault of the arithmetic its place. It is no SyntaxError: the text was understood.
  template <class Step>
  auto at(const char* place, Step step) const -> decltype(step()) {
    try {
      return step();
    } catch (const std::domain_error& fault) {
      throw Error(source_.locate(place), fault.what());
    }
  }

  const Expander& expander() const { return exact_depth_ > 0 ? exact_ : modular_; }

  // An exponent or an argument is never reduced by the modulus.
  Expansion exactly(Expansion (ExpressionParser::*rule)()) {
    ++exact_depth_;
    Expansion value = (this->*rule)();
    --exact_depth_;
    return value;
  }

  Expansion settled(const char* place, FunctionValue result) {
    if (!result.is_exact && result_.irrational == nullptr) result_.irrational = place;
    if (result_.imaginary_unit == nullptr && !result.value.imaginary.terms().empty()) {
      result_.imaginary_unit = place;
    }
    return std::move(result.value);
  }

  Expansion sum() {
    Expansion first = product();
    if (!next().is_sign()) return first;
    ExpansionSum total;
    total.add(std::move(first));
    while (next().is_sign()) {
      const bool negated = take_signs();
      total.add(product(), negated);
    }
    return std::move(total).total();
  }

  bool take_signs() {
    bool negated = false;
    while (next().is_sign()) negated ^= tokens_.take().kind == TokenKind::minus;
    return negated;
  }

  Expansion product() {
    const char* start = tokens_.place();
    std::vector<Expansion> factors;
    factors.reserve(2);
    factors.push_back(signed_power());
    for (bool divided = false;;) {
      const char* place = tokens_.place();
      if (tokens_.accept(TokenKind::times)) {
        factors.push_back(signed_power());
        divided = false;
      } else if (tokens_.accept(TokenKind::over)) {
        const Expansion divisor = signed_power();
        Expansion dividend = at(start, [&] { return expander().product(factors); });
        factors.resize(1);
        factors[0] = at(place, [&] { return expander().quotient(std::move(dividend), divisor); });
        divided = true;
      } else if (starts_implied_factor()) {
        refuse_line_break();
        // Mathematica prints `1/2 (1 + Sqrt[5])`.
        const bool is_apart = next().gap != Gap::none && tokens_.at(TokenKind::open);
        factors.push_back(power());
        if (divided && !is_apart && factors.back().constant()) {
          source_.fail(place, "this could be above or below the fraction bar; add brackets or *");
        }
      } else {
        return at(start, [&] { return expander().product(factors); });
      }
    }
  }

  // Two polynomials on two lines must not run together; `(x+1)` above `(x+2)` is a product.
  void refuse_line_break() const {
    if (next().gap != Gap::line || (tokens_.taken_end()[-1] == ')' && next().text == "(")) {
      return;
    }
    source_.fail(tokens_.place(), "a second expression starts here, but only one is expected");
  }

  bool at_bracket() const {
    return tokens_.at(TokenKind::open) && is_one_of(next().bracket, "([{");
  }

  bool starts_implied_factor() const {
    return at_bracket() || tokens_.at(TokenKind::name) || tokens_.at(TokenKind::fraction) ||
           tokens_.at(TokenKind::root);
  }

  Expansion signed_power() {
    if (!take_signs()) return power();
    ExpansionSum negative;
    negative.add(power(), true);
    return std::move(negative).total();
  }

  // Every rule that can hold itself passes through one of these.
  class Nesting {
   public:
    explicit Nesting(ExpressionParser& parser) : depth_(parser.depth_) {
      if (++depth_ <= deepest_nesting) return;
      throw Error(parser.source_.locate(parser.tokens_.place()), nesting_fault);
    }
    Nesting(const Nesting&) = delete;
    Nesting& operator=(const Nesting&) = delete;
    ~Nesting() { --depth_; }

   private:
    std::size_t& depth_;
  };

  Expansion power() {
    const Nesting nesting(*this);
    Expansion base = atom();
    if (tokens_.at(TokenKind::factorial)) base = factorial(base);
    const char* place = tokens_.place();
    mpq_class times;
    if (tokens_.at(TokenKind::superscript)) {
      times = mpz_class(superscript_digits(tokens_.take().text), 10);
    } else if (tokens_.accept(TokenKind::power)) {
      const char* exponent = tokens_.place();
      const std::optional<mpq_class> value = exactly(&ExpressionParser::signed_power).constant();
      const bool has_root = base.constant() && !base.reduced;
      if (!value || (value->get_den() != 1 && !has_root)) {
        source_.fail(exponent, "an exponent must be an integer");
      }
      times = *value;
    } else {
      return base;
    }
    return at(place, [&] {
      if (times.get_den() != 1) base = settled(place, root_of(*base.constant(), times.get_den()));
      return expander().power(std::move(base), times.get_num());
    });
  }

  Expansion factorial(const Expansion& operand) {
    const std::optional<mpq_class> number = operand.constant();
    if (!number || operand.reduced) refuse_next();
    const char* place = tokens_.take().text.data();
    return at(place, [&] { return Expansion::monomial(factorial_of(*number)); });
  }

  Expansion atom() {
    const char* place = tokens_.place();
    if (at_bracket()) return bracketed();
    if (tokens_.at(TokenKind::number) || tokens_.at(TokenKind::vulgar)) return number();
    if (tokens_.at(TokenKind::name)) return named();
    if (tokens_.at(TokenKind::root)) return root();
    if (!tokens_.accept(TokenKind::fraction)) refuse_next();
    Expansion dividend = latex_argument();
    const Expansion divisor = latex_argument();
    return at(place, [&] { return expander().quotient(std::move(dividend), divisor); });
  }

  // Without braces it is one digit, as in \frac14.
  Expansion latex_argument() {
    const Nesting nesting(*this);
    if (!tokens_.at(TokenKind::number) || !is_digit(*tokens_.place())) return atom();
    const int digit = *tokens_.place() - '0';
    tokens_.take_part(1);
    return Expansion::monomial(digit);
  }

  Expansion root() {
    const Nesting nesting(*this);
    const Token sign = tokens_.take();
    std::optional<mpq_class> degree = 2;
    if (sign.text != "√" && next().text == "[")
      degree = exactly(&ExpressionParser::atom).constant();
    const std::optional<mpq_class> radicand = exactly(&ExpressionParser::atom).constant();
    if (!radicand || !degree || degree->get_den() != 1) {
      source_.fail(sign.text.data(), "only a real number has a root here");
    }
    const char* place = sign.text.data();
    return settled(place, at(place, [&] { return root_of(*radicand, degree->get_num()); }));
  }

  void close(char bracket) {
    if (tokens_.at(TokenKind::end)) refuse_end("a closing bracket");
    if (!tokens_.at(TokenKind::close) || next().bracket != bracket) refuse_next();
    tokens_.take();
  }

  Expansion bracketed() {
    const char bracket = tokens_.take().bracket;
    Expansion value = sum();
    close(bracket);
    return value;
  }

  mpq_class value_of(std::string_view written) {
    try {
      std::string plain;
      auto number = scan_number(written);
      if (!number) number = scan_number(plain = respelled(written, options_.comma));
      if (!number || number->imaginary || !number->real.is_finite()) refuse_name(written);
      result_.decimal |= number->real.form == Numeral::Form::decimal;
      return to_rational(number->real);
    } catch (const std::domain_error& fault) {
      throw Error(source_.locate(written.data()), quote(written) + ' ' + fault.what());
    }
  }

  Expansion number() {
    mpq_class value;
    if (tokens_.at(TokenKind::number)) {
      const std::string_view written = tokens_.take().text;
      value = value_of(written);
      if (!options_.has_letter && depth_ == 1) refuse_grouped_digits(written);
      if (next().gap != Gap::none) return Expansion::monomial(std::move(value));
    }
    if (tokens_.at(TokenKind::vulgar)) value += value_of(vulgar_value(tokens_.take().text));
    return Expansion::monomial(std::move(value));
  }

  void refuse_grouped_digits(std::string_view written) const {
    std::string_view after(written.end(), source_.text.end());
    if (after.size() < 2 || !is_one_of(after[0], ", ") || !is_digit(after[1])) return;
    if (tokens_.at(TokenKind::end)) return;
    const char mark = after[0];
    take_while(after, [&](char c) { return is_digit(c) || c == mark; });
    source_.fail(written.data(), quote(trim({written.data(), after.data()})) +
                                     " could be one number or several; write one, without " +
                                     (mark == ',' ? "commas" : "spaces"));
  }

  bool is_unit(std::string_view name) const {
    return name == "i" || name == "j" || (name == "I" && !i_is_letter_);
  }

  Expansion named() {
    const std::string_view name = next().text;
    if (is_number_constructor(name) || name == "Poly") return constructed();
    if (const std::optional<Function> function = function_named(name)) return call(*function);
    if (is_pi(name) && (name != "π" || !options_.has_letter)) {
      return settled(tokens_.take().text.data(), {approximate_pi()});
    }
    if ((name == "e" || name == "E") && !options_.has_letter) {
      tokens_.take();
      if (!tokens_.accept(TokenKind::power)) refuse_name(name);
      return applied(name, Function::exp, exactly(&ExpressionParser::signed_power));
    }
    // Only the imaginary unit may touch another name, as in `ix`, `πi` and `isqrt`.
    const std::string_view first = name.substr(0, letter_size(name));
    const std::string_view rest = name.substr(first.size());
    const bool is_split =
        rest.empty() || (is_unit(rest) && rest != "I") ||
        (is_unit(first) && first != "I" && (rest.size() == letter_size(rest) || is_pi(rest)));
    if (first.empty() || !is_split) refuse_name(name);
    tokens_.take_part(first.size());
    if (is_unit(first)) {
      return settled(first.data(), {{.imaginary = Expansion::monomial(1).real}, true});
    }
    if (options_.has_letter) return letter(first);
    if (first != "π") refuse_name(name);
    return settled(first.data(), {approximate_pi()});
  }

  Expansion letter(std::string_view name) {
    if (name == "O" && next().text == "(" && !result_.variable.empty() &&
        result_.variable != name) {
      throw Error(source_.locate(name.data()), "a series is not a polynomial; drop its O(…)");
    }
    if (!result_.variable.empty() && result_.variable != name) {
      source_.fail(name.data(), "a polynomial has one letter, but here are " + result_.variable +
                                    " and " + std::string(name));
    }
    result_.variable = name;
    return Expansion::monomial(1, 1);
  }

  Expansion call(Function function) {
    const std::string_view name = tokens_.take().text;
    if (!at_bracket()) refuse_name(name);
    Tokenizer inside = tokens_;
    inside.take();
    const std::string_view first = inside.take().text;
    if (first.size() == 1 && is_letter(first[0]) && !is_unit(first) &&
        inside.at(TokenKind::close)) {
      refuse_name(name);
    }
    return applied(name, function, exactly(&ExpressionParser::bracketed));
  }

  Expansion applied(std::string_view name, Function function, const Expansion& argument) {
    if (argument.degree() > 0) refuse_name(name);
    return settled(name.data(), at(name.data(), [&] { return apply(function, argument); }));
  }

  // Fraction(1, 2), Decimal('0.1'), np.float64(2.5), and SymPy's Poly(x + 1, x, domain='ZZ').
  Expansion constructed() {
    const bool joined = tokens_.join_commas(false);
    const std::string_view name = tokens_.take().text;
    if (next().text != "(") refuse_name(name);
    tokens_.take();
    Expansion value;
    if (tokens_.at(TokenKind::quoted)) {
      const std::string_view quoted = tokens_.take().text;
      value = Expansion::monomial(value_of(quoted.substr(1, quoted.size() - 2)));
    } else {
      value = sum();
    }
    if (name == "Poly") {
      skip_generator();
    } else if (tokens_.accept(TokenKind::comma)) {
      const Expansion divisor = sum();
      value = at(name.data(), [&] { return expander().quotient(std::move(value), divisor); });
    }
    tokens_.join_commas(joined);
    close('(');
    return value;
  }

  void skip_generator() {
    if (!tokens_.accept(TokenKind::comma)) return;
    if (!tokens_.at(TokenKind::name) || next().text.size() != letter_size(next().text))
      refuse_next();
    letter(tokens_.take().text);
    if (!tokens_.accept(TokenKind::comma)) return;
    if (next().text != "domain") refuse_next();
    tokens_.take();
    if (!tokens_.accept(TokenKind::equals) || !tokens_.accept(TokenKind::quoted)) refuse_next();
  }

  const Source& source_;
  const ExpressionOptions& options_;
  Tokenizer tokens_;
  bool i_is_letter_;
  Expander modular_;
  Expander exact_;
  std::size_t depth_ = 0;
  std::size_t exact_depth_ = 0;
  Expression result_;
};

}  // namespace

Expression parse_expression(const Source& source, std::string_view text,
                            const ExpressionOptions& options) {
  return ExpressionParser(source, text, options).parse();
}

}  // namespace fftcore::formats
