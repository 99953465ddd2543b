// Polynomials on 32-bit words, against Horner's rule and the naive product.

#include <algorithm>
#include <set>
#include <stdexcept>

#include <boost/test/unit_test.hpp>

#include <fftcore/polynomial.hpp>

#include "support/products.hpp"

namespace fftcore::testing::modular {
namespace {

using Words = std::vector<std::uint32_t>;
using enum AlgebraMethod;

// With long roots; with roots that end at length 256; without; each side of the vector code's
// limit; the largest.
constexpr std::uint32_t primes[] = {998244353,  1009,       1000000007,
                                    1073741789, 1073741827, 4294967291};

std::uint32_t value_at(const Words& a, std::uint64_t x, std::uint64_t modulus) {
  std::uint64_t value = 0;
  for (std::size_t k = a.size(); k-- > 0;) value = (value * (x % modulus) + a[k]) % modulus;
  return static_cast<std::uint32_t>(value);
}

Words values_at(const Words& a, Words xs, std::uint32_t modulus) {
  for (std::uint32_t& x : xs) x = value_at(a, x, modulus);
  return xs;
}

Words distinct(Random& random, std::size_t count, std::uint32_t modulus) {
  std::set<std::uint32_t> seen;
  if (count >= 2) seen = {0, modulus - 1};
  while (seen.size() < count) seen.insert(random_between(random, 0U, modulus - 1));
  Words xs(seen.begin(), seen.end());
  std::shuffle(xs.begin(), xs.end(), random);
  return xs;
}

Words nonzero(Random& random, std::size_t count, std::uint32_t modulus) {
  return random_values(random, count, 1U, modulus - 1);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(words)

BOOST_AUTO_TEST_CASE(evaluation_agrees_with_horner) {
  Random random = seeded_random();
  const std::pair<std::size_t, std::size_t> shapes[] = {
      {0, 3},    {3, 0},   {1, 1},   {5, 15},   {5, 16},    {32, 32},   {33, 33}, {64, 65},
      {256, 97}, {257, 4}, {257, 5}, {31, 513}, {600, 545}, {2100, 40}, {3, 4200}};
  for (const std::uint32_t m :
       {1U, 2U, 3U, 1U << 20, 1009U, 998244353U, (1U << 30) - 1, 1U << 30, ~0U}) {
    for (const auto& [terms, points] : shapes) {
      const bool extreme = terms % 32 == 0;
      const Words a = extreme ? Words(terms, m - 1) : random_values<std::uint32_t>(random, terms);
      const Words xs =
          extreme ? Words(points, m - 1) : random_values<std::uint32_t>(random, points);
      const Words expected = values_at(a, xs, m);
      for (const AlgebraMethod method : {automatic, horner, estrin, tree}) {
        BOOST_TEST_INFO(m << ": " << terms << " at " << points << " by " << int(method));
        BOOST_CHECK(evaluate(a, xs, {m, method}) == expected);
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(interpolation_recovers_the_coefficients) {
  Random random = seeded_random();
  for (const std::uint32_t p : primes) {
    for (const std::size_t n : {0, 1, 2, 31, 32, 33, 64, 65, 97, 300}) {
      BOOST_TEST_INFO_SCOPE(p << ": " << n);
      const Words a = nonzero(random, n, p), xs = distinct(random, n, p), ys = values_at(a, xs, p);
      Words others = random_values<std::uint32_t>(random, 3);
      if (n > 0) others.push_back(xs[n / 2]);
      for (const AlgebraMethod method : {automatic, lagrange, tree}) {
        BOOST_CHECK(interpolate(xs, ys, {p, method}) == a);
        BOOST_CHECK(evaluate(barycentric(xs, ys, {p, method}), others, {p}) ==
                    values_at(a, others, p));
      }
      if (n < 100) BOOST_CHECK(interpolate(xs, ys, {p, vandermonde}) == a);
    }
  }
}

BOOST_AUTO_TEST_CASE(large_trees_on_several_threads) {
  Random random = seeded_random();
  constexpr std::uint32_t p = 998244353;
  const Words a = nonzero(random, 8300, p), xs = distinct(random, a.size(), p);
  AlgebraMethod used = automatic;
  const Words ys = evaluate(a, xs, {p, automatic, 3, &used});
  BOOST_CHECK(used == tree);
  for (std::size_t i = 0; i < xs.size(); i += 193) BOOST_TEST(ys[i] == value_at(a, xs[i], p));
  BOOST_CHECK(interpolate(xs, ys, {.modulus = p, .threads = 3}) == a);
}

BOOST_AUTO_TEST_CASE(every_method_refuses_the_same_points) {
  for (const AlgebraMethod method : {vandermonde, lagrange, tree}) {
    BOOST_CHECK_THROW(interpolate(Words{1, 2, 8}, {1, 2, 3}, {7, method}), std::invalid_argument);
    BOOST_CHECK_THROW(interpolate(Words{1, 2, 3}, {1, 2, 3}, {4, method}), std::domain_error);
    BOOST_CHECK_THROW(interpolate(Words{1, 2}, {1}, {7, method}), std::invalid_argument);
    BOOST_CHECK_THROW(interpolate(Words{1, 2}, {1, 1}, {1, method}), std::invalid_argument);
    BOOST_CHECK(interpolate(Words{0, 1, 2}, {1, 2, 5}, {15, method}) == (Words{1, 0, 1}));
  }
  BOOST_CHECK_THROW(evaluate(Words{1}, {1}), std::invalid_argument);
  BOOST_CHECK_THROW(evaluate(Words{1}, {1}, {0}), std::invalid_argument);
  BOOST_CHECK_THROW(evaluate(Words{1}, {1}, {mpz_class(1) << 32}), std::invalid_argument);
  BOOST_CHECK_THROW(evaluate(Words{1}, {1}, {7, newton}), std::invalid_argument);
}

BOOST_AUTO_TEST_CASE(a_series_times_its_inverse_is_one) {
  Random random = seeded_random();
  const std::pair<std::size_t, std::size_t> shapes[] = {{1, 1},    {1, 70},  {4, 9},    {5, 5},
                                                        {64, 64},  {65, 65}, {300, 40}, {300, 700},
                                                        {9, 2047}, {9, 2100}};
  for (const std::uint32_t p : primes) {
    for (const auto& [n, terms] : shapes) {
      const Words a = nonzero(random, n, p);
      Words one(terms);
      one[0] = 1;
      for (const AlgebraMethod method : {automatic, schoolbook, newton}) {
        const Words inverse = inverse_series(a, terms, {p, method});
        Words product = naive_product_mod(a, inverse, p);
        product.resize(inverse.size());
        BOOST_TEST_INFO(p << ": " << n << " to " << terms);
        BOOST_CHECK(product == one);
      }
    }
  }
  BOOST_CHECK(inverse_series(Words{3, 1}, 0, {7, newton}).empty());
  BOOST_CHECK_THROW(inverse_series(Words{7, 1}, 3, {7}), std::domain_error);
  BOOST_CHECK_THROW(inverse_series(Words{2, 1}, 3, {8}), std::domain_error);
}

BOOST_AUTO_TEST_CASE(division_recovers_quotient_and_remainder) {
  Random random = seeded_random();
  const std::pair<std::size_t, std::size_t> shapes[] = {
      {0, 1},   {0, 70},   {1, 1},     {1, 300},   {9, 2},    {5, 5},     {4, 66},
      {64, 65}, {130, 64}, {257, 129}, {300, 400}, {1600, 7}, {2100, 513}};
  for (const std::uint32_t p : primes) {
    for (const auto& [terms, m] : shapes) {
      const Words q = nonzero(random, terms, p), r = nonzero(random, m - 1 - m / 100, p);
      Words b = nonzero(random, m, p);
      const Words a = add(naive_product_mod(q, b, p), r, {p});
      b.push_back(p);  // a leading zero
      for (const AlgebraMethod method : {automatic, schoolbook, newton}) {
        const Division<Words> result = divide(a, b, {p, method});
        BOOST_TEST_INFO(p << ": " << terms << " by " << m);
        BOOST_CHECK(result.quotient == q && result.remainder == r);
      }
    }
  }
  BOOST_CHECK_THROW(divide(Words{1}, {7, 0}, {7}), std::domain_error);
  BOOST_CHECK_THROW(divide(Words{1, 1, 1}, {1, 2}, {8}), std::domain_error);
}

BOOST_AUTO_TEST_CASE(roots_multiply_out) {
  Random random = seeded_random();
  for (const std::uint32_t p : primes) {
    for (const std::size_t n : {0, 1, 32, 33, 128, 161}) {
      const RootForm<Words> form{nonzero(random, n, p), 5};
      Words expected = {5};
      for (const std::uint32_t r : form.roots)
        expected = naive_product_mod(expected, {p - r, 1}, p);
      for (const AlgebraMethod method : {automatic, schoolbook, tree}) {
        BOOST_CHECK(from_roots(form, {p, method}) == expected);
      }
      const Words xs = nonzero(random, 3, p);
      BOOST_CHECK(evaluate(multiply(form, form, {p}), xs, {p}) ==
                  values_at(naive_product_mod(expected, expected, p), xs, p));
    }
  }
}

BOOST_AUTO_TEST_CASE(the_transform_evaluates_at_powers_of_the_root) {
  Random random = seeded_random();
  const std::pair<std::uint32_t, std::size_t> cases[] = {
      {2, 1}, {17, 16}, {1009, 63}, {998244353, 64}, {998244353, 119}, {4294967291, 190}};
  for (const auto& [p, n] : cases) {
    const mpz_class root = root_of_unity(n, p);
    Words powers = {1};
    while (powers.size() < n) powers.push_back(value_at({0, powers.back()}, root.get_ui(), p));
    const Words a = nonzero(random, n, p), values = fft_mod(a, root, {p});
    BOOST_CHECK(values == values_at(a, powers, p));
    BOOST_CHECK(ifft_mod(values, root, {p}) == a);
  }
  BOOST_TEST(root_of_unity(40, 41) == 6);
  BOOST_TEST(root_of_unity(8, 41) == 27);
  BOOST_CHECK_THROW(root_of_unity(3, 17), std::invalid_argument);
  BOOST_CHECK_THROW(root_of_unity(2, 15), std::invalid_argument);
  BOOST_CHECK_THROW(fft_mod(Words(4), 2, {17}), std::invalid_argument);
  BOOST_CHECK_THROW(fft_mod(Words(4), 16, {17}), std::invalid_argument);
  BOOST_CHECK_THROW(fft_mod(Words(2), 4, {15}), std::invalid_argument);  // order 2, not principal
  BOOST_CHECK(fft_mod(Words{1, 2, 3, 4}, 8, {65}) == (Words{10, 47, 63, 14}));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace fftcore::testing::modular
