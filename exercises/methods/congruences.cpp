// Linear congruences, Jacobi's symbol and square roots.

#include <algorithm>
#include <stdexcept>

#include "methods/limits.hpp"
#include "methods/numtheory.hpp"

namespace fftcore::textbook {
namespace {

using Integers = std::vector<mpz_class>;

/// Up to here the squares are simply listed.
constexpr int largest_tabled_prime = 23;

/// A root of a square a ≠ 0 modulo a prime p ≡ 1 (mod 4).
mpz_class tonelli_shanks(const mpz_class& a, const mpz_class& p, Steps& steps) {
  const std::size_t twos = mpz_scan1(p.get_mpz_t(), 1);
  const mpz_class odd = p >> twos, half = (odd + 1) / 2;
  mpz_class z = 2;
  while (raised(z, p / 2, p) == 1) ++z;
  mpz_class r = raised(a, half, p), t = raised(a, odd, p), c = raised(z, odd, p);
  steps.say(
      "Tonelli and Shanks: ${} - 1 = 2^{} × {}$, and ${}$ is no square. Start with $r = {}^{}$, "
      "$t = {}^{}$ and $c = {}^{}$, so that $r^2 ≡ {}t$. While $t$ is not 1, square $c$ until it "
      "is a number $b$ with twice the order of $t$, then multiply $r$ by $b$, and $t$ by $b^2$.",
      p, twos, odd, z, a, half, a, odd, z, odd, a);
  Table table{{"$r$", "$t$", "order of $t$", "$b$"}};
  for (mpz_class order_of_c = mpz_class(1) << twos; t != 1;) {
    mpz_class order = 1;
    while (raised(t, order, p) != 1) order *= 2;
    c = raised(c, order_of_c / order / 2, p);
    order_of_c = 2 * order;
    table.add({r, t, order, c});
    r = r * c % p;
    t = t * c * c % p;
  }
  table.add({r, 1, 1});
  steps.table(std::move(table));
  return r;
}

Integers roots_mod_prime(const mpz_class& number, const mpz_class& p, Steps& steps) {
  const mpz_class a = reduce(number, p, steps), half = p / 2;
  if (a == 0 || p == 2) {
    steps.say("Modulo ${}$, only ${}$ squares to ${}$.", p, a, a);
    return {a};
  }
  mpz_class root = 0;
  if (p <= largest_tabled_prime) {
    Table table{{}, {{"$x$"}, {math("x^2 mod {}", p)}}};
    for (mpz_class x = 1; x <= half; ++x) {
      table.rows[0].emplace_back(x);
      table.rows[1].emplace_back(mpz_class(x * x % p));
      if (x * x % p == a) root = x;
    }
    steps.say("$x$ and $-x$ have the same square, so these are all the squares but 0.");
    steps.table(std::move(table));
  } else if (const mpz_class euler = raised(a, half, p); euler != 1) {
    steps.say("Euler's criterion: ${}^{} ≡ -1 (mod {})$.", a, half, p);
  } else {
    steps.say("Euler's criterion: ${}^{} ≡ 1 (mod {})$, so ${}$ is a square.", a, half, p, a);
    const mpz_class quarter = (p + 1) / 4;
    root = p % 4 == 3 ? raised(a, quarter, p) : tonelli_shanks(a, p, steps);
    if (p % 4 == 3) {
      steps.say("As ${} ≡ 3 (mod 4)$, a root is $a^((p+1)/4) = {}^{} ≡ {} (mod {})$.", p, a,
                quarter, root, p);
    }
  }
  if (root == 0) return {};
  root = std::min<mpz_class>(root, p - root);
  steps.say("The roots modulo ${}$ are ${}$ and ${}$.", p, root, mpz_class(p - root));
  return {root, p - root};
}

/// From the roots modulo p to those modulo its power.
Integers lift_roots(Integers roots, const mpz_class& a, const Factor& part, Steps& steps) {
  const mpz_class& p = part.prime;
  steps.say(
      "Lift them. A root $r$ modulo $n$ gives the root $r + k n$ modulo ${}n$ if "
      "$2r k ≡ ({} - r^2)/n$ modulo ${}$.",
      p, a, p);
  Table table{{"$n$", "$r$", "condition", math("r + k n")}};
  for (mpz_class n = p; n != part.power; n *= p) {
    Integers lifted;
    for (const mpz_class& r : roots) {
      const mpz_class slope = 2 * r % p, gap = least_residue((a - r * r) / n, p);
      Steps aside;
      Integers found;
      if (const auto ks = solve_linear(slope, gap, p, aside)) {
        for (mpz_class k = ks->residue; k < p; k += ks->modulus) {
          found.emplace_back(r + k * n);
          limits::roots.require(lifted.size() + found.size());
        }
      }
      table.add({n, r, math("{}k ≡ {}", slope, gap),
                 found.empty() ? "none" : math("{}", joined(found, ", "))});
      lifted.insert(lifted.end(), found.begin(), found.end());
    }
    std::ranges::sort(lifted);
    roots = std::move(lifted);
  }
  steps.table(std::move(table));
  return roots;
}

Integers combine_roots(const std::vector<Factor>& parts, const std::vector<Integers>& roots,
                       const mpz_class& modulus, Steps& steps) {
  steps.heading("Combine them by the Chinese remainder theorem");
  Table table{{}, {{}}};
  Integers sums{0};
  std::string formula;
  for (std::size_t k = 0; k < parts.size(); ++k) {
    limits::roots.require(sums.size() * roots[k].size());
    Steps aside;
    const mpz_class others = modulus / parts[k].power;
    const mpz_class weight = others * inverse(others, parts[k].power, aside);
    append(formula, " + ", filled("{}r_{}", weight, k + 1));
    table.header.push_back(math("r_{} mod {}", k + 1, parts[k].power));
    const std::vector<Row> rows = std::exchange(table.rows, {});
    const Integers before = std::exchange(sums, {});
    for (std::size_t choice = 0; choice < rows.size(); ++choice) {
      for (const mpz_class& root : roots[k]) {
        table.add(rows[choice]);
        table.rows.back().emplace_back(root);
        sums.emplace_back((before[choice] + weight * root) % modulus);
      }
    }
  }
  steps.say(
      "Each choice of one root a part gives $x ≡ {} (mod {})$. Each weight is 1 modulo its own "
      "part, and 0 modulo the others.",
      formula, modulus);
  table.header.emplace_back("$x$");
  for (std::size_t k = 0; k < sums.size(); ++k) table.rows[k].emplace_back(sums[k]);
  steps.table(std::move(table));
  std::ranges::sort(sums);
  return sums;
}

/// Takes sign·(a | n) one step on, for a other than 0 and 1, and says why it may.
std::string apply_jacobi_rule(int& sign, mpz_class& a, mpz_class& n) {
  const auto formula = [](const std::string& text) { return '$' + text + '$'; };
  if (a < 0 || a >= n) {
    const mpz_class whole = std::exchange(a, least_residue(a, n));
    return formula(filled("{} ≡ {} (mod {})", whole, a, n));
  }
  if (const std::size_t twos = mpz_scan1(a.get_mpz_t(), 0); twos > 0) {
    a >>= twos;
    if (twos % 2 == 0) return formula(filled("2^{}", twos)) + " is a square";
    const int of_two = n % 8 == 3 || n % 8 == 5 ? -1 : 1;
    sign *= of_two;
    return formula(filled("J(2, {}) = {}", n, of_two)) + " for " +
           formula(filled("{} ≡ {} (mod 8)", n, mpz_class(n % 8)));
  }
  swap(a, n);
  if (a % 4 == 1 || n % 4 == 1) return formula(spell(a % 4 == 1 ? a : n)) + " is 1 modulo 4";
  sign = -sign;
  return "both are 3 modulo 4";
}

}  // namespace

std::optional<Congruence> solve_linear(const mpz_class& a, const mpz_class& b,
                                       const mpz_class& modulus, Steps& steps) {
  require_modular({a, b}, modulus);
  const Bezout pair = bezout(a, modulus, steps);
  steps.heading("Solve ${}x ≡ {} (mod {})$", a, b, modulus);
  if (b % pair.gcd != 0) {
    steps.say(
        "The gcd ${}$ divides the left side and the modulus, but not ${}$, so there is no "
        "solution.",
        pair.gcd, b);
    return std::nullopt;
  }
  const mpz_class times = b / pair.gcd, period = modulus / pair.gcd;
  const Congruence all{least_residue(pair.x * times, period), period};
  steps.say(
      "Euclid gives ${f} × {f} ≡ {} (mod {})$, and ${} = {f} × {}$. So one solution is ${f} × {f} "
      "= {}$.",
      a, pair.x, pair.gcd, modulus, b, times, pair.gcd, pair.x, times, mpz_class(pair.x * times));
  steps.say("The solutions are ${}/{} = {}$ apart, so ${}$ of them {} from 0 to ${}$.", modulus,
            pair.gcd, period, pair.gcd, pair.gcd == 1 ? "lies" : "lie", mpz_class(modulus - 1));
  steps.show("x ≡ {} (mod {})", all.residue, period);
  return all;
}

int jacobi(mpz_class a, mpz_class n, std::vector<JacobiStep>& chain) {
  int sign = 1;
  for (std::string rule;; rule = apply_jacobi_rule(sign, a, n)) {
    chain.push_back({filled("{}J({}, {})", sign < 0 ? "-" : "", a, n), rule});
    if (a == 0 || a == 1) break;
  }
  return a == 1 || n == 1 ? sign : 0;
}

int jacobi(const mpz_class& a, const mpz_class& n, Steps& steps) {
  require_modular({a}, n);
  if (n % 2 == 0) throw std::invalid_argument("the Jacobi symbol needs an odd n");
  steps.heading("The Jacobi symbol $J({}, {})$", a, n);
  steps.say(
      "Reduce the first number, take out its twos, and swap the two by quadratic reciprocity, "
      "until it is 1 or 0.");
  std::vector<JacobiStep> chain;
  const int symbol = jacobi(a, n, chain);
  for (std::size_t k = 1; k < chain.size(); ++k) {
    steps.line(words("${} = {}$, because " + chain[k].rule, chain[k - 1].symbol, chain[k].symbol));
  }
  if (symbol == 0) steps.say("It ends at 0, because the two numbers share a factor.");
  steps.show("J({}, {}) = {}", a, n, symbol);
  return symbol;
}

Integers square_roots(const mpz_class& number, const mpz_class& modulus, Steps& steps) {
  require_modular({number}, modulus);
  steps.heading("Factor the modulus of $x^2 ≡ {} (mod {})$", number, modulus);
  const mpz_class a = reduce(number, modulus, steps);
  const std::vector<Factor> parts = state_factors(modulus, steps);
  if (parts.empty()) {
    steps.say("Modulo 1 every number is 0.");
    return {0};
  }
  std::vector<Integers> roots;
  for (const Factor& part : parts) {
    steps.heading("The roots modulo ${}$", part.power);
    roots.push_back(roots_mod_prime(a, part.prime, steps));
    if (part.exponent > 1 && !roots.back().empty()) {
      roots.back() = lift_roots(roots.back(), a, part, steps);
    }
    if (roots.back().empty()) {
      steps.say("${}$ is no square modulo ${}$, so there is no solution.", a, part.power);
      return {};
    }
  }
  return parts.size() == 1 ? roots[0] : combine_roots(parts, roots, modulus, steps);
}

}  // namespace fftcore::textbook
