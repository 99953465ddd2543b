#pragma once

// Number theory on paper. A modulus must be at least 1, and results lie in [0, modulus).

#include <cstddef>
#include <optional>
#include <vector>

#include <gmpxx.h>

#include "methods/steps.hpp"

namespace fftcore::textbook {

/// Throws std::length_error if the number is too long to be shown.
void require_readable(const mpz_class& number);

/// Euclid's divisions, for one pair after another.
mpz_class gcd(const std::vector<mpz_class>& numbers, Steps& steps);

struct Bezout {
  mpz_class gcd, x, y;
};

/// Euclid's table with the columns x and y of a·x + b·y = r.
Bezout bezout(const mpz_class& a, const mpz_class& b, Steps& steps);

/// a mod modulus, by a division with remainder.
mpz_class reduce(const mpz_class& a, const mpz_class& modulus, Steps& steps);

enum class Operation { add, subtract, multiply, divide };

/// These three throw std::domain_error if they need an inverse that does not exist.
mpz_class modular(Operation operation, const mpz_class& a, const mpz_class& b,
                  const mpz_class& modulus, Steps& steps);
mpz_class inverse(const mpz_class& a, const mpz_class& modulus, Steps& steps);
mpz_class power(const mpz_class& base, const mpz_class& exponent, const mpz_class& modulus,
                Steps& steps);

struct Congruence {
  mpz_class residue, modulus;
};

/// Merges the congruences by substitution; nothing if they contradict each other.
std::optional<Congruence> chinese_remainder(const std::vector<Congruence>& system, Steps& steps);

enum class PrimeTest { fermat, solovay_strassen, miller_rabin };

/// Whether n is at least 2 and passes for every base. Stops at the first witness.
bool passes(PrimeTest test, const mpz_class& n, const std::vector<mpz_class>& bases, Steps& steps);

/// Miller–Rabin with the first primes as bases: as many as are known to decide n, or else 32.
bool passes_small_bases(const mpz_class& n, Steps& steps);

/// The primes of n ≥ 0, ascending, by trial division.
std::vector<mpz_class> factor(const mpz_class& n, Steps& steps);

/// Korselt's criterion.
bool is_carmichael(const mpz_class& n, Steps& steps);

/// d modulo (p − 1)(q − 1), for distinct primes and an e that has an inverse.
mpz_class rsa_private_exponent(const mpz_class& p, const mpz_class& q, const mpz_class& e,
                               Steps& steps);
mpz_class rsa_encrypt(const mpz_class& message, const mpz_class& e, const mpz_class& n,
                      Steps& steps);
mpz_class rsa_decrypt(const mpz_class& ciphertext, const mpz_class& d, const mpz_class& n,
                      Steps& steps);
/// The bytes of a message as the digits of a number in base 256.
void show_bytes(const mpz_class& message, Steps& steps);

}  // namespace fftcore::textbook
