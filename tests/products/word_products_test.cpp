#include <array>
#include <limits>
#include <stdexcept>

#include <boost/test/unit_test.hpp>

#include <fftcore/products.hpp>

#include "support/products.hpp"

namespace fftcore::testing {
namespace {

using Signed = std::vector<std::int64_t>;

template <class Word>
void check_modular_products(const std::vector<Word>& moduli) {
  for_each_modular_case(moduli, [](const auto& a, const auto& b, Word modulus) {
    if (a.size() > 130) return;
    const std::vector<Word> full = naive_product_mod(a, b, modulus);
    BOOST_TEST(correlate_mod(a, b, modulus) ==
               naive_product_mod(a, {b.rbegin(), b.rend()}, modulus));
    for (const std::size_t length : {1, 16, 50, 300}) {
      std::vector<Word> cyclic(length), negacyclic(length);
      for (std::size_t k = 0; k < full.size(); ++k) {
        cyclic[k % length] =
            static_cast<Word>((__uint128_t{full[k]} + cyclic[k % length]) % modulus);
        const __uint128_t term = k / length % 2 == 0 ? full[k] : modulus - full[k];
        negacyclic[k % length] = static_cast<Word>((term + negacyclic[k % length]) % modulus);
      }
      BOOST_TEST(convolve_cyclic_mod(a, b, length, modulus) == cyclic);
      BOOST_TEST(convolve_negacyclic_mod(a, b, length, modulus) == negacyclic);
    }
    const std::array<std::span<const Word>, 3> factors = {a, b, a};
    BOOST_TEST(product_mod(factors, modulus) == naive_product_mod(full, a, modulus));
  });
}

}  // namespace

BOOST_AUTO_TEST_SUITE(spans_of_words)

BOOST_AUTO_TEST_CASE(modular_products_match_the_naive_ones) {
  check_modular_products<std::uint32_t>({1, 3, 998244353, 4294967295});
  check_modular_products<std::uint64_t>({1, 7, (1ULL << 61) - 1, ~0ULL});
}

BOOST_AUTO_TEST_CASE(exact_products) {
  const Signed a = {1, -2, 3}, b = {4, 5};
  BOOST_TEST(correlate(a, b) == (Signed{5, -6, 7, 12}));
  BOOST_TEST(correlate(a, {}).empty());
  BOOST_TEST(convolve_cyclic(a, b, 2) == (Signed{6, 12}));
  BOOST_TEST(convolve_cyclic(a, b, 5) == (Signed{4, -3, 2, 15, 0}));
  BOOST_TEST(convolve_negacyclic(a, b, 2) == (Signed{2, -18}));
  BOOST_TEST(product(std::vector{a, b, b}) == (Signed{16, 8, -7, 70, 75}));
  BOOST_TEST(product(std::vector<Signed>()) == Signed{1});
  BOOST_TEST(product(std::vector{a, Signed()}).empty());
}

BOOST_AUTO_TEST_CASE(only_a_term_of_the_result_can_overflow) {
  constexpr std::int64_t least = std::numeric_limits<std::int64_t>::min(), most = -(least + 1);
  const Signed extremes = {most, most, least, least}, three = {3}, one = {1}, minus_one = {-1};
  BOOST_TEST(convolve_cyclic(extremes, three, 1) == Signed{-6});
  BOOST_TEST(convolve_cyclic(extremes, one, 4) == extremes);
  BOOST_CHECK_THROW(convolve_cyclic(extremes, three, 3), std::overflow_error);
  BOOST_TEST(convolve_negacyclic(extremes, three, 1) == Signed{0});
  BOOST_CHECK_THROW(convolve_negacyclic(extremes, one, 2), std::overflow_error);
  BOOST_CHECK_THROW(correlate(extremes, minus_one), std::overflow_error);
  BOOST_TEST(product(std::vector{extremes, minus_one, minus_one}) == extremes);
  BOOST_TEST(product(std::vector{extremes, extremes, Signed(9)}) == Signed(15));
  BOOST_CHECK_THROW(product(std::vector{extremes, minus_one}), std::overflow_error);
}

BOOST_AUTO_TEST_CASE(a_length_or_modulus_of_zero_is_refused) {
  const std::vector<std::uint64_t> a = {1, 2, 3};
  BOOST_CHECK_THROW(convolve_cyclic(Signed{1}, Signed{1}, 0), std::invalid_argument);
  BOOST_CHECK_THROW(convolve_cyclic_mod(a, a, 0, 7), std::invalid_argument);
  BOOST_CHECK_THROW(convolve_cyclic_mod(a, a, 2, 0), std::invalid_argument);
  BOOST_CHECK_THROW(correlate_mod(a, a, 0), std::invalid_argument);
  BOOST_CHECK_THROW(product_mod(std::vector{a, a}, 0), std::invalid_argument);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace fftcore::testing
