#include <fftcore/convolution.hpp>

#include <array>
#include <cmath>
#include <limits>
#include <tuple>

#include <boost/test/unit_test.hpp>

#include "fft/naive.hpp"
#include "fft/signals.hpp"

namespace fftcore::testing {
namespace {

using Numbers = std::tuple<double, Complex>;

/// Holds every method to the schoolbook sum, at every `step`-th term from the last.
template <class T>
void check_methods(const std::vector<T>& a, const std::vector<T>& b, double tolerance,
                   std::size_t step = 1, unsigned threads = 1) {
  const std::size_t size = a.size() + b.size() - 1;
  std::vector<T> expected;
  for (std::size_t k = size - 1; k < size; k -= step) expected.push_back(naive_term(a, b, k));
  for (const ProductMethod method : all_methods) {
    ProductMethod used = ProductMethod::automatic;
    const std::vector<T> product = convolve(a, b, {method, threads, &used});
    BOOST_REQUIRE(product.size() == size);
    BOOST_TEST((method == ProductMethod::automatic ? used != method : used == method));
    std::size_t wrong = 0;
    for (std::size_t i = 0; i < expected.size(); ++i) {
      wrong += !agree(product[size - 1 - i * step], expected[i], tolerance);
    }
    BOOST_TEST(wrong == 0, a.size()
                               << " by " << b.size() << ", method " << static_cast<int>(method));
  }
}

BOOST_AUTO_TEST_SUITE(floating_convolution)

BOOST_AUTO_TEST_CASE_TEMPLATE(an_empty_operand_gives_no_terms, T, Numbers) {
  for (const ProductMethod method : all_methods) {
    BOOST_TEST(convolve(std::vector<T>(), std::vector<T>(3), {method}).empty());
    BOOST_TEST(convolve(std::vector<T>(), std::vector<T>(), {method}).empty());
  }
}

BOOST_AUTO_TEST_CASE_TEMPLATE(short_products_match_the_schoolbook, T, Numbers) {
  Random random = seeded_random();
  for (std::size_t n = 1; n <= 300; n += n < 70 ? 1 : 7) {
    const std::vector<T> a = random_signal<T>(random, n);
    check_methods(a, a, 1e-13);
    for (const std::size_t m : {1, 2, 17, 64, 129}) {
      check_methods(a, random_signal<T>(random, m), 1e-13);
    }
  }
}

BOOST_AUTO_TEST_CASE_TEMPLATE(long_products_match_on_any_number_of_threads, T, Numbers) {
  Random random = seeded_random();
  const std::vector<T> a = random_signal<T>(random, 33000);
  check_methods(a, random_signal<T>(random, 1500), 2e-12, 97, 1);
  check_methods(a, random_signal<T>(random, 700), 2e-12, 97, 9);
  check_methods(random_signal<T>(random, 300000), random_signal<T>(random, 30), 1e-13, 7, 2);

  const std::vector<T> copy(a.begin(), a.end());
  const std::vector<T> square = convolve(a, a, {.threads = 2});
  BOOST_TEST((square == convolve(a, copy)));
  BOOST_TEST(std::abs(square[33000] - naive_term(a, a, 33000)) < 1e-12);
}

BOOST_AUTO_TEST_CASE(short_kernels_run_in_blocks_and_equal_lengths_whole) {
  const std::vector<double> ones(100000, 1);
  ProductMethod used = ProductMethod::automatic;
  for (const auto& [m, method] : {std::pair{2, ProductMethod::schoolbook},
                                  {500, ProductMethod::blocks},
                                  {100000, ProductMethod::fft}}) {
    convolve(ones, std::span(ones).first(m), {.method_used = &used});
    BOOST_TEST((used == method), "m = " << m);
  }
}

BOOST_AUTO_TEST_CASE_TEMPLATE(special_values_reach_only_their_terms, T, Numbers) {
  Random random = seeded_random();
  constexpr std::array specials = {infinity,  infinity, infinity,
                                   -infinity, 0.0,      std::numeric_limits<double>::quiet_NaN()};
  for (int round = 0; round < 150; ++round) {
    const std::size_t longest = round % 10 == 0 ? 200 : 12;
    const auto draw = [&] {
      if (random() % longest < 2) return specials[random() % specials.size()];
      return round % 2 == 0 || random() % 2 == 0 ? 1.5 : -2.0;
    };
    const std::vector<T> a = drawn_signal<T>(1 + random() % longest, draw);
    check_methods(a, drawn_signal<T>(1 + random() % longest, draw), 1e-11);
  }
  check_methods(std::vector<T>(300, infinity), std::vector<T>(200, -infinity), 0);
}

BOOST_AUTO_TEST_CASE_TEMPLATE(extreme_magnitudes_stay_finite_and_accurate, T, Numbers) {
  Random random = seeded_random();
  const auto scaled_signal = [&](int exponent) {
    std::vector<T> values = random_signal<T>(random, 300);
    for (T& value : values) value *= std::ldexp(1.0, exponent);
    return values;
  };
  for (const auto& [left, right] : {std::pair{1023, -10},
                                    {1023, -1060},
                                    {510, 507},
                                    {512, 509},
                                    {-1060, 900},
                                    {-500, -500},
                                    {399, 399}}) {
    check_methods(scaled_signal(left), scaled_signal(right), std::ldexp(1e-12, left + right));
  }
  check_methods(scaled_signal(1023), std::vector<T>(200), 0);
}

BOOST_AUTO_TEST_CASE_TEMPLATE(only_terms_that_overflow_are_infinite, T, Numbers) {
  std::vector<T> spike(200, 1);
  spike[3] = 0x1p700;
  check_methods(spike, spike, 0);
  // The middle term's products overflow, and cancel.
  check_methods<T>({0x1p700, 0x1p700}, {0x1p700, -0x1p700}, 0);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace fftcore::testing
