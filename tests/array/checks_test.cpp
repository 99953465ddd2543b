#include <set>
#include <stdexcept>

#include <boost/test/unit_test.hpp>

#include "array/arrays.hpp"

namespace fftcore::testing {
namespace {

BOOST_AUTO_TEST_SUITE(array_checks)

BOOST_AUTO_TEST_CASE(each_mode_has_its_shape) {
  BOOST_TEST(convolution_shape(ConvolutionMode::full, {5, 2}, {3, 4}) == (Shape{7, 5}));
  BOOST_TEST(convolution_shape(ConvolutionMode::same, {5, 2}, {3, 4}) == (Shape{5, 2}));
  BOOST_TEST(convolution_shape(ConvolutionMode::valid, {3, 2}, {5, 2}) == (Shape{3, 1}));
  BOOST_TEST(convolution_shape(ConvolutionMode::full, {5, 0}, {3, 4}) == (Shape{7, 0}));
  BOOST_CHECK_THROW(convolution_shape(ConvolutionMode::valid, {5, 2}, {3, 4}),
                    std::invalid_argument);
  BOOST_CHECK_THROW(convolution_shape(ConvolutionMode::full, {5}, {3, 4}), std::invalid_argument);
}

BOOST_AUTO_TEST_CASE(a_wrong_view_is_refused_and_nothing_is_written) {
  const std::vector<std::uint32_t> a(6, 1);
  std::vector<std::uint32_t> out(12, 9);
  const auto refused = [&](const ArrayView<std::uint32_t>& to,
                           const ArrayView<const std::uint32_t>& from, std::uint32_t modulus = 7) {
    BOOST_CHECK_THROW(convolve_arrays_mod(to, from, {a.data(), {2, 2}}, modulus),
                      std::invalid_argument);
  };
  refused({out.data(), {4, 3}}, {a.data(), {2, 3}});
  refused({out.data(), {12}}, {a.data(), {2, 3}});
  refused({out.data(), {3, 4}, {1}}, {a.data(), {2, 3}});
  refused({out.data(), {3, 4}}, {nullptr, {2, 3}});
  refused({out.data(), {3, 4}}, {a.data(), {2, 3}, {PTRDIFF_MIN, 1}});
  refused({out.data(), {0, 0}}, {a.data(), {SIZE_MAX, SIZE_MAX}, {0, 0}});
  refused({out.data(), {3, 4}}, {a.data(), {2, 3}}, 0);
  convolve_arrays_mod({out.data(), {0, 4}}, {nullptr, {0, 3}}, {a.data(), {2, 2}}, 7);
  BOOST_TEST(out == std::vector<std::uint32_t>(12, 9));
}

BOOST_AUTO_TEST_CASE(arrays_are_refused_exactly_when_they_share_an_element) {
  Random random = seeded_random();
  const double one = 1;
  int accepted = 0;
  for (int round = 0; round < 2000; ++round) {
    std::vector<double> memory(100);
    std::iota(memory.begin(), memory.end(), 0);
    const std::vector<double> before = memory;
    const auto draw = [&]() -> ArrayView<double> {
      return {&memory[random_between(random, 40, 60)],
              {2, 3},
              {random_between(random, -7, 7), random_between(random, -7, 7)}};
    };
    const auto element = [](const ArrayView<double>& view, int k) {
      return view.data + k / 3 * view.strides[0] + k % 3 * view.strides[1];
    };
    const ArrayView<double> out = draw(), a = draw();
    std::set<double*> written;
    for (int k = 0; k < 6; ++k) written.insert(element(out, k));
    bool shared = written.size() < 6;
    for (int k = 0; k < 6; ++k) shared |= written.contains(element(a, k));
    if (shared) {
      BOOST_CHECK_THROW(convolve_arrays(out, {&one, {1, 1}}, a), std::invalid_argument);
      BOOST_TEST((memory == before));
      continue;
    }
    convolve_arrays(out, a, {&one, {1, 1}});
    for (int k = 0; k < 6; ++k) BOOST_TEST(*element(out, k) == *element(a, k));
    ++accepted;
  }
  BOOST_TEST((accepted > 200 && accepted < 1800));
}

BOOST_AUTO_TEST_CASE(complex_numbers_may_not_share_a_part) {
  using Number = std::complex<float>;
  std::vector<float> parts(6, 1);
  const auto at = [&](int part) { return reinterpret_cast<Number*>(&parts[part]); };
  BOOST_CHECK_THROW(convolve_arrays({at(1)}, {at(2)}, {at(4)}), std::invalid_argument);
  convolve_arrays({at(0)}, {at(2)}, {at(3)});
  BOOST_TEST(*at(0) == Number(0, 2));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace fftcore::testing
