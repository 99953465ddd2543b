#pragma once

#include <cstdint>
#include <numeric>
#include <optional>
#include <vector>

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

/// For each residue h, the least x with g^x ≡ h.
inline std::vector<std::optional<std::uint64_t>> logarithms_by_trial(std::uint64_t g,
                                                                     std::uint64_t m) {
  std::vector<std::optional<std::uint64_t>> least(m);
  for (std::uint64_t x = 0, power = 1 % m; !least[power]; power = power * g % m) least[power] = x++;
  return least;
}

inline std::optional<std::uint64_t> order_by_trial(std::uint64_t a, std::uint64_t m) {
  if (std::gcd(a, m) != 1) return std::nullopt;
  std::uint64_t order = 1;
  for (std::uint64_t power = a % m; power != 1 % m; power = power * a % m) ++order;
  return order;
}

inline std::uint64_t units_by_trial(std::uint64_t m) {
  std::uint64_t units = 0;
  for (std::uint64_t a = 0; a < m; ++a) units += std::gcd(a, m) == 1 ? 1 : 0;
  return units;
}

inline std::optional<std::uint64_t> primitive_root_by_trial(std::uint64_t m) {
  const std::uint64_t units = units_by_trial(m);
  for (std::uint64_t g = 0; g < m; ++g) {
    if (order_by_trial(g, m) == units) return g;
  }
  return std::nullopt;
}

}  // namespace fftcore::testing
