#include <cmath>
#include <limits>
#include <stdexcept>

#include <boost/test/unit_test.hpp>

#include <fftcore/products.hpp>

#include "support/products.hpp"

namespace fftcore::testing {
namespace {

using Rationals = std::vector<mpq_class>;

// Words of every size, the extreme ones, and values of several limbs.
mpz_class any_integer(Random& random) {
  const auto word = static_cast<std::int64_t>(random());
  switch (random() % 6) {
    case 0:
      return word < 0 ? std::numeric_limits<std::int64_t>::min()
                      : std::numeric_limits<std::int64_t>::max();
    case 1:
      return mpz_class(word) << random() % 100;
    default:
      return word >> random() % 64;
  }
}

Rationals any_rationals(Random& random, std::size_t count, unsigned largest_denominator) {
  Rationals values;
  while (values.size() < count) {
    values.emplace_back(any_integer(random), random_between(random, 1U, largest_denominator));
    values.back().canonicalize();
  }
  return values;
}

IntegerList integers_of(const Rationals& values) { return to_rational_list(values).numerators; }

// With the exponents taken modulo `length`.
Rationals naive_product(const Rationals& a, const Rationals& b, std::size_t length = 0) {
  Rationals c(length > 0 ? length : a.size() + b.size() - 1);
  for (std::size_t i = 0; i < a.size(); ++i) {
    for (std::size_t j = 0; j < b.size(); ++j) c[(i + j) % c.size()] += a[i] * b[j];
  }
  return c;
}

}  // namespace

BOOST_AUTO_TEST_CASE(rational_products_are_exact_and_over_the_least_denominator) {
  Random random = seeded_random();
  for (const auto& [n, m] : {std::pair{1, 1}, {1, 9}, {7, 5}, {70, 65}}) {
    const Rationals a = any_rationals(random, n, 12), b = any_rationals(random, m, 12);
    const RationalList expected = to_rational_list(naive_product(a, b));
    for (const ProductMethod method : every_product_method) {
      BOOST_CHECK(convolve(to_rational_list(a), to_rational_list(b), {method}) == expected);
    }
  }
  BOOST_CHECK((convolve(RationalList{{2, 4}, 3}, RationalList{{3}, 2}) == RationalList{{1, 2}}));
  BOOST_CHECK(convolve(RationalList{{}, 3}, RationalList{{1}, 2}) == RationalList{});
}

BOOST_AUTO_TEST_CASE(rationals_reduce_and_become_residues) {
  BOOST_CHECK((reduced({{6, -9, 0}, 12}) == RationalList{{2, -3, 0}, 4}));
  BOOST_CHECK((RationalList{{6, 1}, 4}[0] == mpq_class(3, 2)));
  BOOST_CHECK_THROW(reduced({{1}, 0}), std::invalid_argument);

  BOOST_CHECK((residues({{1, -1, 4}, 2}, 7) == IntegerList{4, 3, 2}));
  BOOST_CHECK((residues({{-7, -8, 7, 6}}, 7) == IntegerList{0, 6, 0, 6}));
  BOOST_CHECK((residues({{2, 6}, 2}, 4) == IntegerList{1, 3}));
  BOOST_CHECK((residues({{1}, 2}, 1) == IntegerList{0}));
  const mpz_class large = mpz_class(1) << 64;
  BOOST_CHECK((residues({{-1}}, large) == IntegerList{large - 1}));
  BOOST_CHECK_THROW(residues({{1}, 2}, 4), std::domain_error);
  BOOST_CHECK_THROW(residues({{1}}, 0), std::invalid_argument);
}

BOOST_AUTO_TEST_CASE(a_tree_of_factors_equals_their_running_product) {
  Random random = seeded_random();
  const mpz_class word = mpz_class(1) << 32;
  for (std::size_t count = 0; count < 12; ++count) {
    Rationals expected{1};
    std::vector<IntegerList> factors;
    while (factors.size() < count) {
      const Rationals factor = any_rationals(random, random() % 4 == 0 ? 40 : 1 + random() % 3, 1);
      expected = naive_product(expected, factor);
      factors.push_back(integers_of(factor));
    }
    BOOST_CHECK(product(factors) == integers_of(expected));
    for (const mpz_class& modulus :
         std::vector<mpz_class>{1, 6, 998244353, word - 1, word, word * word, word * word + 13}) {
      BOOST_CHECK(product_mod(factors, modulus) == residues(to_rational_list(expected), modulus));
    }
  }
}

BOOST_AUTO_TEST_CASE(products_of_special_factors) {
  using Lists = std::vector<IntegerList>;
  BOOST_CHECK((product(Lists(4, {1, 1})) == IntegerList{1, 4, 6, 4, 1}));
  BOOST_CHECK(product(Lists{{1, 2}, {}, {3}}).empty());
  BOOST_CHECK((product_mod(Lists{{7, 6}}, 7) == IntegerList{0, 6}));
  BOOST_CHECK((product_mod(Lists{{-1, 6}}, 7) == IntegerList{6, 6}));
  BOOST_CHECK_THROW(product_mod(Lists{{1}, {-1}}, 0), std::invalid_argument);
  BOOST_CHECK_THROW(product_mod(Lists{{1}, {1}}, -3), std::invalid_argument);
  BOOST_CHECK((product(std::vector(3, RationalList{{1, 2}, 2})) == RationalList{{1, 6, 12, 8}, 8}));
  using Reals = std::vector<double>;
  BOOST_CHECK((product(std::vector(2, Reals{0.5, 1})) == Reals{0.25, 1, 1}));

  ProductMethod used{};
  product(Lists(3, {1, 1}), {ProductMethod::fft, 1, &used});
  BOOST_CHECK(used == ProductMethod::fft);
}

BOOST_AUTO_TEST_CASE(cyclic_products_wrap_without_overflow) {
  Random random = seeded_random();
  for (const unsigned largest_denominator : {1, 5}) {
    const Rationals a = any_rationals(random, 50, largest_denominator);
    const Rationals b = any_rationals(random, 9, largest_denominator);
    for (const std::size_t length : {1, 2, 8, 9, 50, 57, 58, 59, 100}) {
      BOOST_CHECK(convolve_cyclic(to_rational_list(a), to_rational_list(b), length) ==
                  to_rational_list(naive_product(a, b, length)));
    }
  }
  const mpz_class top = std::numeric_limits<std::int64_t>::max();
  BOOST_CHECK((wrapped(IntegerList{top, -top, 1, -2, top, -top}, 2) ==
               IntegerList{2 * top + 1, -2 * top - 2}));
  BOOST_CHECK_THROW(wrapped(IntegerList{1}, 0), std::invalid_argument);

  const auto spoiled = convolve_cyclic(std::vector<double>{NAN, 1}, std::vector<double>{2}, 3);
  BOOST_CHECK(std::isnan(spoiled[0]) && spoiled[1] == 2 && spoiled[2] == 0);
}

BOOST_AUTO_TEST_CASE(negacyclic_products_subtract_every_other_turn) {
  Random random = seeded_random();
  for (const unsigned largest_denominator : {1, 5}) {
    const Rationals a = any_rationals(random, 50, largest_denominator);
    const Rationals b = any_rationals(random, 9, largest_denominator);
    const Rationals full = naive_product(a, b);
    for (const std::size_t length : {1, 2, 8, 9, 50, 57, 58, 59, 100}) {
      Rationals expected(length);
      for (std::size_t k = 0; k < full.size(); ++k)
        expected[k % length] += full[k] * (k / length % 2 == 0 ? 1 : -1);
      BOOST_CHECK(convolve_negacyclic(to_rational_list(a), to_rational_list(b), length) ==
                  to_rational_list(expected));
    }
  }
  using Reals = std::vector<double>;
  BOOST_CHECK((convolve_negacyclic(Reals{1, 2, 3}, Reals{0, 0.5}, 3) == Reals{-1.5, 0.5, 1}));
  BOOST_CHECK_THROW(convolve_negacyclic(Reals{1}, Reals{1}, 0), std::invalid_argument);
}

BOOST_AUTO_TEST_CASE(correlation_and_slices) {
  BOOST_CHECK((correlate(IntegerList{1, 3, 2, 1, 4}, IntegerList{1, 2, 3}) ==
               IntegerList{3, 11, 13, 10, 16, 9, 4}));
  const mpz_class large = mpz_class(-1) << 100;
  const IntegerList values{1, large, 3};
  BOOST_CHECK((reversed(values) == IntegerList{3, large, 1}));
  BOOST_CHECK((slice(values, 1, 2) == IntegerList{large, 3}));
  BOOST_CHECK(slice(values, 3, 0).empty());
  BOOST_CHECK((slice(RationalList{{1, 4}, 2}, 1, 1) == RationalList{{2}}));
  BOOST_CHECK_THROW(slice(values, 2, 2), std::out_of_range);
  BOOST_CHECK_THROW(slice(values, 1, SIZE_MAX), std::out_of_range);
}

}  // namespace fftcore::testing
