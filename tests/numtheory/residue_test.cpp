// Orders, roots and logarithms of the library.

#include <algorithm>
#include <boost/test/unit_test.hpp>

#include <fftcore/numtheory.hpp>

#include "numtheory/index_calculus.hpp"
#include "numtheory/oracle.hpp"
#include "numtheory/prime_log.hpp"

namespace fftcore::testing {
BOOST_AUTO_TEST_SUITE(residues)

/// The least prime k·step + 1 above 2^bits.
mpz_class prime_one_above_multiple(const mpz_class& step, unsigned bits) {
  mpz_class p = (two_to(bits) / step + 1) * step + 1;
  while (!gmp_says_prime(p)) p += step;
  return p;
}

/// An element of the prime order q modulo p.
mpz_class element_of_order(const mpz_class& q, const mpz_class& p) {
  mpz_class element = 1;
  for (mpz_class base = 2; element == 1; ++base) element = power_mod(base, (p - 1) / q, p);
  return element;
}

BOOST_AUTO_TEST_CASE(groups_of_every_small_modulus) {
  for (std::uint64_t m = 1; m <= 260; ++m) {
    BOOST_TEST_INFO_SCOPE("modulo " << m);
    BOOST_REQUIRE_EQUAL(euler_phi(m), units_by_trial(m));
    BOOST_REQUIRE(primitive_root(m) == primitive_root_by_trial(m));
    for (std::uint64_t a = 0; a < m; ++a) {
      if (order_mod(mpz_class(a) - m, m) != order_by_trial(a, m)) BOOST_FAIL(a);
    }
  }
}

BOOST_AUTO_TEST_CASE(congruences_to_every_small_modulus) {
  for (std::uint64_t m = 1; m <= 54; ++m) {
    for (std::uint64_t a = 0; a < m; ++a) {
      const auto logarithms = logarithms_by_trial(a, m);
      for (std::uint64_t b = 0; b < m; ++b) {
        bool agree = discrete_log(a + m, mpz_class(b) - m, m) == logarithms[b];
        const auto solution = solve_linear_mod(mpz_class(a) - m, b + m, m);
        for (std::uint64_t x = 0; x < m; ++x) {
          agree &= (a * x % m == b) == (solution && x % solution->modulus == solution->residue);
        }
        if (!agree) BOOST_FAIL(a << ' ' << b << ' ' << m);
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(square_roots_to_every_small_modulus) {
  std::vector<std::uint64_t> moduli{512, 729, 1024, 3125, 2520};
  for (std::uint64_t m = 1; m <= 200; ++m) moduli.push_back(m);
  for (const std::uint64_t m : moduli) {
    std::vector<std::vector<mpz_class>> roots(m);
    for (std::uint64_t x = 0; x < m; ++x) roots[x * x % m].emplace_back(x);
    for (std::uint64_t a = 0; a < m; ++a) {
      const auto least = sqrt_mod(a + m, m);
      if (square_roots_mod(mpz_class(a) - m, m) != roots[a] ||
          (roots[a].empty() ? least.has_value() : least != roots[a][0])) {
        BOOST_FAIL(a << ' ' << m);
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(square_roots_to_long_moduli) {
  Random random = seeded_random();
  const mpz_class p = gmp_next_prime(two_to(100));
  // Either side of the change from Tonelli and Shanks's method to Cipolla's, and long lifts.
  const std::vector<std::pair<mpz_class, std::size_t>> cases{
      {prime_one_above_multiple(two_to(30), 200), 2},
      {prime_one_above_multiple(two_to(50), 200), 2},
      {prime_one_above_multiple(two_to(300), 300), 2},
      {two_to(127) - 1, 2},
      {two_to(1000), 4},
      {p * p * p * 8 * 1'000'000'007, 16}};
  for (const auto& [modulus, count] : cases) {
    const mpz_class x = gmp_next_prime(random_integer(random, 90));
    const std::vector<mpz_class> roots = square_roots_mod(x * x, modulus);
    BOOST_REQUIRE_EQUAL(roots.size(), count);
    BOOST_CHECK(std::ranges::binary_search(roots, x));
    BOOST_CHECK(sqrt_mod(x * x, modulus) == roots[0]);
    for (const mpz_class& root : roots) BOOST_CHECK((root * root - x * x) % modulus == 0);
  }
}

BOOST_AUTO_TEST_CASE(long_lists_are_refused_with_their_count) {
  BOOST_CHECK_EQUAL(square_roots_mod(1, 24, 8).size(), 8U);
  const auto counts = [](const mpz_class& count) {
    return [count](const TooManySolutions& refusal) { return refusal.count() == count; };
  };
  BOOST_CHECK_EXCEPTION(square_roots_mod(1, 24, 7), TooManySolutions, counts(8));
  BOOST_CHECK_EXCEPTION(square_roots_mod(0, two_to(200)), TooManySolutions, counts(two_to(100)));
  const mpz_class primes = primorial(mpz_class(229)), x = two_to(200) + 1;  // 50 of them
  BOOST_CHECK_EXCEPTION(square_roots_mod(1, primes), TooManySolutions, counts(two_to(49)));
  const mpz_class root = sqrt_mod(x * x, primes).value();
  BOOST_CHECK((root * root - x * x) % primes == 0);
}

BOOST_AUTO_TEST_CASE(logarithms_in_large_subgroups_of_each_ring) {
  Random random = seeded_random();
  // Either side of the change from baby steps to rho.
  for (const unsigned order_bits : {31, 33, 37}) {
    for (const unsigned bits : {62, 100, 130}) {
      const mpz_class q = gmp_next_prime(random_integer(random, order_bits));
      const mpz_class p = prime_one_above_multiple(q, bits), g = element_of_order(q, p);
      const mpz_class x = random_integer(random, 64) % q;
      BOOST_CHECK(discrete_log(g, power_mod(g, x, p), p) == x);
      BOOST_CHECK(order_mod(g, p) == q);
      BOOST_CHECK(!discrete_log(g, p - g, p));
    }
  }
}

BOOST_AUTO_TEST_CASE(rho_ends_in_the_smallest_groups_that_it_takes) {
  Random random = seeded_random();
  const detail::LongIntegers integers({});
  for (int round = 0; round < 50; ++round) {
    const mpz_class q = gmp_next_prime(random_integer(random, 24));
    const mpz_class p = prime_one_above_multiple(q, 0), g = element_of_order(q, p);
    const mpz_class x = 1 + random() % (q - 1);
    BOOST_REQUIRE_EQUAL(detail::rho_log(integers, g, power_mod(g, x, p), q, p), x);
  }
}

BOOST_AUTO_TEST_CASE(index_calculus_on_each_size_of_word) {
  Random random = seeded_random();
  const detail::LongIntegers integers({});
  for (const auto& [order_bits, bits] :
       {std::pair{33U, 0U}, {33U, 40U}, {40U, 63U}, {60U, 64U}, {66U, 0U}}) {
    const mpz_class q = gmp_next_prime(random_integer(random, order_bits));
    const mpz_class p = prime_one_above_multiple(q, bits);
    const mpz_class g = power_mod(element_of_order(q, p), 1 + random() % (q - 1), p);
    const mpz_class x = 1 + random_integer(random, 90) % (q - 1);
    BOOST_CHECK_EQUAL(detail::index_log(integers, g, power_mod(g, x, p), q, p), x);
  }
}

BOOST_AUTO_TEST_CASE(logarithms_to_primes_of_special_forms) {
  Random random = seeded_random();
  // Modulo the first, which divides 2^128 + 1, 2 is a q-th power. For the last, q² divides p − 1.
  const mpz_class q = gmp_next_prime(two_to(34));
  for (const mpz_class& p : {mpz_class("59649589127497217"), mpz_class(two_to(64) - 59),
                             prime_one_above_multiple(q * q, 0)}) {
    const mpz_class g = primitive_root(p).value(), x = random_integer(random, 90) % (p - 1);
    BOOST_CHECK(discrete_log(g, power_mod(g, x, p), p) == x);
  }
}

BOOST_AUTO_TEST_CASE(logarithms_that_are_easy_in_huge_groups) {
  Random random = seeded_random();
  const mpz_class p = two_to(127) - 1, x = random_integer(random, 250);
  BOOST_CHECK(discrete_log(p + 1, power_mod(p + 1, x, p * p * p), p * p * p) == x);
  BOOST_CHECK(discrete_log(5, power_mod(5, x, two_to(400)), two_to(400)) == x);
  BOOST_CHECK(!discrete_log(5, 3, two_to(400)));
  BOOST_CHECK(discrete_log(6, 0, two_to(400)) == 400);
  // Nobody can factor the first modulus, nor search the second's group.
  const mpz_class semiprime = (two_to(521) - 1) * (two_to(607) - 1);
  BOOST_CHECK(discrete_log(3, power_mod(3, 60'000, semiprime), semiprime) == 60'000);
  const mpz_class prime = prime_one_above_multiple(two_to(521) - 1, 0);
  BOOST_CHECK(discrete_log(3, power_mod(3, 123'456'789, prime), prime) == 123'456'789);
  BOOST_CHECK(!primitive_root(semiprime));
}

BOOST_AUTO_TEST_CASE(a_primitive_root_of_a_prime_need_not_be_one_of_its_square) {
  BOOST_CHECK(primitive_root(40487) == 5);
  BOOST_CHECK(primitive_root(40487L * 40487) == 10);
}

BOOST_AUTO_TEST_CASE(jacobi_symbols_are_products_of_eulers_criteria) {
  for (long n = 1; n < 120; n += 2) {
    for (long a = -n; a <= n; ++a) {
      mpz_class product = 1;
      for (const std::uint64_t p : factor(n)) product *= add_mod(power_mod(a, p / 2, p), 1, p) - 1;
      if (jacobi(a, n) != product) BOOST_FAIL(a << ' ' << n);
    }
  }
}

BOOST_AUTO_TEST_CASE(each_method_of_factoring_finds_the_same_primes) {
  Random random = seeded_random();
  std::vector<mpz_class> values{two_to(64) + 1, factorial(mpz_class(60)), two_to(96) - 1};
  for (int n = 0; n < 3000; ++n) values.emplace_back(n);
  for (int round = 0; round < 20; ++round) values.push_back(random_integer(random, 40));
  for (const mpz_class& n : values) {
    for (const FactorMethod method : {FactorMethod::trial, FactorMethod::rho}) {
      if (factor(n, {.method = method}).primes != factor(n).primes) BOOST_FAIL(n);
    }
  }
}

BOOST_AUTO_TEST_CASE(bad_moduli_are_refused) {
  for (const mpz_class m : {0, -3}) {
    BOOST_CHECK_THROW(euler_phi(m), std::invalid_argument);
    BOOST_CHECK_THROW(jacobi(1, m), std::invalid_argument);
    BOOST_CHECK_THROW(order_mod(1, m), std::invalid_argument);
    BOOST_CHECK_THROW(primitive_root(m), std::invalid_argument);
    BOOST_CHECK_THROW(discrete_log(1, 1, m), std::invalid_argument);
    BOOST_CHECK_THROW(sqrt_mod(1, m), std::invalid_argument);
    BOOST_CHECK_THROW(square_roots_mod(1, m), std::invalid_argument);
    BOOST_CHECK_THROW(solve_linear_mod(1, 1, m), std::invalid_argument);
  }
  BOOST_CHECK_THROW(jacobi(1, 8), std::invalid_argument);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace fftcore::testing
