#include <algorithm>
#include <boost/test/unit_test.hpp>

#include <fftcore/numtheory.hpp>

#include "numtheory/ecm.hpp"
#include "numtheory/factor_base.hpp"
#include "numtheory/oracle.hpp"
#include "numtheory/quadratic_sieve.hpp"
#include "numtheory/rings.hpp"

namespace fftcore::testing {
BOOST_AUTO_TEST_SUITE(factoring)

void require_factors(std::vector<mpz_class> primes) {
  mpz_class n = 1;
  for (const mpz_class& prime : primes) n *= prime;
  std::sort(primes.begin(), primes.end());
  const Factorization found = factor(n);
  BOOST_REQUIRE_MESSAGE(found.complete() && found.primes == primes, n);
}

BOOST_AUTO_TEST_CASE(small_numbers_agree_with_trial_division) {
  for (const std::uint64_t first : {0, 1'010'000}) {
    for (std::uint64_t n = first; n < first + 20'000; ++n) {
      std::vector<std::uint64_t> expected;
      std::uint64_t rest = n;
      for (std::uint64_t p = 2; p * p <= rest; ++p) {
        for (; rest % p == 0; rest /= p) expected.push_back(p);
      }
      if (rest > 1) expected.push_back(rest);
      if (factor(n) != expected) BOOST_FAIL(n);
    }
  }
  BOOST_CHECK(factor(mpz_class(0)).primes.empty());
  BOOST_CHECK_THROW(factor(-6), std::invalid_argument);
  BOOST_CHECK_THROW(factor(mpz_class(-6)), std::invalid_argument);
}

BOOST_AUTO_TEST_CASE(products_of_every_shape) {
  Random random = seeded_random();
  const auto prime = [&](unsigned bits) { return gmp_next_prime(random_integer(random, bits)); };
  for (unsigned small = 9; small <= 33; ++small) {
    for (unsigned large = small; large <= 56; ++large)
      require_factors({prime(small), prime(large)});
    const mpz_class p = prime(small);
    require_factors({p, p});
    require_factors({p, p, p});
    require_factors({p, p, prime(small)});
    require_factors({p, p, p, p, p, p, prime(12), prime(80)});
    require_factors({p, prime(small), prime(small), prime(small), prime(small), prime(small)});
  }
  require_factors({3, 5, 17, 257, 641, 65537, 6700417});
  require_factors({4294967279, 4294967291});
  require_factors({prime(48), prime(79)});
  require_factors({prime(44), prime(300)});
  require_factors(std::vector<mpz_class>(12, prime(100)));
}

template <class Ring>
void check_ring(const typename Ring::Integer& n, Random& random) {
  const Ring ring(n);
  auto x = ring.value_of(1);
  auto y = x;
  mpz_class expected = 1;
  for (int step = 0; step < 200; ++step) {
    const std::uint64_t word = step % 7 == 0 ? 0 : random();
    ring.subtract(x, ring.value_of(word), x);
    ring.multiply(y, x, x);
    ring.add(x, x, y);
    expected = multiply_mod(word - expected, word - expected + 1, n);
    // Horner's rule brings the expected value in.
    y = ring.value_of(0);
    for (int shift = 320; shift >= 0; shift -= 32) {
      ring.multiply(y, y, ring.value_of(std::uint64_t{1} << 32));
      ring.add(y, y, ring.value_of(mpz_class(expected >> shift).get_ui() & 0xffffffff));
    }
    BOOST_REQUIRE(x == y);
    BOOST_REQUIRE(ring.gcd_with_modulus(x) == fftcore::gcd(expected, n));
    if (ring.invert(y) != 1) continue;
    ring.multiply(y, y, x);
    BOOST_REQUIRE(y == ring.value_of(1));
  }
}

BOOST_AUTO_TEST_CASE(rings_are_exact_at_their_limits) {
  Random random = seeded_random();
  for (const std::uint64_t n : {3UL, 1UL << 63 | 1, ~0UL}) check_ring<detail::WordRing>(n, random);
  check_ring<detail::DoubleWordRing>(two_to(64) + 1, random);
  check_ring<detail::DoubleWordRing>(two_to(128) - 1, random);
  check_ring<detail::ManyWordRing>(two_to(128) + 1, random);
  check_ring<detail::ManyWordRing>(two_to(320) - 1, random);
}

BOOST_AUTO_TEST_CASE(the_second_stage_covers_every_prime) {
  for (const std::uint32_t bound : {105, 1154, 1155}) {
    const detail::EcmPlan plan(bound, 70 * bound);
    std::vector<bool> covered(80 * bound + 5000);
    for (std::size_t giant = 0, pair = 0; giant < plan.pair_ends.size(); ++giant) {
      for (; pair < plan.pair_ends[giant]; ++pair) {
        const std::size_t step = plan.baby_steps[plan.pairs[pair]];
        covered[(giant + 1) * plan.stride - step] = true;
        covered[(giant + 1) * plan.stride + step] = true;
      }
    }
    mpz_class multiple = 1;
    for (unsigned n = 1; n <= bound; ++n) multiple = lcm(multiple, n);
    BOOST_TEST(plan.multiplier == multiple);
    for (unsigned n = bound + 1; n <= 70 * bound; ++n) {
      if (is_prime(n) && !covered[n]) BOOST_FAIL(n);
    }
  }
}

BOOST_AUTO_TEST_CASE(a_curve_finds_a_prime_whose_orders_all_lie_within_its_bounds) {
  // By Hasse's bound a twelfth of the order is below 84,000. So it holds at most one prime above
  // 400, and the only other way to fail is a high power of a small prime.
  const detail::EcmPlan plan(400, 84'000);
  const detail::Deadline never;
  const detail::WordRing ring(1'000'003UL * 17'592'186'044'399);
  detail::EllipticCurveMethod method(ring, plan, never);
  int found = 0;
  for (std::uint64_t sigma = 6; sigma < 106; ++sigma) {
    if (method.try_curve(sigma) % 1'000'003 == 0) ++found;
  }
  BOOST_TEST(found >= 95);
}

BOOST_AUTO_TEST_CASE(the_factor_base_holds_square_roots) {
  const detail::FactorBase base(two_to(128) + 1, 4000);  // past 65537, whose roots are the hardest
  for (std::size_t i = 0; i < base.primes.size(); ++i) {
    const mpz_class root = base.roots[i];
    if ((root * root - base.kn) % base.primes[i] != 0) BOOST_FAIL(base.primes[i]);
  }
}

BOOST_AUTO_TEST_CASE(the_sieve_alone_splits_any_shape) {
  Random random = seeded_random();
  const auto prime = [&](unsigned bits) { return gmp_next_prime(random_integer(random, bits)); };
  const auto require_split = [](const mpz_class& n) {
    const mpz_class divisor = detail::split_by_sieve(n, {});
    BOOST_REQUIRE_MESSAGE(divisor > 1 && divisor < n && n % divisor == 0, n);
  };
  for (unsigned bits = 45; bits <= 66; ++bits) require_split(prime(bits) * prime(44 + bits % 8));
  const mpz_class p = prime(34);
  require_split(p * p * prime(34));
  require_split(prime(10) * prime(90));  // one of the factor base
  require_factors({prime(43), prime(43)});
  require_factors({prime(44), prime(45), prime(46)});
  const Factorization cut =
      factor(prime(115) * prime(115), {.timeout = std::chrono::milliseconds(1)});
  BOOST_TEST(cut.composites.size() == 1);
  BOOST_CHECK_THROW(
      detail::split_by_sieve(cut.composites.at(0), detail::Deadline(std::chrono::milliseconds(50))),
      TimedOut);
}

BOOST_AUTO_TEST_CASE(a_timeout_keeps_what_was_found) {
  using std::chrono::milliseconds;
  const mpz_class hard = (two_to(521) - 1) * (two_to(607) - 1);
  const Factorization part = factor(12 * hard * hard, {.timeout = milliseconds(20)});
  BOOST_CHECK((part.primes == std::vector<mpz_class>{2, 2, 3}));
  BOOST_CHECK((part.composites == std::vector<mpz_class>{hard, hard}));
  const mpz_class long_prime = two_to(44497) - 1;
  BOOST_CHECK(factor(long_prime, {.timeout = milliseconds(1)}).untested.at(0) == long_prime);
  const mpz_class prime = two_to(2203) - 1;
  BOOST_CHECK(factor(prime, {.timeout = std::chrono::hours(1)}).primes.at(0) == prime);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace fftcore::testing
