#include "methods/powers.hpp"

#include <algorithm>

#include "methods/limits.hpp"
#include "methods/numtheory.hpp"

namespace fftcore::textbook {
namespace {

using Kind = Written::Kind;

std::string formula_of(const Written& number);

std::string atom_of(const Written& number) {
  const bool is_bare = number.kind == Kind::number && number.value >= 0;
  return is_bare ? formula_of(number) : '(' + formula_of(number) + ')';
}

/// The parts of a sum or a product, each as `spelled` gives it.
template <class Spell>
std::string chained(const Written& number, Spell spelled) {
  std::string formula;
  for (const Written& part : number.parts) {
    if (formula.empty() && part.is_subtracted) {
      formula = '-' + spelled(part);
    } else {
      append(formula,
             number.kind == Kind::product ? " × "
             : part.is_subtracted         ? " - "
                                          : " + ",
             spelled(part));
    }
  }
  return formula;
}

std::string formula_of(const Written& number) {
  switch (number.kind) {
    case Kind::number:
      limits::require_digits(number.value);
      return spell(number.value);
    case Kind::power:
      return atom_of(number.parts[0]) + '^' + atom_of(number.parts[1]);
    case Kind::factorial:
      return atom_of(number.parts[0]) + '!';
    default:
      return chained(number, [](const Written& part) {
        return part.kind == Kind::sum || part.kind == Kind::number ? atom_of(part)
                                                                   : formula_of(part);
      });
  }
}

mpz_class residue_of(const Written& number, const mpz_class& modulus, Steps& steps);

mpz_class combined(const Written& number, const mpz_class& modulus, Steps& steps) {
  limits::operands.require(number.parts.size());
  const bool adds = number.kind == Kind::sum;
  mpz_class total = adds ? 0 : 1;
  const std::string residues = chained(number, [&](const Written& part) {
    const mpz_class residue = residue_of(part, modulus, steps);
    if (adds) total += part.is_subtracted ? -residue : residue;
    if (!adds) total *= residue;
    return spell(residue);
  });
  mpz_class result = least_residue(total, modulus);
  steps.heading("Put the remainders into ${}$", formula_of(number));
  steps.show("{} ≡ {} ≡ {} (mod {})", formula_of(number), residues, result, modulus);
  return result;
}

/// A smaller exponent that gives the same power of `base`.
mpz_class reduced_exponent(const mpz_class& base, const Written& exponent, const mpz_class& modulus,
                           Steps& steps) {
  Steps aside;
  if (!has_known_period(modulus) || exponent.value < phi(modulus, aside)) return exponent.value;
  steps.heading("Reduce the exponent of ${}^{}$ modulo ${}$", base, atom_of(exponent), modulus);
  const mpz_class period = phi(modulus, aside);
  std::size_t start = 0;
  for (const Factor& part : state_factors(modulus, steps)) {
    if (base % part.prime == 0) start = std::max(start, part.exponent);
  }
  if (start > 0) {
    steps.say(
        "${}$ shares a factor with ${}$, so no power of it is 1. But from the exponent ${}$ on, "
        "its powers repeat every $φ({}) = {}$ steps.",
        base, modulus, start, modulus, period);
  } else if (period == modulus - 1) {
    steps.say(
        "By Fermat's little theorem ${}^{} ≡ 1 (mod {})$, so the exponent counts modulo ${}$.",
        base, period, modulus, period);
  } else {
    steps.say(
        "${}$ is coprime to ${}$, and $φ({}) = {}$. By Euler's theorem ${}^{} ≡ 1 (mod {})$, so "
        "the exponent counts modulo ${}$.",
        base, modulus, modulus, period, base, period, modulus, period);
  }
  mpz_class rest = residue_of(exponent, period, steps);
  while (rest < start) rest += period;
  steps.say("So ${}^{} ≡ {}^{} (mod {})$.", base, atom_of(exponent), base, rest, modulus);
  return rest;
}

mpz_class power_residue(const Written& number, const mpz_class& modulus, Steps& steps) {
  const Written& exponent = number.parts[1];
  const mpz_class base = residue_of(number.parts[0], modulus, steps);
  const mpz_class rest =
      base < 2 ? mpz_class(sgn(exponent.value)) : reduced_exponent(base, exponent, modulus, steps);
  if (base > 1 && rest > 1) return power(base, rest, modulus, steps);
  mpz_class result = raised(base, rest, modulus);
  steps.show("{} ≡ {} (mod {})", formula_of(number), result, modulus);
  return result;
}

/// from × … × to, reduced after each factor.
mpz_class running_product(const mpz_class& from, const mpz_class& to, const mpz_class& modulus,
                          Steps& steps) {
  Table table{{"factor", "product so far"}};
  mpz_class product = 1 % modulus;
  for (mpz_class factor = from; factor <= to; ++factor) {
    limits::terms.require(table.rows.size() + 1);
    product = product * factor % modulus;
    table.add({factor, product});
  }
  if (!table.rows.empty()) steps.table(std::move(table));
  return product;
}

mpz_class factorial_residue(const mpz_class& n, const mpz_class& modulus, Steps& steps) {
  steps.heading("${}!$ modulo ${}$", n, modulus);
  mpz_class result;
  mpz_fac_ui(result.get_mpz_t(), std::min(n, modulus).get_ui());
  if (result % modulus == 0) {
    steps.say("Its factors hold every prime of ${}$ as often as ${}$ does.", modulus, modulus);
    result = 0;
  } else if (2 * n > modulus && mpz_probab_prime_p(modulus.get_mpz_t(), 25) != 0) {
    result = modulus - 1;
    steps.say("${}$ is prime, so by Wilson's theorem ${}! ≡ -1 (mod {})$.", modulus, result,
              modulus);
    if (n < result) {
      steps.say("Divide that by the product of the factors above ${}$.", n);
      const mpz_class rest = running_product(n + 1, modulus - 1, modulus, steps);
      result = modulus - inverse(rest, modulus, steps);
    }
  } else {
    result = running_product(2, n, modulus, steps);
  }
  steps.show("{}! ≡ {} (mod {})", n, result, modulus);
  return result;
}

mpz_class residue_of(const Written& number, const mpz_class& modulus, Steps& steps) {
  switch (number.kind) {
    case Kind::number:
      return reduce(number.value, modulus, steps);
    case Kind::power:
      return power_residue(number, modulus, steps);
    case Kind::factorial:
      return factorial_residue(number.parts[0].value, modulus, steps);
    default:
      return combined(number, modulus, steps);
  }
}

}  // namespace

bool has_known_period(const mpz_class& modulus) {
  return mpz_sizeinbase(modulus.get_mpz_t(), 10) <= limits::digits.most &&
         spell(modulus).size() <= limits::trial_division.most;
}

mpz_class reduce_as_written(const Written& number, const mpz_class& modulus, Steps& steps) {
  require_modular({}, modulus);
  const std::string formula = formula_of(number);
  steps.say("There is no need to work out ${}$: reduce each of its parts modulo ${}$.", formula,
            modulus);
  mpz_class result = residue_of(number, modulus, steps);
  steps.say("So the remainder of ${}$ is ${}$.", formula, result);
  return result;
}

}  // namespace fftcore::textbook
