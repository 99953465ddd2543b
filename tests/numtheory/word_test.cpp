// The calls on words that the contest library uses, against brute force.

#include <boost/test/unit_test.hpp>
#include <numeric>

#include <fftcore/numtheory.hpp>

#include "generic/numtheory/logarithm.hpp"
#include "generic/numtheory/primitive_root.hpp"
#include "generic/numtheory/square_root.hpp"
#include "numtheory/oracle.hpp"

namespace fftcore::testing {
BOOST_AUTO_TEST_SUITE(words)

BOOST_AUTO_TEST_CASE(logarithms_to_every_small_modulus) {
  for (std::uint64_t m = 1; m <= 100; ++m) {
    for (std::uint64_t g = 0; g < m; ++g) {
      const auto least = logarithms_by_trial(g, m);
      for (std::uint64_t h = 0; h < m; ++h) {
        if (generic::discrete_log_word(g, h, m) != least[h]) BOOST_FAIL(g << ' ' << h << ' ' << m);
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(logarithms_to_moduli_that_fill_the_word) {
  Random random = seeded_random();
  for (const std::uint64_t m : {~0UL, ~0UL - 1, 1UL << 63, ~0UL << 32 | 1, 1'000'000'007UL,
                                1'000'000'007UL * 1'000'000'007UL * 18}) {
    for (int round = 0; round < 5; ++round) {
      const std::uint64_t g = random(), exponent = random();
      const std::uint64_t h = power_mod(g, exponent, m).get_ui();
      const std::uint64_t found = generic::discrete_log_word(g, h, m).value();
      BOOST_REQUIRE(found <= exponent && power_mod(g, found, m) == h);
    }
  }
}

BOOST_AUTO_TEST_CASE(baby_and_giant_steps_give_the_least_exponent_for_any_order) {
  const generic::WordRing ring(3 * 5 * 7 * 11);
  for (const std::uint64_t g : {1, 2, 34, 1154}) {
    const auto least = logarithms_by_trial(g, ring.modulus());
    for (std::uint64_t h = 1; h < ring.modulus(); ++h) {
      if (std::gcd(h, ring.modulus()) != 1) continue;
      for (const std::uint64_t bound : {60, 10'000}) {
        BOOST_REQUIRE(generic::baby_giant(ring, ring.value_of(g), ring.value_of(h), bound) ==
                      least[h]);
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(roots_modulo_small_primes) {
  for (std::uint64_t p = 2; p < 800; ++p) {
    if (!is_prime(p)) continue;
    std::vector<std::optional<std::uint64_t>> least(p);
    for (std::uint64_t x = p; x-- > 0;) least[x * x % p] = x;
    for (std::uint64_t a = 0; a < 2 * p; ++a) {
      if (generic::sqrt_mod_prime_word(a, p) != least[a % p]) BOOST_FAIL(a << ' ' << p);
    }
    BOOST_REQUIRE(generic::primitive_root_word(p) == primitive_root_by_trial(p));
  }
}

BOOST_AUTO_TEST_CASE(roots_modulo_primes_that_fill_the_word) {
  Random random = seeded_random();
  for (const std::uint64_t p : {~0UL - 58, ~0UL << 32 | 1, (27UL << 59) + 1}) {
    for (int round = 0; round < 100; ++round) {
      const std::uint64_t x = random() % (p / 2);
      BOOST_REQUIRE(generic::sqrt_mod_prime_word(multiply_mod(x, x, p).get_ui(), p) == x);
    }
  }
  BOOST_CHECK_EQUAL(generic::primitive_root_word(~0UL << 32 | 1), 7U);
}

BOOST_AUTO_TEST_CASE(rho_alone_factors_as_the_library_does) {
  Random random = seeded_random();
  std::vector<std::uint64_t> values = random_values<std::uint64_t>(random, 300);
  values.insert(values.end(), {0, 1, 1013UL * 1013 * 1013, 4294967291UL * 4294967291, ~0UL});
  for (const std::uint64_t n : values) BOOST_REQUIRE(generic::factor_word(n) == factor(n));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace fftcore::testing
