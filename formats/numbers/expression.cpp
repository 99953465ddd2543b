#include "numbers/expression.hpp"

#include <algorithm>
#include <array>
#include <stdexcept>
#include <utility>
#include <vector>

#include "numbers/limits.hpp"
#include "numbers/numeral.hpp"
#include "numbers/titles.hpp"
#include "text/ascii.hpp"
#include "text/escape.hpp"
#include "text/plain_text.hpp"

namespace fftcore::formats {
namespace {

constexpr std::array<std::string_view, 10> superscripts{"⁰", "¹", "²", "³", "⁴",
                                                        "⁵", "⁶", "⁷", "⁸", "⁹"};

// A Latin, Greek or Cyrillic letter at the start, or nothing.
std::string_view first_letter(std::string_view text) {
  const auto [c, bytes] = first_code_point(text);
  const bool found = (bytes == 1 && is_letter(text[0])) || (c >= 0x391 && c <= 0x44f);
  return text.substr(0, found ? bytes : 0);
}

//   sum     = product {("+" | "-") product}
//   product = signed {("*" | "/") signed | power}
//   signed  = {"+" | "-"} power
//   power   = atom [("^" | "**") signed | superscript]
//   atom    = number | letter | bracketed sum | \frac{sum}{sum}
class ExpressionParser {
 public:
  ExpressionParser(const Source& source, std::string_view text, bool allows_letters,
                   const std::optional<mpz_class>& modulus)
      : source_(source),
        rest_(text),
        allows_letters_(allows_letters),
        modular_(source.context->memory_check(), modulus, {.stop = source.context->stop}),
        exact_(source.context->memory_check(), {}, {.stop = source.context->stop}) {}

  Expression parse() && {
    skip_space();
    rest_ = without_label(rest_);
    skip_space();
    result_.value = sum();
    if (!accept(";") && !accept(",")) accept(".");
    if (!rest_.empty()) refuse_next();
    return std::move(result_);
  }

 private:
  void skip_space() {
    while (take_while(rest_, is_space), !rest_.empty()) {
      if (rest_[0] == '#') {
        take_while(rest_, [](char c) { return c != '\n'; });
      } else if (!is_one_of(rest_[0], "$`\\") || !skip_latex()) {
        return;
      }
    }
  }

  bool skip_latex() {
    const auto skips = [&](std::string_view word) { return take(rest_, word); };
    constexpr std::array words{"$", "`", "\\left", "\\right", "\\,", "\\(", "\\)", "\\[", "\\]"};
    return std::ranges::any_of(words, skips);
  }

  bool accept(std::string_view symbol) {
    if (!take(rest_, symbol)) return false;
    skip_space();
    return true;
  }

  std::string_view text_before(const char* place) const {
    return trim({source_.text.data(), place});
  }

  bool starts_line(const char* place) const {
    return std::find(text_before(place).end(), place, '\n') != place;
  }

  [[noreturn]] void refuse_end(const std::string& missing) const {
    source_.fail(text_before(rest_.data()).end(), missing + " is missing at the end");
  }

  [[noreturn]] void refuse_next() const {
    if (rest_.empty()) refuse_end("a number");
    if (is_digit(rest_[0])) {
      source_.fail(rest_.data(), starts_line(rest_.data())
                                     ? "a second number starts here, but only one is expected"
                                     : "an operator is missing before this number");
    }
    const std::size_t bytes = std::max<std::size_t>(1, first_code_point(rest_).bytes);
    source_.fail(rest_.data(), quote(rest_.substr(0, bytes)) + " cannot stand here");
  }

  // Gives a fault of the arithmetic its place. It is no SyntaxError: the text was understood.
  template <class Step>
  Expansion at(const char* place, Step step) const {
    try {
      return step();
    } catch (const std::domain_error& fault) {
      throw Error(source_.locate(place), fault.what());
    }
  }

  const Expander& expander() const { return exponent_depth_ > 0 ? exact_ : modular_; }

