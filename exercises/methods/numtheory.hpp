#pragma once

// Number theory on paper. A modulus must be at least 1, and results lie in [0, modulus).

#include <cstddef>
#include <initializer_list>
#include <optional>
#include <string>
#include <vector>

#include <gmpxx.h>

#include "methods/steps.hpp"

namespace fftcore::textbook {

/// Throws std::invalid_argument if the modulus is below 1, and std::length_error if a number is too
/// long to be shown.
void require_modular(std::initializer_list<mpz_class> operands, const mpz_class& modulus);

/// These two show no work. A negative exponent needs a base that has an inverse.
mpz_class least_residue(const mpz_class& a, const mpz_class& modulus);
mpz_class raised(const mpz_class& base, const mpz_class& exponent, const mpz_class& modulus);

/// Euclid's divisions, for one pair after another.
mpz_class gcd(const std::vector<mpz_class>& numbers, Steps& steps);
mpz_class lcm(const std::vector<mpz_class>& numbers, Steps& steps);

struct Bezout {
  mpz_class gcd, x, y;
};

/// Euclid's table with the columns x and y of a·x + b·y = r.
Bezout bezout(const mpz_class& a, const mpz_class& b, Steps& steps);

/// a mod modulus, by a division with remainder: as an exercise, and as a line that is shown only if
/// it changes a.
mpz_class remainder(const mpz_class& a, const mpz_class& modulus, Steps& steps);
mpz_class reduce(const mpz_class& a, const mpz_class& modulus, Steps& steps);

enum class Operation { add, subtract, multiply, divide };

/// These three throw std::domain_error, after the steps that show it, if they need an inverse that
/// does not exist.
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

/// All x with a·x ≡ b, by extended Euclid.
std::optional<Congruence> solve_linear(const mpz_class& a, const mpz_class& b,
                                       const mpz_class& modulus, Steps& steps);

struct JacobiStep {
  std::string symbol;
  /// Why it equals the one before: prose, with $…$ around formulas.
  std::string rule;
};

/// (a | n) for odd n, by quadratic reciprocity.
int jacobi(mpz_class a, mpz_class n, std::vector<JacobiStep>& chain);
int jacobi(const mpz_class& a, const mpz_class& n, Steps& steps);

/// All x with x² ≡ a, ascending: modulo each prime, lifted to its power, and combined.
std::vector<mpz_class> square_roots(const mpz_class& number, const mpz_class& modulus,
                                    Steps& steps);

mpz_class phi(const mpz_class& n, Steps& steps);
std::optional<mpz_class> order(const mpz_class& number, const mpz_class& modulus, Steps& steps);
std::optional<mpz_class> primitive_root(const mpz_class& modulus, Steps& steps);
std::optional<mpz_class> discrete_log(const mpz_class& base, const mpz_class& target,
                                      const mpz_class& modulus, Steps& steps);

/// The orders of the units, or under addition of all residues. It shows the group's table, the
/// powers of each element, their indices and the subgroups.
std::vector<unsigned long> group_orders(unsigned long modulus, bool adds, Steps& steps);

enum class PrimeTest { fermat, solovay_strassen, miller_rabin };

/// Whether n is at least 2 and passes for every base. Stops at the first witness.
bool passes(PrimeTest test, const mpz_class& n, const std::vector<mpz_class>& bases, Steps& steps);

/// Miller–Rabin with the first primes as bases: as many as are known to decide n, or else 32.
bool passes_small_bases(const mpz_class& n, Steps& steps);

/// The primes of n ≥ 0, ascending, by trial division.
std::vector<mpz_class> factor(const mpz_class& n, Steps& steps);

/// The walk x → x² + constant. Floyd's search compares x_i with x_2i; Brent's saves x_1, x_2, x_4,
/// …
struct RhoWalk {
  mpz_class start = 2, constant = 1;
  bool saves = false;
};

/// The same by Pollard's rho.
std::vector<mpz_class> factor_by_rho(const mpz_class& n, const RhoWalk& walk, Steps& steps);

struct Factor {
  mpz_class prime;
  std::size_t exponent;
  mpz_class power;
};

/// The prime powers of n ≥ 1, as one line without the trials.
std::vector<Factor> state_factors(const mpz_class& n, Steps& steps);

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
