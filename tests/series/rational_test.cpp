// Over Q, and modulo a long number, each call must give what it gives modulo a prime.

#include <functional>

#include <boost/test/unit_test.hpp>

#include <fftcore/counting.hpp>
#include <fftcore/series.hpp>

#include "algebra/rationals.hpp"
#include "series/naive.hpp"

namespace fftcore::testing::series {
namespace {

RationalList starting_with(const std::vector<mpq_class>& first, const RationalList& rest) {
  std::vector<mpq_class> terms = first;
  for (Size i = 0; i < rest.size(); ++i) terms.push_back(rest[i]);
  return to_rational_list(terms);
}

void check_rings_agree(const char* name,
                       const std::function<RationalList(const AlgebraOptions&)>& call) {
  const mpz_class prime = (mpz_class(1) << 61) - 1, long_prime = (mpz_class(1) << 89) - 1;
  BOOST_TEST_CONTEXT(name) {
    const RationalList exact = call({});
    BOOST_CHECK(exact == reduced(exact));
    BOOST_CHECK(residues(exact, prime) == call({.modulus = prime}).numerators);
    BOOST_CHECK(residues(exact, long_prime) == call({.modulus = long_prime}).numerators);
  }
}

}  // namespace

BOOST_AUTO_TEST_SUITE(rationals)

BOOST_AUTO_TEST_CASE(series_agree_across_rings) {
  Random random = seeded_random();
  for (const Size size : {3, 18}) {
    constexpr Size n = 70;
    const RationalList rest = random_rationals(random, size, 3, 3),
                       other = random_rationals(random, size, 3, 3);
    const RationalList a = starting_with({1}, rest), u = starting_with({0}, other);
    const mpq_class c(-2, 3);
    check_rings_agree("log", [&](auto& o) { return log_series(a, n, o); });
    check_rings_agree("exp", [&](auto& o) { return exp_series(u, n, o); });
    check_rings_agree("sqrt", [&](auto& o) { return sqrt_series(a, n, o); });
    check_rings_agree("pow", [&](auto& o) { return pow_series(rest, 11, n, o); });
    check_rings_agree("negative pow", [&](auto& o) { return pow_series(rest, -3, n, o); });
    check_rings_agree("fractional pow", [&](auto& o) { return pow_series(a, c, n, o); });
    check_rings_agree("compose", [&](auto& o) { return compose_series(rest, other, 30, o); });
    check_rings_agree("revert", [&](auto& o) { return revert_series(u, 30, o); });
    check_rings_agree("shift", [&](auto& o) { return taylor_shift(convolve(a, a), c, o); });
    check_rings_agree("samples", [&](auto& o) { return shift_samples(rest, c, 9, o); });
    check_rings_agree("geometric", [&](auto& o) { return evaluate_geometric(rest, 3, c, 9, o); });
    check_rings_agree("gcd",
                      [&](auto& o) { return polynomial_gcd(convolve(a, u), convolve(a, a), o); });
    check_rings_agree("inverse", [&](auto& o) {
      return polynomial_inverse(a, starting_with({2, 0, 0, 0, 0, 0}, list_of({1})), o);
    });
    check_rings_agree("rule", [&](auto& o) { return find_recurrence(inverse_series(a, 260), o); });
    check_rings_agree("term", [&](auto& o) {
      return to_rational_list(std::vector{recurrence_term(rest, other, 300, o)});
    });
    check_rings_agree("xor", [&](auto& o) {
      return convolve_by(IndexOperation::bit_xor, inverse_series(a, 16), inverse_series(other, 16),
                         o);
    });
  }
}

BOOST_AUTO_TEST_CASE(counts_agree_across_rings) {
  Random random = seeded_random();
  const Poly items = random_values<Limb>(random, 90, 1, 20);
  check_rings_agree("subsets", [&](auto& o) { return subset_sums<RationalList>(items, 150, o); });
  check_rings_agree("multisets",
                    [&](auto& o) { return multiset_sums<RationalList>(items, 150, o); });
  check_rings_agree("partitions", [](auto& o) { return partition_numbers<RationalList>(300, o); });
  check_rings_agree("Bell", [](auto& o) { return bell_numbers<RationalList>(70, o); });
  check_rings_agree("first kind", [](auto& o) { return stirling_first_kind<RationalList>(70, o); });
  check_rings_agree("second kind",
                    [](auto& o) { return stirling_second_kind<RationalList>(70, o); });
}

BOOST_AUTO_TEST_CASE(roots_of_the_first_coefficient_are_rational) {
  const auto list = [](const std::vector<mpq_class>& terms) { return to_rational_list(terms); };
  BOOST_CHECK(sqrt_series(list({0, 0, {4, 9}, 1}), 3) == list({0, {2, 3}, {3, 4}}));
  BOOST_CHECK(pow_series(list({-8, 1}), {-2, 3}, 2) == list({{1, 4}, {1, 48}}));
  BOOST_CHECK(pow_series(list({-1, 1}), mpz_class(1) << 80, 2) ==
              list({1, mpq_class(mpz_class(-1) << 80)}));
  BOOST_CHECK_THROW(sqrt_series(list({-4}), 3), std::domain_error);
}

BOOST_AUTO_TEST_CASE(a_gcd_survives_chance_factors) {
  // The two agree modulo 998244353, and at 2^64 their values share 2^64 − 1 or 2^64 + 1.
  const RationalList x_minus_1{{-1, 1}}, common{{7, -5, 3}};
  for (const mpz_class& gap : {mpz_class(998244353), mpz_class((mpz_class(1) << 128) - 1)}) {
    const RationalList other{{gap - 1, 1}};
    BOOST_CHECK(polynomial_gcd(x_minus_1, other) == list_of({1}));
    BOOST_CHECK(polynomial_gcd(convolve(common, x_minus_1), convolve(common, other)) ==
                (RationalList{{7, -5, 3}, 3}));
  }
}

BOOST_AUTO_TEST_CASE(rules_and_inverses_survive_unlucky_primes) {
  Random random = seeded_random();
  const mpz_class first_prime = 1073741789;
  for (const Size n : {64, 65, 66, 91}) {
    const RationalList terms = random_rationals(random, n, 20, 2);
    const RationalList rule = find_recurrence(terms);
    BOOST_TEST(rule.size() == (n + 1) / 2);
    const RationalList errors = convolve(terms, starting_with({-1}, rule));
    for (Size k = rule.size(); k < n; ++k) BOOST_TEST(errors[k] == 0);
  }
  BOOST_TEST(find_recurrence(list_of(cut({0, 0, 1}, 80))).size() == 3);
  Poly late(80);
  late[70] = 1;
  BOOST_TEST(find_recurrence(list_of(late)).size() == 71);
  for (const RationalList& denominator :
       {RationalList{{1, -1, first_prime}}, RationalList{{first_prime, -1, 1}}}) {
    const RationalList rule = find_recurrence(inverse_series(denominator, 70));
    BOOST_CHECK(convolve(starting_with({-1}, rule), RationalList{{-denominator.numerators[0]}}) ==
                denominator);
    const RationalList a{{first_prime + 1, -1, first_prime}, 7};
    const RationalList product = convolve(a, polynomial_inverse(a, denominator));
    BOOST_CHECK(divide(product, denominator).remainder == list_of({1}));
  }
  BOOST_CHECK_THROW(polynomial_inverse(list_of({1, 1}), list_of({1, 2, 1})), std::domain_error);
}

BOOST_AUTO_TEST_CASE(what_would_outgrow_the_memory_is_refused) {
  const AlgebraOptions options{.memory_limit = 200'000'000};
  const mpz_class far = mpz_class(1) << 60;
  const RationalList x = list_of({0, 1}), two_plus_x = list_of({2, 1}), start = list_of({0, 1});
  BOOST_CHECK_THROW(exp_series(x, 100'000, options), TooLarge);
  BOOST_CHECK_THROW(log_series(list_of({1, 1}), 100'000, options), TooLarge);
  BOOST_CHECK_THROW(sqrt_series(list_of({1, 1}), 100'000, options), TooLarge);
  BOOST_CHECK_THROW(pow_series(two_plus_x, far, 2, options), TooLarge);
  BOOST_CHECK_THROW(revert_series(list_of({0, 1, 1}), 30'000, options), TooLarge);
  BOOST_CHECK_THROW(taylor_shift(list_of(Poly(50'000, 1)), 3, options), TooLarge);
  BOOST_CHECK_THROW(bell_numbers<RationalList>(30'000, options), TooLarge);
  BOOST_CHECK_THROW(recurrence_term(start, list_of({1, 1}), far, options), TooLarge);

  // Terms that grow slowly or not at all are not.
  BOOST_CHECK(recurrence_term(start, RationalList{{2, -1}}, far, options) == far);
  BOOST_CHECK(recurrence_term(list_of({1, 1}), RationalList{{3, -2}}, far, options) == 1);
  BOOST_CHECK(pow_series(RationalList{{1, -1}}, -2, 20'000, options)[19'999] == 20'000);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace fftcore::testing::series
