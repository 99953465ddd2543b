#include "topics/numtheory/forms.hpp"

#include <algorithm>
#include <array>
#include <set>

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

// The integers in a text, with their signs, be they plain or lowered.
std::vector<mpz_class> integers_in(std::string_view text) {
  std::string plain;
  while (!text.empty()) {
    // The subscripts ₀ to ₉.
    if (text.size() > 2 && text.starts_with("\xe2\x82") && (text[2] & 0x7f) < 10) {
      plain += static_cast<char>('0' + (text[2] & 0x7f));
      text.remove_prefix(3);
      if (!text.empty() && is_digit(text[0])) plain += ' ';
      continue;
    }
    const bool is_minus = text[0] == '-' && text.size() > 1 && is_digit(text[1]) &&
                          (plain.empty() || !is_digit(plain.back()));
    plain += is_digit(text[0]) || is_minus ? text[0] : ' ';
    text.remove_prefix(1);
  }
  std::vector<mpz_class> integers;
  for (const auto digits : split_answer(plain, " ")) integers.emplace_back(std::string(digits), 10);
  return integers;
}

// How many values a range like `k = 0, …, 4` or `0 ≤ k < 5` has; nothing if it has no end.
std::optional<mpz_class> size_of_range(std::string_view range) {
  const std::vector<mpz_class> numbers = integers_in(range);
  const auto holds = [&](const char* part) { return range.find(part) != range.npos; };
  const bool has_dots = holds("..") || holds("…") || holds("dots");
  if (numbers.size() < 2)
    return holds("=") && !holds(">") && !has_dots ? std::optional<mpz_class>(1) : std::nullopt;
  if (!has_dots && numbers.size() > 2) return std::set(numbers.begin(), numbers.end()).size();
  if (has_dots && !is_digit(range[range.find_last_not_of(" })]")])) return std::nullopt;
  mpz_class size = numbers.back() - numbers.front() + 1;
  for (std::size_t at = 0; at + 1 < range.size(); ++at) {
    if (range[at] == '<' && range[at + 1] != '=') --size;
  }
  return std::max<mpz_class>(size, 0);
}

// An answer like `x = 8 + 15k`, perhaps with a modulus, and `k ∈ Z` or a range of k after it.
std::optional<ResidueSet> parse_family(const Source& answer) {
  const auto ends_clause = [](char a, char b) { return a == ',' && !is_digit(b); };
  std::size_t end = std::ranges::adjacent_find(answer.text, ends_clause) - answer.text.begin();
  for (const char* start : {";", " for ", " where ", " with "})
    end = std::min(end, answer.text.find(start));
  // The books' index is often i, which the grammar takes for the imaginary unit.
  std::string text(answer.text.substr(0, end));
  for (std::size_t at = 0; at < text.size(); ++at) {
    const bool is_alone = (at == 0 || !is_letter(text[at - 1])) && !is_letter(text[at + 1]);
    if (is_alone && is_one_of(text[at], "ij")) text[at] = 'k';
  }
  const Source head = answer.with_text(std::move(text));
  const std::vector<Statement> statements = statements_of(head);
  const Statement& first = statements[0];
  const std::string_view family = first.values[0], range = answer.text.substr(end);
  if (statements.size() > 1 || first.values.size() > 1 ||
      family.find_first_of("kmnt") == family.npos) {
    return std::nullopt;
  }
  const Polynomial line = parse_polynomial(part_of(head, family), {Domain::integer});
  if (!line.is_expression() || line.length() != 2) return std::nullopt;
  if (range.find('+') != range.npos || range.find("mod") != range.npos)
    throw Error("--check: write one family of solutions, and then only the range of its letter");
  const IntegerList terms = dense(line, *answer.context).exact.numerators;
  mpz_class step = abs(terms[1]);
  if (first.modulus) step = gcd(step, *first.modulus);
  return ResidueSet{{terms[0]}, step, true, size_of_range(range)};
}

bool is_question(std::string_view side) {
  constexpr std::array names{"J",   "jacobi", "legendre", "phi", "φ",
                             "ϕ",   "\\phi",  "\\varphi", "ord", "\\operatorname",
                             "log", "\\log",  "dlog",     "ind"};
  return std::ranges::any_of(names, [&](auto name) { return side.starts_with(name); }) ||
         side.starts_with("\\left(\\frac") ||
         (side.starts_with('(') && side.find_first_of("/|") != side.npos);
}

