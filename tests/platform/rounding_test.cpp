// An exact result is the same under any floating-point settings of its caller, which it keeps.

#include <array>
#include <cfenv>
#include <numeric>

#include <boost/test/unit_test.hpp>

#include <fftcore/convolver.hpp>
#include <fftcore/hamming.hpp>
#include <fftcore/integer.hpp>
#include <fftcore/matrix.hpp>
#include <fftcore/numtheory.hpp>
#include <fftcore/polynomial.hpp>
#include <fftcore/products.hpp>
#include <fftcore/sparse.hpp>
#include <fftcore/sumset.hpp>

#include "platform/rounding.hpp"
#include "support/random.hpp"

namespace fftcore::testing {
namespace {

/// Sums that tell the four modes apart, by the unit that computes them.
std::array<double, 3> rounding_probe() {
  const volatile double tiny = 0x1p-60, most = 0x1.8p-53;
  const volatile double up = 1 + tiny, down = -1 - tiny, nearest = 1 + most;
  return {up, down, nearest};
}

/// call() under the default comes last, so that the other modes are the ones that fill the caches.
template <class Call>
void check_every_rounding(const Call& call) {
  std::vector<decltype(call())> results;
  for (const int mode : {FE_DOWNWARD, FE_UPWARD, FE_TOWARDZERO, FE_TONEAREST}) {
    std::fesetround(mode);
    const auto before = rounding_probe();
    results.push_back(call());
    const auto after = rounding_probe();
    std::fesetround(FE_TONEAREST);
    BOOST_CHECK(before == after);
  }
  BOOST_TEST(std::ranges::count(results, results.back()) == 4);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(rounding)

BOOST_AUTO_TEST_CASE(matrices) {
  std::fesetround(FE_DOWNWARD);
  const WordMatrix zero = multiply_mod(WordMatrix{1, 2, {3, 2}}, WordMatrix{2, 1, {1, 2}}, 7);
  std::fesetround(FE_TONEAREST);
  BOOST_TEST(zero.cells[0] == 0U);

  Random random = seeded_random();
  constexpr std::size_t n = 210;
  const WordMatrix a{n, n, random_values<std::uint32_t>(random, n * n)};
  for (const std::uint32_t modulus : {7U, 65537U, 998244353U, 4294967291U}) {
    check_every_rounding([&] { return multiply_mod(a, a, modulus, {.threads = 2}); });
  }
  for (const std::int64_t most : {1000L, 1L << 60}) {
    const RationalMatrix b{60, 60, {IntegerList(random_values(random, 3600, -most, most))}};
    check_every_rounding([&] { return multiply(b, b, {MatrixMethod::strassen}); });
    check_every_rounding([&] { return multiply_mod(b, b, 7); });
  }
}

BOOST_AUTO_TEST_CASE(products) {
  Random random = seeded_random();
  for (const std::size_t n : {9, 70, 600, 20'000}) {
    const auto narrow = random_values<std::uint32_t>(random, n);
    const auto wide = random_values<std::uint64_t>(random, n);
    const auto small = random_values<std::int64_t>(random, n, -(1 << 23), 1 << 23);
    const IntegerList list(random_values<std::int64_t>(random, n));
    const ProductOptions two{.threads = 2};
    for (const std::uint32_t modulus : {3U, 257U, 998244353U, 1000000007U}) {
      check_every_rounding([&] { return convolve_mod(narrow, narrow, modulus, two); });
    }
    check_every_rounding([&] { return convolve_mod(wide, wide, (1UL << 61) - 1, two); });
    // One wide prime, two, and a wide modulus with roots of its own.
    for (const std::uint64_t modulus : {8191UL, (1UL << 39) - 7, (63UL << 44) + 1}) {
      check_every_rounding([&] { return convolve_mod(wide, wide, modulus, two); });
      check_every_rounding([&] { return Convolver(wide, modulus)(wide); });
    }
    const IntegerList longer = convolve(list, IntegerList{mpz_class(1) << 70, 1});
    check_every_rounding([&] { return convolve(longer, longer, two); });
    check_every_rounding([&] { return convolve_mod_2_64(wide, wide, two); });
    check_every_rounding([&] { return convolve(small, small, two); });
    check_every_rounding([&] { return product<IntegerList>({list, list, list}, two); });
    check_every_rounding([&] { return convolve_mod(list, list, mpz_class(1) << 100, two); });
    check_every_rounding([&] { return convolve(RationalList{list, 3}, RationalList{list, 7}); });

    const mpz_class large = (mpz_class(1) << (64 * n)) / 1'000'003;
    check_every_rounding([&] { return multiply(large, large + 1, {ProductMethod::fft}); });
    const std::string digits = large.get_str();
    check_every_rounding([&] { return multiply_decimal(digits, digits, two); });
  }
  std::vector<SparsePolynomial::Term> terms;
  for (std::uint64_t i = 0; i < 500; ++i) terms.push_back({i + (i / 250 << 40), random()});
  const SparsePolynomial sparse(terms);
  check_every_rounding([&] { return multiply(sparse, sparse); });
}

BOOST_AUTO_TEST_CASE(polynomials) {
  Random random = seeded_random();
  const auto a = random_values<std::uint32_t>(random, 2000, 1, 900'000'000);
  std::vector<std::uint32_t> xs(a.size());
  std::iota(xs.begin(), xs.end(), 1);
  for (const std::uint32_t modulus : {998244353U, 1000000007U, 4294967291U}) {
    const AlgebraOptions options{.modulus = modulus};
    check_every_rounding([&] { return evaluate(a, xs, options); });
    check_every_rounding([&] { return interpolate(xs, a, options); });
    check_every_rounding([&] { return inverse_series(a, 5000, options); });
  }
}

BOOST_AUTO_TEST_CASE(distances_and_sums) {
  Random random = seeded_random();
  const auto letters = random_values<int>(random, 20'000, 'a', 'd');
  const std::string text(letters.begin(), letters.end());
  const std::string_view pattern = std::string_view(text).substr(77, 900);
  for (const auto method : {HammingMethod::automatic, HammingMethod::fft, HammingMethod::split}) {
    check_every_rounding([&] { return hamming_distances(text, pattern, {method}); });
    check_every_rounding([&] {
      std::vector<HammingHit> hits;
      HammingSearch<char>({&pattern, 1}, 640, {}, method).find(text, [&](auto some) {
        hits.insert(hits.end(), some.begin(), some.end());
      });
      return hits;
    });
  }
  const auto values = random_values<std::int64_t>(random, 1000, -50'000, 50'000);
  for (const auto method : {SumMethod::quadratic, SumMethod::bitset, SumMethod::fft}) {
    check_every_rounding([&] { return count_triples_by_z({values, values, values}, {method}); });
    check_every_rounding([&] {
      std::vector<SumCount> sums;
      for_each_sum({values, values},
                   [&](auto some) { sums.insert(sums.end(), some.begin(), some.end()); }, {method});
      return sums;
    });
  }
}

BOOST_AUTO_TEST_CASE(number_theory) {
  constexpr std::uint64_t prime = 4294967291;
  check_every_rounding([] { return factor(prime * prime); });
  check_every_rounding([] { return std::pair(is_prime(prime * prime), is_prime(~58UL)); });
  const mpz_class n = mpz_class("100000000000000000039") * mpz_class("1000000000000000003");
  check_every_rounding([&] { return factor(n).primes; });
  check_every_rounding([] { return random_prime(200, 1); });
}

#ifdef __x86_64__
// A program that is linked with -ffast-math starts with the first two.
BOOST_AUTO_TEST_CASE(flushing_and_traps_are_set_aside_and_come_back) {
  constexpr unsigned flush_to_zero = 0x8000, subnormals_are_zero = 0x40, inexact_is_masked = 0x1000;
  const RealMatrix tiny{1, 1, {0x1p-1060}}, half{1, 1, {0.5}};
  const WordMatrix a{1, 1, {100000}};
  const unsigned saved = _mm_getcsr();
  const unsigned hostile = (saved | flush_to_zero | subnormals_are_zero) & ~inexact_is_masked;
  _mm_setcsr(hostile);
  const RealMatrix halved = multiply(tiny, half);
  const WordMatrix square = multiply_mod(a, a, 998244353);
  const unsigned after = _mm_getcsr();
  _mm_setcsr(saved);
  BOOST_TEST(after == hostile);
  BOOST_TEST(halved.cells[0] == 0x1p-1061);
  BOOST_TEST(square.cells[0] == 17556470U);
}
#endif

BOOST_AUTO_TEST_SUITE_END()

}  // namespace fftcore::testing
