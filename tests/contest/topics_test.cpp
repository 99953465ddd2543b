// The algorithms have their own tests in the library. These are of the ring under them, of the
// arguments that the calls add, and of what only the contest headers have.

#include <map>
#include <numeric>
#include <stdexcept>

#include <boost/test/unit_test.hpp>

#include "back_ends.hpp"
#include "support/random.hpp"
// After the single header.
#include "all.hpp"

namespace fftcore::testing {
namespace {

using Poly = Polynomial<modint>;
using ModintRing = internal::Ring<modint>;

/// With a transform, with one of wide leaves, and with one to three primes; then past the kernels.
template <class Check>
void in_each_modulus(std::initializer_list<int> moduli, Check check) {
  for (const int m : moduli) {
    BOOST_TEST_INFO_SCOPE("modulo " << m);
    modint::set_mod(m);
    Random random = seeded_random();
    on_both_back_ends([&] { check(random); });
  }
}
constexpr auto any_moduli = {1,       2,         17, 1000, 1000003, 998244353, (1 << 30) - 1,
                             1 << 30, 2147483647};
constexpr auto large_primes = {998244353, 1000000007, 2147483647};

Poly drawn(Random& random, std::size_t size) {
  Poly terms(size);
  for (modint& term : terms) term = random() % 4 == 0 ? modint(-1) : modint(random());
  return terms;
}

Poly naive_wrapped(const Poly& a, const Poly& b, std::size_t length, int sign = 1) {
  Poly c(length);
  for (std::size_t i = 0; i < a.size(); ++i) {
    for (std::size_t j = 0; j < b.size(); ++j) {
      c[(i + j) % length] += a[i] * b[j] * ((i + j) / length % 2 == 1 ? sign : 1);
    }
  }
  return c;
}

}  // namespace

BOOST_AUTO_TEST_CASE(rows_of_the_ring) {
  in_each_modulus(any_moduli, [](Random& random) {
    for (const std::size_t n : {0, 7, 8, 203}) {
      const Poly x = drawn(random, n), y = drawn(random, n), z = drawn(random, n);
      const modint a = random(), b = -1;
      Poly fused(n), product(n), combined(n), plus = x, minus = y;
      ModintRing::multiply_add_rows(fused.data(), x.data(), y.data(), z.data(), n);
      ModintRing::multiply_rows(product.data(), x.data(), y.data(), n);
      ModintRing::combine_rows(combined.data(), a, x.data(), b, y.data(), n);
      ModintRing::butterfly_rows(plus.data(), minus.data(), n);
      modint dot = 0;
      for (std::size_t i = 0; i < n; dot += x[i] * y[n - 1 - i], ++i) {
        BOOST_REQUIRE(product[i] == x[i] * y[i] && fused[i] == product[i] + z[i]);
        BOOST_REQUIRE(combined[i] == a * x[i] - y[i]);
        BOOST_REQUIRE(plus[i] == x[i] + y[i] && minus[i] == x[i] - y[i]);
      }
      BOOST_REQUIRE(ModintRing::dot(x.data(), y.data(), n) == dot);
      BOOST_REQUIRE(plus == x + y && minus == x - y && combined == a * x + y * b);
    }
  });
}

BOOST_AUTO_TEST_CASE(kept_transforms) {
  in_each_modulus(any_moduli, [](Random& random) {
    // 17 has narrow leaves up to 128 terms, and wide ones at 256.
    for (const std::size_t n : {64, 128, 256, 512}) {
      const Poly a = drawn(random, n), b = drawn(random, n / 3), worst(n, -1);
      ModintRing::Products products(ModintRing(), n);
      const auto of_b = products.transform(b), of_worst = products.transform(worst);
      Poly out(n - 5);
      products.multiply(a, of_b, out, 5);
      BOOST_REQUIRE(out == naive_wrapped(a, b, n) >> 5);
      products.add(products.transform(a), of_b);
      for (int i = 0; i < 3; ++i) products.add(of_worst, of_worst);
      products.finish(out, 5);
      BOOST_REQUIRE(out == (naive_wrapped(a, b, n) + Poly(n, 3 * n)) >> 5);
      products.finish(out);
      BOOST_REQUIRE(out.degree() == -1);
      BOOST_REQUIRE(a * b == naive_wrapped(a, b, 2 * n) && convolution(a, b) == a * b);
    }
  });
}

BOOST_AUTO_TEST_CASE(series_and_polynomials) {
  in_each_modulus(large_primes, [](Random& random) {
    for (const std::size_t n : {0, 1, 2, 70, 300}) {
      const Poly u = (drawn(random, n) << 2) + Poly{0, 1}, a = u + 1, b = drawn(random, n / 2) << 1;
      const Poly one = Poly{1}.prefix(n);
      BOOST_REQUIRE((inverse_series(a, n) * a).prefix(n) == one);
      BOOST_REQUIRE(divide_series(a * b, a, n) == b.prefix(n));
      BOOST_REQUIRE(exp_series(log_series(a, n), n) == a.prefix(n));
      BOOST_REQUIRE((pow_series(a, -20, n) * pow_series(a, 21, n)).prefix(n) == a.prefix(n));
      BOOST_REQUIRE(sqrt_series(u * u, n) == u.prefix(n) && !sqrt_series(u, n));
      BOOST_REQUIRE(compose_series(u, revert_series(u, n), n) == (one << 1).prefix(n));
      BOOST_REQUIRE(compose_series(a, {5, 1}, n) == taylor_shift(a, 5).prefix(n));
      BOOST_REQUIRE(derivative(antiderivative(a)) == a);
      BOOST_REQUIRE(interpolate(evaluate_geometric(Poly{0, 1}, 1, 5, a.size()),
                                evaluate_geometric(a, 1, 5, a.size())) == a);
      BOOST_REQUIRE(evaluate(b, {7, 0}) == (Poly{b(7), 0}) && evaluate(b, {}).empty());
      const Poly monic = drawn(random, n) + (Poly{1} << n), rest = drawn(random, n);
      BOOST_REQUIRE((b * monic + rest) / monic == b && (b * monic + rest) % monic == rest);
      BOOST_REQUIRE(polynomial_gcd(a * monic, u * monic) == monic);
      BOOST_REQUIRE(*polynomial_inverse(a, u) == Poly{1} && !polynomial_inverse(u, b * u + u));
      BOOST_REQUIRE(1 - a == -u && (a - 1) * 6 / 3 == u + u && a != u);
    }
  });
}

BOOST_AUTO_TEST_CASE(what_has_no_answer_is_refused) {
  modint::set_mod(15);
  const Poly zero, two{2, 1}, x{0, 1};
  BOOST_CHECK_THROW(inverse_series(zero, 3), std::domain_error);
  BOOST_CHECK_THROW(inverse_series(Poly{3}, 3), std::domain_error);
  BOOST_CHECK_THROW(log_series(two, 3), std::domain_error);
  BOOST_CHECK_THROW(exp_series(two, 3), std::domain_error);
  BOOST_CHECK_THROW(exp_series(x, 4), std::domain_error);
  BOOST_CHECK_THROW(pow_series(x, -1, 3), std::domain_error);
  BOOST_CHECK_THROW(sqrt_series(Poly{1}, 3), std::domain_error);
  BOOST_CHECK_THROW(revert_series(two, 3), std::domain_error);
  BOOST_CHECK_THROW(two / Poly(2), std::domain_error);
  BOOST_CHECK_THROW(two % zero, std::domain_error);
  BOOST_CHECK_THROW(interpolate(Poly{1, 1}, two), std::domain_error);
  BOOST_CHECK_THROW(recurrence_term(Poly{1}, two, 5), std::domain_error);
  BOOST_CHECK_THROW(convolution_or(Poly(3), Poly(3)), std::domain_error);
  BOOST_CHECK_THROW(convolution_gcd(two, zero), std::domain_error);
  BOOST_CHECK_THROW(multiset_sums<modint>(std::vector{0}, 2), std::domain_error);
  BOOST_CHECK_THROW(matrix_power<modint>({{1, 2}}, 2), std::domain_error);
  BOOST_CHECK_THROW(sqrt_mod(4, 15), std::invalid_argument);
  BOOST_CHECK_THROW(primitive_root(8), std::invalid_argument);
  BOOST_CHECK_THROW(factor(0), std::invalid_argument);
}

BOOST_AUTO_TEST_CASE(counts_and_recurrences) {
  modint::set_mod(1000000007);
  using Terms = std::vector<modint>;
  BOOST_CHECK((subset_sums<modint>(std::vector{0, 1, 1, 9}, 4) == Terms{2, 4, 2, 0}));
  BOOST_CHECK((multiset_sums<modint>(std::vector{1, 2}, 5) == Terms{1, 1, 2, 2, 3}));
  BOOST_CHECK((convolution_or(Terms{1, 2}, {3, 4}) == Terms{3, 18}));
  // Terms before the last few need not follow the rule.
  BOOST_TEST(recurrence_term(Terms{9, 0, 1}, {1, 1}, 0).val() == 9);
  BOOST_TEST(recurrence_term(Terms{9, 0, 1}, {1, 1}, 11).val() == 55);
  BOOST_TEST(recurrence_term(Terms{9}, {}, 4).val() == 0);
}

BOOST_AUTO_TEST_CASE(matrices_and_wrapped_products) {
  in_each_modulus(any_moduli, [](Random& random) {
    for (const std::size_t n : {0, 7, 8, 35}) {
      std::vector<std::vector<modint>> a(n), cube(n);
      for (auto& row : a) row = drawn(random, n);
      const auto times_a = [&](const Poly& row) {
        Poly sum(n);
        for (std::size_t j = 0; j < n; ++j) sum += Poly(a[j]) * row[j];
        return sum;
      };
      for (std::size_t i = 0; i < n; ++i) cube[i] = times_a(times_a(a[i]));
      BOOST_REQUIRE(matrix_power(a, 3) == cube && matrix_product(matrix_power(a, 0), a) == a);
      const Poly f = drawn(random, 3 * n), g = drawn(random, 50);
      BOOST_REQUIRE(convolution_cyclic(f, g, n + 1) == naive_wrapped(f, g, n + 1));
      BOOST_REQUIRE(convolution_negacyclic(f, g, n + 1) == naive_wrapped(f, g, n + 1, -1));
    }
  });
}

BOOST_AUTO_TEST_CASE(sums_of_two_lists) {
  Random random = seeded_random();
  for (const long long bound : {0LL, 100LL, 1LL << 61}) {
    const auto a = random_values(random, 50, -bound, bound),
               b = random_values(random, 40, 0LL, bound);
    std::map<long long, long long> counts;
    for (const long long x : a) {
      for (const long long y : b) ++counts[x + y];
    }
    BOOST_CHECK(pair_sums(a, b) == decltype(pair_sums(a, b))(counts.begin(), counts.end()));
  }
  const std::vector huge{1LL << 62};
  BOOST_CHECK_THROW(pair_sums(huge, huge), std::overflow_error);
}

}  // namespace fftcore::testing
