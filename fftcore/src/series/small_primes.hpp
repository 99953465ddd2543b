#pragma once

// For moduli in which a small number has no inverse, although the answer exists.

#include <cstdint>
#include <stdexcept>
#include <string>
#include <vector>

#include "algebra/in_ring.hpp"

namespace fftcore::detail {

/// The primes up to n that divide the modulus.
inline std::vector<Size> small_primes_of(mpz_class modulus, Size n) {
  std::vector<Size> primes;
  for (Size p = 2; p <= n && modulus > 1; ++p) {
    // What is left is a prime.
    if (modulus.fits_ulong_p() && modulus.get_ui() / p < p) {
      if (modulus <= n) primes.push_back(modulus.get_ui());
      break;
    }
    if (mpz_divisible_ui_p(modulus.get_mpz_t(), p) == 0) continue;
    primes.push_back(p);
    mpz_remove(modulus.get_mpz_t(), modulus.get_mpz_t(), mpz_class(p).get_mpz_t());
  }
  return primes;
}

/// The modulus, times the highest power up to n of each of its primes.
inline mpz_class widened(const mpz_class& modulus, Size n) {
  mpz_class wide = modulus;
  for (const Size p : small_primes_of(modulus, n)) {
    for (Size rest = n; rest >= p; rest /= p) wide *= p;
  }
  return wide;
}

/// Throws std::domain_error unless each number up to n has an inverse. `what` needs them.
template <class Ring>
void require_inverses(const Ring& ring, Size n, const AlgebraOptions& options, const char* what) {
  if (ring.inverts_up_to(n)) return;
  const std::string prime = std::to_string(small_primes_of(*options.modulus, n).front());
  throw std::domain_error(std::string(what) + " a division by " + prime + ", and " + prime +
                          " has no inverse in this modulus");
}

template <class Value>
bool is_unit(const Value& value, const AlgebraOptions& options) {
  if (!options.modulus) return value != 0;
  return fftcore::gcd(mpq_class(value).get_num(), *options.modulus) == 1;
}

/// What work(wider) gives, modulo the ring's own modulus. `wider` is the ring of a multiple of it.
template <class Ring, class Work>
ListOf<Ring> through_wider_ring(const Ring& ring, const mpz_class& modulus, Work work) {
  const AlgebraOptions options{.modulus = modulus, .threads = ring.threads()};
  return ring.list_of(in_ring<RationalList>(
      options, [&](const auto& wider) { return wider.to_rationals(work(wider)); }));
}

}  // namespace fftcore::detail
