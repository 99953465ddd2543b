#pragma once

// Number theory on integers of any size. Values that fit 64 bits take word-sized paths by
// themselves. Below, b is the length of the operands in bits and M(b) the cost of one product.

#include <chrono>
#include <concepts>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <stdexcept>
#include <vector>

#include <gmpxx.h>

#include <fftcore/options.hpp>

namespace fftcore {

/// Thrown by a call whose timeout has passed.
class TimedOut : public std::runtime_error {
 public:
  TimedOut() : std::runtime_error("out of time") {}
};

/// Runs `work`. The calls of this header that it makes throw Stopped soon after a stop is
/// requested, those without options too.
void with_stop(const std::stop_token& stop, const std::function<void()>& work);

/// The same for a time limit, after which those calls act as if a timeout of their own had passed.
void with_timeout(std::chrono::duration<double> timeout, const std::function<void()>& work);

// Euclid and modular arithmetic. Operands may be negative or unreduced, results lie in
// [0, modulus), and a modulus below 1 throws std::invalid_argument.

/// The greatest common divisor, never negative; gcd(0, 0) = 0. O(M(b) log b).
mpz_class gcd(const mpz_class& a, const mpz_class& b);

/// The least common multiple, never negative; 0 if a or b is. O(M(b) log b).
inline mpz_class lcm(const mpz_class& a, const mpz_class& b) { return ::lcm(a, b); }

struct Bezout {
  mpz_class gcd, x, y;
};

/// a·x + b·y = gcd: the pair that extended Euclid gives for |a| and |b|, with their signs moved
/// to x and y. O(M(b) log b).
Bezout bezout(const mpz_class& a, const mpz_class& b);

mpz_class reduce_mod(const mpz_class& a, const mpz_class& modulus);
mpz_class add_mod(const mpz_class& a, const mpz_class& b, const mpz_class& modulus);
mpz_class subtract_mod(const mpz_class& a, const mpz_class& b, const mpz_class& modulus);
mpz_class multiply_mod(const mpz_class& a, const mpz_class& b, const mpz_class& modulus);

/// The x with a·x ≡ 1. Throws std::domain_error, naming the gcd, if there is none.
mpz_class inverse_mod(const mpz_class& a, const mpz_class& modulus);

/// a·b⁻¹. Throws as inverse_mod(b, modulus) does.
mpz_class divide_mod(const mpz_class& a, const mpz_class& b, const mpz_class& modulus);

/// base^exponent by repeated squaring, with 0⁰ = 1: O(M(b) log |exponent|). A negative exponent
/// raises the inverse, and throws as inverse_mod does.
mpz_class power_mod(const mpz_class& base, const mpz_class& exponent, const mpz_class& modulus);

/// The Jacobi symbol (a|n): 1, −1 or 0. For a prime n it is Legendre's, and tells whether a is a
/// square. Throws std::invalid_argument unless n is odd and positive. O(M(b) log b).
int jacobi(const mpz_class& a, const mpz_class& n);

/// x ≡ residue (mod modulus).
struct Congruence {
  mpz_class residue, modulus;
};

/// All x with a·x ≡ b, as one class modulo modulus / gcd(a, modulus); nothing if that gcd does not
/// divide b. O(M(b) log b).
std::optional<Congruence> solve_linear_mod(const mpz_class& a, const mpz_class& b,
                                           const mpz_class& modulus);

/// The one congruence that is equivalent to all of `system`, or nothing if they contradict each
/// other. The moduli need not be coprime; the result's is their least common multiple.
std::optional<Congruence> chinese_remainder(std::span<const Congruence> system);

// Primes.

/// Whether n is prime, with certainty. O(log n) word products.
bool is_prime(std::uint64_t n);
template <std::signed_integral Signed>
bool is_prime(Signed n) {
  return n > 0 && is_prime(static_cast<std::uint64_t>(n));
}

enum class PrimalityTest {
  automatic,         ///< Baillie–PSW, which is exact below 2^64; above, Miller–Rabin rounds too
  fermat,            ///< a^(n−1) ≡ 1; a Carmichael number passes for every coprime a
  solovay_strassen,  ///< a^((n−1)/2) ≡ (a|n) ≠ 0; a composite passes for at most 1/2 of all a
  miller_rabin,      ///< the strong test; a composite passes for at most 1/4 of all a
};

struct PrimalityOptions {
  PrimalityTest test = PrimalityTest::automatic;
  /// The bases of a named test. A multiple of n proves nothing, and passes.
  std::vector<mpz_class> bases = {};
  /// How many random bases to draw when none is given.
  unsigned rounds = 20;
  /// Makes them repeatable. Without it they come from the operating system.
  std::optional<std::uint64_t> seed = {};
  /// If set, the call throws Stopped soon after a stop is requested.
  const std::stop_token* stop = nullptr;
};

enum class Primality { below_two, composite, probable_prime, prime };

struct PrimalityResult {
  Primality verdict = Primality::below_two;
  /// The base for which a named test failed. The two tests that need an odd n have none for an
  /// even one.
  std::optional<mpz_class> witness = {};

