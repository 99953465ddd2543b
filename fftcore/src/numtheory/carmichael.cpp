#include <fftcore/numtheory.hpp>

#include "numtheory/primality.hpp"

namespace fftcore {
namespace {

/// A proper divisor of the odd composite m, or nothing if some unit has a^exponent ≢ 1 (mod m).
/// Otherwise half of all bases lead, by squaring, to a root of 1 other than ±1, which splits m.
std::optional<mpz_class> split_by_exponent(const mpz_class& m, const mpz_class& exponent,
                                           detail::RandomIntegers& random) {
  const mp_bitcnt_t twos = mpz_scan1(exponent.get_mpz_t(), 0);
  while (true) {
    const mpz_class base = random.between(2, m - 2);
    if (mpz_class shared = fftcore::gcd(base, m); shared != 1) return shared;
    mpz_class root = 1;
    mpz_class power = power_mod(base, exponent >> twos, m);
    for (mp_bitcnt_t i = 0; i < twos && power != 1; ++i) {
      detail::Deadline().check();
      root = power;
      power = root * root % m;
    }
    if (power != 1) return std::nullopt;
    if (root != 1 && root != m - 1) return fftcore::gcd(mpz_class(root - 1), m);
  }
}

/// Whether the divisor m of n is square-free, and p − 1 divides n − 1 for each of its primes.
bool meets_korselt(const mpz_class& m, const mpz_class& n, detail::RandomIntegers& random) {
  if (detail::is_probable_prime(m, random)) return m != n && (n - 1) % (m - 1) == 0;
  const std::optional<mpz_class> divisor = split_by_exponent(m, n - 1, random);
  if (!divisor) return false;
  const mpz_class cofactor = m / *divisor;
  return fftcore::gcd(*divisor, cofactor) == 1 && meets_korselt(*divisor, n, random) &&
         meets_korselt(cofactor, n, random);
}

}  // namespace

bool is_carmichael(const mpz_class& n) {
  if (n < 3 || n % 2 == 0 || power_mod(2, n - 1, n) != 1) return false;
  detail::RandomIntegers random;
  return meets_korselt(n, n, random);
}

}  // namespace fftcore
