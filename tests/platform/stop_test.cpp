// Each call here would run for a long time, and is asked to stop after it has begun. With
// --log_level=message the suite prints how long each took to obey.

#include <chrono>
#include <numeric>
#include <thread>

#include <boost/test/unit_test.hpp>

#include <fftcore/hamming.hpp>
#include <fftcore/integer.hpp>
#include <fftcore/matrix.hpp>
#include <fftcore/numtheory.hpp>
#include <fftcore/polynomial.hpp>
#include <fftcore/products.hpp>
#include <fftcore/sparse.hpp>
#include <fftcore/sumset.hpp>

#include "support/products.hpp"

namespace fftcore::testing {
namespace {

using Stop = const std::stop_token*;

void check_stops(std::string_view name, const std::function<void(Stop)>& call) {
  using Clock = std::chrono::steady_clock;
  const std::stop_source source;
  const std::stop_token token = source.get_token();
  Clock::time_point asked;
  std::jthread asker([&] {
    std::this_thread::sleep_for(std::chrono::milliseconds(20));
    asked = Clock::now();
    source.request_stop();
  });
  BOOST_TEST_CONTEXT(name) { BOOST_CHECK_THROW(call(&token), Stopped); }
  asker.join();
  BOOST_TEST_MESSAGE(name << ": " << std::chrono::duration<double>(Clock::now() - asked).count()
                          << " s");
}

}  // namespace

BOOST_AUTO_TEST_SUITE(stopping)

BOOST_AUTO_TEST_CASE(a_token_matters_only_once_it_is_stopped_and_only_to_its_call) {
  const std::stop_source source;
  const std::stop_token token = source.get_token();
  const WordMatrix a{1, 1, {3}};
  BOOST_TEST(multiply_mod(a, a, 7, {.stop = &token}).cells[0] == 2U);
  source.request_stop();
  BOOST_CHECK_THROW(multiply_mod(a, a, 7, {.stop = &token}), Stopped);
  BOOST_TEST(multiply_mod(a, a, 7).cells[0] == 2U);
}

BOOST_AUTO_TEST_CASE(matrices) {
  Random random = seeded_random();
  const WordMatrix a{2000, 2000, random_values<std::uint32_t>(random, 4'000'000, 0, 998244352)};
  check_stops("residues",
              [&](Stop stop) { multiply_mod(a, a, 998244353, {.threads = 2, .stop = stop}); });
  RationalMatrix b{40, 40};
  for (int i = 0; i < 1600; ++i) b.cells.numerators.push_back((mpz_class(1) << 100'000) / (i + 3));
  check_stops("long cells", [&](Stop stop) { multiply(b, b, {.stop = stop}); });
}

BOOST_AUTO_TEST_CASE(exact_products) {
  const std::vector<std::uint64_t> a(1 << 22, ~0UL - 1);
  for (const ProductMethod method : every_product_method) {
    check_stops("words",
                [&](Stop stop) { convolve_mod(a, a, ~0UL, {.method = method, .stop = stop}); });
  }
  const mpz_class large = (mpz_class(1) << (1 << 28)) - 1;
  check_stops("integers", [&](Stop stop) {
    multiply(large, large, {.method = ProductMethod::fft, .stop = stop});
  });
}

BOOST_AUTO_TEST_CASE(polynomials) {
  using enum AlgebraMethod;
  using Words = std::vector<std::uint32_t>;
  Words xs(1 << 20);
  std::iota(xs.begin(), xs.end(), 1);
  const Words few(xs.begin(), xs.begin() + 3000);
  const auto by = [](AlgebraMethod method, Stop stop) {
    return AlgebraOptions{.modulus = 1'000'000'007, .method = method, .stop = stop};
  };
  for (const auto method : {horner, estrin, tree}) {
    check_stops("evaluate", [&](Stop stop) { evaluate(xs, xs, by(method, stop)); });
  }
  for (const auto method : {lagrange, tree}) {
    check_stops("interpolate", [&](Stop stop) { interpolate(xs, xs, by(method, stop)); });
  }
  check_stops("Vandermonde", [&](Stop stop) { interpolate(few, few, by(vandermonde, stop)); });
  check_stops("roots", [&](Stop stop) { from_roots(RootForm<Words>{xs}, by(schoolbook, stop)); });
  for (const auto method : {schoolbook, newton}) {
    check_stops("series", [&](Stop stop) { inverse_series(xs, 1 << 24, by(method, stop)); });
  }
  const RationalList golden{{3, -1, -1}};
  check_stops("over Q", [&](Stop stop) { inverse_series(golden, 50'000, {.stop = stop}); });
  const std::vector<Words> factors(1 << 15, Words(xs.begin(), xs.begin() + 256));
  check_stops("factors", [&](Stop stop) { product_mod(factors, 1'000'000'007, {.stop = stop}); });

  std::vector<SparsePolynomial::Term> terms;
  for (std::uint64_t i = 0; i < 5000; ++i) terms.push_back({i * i * i, 1});
  const SparsePolynomial cubes(terms);
  check_stops("sparse", [&](Stop stop) { multiply(cubes, cubes, {.stop = stop}); });
}

BOOST_AUTO_TEST_CASE(distances) {
  using enum HammingMethod;
  Random random = seeded_random();
  const auto letters = random_values<int>(random, 1 << 22, 0, 255);
  const std::string text(letters.begin(), letters.end());
  const std::string_view piece = std::string_view(text).substr(0, 1 << 20);
  const HammingPattern<char> pattern(piece);
  std::vector<std::uint32_t> out(pattern.alignments(text.size()));
  for (const auto method : {naive, direct, planes, fft, split}) {
    check_stops("profile", [&](Stop stop) { pattern.distances(text, out, {method, 1, stop}); });
  }
  const HammingSearch<char> search({&piece, 1}, 1 << 19);
  check_stops("search", [&](Stop stop) {
    search.find_in_records(
        text, [](auto) {}, {}, 1 << 19, stop);
  });

  // Stopped while it prepares its transforms, a pattern still serves the next call.
  const std::string_view part = piece.substr(0, 1 << 16), short_text = piece.substr(5, 66'000);
  const HammingPattern<char> reused(part);
  out.resize(reused.alignments(text.size()));
  check_stops("preparing", [&](Stop stop) { reused.distances(text, out, {fft, 1, stop}); });
  out.resize(reused.alignments(short_text.size()));
  reused.distances(short_text, out, {fft});
  BOOST_CHECK(out == hamming_distances(short_text, part, {direct}));
}

BOOST_AUTO_TEST_CASE(sums) {
  Random random = seeded_random();
  const auto values = random_values<std::int64_t>(random, 200'000, 0, 30'000'000);
  for (const auto method : {SumMethod::quadratic, SumMethod::bitset, SumMethod::fft}) {
    check_stops("triples", [&](Stop stop) {
      count_triples({values, values, values}, {.method = method, .stop = stop});
    });
    check_stops("sums", [&](Stop stop) {
      for_each_sum({values, values}, [](auto) {}, {.method = method, .stop = stop});
    });
  }
}

BOOST_AUTO_TEST_CASE(number_theory) {
  const auto mersenne = [](int exponent) -> mpz_class { return (mpz_class(1) << exponent) - 1; };
  check_stops("sieve",
              [&](Stop stop) { factor(mersenne(107) * random_prime(120, 1), {.stop = stop}); });
  check_stops("curves", [&](Stop stop) { factor(mersenne(521) * mersenne(607), {.stop = stop}); });
  for (const auto test :
       {PrimalityTest::automatic, PrimalityTest::fermat, PrimalityTest::solovay_strassen}) {
    check_stops("a long prime",
                [&](Stop stop) { test_primality(mersenne(86243), {.test = test, .stop = stop}); });
  }
  check_stops("many rounds",
              [&](Stop stop) { test_primality(mersenne(521), {.rounds = 100'000, .stop = stop}); });
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace fftcore::testing
