#include <stdexcept>

#include <boost/test/unit_test.hpp>

#include <fftcore/integer_list.hpp>

#include "convolution/lists/bulk.hpp"
#include "support/products.hpp"

namespace fftcore::testing {
namespace {

IntegerList naive_list_product(const IntegerList& a, const IntegerList& b,
                               const mpz_class& modulus = 0) {
  std::vector<mpz_class> c(a.empty() || b.empty() ? 0 : a.size() + b.size() - 1);
  for (std::size_t i = 0; i < a.size(); ++i) {
    for (std::size_t j = 0; j < b.size(); ++j) c[i + j] += a[i] * b[j];
  }
  IntegerList list;
  for (const mpz_class& term : c) {
    list.push_back(modulus == 0 ? term : mpz_class((term % modulus + modulus) % modulus));
  }
  return list;
}

IntegerList random_list(gmp_randclass& random, std::size_t size, unsigned bits) {
  IntegerList list;
  while (list.size() < size) {
    list.push_back(mpz_class(random.get_z_bits(bits + 1) - (mpz_class(1) << bits)));
  }
  return list;
}

IntegerList repeated(const mpz_class& value, std::size_t size) {
  IntegerList list;
  while (list.size() < size) list.push_back(value);
  return list;
}

void check_list_product(const IntegerList& a, const IntegerList& b) {
  const IntegerList expected = naive_list_product(a, b);
  for (const ProductMethod method : every_product_method) {
    BOOST_TEST_INFO(a.size() << " x " << b.size() << " method " << static_cast<int>(method));
    BOOST_REQUIRE(convolve(a, b, {method}) == expected);
  }
}

}  // namespace

struct GmpRandom {
  GmpRandom() { random.seed(seeded_random()()); }
  gmp_randclass random{gmp_randinit_default};
};

BOOST_FIXTURE_TEST_SUITE(integer_list, GmpRandom)

BOOST_AUTO_TEST_CASE(keeps_values_around_the_word_limits) {
  const mpz_class word = mpz_class(1) << 63;
  const mpz_class least_word = (mpz_class(1) << 40) - word;
  for (const mpz_class& edge :
       {mpz_class(0), word, mpz_class(-word), mpz_class(2 * word), least_word}) {
    for (int step = -1; step <= 1; ++step) {
      const mpz_class value = edge + step;
      const IntegerList list{value, word * word, value};
      BOOST_TEST(list[0] == value);
      BOOST_TEST(list[2] == value);
      if (value.fits_ulong_p()) {
        IntegerList pushed;
        pushed.push_back(std::uint64_t{value.get_ui()});
        BOOST_CHECK(pushed == IntegerList{value});
      }
      if (!value.fits_slong_p()) continue;
      BOOST_CHECK(IntegerList(std::vector<std::int64_t>{value.get_si()}) == IntegerList{value});
    }
  }
}

BOOST_AUTO_TEST_CASE(terms_around_the_word_limits) {
  constexpr std::int64_t least = std::numeric_limits<std::int64_t>::min();
  constexpr std::int64_t least_word = least + (std::int64_t{1} << 40);
  const IntegerList edges(
      std::vector{least_word, least_word - 1, ~least, least, least, least, std::int64_t{1}});
  for (const IntegerList& other : {IntegerList{1}, {-1}, {1, 1}, {2, -2}, edges})
    check_list_product(edges, other);
  check_list_product(repeated(least, 600), repeated(least, 5));
}

BOOST_AUTO_TEST_CASE(coefficients_of_any_size) {
  for (const unsigned a_bits : {0, 8, 31, 32, 50, 63, 64, 65, 130, 1000}) {
    for (const unsigned b_bits : {3, 63, 200}) {
      for (const auto& [n, m] : {std::pair{0, 3}, {1, 1}, {2, 9}, {70, 40}}) {
        const IntegerList a = random_list(random, n, a_bits);
        check_list_product(a, random_list(random, m, b_bits));
        if (b_bits == 3) check_list_product(a, a);
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(extreme_coefficients) {
  for (const unsigned bits : {31, 32, 63, 64, 96, 128}) {
    const mpz_class top = mpz_class(1) << bits;
    for (const mpz_class& x : {mpz_class(top - 1), mpz_class(-top), mpz_class(1 - top)}) {
      check_list_product(repeated(x, 50), repeated(top - 1, 45));
      check_list_product(repeated(x, 50), repeated(0, 3));
    }
  }
}

BOOST_AUTO_TEST_CASE(terms_at_the_capacity_of_three_to_five_primes) {
  mpz_class capacity = mpz_class(detail::crt_primes[0]) * detail::crt_primes[1];
  for (std::size_t primes = 3; primes <= 5; ++primes) {
    capacity *= detail::crt_primes[primes - 1];
    if (primes == 5 && vector_target() == "scalar") break;  // slow, and crt_test.cpp has its edges
    // Reaching five primes' 148 bits takes two million products of 63-bit values.
    const std::size_t n = primes < 5 ? 1 : std::size_t{9} << 18;
    const mpz_class edge = sqrt(capacity / 2 / n);
    for (const mpz_class& value : {mpz_class(edge + 1), mpz_class(edge - edge / 100000)}) {
      if (value < edge && n > 1) continue;
      BOOST_REQUIRE(value.fits_slong_p());
      const IntegerList a(std::vector<std::int64_t>(n, value.get_si()));
      const IntegerList b(std::vector<std::int64_t>(n, -value.get_si()));
      BOOST_TEST(convolve(a, b, {ProductMethod::fft})[n - 1] == -value * value * n);
    }
  }
}

BOOST_AUTO_TEST_CASE(both_bulk_methods_at_every_width) {
  const auto check = [](const IntegerList& a, std::size_t a_bits, const IntegerList& b,
                        std::size_t b_bits) {
    const IntegerList expected = naive_list_product(a, b);
    const detail::Bulk x{a, a_bits}, y{b, b_bits};
    BOOST_TEST_CONTEXT(a_bits << " x " << b_bits << " bits") {
      BOOST_REQUIRE(multiply_spaced(x, y, {}) == expected);
      const detail::Route route = multimodular_route(x, y, ProductMethod::automatic);
      BOOST_REQUIRE_EQUAL(route.basis.count > 0, a_bits + b_bits <= 2074 && a_bits <= 1504);
      if (route.basis.count > 0) BOOST_REQUIRE(multiply_multimodular(x, y, route, 1) == expected);
    }
  };
  std::vector<std::pair<unsigned, unsigned>> widths = {
      {1037, 1037}, {1038, 1037}, {1504, 1}, {1505, 1}, {1504, 570}};
  for (unsigned bits = 62; bits < 1037; bits += bits < 192 ? 1 : 21)
    widths.emplace_back(bits, bits);
  for (const auto& [a_bits, b_bits] : widths) {
    const mpz_class x = (mpz_class(1) << a_bits) - 1, y = (mpz_class(1) << b_bits) - 1;
    check(repeated(x, 35), a_bits, repeated(a_bits % 2 == 0 ? y : -y, 16), b_bits);
    check(random_list(random, 16, a_bits - 1), a_bits, random_list(random, 33, b_bits - 1), b_bits);
  }
  // Limbs on both sides of 2^63, where a digit borrows.
  const mpz_class half = mpz_class(1) << 63, limb = 2 * half;
  IntegerList edges;
  for (const mpz_class& low :
       {mpz_class(half - 1), half, mpz_class(half + 1), mpz_class(limb - 1)}) {
    for (const mpz_class& high : {mpz_class(0), mpz_class(half - 1), half, mpz_class(limb - 1)}) {
      for (const int sign : {1, -1}) edges.push_back(mpz_class(sign * (high * limb + low)));
    }
  }
  check(edges, 128, edges, 128);
}

BOOST_AUTO_TEST_CASE(wide_coefficients_on_threads) {
  const IntegerList a = random_list(random, 3000, 300), b = random_list(random, 40, 300);
  BOOST_CHECK(convolve(a, b, {.threads = 3}) == naive_list_product(a, b));
  BOOST_CHECK(convolve(a, a, {.threads = 3}) ==
              multiply_spaced(detail::Bulk{a, 301}, {a, 301}, {}));
}

BOOST_AUTO_TEST_CASE(outliers_among_small_values) {
  const auto with_outliers = [&](std::size_t size, std::size_t every) {
    IntegerList list;
    for (std::size_t i = 0; i < size; ++i) {
      list.push_back(random_list(random, 1, i % every == 7 ? 20000 : 40)[0]);
    }
    return list;
  };
  check_list_product(with_outliers(300, 200), with_outliers(200, 150));
  // Padding every value to the outlier's size would take 100 GB.
  IntegerList ones(std::vector<std::int64_t>(100000, 1));
  const mpz_class huge = mpz_class(1) << 8000000;
  ones.push_back(huge);
  const IntegerList product = convolve(ones, IntegerList{1, -1});
  BOOST_CHECK(product[99999] == 0 && product[100000] == huge - 1 && product[100001] == -huge);
}

BOOST_AUTO_TEST_CASE(any_modulus) {
  const mpz_class limb = mpz_class(1) << 64;
  for (const mpz_class& modulus :
       {mpz_class(1), mpz_class(6), mpz_class(998244353), mpz_class(limb - 1), limb,
        mpz_class(limb + 1), mpz_class(limb * limb * 3)}) {
    for (const unsigned bits : {2, 63, 64, 300}) {
      const IntegerList a = random_list(random, 60, bits), b = random_list(random, 45, bits);
      for (const ProductMethod method : every_product_method) {
        BOOST_REQUIRE(convolve_mod(a, b, modulus, {method}) == naive_list_product(a, b, modulus));
      }
      BOOST_REQUIRE(convolve_mod(a, a, modulus) == naive_list_product(a, a, modulus));
    }
  }
  BOOST_CHECK_THROW(convolve_mod(IntegerList{1}, IntegerList{1}, 0), std::invalid_argument);
  BOOST_CHECK_THROW(convolve_mod(IntegerList{1}, IntegerList{1}, -5), std::invalid_argument);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace fftcore::testing
