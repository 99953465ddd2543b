#include "topics/threesum/problem.hpp"

#include <algorithm>
#include <array>

#include "methods/limits.hpp"
#include "methods/sumset.hpp"
#include "numbers/numbers.hpp"
#include "numbers/tokens.hpp"

namespace fftcore::exercises {
namespace {

/// `no`, `yes`, or a triple with or without `yes` before it.
struct Claim {
  bool found = true;
  std::vector<mpz_class> triple{};
  /// What it is said to add up to, with a target.
  std::optional<mpz_class> total{};
  bool is_set = false;
};

// The terms of a sum or the items of a list: 3 + 4 - 7, 3+4+(-7) and (3, 4, -7) all end in −7.
std::vector<mpz_class> terms_of(const Source& source) {
  std::vector<mpz_class> terms;
  bool negative = false;
  for (Tokenizer tokens(source.text); !tokens.at(TokenKind::end);) {
    const Token token = tokens.take();
    negative ^= token.kind == TokenKind::minus;
    if (token.is_sign() || token.bracket != 0 || is_one_of(token.text[0], ",;")) continue;
    if (tokens.accept(TokenKind::power)) tokens.take();
    const mpz_class term = parse_integer(part_of(source, {token.text.data(), tokens.taken_end()}));
    terms.push_back(std::exchange(negative, false) ? -term : term);
  }
  return terms;
}

Claim parse_claim(Source answer, const std::optional<std::int64_t>& target) {
  if (const std::optional<bool> said = yes_or_no(answer.text)) return {*said};
  if (equals_without_case(answer.text.substr(0, 3), "yes")) {
    answer.text.remove_prefix(3);
    take_while(answer.text, [](char c) { return is_space(c) || is_one_of(c, ":,;"); });
  }
  std::vector<Statement> statements = statements_of(answer);
  std::ranges::stable_sort(statements, {}, &Statement::name);
  std::vector<std::vector<mpz_class>> sides;
  for (const Statement& statement : statements) {
    for (const auto side : statement.values) sides.push_back(terms_of(part_of(answer, side)));
  }
  if (sides.size() == 2 && sides[0].size() < sides[1].size()) std::swap(sides[0], sides[1]);
  Claim claim{.is_set = answer.text.starts_with('{') || answer.text.starts_with("\\{")};
  for (const auto& side : sides) claim.triple.insert(claim.triple.end(), side.begin(), side.end());
  if (target && claim.triple.size() == 4) {
    claim.total = claim.triple.back();
    claim.triple.pop_back();
  }
  if (claim.triple.size() == 3) return claim;
  throw Error(target ? filled("--check: expected yes, no or 'x + y + z = {}'", *target)
                     : "--check: expected yes, no or 'x + y = z'");
}

Verdict check_triple(const std::vector<mpz_class>& triple, const TripleProblem& problem) {
  const ThreeSum lists = problem.three_sum();
  const std::array<std::span<const std::int64_t>, 3> sources{lists.x, lists.y, lists.z};
  for (std::size_t k = 0; k < 3; ++k) {
    const mpz_class& value = triple[k];
    const auto held = value.fits_slong_p() ? std::ranges::count(sources.at(k), value.get_si()) : 0;
    const std::string list = problem.lists.size() == 1 ? "the list" : std::string(1, "ABC"[k]);
    if (held == 0) return wrong(filled("{} is not in {}", value, list));
    if (problem.distinct && held < std::ranges::count(triple, value)) {
      return wrong(filled("{} is used more often than the list holds it", value));
    }
  }
  const mpz_class &x = triple[0], &y = triple[1], &z = triple[2], pair = x + y;
  if (!problem.target) {
    if (pair == z) return {};
    return wrong(filled("{} + {t} is {}, not {}", x, y, pair, z),
                 {{"this solves x + y + z = 0, which is --target 0", [&] { return pair == -z; }}});
  }
  if (pair + z == *problem.target) return {};
  return wrong(
      filled("{} + {t} + {t} is {}, not {}", x, y, z, mpz_class(pair + z), *problem.target),
      {{"this solves x + y = z", [&] { return pair == z; }}});
}

// A sum may be written in any order, and a set has none.
Verdict check_any_order(const Claim& claim, const TripleProblem& problem) {
  if (claim.total && *claim.total != *problem.target) {
    return wrong(should_be("the total", std::to_string(*problem.target), claim.total->get_str()));
  }
  std::vector<mpz_class> triple = claim.triple;
  const auto end = problem.target || claim.is_set ? triple.end() : triple.end() - 1;
  std::sort(triple.begin(), end);
  do {
    if (check_triple(triple, problem).is_correct()) return {};
  } while (std::next_permutation(triple.begin(), end));
  return check_triple(claim.triple, problem);
}

/// The problem with `distinct` the other way, and the slip that this is.
std::pair<TripleProblem, std::string> other_reading(TripleProblem problem) {
  const char* slip = problem.distinct ? "one position is used more than once"
                                      : "the positions are kept distinct, though one may repeat";
  problem.distinct = !problem.distinct && problem.lists.size() == 1;
  return {std::move(problem), slip};
}

Verdict check_witness(const TripleProblem& problem, const Operand& answer, const Context& context) {
  const Claim claim = parse_answer(
      answer, [&](const Source& source) { return parse_claim(source, problem.target); });
  if (!claim.triple.empty()) return check_any_order(claim, problem);
  const std::optional<Triple> witness = solve(problem, context).witness;
  if (claim.found == witness.has_value()) return {};
  const auto other = other_reading(problem);
  return wrong(witness ? filled("there is a triple: x = {}, y = {}, z = {}", witness->x, witness->y,
                                witness->z)
                       : "there is no triple",
               {{other.second,
                 [&] { return solve(other.first, context).witness.has_value() == claim.found; }}});
}

Verdict check_count(const TripleProblem& problem, const Operand& answer, const Context& context) {
  const auto count = [&](const TripleProblem& of) {
    return to_mpz(static_cast<__int128_t>(solve(of, context).count));
  };
  const mpz_class expected = count(problem);
  const auto other = other_reading(problem);
  return judge_integer(answer, {}, [&](const mpz_class& given) {
    if (given == expected) return Verdict();
    return wrong(should_be("the count", expected.get_str(), given.get_str()),
                 {{other.second, [&] { return count(other.first) == given; }},
                  {"the triples are counted without their order", [&] {
                     return problem.distinct && given * (problem.target ? 6 : 2) == expected;
                   }}});
  });
}

}  // namespace

TripleAnswer solve(const TripleProblem& problem, const Context& context) {
  using enum TripleProblem::Wanted;
  const ThreeSum lists = problem.three_sum();
  TripleAnswer answer;
  const auto call = [&](const SumOptions& options) {
    if (problem.wanted == witness) answer.witness = find_triple(lists, options);
    if (problem.wanted == count) answer.count = count_triples(lists, options);
    if (problem.wanted == list) answer.list = count_triples_by_z(lists, options);
  };
  if (problem.lists.size() == 1) {
    problem.work.run({lists.x}, context, call);
  } else {
    problem.work.run({lists.x, lists.y, lists.z}, context, call);
  }
  return answer;
}

Steps explain(const TripleProblem& problem, const Context& /*context*/) {
  const auto exact = [](std::span<const std::int64_t> values) {
    textbook::limits::terms.require(values.size());
    return std::vector<mpz_class>(values.begin(), values.end());
  };
  const ThreeSum lists = problem.three_sum();
  const textbook::ThreeSum on_paper{exact(lists.x), exact(lists.y), exact(lists.z), lists.distinct,
                                    lists.target};
  textbook::Steps steps;
  (problem.work.explains_by_table() ? textbook::triples_by_table
                                    : textbook::triples_by_polynomials)(on_paper, steps);
  return steps;
}

Verdict check(const TripleProblem& problem, const Operand& answer, const Context& context) {
  if (problem.wanted == TripleProblem::Wanted::witness)
    return check_witness(problem, answer, context);
  if (problem.wanted == TripleProblem::Wanted::count) return check_count(problem, answer, context);
  Tally expected;
  for (const TripleCount& entry : solve(problem, context).list) {
    expected[entry.z] = to_mpz(static_cast<__int128_t>(entry.triples));
  }
  return judge_answer(answer, {}, [&](const GivenValue& value) {
    return check_tally(parse_tally(value, expected), expected, "triples");
  });
}

}  // namespace fftcore::exercises
