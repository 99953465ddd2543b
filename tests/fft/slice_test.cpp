#include <atomic>
#include <cfenv>
#include <stdexcept>
#include <thread>

#include <boost/test/unit_test.hpp>

#include <fftcore/convolution.hpp>

#include "convolution/floating/prepared.hpp"
#include "fft/naive.hpp"
#include "fft/signals.hpp"

namespace fftcore::testing {
namespace {

/// For parts of about 1, and sums of at most `pairs` products.
template <class T>
double tolerance_for(std::size_t pairs) {
  return (8 * epsilon_of<T> + 1e-14) * std::sqrt(static_cast<double>(pairs) + 8);
}

/// Holds the plain and the prepared call, by every method, to the schoolbook sum.
template <class T>
void check_slice(const std::vector<T>& a, const std::vector<T>& b, TermRange range,
                 double tolerance, unsigned threads = 1) {
  const std::size_t step = 1 + range.count / 200;
  std::vector<T> expected;
  for (std::size_t k = range.count - 1; k < range.count; k -= step) {
    expected.push_back(naive_term(a, b, range.first + k));
  }
  const auto prepared = detail::prepare_floating<T>(b);
  for (const ProductMethod method : all_methods) {
    for (const bool plain : {true, false}) {
      std::vector<T> fenced(range.count + 2, T(77));
      const std::span<T> out = std::span(fenced).subspan(1, range.count);
      ProductMethod used = ProductMethod::automatic;
      if (plain) convolve_slice(out, range.first, a, b, {method, threads, &used});
      if (!plain) prepared->slice_into(out, range.first, a, {method, threads, &used});
      std::size_t wrong = fenced.front() != T(77) || fenced.back() != T(77);
      wrong += (method == ProductMethod::automatic) == (used == method);
      for (std::size_t i = 0; i < expected.size(); ++i) {
        wrong += !agree(out[range.count - 1 - i * step], expected[i], tolerance);
      }
      BOOST_TEST(wrong == 0, a.size() << " by " << b.size() << ", " << range.count << " from "
                                      << range.first << ", method " << static_cast<int>(method)
                                      << (plain ? "" : ", prepared"));
    }
  }
}

TermRange random_range(Random& random, std::size_t size) {
  const std::size_t count = 1 + random() % (random() % 2 == 0 ? size : 1 + size / 16);
  return {random() % (size - count + 1), count};
}

BOOST_AUTO_TEST_SUITE(floating_slices)

BOOST_AUTO_TEST_CASE_TEMPLATE(every_slice_of_a_tiny_product, T, FloatingTypes) {
  Random random = seeded_random();
  for (const std::size_t n : {1, 2, 4, 9}) {
    for (const std::size_t m : {1, 3, 4, 5}) {
      const std::vector<T> a = random_signal<T>(random, n), b = random_signal<T>(random, m);
      for (std::size_t first = 0; first < n + m - 1; ++first) {
        for (std::size_t count = 1; first + count < n + m; ++count) {
          check_slice(a, b, {first, count}, tolerance_for<T>(m));
        }
      }
    }
  }
}

BOOST_AUTO_TEST_CASE_TEMPLATE(random_slices_and_the_modes, T, FloatingTypes) {
  Random random = seeded_random();
  for (int round = 0; round < 60; ++round) {
    const std::size_t n = 1 + random() % (2U << random() % 12);
    const std::size_t m = 1 + random() % (2U << random() % 11);
    const std::vector<T> a = random_signal<T>(random, n), b = random_signal<T>(random, m);
    const double tolerance = tolerance_for<T>(std::min(n, m));
    check_slice(a, b, random_range(random, n + m - 1), tolerance);
    check_slice(a, b, terms_of(static_cast<ConvolutionMode>(round % 3), n, m), tolerance);
  }
}

BOOST_AUTO_TEST_CASE_TEMPLATE(narrow_slices_of_long_operands, T, FloatingTypes) {
  Random random = seeded_random();
  const std::vector<T> a = random_signal<T>(random, 9000), b = random_signal<T>(random, 8000);
  for (const std::size_t count : {1, 5, 24, 700}) {
    check_slice(a, b, {7900, count}, 10 * tolerance_for<T>(8000), 2);
  }
}

BOOST_AUTO_TEST_CASE_TEMPLATE(special_values_reach_only_their_slices, T, FloatingTypes) {
  Random random = seeded_random();
  constexpr std::array specials = {infinity, infinity, -infinity, 0.0,
                                   std::numeric_limits<double>::quiet_NaN()};
  for (int round = 0; round < 100; ++round) {
    const std::size_t longest = round % 5 == 0 ? 300 : 20;
    const auto draw = [&] {
      return random() % longest < 2 ? specials[random() % specials.size()] : 1.5;
    };
    const std::vector<T> a = drawn_signal<T>(1 + random() % longest, draw);
    const std::vector<T> b = drawn_signal<T>(1 + random() % longest, draw);
    check_slice(a, b, random_range(random, a.size() + b.size() - 1), 1e-10);
  }
}

BOOST_AUTO_TEST_CASE(a_huge_term_that_does_not_reach_the_slice_costs_no_accuracy) {
  std::vector<double> a(2000, 1), b(500, 1), out(1000);
  a[0] = a[1500] = 1e100;
  convolve_slice(out, 500, a, b, {ProductMethod::fft});
  for (const double term : out) BOOST_REQUIRE(std::abs(term - 500) < 1e-10);
}

BOOST_AUTO_TEST_CASE(only_floats_that_overflow_are_infinite) {
  std::vector<float> spike(200, 1);
  spike[3] = 0x1p100F;
  check_slice(spike, spike, {0, 399}, 0);
  check_slice<float>({0x1p100F, 0x1p100F}, {0x1p100F, -0x1p100F}, {0, 3}, 0);
  check_slice(std::vector(300, 0x1p-140F), std::vector(300, 0x1p100F), {0, 599}, 0);
}

BOOST_AUTO_TEST_CASE_TEMPLATE(a_wrong_output_is_refused_and_left_alone, T, FloatingTypes) {
  std::vector<T> memory(12, T(1));
  const std::span<T> all = memory, a = all.first(3), b = all.last(2);
  BOOST_CHECK_THROW(convolve_into(all.subspan(3, 5), a, b), std::invalid_argument);
  BOOST_CHECK_THROW(convolve_into(all.subspan(2, 4), a, b), std::invalid_argument);
  BOOST_CHECK_THROW(convolve_into(all.subspan(7, 4), a, b), std::invalid_argument);
  BOOST_CHECK_THROW(convolve_into(all.subspan(3, 2), a, {}), std::invalid_argument);
  BOOST_CHECK_THROW(convolve_slice(all.subspan(3, 2), 3, a, b), std::out_of_range);
  convolve_slice(all.first(0), 4, a, b);
  BOOST_TEST((memory == std::vector<T>(12, T(1))));
  convolve_into(all.subspan(3, 4), a, b);
  BOOST_TEST((memory == std::vector<T>{1, 1, 1, 1, 2, 2, 1, 1, 1, 1, 1, 1}));
}

BOOST_AUTO_TEST_CASE(the_rounding_mode_changes_no_bit) {
  Random random = seeded_random();
  const std::vector<double> a = random_signal<double>(random, 777);
  std::fesetround(FE_UPWARD);
  const std::vector<double> upward = convolve(a, a);
  BOOST_TEST(std::fegetround() == FE_UPWARD);
  std::fesetround(FE_TONEAREST);
  BOOST_TEST((upward == convolve(a, a)));
}

BOOST_AUTO_TEST_CASE(a_prepared_kernel_serves_many_lengths_and_threads) {
  Random random = seeded_random();
  const std::vector<double> signal = random_signal<double>(random, 9000);
  const std::vector<double> kernel = random_signal<double>(random, 400);
  const auto prepared = detail::prepare_floating<double>(std::vector(kernel));
  std::atomic<int> wrong = 0;
  const auto serve = [&] {
    for (std::size_t n = 400; n < signal.size(); n += n / 6) {
      std::vector<double> out(n);
      prepared->slice_into(out, 0, std::span(signal).first(n), {ProductMethod::fft});
      wrong += !agree(out.back(), naive_term(signal, kernel, n - 1), 1e-12);
    }
  };
  std::vector<std::thread> threads(4);
  for (std::thread& thread : threads) thread = std::thread(serve);
  for (std::thread& thread : threads) thread.join();
  BOOST_TEST(wrong == 0);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace fftcore::testing
