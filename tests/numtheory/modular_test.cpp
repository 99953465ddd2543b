#include <boost/test/unit_test.hpp>
#include <numeric>

#include <fftcore/numtheory.hpp>

#include "numtheory/oracle.hpp"

namespace fftcore::testing {
BOOST_AUTO_TEST_SUITE(modular)

Bezout euclid_on_paper(const mpz_class& a, const mpz_class& b) {
  Bezout row{abs(a), 1, 0};
  Bezout next{abs(b), 0, 1};
  while (next.gcd != 0) {
    const mpz_class q = row.gcd / next.gcd;
    row = std::exchange(next, {row.gcd - q * next.gcd, row.x - q * next.x, row.y - q * next.y});
  }
  return {row.gcd, a < 0 ? -row.x : row.x, b < 0 ? -row.y : row.y};
}

BOOST_AUTO_TEST_CASE(bezout_gives_euclids_pair) {
  Random random = seeded_random();
  std::vector<mpz_class> values{0, 1, 2, 3, 4, 6, 46, 240, two_to(63), two_to(64) - 2};
  for (const unsigned bits : {31, 33, 63, 64, 65, 200}) {
    const mpz_class value = random_integer(random, bits);
    values.insert(values.end(), {value, 2 * value, 3 * value, two_to(bits) - 1});
  }
  for (std::size_t i = values.size(); i-- > 0;) values.emplace_back(mpz_class(-values[i]));
  for (const mpz_class& a : values) {
    for (const mpz_class& b : values) {
      const Bezout ours = bezout(a, b);
      const Bezout expected = euclid_on_paper(a, b);
      BOOST_TEST_INFO(a << ' ' << b);
      BOOST_REQUIRE(ours.gcd == expected.gcd && ours.x == expected.x && ours.y == expected.y);
      BOOST_REQUIRE_EQUAL(fftcore::gcd(a, b), expected.gcd);
    }
  }
}

BOOST_AUTO_TEST_CASE(powers_agree_with_gmp_around_the_word_size) {
  Random random = seeded_random();
  for (int trial = 0; trial < 3000; ++trial) {
    const auto draw = [&] { return random_integer(random, random_between(random, 1U, 70U)); };
    const mpz_class modulus = trial % 4 == 0 ? two_to(64) - 1 - trial / 4 % 5 : draw();
    const mpz_class base = draw() - draw();
    const mpz_class exponent = draw() - 1;
    mpz_class expected;
    mpz_powm(expected.get_mpz_t(), base.get_mpz_t(), exponent.get_mpz_t(), modulus.get_mpz_t());
    BOOST_REQUIRE_EQUAL(power_mod(base, exponent, modulus), expected);
    if (fftcore::gcd(base, modulus) == 1) {
      BOOST_REQUIRE_EQUAL(power_mod(base, -exponent, modulus) * expected % modulus, 1 % modulus);
    } else {
      BOOST_CHECK_THROW(inverse_mod(base, modulus), std::domain_error);
    }
  }
}

BOOST_AUTO_TEST_CASE(zero_negatives_and_modulus_one) {
  BOOST_TEST(add_mod(-8, 2, 5) == 4);
  BOOST_TEST(subtract_mod(2, 9, 5) == 3);
  BOOST_TEST(multiply_mod(-2, 4, 5) == 2);
  BOOST_TEST(divide_mod(1, -2, 5) == 2);
  BOOST_TEST(power_mod(0, 0, 5) == 1);
  BOOST_TEST(power_mod(0, 0, 1) == 0);
  BOOST_TEST(power_mod(0, -1, 1) == 0);
  BOOST_CHECK_THROW(power_mod(0, -1, 5), std::domain_error);
  BOOST_CHECK_THROW(add_mod(1, 1, 0), std::invalid_argument);
  BOOST_CHECK_THROW(power_mod(1, 1, -5), std::invalid_argument);
}

BOOST_AUTO_TEST_CASE(chinese_remainder_agrees_with_search) {
  Random random = seeded_random();
  for (int trial = 0; trial < 500; ++trial) {
    std::vector<Congruence> system;
    int period = 1;
    for (int i = 0; i < trial % 5; ++i) {
      const int modulus = random_between(random, 1, 10);
      system.push_back({random_between(random, -20, 20), modulus});
      period = std::lcm(period, modulus);
    }
    const auto solves = [&](int x) {
      return std::ranges::all_of(system, [x](auto& c) { return (x - c.residue) % c.modulus == 0; });
    };
    int least = 0;
    while (least < period && !solves(least)) ++least;
    const std::optional<Congruence> solution = chinese_remainder(system);
    BOOST_REQUIRE_EQUAL(solution.has_value(), least < period);
    if (solution) BOOST_REQUIRE(solution->residue == least && solution->modulus == period);
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace fftcore::testing
