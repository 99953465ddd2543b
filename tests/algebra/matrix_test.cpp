#include <cmath>
#include <stdexcept>

#include <boost/test/unit_test.hpp>

#include <fftcore/matrix.hpp>

#include "algebra/rationals.hpp"

namespace fftcore::testing::matrices {
namespace {

struct Shape {
  std::size_t rows, inner, columns;
};

// Around the tile (3 or 6 rows; 2, 8 or 32 columns), the depth and the block of 256.
constexpr Shape shapes[] = {{0, 2, 2},   {2, 0, 3},    {1, 1, 1},   {2, 2, 2},   {3, 5, 1},
                            {6, 32, 32}, {7, 129, 33}, {4, 256, 9}, {5, 515, 7}, {2, 3, 257}};
constexpr MatrixMethod methods[] = {MatrixMethod::automatic, MatrixMethod::schoolbook,
                                    MatrixMethod::strassen};

template <class Cell, class List, class MultiplyAdd>
std::vector<Cell> naive_cells(const Matrix<List>& a, const Matrix<List>& b, MultiplyAdd step) {
  std::vector<Cell> c(a.rows * b.columns);
  for (std::size_t i = 0; i < a.rows; ++i) {
    for (std::size_t k = 0; k < b.rows; ++k) {
      for (std::size_t j = 0; j < b.columns; ++j) {
        step(c[i * b.columns + j], a.cells[i * a.columns + k], b.cells[k * b.columns + j]);
      }
    }
  }
  return c;
}

WordMatrix naive_mod(const WordMatrix& a, const WordMatrix& b, std::uint64_t modulus) {
  const auto step = [&](std::uint32_t& sum, std::uint64_t x, std::uint64_t y) {
    sum = static_cast<std::uint32_t>((sum + x * y) % modulus);
  };
  return {a.rows, b.columns, naive_cells<std::uint32_t>(a, b, step)};
}

constexpr auto add_term = [](auto& sum, const auto& x, const auto& y) { sum += x * y; };

void check_exact(const RationalMatrix& a, const RationalMatrix& b) {
  const RationalList expected = to_rational_list(naive_cells<mpq_class>(a, b, add_term));
  for (const MatrixMethod method : methods) {
    BOOST_CHECK(multiply(a, b, {method}) == (RationalMatrix{a.rows, b.columns, expected}));
  }
  for (const mpz_class& m : {mpz_class(101), mpz_class((mpz_class(1) << 89) - 1)}) {
    BOOST_CHECK(multiply_mod(a, b, m).cells.numerators == residues(expected, m));
  }
}

}  // namespace

BOOST_AUTO_TEST_SUITE(matrix_products)

BOOST_AUTO_TEST_CASE(residues_agree_with_the_naive_product) {
  Random random = seeded_random();
  for (const std::uint32_t m : {1U, 2U, 1000U, (1U << 23) - 1, 1U << 23, (1U << 23) + 1, 998244353U,
                                (1U << 31) - 1, 1U << 31, ~0U}) {
    for (const auto [rows, inner, columns] : shapes) {
      // Any words; the largest centred residues, of both signs; the largest low halves.
      const std::pair<std::uint32_t, std::uint32_t> ranges[] = {
          {0, ~0U},
          {m / 2 - m / 4096, m / 2},
          {m / 2 + 1, m / 2 + 1},
          {m / 2 - m / 131072, m / 2 - m / 131072}};
      for (const auto& [low, high] : ranges) {
        const WordMatrix a{rows, inner, random_values(random, rows * inner, low, high)};
        const WordMatrix b{inner, columns, random_values(random, inner * columns, low, high)};
        const WordMatrix expected = naive_mod(a, b, m);
        for (const MatrixMethod method : methods) {
          BOOST_TEST_INFO(m << ": " << rows << "×" << inner << "×" << columns << " from " << low);
          BOOST_CHECK(multiply_mod(a, b, m, {method}) == expected);
        }
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(a_large_product_is_split_and_shared) {
  Random random = seeded_random();
  constexpr std::uint32_t p = 998244353;
  const auto filled = [&](std::size_t rows, std::size_t columns) {
    return WordMatrix{rows, columns, random_values(random, rows * columns, 0U, p - 1)};
  };
  const WordMatrix a = filled(769, 771), b = filled(771, 773), x = filled(773, 1);
  MatrixMethod used = MatrixMethod::automatic;
  const WordMatrix c = multiply_mod(a, b, p, {.threads = 3, .method_used = &used});
  BOOST_CHECK(used == MatrixMethod::strassen);
  BOOST_CHECK(naive_mod(c, x, p) == naive_mod(a, naive_mod(b, x, p), p));  // Freivalds's check
}

BOOST_AUTO_TEST_CASE(integers_of_every_length_and_fractions) {
  Random random = seeded_random();
  // Doubles to about 24 bits; then GMP for the thin, and primes for the square.
  for (const unsigned bits : {1, 22, 24, 25, 27, 63, 64, 200}) {
    for (const auto [rows, inner, columns] : {Shape{0, 2, 2}, {2, 0, 3}, {3, 7, 2}, {25, 24, 26}}) {
      BOOST_TEST_INFO_SCOPE(bits << " bits, " << rows << " rows");
      const unsigned denominators = bits == 200 ? 3 : 1;
      check_exact({rows, inner, random_rationals(random, rows * inner, bits, denominators)},
                  {inner, columns, random_rationals(random, inner * columns, bits)});
    }
  }
  // Long enough for two levels of Strassen's, on sides that need padding.
  check_exact({9, 10, random_rationals(random, 90, 5000)},
              {10, 11, random_rationals(random, 110, 5000)});
}

BOOST_AUTO_TEST_CASE(cells_that_reach_the_bound) {
  for (const std::int64_t cell : {19372659L, 19372661L, 3037000499L, INT64_MAX}) {
    const auto filled = [](std::int64_t value) {
      return RationalMatrix{24, 24, {IntegerList(std::vector(24 * 24, value))}};
    };
    for (const MatrixMethod method : methods) {
      const RationalMatrix c = multiply(filled(cell), filled(-cell), {method});
      BOOST_CHECK(c.cells[0] == mpz_class(cell) * cell * -24 && c.cells[575] == c.cells[0]);
    }
  }
}

BOOST_AUTO_TEST_CASE(floating_products_of_small_integers_are_exact) {
  Random random = seeded_random();
  const auto filled = [&](std::size_t rows, std::size_t columns) {
    ComplexMatrix matrix{rows, columns};
    for (std::size_t i = 0; i < rows * columns; ++i) {
      matrix.cells.emplace_back(random_between(random, -99, 99), random_between(random, -99, 99));
    }
    return matrix;
  };
  for (const auto [rows, inner, columns] : shapes) {
    const ComplexMatrix a = filled(rows, inner), b = filled(inner, columns);
    for (const MatrixMethod method : methods) {
      BOOST_CHECK(multiply(a, b, {method}).cells ==
                  naive_cells<std::complex<double>>(a, b, add_term));
    }
  }
  const RealMatrix c = multiply(RealMatrix{2, 2, {NAN, 1, 2, 3}}, RealMatrix{2, 2, {1, 2, 3, 4}});
  BOOST_CHECK(std::isnan(c.cells[0]) && std::isnan(c.cells[1]) && c.cells[2] == 11);
}

BOOST_AUTO_TEST_CASE(bad_shapes_and_moduli_are_refused) {
  const WordMatrix row{1, 2, {1, 2}}, one{1, 1, {1}};
  BOOST_CHECK_THROW(multiply_mod(row, row, 7), std::invalid_argument);
  BOOST_CHECK_THROW(multiply_mod(row, {2, 2, {1}}, 7), std::invalid_argument);
  BOOST_CHECK_THROW(multiply_mod(one, one, 0), std::invalid_argument);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace fftcore::testing::matrices
