// The group of units: its size, orders, primitive roots and logarithms.

#include <fftcore/numtheory.hpp>

#include "generic/numtheory/logarithm.hpp"
#include "generic/numtheory/primitive_root.hpp"
#include "numtheory/integers.hpp"
#include "numtheory/prime_log.hpp"
#include "numtheory/quote.hpp"
#include "numtheory/word.hpp"
#include "platform/call_scope.hpp"

namespace fftcore {
namespace {

auto prime_log_by(const detail::LongIntegers& integers) {
  return [&integers](const mpz_class& g, const mpz_class& h, const mpz_class& q,
                     const mpz_class& p) { return detail::prime_log(integers, g, h, q, p); };
}

}  // namespace

mpz_class euler_phi(const mpz_class& n, const FactorOptions& options) {
  const detail::CallScope scope(options);
  if (n < 1) throw std::invalid_argument("phi needs a number from 1, not " + detail::quote(n));
  mpz_class phi = 1;
  for (const auto& [prime, power] : detail::LongIntegers(options).prime_powers(n)) {
    phi *= power - power / prime;
  }
  return phi;
}

std::optional<mpz_class> order_mod(const mpz_class& a, const mpz_class& modulus,
                                   const FactorOptions& options) {
  const detail::CallScope scope(options);
  const mpz_class unit = reduce_mod(a, modulus);
  if (fftcore::gcd(unit, modulus) != 1) return std::nullopt;
  if (unit <= 1) return 1;
  if (unit == modulus - 1) return 2;
  // Every digit of the logarithm of 1 is 0, so none is searched for.
  const detail::LongIntegers integers(options);
  const mpz_class one = 1, zero = 0;
  return generic::unit_logarithm(integers, unit, one, modulus, zero, prime_log_by(integers))
      .value()
      .period;
}

std::optional<mpz_class> primitive_root(const mpz_class& modulus, const FactorOptions& options) {
  const detail::CallScope scope(options);
  if (const mpz_class minus_one = reduce_mod(-1, modulus); modulus <= 4) return minus_one;
  if (modulus % 4 == 0) return std::nullopt;
  const detail::LongIntegers integers(options);
  const std::optional<mpz_class> prime =
      detail::sole_prime(modulus >> (modulus % 2 == 0 ? 1 : 0), integers.deadline());
  if (!prime) return std::nullopt;
  return generic::least_primitive_root(integers, *prime, modulus);
}

std::optional<mpz_class> discrete_log(const mpz_class& g, const mpz_class& h,
                                      const mpz_class& modulus, const FactorOptions& options) {
  const detail::CallScope scope(options);
  const detail::LongIntegers integers(options);
  const mpz_class base = reduce_mod(g, modulus), target = reduce_mod(h, modulus);
  // A long modulus may never be factored, and a short search costs no more than one power.
  if (detail::bit_length(modulus) > 128 && modulus % 2 == 1 &&
      integers.gcd(base * target, modulus) == 1) {
    if (auto small = detail::bounded_log(integers, base, target, modulus, 1 << 16)) return *small;
  }
  return generic::least_logarithm(integers, base, target, modulus, prime_log_by(integers));
}

}  // namespace fftcore
