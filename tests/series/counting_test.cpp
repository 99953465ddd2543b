// Counts against their recurrences, and convolutions over sets against every pair.

#include <numeric>
#include <stdexcept>

#include <boost/test/unit_test.hpp>

#include <fftcore/counting.hpp>

#include "series/naive.hpp"

namespace fftcore::testing::series {
namespace {

Poly sums_by_table(const Naive& naive, const Poly& items, bool repeats, Size terms) {
  Poly ways = cut({1 % naive.m}, terms);
  for (const Limb item : items) {
    const Poly before = ways;
    for (Size k = item; k < terms; ++k)
      ways[k] = naive.plus(ways[k], (repeats ? ways : before)[k - item]);
  }
  return ways;
}

std::vector<Limb> all_moduli() {
  std::vector<Limb> moduli = {1, 998244353, 1073741789, 4294967291, ~Limb{58}, ~Limb{0}};
  moduli.insert(moduli.end(), std::begin(small_moduli), std::end(small_moduli));
  return moduli;
}

/// The place in the result of a[i]·b[j], or one past any.
Size place_of(IndexOperation operation, Size i, Size j) {
  switch (operation) {
    case IndexOperation::bit_and:
      return i & j;
    case IndexOperation::bit_or:
      return i | j;
    case IndexOperation::bit_xor:
      return i ^ j;
    case IndexOperation::subset:
      return (i & j) == 0 ? i | j : SIZE_MAX;
    case IndexOperation::gcd:
      return std::gcd(i + 1, j + 1) - 1;
    default:
      return std::lcm(i + 1, j + 1) - 1;
  }
}

Poly by_every_pair(const Naive& naive, IndexOperation operation, const Poly& a, const Poly& b) {
  Poly c(a.size());
  for (Size i = 0; i < a.size(); ++i) {
    for (Size j = 0; a[i] != 0 && j < b.size(); ++j) {
      const Size k = place_of(operation, i, j);
      if (k < c.size()) c[k] = naive.plus(c[k], naive.times(a[i], b[j]));
    }
  }
  return c;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(counts)

BOOST_AUTO_TEST_CASE(sums_agree_with_the_table_in_every_modulus) {
  Random random = seeded_random();
  for (const Limb m : all_moduli()) {
    const Naive naive{m};
    for (const Size count : {0, 3, 64, 65, 300}) {
      const Size terms = count == 3 ? random() % 3 : random_between<Size>(random, 100, 600);
      Poly items = random_values<Limb>(random, count, 1, count == 300 ? terms + 9 : 99);
      BOOST_TEST_CONTEXT("modulo " << m << ", " << count << " items") {
        BOOST_CHECK(poly_of(multiset_sums<RationalList>(items, terms, naive.options)) ==
                    sums_by_table(naive, items, true, terms));
        items.insert(items.end(), {0, 0, ~Limb{0}});
        BOOST_CHECK(poly_of(subset_sums<RationalList>(items, terms, naive.options)) ==
                    sums_by_table(naive, items, false, terms));
      }
    }
  }
  BOOST_CHECK_THROW(multiset_sums<RationalList>(Poly{0}, 3), std::domain_error);
}

BOOST_AUTO_TEST_CASE(classical_numbers_agree_with_their_triangles) {
  for (const Limb m : all_moduli()) {
    const Naive naive{m};
    Poly first = {1 % m}, second = first, bell, parts;
    for (Size n = 0; n <= 257; ++n) {
      bell.push_back(std::accumulate(second.begin(), second.end(), Limb{0},
                                     [&](Limb x, Limb y) { return naive.plus(x, y); }));
      if (n < 5 || n == 66 || n >= 256) {
        BOOST_TEST_CONTEXT("modulo " << m << ", n = " << n) {
          BOOST_CHECK(poly_of(stirling_first_kind<RationalList>(n, naive.options)) == first);
          BOOST_CHECK(poly_of(stirling_second_kind<RationalList>(n, naive.options)) == second);
          BOOST_CHECK(poly_of(bell_numbers<RationalList>(n + 1, naive.options)) == bell);
          BOOST_CHECK(poly_of(partition_numbers<RationalList>(n, naive.options)) ==
                      sums_by_table(naive, parts, true, n));
        }
      }
      first = naive.times({naive.minus(0, n % m), 1}, first, n + 2);
      second.push_back(0);
      for (Size k = n + 2; k-- > 0;)
        second[k] = naive.plus(naive.times(k, second[k]), k > 0 ? second[k - 1] : 0);
      parts.push_back(n + 1);
    }
  }
}

BOOST_AUTO_TEST_CASE(bernoulli_numbers_exist_below_the_least_prime) {
  const auto exact = bernoulli_numbers<RationalList>(100);
  BOOST_TEST(exact[1] == mpq_class(-1, 2));
  mpz_class binomial;
  for (unsigned n = 2; n <= 100; ++n) {
    mpq_class sum;
    for (unsigned k = 0; k < n; ++k) {
      mpz_bin_uiui(binomial.get_mpz_t(), n, k);
      sum += binomial * exact[k];
    }
    BOOST_TEST(sum == 0);
  }
  BOOST_CHECK(bernoulli_numbers<RationalList>(100, {.modulus = 101}).numerators ==
              residues(exact, 101));
  BOOST_CHECK_THROW(bernoulli_numbers<RationalList>(101, {.modulus = 101}), std::domain_error);
}

BOOST_AUTO_TEST_CASE(convolutions_agree_with_every_pair) {
  using enum IndexOperation;
  Random random = seeded_random();
  for (const Limb m :
       {Limb{1}, Limb{12}, Limb{1073741789}, Limb{1} << 31, ~Limb{0}, Limb{1} << 63}) {
    const Naive naive{m};
    for (const IndexOperation operation : {bit_and, bit_or, bit_xor, subset, gcd, lcm}) {
      for (Size n : {0, 1, 2, 32, 2048, 4096, 8192}) {
        if (n > 32 && m != 1073741789) continue;
        if (operation >= gcd) n += n / 2;
        const Poly a = n > 32 ? sparse(random, n, m) : naive.draw(random, n),
                   b = naive.draw(random, n);
        BOOST_CHECK(poly_of(convolve_by(operation, list_of(a), list_of(b), naive.options)) ==
                    by_every_pair(naive, operation, a, b));
      }
    }
  }
  BOOST_CHECK_THROW(convolve_by(bit_or, list_of({1, 2, 3}), list_of({1, 2, 3})),
                    std::invalid_argument);
  BOOST_CHECK_THROW(convolve_by(gcd, list_of({1, 2}), list_of({1})), std::invalid_argument);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace fftcore::testing::series
