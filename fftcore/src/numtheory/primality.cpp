#include "numtheory/primality.hpp"

#include "numtheory/power.hpp"
#include "numtheory/word.hpp"
#include "platform/call_scope.hpp"
#include "platform/once.hpp"

namespace fftcore {
namespace detail {
namespace {

/// Up to here a whole test takes a fraction of a second, and is worth finishing after a deadline.
constexpr std::size_t longest_uninterrupted_test = 2048;

bool bit_of(const mpz_class& n, std::size_t index) { return mpz_tstbit(n.get_mpz_t(), index) != 0; }

bool passes_miller_rabin(const mpz_class& n, const mpz_class& base, const Deadline& deadline = {}) {
  const mpz_class minus_one = n - 1;
  const mp_bitcnt_t twos = mpz_scan1(minus_one.get_mpz_t(), 0);
  mpz_class power = power_until(base, minus_one >> twos, n, deadline);
  if (power == 1) return true;
  for (mp_bitcnt_t i = 1; i < twos && power != minus_one && power != 1; ++i) {
    deadline.check();
    power = power * power % n;
  }
  return power == minus_one;
}

bool passes_solovay_strassen(const mpz_class& n, const mpz_class& base) {
  const int symbol = mpz_jacobi(base.get_mpz_t(), n.get_mpz_t());
  return symbol != 0 && (power_until(base, n >> 1, n) - symbol) % n == 0;
}

bool passes_named_test(PrimalityTest test, const mpz_class& n, const mpz_class& base) {
  if (base % n == 0) return true;
  if (test == PrimalityTest::fermat) return power_until(base, n - 1, n) == 1;
  if (test == PrimalityTest::solovay_strassen) return passes_solovay_strassen(n, base);
  return passes_miller_rabin(n, base);
}

PrimalityResult run_named_test(const mpz_class& n, const PrimalityOptions& options) {
  if (n <= 3) return {Primality::probable_prime};
  if (options.test != PrimalityTest::fermat && !bit_of(n, 0)) return {Primality::composite};
  RandomIntegers random(options.seed);
  const std::size_t rounds = options.bases.empty() ? options.rounds : options.bases.size();
  for (std::size_t round = 0; round < rounds; ++round) {
    const mpz_class base = options.bases.empty() ? random.between(2, n - 2) : options.bases[round];
    if (!passes_named_test(options.test, n, base)) return {Primality::composite, base};
  }
  return {Primality::probable_prime};
}

bool has_small_factor(const mpz_class& n) {
  const mpz_class& small_primes =
      made_once([]() -> mpz_class { return primorial(mpz_class(1000)); });
  return fftcore::gcd(n, small_primes) != 1;
}

}  // namespace

bool passes_lucas(const mpz_class& n, const Deadline& deadline) {
  if (mpz_perfect_square_p(n.get_mpz_t()) != 0) return false;
  unsigned long p = 3;
  while (mpz_ui_kronecker(p * p - 4, n.get_mpz_t()) == 1) ++p;
  if (mpz_ui_kronecker(p * p - 4, n.get_mpz_t()) == 0) return false;

  const mpz_class order = n + 1;
  const mp_bitcnt_t twos = mpz_scan1(order.get_mpz_t(), 0);
  mpz_class product;
  const auto step = [&](mpz_class& target, const mpz_class& other, unsigned long subtrahend) {
    deadline.check();
    product = target * other;
    product -= subtrahend;
    mpz_mod(target.get_mpz_t(), product.get_mpz_t(), n.get_mpz_t());
  };
  mpz_class low = 2;  // V(k) and V(k + 1), where k is the bits of the order read so far
  mpz_class high = p;
  for (std::size_t bit = bit_length(order); bit-- > twos;) {
    mpz_class& squared = bit_of(order, bit) ? high : low;
    step(bit_of(order, bit) ? low : high, squared, p);
    step(squared, squared, 2);
  }
  if ((low == 2 || low == n - 2) && (2 * high - p * low) % n == 0) return true;
  for (mp_bitcnt_t i = 1; i < twos; ++i) {
    if (low == 0) return true;
    step(low, low, 2);
  }
  return false;
}

bool is_probable_prime(const mpz_class& n, RandomIntegers& random, unsigned rounds,
                       const Deadline& deadline) {
  if (fits_word(n)) return is_prime(n.get_ui());
  const Deadline limit = bit_length(n) > longest_uninterrupted_test ? deadline : Deadline::never();
  if (has_small_factor(n) || !passes_miller_rabin(n, 2, limit) || !passes_lucas(n, limit)) {
    return false;
  }
  for (unsigned round = 0; round < rounds; ++round) {
    if (!passes_miller_rabin(n, random.between(2, n - 2), limit)) return false;
  }
  return true;
}

}  // namespace detail

bool is_prime(std::uint64_t n) { return generic::is_prime_word(n); }

PrimalityResult test_primality(const mpz_class& n, const PrimalityOptions& options) {
  const detail::CallScope scope(options);
  const bool named = options.test != PrimalityTest::automatic;
  if (!named && !options.bases.empty()) {
    throw std::invalid_argument("bases can be given only to a named primality test");
  }
  if (named && options.bases.empty() && options.rounds == 0) {
    throw std::invalid_argument("a named primality test needs a base or at least one round");
  }
  if (n < 2) return {Primality::below_two};
  if (named) return detail::run_named_test(n, options);
  if (detail::fits_word(n)) return {is_prime(n.get_ui()) ? Primality::prime : Primality::composite};
  detail::RandomIntegers random(options.seed);
  const bool passed = detail::is_probable_prime(n, random, options.rounds);
  return {passed ? Primality::probable_prime : Primality::composite};
}

}  // namespace fftcore
