// Discrete logarithms: by listing powers, by baby and giant steps, and by Pohlig and Hellman.

#include <algorithm>
#include <map>

#include "methods/limits.hpp"
#include "methods/numtheory.hpp"

namespace fftcore::textbook {
namespace {

constexpr std::size_t most_listed_powers = 16;
/// The order of a group that takes 48 baby steps.
constexpr unsigned long largest_stepped_order = 48 * 48;

/// g^x ≡ h (mod m).
struct LogProblem {
  mpz_class g, h, m;
};

/// Whether the first powers settle it, by reaching h or by repeating.
bool list_powers(const LogProblem& problem, std::optional<mpz_class>& found, Steps& steps) {
  const auto& [g, h, m] = problem;
  std::vector<mpz_class> powers{1 % m};
  Table table{{"$x$", math("{}^x mod {}", g, m)}, {{0, powers[0]}}};
  while (powers.back() != h && std::ranges::count(powers, powers.back()) == 1) {
    if (powers.size() > most_listed_powers) return false;
    powers.emplace_back(powers.back() * g % m);
    table.add({powers.size() - 1, math("{} × {} ≡ {}", powers.end()[-2], g, powers.back())});
  }
  steps.say("List the powers until one is ${}$, or one repeats.", h);
  steps.table(std::move(table));
  if (powers.back() == h) found = powers.size() - 1;
  if (!found) steps.say("From here they go round without ${}$, so there is no solution.", h);
  return true;
}

/// For a unit g of that order. The tables are made only for `steps`.
std::optional<mpz_class> baby_and_giant_steps(const LogProblem& problem, const mpz_class& order,
                                              Steps* steps) {
  const auto& [g, h, m] = problem;
  const unsigned long stride = mpz_class(sqrt(order - 1) + 1).get_ui();
  std::map<mpz_class, unsigned long> babies;
  Table table{{"$k$", math("{}^k", g)}};
  mpz_class value = 1;
  for (unsigned long j = 0; j < stride; ++j, value = value * g % m) {
    babies.emplace(value, j);
    if (steps != nullptr) table.add({j, value});
  }
  const mpz_class giant = raised(g, order - stride, m);
  std::optional<mpz_class> found;
  value = h;
  for (unsigned long i = 0; i < stride && !found; ++i, value = value * giant % m) {
    if (steps != nullptr) table.rows[i].emplace_back(value);
    if (const auto baby = babies.find(value); baby != babies.end())
      found = mpz_class(i) * stride + baby->second;
  }
  if (steps == nullptr) return found;
  steps->heading("Baby steps and giant steps");
  steps->say(
      "As ${}^2$ is at least the order, write $x = {}i + j$ with $i$ and $j$ below ${}$. Then "
      "${}^j ≡ {} × {}^i$, because ${}^(-{}) ≡ {} (mod {})$. List the left side, and then the "
      "right until the two share a value.",
      stride, stride, stride, g, h, giant, g, stride, giant, m);
  table.header.push_back(math("{} × {}^k", h, giant));
  steps->table(std::move(table));
  if (found) {
    steps->show("x = {} × {} + {} = {}", stride, mpz_class(*found / stride),
                mpz_class(*found % stride), *found);
  } else {
    steps->say("They share none, so there is no solution.");
  }
  return found;
}

std::optional<mpz_class> pohlig_hellman(const LogProblem& problem, const mpz_class& order,
                                        const std::vector<Factor>& parts, Steps& steps) {
  const auto& [g, h, m] = problem;
  steps.say(
      "For each prime power $q$ of the order, raise both sides to the power ${}/q$. The base then "
      "has order $q$, so a short search gives $x$ modulo $q$.",
      order);
  Table table{{"$q$", "congruence", "$x mod q$"}};
  std::vector<Congruence> system;
  for (const Factor& part : parts) {
    limits::subgroup.require(part.power.get_str().size());
    const mpz_class cofactor = order / part.power;
    const LogProblem small{raised(g, cofactor, m), raised(h, cofactor, m), m};
    const std::optional<mpz_class> x = baby_and_giant_steps(small, part.power, nullptr);
    table.add({part.power, math("{}^x ≡ {}", small.g, small.h), x ? Text(*x) : "none"});
    if (x) system.push_back({*x, part.power});
  }
  steps.table(std::move(table));
  if (system.size() == parts.size()) return chinese_remainder(system, steps).value().residue;
  steps.say("One of these has no solution, so neither has the whole.");
  return std::nullopt;
}

std::optional<mpz_class> log_of_unit(const LogProblem& problem, Steps& steps) {
  Steps aside;
  const mpz_class period = order(problem.g, problem.m, aside).value();
  steps.say("The order of ${}$ modulo ${}$ is ${}$, so a solution lies below that.", problem.g,
            problem.m, period);
  if (period <= largest_stepped_order) return baby_and_giant_steps(problem, period, &steps);
  steps.heading("Pohlig and Hellman's reduction");
  return pohlig_hellman(problem, period, state_factors(period, steps), steps);
}

}  // namespace

std::optional<mpz_class> discrete_log(const mpz_class& base, const mpz_class& target,
                                      const mpz_class& modulus, Steps& steps) {
  require_modular({base, target}, modulus);
  steps.heading("Solve ${f}^x ≡ {} (mod {})$", base, target, modulus);
  const mpz_class g = reduce(base, modulus, steps), h = reduce(target, modulus, steps);
  std::optional<mpz_class> found;
  if (list_powers({g, h, modulus}, found, steps)) return found;
  mpz_class start = 0, rest = modulus;
  for (; gcd(g, rest) != 1; ++start) {
    if (raised(g, start, modulus) == h) {
      steps.say("Listing the powers gives ${}^{} ≡ {} (mod {})$.", g, start, h, modulus);
      return start;
    }
    rest /= gcd(g, rest);
  }
  if (start == 0) return log_of_unit({g, h, modulus}, steps);
  const mpz_class shared = modulus / rest;
  steps.say(
      "The base shares a factor with ${} = {} × {}$. No $x$ below ${}$ is a solution, and from "
      "there on every power is a multiple of ${}$.",
      modulus, shared, rest, start, shared);
  if (h % shared != 0) {
    steps.say("${}$ is not, so there is no solution.", h);
    return std::nullopt;
  }
  const LogProblem coprime{g % rest, h * raised(g, -start, rest) % rest, rest};
  steps.say("So is ${}$. Divide by ${}^{}$ modulo ${}$, solve ${}^x ≡ {} (mod {})$, and add ${}$.",
            h, g, start, rest, coprime.g, coprime.h, rest, start);
  if (!list_powers(coprime, found, steps)) found = log_of_unit(coprime, steps);
  if (!found) return std::nullopt;
  steps.show("{} + {} = {}", *found, start, mpz_class(*found + start));
  return *found + start;
}

}  // namespace fftcore::textbook
