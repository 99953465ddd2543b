#include "topics/numtheory/residues.hpp"

#include <algorithm>
#include <numeric>
#include <set>

#include <fftcore/internal/estimates.hpp>

#include "methods/numtheory.hpp"
#include "numbers/numbers.hpp"
#include "numbers/tokens.hpp"
#include "topics/numtheory/forms.hpp"
#include "topics/numtheory/problem.hpp"

namespace fftcore::exercises {
namespace {

constexpr std::uint64_t largest_group_modulus = 100'000;

/// A million, or as many as have 10^8 digits in all.
std::size_t most_solutions(const mpz_class& modulus) {
  return std::clamp<std::size_t>(100'000'000 / mpz_sizeinbase(modulus.get_mpz_t(), 10), 1,
                                 1'000'000);
}

std::vector<mpz_class> as_list(const std::optional<mpz_class>& value) {
  return value ? std::vector{*value} : std::vector<mpz_class>();
}

std::vector<mpz_class> linear_solutions(const mpz_class& a, const mpz_class& b,
                                        const mpz_class& m) {
  const std::optional<Congruence> all = solve_linear_mod(a, b, m);
  if (!all) return {};
  if (const mpz_class count = m / all->modulus; count > most_solutions(m)) {
    const bool is_short = mpz_sizeinbase(all->modulus.get_mpz_t(), 10) <= 200;
    throw Error(TooManySolutions(count, most_solutions(m)).what() +
                (is_short ? filled("; they are x ≡ {} (mod {})", all->residue, all->modulus) : ""));
  }
  std::vector<mpz_class> solutions;
  for (mpz_class x = all->residue; x < m; x += all->modulus) solutions.push_back(x);
  return solutions;
}

/// How many solutions there are, and the first of them: all, unless they are too many.
struct SolutionSet {
  mpz_class count;
  std::vector<mpz_class> first{};
};

SolutionSet solution_set(const ResidueProblem& problem) {
  const mpz_class& m = problem.operands.back();
  if (problem.question == Question::solve) {
    const auto all = solve_linear_mod(problem.operands[0], problem.operands[1], m);
    if (!all) return {0};
    if (m / all->modulus > most_solutions(m)) return {m / all->modulus, {all->residue}};
  }
  try {
    std::vector<mpz_class> all = solve(problem);
    return {all.size(), std::move(all)};
  } catch (const TooManySolutions& refusal) {
    return {refusal.count()};
  }
}

Verdict check_set(const ResidueProblem& problem, const SolutionSet& expected,
                  const ResidueSet& given) {
  const mpz_class &a = problem.operands[0], &m = problem.operands.back();
  const bool is_linear = problem.question == Question::solve;
  const mpz_class target = reduce_mod(problem.operands[is_linear ? 1 : 0], m);
  const mpz_class period = given.modulus.value_or(m);
  if (period < 1 || m % period != 0) {
    return wrong(should_be("the modulus", m.get_str(), period.get_str()));
  }
  std::set<mpz_class> residues;
  for (const mpz_class& written : given.residues) {
    // A polynomial of degree two that is 0 at three members of a class is 0 at all of them.
    for (int k = 0; k < 3; ++k) {
      const mpz_class x = written + k * period, value = multiply_mod(is_linear ? a : x, x, m);
      if (value == target) continue;
      return wrong(filled("{} is no solution: it gives {} modulo {}, not {}", x, value, m, target));
    }
    if (abs(written) >= period && !given.is_family) {
      return {filled("{} should be written as {}", written, reduce_mod(written, period)),
              filled("the value is not reduced: it must be from 0 to {}", mpz_class(period - 1)),
              true};
    }
    residues.insert(reduce_mod(written, period));
  }
  mpz_class count = m / period * residues.size();
  if (given.members && *given.members < count) count = *given.members;
  if (count == expected.count) return {};
  std::string difference =
      should_be("the number of solutions", expected.count.get_str(), count.get_str());
  const auto is_missing = [&](const mpz_class& x) { return !residues.contains(x % period); };
  if (const auto x = std::ranges::find_if(expected.first, is_missing); x != expected.first.end()) {
    difference += filled("; {} is missing", *x);
  }
  const auto has_negative = [&](const mpz_class& x) {
    return residues.contains(reduce_mod(-x, period));
  };
  return wrong(difference, {{"there are as many solutions as the gcd of A and M, evenly spaced",
                             [&] { return is_linear && count == 1; }},
                            {"the negative of a root is a root too",
                             [&] {
                               return !is_linear && count * 2 == expected.count &&
                                      std::ranges::none_of(residues, has_negative);
                             }},
                            {"only modulo a prime are x and -x always the only roots", [&] {
                               return !is_linear && count == 2 &&
                                      std::ranges::all_of(residues, has_negative);
                             }}});
}

Verdict check_list(const ResidueProblem& problem, const Operand& answer) {
  const auto readings = parse_answer(answer, parse_residue_sets);
  const SolutionSet expected = solution_set(problem);
  for (const ResidueSet& reading : readings) {
    if (check_set(problem, expected, reading).is_correct()) return {};
  }
  return check_set(problem, expected, readings.front());
}

std::vector<Slip> slips_of_phi(const mpz_class& n, const mpz_class& phi, const mpz_class& given) {
  const auto repeats_primes = [&] {
    mpz_class product = 1;
    for (const mpz_class& prime : factor(n).primes) product *= prime - 1;
    return given == product;
  };
  return {{"n - 1 is right only for a prime", [&] { return given == n - 1; }},
          {"this counts the numbers that share a factor with n", [&] { return given == n - phi; }},
          {"a power p^k counts p^k - p^(k-1), not (p - 1)^k", repeats_primes}};
}

Verdict check_number(const ResidueProblem& problem, const mpz_class& expected,
                     const mpz_class& given) {
  if (given == expected) return {};
  const mpz_class &a = problem.operands[0], &m = problem.operands.back();
  const auto differs = [&](std::string_view name, const std::vector<Slip>& slips) {
    return wrong(should_be(name, expected.get_str(), given.get_str()), slips);
  };
  const auto reaches = [&](const mpz_class& value) {
    return given > 0 && power_mod(a, given, m) == reduce_mod(value, m);
  };
  switch (problem.question) {
    case Question::phi:
      return differs("phi", slips_of_phi(m, expected, given));
    case Question::jacobi:
      return differs("the symbol",
                     {{"this is the symbol with its numbers swapped; both are 3 modulo 4, so "
                       "reciprocity changes the sign",
                       [&] { return a % 4 == 3 && m % 4 == 3 && given == jacobi(m, a); }},
                      {"the two numbers share a factor", [&] { return expected == 0; }}});
    case Question::order:
      return differs("the order",
                     {{"this power is 1, but an earlier one is too", [&] { return reaches(1); }},
                      {"this power is -1, so the order is twice as large",
                       [&] { return 2 * given == expected && reaches(-1); }}});
    case Question::primroot:
      return differs("the least primitive root",
                     {{"this is a primitive root, but not the least",
                       [&] { return order_mod(given, m) == euler_phi(m); }}});
    default:
      return differs("the logarithm", {{"this exponent is a solution, but not the least",
                                        [&] { return reaches(problem.operands[1]); }}});
  }
}

/// `2^5 ≡ 1` tests an exponent, and neither side is the answer.
void refuse_tested_exponent(const ResidueProblem& problem, const Source& answer) {
  if (problem.question == Question::phi || problem.question == Question::jacobi) return;
  const Statement statement = statements_of(answer)[0];
  if (!statement.label.empty() || statement.values.size() < 2) return;
  Tokenizer tokens(statement.values[0]);
  tokens.at(TokenKind::open) ? tokens.take_group() : static_cast<void>(tokens.take());
  if (tokens.at(TokenKind::power) || tokens.at(TokenKind::superscript)) {
    throw Error("--check: this equation tests an answer; give the value itself");
  }
}

/// What a `(mod n)` after the answer must name: a logarithm's is the order of its base.
std::optional<mpz_class> modulus_of_answer(const ResidueProblem& problem, const Source& answer) {
  const mpz_class& m = problem.operands.back();
  if (problem.question == Question::primroot) return m;
  if (problem.question != Question::dlog || !statements_of(answer)[0].modulus) return std::nullopt;
  return order_mod(problem.operands[0], m);
}

Notation notation_of(const ResidueProblem& problem) {
  const mpz_class &a = problem.operands[0], &m = problem.operands.back();
  switch (problem.question) {
    case Question::phi:
      return {{"phi", "φ", "ϕ", "varphi"}, {{m}}, {{m}}};
    case Question::jacobi:
      return {{"(", "J", "jacobi", "legendre"}, {{m, a}}, {{a, m}, {a}, {m}}};
    case Question::order:
      return {{"ord"}, {{m, a}, {m}, {a}}, {{a, m}, {a}}};
    case Question::dlog: {
      const mpz_class& h = problem.operands[1];
      return {{"log", "dlog", "ind"},
              {{a, h}, {a, h, m}, {a, m, h}, {m, a, h}, {a}, {h}},
              {{a, h, m}, {h}}};
    }
    default:
      return {};
  }
}

/// The symbol 1 does not decide it for a composite modulus.
Verdict check_square(const ResidueProblem& problem, const mpz_class& symbol, bool claims_square) {
  const mpz_class &a = problem.operands[0], &m = problem.operands.back();
  const std::optional<mpz_class> root = symbol < 0 ? std::nullopt : sqrt_mod(a, m);
  if (root.has_value() == claims_square) return {};
  if (root) return wrong(filled("{} is the square of {} modulo {}", a, *root, m));
  return wrong(filled("{} is no square modulo {}", a, m),
               {{"the symbol 1 proves a square only modulo a prime", [&] { return symbol > 0; }}});
}

}  // namespace

ResidueProblem read_residue_problem(Question question, std::span<const Operand> operands,
                                    const Context& context) {
  ResidueProblem problem{question};
  for (const Operand& operand : operands) problem.operands.push_back(read_integer(operand));
  context.require_memory(internal::euclid_bytes(problem.operands), "arithmetic on these operands");
  if (question != Question::jacobi && question != Question::solve) {
    require_powers_feasible(problem.operands.back(),
                            question == Question::phi ? "the number" : "the modulus");
  }
  return problem;
}

std::vector<mpz_class> solve(const ResidueProblem& problem) {
  const mpz_class &a = problem.operands[0], &m = problem.operands.back();
  switch (problem.question) {
    case Question::phi:
      return {euler_phi(m)};
    case Question::jacobi:
      return {jacobi(a, m)};
    case Question::order:
      return as_list(order_mod(a, m));
    case Question::primroot:
      return as_list(primitive_root(m));
    case Question::dlog:
      return as_list(discrete_log(a, problem.operands[1], m));
    case Question::solve:
      return linear_solutions(a, problem.operands[1], m);
    case Question::sqrt:
      return square_roots_mod(a, m, most_solutions(m));
  }
  return {};
}

Steps explain(const ResidueProblem& problem, const Context& /*context*/) {
  const auto& [question, operands] = problem;
  const mpz_class &a = operands[0], &m = operands.back();
  Steps steps;
  if (question == Question::phi) textbook::phi(m, steps);
  if (question == Question::jacobi) textbook::jacobi(a, m, steps);
  if (question == Question::order) textbook::order(a, m, steps);
  if (question == Question::primroot) textbook::primitive_root(m, steps);
  if (question == Question::dlog) textbook::discrete_log(a, operands[1], m, steps);
  if (question == Question::solve) textbook::solve_linear(a, operands[1], m, steps);
  if (question == Question::sqrt) textbook::square_roots(a, m, steps);
  return steps;
}

Verdict check(const ResidueProblem& problem, const Operand& answer, const Context& /*context*/) {
  if (problem.has_list()) return check_list(problem, answer);
  const std::vector<mpz_class> expected = solve(problem);
  return parse_answer(answer, [&](const Source& whole) {
    if (const auto is_square = affirms(whole.text, {"square", "residue", "quadratic residue"});
        is_square && problem.question == Question::jacobi) {
      return check_square(problem, expected[0], *is_square);
    }
    if (says_none(whole.text)) {
      return expected.empty() ? Verdict() : wrong(filled("there is an answer, {}", expected[0]));
    }
    refuse_tested_exponent(problem, whole);
    const Source source = without_question(whole, notation_of(problem));
    return judge_integer(as_operand(source), modulus_of_answer(problem, source),
                         [&](const mpz_class& given) {
                           return expected.empty() ? wrong("there is no solution")
                                                   : check_number(problem, expected[0], given);
                         });
  });
}

GroupProblem read_group_problem(const Operand& modulus, bool adds) {
  const mpz_class m = read_integer(modulus);
  if (m < 1 || m > largest_group_modulus) {
    throw Error(filled("a group is listed for a modulus from 1 to {}; phi and order take any",
                       largest_group_modulus));
  }
  return {m.get_ui(), adds};
}

std::vector<GroupElement> solve(const GroupProblem& problem) {
  const std::uint64_t m = problem.modulus;
  std::vector<GroupElement> elements;
  for (std::uint64_t a = 0; a < m; ++a) {
    if (problem.adds) {
      elements.push_back({a, m / std::gcd(a, m)});
    } else if (const std::optional<mpz_class> order = order_mod(a, m)) {
      elements.push_back({a, order->get_ui()});
    }
  }
  return elements;
}

Steps explain(const GroupProblem& problem, const Context& /*context*/) {
  Steps steps;
  textbook::group_orders(problem.modulus, problem.adds, steps);
  return steps;
}

Verdict check(const GroupProblem& problem, const Operand& answer, const Context& /*context*/) {
  const std::vector<GroupElement> elements = solve(problem);
  const std::vector<mpz_class> given = parse_answer(answer, [](const Source& source) {
    std::vector<mpz_class> numbers;
    for (const std::string_view part : split_answer(source.text, " \t\r\n,;:()[]{}")) {
      numbers.push_back(parse_integer(part_of(source, part)));
    }
    return numbers;
  });
  const std::size_t width = given.size() == 2 * elements.size() ? 2 : 1;
  if (given.size() != width * elements.size()) {
    return wrong(filled("there are {} elements, and each needs its order", elements.size()));
  }
  for (std::size_t k = 0; k < elements.size(); ++k) {
    const auto [value, order] = elements[k];
    if (width == 2 && given[2 * k] != value) {
      return wrong(should_be(filled("element number {}", k + 1), std::to_string(value),
                             given[2 * k].get_str()));
    }
    if (const mpz_class& claimed = given[width * k + width - 1]; claimed != order) {
      return wrong(
          should_be(filled("the order of {}", value), std::to_string(order), claimed.get_str()));
    }
  }
  return {};
}

}  // namespace fftcore::exercises
