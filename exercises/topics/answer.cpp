#include "topics/answer.hpp"

#include <algorithm>
#include <charconv>
#include <exception>

#include "numbers/tokens.hpp"
#include "text/escape.hpp"

namespace fftcore::exercises {
namespace {

using Judge = std::function<Verdict(const GivenValue&)>;

// The first reading's verdict or error stands, unless another is correct.
Verdict judge_any_commas(GivenValue given, const Judge& judge) {
  const auto joins_digits = [](char a, char b) { return a == ',' && is_digit(b); };
  const std::string_view text = given.source.text;
  if (std::ranges::adjacent_find(text, joins_digits) == text.end()) return judge(given);
  std::optional<Verdict> first;
  std::exception_ptr fault;
  for (const Comma comma : {Comma::detect, Comma::thousands, Comma::separator, Comma::decimal}) {
    given.comma = comma;
    try {
      Verdict verdict = judge(given);
      if (verdict.is_correct()) return verdict;
      if (!first) first = std::move(verdict);
    } catch (const Error&) {
      if (!fault) fault = std::current_exception();
    }
  }
  if (!first) std::rethrow_exception(fault);
  return *first;
}

Verdict judge_sides(const Source& answer, const Statement& statement, bool is_congruence,
                    const Judge& judge) {
  std::optional<Verdict> best;
  std::exception_ptr fault;
  for (const std::string_view side : statement.values) {
    try {
      Verdict verdict =
          judge_any_commas({part_of(answer, side), Comma::detect, is_congruence}, judge);
      if (!verdict.is_correct() && !verdict.is_unreduced) return verdict;
      if (!best || !best->is_correct()) best = std::move(verdict);
    } catch (const Error&) {
      // A side like `9^-1` only repeats the question. The last side is always meant as the answer.
      if (side.data() == statement.values.back().data() && side.find("^-") == side.npos &&
          side.find("^{-") == side.npos && side.find('/') == side.npos) {
        throw;
      }
      if (statement.label.empty() && statement.values.size() > 1) refuse_altered_name(side);
      fault = std::current_exception();
    }
  }
  if (!best) std::rethrow_exception(fault);
  if (best->is_correct() && std::ranges::all_of(statement.values, holds_product)) {
    answer.context->warn({}, "--check: the answer holds a product that is not worked out");
  }
  return *best;
}

// The number in `c_2`, `X[2]` or `A(ω^2)`.
std::optional<std::size_t> number_in(std::string_view label) {
  const std::vector<std::string> numbers = numbers_in(label);
  if (numbers.empty()) return {};
  return std::stoul(numbers.back());
}

// The exponent of a `× 10^-1` that comes next, or 0.
std::int64_t scale_ahead(Tokenizer tokens) {
  if (!tokens.accept(TokenKind::times) || tokens.take().text != "10") return 0;
  std::string exponent;
  if (tokens.at(TokenKind::superscript)) {
    exponent = superscript_digits(tokens.take().text);
  } else if (tokens.accept(TokenKind::power)) {
    tokens.accept(TokenKind::open);
    tokens.accept(TokenKind::plus);
    if (tokens.accept(TokenKind::minus)) exponent = "-";
    exponent += tokens.take().text;
  }
  std::int32_t value = 0;
  std::from_chars(exponent.data(), exponent.data() + exponent.size(), value);
  return value;
}

// The items as one list, in the order of their labels, which count from 0 or from 1.
Source ordered_items(const Source& answer, const std::vector<Statement>& statements,
                     const AnswerForm& form) {
  if (!form.has_items) throw Error("--check: expected one answer, not several equations");
  std::map<std::size_t, std::string_view> items;
  for (const Statement& statement : statements) {
    auto index = form.index_of ? form.index_of(statement.label) : std::nullopt;
    if (!index) index = number_in(statement.label);
    if (!index || !items.emplace(*index, statement.values.back()).second) {
      throw Error("--check: " + quote(statement.label) + " does not say which value it is");
    }
  }
  const std::size_t first = items.begin()->first;
  if (first > 1 || items.rbegin()->first - first + 1 != items.size()) {
    throw Error("--check: the labels leave out a value; write every one, zeros too");
  }
  std::vector<std::string> values;
  values.reserve(items.size());
  for (const auto& [index, value] : items) {
    values.push_back(without_group_marks(value, ',', '.').value_or(without_mixed_numbers(value)));
  }
  if (form.descending) std::ranges::reverse(values);
  std::string list = "[";
  for (std::size_t k = 0; k < values.size(); ++k) {
    if (k > 0) list += form.row_length > 0 && k % form.row_length == 0 ? "; " : ", ";
    list += values[k];
  }
  return answer.with_text(list + ']');
}

}  // namespace

Operand as_answer(const Operand& answer) {
  return [&answer](const std::function<void(const Source&)>& parse) {
    std::string word, fault;
    try {
      answer([&](const Source& source) {
        word.clear();
        try {
          parse(source);
        } catch (const Error& error) {
          if (!source.is_file) word = source.text;
          fault = error.cause();
          throw;
        }
      });
    } catch (const Error& error) {
      if (word.empty() || error.where().file != word || error.cause() == fault ||
          word.find_first_of("./") != std::string::npos) {
        throw;
      }
      std::string_view cause = fault;
      take(cause, "--check: ");
      throw Error(
          filled("--check: {} is neither a file nor an answer here: {}", quote(word), cause));
    }
  };
}

Verdict check_modulus(const Statement& statement, const std::optional<mpz_class>& modulus) {
  if (!statement.modulus || statement.modulus == modulus) return {};
  if (!modulus) return wrong("this problem has no modulus");
  return wrong(should_be("the modulus", modulus->get_str(), statement.modulus->get_str()));
}

Verdict judge_answer(const Operand& answer, const AnswerForm& form, const Judge& judge) {
  return parse_answer(answer, [&](const Source& source) {
    const std::vector<Statement> statements = statements_of(source);
    bool is_congruence = false;
    for (const Statement& statement : statements) {
      if (Verdict other = check_modulus(statement, form.modulus); !other.is_correct()) return other;
      is_congruence |= statement.modulus.has_value();
    }
    // A lone label says nothing of order, but may be about another problem.
    const std::string_view label = statements[0].label;
    if (form.index_of && std::ranges::any_of(label, is_digit)) form.index_of(label);
    if (form.vet_label && statements.size() == 1) form.vet_label(part_of(source, label));
    if (statements.size() == 1) return judge_sides(source, statements[0], is_congruence, judge);
    return judge({ordered_items(source, statements, form), Comma::separator, is_congruence});
  });
}

Verdict judge_integer(const Operand& answer, const std::optional<mpz_class>& modulus,
                      const std::function<Verdict(const mpz_class&)>& judge) {
  return judge_answer(answer, {modulus}, [&](const GivenValue& given) {
    if (says_none(given.source.text)) return wrong("there is an answer");
    mpz_class value = parse_answer_integer(given.source);
    if (given.is_congruence && value < 0 && -value < *modulus) value += *modulus;
    return judge(value);
  });
}

bool WrittenDecimals::rounds(const mpq_class& given, const mpq_class& exact) const {
  if (!given_ || given == 0 || exact.get_den() == 1) return false;
  if (!half_units_) {
    half_units_.emplace();
    const Comma comma = given_->comma;
    const bool joins_commas = comma == Comma::decimal || comma == Comma::thousands;
    for (Tokenizer tokens(given_->source.text, {joins_commas}); !tokens.at(TokenKind::end);) {
      const Token token = tokens.take();
      if (token.kind != TokenKind::number) continue;
      const std::string plain = respelled(token.text, comma);
      const auto number = scan_number(plain);
      if (!number || number->real.rest.empty()) continue;
      Numeral decimal = number->real;
      decimal.exponent += scale_ahead(tokens);
      const mpq_class half_unit =
          to_rational({.form = Numeral::Form::decimal,
                       .whole = "5",
                       .exponent = decimal.exponent - std::ssize(decimal.rest) - 1});
      // A value that is written twice counts with its most places.
      mpq_class& held = half_units_->emplace(to_rational(decimal), half_unit).first->second;
      held = std::min(held, half_unit);
    }
  }
  const auto found = half_units_->find(abs(given));
  return found != half_units_->end() && abs(given - exact) <= found->second;
}

}  // namespace fftcore::exercises
