// Euclid's algorithm and modular arithmetic.

#include <algorithm>
#include <span>
#include <stdexcept>

#include "methods/limits.hpp"
#include "methods/numtheory.hpp"

namespace fftcore::textbook {
namespace {

mpz_class gcd_of_pair(const mpz_class& a, const mpz_class& b, Steps& steps) {
  steps.heading("Euclid's algorithm on ${}$ and ${}$", a, b);
  if (a < 0 || b < 0) steps.say("Signs do not change the divisors, so drop them.");
  mpz_class dividend = abs(a), divisor = abs(b);
  if (dividend < divisor) swap(dividend, divisor);
  if (divisor == 0) {
    steps.say("Every number divides 0, so $gcd({}, {}) = {}$.", a, b, dividend);
    return dividend;
  }
  steps.say("Divide, then divide the divisor by the remainder, until the remainder is 0.");
  while (divisor != 0) {
    const mpz_class quotient = dividend / divisor, remainder = dividend % divisor;
    steps.show("{} = {} × {} + {}", dividend, quotient, divisor, remainder);
    dividend = std::exchange(divisor, remainder);
  }
  steps.say("The last divisor is the answer: $gcd({}, {}) = {}$.", a, b, dividend);
  return dividend;
}

std::optional<Congruence> merge(const Congruence& known, const Congruence& next, Steps& steps) {
  steps.heading("Take in $x ≡ {} (mod {})$", next.residue, next.modulus);
  const mpz_class gap = next.residue - known.residue, common = gcd(known.modulus, next.modulus);
  steps.say("So far $x = {} + {}k$ for some $k$. Substituting gives ${}k ≡ {} (mod {})$.",
            known.residue, known.modulus, known.modulus, gap, next.modulus);
  if (gap % common != 0) {
    steps.say("$gcd({}, {}) = {}$ does not divide ${}$, so there is no solution.", known.modulus,
              next.modulus, common, gap);
    return std::nullopt;
  }
  const mpz_class factor = known.modulus / common, rest = gap / common;
  const mpz_class period = next.modulus / common;
  if (common != 1) {
    steps.say("Divide by $gcd({}, {}) = {}$ to get ${}k ≡ {} (mod {})$.", known.modulus,
              next.modulus, common, factor, rest, period);
  }
  Steps aside;
  const mpz_class reciprocal = inverse(factor % period, period, aside);
  const mpz_class k = least_residue(rest * reciprocal, period);
  const Congruence both{known.residue + known.modulus * k, known.modulus * period};
  steps.show("{}^(-1) ≡ {} (mod {})", factor, reciprocal, period);
  steps.show("k ≡ {f} × {} ≡ {} (mod {})", rest, reciprocal, k, period);
  steps.show("x ≡ {} + {} × {} ≡ {} (mod {})", known.residue, known.modulus, k, both.residue,
             both.modulus);
  return both;
}

}  // namespace

mpz_class least_residue(const mpz_class& a, const mpz_class& modulus) {
  const mpz_class remainder = a % modulus;
  return remainder < 0 ? mpz_class(remainder + modulus) : remainder;
}

void require_modular(std::initializer_list<mpz_class> operands, const mpz_class& modulus) {
  if (modulus < 1) throw std::invalid_argument("the modulus must be at least 1");
  limits::require_digits(modulus);
  for (const mpz_class& operand : operands) limits::require_digits(operand);
}

mpz_class raised(const mpz_class& base, const mpz_class& exponent, const mpz_class& modulus) {
  mpz_class result;
  mpz_powm(result.get_mpz_t(), base.get_mpz_t(), exponent.get_mpz_t(), modulus.get_mpz_t());
  return result;
}

mpz_class gcd(const std::vector<mpz_class>& numbers, Steps& steps) {
  limits::operands.require(numbers.size());
  for (const mpz_class& number : numbers) limits::require_digits(number);
  mpz_class divisor = numbers.at(0);
  for (std::size_t i = 1; i < numbers.size(); ++i)
    divisor = gcd_of_pair(divisor, numbers[i], steps);
  return abs(divisor);
}

mpz_class lcm(const std::vector<mpz_class>& numbers, Steps& steps) {
  limits::operands.require(numbers.size());
  for (const mpz_class& number : numbers) limits::require_digits(number);
  if (std::ranges::count(numbers, 0) > 0) {
    steps.say("The only multiple of 0 is 0.");
    return 0;
  }
  mpz_class multiple = numbers.at(0);
  for (const mpz_class& next : std::span(numbers).subspan(1)) {
    const mpz_class divisor = gcd_of_pair(multiple, next, steps);
    const mpz_class a = abs(multiple), b = abs(next),
                    before = std::exchange(multiple, a * b / divisor);
    steps.say("The least common multiple is the product divided by the gcd.");
    steps.show("lcm({}, {}) = ({} × {})/{} = {}", before, next, a, b, divisor, multiple);
  }
  return multiple;
}

Bezout bezout(const mpz_class& a, const mpz_class& b, Steps& steps) {
  limits::require_digits(a);
  limits::require_digits(b);
  Bezout above{abs(a), 1, 0}, below{abs(b), 0, 1};
  steps.heading("Extended Euclid on ${}$ and ${}$", a, b);
  steps.say(
      "Every row keeps $r = {}x + {}y$. To get the next row, divide the last two values of $r$, "
      "and take $q$ times the last row from the row before it.",
      above.gcd, below.gcd);
  Table table{{"division", "$q$", "$r$", "$x$", "$y$"}};
  for (const Bezout& row : {above, below}) table.add({{}, {}, row.gcd, row.x, row.y});
  while (below.gcd != 0) {
    const mpz_class q = above.gcd / below.gcd;
    const Bezout next{above.gcd - q * below.gcd, above.x - q * below.x, above.y - q * below.y};
    table.add({math("{} = {} × {} + {}", above.gcd, q, below.gcd, next.gcd), q, next.gcd, next.x,
               next.y});
    above = std::exchange(below, next);
  }
  steps.table(std::move(table));
  if (a < 0) above.x = -above.x;
  if (b < 0) above.y = -above.y;
  steps.say("The row before the final $r = 0$ holds the gcd and its $x$ and $y${}.",
            a < 0 || b < 0 ? ", which take the signs of the two numbers" : "");
  steps.show("{f} × {f} + {f} × {f} = {}", a, above.x, b, above.y, above.gcd);
  return above;
}

mpz_class reduce(const mpz_class& a, const mpz_class& modulus, Steps& steps) {
  mpz_class remainder = least_residue(a, modulus);
  if (remainder != a) {
    steps.show("{} = {f} × {} + {}", a, mpz_class((a - remainder) / modulus), modulus, remainder);
  }
  return remainder;
}

mpz_class remainder(const mpz_class& a, const mpz_class& modulus, Steps& steps) {
  require_modular({a}, modulus);
  mpz_class rest = least_residue(a, modulus);
  steps.heading("Divide ${}$ by ${}$", a, modulus);
  steps.say("The quotient is rounded down, so that the remainder is from 0 to ${}$.",
            mpz_class(modulus - 1));
  steps.show("{} = {f} × {} + {}", a, mpz_class((a - rest) / modulus), modulus, rest);
  return rest;
}

mpz_class inverse(const mpz_class& a, const mpz_class& modulus, Steps& steps) {
  require_modular({a}, modulus);
  const Bezout pair = bezout(modulus, a, steps);
  if (pair.gcd != 1) {
    steps.say("The gcd is ${}$, not 1, so ${}$ has no inverse modulo ${}$.", pair.gcd, a, modulus);
    throw std::domain_error(
        filled("{} has no inverse modulo {}: their gcd is {}", a, modulus, pair.gcd));
  }
  mpz_class result = least_residue(pair.y, modulus);
  steps.say("Modulo ${}$ the first product vanishes, so $y$ is the inverse of ${}$.", modulus, a);
  steps.show("{f}^(-1) ≡ {}{} (mod {})", a, result == pair.y ? "" : filled("{} ≡ ", pair.y), result,
             modulus);
  return result;
}

mpz_class modular(Operation operation, const mpz_class& a, const mpz_class& b,
                  const mpz_class& modulus, Steps& steps) {
  require_modular({a, b}, modulus);
  const bool divides = operation == Operation::divide;
  const mpz_class other = divides ? inverse(b, modulus, steps) : b;
  mpz_class whole = a * other;
  std::string formula = filled("{f} × {f}", a, other);
  if (operation == Operation::add || operation == Operation::subtract) {
    const bool adds = operation == Operation::add;
    whole = adds ? mpz_class(a + b) : mpz_class(a - b);
    formula = filled("{} {} {t}", a, adds ? "+" : "-", b);
  }
  steps.heading(divides ? "Multiply by the inverse, then reduce" : "Work it out, then reduce");
  steps.show("{} = {}", formula, whole);
  mpz_class result = reduce(whole, modulus, steps);
  steps.show("{} ≡ {} (mod {})", formula, result, modulus);
  return result;
}

mpz_class power(const mpz_class& base, const mpz_class& exponent, const mpz_class& modulus,
                Steps& steps) {
  require_modular({base, exponent}, modulus);
  if (exponent < 0) {
    const mpz_class reciprocal = inverse(base, modulus, steps), positive = -exponent;
    steps.say("A negative power is a power of the inverse: ${f}^({}) ≡ {}^{} (mod {})$.", base,
              exponent, reciprocal, positive, modulus);
    return power(reciprocal, positive, modulus, steps);
  }
  steps.heading("Square and multiply for ${f}^{} mod {}$", base, exponent, modulus);
  mpz_class product = 1 % modulus;
  if (exponent == 0) {
    steps.show("{f}^0 ≡ {} (mod {})", base, product, modulus);
    return product;
  }
  const std::string bits = exponent.get_str(2);
  steps.say(
      "In binary, ${}$ is {}. Square again and again, modulo ${}$, and multiply together the "
      "squares whose bit is 1, lowest bit first.",
      exponent, bits, modulus);
  Table table{{"$k$", "bit", math("{f}^k", base), "product so far"}};
  mpz_class square = least_residue(base, modulus), k = 1;
  Text squaring = square == base ? Text(base) : math("{} ≡ {}", base, square);
  bool started = false;
  for (auto bit = bits.rbegin(); bit != bits.rend(); ++bit, k *= 2) {
    Row row{k, *bit - '0', squaring};
    if (*bit == '1') {
      const mpz_class next = product * square % modulus;
      row.push_back(started ? math("{} × {} ≡ {}", product, square, next) : Text(next));
      product = next;
      started = true;
    }
    table.add(std::move(row));
    const mpz_class root = std::exchange(square, mpz_class(square * square % modulus));
    squaring = math("{}^2 ≡ {}", root, square);
  }
  steps.table(std::move(table));
  steps.show("{f}^{} ≡ {} (mod {})", base, exponent, product, modulus);
  return product;
}

std::optional<Congruence> chinese_remainder(const std::vector<Congruence>& system, Steps& steps) {
  limits::operands.require(2 * system.size());
  for (const auto& [residue, modulus] : system) require_modular({residue}, modulus);
  const auto& [residue, modulus] = system.at(0);
  std::optional<Congruence> known{{least_residue(residue, modulus), modulus}};
  steps.heading("Start from the first congruence");
  reduce(residue, modulus, steps);
  steps.show("x ≡ {} (mod {})", known->residue, modulus);
  for (std::size_t i = 1; known && i < system.size(); ++i) known = merge(*known, system[i], steps);
  return known;
}

}  // namespace fftcore::textbook
