#include "methods/limits.hpp"
#include "methods/numtheory.hpp"

namespace fftcore::textbook {

mpz_class rsa_private_exponent(const mpz_class& p, const mpz_class& q, const mpz_class& e,
                               Steps& steps) {
  const mpz_class n = p * q, phi = (p - 1) * (q - 1);
  limits::require_digits(n);
  steps.heading("The modulus and its totient");
  steps.show("n = p q = {} × {} = {}", p, q, n);
  steps.show("φ = (p - 1)(q - 1) = {} × {} = {}", mpz_class(p - 1), mpz_class(q - 1), phi);
  steps.say("The private exponent $d$ is the inverse of $e = {}$ modulo $φ$.", e);
  mpz_class d = inverse(e, phi, steps);
  steps.heading("The keys");
  steps.show("e d = {} × {} = {} × {} + 1", e, d, mpz_class(e * d / phi), phi);
  steps.say("The public key is $(n, e) = ({}, {})$, and the private one $(n, d) = ({}, {})$.", n, e,
            n, d);
  return d;
}

mpz_class rsa_encrypt(const mpz_class& message, const mpz_class& e, const mpz_class& n,
                      Steps& steps) {
  steps.say("The ciphertext is $m^e mod n$, for $m = {}$, $e = {}$ and $n = {}$.", message, e, n);
  return power(message, e, n, steps);
}

mpz_class rsa_decrypt(const mpz_class& ciphertext, const mpz_class& d, const mpz_class& n,
                      Steps& steps) {
  steps.say("The message is $c^d mod n$, for $c = {}$, $d = {}$ and $n = {}$.", ciphertext, d, n);
  return power(ciphertext, d, n, steps);
}

void show_bytes(const mpz_class& message, Steps& steps) {
  limits::require_digits(message);
  steps.heading("The text as a number");
  steps.say("Its UTF-8 bytes are the digits of $m$ in base 256.");
  std::string sum;
  for (std::size_t place = (mpz_sizeinbase(message.get_mpz_t(), 2) + 7) / 8; place-- > 0;) {
    append(sum, " + ", filled("{} × 256^{}", mpz_class((message >> 8 * place) % 256), place));
  }
  steps.show("m = {} = {}", sum, message);
}

}  // namespace fftcore::textbook