  Expansion sum() {
    Expansion first = product();
    if (rest_.empty() || !is_sign(rest_[0])) return first;
    ExpansionSum total;
    total.add(std::move(first));
    while (!rest_.empty() && is_sign(rest_[0])) {
      const bool negated = take_signs();
      total.add(product(), negated);
    }
    return std::move(total).total();
  }

  bool take_signs() {
    for (bool negated = false;; negated = !negated) {
      while (accept("+")) continue;
      if (!accept("-")) return negated;
    }
  }

  Expansion product() {
    const char* start = rest_.data();
    std::vector<Expansion> factors;
    factors.reserve(2);
    factors.push_back(signed_power());
    for (bool divided = false;;) {
      const char* place = rest_.data();
      if (accept("*") || accept("\\cdot") || accept("\\times")) {
        factors.push_back(signed_power());
        divided = false;
      } else if (accept("/")) {
        const Expansion divisor = signed_power();
        Expansion dividend = at(start, [&] { return expander().product(factors); });
        factors.resize(1);
        factors[0] = at(place, [&] { return expander().quotient(std::move(dividend), divisor); });
        divided = true;
      } else if (starts_implied_factor()) {
        refuse_line_break_before(place);
        factors.push_back(power());
        if (divided && factors.back().constant()) {
          source_.fail(place, "this could be above or below the fraction bar; add brackets or *");
        }
      } else {
        return at(start, [&] { return expander().product(factors); });
      }
    }
  }

  // Two polynomials on two lines must not run together; `(x+1)` above `(x+2)` is a product.
  void refuse_line_break_before(const char* place) const {
    if (!starts_line(place) || (text_before(place).ends_with(')') && *place == '(')) return;
    source_.fail(place, "a second expression starts here, but only one is expected");
  }

  bool starts_implied_factor() const {
    return !rest_.empty() && (is_one_of(rest_[0], "([{") || !first_letter(rest_).empty() ||
                              rest_.starts_with("\\frac"));
  }

  Expansion signed_power() {
    if (!take_signs()) return power();
    ExpansionSum negative;
    negative.add(power(), true);
    return std::move(negative).total();
  }

  Expansion power() {
    if (++depth_ > deepest_nesting) {
      throw Error(source_.locate(rest_.data()), nesting_fault);
    }
    Expansion value = atom();
    const char* place = rest_.data();
    if (const std::optional<mpz_class> times = exponent()) {
      value = at(place, [&] { return expander().power(std::move(value), *times); });
    }
    --depth_;
    return value;
  }

  std::optional<mpz_class> exponent() {
    if (rest_.empty()) return std::nullopt;
    if (!is_ascii(rest_[0])) return superscript();
    if (!accept("^") && !accept("**")) return std::nullopt;
    const char* place = rest_.data();
    ++exponent_depth_;
    std::optional<mpq_class> value = signed_power().constant();
    --exponent_depth_;
    if (!value || value->get_den() != 1) source_.fail(place, "an exponent must be an integer");
    return std::move(value->get_num());
  }

  std::optional<mpz_class> superscript() {
    std::string_view rest = rest_;
    const bool negative = take(rest, "⁻");
    std::string digits;
    while (true) {
      const auto* digit = std::ranges::find_if(
          superscripts, [&](std::string_view symbol) { return take(rest, symbol); });
      if (digit == superscripts.end()) break;
      digits += static_cast<char>('0' + (digit - superscripts.begin()));
    }
    if (digits.empty()) return std::nullopt;
    rest_ = rest;
    skip_space();
    return mpz_class(negative ? '-' + digits : digits, 10);
  }

  Expansion atom() {
    if (rest_.empty()) refuse_next();
    const char* place = rest_.data();
    if (is_one_of(rest_[0], "([{")) return bracketed();
    if (const std::optional<Numeral> numeral = take_unsigned(rest_)) return number(*numeral, place);
    if (!first_letter(rest_).empty()) return letter();
    if (!accept("\\frac")) refuse_next();
    Expansion dividend = bracketed();
    const Expansion divisor = bracketed();
    return at(place, [&] { return expander().quotient(std::move(dividend), divisor); });
  }

