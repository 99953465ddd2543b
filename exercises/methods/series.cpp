// Functions of a power series.

#include "methods/series.hpp"

#include <algorithm>
#include <stdexcept>

#include "methods/arithmetic.hpp"
#include "methods/limits.hpp"

namespace fftcore::textbook {
namespace {

Values product_to(const Values& a, const Values& b, std::size_t terms) {
  return part(trimmed(part(a, 0, terms)) * trimmed(part(b, 0, terms)), 0, terms);
}

/// How many of 1, u, u², … have a term below x^terms, for u(0) = 0.
std::size_t powers_that_reach(const Values& u, std::size_t terms) {
  const std::optional<std::size_t> lowest = lowest_power(u);
  return lowest ? (terms - 1) / *lowest + 1 : 1;
}

/// Σ c[j]·u^j, where the steps call u `name`.
Values substitute(const Values& c, const Values& u, std::string_view name, std::size_t terms,
                  Steps& steps) {
  Table table{{"$j$", "$c_j$", math("{}^j", name), math("c_j {}^j", name)}};
  Values power{u[0].power(0)}, sum = part(u, u.size(), terms);
  for (std::size_t j = 0; j < c.size(); ++j) {
    if (j > 0) power = product_to(power, u, terms);
    require_short(power);
    table.add({j, c[j], math("{}", expression(power)), math("{}", expression(c[j] * power))});
    sum = sum + c[j] * power;
  }
  table.rule();
  table.add({"sum", {}, {}, math("{}", expression(sum))});
  steps.table(std::move(table));
  return sum;
}

void say_truncation(std::size_t terms, Steps& steps) {
  steps.say("Drop every term from ${}$ on.", power_of_x(terms));
}

/// Where the lowest term of A^exponent stands, if that is a place in a series.
std::optional<mpz_class> place_of_power(std::size_t lowest, const mpq_class& exponent,
                                        Steps& steps) {
  const mpq_class place = exponent * lowest;
  if (place >= 0 && place.get_den() == 1) return place.get_num();
  steps.say(
      "$A$ starts at ${}$, so the answer would start at $x^{f}$. A power series has no such term.",
      power_of_x(lowest), place);
  return std::nullopt;
}

Values power_by_squares(const Values& a, const mpz_class& exponent, std::size_t terms,
                        Steps& steps) {
  const std::string bits = exponent.get_str(2);
  steps.heading("Square and multiply for $A^{}$, where $A = {}$", exponent, expression(a));
  steps.say(
      "In binary, ${}$ is ${}$. Start from $A$. For each bit after the first, square; if the bit "
      "is 1, also multiply by $A$.",
      exponent, bits);
  const bool is_cut = exponent * (trimmed(a).size() - 1) >= terms;
  if (is_cut) say_truncation(terms, steps);
  Values power = part(a, 0, terms);
  mpz_class reached = 1;
  const auto multiply_by = [&](const Values& factor, const mpz_class& its_exponent) {
    const std::string product = filled("({})({})", expression(power), expression(factor));
    power = product_to(power, factor, terms);
    reached += its_exponent;
    require_short(power);
    if (is_cut)
      return steps.show("A^{} ≡ {} ≡ {} (mod x^{})", reached, product, expression(power), terms);
    steps.show("A^{} = {} = {}", reached, product, expression(power));
  };
  for (const char bit : bits.substr(1)) {
    multiply_by(power, reached);
    if (bit == '1') multiply_by(a, 1);
  }
  return power;
}

/// (1 + u)^exponent. Each binomial coefficient divides only by the exponent's denominator.
Values binomial_series(const Values& u, const mpq_class& exponent, std::size_t terms,
                       Steps& steps) {
  steps.say(
      "$(1 + u)^K$ is the sum of $c_j u^j$, where $c_0 = 1$ and $c_(j+1) = c_j (K - j)/(j + 1)$.");
  say_truncation(terms, steps);
  Values c;
  mpq_class binomial = 1;
  for (std::size_t j = 0; j < powers_that_reach(u, terms); ++j) {
    c.push_back(u[0].power(0) * Value(binomial));
    binomial *= (exponent - j) / (j + 1);
  }
  require_short(c);
  return substitute(c, u, "u", terms, steps);
}

}  // namespace

std::optional<std::size_t> lowest_power(const Values& a) {
  const auto found = std::ranges::find_if(a, [](const Value& term) { return !(term == 0); });
  if (found == a.end()) return std::nullopt;
  return found - a.begin();
}

bool can_divide(const Value& divisor, const Value& like, std::string_view what, Steps& steps) {
  const mpz_class& modulus = like.modulus();
  if (modulus == 0 ? !(divisor == 0) : gcd(divisor.rational().get_num(), modulus) == 1) return true;
  steps.say("{} would have to divide by ${}$, which has no inverse{}.", what, divisor,
            modulus == 0 ? "" : " in this modulus");
  return false;
}

Series series_log(const Values& a, std::size_t terms, Steps& steps) {
  limits::terms.require(std::max(a.size(), terms));
  steps.heading("The logarithm of $A = {}$", expression(a));
  if (!(a[0] == 1)) {
    steps.say(
        "The constant term is ${}$. Only a series that starts with 1 has a logarithm with exact "
        "terms.",
        a[0]);
    return std::nullopt;
  }
  const Values u = a - Values{1};
  steps.say("Write $A = 1 + u$, with $u = {}$, and use $log(1 + u) = u - u^2/2 + u^3/3 - …$.",
            expression(u));
  say_truncation(terms, steps);
  Values c{u[0]};
  for (long j = 1; c.size() < powers_that_reach(u, terms); ++j) {
    if (!can_divide(j, a[0], filled("The term for j = {}", j), steps)) return std::nullopt;
    c.push_back(a[0] / (j % 2 == 1 ? j : -j));
  }
  return substitute(c, u, "u", terms, steps);
}

Series series_exp(const Values& a, std::size_t terms, Steps& steps) {
  limits::terms.require(std::max(a.size(), terms));
  steps.heading("The exponential of $A = {}$", expression(a));
  if (!(a[0] == 0)) {
    steps.say(
        "The constant term is ${}$, not 0, so every power of $A$ would add to each term without "
        "end.",
        a[0]);
    return std::nullopt;
  }
  steps.say("Use $exp(A) = 1 + A + A^2/2 + A^3/6 + …$, where $c_j = c_(j-1)/j$.");
  say_truncation(terms, steps);
  Values c{a[0].power(0)};
  for (long j = 1; c.size() < powers_that_reach(a, terms); ++j) {
    if (!can_divide(j, a[0], filled("The term for j = {}", j), steps)) return std::nullopt;
    c.push_back(c.back() / j);
  }
  return substitute(c, a, "A", terms, steps);
}

Series series_sqrt(const Values& a, std::size_t terms, const std::optional<Value>& lowest,
                   Steps& steps) {
  limits::terms.require(std::max(a.size(), terms));
  steps.heading("Solve $G^2 = A$ for one term after another, where $A = {}$", expression(a));
  const std::optional<std::size_t> start = lowest_power(a);
  if (!start) {
    steps.say("$A$ is 0, and so is its root.");
    return part(a, 0, terms);
  }
  if (!place_of_power(*start, mpq_class(1, 2), steps)) return std::nullopt;
  if (!lowest) {
    steps.say("The lowest coefficient, ${}$, is not the square of a {}.", a[*start],
              a[0].modulus() == 0 ? "rational number" : "residue");
    return std::nullopt;
  }
  if (a[0].modulus() != 0 && a[0].modulus() % 2 == 0) {
    throw std::domain_error("the steps divide by 2, which an even modulus forbids; drop --explain");
  }
  const Values b = part(a, *start, terms);
  if (*start > 0)
    steps.say("Take ${}$ out of $A$. The root of the rest is multiplied by ${}$ at the end.",
              power_of_x(*start), power_of_x(*start / 2));
  steps.say(
      "Comparing the coefficients of $x^k$ gives $g_k = (a_k - g_1 g_(k-1) - … - g_(k-1) g_1)/(2 "
      "g_0)$.");
  steps.line(words("$g_0 = {}$, since ${f}^2 = {}$", *lowest, *lowest, b[0]));
  Values g{*lowest};
  for (std::size_t k = 1; k + *start / 2 < terms; ++k) {
    Value rest = b[k];
    std::string formula = rest.get_str();
    for (std::size_t j = 1; j < k; ++j) {
      rest = rest - g[j] * g[k - j];
      formula += filled(" - {f} × {f}", g[j], g[k - j]);
    }
    g.push_back(rest / (2 * g[0]));
    steps.show("g_{} = {f}/{f} = {}", k, formula, 2 * g[0], g[k]);
  }
  return part(shifted(g, *start / 2), 0, terms);
}

Series series_power(const Values& a, const mpq_class& exponent, std::size_t terms,
                    const std::optional<Value>& lowest, Steps& steps) {
  constexpr int most_squared = 64;
  limits::terms.require(std::max(a.size(), terms));
  require_short({Value(exponent)});
  const std::optional<std::size_t> start = lowest_power(a);
  if (exponent == 0 || !start) {
    steps.say(exponent == 0  ? "The power 0 is 1."
              : exponent > 0 ? "$A$ is 0, and so is its power."
                             : "$A$ is 0, which has no inverse.");
    if (exponent < 0) return std::nullopt;
    return part({exponent == 0 ? a[0].power(0) : a[0]}, 0, terms);
  }
  const Value& first = a[*start];
  if (Steps aside; exponent > 0 && exponent.get_den() == 1 &&
                   (exponent < most_squared || !can_divide(first, first, "", aside))) {
    return power_by_squares(a, exponent.get_num(), terms, steps);
  }
  steps.heading("The binomial series for $A^K$, where $A = {}$ and $K = {}$", expression(a),
                exponent);
  const std::optional<mpz_class> place = place_of_power(*start, exponent, steps);
  if (!place || !can_divide(first, first, "This power", steps)) return std::nullopt;
  if (*place >= terms) {
    steps.say("The power starts at $x^{}$, past the terms that are wanted.", *place);
    return part(a, a.size(), terms);
  }
  if (!lowest) {
    steps.say("The lowest coefficient is ${}$, and no {} is ${f}^{f}$.", first,
              first.modulus() == 0 ? "rational number" : "residue", first, exponent);
    return std::nullopt;
  }
  const Values u = 1 / first * part(a, *start, terms) - Values{1};
  const Values outer = shifted({first}, *start), outer_power = shifted({*lowest}, place->get_ui());
  const bool has_factor = *start > 0 || !(first == 1);
  steps.say("Write $A = {}$, with $u = {}$.",
            has_factor ? filled("{f} × (1 + u)", expression(outer)) : "1 + u", expression(u));
  const Values sum = binomial_series(u, exponent, terms - place->get_ui(), steps);
  if (has_factor) {
    steps.say("Multiply by the power of ${}$, which is ${}$.", expression(outer),
              expression(outer_power));
    steps.show("{f} × {f} = {}", expression(outer_power), expression(sum),
               expression(outer_power * sum));
  }
  return outer_power * sum;
}

Values composition(const Values& a, const Values& b, std::size_t terms, Steps& steps) {
  limits::terms.require(std::max({a.size(), b.size(), terms}));
  steps.heading("Put $B = {}$ in the place of $x$ in $A = {}$", expression(b), expression(a));
  steps.say("$A(B)$ is the sum of $c_j B^j$, where $c_j$ is the coefficient of $x^j$ in $A$.");
  if ((a.size() - 1) * (b.size() - 1) >= terms) say_truncation(terms, steps);
  return substitute(a, b, "B", terms, steps);
}

Series reversion(const Values& a, std::size_t terms, Steps& steps) {
  limits::terms.require(std::max(a.size(), terms));
  steps.heading("Solve $A(G) = x$ for one term after another, where $A = {}$", expression(a));
  if (!(a[0] == 0)) {
    steps.say("The constant term is ${}$. Only a series that starts with 0 can be reverted.", a[0]);
    return std::nullopt;
  }
  const Value slope = part(a, 1, 1)[0];
  steps.say("The coefficient of $x$ is $a_1 = {}$, and $G$ starts with $x/a_1$.", slope);
  if (!can_divide(slope, slope, "The first step", steps)) return std::nullopt;
  steps.say(
      "If $G$ is right below $x^k$, then $A(G)$ has an error $e x^k$, and $g_k = -e/a_1$ removes "
      "it.");
  Values g{a[0], 1 / slope};
  steps.show("g_1 = 1/{f} = {}", slope, g[1]);
  Table table{{"$k$", "$A(G)$ up to $x^k$", "$g_k$"}};
  for (std::size_t k = 2; k < terms; ++k) {
    Values image{a[0]};
    for (std::size_t j = std::min(k + 1, a.size()); j-- > 1;)
      image = product_to(image + Values{a[j]}, g, k + 1);
    g.push_back((0 - image[k]) / slope);
    table.add({k, math("{}", expression(image)), g[k]});
  }
  steps.table(std::move(table));
  return part(g, 0, terms);
}

}  // namespace fftcore::textbook
