#include <stdexcept>

#include <boost/test/unit_test.hpp>

#include <fftcore/matrix.hpp>

#include "algebra/rationals.hpp"

namespace fftcore::testing::matrix_powers {

BOOST_AUTO_TEST_SUITE(powers_of_matrices)

BOOST_AUTO_TEST_CASE(they_agree_with_one_factor_after_another) {
  Random random = seeded_random();
  for (const std::size_t n : {0, 1, 2, 5}) {
    const RationalMatrix a{n, n, random_rationals(random, n * n, 20, 6)};
    const WordMatrix words{n, n, random_values<std::uint32_t>(random, n * n)};
    std::vector<std::int64_t> unit(n * n);
    for (std::size_t i = 0; i < n; ++i) unit[i * n + i] = 1;
    RationalMatrix expected{n, n, {IntegerList(unit)}};
    WordMatrix expected_words{n, n, {unit.begin(), unit.end()}};
    for (int k = 0; k < 14; ++k) {
      BOOST_CHECK(matrix_power(a, k) == expected);
      for (const mpz_class& m :
           {mpz_class(1), mpz_class(77), mpz_class((mpz_class(1) << 89) - 1)}) {
        BOOST_CHECK(matrix_power_mod(a, k, m).cells.numerators == residues(expected.cells, m));
      }
      BOOST_CHECK(matrix_power_mod(words, k, 1000000007) == expected_words);
      expected = multiply(expected, a);
      expected_words = multiply_mod(expected_words, words, 1000000007);
    }
  }
  BOOST_CHECK(
      (matrix_power(RealMatrix{2, 2, {1, 1, 1, 0}}, 10) == RealMatrix{2, 2, {89, 55, 55, 34}}));
  BOOST_CHECK((matrix_power(ComplexMatrix{1, 1, {{0, 1}}}, 1002) == ComplexMatrix{1, 1, {-1}}));
}

BOOST_AUTO_TEST_CASE(cells_that_stay_small_take_any_exponent) {
  const mpz_class k = (mpz_class(3) << 200) + 1, big = mpz_class(1) << 300;
  const MatrixOptions tight{.memory_limit = 100'000};
  const RationalMatrix shear{2, 2, {{2, 1, 0, 2}, 2}}, nilpotent{2, 2, {{0, big, 0, 0}}};
  const RationalMatrix of_order_three{2, 2, {{big, 1, -big * big - big - 1, -big - 1}}};
  BOOST_CHECK((matrix_power(shear, k, tight).cells == RationalList{{2, k, 0, 2}, 2}));
  BOOST_CHECK((matrix_power(nilpotent, k, tight).cells == RationalList{{0, 0, 0, 0}}));
  BOOST_CHECK(matrix_power(of_order_three, k, tight) == of_order_three);
  BOOST_CHECK(
      matrix_power_mod(WordMatrix{2, 2, {1, 1, 1, 0}}, 1'000'000'000'000'000'000, 1000000007)
          .cells[1] == 209783453);
}

BOOST_AUTO_TEST_CASE(cells_that_grow_are_refused_early) {
  // In the last, the eigenvalues cancel in every trace on the way.
  for (const RationalMatrix& a :
       {RationalMatrix{2, 2, {{1, 1, 1, 0}}}, RationalMatrix{1, 1, {{1}, 2}},
        RationalMatrix{2, 2, {{3, 4, -4, 3}, 5}},
        RationalMatrix{3, 3, {{0, 2, 0, 0, 0, 2, 2, 0, 0}}}}) {
    BOOST_CHECK_THROW(matrix_power(a, mpz_class(1) << 60), TooLarge);
    BOOST_CHECK_THROW(matrix_power(a, mpz_class(1) << 5000), TooLarge);
    BOOST_CHECK_THROW(matrix_power(a, 1 << 22, {.memory_limit = 1'000'000}), TooLarge);
    BOOST_CHECK_NO_THROW(matrix_power(a, 1 << 14, {.memory_limit = 1'000'000}));
  }
}

BOOST_AUTO_TEST_CASE(bad_operands_are_refused) {
  const WordMatrix one{1, 1, {1}};
  BOOST_CHECK_THROW(matrix_power_mod(WordMatrix{1, 2, {1, 2}}, 1, 7), std::invalid_argument);
  BOOST_CHECK_THROW(matrix_power_mod(WordMatrix{2, 2, {1}}, 0, 7), std::invalid_argument);
  BOOST_CHECK_THROW(matrix_power_mod(one, -1, 7), std::invalid_argument);
  BOOST_CHECK_THROW(matrix_power_mod(one, 1, 0), std::invalid_argument);
  BOOST_CHECK_THROW(matrix_power_mod(RationalMatrix{1, 1, {{1}, 7}}, 1, 7), std::domain_error);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace fftcore::testing::matrix_powers
