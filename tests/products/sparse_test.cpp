#include <stdexcept>

#include <boost/test/unit_test.hpp>

#include <fftcore/rational_list.hpp>
#include <fftcore/sparse.hpp>

#include "support/products.hpp"

namespace fftcore::testing {
namespace {

using Terms = std::vector<SparsePolynomial::Term>;

// Runs of neighbouring terms, `stride` apart, with gaps of up to `widest_gap` strides between runs.
SparsePolynomial clustered(Random& random, std::size_t count, std::uint64_t stride,
                           std::uint64_t widest_gap) {
  Terms terms(count);
  std::uint64_t exponent = random() % 1000;
  for (auto& term : terms) {
    exponent += stride * (1 + random() % (random() % 8 == 0 ? widest_gap : 4));
    term = {exponent, mpq_class(random_between(random, -3, 3)) / random_between(random, 1, 4)};
  }
  return SparsePolynomial(terms);
}

SparsePolynomial every_pair(const SparsePolynomial& a, const SparsePolynomial& b) {
  Terms terms;
  for (const auto& x : a.terms()) {
    for (const auto& y : b.terms()) {
      terms.push_back({x.exponent + y.exponent, x.coefficient * y.coefficient});
    }
  }
  return SparsePolynomial(terms);
}

SparsePolynomial termwise_residues(const Terms& terms, const mpz_class& modulus) {
  Terms reduced;
  for (const auto& [exponent, value] : terms) {
    reduced.insert(reduced.end(),
                   {exponent, residues({{value.get_num()}, value.get_den()}, modulus)[0]});
  }
  return SparsePolynomial(reduced);
}

}  // namespace

BOOST_AUTO_TEST_CASE(sparse_terms_are_sorted_merged_and_not_zero) {
  const SparsePolynomial sum(Terms{{5, 1}, {2, 3}, {5, -1}, {0, 0}, {9, 1}, {2, 1}, {2, 1}});
  BOOST_CHECK((sum.terms() == Terms{{2, 5}, {9, 1}}));
}

BOOST_AUTO_TEST_CASE(sparse_products_equal_the_sum_over_every_pair) {
  Random random = seeded_random();
  for (const std::uint64_t widest_gap : {1ULL, 30ULL, 1'000'000'000'000ULL}) {
    for (const std::uint64_t stride : {1, 1000}) {
      for (const auto& [n, m] : {std::pair{0, 3}, {1, 1}, {4, 5}, {40, 25}}) {
        const SparsePolynomial a = clustered(random, n, stride, widest_gap);
        const SparsePolynomial b = clustered(random, m, stride, widest_gap);
        const SparsePolynomial expected = every_pair(a, b);
        for (const ProductMethod method : every_product_method) {
          BOOST_CHECK(multiply(a, b, {method}) == expected);
        }
        BOOST_CHECK(multiply(a, a) == every_pair(a, a));
        BOOST_CHECK(multiply_mod(a, b, 35) == termwise_residues(expected.terms(), 35));
        BOOST_CHECK(multiply_mod(b, b, 7) == termwise_residues(every_pair(b, b).terms(), 7));
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(sparse_exponents_never_wrap) {
  const SparsePolynomial top(Terms{{0, 1}, {UINT64_MAX - 1, 1}});
  const SparsePolynomial x(Terms{{1, 1}});
  BOOST_CHECK((multiply(top, x).terms() == Terms{{1, 1}, {UINT64_MAX, 1}}));
  BOOST_CHECK_THROW(multiply(multiply(top, x), x), std::overflow_error);
  BOOST_CHECK_THROW(multiply_mod(x, x, 0), std::invalid_argument);
  BOOST_CHECK_THROW(multiply_mod(x, SparsePolynomial(Terms{{0, mpq_class(1, 2)}}), 4),
                    std::domain_error);
}

}  // namespace fftcore::testing
