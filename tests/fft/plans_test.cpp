#include <atomic>
#include <numbers>
#include <thread>

#include <boost/test/unit_test.hpp>

#include <fftcore/fft.hpp>

#include "fft/signals.hpp"
#include "platform/plan_cache.hpp"
#include "transform/complex/roots.hpp"

namespace fftcore::testing {
namespace {

struct PlanOfItsLength {
  explicit PlanOfItsLength(std::size_t length) : size(length) {}
  std::size_t length() const { return size; }
  std::size_t bytes() const { return size; }
  std::size_t size;
};

BOOST_AUTO_TEST_SUITE(plans)

BOOST_AUTO_TEST_CASE(roots_are_rounded_once) {
  for (const std::size_t order : {1, 2, 3, 12, 1000, 4096, 10007}) {
    const detail::RootsOfUnity root(order);
    long double worst = 0;
    for (std::size_t k = 0; k < order; ++k) {
      const auto exact = std::polar(1.0L, 2 * std::numbers::pi_v<long double> * k / order);
      worst = std::max({worst, std::abs(root(k).real() - exact.real()),
                        std::abs(root(k + order).imag() - exact.imag())});
    }
    BOOST_TEST(worst <= 0x1.04p-54L, "order " << order);
  }
  BOOST_TEST(detail::RootsOfUnity(12)(9) == Complex(0, -1));
}

BOOST_AUTO_TEST_CASE(cache_drops_the_least_recently_used) {
  detail::PlanCache<PlanOfItsLength> cache(2, 100);
  const std::weak_ptr first = cache.get(1);
  const std::weak_ptr second = cache.get(2);
  BOOST_TEST(cache.get(1) == first.lock());
  const std::weak_ptr third = cache.get(3);
  BOOST_TEST((!first.expired() && second.expired() && !third.expired()));

  const std::weak_ptr too_large = cache.get(101);
  BOOST_TEST((too_large.expired() && !first.expired()));
  const std::weak_ptr large = cache.get(99);
  BOOST_TEST((!large.expired() && first.expired() && third.expired()));
}

BOOST_AUTO_TEST_CASE(many_threads_may_plan_at_once) {
  std::atomic<int> wrong = 0;
  const auto transform_impulses = [&] {
    for (std::size_t n = 150; n < 250; ++n) {
      std::vector<Complex> values(n);
      values[1] = 1;
      fft(values);
      const double angle = 2 * std::numbers::pi * 5 / static_cast<double>(n);
      wrong += std::abs(values[5] - std::polar(1.0, angle)) > 1e-14;
    }
  };
  std::vector<std::thread> threads(4);
  for (std::thread& thread : threads) thread = std::thread(transform_impulses);
  for (std::thread& thread : threads) thread.join();
  BOOST_TEST(wrong == 0);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace fftcore::testing
