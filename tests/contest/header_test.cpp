#include <algorithm>
#include <limits>
#include <numeric>
#include <stdexcept>

#include <boost/test/unit_test.hpp>

#include "back_ends.hpp"
#include "support/products.hpp"

namespace fftcore::testing {
namespace {

using Words = std::vector<std::uint32_t>;
using Longs = std::vector<long long>;
constexpr std::uint32_t ntt_prime = 998244353;
constexpr long long largest_long = std::numeric_limits<long long>::max();

template <class T>
void check_moduli(const std::vector<T>& moduli) {
  on_both_back_ends([&] {
    for_each_modular_case(moduli, [](const auto& a, const auto& b, T modulus) {
      BOOST_TEST_INFO(a.size() << " x " << b.size() << " mod " << modulus);
      BOOST_REQUIRE(convolution(a, b, modulus) == naive_product_mod(a, b, modulus));
    });
  });
}

template <class Sum, class T>
std::vector<T> naive_product(const std::vector<T>& a, const std::vector<T>& b) {
  std::vector<Sum> c(a.empty() || b.empty() ? 0 : a.size() + b.size() - 1);
  for (std::size_t i = 0; i < a.size(); ++i) {
    for (std::size_t j = 0; j < b.size(); ++j) c[i + j] += Sum{a[i]} * b[j];
  }
  return {c.begin(), c.end()};
}

struct Modint {
  static constexpr int mod() { return 1'000'000'007; }
  Modint(long long x) : value(static_cast<unsigned>(x % mod())) {}
  unsigned val() const { return value; }
  unsigned value;
};

}  // namespace

BOOST_AUTO_TEST_CASE(any_32_bit_modulus) { check_moduli(word_moduli); }
BOOST_AUTO_TEST_CASE(any_64_bit_modulus) { check_moduli(limb_moduli); }

BOOST_AUTO_TEST_CASE(long_products) {
  on_both_back_ends([] {
    Random random = seeded_random();
    // 12289 has roots up to length 2^16, and needs the primes beyond.
    for (const std::uint32_t prime : {ntt_prime, 1000000007U, 12289U}) {
      for (const std::size_t n : {500, 1024, 1025, 4096, 32768, 32769}) {
        const Words a = random_values<std::uint32_t>(random, n), b(n, prime - 1);
        BOOST_REQUIRE(agrees_at_a_point(a, b, convolution(a, b, prime), prime, random));
      }
    }
  });
}

BOOST_AUTO_TEST_CASE(each_side_of_wrapping_past_a_power_of_two) {
  on_both_back_ends([] {
    Random random = seeded_random();
    for (const std::size_t total : {65, 66, 80, 81, 256, 257, 289, 290, 320, 321}) {
      for (const std::size_t m : {std::size_t{33}, total / 2}) {
        const Words a = random_values<std::uint32_t>(random, total + 1 - m), b(m, ntt_prime - 1);
        BOOST_REQUIRE(convolution(a, b) == naive_product_mod(a, b, ntt_prime));
      }
    }
  });
}

BOOST_AUTO_TEST_CASE(every_element_type) {
  Random random = seeded_random();
  const auto longs = random_values<long long>(random, 600, -largest_long - 1, largest_long);
  const std::vector<int> ints(longs.begin(), longs.end());
  const auto check = [](const auto& values, std::uint32_t modulus) {
    Words residues;
    for (const long long value : values) {
      residues.push_back(std::uint32_t(pow_mod(value, 1, modulus)));
    }
    BOOST_CHECK(std::ranges::equal(convolution(values, values, modulus),
                                   naive_product_mod(residues, residues, modulus), {},
                                   [](auto value) { return std::uint32_t(value); }));
  };
  for (const std::uint32_t modulus : {ntt_prime, 1000000007U}) {
    check(longs, modulus), check(ints, modulus);
  }

  BOOST_CHECK((convolution<7>(std::vector{-1, 2}, std::vector{3, -15}) == std::vector{4, 0, 5}));
  BOOST_CHECK(convolution(Longs{-largest_long - 1}, Longs{1}, largest_long) ==
              Longs{largest_long - 1});
  const std::vector<signed char> bytes{-128};
  BOOST_TEST(convolution<127>(bytes, bytes)[0] == 1);
  BOOST_CHECK_THROW(convolution(bytes, bytes), std::invalid_argument);
  BOOST_CHECK_THROW(convolution(bytes, bytes, 0), std::invalid_argument);
  const std::vector<__int128_t> wide{-(__int128_t{1} << 100)};
  BOOST_CHECK(convolution<(1ULL << 61) - 1>(wide, wide)[0] == 1 << (200 % 61));
  const std::vector<Modint> minus_ones(40, Modint::mod() - 1);
  BOOST_TEST(convolution(minus_ones, minus_ones)[39].val() == 40U);
}

BOOST_AUTO_TEST_CASE(exact_and_wrapping_products) {
  on_both_back_ends([] {
    Random random = seeded_random();
    for (const auto& [n, m] : small_shapes()) {
      for (const int bits : {0, 11, 26, 52}) {
        const auto a = random_values(random, n, -(1LL << bits), 1LL << bits);
        const auto b = random_values(random, m, -(1LL << (52 - bits)), 0LL);
        BOOST_REQUIRE(convolution_ll(a, b) == naive_product<__int128_t>(a, b));
      }
      const auto a = random_values<std::uint64_t>(random, n);
      const std::vector b(m, std::numeric_limits<std::uint64_t>::max());
      BOOST_REQUIRE(convolution_mod_2_64(a, b) == naive_product<std::uint64_t>(a, b));
    }
  });
}

BOOST_AUTO_TEST_CASE(each_side_of_one_prime_and_of_64_bits) {
  for (const long long value : {ntt_prime / 2LL, ntt_prime / 2LL + 1, largest_long}) {
    BOOST_CHECK((convolution_ll({value}, {1, -1}) == Longs{value, -value}));
  }
  BOOST_CHECK(convolution_ll({1LL << 62}, {-2}) == Longs{-largest_long - 1});
  BOOST_CHECK_THROW(convolution_ll({1LL << 62}, {2}), std::overflow_error);
  BOOST_CHECK_THROW(convolution_ll({-largest_long, -2}, {1, 1}), std::overflow_error);
  BOOST_CHECK_THROW(convolution_ll({1LL << 62}, {1LL << 62}), std::overflow_error);
}

BOOST_AUTO_TEST_CASE(powers_and_inverses) {
  for (long long m = 1; m < 40; ++m) {
    for (long long x = -m; x <= m; ++x) {
      BOOST_REQUIRE(pow_mod(x, 0, m) == 1 % m &&
                    pow_mod(x, 5, m) == (x * x * x * x * x % m + m) % m);
      if (std::gcd(x, m) == 1) {
        const long long y = inv_mod(x, m);
        BOOST_REQUIRE(0 <= y && y < m && (x * y - 1) % m == 0);
      } else {
        BOOST_CHECK_THROW(inv_mod(x, m), std::domain_error);
      }
    }
  }
  BOOST_TEST(inv_mod(2, largest_long) == 1LL << 62);
  BOOST_TEST(pow_mod(2, 64, largest_long) == 2);
}

BOOST_AUTO_TEST_CASE(primes) {
  for (int n = -3; n < 30000; ++n) {
    bool prime = n >= 2;
    for (int d = 2; d * d <= n && prime; ++d) prime = n % d != 0;
    BOOST_REQUIRE(is_prime(n) == prime);
  }
  // Primes that divide a base, and the largest; then strong pseudoprimes to many small bases.
  for (const auto n : {407521ULL, 299210837ULL, 18446744073709551557ULL}) BOOST_TEST(is_prime(n));
  for (const auto n : {3215031751ULL, 3825123056546413051ULL, ~0ULL}) BOOST_TEST(!is_prime(n));
}

}  // namespace fftcore::testing
