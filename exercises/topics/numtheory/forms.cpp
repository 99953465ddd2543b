#include "topics/numtheory/forms.hpp"

#include <algorithm>
#include <array>

#include "numbers/numbers.hpp"
#include "numbers/polynomial.hpp"
#include "numbers/tokens.hpp"
#include "text/escape.hpp"

namespace fftcore::exercises {
namespace {

using Names = std::vector<std::string>;

// Books differ in their letters. One that is a name of `all` stays.
std::string field_named(const std::string& name, const Names& all) {
  if (std::ranges::count(all, name) > 0) return name;
  if (name == "s" || name == "u") return "x";
  if (name == "t" || name == "v") return "y";
  if (name == "gcd" || name == "d") return "g";
  return name == "n" || name == "modulus" ? "m" : name;
}

// The values of one statement, and their names if it has any.
void add_fields(const Source& answer, const Statement& statement, const std::vector<Names>& forms,
                Fields& fields) {
  const Source text = part_of(answer, statement.values.back());
  if (statement.label.empty() && statement.values.size() > 1)
    refuse_altered_name(statement.values[0]);
  Names names;
  if (statement.label.starts_with('(')) {
    for (const auto name : split_answer(statement.label, "(), ")) names.emplace_back(name);
  } else if (!statement.label.empty()) {
    names.push_back(statement.name());
  }
  std::vector<mpz_class> values;
  if (names.size() == 1) {
    values.push_back(parse_answer_integer(text));
  } else {
    // Where one number will do, `2,753` is one.
    const bool is_grouped = forms[0].size() == 1 && without_group_marks(text.text, ',', '.');
    const IntegerList list =
        parse_numbers(text, Domain::integer,
                      {.comma = is_grouped ? Comma::thousands : Comma::separator})
            .exact.numerators;
    for (std::size_t k = 0; k < list.size(); ++k) values.push_back(list[k]);
    const auto form = std::ranges::find(forms, values.size(), &Names::size);
    if (names.empty() && form != forms.end()) names = *form;
  }
  if (names.size() != values.size()) fields.emplace("unnamed", 0);
  for (std::size_t k = 0; k < std::min(names.size(), values.size()); ++k) {
    if (!fields.emplace(field_named(names[k], forms.back()), values[k]).second) {
      throw Error("--check: " + names[k] + " is given twice");
    }
  }
}

// The factors of each term of a sum like `240(-9) + 46·47`, with the term's sign as one more.
std::vector<std::vector<mpz_class>> products_in(const Source& sum) {
  std::vector<std::vector<mpz_class>> terms{{1}};
  bool follows_factor = false;
  for (Tokenizer tokens(sum.text); !tokens.at(TokenKind::end);) {
    const Token token = tokens.take();
    if (token.is_sign() && follows_factor) terms.push_back({1});
    if (token.kind == TokenKind::minus) terms.back()[0] *= -1;
    const bool is_mark = token.is_sign() || token.bracket != 0 || token.kind == TokenKind::times ||
                         token.text == "x";
    if (!is_mark) terms.back().push_back(parse_integer(part_of(sum, token.text)));
    follows_factor = !is_mark || token.kind == TokenKind::close;
  }
  return terms;
}

// What `number` is multiplied by in the term, if it is one of its factors.
std::optional<mpz_class> multiplier_of(const mpz_class& number,
                                       const std::vector<mpz_class>& term) {
  if (term.size() < 2 || term.size() > 3) return std::nullopt;
  const auto factor = std::find(term.begin() + 1, term.end(), abs(number));
  if (factor == term.end()) return std::nullopt;
  mpz_class multiplier = number < 0 ? -1 : 1;
  for (auto other = term.begin(); other != term.end(); ++other) {
    if (other != factor) multiplier *= *other;
  }
  return multiplier;
}

// The x and m of an answer like `x = 8 + 15k, k ∈ Z`.
std::optional<Fields> parse_family(const Source& answer) {
  const std::vector<Statement> statements = statements_of(answer);
  const Statement& first = statements[0];
  std::string_view family = first.values[0];
  if (family.find("∈") != family.npos || family.find("\\in") != family.npos) {
    family = family.substr(0, family.rfind(','));
  }
  if (statements.size() == 1 && first.values.size() == 1 && !first.modulus &&
      family.find_first_of("kmnt") != family.npos) {
    const Polynomial line = parse_polynomial(part_of(answer, family), {Domain::integer});
    if (line.is_expression() && line.length() == 2) {
      const IntegerList terms = dense(line, *answer.context).exact.numerators;
      return Fields{{"x", terms[0]}, {"m", abs(terms[1])}};
    }
  }
  return std::nullopt;
}

Source with_plain_connectives(const Source& answer) {
  constexpr std::array<std::pair<std::string_view, std::string_view>, 14> spellings{
      {{"\\left", ""},
       {"\\right", ""},
       {"\\{", "{"},
       {"\\}", "}"},
       {"\\in", "∈"},
       {"∈ {", "= {"},
       {"∈{", "= {"},
       {"\\pm", "±"},
       {"+/-", "±"},
       {"+-", "±"},
       {"± ", "±"},
       {" and ", ", "},
       {" or ", ", "},
       {",,", ","}}};
  std::string text(answer.text);
  for (const auto& [from, to] : spellings) {
    for (std::size_t at = 0; (at = text.find(from, at)) != text.npos; at += to.size()) {
      // \pm is not the start of \pmod.
      if (!text.substr(at, 5).starts_with("\\pmod")) text.replace(at, from.size(), to);
    }
  }
  return text == answer.text ? answer : answer.with_text(std::move(text));
}

// The integers of a list, where ±2 is two of them.
void add_members(const Source& list, std::vector<mpz_class>& members) {
  if (says_none(list.text)) return;
  if (list.text.find("±") == std::string_view::npos) {
    const IntegerList values =
        parse_numbers(list, Domain::integer, {.comma = Comma::separator}).exact.numerators;
    for (std::size_t k = 0; k < values.size(); ++k) members.push_back(values[k]);
    return;
  }
  for (std::string_view item : split_answer(list.text, " \t\r\n,;{}[]")) {
    const bool has_both_signs = take(item, "±");
    members.push_back(parse_integer(part_of(list, item)));
    if (has_both_signs) members.emplace_back(mpz_class(-members.back()));
  }
}

}  // namespace

Fields parse_fields(const Source& answer, const std::vector<Names>& forms) {
  Fields fields;
  std::optional<mpz_class> modulus;
  for (const Statement& statement : statements_of(answer)) {
    add_fields(answer, statement, forms, fields);
    if (statement.modulus) modulus = statement.modulus;
  }
  const auto is_given = [&](const std::string& name) { return fields.contains(name); };
  if (!std::ranges::all_of(forms.front(), is_given) ||
      std::ranges::count_if(forms.back(), is_given) != std::ssize(fields)) {
    throw Error(filled("--check: expected '{}' or '{}'", textbook::joined(forms.front(), " "),
                       textbook::joined(forms.back(), " ")));
  }
  if (modulus) fields["m"] = *modulus;
  return fields;
}

Fields parse_solutions(const Source& answer) {
  if (std::optional<Fields> family = parse_family(answer)) return *family;
  return parse_fields(answer, {{"x"}, {"x", "m"}});
}

std::vector<ResidueSet> parse_residue_sets(const Source& answer) {
  if (says_none(answer.text)) return {{}};
  if (answer.text.empty()) throw Error("--check: give the solutions, or none");
  const Source plain = with_plain_connectives(answer);
  if (std::optional<Fields> family = parse_family(plain)) {
    return {{{family->at("x")}, family->at("m"), true}};
  }
  std::vector<ResidueSet> readings(1);
  const std::vector<Statement> statements = statements_of(plain);
  for (const Statement& statement : statements) {
    if (statement.label.empty() && statement.values.size() > 1)
      refuse_altered_name(statement.values[0]);
    for (const std::string_view side : statement.values)
      add_members(part_of(plain, side), readings[0].residues);
    if (!statement.modulus) continue;
    if (readings[0].modulus.value_or(*statement.modulus) != *statement.modulus) {
      throw Error("--check: write all the solutions with one modulus");
    }
    readings[0].modulus = statement.modulus;
  }
  if (statements.size() == 1 && statements[0].values.size() == 1) {
    if (const auto digits = without_group_marks(statements[0].values[0], ',', '.')) {
      readings.push_back({{parse_integer(plain.with_text(*digits))}, readings[0].modulus});
    }
  }
  return readings;
}

Source without_question(const Source& answer, const std::vector<mpz_class>& operands) {
  const std::size_t sign = answer.text.find('=');
  if (sign == std::string_view::npos) return answer;
  const std::string_view side = trim(answer.text.substr(0, sign));
  constexpr std::array names{"J",   "jacobi",         "phi", "φ",     "ϕ",    "\\phi", "\\varphi",
                             "ord", "\\operatorname", "log", "\\log", "dlog", "ind"};
  const bool is_named =
      std::ranges::any_of(names, [&](auto name) { return side.starts_with(name); });
  const bool is_symbol = side.starts_with("\\left(\\frac") ||
                         (side.starts_with('(') && side.find_first_of("/|") != side.npos);
  if ((!is_named && !is_symbol) || side.find_first_of("+*^") != side.npos) return answer;
  for (const std::string& number : numbers_in(side)) {
    const auto is_it = [&](const mpz_class& operand) {
      return abs(operand) == mpz_class(number, 10);
    };
    if (std::ranges::none_of(operands, is_it))
      throw Error("--check: " + quote(side) + " is about other numbers");
  }
  return part_of(answer, trim(answer.text.substr(sign + 1)));
}

void require_label(const Source& label, const std::string& asked, std::vector<mpz_class> numbers) {
  const std::string other = asked == "gcd" ? "lcm" : "gcd";
  if (Statement{label.text}.name() == other ||
      label.text.find('{' + other + '}') != std::string_view::npos) {
    throw Error("--check: the question is the " + asked + ", not the " + other);
  }
  const std::size_t open = label.text.find('('), close = label.text.rfind(')');
  if (open >= close || close == std::string_view::npos) return;
  std::vector<mpz_class> named;
  try {
    for (const auto part : split_answer(label.text.substr(open + 1, close - open - 1), ",;")) {
      named.push_back(parse_answer_integer(part_of(label, part)));
    }
  } catch (const Error&) {
    return;  // letters, as in gcd(a, b)
  }
  for (auto* list : {&named, &numbers}) {
    for (mpz_class& number : *list) number = abs(number);
    std::ranges::sort(*list);
  }
  if (named != numbers) throw Error("--check: " + quote(label.text) + " is about other numbers");
}

Fields parse_bezout(const Source& answer, const mpz_class& a, const mpz_class& b) {
  const std::vector<Statement> statements = statements_of(answer);
  for (const Statement& statement : statements)
    require_label(part_of(answer, statement.label), "gcd", {a, b});
  Fields fields;
  for (const std::string_view side : statements.front().values) {
    if (statements.size() > 1 || side.find_first_of(",;") != std::string_view::npos) break;
    auto terms = products_in(part_of(answer, side));
    if (terms.size() == 1 && terms[0].size() == 2) fields["g"] = terms[0][0] * terms[0][1];
    if (terms.size() != 2 || side.find_first_of("*(\\x") == std::string_view::npos) continue;
    if (!multiplier_of(a, terms[0]) || !multiplier_of(b, terms[1])) std::swap(terms[0], terms[1]);
    const auto x = multiplier_of(a, terms[0]), y = multiplier_of(b, terms[1]);
    if (x && y) fields.insert({{"x", *x}, {"y", *y}});
  }
  return fields.contains("x") ? fields : parse_fields(answer, {{"x", "y"}, {"g", "x", "y"}});
}

std::vector<PrimePower> parse_powers(const Source& answer) {
  std::vector<PrimePower> powers;
  Tokenizer tokens(answer.text);
  const auto take_integer = [&] {
    const char* start = tokens.place();
    tokens.accept(TokenKind::minus);
    tokens.at(TokenKind::open) ? tokens.take_group() : static_cast<void>(tokens.take());
    return parse_integer(part_of(answer, {start, std::max(start, tokens.taken_end())}));
  };
  while (!tokens.at(TokenKind::end)) {
    const Token& next = tokens.next();
    if (next.kind == TokenKind::times || next.kind == TokenKind::comma || next.bracket != 0 ||
        next.text == "x") {
      tokens.take();
      continue;
    }
    powers.push_back({take_integer(), 1});
    if (tokens.at(TokenKind::superscript)) {
      powers.back().exponent = mpz_class(superscript_digits(tokens.take().text), 10);
    } else if (tokens.accept(TokenKind::power)) {
      powers.back().exponent = take_integer();
    }
  }
  return powers;
}

}  // namespace fftcore::exercises
