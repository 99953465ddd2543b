// Series modulo words, against the equations that define them.

#include <stdexcept>
#include <stop_token>

#include <boost/test/unit_test.hpp>

#include <fftcore/series.hpp>

#include "series/naive.hpp"

namespace fftcore::testing::series {

BOOST_AUTO_TEST_SUITE(elementary)

BOOST_AUTO_TEST_CASE(newtons_iterations_solve_their_equations) {
  Random random = seeded_random();
  for (const Limb m : large_primes) {
    const Naive naive{m};
    for (const Size n : lengths) {
      const Size sizes[] = {n + 3, 32, 33, n / 2};
      const Poly a = naive.draw(random, sizes[random() % 4], 1);
      BOOST_TEST_CONTEXT("modulo " << m << ", " << n << " terms of " << a.size()) {
        const RationalList list = list_of(a);
        BOOST_CHECK(naive.times(a, poly_of(inverse_series(list, n, naive.options)), n) ==
                    cut({1}, n));
        const RationalList log = log_series(list, n, naive.options);
        BOOST_CHECK(naive.times(a, naive.times_index(poly_of(log)), n) ==
                    cut(naive.times_index(a), n));
        BOOST_CHECK(poly_of(exp_series(log, n, naive.options)) == cut(a, n));
        const Poly u = naive.draw(random, a.size(), 0);
        const Poly exp = poly_of(exp_series(list_of(u), n, naive.options));
        BOOST_CHECK(naive.times(naive.times_index(u), exp, n) == naive.times_index(exp));
        BOOST_CHECK(cut(exp, std::min<Size>(n, 1)) == cut({1}, std::min<Size>(n, 1)));
        const Poly root = poly_of(sqrt_series(list, n, naive.options));
        BOOST_CHECK(naive.times(root, root, n) == cut(a, n));
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(long_series_on_words_undo_each_other) {
  using Words = std::vector<std::uint32_t>;
  Random random = seeded_random();
  for (const std::uint32_t m : {998244353U, 1000033U, 1073741789U}) {
    const AlgebraOptions options{.modulus = m};
    const Size n = random_between<Size>(random, 4000, 20000);
    Words a = random_values(random, n, 0U, m - 1), x(n);
    a[0] = x[1] = 1;
    BOOST_CHECK(exp_series(log_series(a, n, options), n, options) == a);
    BOOST_CHECK(sqrt_series(pow_series(a, 2, n, options), n, options) == a);
    BOOST_CHECK(pow_series(pow_series(a, {-7, 3}, n, options), {-3, 7}, n, options) == a);
    BOOST_CHECK(taylor_shift(taylor_shift(a, 5, options), m - 5, options) == a);
    BOOST_CHECK(derivative(antiderivative(a, options), options) == a);
    a[0] = 0, a[1] = 3;
    BOOST_CHECK(compose_series(a, revert_series(a, n, options), n, options) == x);
  }
}

BOOST_AUTO_TEST_CASE(powers_exist_in_every_modulus) {
  Random random = seeded_random();
  std::vector<Limb> moduli = {1, 998244353, 4294967311};
  moduli.insert(moduli.end(), std::begin(small_moduli), std::end(small_moduli));
  const mpz_class exponents[] = {0, 1, 8, 9, 48, mpz_class(1) << 64, (mpz_class(3) << 70) + 5};
  for (const Limb m : moduli) {
    const Naive naive{m};
    for (const mpz_class& exponent : exponents) {
      for (const Size zeros : {0, 2}) {
        const Size n = random_between<Size>(random, 0, 130);
        Poly a = naive.draw(random, random_between<Size>(random, 0, 70));
        a.insert(a.begin(), zeros, 0);
        BOOST_TEST_CONTEXT("modulo " << m << ", to the power " << exponent) {
          BOOST_CHECK(poly_of(pow_series(list_of(a), exponent, n, naive.options)) ==
                      naive.power(a, exponent, n));
        }
      }
    }
    const Poly a = naive.draw(random, 70, 1 % m);
    const Poly root = poly_of(pow_series(list_of(a), {-2, 7}, 70, naive.options));
    BOOST_CHECK(naive.times(naive.power(root, 7, 70), naive.times(a, a), 70) == cut({1 % m}, 70));
  }
}

BOOST_AUTO_TEST_CASE(a_square_has_a_root_in_every_modulus) {
  Random random = seeded_random();
  for (const Limb m : small_moduli) {
    const Naive naive{m};
    for (const Size n : {1, 2, 7, 150}) {
      Poly g = naive.draw(random, n, m == 45 ? 7 : m - 1);
      g.insert(g.begin(), n % 2, 0);
      const Poly square = naive.times(g, g),
                 root = poly_of(sqrt_series(list_of(square), n + 2, naive.options));
      BOOST_CHECK(naive.times(root, root, n + 2) == cut(square, n + 2));
    }
  }
  BOOST_CHECK(poly_of(sqrt_series(list_of({4}), 1, {.modulus = 45})) == Poly{2});
  const RationalList catalan{{1, -4}};
  for (const int m : {2, 8, 1000}) {
    BOOST_CHECK(sqrt_series(catalan, 90, {.modulus = m}).numerators ==
                residues(sqrt_series(catalan, 90), m));
  }
  BOOST_CHECK(poly_of(sqrt_series(list_of({1, 2, 1}), 3, {.modulus = 2})) == (Poly{1, 1, 0}));
  BOOST_CHECK(poly_of(sqrt_series(list_of({1, 2}), 3, {.modulus = 2})) == (Poly{1, 0, 0}));
  BOOST_CHECK_THROW(pow_series(catalan, {1, 2}, 6, {.modulus = 1000}), std::domain_error);
  BOOST_CHECK_THROW(sqrt_series(list_of({1, 1}), 2, {.modulus = 2}), std::domain_error);
  BOOST_CHECK_THROW(sqrt_series(list_of({1, 2}), 3, {.modulus = 8}), std::domain_error);
  BOOST_CHECK_THROW(sqrt_series(list_of({3}), 3, {.modulus = 7}), std::domain_error);
  BOOST_CHECK_THROW(sqrt_series(list_of({0, 1}), 3, {.modulus = 7}), std::domain_error);
}

BOOST_AUTO_TEST_CASE(small_primes_allow_as_many_terms_as_exist) {
  const RationalList u = list_of({0, 0, 0, 1, 4, 2}), a = list_of({1, 0, 0, 1, 4, 2});
  const AlgebraOptions options{.modulus = 35};
  BOOST_CHECK(exp_series(u, 15, options).numerators == residues(exp_series(u, 15), 35));
  BOOST_CHECK(log_series(a, 15, options).numerators == residues(log_series(a, 15), 35));
  BOOST_CHECK_THROW(exp_series(u, 16, options), std::domain_error);
  BOOST_CHECK_THROW(log_series(a, 16, options), std::domain_error);
  BOOST_CHECK(poly_of(exp_series(RationalList{}, 9, options)) == cut({1}, 9));
  BOOST_CHECK(poly_of(antiderivative(list_of({1, 0, 1, 0}), {.modulus = 2})) ==
              (Poly{0, 1, 0, 1, 0}));
  BOOST_CHECK_THROW(antiderivative(list_of({1, 1}), {.modulus = 2}), std::domain_error);
}

BOOST_AUTO_TEST_CASE(composition_and_reversion_agree_with_horner) {
  Random random = seeded_random();
  for (const Limb m : {Limb{998244353}, Limb{1073741789}, Limb{4294967311}, Limb{2}, Limb{45}}) {
    const Naive naive{m};
    for (const Size n : {0, 1, 2, 3, 12, 13, 16, 17, 31, 32, 33, 47, 64, 65, 100, 131}) {
      const Size sizes[] = {n, n + 5, 12, 13, 17, n / 3};
      const Poly a = naive.draw(random, sizes[random() % 6]);
      const Poly b = naive.draw(random, sizes[random() % 6], random() % 2);
      BOOST_TEST_CONTEXT("modulo " << m << ", " << n << " terms of " << a.size() << " and "
                                   << b.size()) {
        BOOST_CHECK(poly_of(compose_series(list_of(a), list_of(b), n, naive.options)) ==
                    naive.compose(a, b, n));
        Poly f = naive.draw(random, a.size(), m - 1);
        f.insert(f.begin(), 0);
        BOOST_CHECK(naive.compose(f, poly_of(revert_series(list_of(f), n, naive.options)), n) ==
                    cut({0, 1}, n));
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(shifts_and_sequences_agree_with_evaluation) {
  Random random = seeded_random();
  for (const Limb m :
       {Limb{998244353}, Limb{1073741827}, ~Limb{58}, Limb{101}, Limb{101 * 103}, Limb{12}}) {
    const Naive naive{m};
    for (const Size n : {0, 1, 2, 7, 32, 33, 101, 102, 140}) {
      const Poly a = naive.draw(random, n);
      const Limb choices[] = {0, 2, m - 3, n % m, random() % m};
      const Limb c = choices[random() % 5], ratio = choices[random() % 5];
      const Size count = random_between<Size>(random, 0, 220);
      BOOST_TEST_CONTEXT("modulo " << m << ", " << n << " terms, c = " << c) {
        BOOST_CHECK(poly_of(taylor_shift(list_of(a), c, naive.options)) ==
                    naive.compose(a, {c, 1}, n));
        Poly geometric, samples, shifted;
        for (Limb k = 0, x = c; k < count; ++k, x = naive.times(x, ratio)) {
          geometric.push_back(naive.value_at(a, x));
          shifted.push_back(naive.value_at(a, naive.plus(c, k % m)));
        }
        BOOST_CHECK(poly_of(evaluate_geometric(list_of(a), c, ratio, count, naive.options)) ==
                    geometric);
        for (Limb k = 0; k < n; ++k) samples.push_back(naive.value_at(a, k % m));
        if ((m == 12 && n > 2) || (m % 101 == 0 && n > 101)) {
          BOOST_CHECK_THROW(shift_samples(list_of(samples), c, count, naive.options),
                            std::domain_error);
        } else {
          BOOST_CHECK(poly_of(shift_samples(list_of(samples), c, count, naive.options)) == shifted);
        }
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(a_series_that_does_not_exist_is_an_error) {
  for (const AlgebraOptions& options : {AlgebraOptions{}, AlgebraOptions{.modulus = 998244353}}) {
    const RationalList x = list_of({0, 1}), one_plus_x = list_of({1, 1});
    BOOST_CHECK_THROW(log_series(x, 3, options), std::domain_error);
    BOOST_CHECK_THROW(exp_series(one_plus_x, 3, options), std::domain_error);
    BOOST_CHECK_THROW(pow_series(x, -1, 3, options), std::domain_error);
    BOOST_CHECK_THROW(pow_series(RationalList{}, -1, 3, options), std::domain_error);
    BOOST_CHECK_THROW(pow_series(x, {1, 3}, 3, options), std::domain_error);
    BOOST_CHECK_THROW(pow_series(list_of({2}), {1, 3}, 3, options), std::domain_error);
    BOOST_CHECK_THROW(revert_series(one_plus_x, 3, options), std::domain_error);
    BOOST_CHECK_THROW(revert_series(list_of({0, 0, 1}), 3, options), std::domain_error);
    BOOST_CHECK_THROW(exp_series(x, SIZE_MAX, options), TooLarge);
  }
}

BOOST_AUTO_TEST_CASE(a_request_to_stop_is_obeyed) {
  const std::stop_source source;
  const std::stop_token token = source.get_token();
  source.request_stop();
  BOOST_CHECK_THROW(exp_series(list_of({0, 1}), 500, {.stop = &token}), Stopped);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace fftcore::testing::series
