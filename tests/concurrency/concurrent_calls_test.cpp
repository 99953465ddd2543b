// Calls from many threads at once, while the caches that they share are still empty. The `thread`
// preset runs this under ThreadSanitizer.

#include <array>
#include <latch>
#include <thread>

#include <boost/test/unit_test.hpp>

#include <fftcore/convolution.hpp>
#include <fftcore/fft.hpp>
#include <fftcore/hamming.hpp>
#include <fftcore/integer.hpp>
#include <fftcore/numtheory.hpp>
#include <fftcore/sumset.hpp>

#include "support/random.hpp"

namespace fftcore::testing {
namespace {

/// call(threads), from four callers that each ask for one or two threads, gives what it gives
/// alone.
template <class Call>
void check_concurrent(const Call& call) {
  std::array<decltype(call(1U)), 4> results;
  std::latch start(results.size());
  {
    std::array<std::jthread, results.size()> callers;
    for (unsigned i = 0; i < callers.size(); ++i) {
      callers[i] = std::jthread([&, i] {
        start.arrive_and_wait();
        results[i] = call(1 + i % 2);
      });
    }
  }
  const auto alone = call(1U);
  for (const auto& result : results) BOOST_CHECK(result == alone);
}

}  // namespace

BOOST_AUTO_TEST_CASE(exact_products) {
  Random random = seeded_random();
  for (const std::size_t n : {100, 3000, 70000}) {
    const auto a = random_values<std::uint32_t>(random, n);
    for (const std::uint32_t modulus : {167772161U, 1000000009U}) {
      check_concurrent([&](unsigned threads) {
        return convolve_mod(a, std::span(a).first(n / 3), modulus, {.threads = threads});
      });
    }
  }
  const mpz_class large = (mpz_class(1) << 2'000'000) / 7;
  check_concurrent([&](unsigned threads) { return multiply(large, large, {.threads = threads}); });
}

BOOST_AUTO_TEST_CASE(floating_point) {
  Random random = seeded_random();
  for (const std::size_t n : {360, 1009, 1 << 17}) {
    const auto bytes = random_values(random, n, -100, 100);
    const std::vector<double> signal(bytes.begin(), bytes.end());
    check_concurrent([&](unsigned threads) {
      std::vector<std::complex<double>> values(signal.begin(), signal.end());
      fft(values, {.threads = threads});
      return values;
    });
    check_concurrent(
        [&](unsigned threads) { return convolve(signal, signal, {.threads = threads}); });
  }
}

BOOST_AUTO_TEST_CASE(one_prepared_pattern) {
  Random random = seeded_random();
  const auto letters = random_values<int>(random, 300'000, 'a', 'd');
  const std::string text(letters.begin(), letters.end());
  const std::string_view piece = std::string_view(text).substr(1000, 300);
  const HammingPattern<char> pattern(piece);
  for (const auto method : {HammingMethod::planes, HammingMethod::fft, HammingMethod::split}) {
    check_concurrent([&](unsigned threads) {
      std::vector<std::uint32_t> distances(pattern.alignments(text.size()));
      pattern.distances(text, distances, {method, threads});
      return distances;
    });
  }
  const HammingSearch<char> search({&piece, 1}, 5);
  check_concurrent([&](unsigned /*threads*/) {
    std::vector<HammingHit> hits;
    search.find(text, [&](auto some) { hits.insert(hits.end(), some.begin(), some.end()); });
    return hits;
  });
}

BOOST_AUTO_TEST_CASE(sums) {
  Random random = seeded_random();
  const auto values = random_values<std::int64_t>(random, 2000, -100'000, 100'000);
  for (const auto method : {SumMethod::quadratic, SumMethod::bitset, SumMethod::fft}) {
    check_concurrent([&](unsigned threads) {
      return count_triples({values, values, values}, {method, threads});
    });
  }
}

BOOST_AUTO_TEST_CASE(number_theory) {
  const mpz_class n = mpz_class("1000000000039") * mpz_class("1000000000000037");
  check_concurrent([&](unsigned /*threads*/) { return factor(n).primes; });
  check_concurrent([](unsigned /*threads*/) { return random_prime(256, 1); });
}

}  // namespace fftcore::testing
