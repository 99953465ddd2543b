#include <stdexcept>

#include <boost/test/unit_test.hpp>

#include "convolution/block_convolver.hpp"
#include "support/products.hpp"

namespace fftcore::testing {

BOOST_AUTO_TEST_SUITE(block_convolver)

using detail::BlockConvolver;

BOOST_AUTO_TEST_CASE(sums_of_cyclic_products) {
  Random random = seeded_random();
  constexpr std::uint32_t prime = BlockConvolver::default_prime;
  for (const std::size_t length : {64, 128, 256, 2048, 4096, 16384}) {
    const BlockConvolver convolver(length);
    BlockConvolver::Sum sum;
    std::vector<std::uint32_t> expected(length);
    for (int round = 0; round < 4; ++round) {
      const auto a = random_values<std::uint32_t>(random, length - 21 * round);
      const auto b = random_values<std::uint32_t>(random, 40 + round);
      convolver.add_product(sum, a, convolver.prepare(b));
      std::size_t k = 0;
      for (const std::uint32_t term : naive_product_mod(a, b, prime)) {
        expected[k] = (expected[k] + term) % prime;
        k = (k + 1) % length;
      }
    }
    std::vector<std::uint32_t> window(length - 30);
    convolver.finish(sum, window, 19);
    BOOST_REQUIRE(std::equal(window.begin(), window.end(), expected.begin() + 19));
    convolver.finish(sum, window);
    BOOST_REQUIRE(window == std::vector<std::uint32_t>(window.size()));
  }
}

BOOST_AUTO_TEST_CASE(impossible_lengths_are_refused) {
  BOOST_CHECK_THROW(BlockConvolver(96), std::invalid_argument);
  BOOST_CHECK_THROW(BlockConvolver(32), std::invalid_argument);
  BOOST_CHECK_THROW(BlockConvolver(512, 17), std::length_error);
  BOOST_CHECK_THROW(BlockConvolver(64).prepare(std::vector<std::uint32_t>(65)), std::length_error);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace fftcore::testing
