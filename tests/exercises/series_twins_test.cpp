// Series and sequences on paper, against the library: the same terms, or no answer from either.

#include <boost/test/unit_test.hpp>

#include <fftcore/counting.hpp>
#include <fftcore/series.hpp>

#include "methods/arithmetic.hpp"
#include "methods/series.hpp"
#include "support/random.hpp"

namespace fftcore::testing::series_twins {
namespace {

using textbook::Value;
using textbook::Values;

struct Case {
  const AlgebraOptions& options;
  RationalList a, b;
  std::size_t terms;

  Values values(const RationalList& list) const {
    Values all;
    for (std::size_t k = 0; k < std::max<std::size_t>(list.size(), 1); ++k) {
      const mpq_class term = k < list.size() ? list[k] : 0;
      all.push_back(options.modulus ? Value::residue(term, *options.modulus) : Value(term));
    }
    return all;
  }

  textbook::Series answer(const std::function<RationalList()>& call) const {
    try {
      return values(call());
    } catch (const std::domain_error&) {
      return std::nullopt;
    }
  }

  /// The first term of `call` on A's lowest coefficient alone.
  std::optional<Value> of_lowest(
      const std::function<RationalList(const RationalList&)>& call) const {
    const std::optional<std::size_t> lowest = lowest_power(values(a));
    const textbook::Series result =
        answer([&] { return call({{a.numerators[lowest.value_or(0)]}}); });
    return result ? std::optional(result->front()) : std::nullopt;
  }
};

/// The terms are mostly 0 and 1, so that many series meet the calls' conditions.
void for_each_case(std::initializer_list<int> moduli,
                   const std::function<void(const Case&)>& check) {
  Random random = seeded_random();
  const auto list = [&] {
    RationalList terms;
    for (std::size_t size = 1 + random() % 5; terms.size() < size;) {
      terms.numerators.push_back(random() % 2 == 0 ? random_between(random, 0, 1)
                                                   : random_between(random, -3, 4));
    }
    return terms;
  };
  for (const int modulus : moduli) {
    const AlgebraOptions options = modulus == 0 ? AlgebraOptions{} : AlgebraOptions{modulus};
    for (int round = 0; round < 60; ++round) {
      const Case one{options, list(), list(), 1 + random() % 7};
      BOOST_TEST_CONTEXT("modulus " << modulus << ", A = " << expression(one.values(one.a))
                                    << ", B = " << expression(one.values(one.b)) << ", terms "
                                    << one.terms) {
        check(one);
      }
    }
  }
}

}  // namespace

BOOST_AUTO_TEST_CASE(functions_of_a_series_agree) {
  for_each_case({0, 2, 5, 12, 101}, [](const Case& c) {
    const Values a = c.values(c.a);
    textbook::Steps steps;
    BOOST_CHECK(series_log(a, c.terms, steps) ==
                c.answer([&] { return log_series(c.a, c.terms, c.options); }));
    BOOST_CHECK(series_exp(a, c.terms, steps) ==
                c.answer([&] { return exp_series(c.a, c.terms, c.options); }));
    BOOST_CHECK(reversion(a, c.terms, steps) ==
                c.answer([&] { return revert_series(c.a, c.terms, c.options); }));
    BOOST_CHECK(composition(a, c.values(c.b), c.terms, steps) ==
                c.values(compose_series(c.a, c.b, c.terms, c.options)));
    BOOST_CHECK(taylor_shift(a, c.values(c.b)[0], steps) ==
                c.values(taylor_shift(c.a, c.b[0], c.options)));
    BOOST_CHECK(derivative(a, steps) == c.values(derivative(c.a, c.options)));
    BOOST_CHECK(integral(a, steps) == c.answer([&] { return antiderivative(c.a, c.options); }));
  });
}

BOOST_AUTO_TEST_CASE(powers_and_roots_agree) {
  for_each_case({0, 5, 101}, [](const Case& c) {
    textbook::Steps steps;
    const auto root = [&](const RationalList& a) { return sqrt_series(a, c.terms, c.options); };
    BOOST_CHECK(series_sqrt(c.values(c.a), c.terms, c.of_lowest(root), steps) ==
                c.answer([&] { return root(c.a); }));
    for (const mpq_class& k :
         std::vector<mpq_class>{0, 1, 6, -2, {1, 2}, {-2, 3}, c.options.modulus ? 1000 : 9}) {
      const auto power = [&](const RationalList& a) {
        return pow_series(a, k, c.terms, c.options);
      };
      BOOST_CHECK_MESSAGE(series_power(c.values(c.a), k, c.terms, c.of_lowest(power), steps) ==
                              c.answer([&] { return power(c.a); }),
                          "K = " << k);
    }
  });
}

BOOST_AUTO_TEST_CASE(divisors_and_sequences_agree) {
  for_each_case({0, 2, 101}, [](const Case& c) {
    textbook::Steps steps;
    const RationalList product = convolve(c.a, c.b), square = convolve(c.b, c.b);
    BOOST_CHECK(polynomial_gcd(c.values(product), c.values(square), steps) ==
                c.values(polynomial_gcd(product, square, c.options)));

    RationalList sequence;
    for (int n = 0; n < 14; ++n)
      sequence.numerators.push_back(recurrence_term(product, c.b, n, c.options).get_num());
    for (const int n : {0, 31, 32, 40}) {
      BOOST_CHECK(recurrence_term(c.values(product), c.values(c.b), n, steps) ==
                  Value(recurrence_term(product, c.b, n, c.options)));
    }
    const RationalList rule = find_recurrence(sequence, c.options);
    const Values on_paper = shortest_rule(c.values(sequence), steps);
    BOOST_TEST(on_paper.size() == rule.size());
    if (!rule.empty() && 2 * rule.size() <= sequence.size())
      BOOST_CHECK(on_paper == c.values(rule));

    std::vector<std::uint64_t> items;
    for (const std::int64_t word : c.a.numerators.words()) items.push_back(1 + std::abs(word));
    const auto counted = [&](bool repeats) {
      return sums_of_subsets({items.begin(), items.end()}, repeats, c.terms, c.values({{1}})[0],
                             steps);
    };
    BOOST_CHECK(counted(false) == c.values(subset_sums<RationalList>(items, c.terms, c.options)));
    BOOST_CHECK(counted(true) == c.values(multiset_sums<RationalList>(items, c.terms, c.options)));
  });
}

}  // namespace fftcore::testing::series_twins
