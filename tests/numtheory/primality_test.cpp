#include "numtheory/primality.hpp"

#include <boost/test/unit_test.hpp>
#include <numeric>
#include <set>

#include "generic/numtheory/primality.hpp"
#include "numtheory/oracle.hpp"
#include "numtheory/sieve.hpp"

namespace fftcore::testing {
BOOST_AUTO_TEST_SUITE(primality)

std::vector<bool> plain_sieve(std::size_t end) {
  std::vector<bool> prime(end, true);
  prime[0] = prime[1] = false;
  for (std::size_t p = 2; p * p < end; ++p) {
    for (std::size_t multiple = p * p; prime[p] && multiple < end; multiple += p) {
      prime[multiple] = false;
    }
  }
  return prime;
}

template <class Predicate>
std::vector<unsigned> odd_composites_that(unsigned end, Predicate&& passes) {
  std::vector<unsigned> found;
  for (unsigned n = 3; n < end; n += 2) {
    if (passes(n) && !is_prime(n)) found.push_back(n);
  }
  return found;
}

BOOST_AUTO_TEST_CASE(agrees_with_a_sieve) {
  const std::vector<bool> prime = plain_sieve(1'500'000);
  std::vector<bool> listed(prime.size());
  listed[2] = true;
  detail::for_each_odd_prime(1'499'999, [&](std::uint32_t p) { listed[p] = true; });
  BOOST_CHECK(listed == prime);
  for (std::uint64_t n = 0; n < prime.size(); ++n) {
    if (is_prime(n) != prime[n]) BOOST_FAIL(n);
  }
  BOOST_TEST(!is_prime(-59));
}

BOOST_AUTO_TEST_CASE(agrees_with_gmp_at_every_length) {
  Random random = seeded_random();
  for (unsigned bits = 12; bits <= 130; ++bits) {
    for (const mpz_class& start : {random_integer(random, bits), mpz_class(two_to(bits) - 100)}) {
      for (mpz_class n = start; n < start + 200; ++n) {
        if (static_cast<bool>(test_primality(n)) != gmp_says_prime(n)) BOOST_FAIL(n);
      }
    }
  }
  BOOST_CHECK(test_primality(two_to(64) - 59).verdict == Primality::prime);
  BOOST_CHECK(test_primality(two_to(64) + 13).verdict == Primality::probable_prime);
  BOOST_CHECK(test_primality(-7).verdict == Primality::below_two);
}

BOOST_AUTO_TEST_CASE(sees_through_strong_pseudoprimes) {
  // The least for the first 3, 4, 5, 6, 8, 11, 12 and 13 primes, and the Wieferich squares.
  for (const char* digits : {"25326001", "3215031751", "2152302898747", "3474749660383",
                             "341550071728321", "3825123056546413051", "318665857834031151167461",
                             "3317044064679887385961981", "1194649", "12327121"}) {
    const mpz_class n(digits);
    BOOST_CHECK(test_primality(n, {.test = PrimalityTest::miller_rabin, .bases = {2}}));
    BOOST_CHECK(!test_primality(n, {.rounds = 0}));
    BOOST_CHECK(!test_primality(n * n));
  }
  // About one in five of these products passes the strong test to base 2.
  int pseudoprimes = 0;
  for (std::uint64_t p = 3'037'000'499; pseudoprimes < 100; p -= 2) {
    if (!is_prime(p) || !is_prime(2 * p - 1)) continue;
    const std::uint64_t n = p * (2 * p - 1);
    if (test_primality(n, {.test = PrimalityTest::miller_rabin, .bases = {2}})) ++pseudoprimes;
    BOOST_REQUIRE(!is_prime(n) && !is_prime(p * p));
  }
}

BOOST_AUTO_TEST_CASE(each_test_has_its_own_pseudoprimes) {
  const auto liars_of = [](PrimalityTest test) {
    return odd_composites_that(3500, [test](unsigned n) {
      return static_cast<bool>(test_primality(n, {.test = test, .bases = {2}}));
    });
  };
  using List = std::vector<unsigned>;
  BOOST_CHECK((liars_of(PrimalityTest::fermat) ==
               List{341, 561, 645, 1105, 1387, 1729, 1905, 2047, 2465, 2701, 2821, 3277}));
  BOOST_CHECK(
      (liars_of(PrimalityTest::solovay_strassen) == List{561, 1105, 1729, 1905, 2047, 2465, 3277}));
  BOOST_CHECK((liars_of(PrimalityTest::miller_rabin) == List{2047, 3277}));
  BOOST_CHECK((odd_composites_that(30'000, [](unsigned n) { return detail::passes_lucas(n); }) ==
               List{989, 3239, 5777, 10877, 27971, 29681}));
}

BOOST_AUTO_TEST_CASE(the_word_sized_halves_agree_with_the_long_ones) {
  const PrimalityOptions base_two{.test = PrimalityTest::miller_rabin, .bases = {2}};
  const auto check = [&](const auto& ring) {
    const std::uint64_t n = ring.modulus();
    if (std::gcd(n, 30) != 1) return;
    if (generic::passes_lucas(ring) != detail::passes_lucas(mpz_class(n))) BOOST_FAIL(n);
    if (generic::passes_base_two(ring) == !test_primality(n, base_two)) BOOST_FAIL(n);
  };
  for (std::uint64_t n = 7; n < 60'000; n += 2) {
    check(generic::Montgomery64(n));
    check(generic::SignedMontgomery64(n));
    if (n < 10'000) check(generic::SignedMontgomery64((std::uint64_t{1} << 63) + 6 - n));
  }
}

BOOST_AUTO_TEST_CASE(named_tests_report_a_witness_and_never_fail_a_prime) {
  for (const PrimalityTest test :
       {PrimalityTest::fermat, PrimalityTest::solovay_strassen, PrimalityTest::miller_rabin}) {
    for (int p : {2, 3, 5, 7, 13}) {
      BOOST_CHECK(test_primality(p, {.test = test}).verdict == Primality::probable_prime);
      BOOST_CHECK(test_primality(p, {.test = test, .bases = {2, 3, 5, 7, 26, -1}}));
    }
    BOOST_CHECK(test_primality(91, {.test = test, .bases = {9, 2, 5}}).witness == 2);
    BOOST_CHECK(!test_primality(4, {.test = test}));
    const PrimalityOptions seeded{.test = test, .seed = 5};
    const mpz_class n = two_to(67) - 1;
    const mpz_class witness = test_primality(n, seeded).witness.value();
    BOOST_CHECK(test_primality(n, seeded).witness == witness);
    BOOST_CHECK(!test_primality(n, {.test = test, .bases = {witness}}));
    BOOST_CHECK_THROW(test_primality(7, {.test = test, .rounds = 0}), std::invalid_argument);
  }
  BOOST_CHECK_THROW(test_primality(7, {.bases = {2}}), std::invalid_argument);
}

BOOST_AUTO_TEST_CASE(carmichael_numbers) {
  BOOST_CHECK((odd_composites_that(70'000, [](unsigned n) { return is_carmichael(n); }) ==
               std::vector<unsigned>{561, 1105, 1729, 2465, 2821, 6601, 8911, 10585, 15841, 29341,
                                     41041, 46657, 52633, 62745, 63973}));
  for (const int n : {-561, 0, 1, 2, 3, 97, 1194649, 161038}) BOOST_CHECK(!is_carmichael(n));
  // Chernick's form, with primes far beyond the reach of factor().
  mpz_class k = two_to(150);
  while (!gmp_says_prime(6 * k + 1) || !gmp_says_prime(12 * k + 1) || !gmp_says_prime(18 * k + 1)) {
    ++k;
  }
  BOOST_CHECK(is_carmichael((6 * k + 1) * (12 * k + 1) * (18 * k + 1)));
  BOOST_CHECK(!is_carmichael((6 * k + 1) * (12 * k + 1)));
  BOOST_CHECK(!is_carmichael(two_to(257) - 1));
}

BOOST_AUTO_TEST_CASE(random_primes_have_the_length_asked) {
  for (unsigned bits = 2; bits < 140; ++bits) {
    const mpz_class prime = random_prime(bits);
    BOOST_REQUIRE(gmp_says_prime(prime) && (prime >> (bits - 1)) == 1);
  }
  std::set<mpz_class> seen;
  for (std::uint64_t seed = 0; seed < 100; ++seed) seen.insert(random_prime(5, seed));
  BOOST_CHECK((seen == std::set<mpz_class>{17, 19, 23, 29, 31}));
  BOOST_TEST(random_prime(300, 1) == random_prime(300, 1));
  BOOST_TEST(random_prime(300) != random_prime(300));
  BOOST_CHECK_THROW(random_prime(1), std::invalid_argument);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace fftcore::testing
