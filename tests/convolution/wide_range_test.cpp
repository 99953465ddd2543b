// Transforms in doubles are exact only within the ranges that wide-inl.hpp states. Values that
// leave them spoil a product too rarely for a comparison of products to show it.

#include <algorithm>
#include <cstdint>
#include <vector>

#include <boost/test/unit_test.hpp>

#include "convolution/node_product.hpp"
#include "convolution/primes.hpp"
#include "support/random.hpp"

namespace fftcore::testing {
namespace {

using Nodes = detail::NodeProduct<double>;

/// In units of the prime.
struct Ranges {
  std::uint64_t prime;
  double at_a_leaf;
  double going_up;
};

constexpr Ranges sparse_ranges = {detail::wide_primes[0], 3.92, 1.134};
constexpr Ranges other_ranges = {(std::uint64_t{63} << 44) + 1, 2.9, 1};
static_assert(detail::ntt::is_sparse(sparse_ranges.prime) &&
              !detail::ntt::is_sparse(other_ranges.prime));

/// Integers of either sign, just within `most` of zero.
std::vector<double> extreme_values(Random& random, std::size_t count, std::uint64_t most) {
  std::vector<double> values(count);
  for (double& value : values) {
    value = static_cast<double>(most - random() % (most / 8)) * (random() % 2 == 0 ? 1 : -1);
  }
  return values;
}

double largest_ratio(const std::vector<double>& values, std::uint64_t prime) {
  const auto [least, most] = std::ranges::minmax(values);
  return std::max(-least, most) / static_cast<double>(prime);
}

/// Calls check(nodes, piece, ranges) for odd and even numbers of levels, in cache and beyond it.
template <class Check>
void for_each_transform(const Check& check) {
  for (const Ranges& ranges : {sparse_ranges, other_ranges}) {
    for (std::size_t size = detail::ntt::least_length; size <= 32768; size *= 2) {
      const Nodes nodes(ranges.prime, 2 * size, 1);
      BOOST_TEST_CONTEXT(size << " values modulo " << ranges.prime) {
        check(nodes, detail::Piece{0, size}, ranges);
        check(nodes, detail::Piece{size, size}, ranges);
      }
    }
  }
}

BOOST_AUTO_TEST_SUITE(wide_ranges)

BOOST_AUTO_TEST_CASE(splits_stay_in_their_range) {
  Random random = seeded_random();
  for_each_transform([&](const Nodes& nodes, detail::Piece piece, const Ranges& ranges) {
    std::vector<double> values = extreme_values(random, piece.size, ranges.prime);
    nodes.read(Nodes::as_input(values), piece, 1, values.data());
    nodes.walk({.x = values.data()}, piece);
    BOOST_TEST(largest_ratio(values, ranges.prime) <= ranges.at_a_leaf);
  });
}

BOOST_AUTO_TEST_CASE(joins_stay_in_their_range) {
  Random random = seeded_random();
  for_each_transform([&](const Nodes& nodes, detail::Piece piece, const Ranges& ranges) {
    std::vector<double> values = extreme_values(random, piece.size, ranges.prime / 2);
    nodes.walk({.joined = values.data()}, piece);
    BOOST_TEST(largest_ratio(values, ranges.prime) <= ranges.going_up);
  });
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace fftcore::testing
