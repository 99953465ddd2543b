#include <string>

#include <fftcore/numtheory.hpp>

#include "numtheory/power.hpp"
#include "numtheory/quote.hpp"
#include "numtheory/word.hpp"

namespace fftcore {
namespace {

using detail::fits_word;

std::optional<Congruence> combine(const Congruence& a, const Congruence& b) {
  detail::Deadline().check();
  const auto steps = solve_linear_mod(a.modulus, b.residue - a.residue, b.modulus);
  if (!steps) return std::nullopt;
  return Congruence{a.residue + steps->residue * a.modulus, a.modulus * steps->modulus};
}

}  // namespace

mpz_class gcd(const mpz_class& a, const mpz_class& b) {
  if (fits_word(a) && fits_word(b)) return generic::gcd_word(a.get_ui(), b.get_ui());
  mpz_class result;
  mpz_gcd(result.get_mpz_t(), a.get_mpz_t(), b.get_mpz_t());
  return result;
}

Bezout bezout(const mpz_class& a, const mpz_class& b) {
  if (mpz_size(a.get_mpz_t()) <= 1 && mpz_size(b.get_mpz_t()) <= 1) {
    const auto [divisor, x, y] = generic::bezout_word(a.get_ui(), b.get_ui());
    return {divisor, a < 0 ? -x : x, b < 0 ? -y : y};
  }
  // GMP returns the least cofactors, and those are Euclid's.
  Bezout result;
  mpz_gcdext(result.gcd.get_mpz_t(), result.x.get_mpz_t(), result.y.get_mpz_t(), a.get_mpz_t(),
             b.get_mpz_t());
  return result;
}

mpz_class reduce_mod(const mpz_class& a, const mpz_class& modulus) {
  if (modulus < 1) {
    throw std::invalid_argument("the modulus must be at least 1, not " + detail::quote(modulus));
  }
  mpz_class residue;
  mpz_mod(residue.get_mpz_t(), a.get_mpz_t(), modulus.get_mpz_t());
  return residue;
}

mpz_class add_mod(const mpz_class& a, const mpz_class& b, const mpz_class& modulus) {
  return reduce_mod(a + b, modulus);
}

mpz_class subtract_mod(const mpz_class& a, const mpz_class& b, const mpz_class& modulus) {
  return reduce_mod(a - b, modulus);
}

mpz_class multiply_mod(const mpz_class& a, const mpz_class& b, const mpz_class& modulus) {
  return reduce_mod(reduce_mod(a, modulus) * reduce_mod(b, modulus), modulus);
}

mpz_class inverse_mod(const mpz_class& a, const mpz_class& modulus) {
  const Bezout euclid = bezout(reduce_mod(a, modulus), modulus);
  if (euclid.gcd != 1) {
    throw std::domain_error(detail::quote(a) + " has no inverse modulo " + detail::quote(modulus) +
                            ": their gcd is " + detail::quote(euclid.gcd));
  }
  return reduce_mod(euclid.x, modulus);
}

mpz_class divide_mod(const mpz_class& a, const mpz_class& b, const mpz_class& modulus) {
  return multiply_mod(a, inverse_mod(b, modulus), modulus);
}

mpz_class power_mod(const mpz_class& base, const mpz_class& exponent, const mpz_class& modulus) {
  if (exponent < 0) return power_mod(inverse_mod(base, modulus), -exponent, modulus);
  return detail::power_until(reduce_mod(base, modulus), exponent, modulus);
}

int jacobi(const mpz_class& a, const mpz_class& n) {
  if (n < 1 || mpz_even_p(n.get_mpz_t())) {
    throw std::invalid_argument("the Jacobi symbol needs an odd positive n, not " +
                                detail::quote(n));
  }
  return mpz_jacobi(a.get_mpz_t(), n.get_mpz_t());
}

std::optional<Congruence> solve_linear_mod(const mpz_class& a, const mpz_class& b,
                                           const mpz_class& modulus) {
  const Bezout euclid = bezout(reduce_mod(a, modulus), modulus);
  if (b % euclid.gcd != 0) return std::nullopt;
  const mpz_class period = modulus / euclid.gcd;
  return Congruence{multiply_mod(b / euclid.gcd, euclid.x, period), period};
}

std::optional<Congruence> chinese_remainder(std::span<const Congruence> system) {
  if (system.empty()) return Congruence{0, 1};
  if (system.size() == 1) {
    return Congruence{reduce_mod(system[0].residue, system[0].modulus), system[0].modulus};
  }
  // Halving keeps the operands balanced, and the whole softly linear.
  const auto left = chinese_remainder(system.first(system.size() / 2));
  const auto right = chinese_remainder(system.subspan(system.size() / 2));
  return left && right ? combine(*left, *right) : std::nullopt;
}

}  // namespace fftcore