void require_notation(const Source& question, const Notation& notation) {
  std::string_view side = question.text;
  take(side, "\\operatorname{") || take(side, "\\left") || take(side, "\\");
  if (std::ranges::none_of(notation.names, [&](auto name) { return side.starts_with(name); }))
    refuse_question(question.text);
  // An argument may be a formula, as in φ(2^3·5).
  const std::size_t open = std::min(side.find('('), side.size());
  const bool has_formula = side.find_first_of("+*^") != side.npos;
  std::vector<mpz_class> numbers = integers_in(has_formula ? side.substr(0, open) : side);
  if (has_formula) {
    const std::vector<mpz_class> arguments = arguments_of(question);
    if (arguments.empty() || open == 0) return;
    numbers.insert(numbers.end(), arguments.begin(), arguments.end());
  }
  const bool has_subscript = side.find('_') < open || !integers_in(side.substr(0, open)).empty();
  const auto& orders = has_subscript ? notation.with_subscript : notation.plain;
  if (!numbers.empty() && std::ranges::count(orders, numbers) == 0) refuse_question(question.text);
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
  if (const std::optional<ResidueSet> family = parse_family(answer))
    return {{"x", family->residues[0]}, {"m", *family->modulus}};
  return parse_fields(answer, {{"x"}, {"x", "m"}});
}

std::vector<ResidueSet> parse_residue_sets(const Source& answer) {
  if (says_none(answer.text)) return {{}};
  if (answer.text.empty()) throw Error("--check: give the solutions, or none");
  const Source plain = with_plain_connectives(answer);
  if (std::optional<ResidueSet> family = parse_family(plain)) return {*family};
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

void refuse_question(std::string_view side) {
  throw Error("--check: " + quote(side) + " is about other numbers");
}

void refuse_other_quotients(const Source& answer, const mpz_class& result,
                            const mpz_class& modulus) {
  for (const Statement& statement : statements_of(answer)) {
    if (statement.values.size() < 2) continue;
    for (const std::string_view side : statement.values) {
      mpq_class value;
      try {
        value = parse_rational(part_of(answer, side));
      } catch (const Error&) {
        continue;  // letters, as in a^-1
      }
      if (value.get_den() != 1 && (value.get_num() - result * value.get_den()) % modulus != 0)
        refuse_question(side);
    }
  }
}

Source without_question(const Source& answer, const Notation& notation) {
  std::vector<std::string_view> signs;
  for (Tokenizer tokens(answer.text); !tokens.at(TokenKind::end);) {
    if (const Token token = tokens.take(); token.kind == TokenKind::equals)
      signs.push_back(token.text);
  }
  if (signs.empty()) return answer;
  std::string_view question = trim({answer.text.begin(), signs.front().begin()});
  std::string_view rest(signs.front().end(), answer.text.end());
  if (!is_question(question)) {
    question = trim({signs.back().end(), answer.text.end()});
    rest = {answer.text.begin(), signs.back().begin()};
  }
  if (!is_question(question)) return answer;
  require_notation(part_of(answer, question), notation);
  return part_of(answer, trim(rest));
}

std::vector<mpz_class> arguments_of(const Source& label) {
  const std::size_t open = label.text.find('('), close = label.text.rfind(')');
  if (open >= close || close == std::string_view::npos) return {};
  std::vector<mpz_class> named;
  try {
    for (const auto part : split_answer(label.text.substr(open + 1, close - open - 1), ",;")) {
      named.push_back(parse_answer_integer(part_of(label, part)));
    }
  } catch (const Error&) {
    return {};
  }
  return named;
}

void require_label(const Source& label, const std::string& asked, std::vector<mpz_class> numbers) {
  const std::string other = asked == "gcd" ? "lcm" : "gcd";
  if (Statement{label.text}.name() == other ||
      label.text.find('{' + other + '}') != std::string_view::npos) {
    throw Error("--check: the question is the " + asked + ", not the " + other);
  }
  std::vector<mpz_class> named = arguments_of(label);
  if (named.empty()) return;
  for (auto* list : {&named, &numbers}) {
    for (mpz_class& number : *list) number = abs(number);
    std::ranges::sort(*list);
  }
  if (named != numbers) refuse_question(label.text);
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
