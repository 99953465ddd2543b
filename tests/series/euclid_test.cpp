// The half-gcd and recurrences modulo words, against Euclid, Berlekamp–Massey and the rule itself.

#include <stdexcept>

#include <boost/test/unit_test.hpp>

#include <fftcore/counting.hpp>
#include <fftcore/series.hpp>

#include "series/naive.hpp"

namespace fftcore::testing::series {
namespace {

Poly extended(const Naive& naive, Poly terms, const Poly& rule, Size size) {
  while (terms.size() < size) {
    Limb sum = 0;
    for (Size j = 0; j < rule.size(); ++j) {
      sum = naive.plus(sum, naive.times(rule[j], terms[terms.size() - 1 - j]));
    }
    terms.push_back(sum);
  }
  return terms;
}

Size berlekamp_massey_order(const Naive& naive, const Poly& s) {
  Poly c = cut({1}, s.size() + 1), b = c;
  Size order = 0;
  Limb last = 1;
  for (Size n = 0, shift = 1; n < s.size(); ++n, ++shift) {
    Limb error = 0;
    for (Size j = 0; j <= order; ++j) error = naive.plus(error, naive.times(c[j], s[n - j]));
    if (error == 0) continue;
    const Poly before = c;
    const Limb factor = naive.times(error, naive.inverse(last));
    for (Size j = shift; j < c.size(); ++j)
      c[j] = naive.minus(c[j], naive.times(factor, b[j - shift]));
    if (2 * order <= n) order = n + 1 - order, b = before, last = error, shift = 0;
  }
  return order;
}

constexpr Limb fields[] = {2,          3,          998244353,           1073741789,
                           2147483647, 2147483659, 9223372036854775783, 18446744073709551557U};

}  // namespace

BOOST_AUTO_TEST_SUITE(euclid)

BOOST_AUTO_TEST_CASE(gcds_and_inverses_agree_with_euclid) {
  Random random = seeded_random();
  struct Shape {
    Size a, b, common;
  };
  const Shape shapes[] = {
      {0, 0, 1},     {0, 5, 2},       {1, 1, 1},     {4, 1, 1},      {1, 4, 1},      {9, 9, 3},
      {124, 125, 1}, {125, 125, 1},   {248, 247, 1}, {249, 249, 1},  {300, 260, 1},  {992, 700, 1},
      {993, 993, 1}, {700, 690, 400}, {3, 4, 1100},  {1200, 590, 9}, {2010, 2000, 1}};
  for (const Limb m : fields) {
    const Naive naive{m};
    for (const Shape& shape : shapes) {
      const auto draw = [&, is_sparse = random() % 3 == 0](Size size) {
        return is_sparse ? sparse(random, size, m) : naive.draw(random, size);
      };
      const Poly common = sparse(random, shape.common, m);
      const Poly a = naive.times(common, draw(shape.a)), b = naive.times(common, draw(shape.b));
      BOOST_TEST_CONTEXT("modulo " << m << ", " << a.size() << " and " << b.size() << " terms") {
        const Poly gcd = naive.gcd(a, b);
        BOOST_CHECK(poly_of(polynomial_gcd(list_of(a), list_of(b), naive.options)) == gcd);
        if (gcd.size() != 1 || b.empty()) {
          BOOST_CHECK_THROW(polynomial_inverse(list_of(a), list_of(b), naive.options),
                            std::domain_error);
          continue;
        }
        const Poly inverse = poly_of(polynomial_inverse(list_of(a), list_of(b), naive.options));
        BOOST_CHECK(inverse.size() < b.size() && inverse == stripped(inverse));
        BOOST_CHECK(naive.remainder(naive.times(a, inverse), b) == naive.remainder({1}, b));
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(an_inverse_exists_where_it_does_for_each_prime) {
  Random random = seeded_random();
  const Naive naive{Limb{1024} * 81 * 5};
  for (int round = 0; round < 40; ++round) {
    const Poly a = random_values<Limb>(random, 12, 0, naive.m - 1), b = sparse(random, 10, naive.m);
    const bool exists = std::ranges::all_of(Poly{2, 3, 5}, [&](Limb p) {
      const Naive field{p};
      return field.gcd(field.times(a, {1}), field.times(b, {1})).size() == 1;
    });
    if (exists) {
      const Poly inverse = poly_of(polynomial_inverse(list_of(a), list_of(b), naive.options));
      BOOST_CHECK(naive.remainder(naive.times(a, inverse), b) == Poly{1});
    } else {
      BOOST_CHECK_THROW(polynomial_inverse(list_of(a), list_of(b), naive.options),
                        std::domain_error);
    }
  }
  BOOST_CHECK_THROW(polynomial_gcd(list_of({1, 0, 1}), list_of({3, 0, 1}), {.modulus = 6}),
                    std::domain_error);
  BOOST_CHECK_THROW(find_recurrence(list_of({2, 1, 1}), {.modulus = 6}), std::domain_error);
}

BOOST_AUTO_TEST_CASE(a_found_rule_is_shortest_and_gives_the_terms) {
  Random random = seeded_random();
  for (const Limb m : fields) {
    const Naive naive{m};
    for (const Size n : {0, 1, 2, 9, 248, 249, 496, 497, 1100}) {
      const Size order = random_between<Size>(random, 0, n);
      const Poly cases[] = {
          extended(naive, naive.draw(random, order), naive.draw(random, order), n),
          sparse(random, n, m), Poly(n)};
      for (const Poly& terms : cases) {
        const Poly rule = poly_of(find_recurrence(list_of(terms), naive.options));
        BOOST_TEST(rule.size() == berlekamp_massey_order(naive, terms));
        BOOST_CHECK(extended(naive, cut(terms, rule.size()), rule, n) == terms);
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(a_far_term_agrees_with_the_rule) {
  Random random = seeded_random();
  for (const Limb m : {Limb{1}, Limb{12}, Limb{998244353}, Limb{1073741789}, Limb{1} << 63}) {
    const Naive naive{m};
    for (const Size order : {0, 1, 2, 3, 62, 63, 64, 127, 383, 384}) {
      const Poly first = naive.draw(random, order + random() % 3), rule = naive.draw(random, order);
      const Poly terms = extended(naive, first, rule, 1100);
      for (const Size index :
           {Size{0}, order, order + 1, order + 3, Size{1023}, Size{1024}, random() % 1100}) {
        BOOST_TEST(recurrence_term(list_of(first), list_of(rule), index, naive.options) ==
                   terms[index]);
      }
    }
  }
  BOOST_CHECK_THROW(recurrence_term(list_of({1}), list_of({1, 1}), 5), std::invalid_argument);
  BOOST_CHECK_THROW(recurrence_term(list_of({1}), list_of({1}), -1), std::invalid_argument);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace fftcore::testing::series
