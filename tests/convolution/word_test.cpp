#include <limits>
#include <stdexcept>

#include <boost/test/unit_test.hpp>

#include <fftcore/convolution.hpp>

#include "convolution/crt.hpp"
#include "support/products.hpp"

namespace fftcore::testing {
namespace {

using Signed = std::vector<std::int64_t>;
constexpr std::int64_t int64_max = std::numeric_limits<std::int64_t>::max();
constexpr std::int64_t int64_min = std::numeric_limits<std::int64_t>::min();

template <class T>
std::vector<T> naive_wrapped_product(const std::vector<T>& a, const std::vector<T>& b) {
  std::vector<T> c(a.empty() || b.empty() ? 0 : a.size() + b.size() - 1);
  for (std::size_t i = 0; i < a.size(); ++i) {
    for (std::size_t j = 0; j < b.size(); ++j) c[i + j] += a[i] * b[j];
  }
  return c;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(words)

BOOST_AUTO_TEST_CASE(signed_values) {
  Random random = seeded_random();
  for (const auto& [a_bits, b_bits] : {std::pair{0, 0}, {7, 7}, {20, 20}, {27, 27}, {45, 8}}) {
    for (const auto& [n, m] : small_shapes()) {
      const std::int64_t x = std::int64_t{1} << a_bits, y = std::int64_t{1} << b_bits;
      const Signed a = random_values(random, n, -x, x), b = random_values(random, m, -y, y);
      for (const ProductMethod method : every_product_method) {
        BOOST_REQUIRE(convolve(a, b, {method}) == naive_wrapped_product(a, b));
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(overflow_only_when_a_term_does_not_fit) {
  for (const ProductMethod method : every_product_method) {
    const auto product = [&](const Signed& a, const Signed& b) { return convolve(a, b, {method}); };
    BOOST_CHECK(product({int64_min, int64_max}, {1}) == (Signed{int64_min, int64_max}));
    BOOST_CHECK(product({int64_max, int64_max}, {1, -1}) == (Signed{int64_max, 0, -int64_max}));
    BOOST_CHECK(product({int64_min}, {0}) == Signed{0});
    BOOST_CHECK_THROW(product({int64_min}, {-1}), std::overflow_error);
    BOOST_CHECK_THROW(product({int64_max, 1}, {1, 1}), std::overflow_error);
    BOOST_CHECK_THROW(product({int64_min, -1}, {1, 1}), std::overflow_error);
    BOOST_CHECK_THROW(product({1LL << 32}, {1LL << 32}), std::overflow_error);
    BOOST_CHECK_THROW(product(Signed(4, int64_min), Signed(4, int64_min)), std::overflow_error);
  }
  Signed ones(200000, 1);
  ones.back() = int64_max;
  BOOST_CHECK_THROW(convolve(ones, Signed{1, 1}, {ProductMethod::blocks, 2}), std::overflow_error);
}

BOOST_AUTO_TEST_CASE(both_sides_of_a_prime_count) {
  const std::int64_t one = detail::crt_primes[0], two = one * detail::crt_primes[1];
  for (const std::int64_t edge : {one / 2, one, two / 2, two}) {
    for (std::int64_t value = edge - 2; value <= edge + 2; ++value) {
      for (const std::int64_t sign : {1, -1}) {
        BOOST_CHECK(convolve(Signed{value}, Signed{sign}, {ProductMethod::fft}) ==
                    Signed{sign * value});
      }
    }
  }
  const auto primes = [](const Signed& a, const Signed& b) {
    return primes_needed(detail::WordOperand(std::span(a)), detail::WordOperand(std::span(b)));
  };
  BOOST_TEST(primes({one - 1}, {1}) == 1U);
  BOOST_TEST(primes({one}, {1}) == 2U);
  BOOST_TEST(primes({one / 2}, {-1}) == 1U);
  BOOST_TEST(primes({one / 2 + 1}, {-1}) == 2U);
}

BOOST_AUTO_TEST_CASE(modulo_2_64) {
  Random random = seeded_random();
  for (const auto& [n, m] : small_shapes()) {
    const auto a = random_values<std::uint64_t>(random, n);
    const auto b = random_values<std::uint64_t>(random, m);
    for (const ProductMethod method : every_product_method) {
      BOOST_REQUIRE(convolve_mod_2_64(a, b, {method}) == naive_wrapped_product(a, b));
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace fftcore::testing