  Expansion bracketed() {
    const char* open = rest_.data();
    const std::size_t kind = rest_.empty() ? 3 : std::string_view("([{").find(*open);
    if (kind > 2) refuse_next();
    accept({open, 1});
    Expansion value = sum();
    if (rest_.empty()) refuse_end("a closing bracket");
    if (!accept(std::string_view(")]}").substr(kind, 1))) refuse_next();
    return value;
  }

  Expansion number(Numeral numeral, const char* place) {
    // Outside a list, marks between groups of three digits can mean nothing else.
    std::optional<std::string> ungrouped;
    if (rest_.size() > 3 && is_one_of(rest_[0], "~'_") && numeral.form == Numeral::Form::integer) {
      const char mark = rest_[0];
      std::string_view after = rest_;
      take_while(after, [&](char c) { return is_digit(c) || c == mark; });
      ungrouped = without_group_marks({place, after.data()}, mark, '.');
      if (ungrouped) {
        numeral.whole = *ungrouped;
        rest_ = after;
      }
    }
    if (!allows_letters_) refuse_grouped_digits(place);
    const std::string_view written(place, rest_.data());
    skip_space();
    result_.decimal |= numeral.form == Numeral::Form::decimal;
    try {
      return Expansion::monomial(to_rational(numeral));
    } catch (const std::domain_error& fault) {
      throw Error(source_.locate(place), quote(written) + ' ' + fault.what());
    }
  }

  void refuse_grouped_digits(const char* start) const {
    if (rest_.size() < 2 || !is_one_of(rest_[0], ", ") || !is_digit(rest_[1])) return;
    std::string_view after = rest_;
    take_while(after, [&](char c) { return is_digit(c) || c == rest_[0]; });
    source_.fail(start, quote(trim({start, after.data()})) +
                            " could be one number or several; write one, without " +
                            (rest_[0] == ',' ? "commas" : "spaces"));
  }

  Expansion letter() {
    const char* place = rest_.data();
    const std::string_view name = first_letter(rest_);
    const bool is_unit = name == "i" || name == "j";
    const std::string_view next = first_letter(rest_.substr(name.size()));
    const bool has_third = !first_letter(rest_.substr(name.size() + next.size())).empty();
    const bool is_word = !next.empty() && (has_third || (!is_unit && next != "i" && next != "j"));
    if (!allows_letters_ || is_word) {
      std::string_view rest = rest_;
      const auto word = take_while(rest, [](char c) { return !is_space(c) && !is_sign(c); });
      source_.fail(place, quote(word) + " is not a number");
    }
    accept(name);
    if (is_unit) {
      if (result_.imaginary_unit == nullptr) result_.imaginary_unit = place;
      return {.imaginary = Expansion::monomial(1).real};
    }
    if (!result_.variable.empty() && result_.variable != name) {
      source_.fail(place, "a polynomial has one letter, but here are " + result_.variable +
                              " and " + std::string(name));
    }
    result_.variable = name;
    return Expansion::monomial(1, 1);
  }

  const Source& source_;
  std::string_view rest_;
  bool allows_letters_;
  Expander modular_;
  Expander exact_;
  std::size_t depth_ = 0;
  std::size_t exponent_depth_ = 0;
  Expression result_;
};

}  // namespace

Expression parse_expression(const Source& source, std::string_view text,
                            const std::optional<mpz_class>& modulus) {
  return ExpressionParser(source, text, true, modulus).parse();
}

Constant evaluate_constant(const Source& source, std::string_view text) {
  const Expression expression = ExpressionParser(source, text, false, {}).parse();
  return {*expression.value.constant(), expression.decimal};
}

bool has_power(std::string_view text) {
  const auto is_in_text = [&](std::string_view part) { return text.find(part) != text.npos; };
  return is_in_text("^") || is_in_text("**") || std::ranges::any_of(superscripts, is_in_text);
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
