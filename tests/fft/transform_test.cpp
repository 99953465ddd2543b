#include <fftcore/fft.hpp>

#include <cmath>
#include <numbers>
#include <stdexcept>

#include <fftw3.h>
#include <boost/test/unit_test.hpp>

#include "fft/signals.hpp"

namespace fftcore::testing {
namespace {

using Wide = std::complex<long double>;

std::vector<Wide> naive_transform(const std::vector<Complex>& values, int sign) {
  const std::size_t n = values.size();
  std::vector<Wide> roots(n);
  std::vector<Wide> result(n);
  for (std::size_t j = 0; j < n; ++j) {
    roots[j] = std::polar(1.0L, sign * 2 * std::numbers::pi_v<long double> * j / n);
  }
  for (std::size_t k = 0; k < n; ++k) {
    for (std::size_t j = 0; j < n; ++j) result[k] += Wide(values[j]) * roots[j * k % n];
  }
  return result;
}

template <class Exact>
double relative_error(const std::vector<Complex>& values, const std::vector<Exact>& exact) {
  long double error = 0;
  long double size = 0;
  for (std::size_t k = 0; k < values.size(); ++k) {
    error += std::norm(Wide(values[k]) - Wide(exact[k]));
    size += std::norm(Wide(exact[k]));
  }
  return static_cast<double>(std::sqrt(error / size));
}

/// Our error as a multiple of FFTW's, over enough transforms to be steady.
double error_beside_fftw(Random& random, std::size_t n) {
  std::vector<Complex> theirs(n);
  std::vector<Wide> exact(n);
  auto* narrow = reinterpret_cast<fftw_complex*>(theirs.data());
  auto* wide = reinterpret_cast<fftwl_complex*>(exact.data());
  fftw_plan plan = fftw_plan_dft_1d(static_cast<int>(n), narrow, narrow, +1, FFTW_ESTIMATE);
  fftwl_plan wide_plan = fftwl_plan_dft_1d(static_cast<int>(n), wide, wide, +1, FFTW_ESTIMATE);
  double our_error = 0;
  double their_error = 0;
  for (std::size_t done = 0; done < 1000; done += n) {
    // Products, so that the low bits are as random as the high ones.
    std::vector<Complex> ours = random_signal<Complex>(random, n);
    for (Complex& value : ours) value *= std::numbers::e;
    std::ranges::copy(ours, theirs.begin());
    std::ranges::copy(ours, exact.begin());
    fft(ours);
    fftw_execute(plan);
    fftwl_execute(wide_plan);
    our_error += relative_error(ours, exact);
    their_error += relative_error(theirs, exact);
  }
  fftw_destroy_plan(plan);
  fftwl_destroy_plan(wide_plan);
  return our_error / their_error;
}

BOOST_AUTO_TEST_SUITE(transform)

BOOST_AUTO_TEST_CASE(evaluates_at_the_positive_root_by_default) {
  std::vector<Complex> values = {1, 2, 3, 4};
  fft(values);
  BOOST_TEST((values == std::vector<Complex>{{10, 0}, {-2, -2}, {-2, 0}, {-2, 2}}));
  ifft(values);
  BOOST_TEST((values == std::vector<Complex>{1, 2, 3, 4}));
  fft(values, {.sign = -1});
  BOOST_TEST((values == std::vector<Complex>{{10, 0}, {-2, 2}, {-2, 0}, {-2, -2}}));
}

BOOST_AUTO_TEST_CASE(takes_no_values_and_refuses_other_signs) {
  std::vector<Complex> values = {1, 2};
  BOOST_CHECK_NO_THROW(fft({}));
  BOOST_CHECK_NO_THROW(ifft({}));
  BOOST_CHECK_THROW(fft(values, {.sign = 0}), std::invalid_argument);
  BOOST_CHECK_THROW(ifft(values, {.sign = 2}), std::invalid_argument);
  BOOST_TEST((values == std::vector<Complex>{1, 2}));
}

BOOST_AUTO_TEST_CASE(every_short_length_matches_the_definition) {
  Random random = seeded_random();
  for (std::size_t n = 1; n <= 200; ++n) {
    const int sign = n % 4 < 2 ? +1 : -1;
    const std::vector<Complex> input = random_signal<Complex>(random, n);
    std::vector<Complex> values = input;
    fft(values, {.sign = sign});
    BOOST_TEST(relative_error(values, naive_transform(input, sign)) < 1e-15, "fft of " << n);
    ifft(values, {.sign = sign});
    BOOST_TEST(relative_error(values, input) < 1e-15, "ifft of " << n);
  }
}

BOOST_AUTO_TEST_CASE(multiples_of_eight_match_with_either_sign_and_scale) {
  Random random = seeded_random();
  for (const std::size_t n : {24,  32,  40,   48,   56,   64,   72,   128,  192,  256,
                              360, 512, 1000, 1024, 2048, 3072, 4096, 5832, 8192, 8640}) {
    const std::vector<Complex> input = random_signal<Complex>(random, n);
    for (const int sign : {+1, -1}) {
      std::vector<Wide> exact(input.begin(), input.end());
      auto* wide = reinterpret_cast<fftwl_complex*>(exact.data());
      fftwl_plan plan = fftwl_plan_dft_1d(static_cast<int>(n), wide, wide, sign, FFTW_ESTIMATE);
      fftwl_execute(plan);
      fftwl_destroy_plan(plan);
      std::vector<Complex> values = input;
      fft(values, {.sign = sign});
      BOOST_TEST(relative_error(values, exact) < 4e-16, "fft of " << n);
      ifft(values, {.sign = sign});
      BOOST_TEST(relative_error(values, input) < 6e-16, "ifft of " << n);
    }
  }
}

BOOST_AUTO_TEST_CASE(error_is_within_twice_that_of_fftw) {
  Random random = seeded_random();
  std::vector<std::size_t> lengths = {173,   179,   257,   358,   1000,  1024,  2187,
                                      4096,  5041,  11456, 15625, 16411, 17408, 29929,
                                      30030, 32041, 65536, 65537, 100000};
  for (std::size_t n = 2; n <= 64; ++n) lengths.push_back(n);
  for (const std::size_t n : lengths) {
    const double ratio = error_beside_fftw(random, n);
    BOOST_TEST(ratio <= 2, "length " << n << ": " << ratio);
  }
}

BOOST_AUTO_TEST_CASE(threads_change_no_bit) {
  Random random = seeded_random();
  for (const std::size_t n : {16384, 30375, 20011}) {
    std::vector<Complex> alone = random_signal<Complex>(random, n);
    std::vector<Complex> shared = alone;
    fft(alone, {.threads = 0});
    fft(shared, {.threads = 7});
    BOOST_TEST((alone == shared), "length " << n);
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace fftcore::testing
