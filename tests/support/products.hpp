#pragma once

// The naive twins of the exact products, and the cases that every modular product must pass.

#include <array>
#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>
#include <vector>

#include <fftcore/options.hpp>

#include "support/random.hpp"

namespace fftcore::testing {

inline constexpr std::array every_product_method = {
    ProductMethod::automatic, ProductMethod::schoolbook, ProductMethod::karatsuba,
    ProductMethod::fft, ProductMethod::blocks};

template <class T>
std::vector<T> naive_product_mod(const std::vector<T>& a, const std::vector<T>& b, T modulus) {
  std::vector<T> c(a.empty() || b.empty() ? 0 : a.size() + b.size() - 1);
  for (std::size_t i = 0; i < a.size(); ++i) {
    for (std::size_t j = 0; j < b.size(); ++j) {
      if constexpr (sizeof(T) == 4) {
        c[i + j] = static_cast<T>((c[i + j] + std::uint64_t{a[i]} * b[j]) % modulus);
      } else {
        c[i + j] = static_cast<T>((c[i + j] + __uint128_t{a[i]} * b[j]) % modulus);
      }
    }
  }
  return c;
}

/// Whether c = a·b at a random point modulo a prime: linear time, for sizes beyond the naive twin.
/// A wrong product passes with probability below its length over the prime.
template <class T>
bool agrees_at_a_point(const std::vector<T>& a, const std::vector<T>& b, const std::vector<T>& c,
                       std::uint64_t prime, Random& random) {
  const auto x = random_between<std::uint64_t>(random, 2, prime - 1);
  const auto value_of = [&](const std::vector<T>& polynomial) {
    std::conditional_t<sizeof(T) == 4, std::uint64_t, __uint128_t> value = 0;
    for (std::size_t i = polynomial.size(); i-- > 0;) value = (value * x + polynomial[i]) % prime;
    return value;
  };
  for (const T term : c) {
    if (term >= prime) return false;
  }
  return c.size() == a.size() + b.size() - 1 && value_of(a) * value_of(b) % prime == value_of(c);
}

/// Operand lengths around the lanes, the leaves, the least transform and the schoolbook's groups.
inline std::vector<std::pair<std::size_t, std::size_t>> small_shapes() {
  return {{0, 0},   {0, 5},   {5, 0},    {1, 1},    {1, 7},     {2, 2},     {3, 17},   {15, 16},
          {16, 17}, {32, 32}, {32, 33},  {33, 33},  {48, 49},   {63, 64},   {65, 64},  {65, 66},
          {97, 96}, {200, 1}, {300, 20}, {129, 70}, {128, 129}, {129, 129}, {40, 500}, {2100, 3}};
}

/// 1073741441 and 1073741789 lie just below 2^30, with roots and without; 257·65537 is composite.
inline const std::vector<std::uint32_t> word_moduli = {
    1,         2,          3,          5,           17,
    257,       1024,       12289,      257 * 65537, 7340033,
    998244353, 1000000007, 1073741441, 1073741789,  (1U << 30) - 1,
    1U << 30,  2013265921, 4294967291, 4294967295};
inline const std::vector<std::uint64_t> limb_moduli = {
    1, 998244353, 1ULL << 30, (1ULL << 32) + 15, (1ULL << 61) - 1, 1ULL << 63, ~0ULL};

/// Calls check(a, b, modulus) on unreduced values, the largest residues, and squares.
template <class T, class Check>
void for_each_modular_case(const std::vector<T>& moduli, Check check) {
  Random random = seeded_random();
  for (const T modulus : moduli) {
    for (const auto& [n, m] : small_shapes()) {
      const auto a = random_values<T>(random, n);
      check(a, random_values<T>(random, m), modulus);
      check(std::vector<T>(n, modulus - 1), std::vector<T>(m, modulus - 1), modulus);
      if (n < 100) check(a, a, modulus);
    }
  }
}

}  // namespace fftcore::testing
