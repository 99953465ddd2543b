// The planner picks few of the possible plans for lists that brute force can check.

#include "sumset/pieces.hpp"

#include <boost/test/unit_test.hpp>

#include "sumset/lists.hpp"
#include "transform/ntt/roots.hpp"

namespace fftcore::testing {
namespace {

namespace inner = detail::sumset;

void check_plan(const List& a, const List& b, inner::PiecePlan plan) {
  const inner::Multiset left(a);
  const inner::Multiset right(b);
  const inner::Summands summands({left.values, left.counts}, {right.values, right.counts});
  plan.pieces = static_cast<std::size_t>((summands.length() + plan.length - 1) / plan.length);
  const auto expected = naive_sums({a, b});

  std::map<__int128_t, std::uint64_t> listed;
  const auto read = [&](std::span<const SumCount> sums) {
    for (const auto& [sum, pairs] : sums) listed[sum] = pairs;
  };
  inner::list_sums_by_pieces(summands, plan, read, {});
  BOOST_TEST((listed == expected), plan.pieces << " pieces of " << plan.length);

  std::vector<inner::Exponent> exponents;
  for (inner::Exponent e = 0; e < summands.length(); e += 1 + e % 3) exponents.push_back(e);
  std::vector<std::uint64_t> counts(exponents.size());
  inner::search_pieces(summands, {exponents, counts}, plan, {});
  std::size_t wrong = 0;
  for (std::size_t i = 0; i < counts.size(); ++i) {
    const auto found = expected.find(summands.sum_at(exponents[i]));
    wrong += counts[i] != (found == expected.end() ? 0 : found->second);
  }
  BOOST_TEST(wrong == 0, plan.pieces << " pieces of " << plan.length);
}

BOOST_AUTO_TEST_SUITE(pieces)

BOOST_AUTO_TEST_CASE(every_shape_of_plan_matches_brute_force) {
  Random random = seeded_random();
  const List a = random_list(random, 1500, 2500);
  const List b = random_list(random, 30, 2000);
  for (const std::size_t length : {128, 256, 2048, 4096, 16384}) {
    check_plan(a, b, {.length = length, .primes = 1, .workers = 3});
    check_plan(b, b, {.length = length, .primes = 2, .workers = 1});
  }
}

BOOST_AUTO_TEST_CASE(the_points_of_the_longest_plans_differ) {
  for (const auto [value, generator] : inner::piece_primes) {
    BOOST_TEST(detail::ntt::longest_transform(value) >= inner::longest_piece);
    const detail::ntt::WordModulus prime(value);
    for (std::size_t length = 4096; length <= inner::longest_piece; length *= 2) {
      const std::uint32_t ratio = prime.power(generator, length);
      std::size_t order = 1;
      for (std::uint32_t power = ratio; power != 1; power = prime.multiply(power, ratio)) ++order;
      BOOST_TEST(order >= inner::most_pieces(length));
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace fftcore::testing
