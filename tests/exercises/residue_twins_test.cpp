// Orders, roots and logarithms on paper, and in the library.

#include <boost/test/unit_test.hpp>

#include <fftcore/numtheory.hpp>

#include "methods/numtheory.hpp"
#include "support/random.hpp"
#include "topics/numtheory/residues.hpp"

namespace fftcore::testing {
BOOST_AUTO_TEST_SUITE(residue_twins)

BOOST_AUTO_TEST_CASE(small_moduli_agree) {
  Random random = seeded_random();
  for (long m = 1; m < 700; ++m) {
    const mpz_class a = random_between(random, -m, m), b = random_between(random, -m, m);
    BOOST_TEST_INFO_SCOPE(a << ' ' << b << ' ' << m);
    textbook::Steps steps;
    BOOST_CHECK(textbook::lcm({a, b, m}, steps) == fftcore::lcm(a, fftcore::lcm(b, m)));
    BOOST_CHECK(textbook::remainder(a, m, steps) == reduce_mod(a, m));
    BOOST_CHECK(textbook::phi(m, steps) == euler_phi(m));
    BOOST_CHECK(textbook::jacobi(a, m | 1, steps) == jacobi(a, m | 1));
    BOOST_CHECK(textbook::order(a, m, steps) == order_mod(a, m));
    BOOST_CHECK(textbook::primitive_root(m, steps) == primitive_root(m));
    BOOST_CHECK(textbook::factor_by_rho(m, {a, b, m % 3 == 0}, steps) ==
                factor(mpz_class(m)).primes);
    const auto on_paper = textbook::solve_linear(a, b, m, steps);
    const auto fast = solve_linear_mod(a, b, m);
    BOOST_CHECK(fast ? on_paper && on_paper->residue == fast->residue : !on_paper);
    for (const mpz_class& target : {b, power_mod(a, abs(b), m)}) {
      BOOST_CHECK(textbook::discrete_log(a, target, m, steps) == discrete_log(a, target, m));
    }
    for (const mpz_class& square : {b, mpz_class(b * b)}) {
      BOOST_CHECK(textbook::square_roots(square, m, steps) == square_roots_mod(square, m));
    }
  }
}

BOOST_AUTO_TEST_CASE(logarithms_agree_where_the_order_is_split) {
  Random random = seeded_random();
  for (int round = 0; round < 100; ++round) {
    const long m = random_between(random, 10'000L, 1'000'000L);
    const mpz_class g = random_between(random, 2L, m), x = random_between(random, 0L, m);
    const mpz_class h = round % 2 == 0 ? x : power_mod(g, x, m);
    textbook::Steps steps;
    BOOST_CHECK(textbook::discrete_log(g, h, m, steps) == discrete_log(g, h, m));
  }
}

BOOST_AUTO_TEST_CASE(groups_agree) {
  for (unsigned long m = 1; m <= 24; ++m) {
    for (const bool adds : {false, true}) {
      std::vector<unsigned long> orders;
      for (const auto& element : solve(exercises::GroupProblem{m, adds}))
        orders.push_back(element.order);
      textbook::Steps steps;
      BOOST_CHECK(textbook::group_orders(m, adds, steps) == orders);
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace fftcore::testing
