#pragma once

#include <gmpxx.h>

#include "support/random.hpp"

namespace fftcore::testing {

/// Uniform among the integers of exactly `bits` bits.
inline mpz_class random_integer(Random& random, unsigned bits) {
  mpz_class value = 1;
  for (unsigned length = 0; length < bits; length += 64) value = value << 64 | random();
  return value >> (mpz_sizeinbase(value.get_mpz_t(), 2) - bits);
}

inline bool gmp_says_prime(const mpz_class& n) { return mpz_probab_prime_p(n.get_mpz_t(), 25) > 0; }

inline mpz_class gmp_next_prime(mpz_class n) {
  mpz_nextprime(n.get_mpz_t(), n.get_mpz_t());
  return n;
}

inline mpz_class two_to(unsigned exponent) { return mpz_class(1) << exponent; }

}  // namespace fftcore::testing
