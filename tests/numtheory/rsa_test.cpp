#include <boost/test/unit_test.hpp>

#include <fftcore/numtheory.hpp>

#include "numtheory/oracle.hpp"

namespace fftcore::testing {
BOOST_AUTO_TEST_SUITE(rsa)

BOOST_AUTO_TEST_CASE(every_message_of_small_keys_comes_back) {
  for (const auto& [p, q] : {std::pair{2, 3}, {11, 2}, {3, 5}, {61, 53}}) {
    const RsaKey key = rsa_key_from_primes(p, q, 17);
    BOOST_CHECK(key.d * 17 % ((p - 1) * (q - 1)) == 1);
    for (int message = 0; message < p * q; ++message) {
      const mpz_class ciphertext = rsa_encrypt(message, key);
      BOOST_REQUIRE_EQUAL(rsa_decrypt(ciphertext, key), message);
      BOOST_REQUIRE_EQUAL(rsa_decrypt(ciphertext, {.n = key.n, .d = key.d}), message);
    }
  }
}

BOOST_AUTO_TEST_CASE(generated_keys_keep_their_promises) {
  for (const unsigned bits : {512, 513, 514, 515, 639, 640, 1024}) {
    const RsaKey key = generate_rsa_key(bits);
    BOOST_CHECK((key.n >> (bits - 1)) == 1);
    BOOST_CHECK(key.n == key.p * key.q && gmp_says_prime(key.p) && gmp_says_prime(key.q));
    BOOST_CHECK(abs(key.p - key.q) > two_to(bits / 2 - 100));
    BOOST_CHECK(key.e == 65537 && key.e * key.d % lcm(key.p - 1, key.q - 1) == 1);
    BOOST_TEST(rsa_decrypt(rsa_encrypt(key.p, key), key) == key.p);
  }
  BOOST_TEST(generate_rsa_key(512).n != generate_rsa_key(512).n);
}

BOOST_AUTO_TEST_CASE(refusals) {
  BOOST_CHECK_THROW(rsa_key_from_primes(561, 7), std::invalid_argument);
  BOOST_CHECK_THROW(rsa_key_from_primes(7, -11), std::invalid_argument);
  BOOST_CHECK_THROW(rsa_key_from_primes(7, 7), std::invalid_argument);
  BOOST_CHECK_THROW(rsa_key_from_primes(7, 11, 3), std::invalid_argument);
  BOOST_CHECK_THROW(generate_rsa_key(511), std::invalid_argument);
  RsaKey key = rsa_key_from_primes(7, 11, 7);
  BOOST_CHECK_THROW(rsa_encrypt(77, key), std::invalid_argument);
  BOOST_CHECK_THROW(rsa_encrypt(-1, key), std::invalid_argument);
  BOOST_CHECK_THROW(rsa_decrypt(5, {.n = 77, .e = 7}), std::invalid_argument);
  key.d += 1;
  BOOST_CHECK_THROW(rsa_decrypt(5, key), std::invalid_argument);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace fftcore::testing