  /// Whether n is a prime or a probable prime.
  explicit operator bool() const { return verdict >= Primality::probable_prime; }
};

/// Tests n in O(M(b) b) a base. `automatic` calls a composite a probable prime with probability
/// at most 4^−rounds, however n was chosen; a named test never answers `prime`.
/// Throws std::invalid_argument if `automatic` is given bases, or a named test neither bases nor
/// rounds.
PrimalityResult test_primality(const mpz_class& n, const PrimalityOptions& options = {});

/// A random (probable) prime of exactly `bits` bits, from the operating system's randomness unless
/// seeded. Expected O(M(b) b² / log b). Throws std::invalid_argument if bits < 2.
mpz_class random_prime(unsigned bits, std::optional<std::uint64_t> seed = {});

/// Korselt's criterion: n is composite and square-free, and p − 1 divides n − 1 for each prime p
/// of n. Expected polynomial time, because a number that could qualify is easy to factor.
bool is_carmichael(const mpz_class& n);

// Factoring: trial division, perfect powers, Pollard–Brent rho, then elliptic curves. The time
// grows with the second largest prime p, as exp(√(2 ln p ln ln p)). A part n of up to 232 bits goes
// to the quadratic sieve, which takes exp(√(ln n ln ln n)) whatever its primes.

/// The primes of n, ascending and repeated; none for 0 and 1.
std::vector<std::uint64_t> factor(std::uint64_t n);
template <std::signed_integral Signed>
std::vector<std::uint64_t> factor(Signed n) {
  if (n < 0) throw std::invalid_argument("cannot factor a negative number");
  return factor(static_cast<std::uint64_t>(n));
}

/// Three ascending lists whose product is n. The last two are empty unless time ran out.
struct Factorization {
  std::vector<mpz_class> primes;      ///< probable primes above 2^64
  std::vector<mpz_class> composites;  ///< parts that were not split
  std::vector<mpz_class> untested;    ///< parts whose primality test, or trial, was cut short

  bool complete() const { return composites.empty() && untested.empty(); }
};

enum class FactorMethod {
  automatic,  ///< as above
  trial,      ///< trial division alone, which proves each prime: O(√n) divisions
  rho,        ///< Pollard–Brent rho on each composite part that is odd and no power: O(n^¼)
};

struct FactorOptions {
  std::optional<std::chrono::duration<double>> timeout = {};
  /// If set, the call throws Stopped soon after a stop is requested.
  const std::stop_token* stop = nullptr;
  FactorMethod method = FactorMethod::automatic;
};

/// The same for any n ≥ 0. Throws std::invalid_argument if n is negative.
Factorization factor(const mpz_class& n, const FactorOptions& options = {});

// What rests on factoring. A modulus may be any number from 1, and operands may be negative or
// unreduced. The time is that of factoring the modulus and, for orders, primitive roots and
// logarithms, p − 1 for its primes p. The options' timeout is for the whole call, which then throws
// TimedOut.

/// Euler's φ(n): how many of 1, …, n are coprime to n. Throws std::invalid_argument if n < 1.
mpz_class euler_phi(const mpz_class& n, const FactorOptions& options = {});

/// The least k ≥ 1 with a^k ≡ 1; nothing unless a is coprime to the modulus.
std::optional<mpz_class> order_mod(const mpz_class& a, const mpz_class& modulus,
                                   const FactorOptions& options = {});

/// The least g ≥ 0 of order φ(modulus); nothing unless the modulus is 1, 2, 4, p^k or 2p^k for an
/// odd prime p.
std::optional<mpz_class> primitive_root(const mpz_class& modulus,
                                        const FactorOptions& options = {});

/// The least x ≥ 0 with g^x ≡ h, where 0⁰ = 1; or nothing. g need not be coprime to the modulus.
/// It takes O(√q) products at most, for the largest prime q of g's order modulo a prime.
std::optional<mpz_class> discrete_log(const mpz_class& g, const mpz_class& h,
                                      const mpz_class& modulus, const FactorOptions& options = {});

/// An x with x² ≡ a, or nothing. It is the least one if the modulus has at most 16 distinct primes,
/// as every 64-bit modulus has.
std::optional<mpz_class> sqrt_mod(const mpz_class& a, const mpz_class& modulus,
                                  const FactorOptions& options = {});

/// Thrown in place of a list that would be too long.
class TooManySolutions : public std::length_error {
 public:
  TooManySolutions(const mpz_class& count, std::size_t most);
  const mpz_class& count() const { return *count_; }

 private:
  std::shared_ptr<const mpz_class> count_;
};

/// Every x in [0, modulus) with x² ≡ a, ascending. Throws TooManySolutions, before it lists any, if
/// there are more than `most`.
std::vector<mpz_class> square_roots_mod(const mpz_class& a, const mpz_class& modulus,
                                        std::size_t most = 1'000'000,
                                        const FactorOptions& options = {});

// Textbook RSA. It has no padding, so it is for learning and checking, not for protecting data.

/// n = p·q, and e·d ≡ 1 modulo both p − 1 and q − 1. A part that is not known is 0.
struct RsaKey {
  mpz_class n = 0, e = 0, d = 0, p = 0, q = 0;
};

/// The key of two given primes, with d modulo φ = (p − 1)(q − 1). Throws std::invalid_argument,
/// saying why, if p or q is not prime, p = q, e < 2, or e has no inverse.
RsaKey rsa_key_from_primes(const mpz_class& p, const mpz_class& q, const mpz_class& e = 65537);

/// A key from the operating system's randomness: n has exactly `bits` bits, e = 65537,
/// |p − q| > 2^(bits/2 − 100), and d is modulo lcm(p − 1, q − 1).
/// Throws std::invalid_argument if bits < 512.
RsaKey generate_rsa_key(unsigned bits);

/// message^e mod n. Throws std::invalid_argument unless 0 ≤ message < n, n ≥ 2 and e ≥ 1.
mpz_class rsa_encrypt(const mpz_class& message, const RsaKey& key);

/// ciphertext^d mod n, by GMP's side-channel-resistant power (for odd moduli), and by the Chinese
/// remainder theorem if p and q are known. Throws std::invalid_argument unless
/// 0 ≤ ciphertext < n, n ≥ 2 and d ≥ 1, or if e is known and does not give the ciphertext back.
mpz_class rsa_decrypt(const mpz_class& ciphertext, const RsaKey& key);

}  // namespace fftcore
