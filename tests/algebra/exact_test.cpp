// Polynomials over Q and long moduli, whose results must be the images of those over Q.

#include <numbers>
#include <stdexcept>

#include <boost/test/unit_test.hpp>

#include <fftcore/polynomial.hpp>

#include "algebra/rationals.hpp"

namespace fftcore::testing::exact {
namespace {

using enum AlgebraMethod;
using Modulus = std::optional<mpz_class>;

std::vector<Modulus> rings() {
  return {std::nullopt, mpz_class(998244353), (mpz_class(1) << 127) - 1};
}

RationalList image(const RationalList& values, const Modulus& modulus) {
  return modulus ? RationalList{residues(values, *modulus)} : values;
}

RationalList values_at(const RationalList& a, const RationalList& xs) {
  std::vector<mpq_class> values(xs.size());
  for (std::size_t i = 0; i < xs.size(); ++i) {
    const mpq_class x = xs[i];
    for (std::size_t k = a.size(); k-- > 0;) values[i] = values[i] * x + a[k];
  }
  return to_rational_list(values);
}

/// Evenly spaced, around 0.
RationalList grid(std::size_t count, int denominator) {
  RationalList xs{{}, denominator};
  for (std::size_t i = 0; i < count; ++i) xs.numerators.push_back(std::int64_t(i) - 3);
  return reduced(xs);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(rationals)

BOOST_AUTO_TEST_CASE(sums_are_in_lowest_terms) {
  const RationalList a{{1, 3}, 2}, b{{1, 3, 6}, 6};
  BOOST_CHECK(add(a, b) == (RationalList{{2, 6, 3}, 3}));
  BOOST_CHECK(subtract(a, b) == (RationalList{{1, 3, -3}, 3}));
  for (const Modulus& m : rings()) {
    BOOST_CHECK(add(b, a, {m}) == image(add(a, b), m));
    BOOST_CHECK(subtract(a, b, {m}) == image(subtract(a, b), m));
  }
}

BOOST_AUTO_TEST_CASE(evaluation_and_interpolation_undo_each_other) {
  Random random = seeded_random();
  for (const std::size_t n : {0, 1, 4, 5, 13, 33, 65}) {
    const RationalList a = random_rationals(random, n, 70, 6), xs = grid(n, 1 + n % 3 % 2);
    const RationalList ys = values_at(a, xs), others{{7, -12, 0}, 3};
    for (const Modulus& m : rings()) {
      BOOST_TEST_INFO_SCOPE(n << " modulo " << m.value_or(0));
      for (const AlgebraMethod method : {automatic, horner, estrin, tree}) {
        BOOST_CHECK(evaluate(a, xs, {m, method}) == image(ys, m));
      }
      for (const AlgebraMethod method : {lagrange, tree}) {
        BOOST_CHECK(interpolate(xs, ys, {m, method}) == image(a, m));
        BOOST_CHECK(evaluate(barycentric(xs, ys, {m, method}), others, {m}) ==
                    image(values_at(a, others), m));
      }
      if (n < 20) BOOST_CHECK(interpolate(xs, ys, {m, vandermonde}) == image(a, m));
    }
  }
  BOOST_CHECK_THROW(interpolate(RationalList{{1, 2, 1}}, grid(3, 1)), std::invalid_argument);
}

BOOST_AUTO_TEST_CASE(division_recovers_quotient_and_remainder) {
  Random random = seeded_random();
  const std::pair<std::size_t, std::size_t> shapes[] = {
      {0, 3}, {5, 1}, {16, 17}, {17, 17}, {70, 3}};
  for (const auto& [terms, size] : shapes) {
    const RationalList q = random_rationals(random, terms, 9, 4);
    const RationalList b = random_rationals(random, size, 5, 3);
    const RationalList r = random_rationals(random, size - 1, 80, 2), a = add(convolve(q, b), r);
    for (const Modulus& m : rings()) {
      for (const AlgebraMethod method : {automatic, schoolbook, newton}) {
        const auto result = divide(a, b, {m, method});
        BOOST_CHECK(result.quotient == image(q, m) && result.remainder == image(r, m));
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(inverse_series_give_fibonacci_and_bernoulli_numbers) {
  std::vector<mpq_class> shifted_exp = {1};  // (e^x − 1)/x
  while (shifted_exp.size() < 21)
    shifted_exp.emplace_back(shifted_exp.back() / (shifted_exp.size() + 1));
  for (const AlgebraMethod method : {schoolbook, newton}) {
    const RationalList fibonacci = inverse_series(RationalList{{1, -1, -1}}, 100, {{}, method});
    BOOST_TEST(fibonacci[99] == mpz_class("354224848179261915075"));
    const RationalList bernoulli = inverse_series(to_rational_list(shifted_exp), 21, {{}, method});
    BOOST_CHECK(bernoulli[20] * mpz_class(factorial(mpz_class(20))) == mpq_class(-174611, 330));
  }
}

BOOST_AUTO_TEST_CASE(roots_multiply_out) {
  const RootForm<RationalList> form{grid(37, 2), mpq_class(-2, 3)};
  RationalList expected{{-2}, 3};
  for (std::size_t i = 0; i < form.roots.size(); ++i) {
    expected = convolve(expected, to_rational_list(std::vector<mpq_class>{-form.roots[i], 1}));
  }
  for (const Modulus& m : rings()) {
    BOOST_CHECK(from_roots(form, {m, schoolbook}) == image(expected, m));
    BOOST_CHECK(from_roots(form, {m, tree}) == image(expected, m));
    BOOST_CHECK(evaluate(form, grid(3, 7), {m}) == image(values_at(expected, grid(3, 7)), m));
  }
}

BOOST_AUTO_TEST_CASE(point_values_combine_only_at_enough_equal_points) {
  using Points = PointValues<RationalList>;
  const RationalList a{{1, 2}}, b{{3, 0, 1}, 2}, xs = grid(4, 1);
  const Points p{xs, values_at(a, xs), 2}, q{xs, values_at(b, xs), 3};
  const Points product = multiply(p, q), sum = add(p, q);
  BOOST_CHECK(product.terms == 4 && interpolate(product.xs, product.ys) == convolve(a, b));
  BOOST_CHECK(sum.terms == 3 && sum.ys == values_at(add(a, b), xs));
  BOOST_CHECK_THROW(multiply(q, q), std::invalid_argument);
  BOOST_CHECK_THROW(add(p, Points{grid(4, 2), q.ys}), std::invalid_argument);
  BOOST_CHECK_THROW(add(p, q, {3}), std::invalid_argument);  // −3 and 0 are one point
}

BOOST_AUTO_TEST_CASE(the_transform_modulo_a_long_prime) {
  const mpz_class p = (mpz_class(1) << 127) - 1, root = root_of_unity(6, p);
  const RationalList a{{1, 2, 3, 4, 5, 6}}, values = fft_mod(a, root, {p});
  BOOST_CHECK(values[0] == 21 && values[3] == p - 3);
  BOOST_CHECK(values[1] == evaluate(a, RationalList{{root}}, {p})[0]);
  BOOST_CHECK(ifft_mod(values, root, {p}) == a);
}

BOOST_AUTO_TEST_CASE(roots_of_unity_multiply_out_accurately) {
  std::vector<std::complex<double>> roots(256);
  for (int k = 0; k < 256; ++k) roots[k] = std::polar(1.0, std::numbers::pi * k / 128);
  std::vector<std::complex<double>> expected(257);
  expected.front() = -2;
  expected.back() = 2;
  for (const auto error : subtract(from_roots(roots, 2), expected)) BOOST_TEST(abs(error) < 1e-11);
  for (const auto value : evaluate(expected, roots)) BOOST_TEST(abs(value) < 1e-11);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace fftcore::testing::exact
