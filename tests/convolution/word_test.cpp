#include <cmath>
#include <limits>
#include <stdexcept>

#include <boost/test/unit_test.hpp>

#include <fftcore/convolution.hpp>

#include "convolution/planner.hpp"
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
  const auto wide = static_cast<std::int64_t>(detail::wide_primes[0]);
  for (const std::int64_t capacity : {one, wide, two}) {
    // A basis serves up to 2^−18 of a bit short of its primes' product.
    const auto served =
        static_cast<std::int64_t>(static_cast<double>(capacity) * std::exp2(-0x1p-18));
    for (const std::int64_t edge : {capacity, capacity / 2, served, served / 2}) {
      for (std::int64_t value = edge - 2; value <= edge + 2; ++value) {
        for (const std::int64_t sign : {1, -1}) {
          BOOST_CHECK(convolve(Signed{value}, Signed{sign}, {ProductMethod::fft}) ==
                      Signed{sign * value});
        }
      }
    }
  }
  const auto primes = [](const Signed& a, const Signed& b) {
    return least_basis(false, detail::TermBound::of(detail::norms_of(a), detail::norms_of(b)))
        .count;
  };
  BOOST_TEST(primes({one - 3000}, {1}) == 1U);
  BOOST_TEST(primes({one}, {1}) == 2U);
  BOOST_TEST(primes({one / 2 - 1500}, {-1}) == 1U);
  BOOST_TEST(primes({one / 2 + 1}, {-1}) == 2U);
}

BOOST_AUTO_TEST_CASE(both_sides_of_each_lane_width) {
  for (const std::int64_t edge : {1LL << 15, 1LL << 31}) {
    for (const std::int64_t x : {edge - 1, edge, -edge, -edge - 1}) {
      // Sums of 2^31 and 2^63 lie between the short kernels' and the long ones'.
      for (const std::int64_t y : {edge / 16 - 1, edge / 16, -edge / 16}) {
        for (const std::size_t m : {31, 32, 33}) {
          const Signed a(300, x), b(m, y);
          const __int128_t largest = __int128_t{x} * y * m;
          if (largest >= int64_min && largest <= int64_max) {
            BOOST_REQUIRE(convolve(a, b, {ProductMethod::schoolbook}) ==
                          naive_wrapped_product(a, b));
          } else {
            BOOST_CHECK_THROW(convolve(a, b, {ProductMethod::schoolbook}), std::overflow_error);
          }
        }
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(terms_that_share_a_residue) {
  const auto packing = [](double largest) {
    return detail::crt_route({500, 500, 0, 999}, {std::log2(largest), false}, ProductMethod::fft,
                             false)
        .plan.packing;
  };
  BOOST_CHECK(packing(27999) == detail::Packing::unsigned_terms);
  BOOST_CHECK(packing(28001) == detail::Packing::none);

  // One tap gives each pair of a lower and an upper term the extremes, at the corners too.
  Random random = seeded_random();
  for (const auto& [low, high] : {std::pair<std::int64_t, std::int64_t>{0, 27999},
                                  {0, 28001},
                                  {0, 13999},
                                  {0, 14001},
                                  {-13999, 13999},
                                  {-14001, 14001}}) {
    Signed a = random_values(random, 1000, low, high);
    for (std::int64_t& value : a)
      value = random() % 3 == 0 ? value : random() % 2 == 0 ? low : high;
    Signed b(20);
    b[7] = 1;
    for (const ProductMethod method : {ProductMethod::fft, ProductMethod::blocks}) {
      BOOST_REQUIRE(convolve(a, b, {method}) == naive_wrapped_product(a, b));
    }
  }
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
