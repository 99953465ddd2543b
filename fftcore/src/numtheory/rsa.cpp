#include <string>

#include <fftcore/numtheory.hpp>

#include "numtheory/power.hpp"
#include "numtheory/quote.hpp"
#include "numtheory/random.hpp"

namespace fftcore {
namespace {

using detail::quote;

constexpr unsigned long usual_exponent = 65537;

void require_prime(const std::string& name, const mpz_class& value) {
  if (!test_primality(value)) {
    throw std::invalid_argument(name + " must be prime, and " + quote(value) + " is not");
  }
}

void require_usable(const std::string& name, const mpz_class& value, const mpz_class& n,
                    const std::string& exponent_name, const mpz_class& exponent) {
  if (n < 2) throw std::invalid_argument("n must be at least 2");
  if (exponent < 1) throw std::invalid_argument(exponent_name + " must be at least 1");
  if (value < 0) throw std::invalid_argument("the " + name + " must not be negative");
  if (value >= n) {
    throw std::invalid_argument("the " + name + " (" + quote(value) + ") must be below n (" +
                                quote(n) + ")");
  }
}

/// A prime above √2·2^(bits − 1), so that a product of two loses no bit, with p − 1 coprime to e.
mpz_class random_rsa_prime(unsigned bits, detail::RandomIntegers& random) {
  const mpz_class low = sqrt(mpz_class(1) << (2 * bits - 1)) + 1;
  const mpz_class high = (mpz_class(1) << bits) - 1;
  while (true) {
    mpz_class prime = random.prime_between(low, high);
    if (prime % usual_exponent != 1) return prime;
  }
}

mpz_class hardened_power(const mpz_class& base, const mpz_class& exponent, const mpz_class& n) {
  detail::Deadline().check();
  mpz_class power;
  mpz_powm_sec(power.get_mpz_t(), base.get_mpz_t(), exponent.get_mpz_t(), n.get_mpz_t());
  return power;
}

/// For a positive exponent. GMP's hardened power takes only odd moduli, as every real key has.
mpz_class secret_power(const mpz_class& base, const mpz_class& exponent, const mpz_class& modulus) {
  if (mpz_even_p(modulus.get_mpz_t())) return power_mod(base, exponent, modulus);
  if (!detail::Deadline().can_interrupt() || !detail::is_long_power(exponent, modulus)) {
    return hardened_power(base, exponent, modulus);
  }
  // A power that must be able to stop takes the exponent a word at a time, unless even that is too
  // long, as it is only far beyond any real key.
  const mpz_class radix = mpz_class(1) << 64;
  if (detail::is_long_power(radix * radix, modulus)) return power_mod(base, exponent, modulus);
  mpz_class power = 1;
  for (auto limb = static_cast<mp_size_t>(mpz_size(exponent.get_mpz_t())); limb-- > 0;) {
    power = hardened_power(power, radix, modulus);
    const mpz_class digit = mpz_getlimbn(exponent.get_mpz_t(), limb);
    if (digit != 0) power = power * hardened_power(base, digit, modulus) % modulus;
  }
  return power;
}

mpz_class decrypt_by_primes(const mpz_class& ciphertext, const RsaKey& key) {
  // The exponent is reduced into [1, prime − 1], since 0 would send a multiple of the prime to 1.
  const auto modulo = [&](const mpz_class& prime) {
    return secret_power(ciphertext, (key.d - 1) % (prime - 1) + 1, prime);
  };
  const mpz_class low = modulo(key.q);
  const mpz_class q_inverse = key.p == 2 ? mpz_class(1) : secret_power(key.q, key.p - 2, key.p);
  return low + key.q * multiply_mod(modulo(key.p) - low, q_inverse, key.p);
}

}  // namespace

RsaKey rsa_key_from_primes(const mpz_class& p, const mpz_class& q, const mpz_class& e) {
  require_prime("p", p);
  require_prime("q", q);
  if (p == q) {
    throw std::invalid_argument("p and q must differ: modulo p² some messages cannot be decrypted");
  }
  if (e < 2) throw std::invalid_argument("e must be at least 2");
  const mpz_class phi = (p - 1) * (q - 1);
  if (const mpz_class shared = fftcore::gcd(e, phi); shared != 1) {
    mpz_class usable = 3;
    while (fftcore::gcd(usable, phi) != 1) usable += 2;
    throw std::invalid_argument("e (" + quote(e) + ") has no inverse modulo phi (" + quote(phi) +
                                "): their gcd is " + quote(shared) + "; e = " + quote(usable) +
                                " has one");
  }
  return {.n = p * q, .e = e, .d = inverse_mod(e, phi), .p = p, .q = q};
}

RsaKey generate_rsa_key(unsigned bits) {
  if (bits < 512) throw std::invalid_argument("a generated key has at least 512 bits");
  detail::RandomIntegers random;
  const unsigned half = bits / 2;
  while (true) {
    const mpz_class p = random_rsa_prime(bits - half, random);
    const mpz_class q = random_rsa_prime(half, random);
    const mpz_class d = inverse_mod(usual_exponent, ::lcm(p - 1, q - 1));
    // Close primes fall to Fermat's factoring, and a short d to Wiener's attack.
    if (abs(p - q) > mpz_class(1) << (bits - half - 100) && d > mpz_class(1) << half) {
      return {.n = p * q, .e = usual_exponent, .d = d, .p = p, .q = q};
    }
  }
}

mpz_class rsa_encrypt(const mpz_class& message, const RsaKey& key) {
  require_usable("message", message, key.n, "e", key.e);
  return power_mod(message, key.e, key.n);
}

mpz_class rsa_decrypt(const mpz_class& ciphertext, const RsaKey& key) {
  require_usable("ciphertext", ciphertext, key.n, "d", key.d);
  const bool has_primes = key.p > 1 && key.q > 1 && key.p != key.q && key.p * key.q == key.n;
  mpz_class message =
      has_primes ? decrypt_by_primes(ciphertext, key) : secret_power(ciphertext, key.d, key.n);
  // A result that is wrong modulo one prime would also give that prime away.
  if (key.e > 0 && power_mod(message, key.e, key.n) != ciphertext) {
    throw std::invalid_argument("the key is inconsistent: d does not undo e");
  }
  return message;
}

}  // namespace fftcore
