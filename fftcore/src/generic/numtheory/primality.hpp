#pragma once

// Primality of 64-bit integers.

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <utility>

#include "montgomery.hpp"

namespace fftcore::generic {

/// For n < 2^63, chains of products can stay signed, in (-n, n), and skip each correction: both
/// (a*b + c)/2^64 and the multiple of n that is taken from it lie within +-n/2.
class SignedMontgomery64 : public Montgomery64 {
 public:
  using Montgomery64::Montgomery64;

  Word multiply(Word a, Word b) const { return multiply_add(a, b, 0); }
  Word multiply_add(Word a, Word b, Word c) const {
    const __uint128_t sum = signed_product(a, b) + c;
    return reduce(static_cast<Word>(sum >> 64), static_cast<Word>(sum));
  }
  Word halve(Word a, Word count) const {
    return reduce(static_cast<Word>(static_cast<std::int64_t>(a) >> count), a << 1 << (63 - count));
  }
  /// In [0, n), as every other operation needs.
  Word canonical(Word a) const { return a + (modulus() & -(a >> 63)); }

 private:
  static __uint128_t signed_product(Word a, Word b) {
    return __int128_t{static_cast<std::int64_t>(a)} * static_cast<std::int64_t>(b);
  }
  Word reduce(Word upper, Word lower) const {
    return upper - static_cast<Word>(signed_product(lower * inverse(), modulus()) >> 64);
  }
};

/// An odd prime, with a test that takes one product: multiplying by 1/p mod 2^64 maps the
/// multiples of p, and so nothing else, to their quotients.
struct TrialPrime {
  std::uint64_t value, inverse, largest_quotient;

  constexpr bool divides(std::uint64_t n) const { return n * inverse <= largest_quotient; }
};

template <std::size_t Count>
constexpr std::array<TrialPrime, Count> first_odd_primes() {
  std::array<TrialPrime, Count> primes{};
  std::size_t found = 0;
  for (std::uint64_t n = 3; found < Count; n += 2) {
    bool prime = true;
    for (std::size_t i = 0; i < found && prime; ++i) prime = !primes[i].divides(n);
    if (prime) primes[found++] = {n, inverse_mod_2_64(n), ~std::uint64_t{0} / n};
  }
  return primes;
}

/// The Jacobi symbol (a|n) for odd n.
inline int jacobi_symbol(std::uint64_t a, std::uint64_t n) {
  int sign = 1;
  while (a != 0) {
    const int twos = __builtin_ctzll(a);
    a >>= twos;
    if (twos % 2 == 1 && (n % 8 == 3 || n % 8 == 5)) sign = -sign;
    if (a % 4 == 3 && n % 4 == 3) sign = -sign;
    a = std::exchange(n, a) % a;
  }
  return n == 1 ? sign : 0;
}

/// sqrt(n) if n is a square, else 0.
inline std::uint64_t exact_square_root(std::uint64_t n) {
  const auto root = static_cast<std::uint64_t>(std::llround(std::sqrt(static_cast<double>(n))));
  return root * root == n ? root : 0;
}

/// The least P >= 3 with (P^2 - 4 | n) = -1, for n coprime to 30; or 0 if n proves composite.
inline std::uint64_t lucas_parameter(std::uint64_t n) {
  if (n % 5 == 2 || n % 5 == 3) return 3;
  if (n % 12 == 5 || n % 12 == 7) return 4;
  if (exact_square_root(n) != 0) return 0;
  for (std::uint64_t p = 5;; ++p) {
    const int symbol = jacobi_symbol(p * p - 4, n);
    if (symbol != 1) return symbol == 0 ? 0 : p;
  }
}

/// The strong test to base 1/2, which has the same pseudoprimes as base 2 and takes six bits of
/// the exponent in one reduction.
template <class Chain>
bool passes_base_two(const Chain& chain) {
  const Montgomery64& ring = chain;
  const std::uint64_t n = ring.modulus();
  const int twos = __builtin_ctzll(n - 1);
  const std::uint64_t exponent = (n - 1) >> twos;
  // The word 1 stands for 2^-64, so the seven leading bits need neither a square nor a division.
  int left = std::max<int>(57 - __builtin_clzll(exponent), 0);
  std::uint64_t power = chain.halve(exponent < 64 ? ring.encode(1) : 1, exponent >> left & 63);
  const auto take_bits = [&](int count) {
    for (int i = 0; i < count; ++i) power = chain.multiply(power, power);
    left -= count;
    power = chain.halve(power, exponent >> left & ((1 << count) - 1));
  };
  while (left > 6) take_bits(6);
  take_bits(left);
  power = chain.canonical(power);
  if (ring.decode(power) == 1) return true;
  for (int i = 1; i < twos && ring.decode(power) != n - 1; ++i) power = ring.multiply(power, power);
  return ring.decode(power) == n - 1;
}

/// The extra strong Lucas test on V(k + 1) = P*V(k) - V(k - 1), for n coprime to 30.
template <class Chain>
bool passes_lucas(const Chain& chain) {
  const Montgomery64& ring = chain;
  const std::uint64_t n = ring.modulus();
  const std::uint64_t parameter = lucas_parameter(n);
  if (parameter == 0) return false;
  const std::uint64_t encoder = ring.encode(ring.encode(1));
  const std::uint64_t two = ring.multiply(2, encoder);
  const std::uint64_t p = ring.multiply(parameter, encoder);
  const std::uint64_t minus_two = ring.multiply(n - two, encoder);
  const std::uint64_t minus_p = ring.multiply(n - p, encoder);

  // Two neighbouring terms, named by the parity of their index, climb to V(e) and V(e + 1).
  const int twos = __builtin_ctzll(n + 1);
  const std::uint64_t e = (n + 1) >> twos;
  const std::uint64_t turns = e ^ (e >> 1);
  std::uint64_t even = two;
  std::uint64_t odd = p;
  for (std::uint64_t bit = std::uint64_t{1} << (63 - __builtin_clzll(e)); bit != 0; bit >>= 1) {
    const std::uint64_t half = (turns & bit) != 0 ? odd : even;
    odd = chain.multiply_add(even, odd, minus_p);
    even = chain.multiply_add(half, half, minus_two);
  }
  even = chain.canonical(even);
  odd = chain.canonical(odd);
  // U(e) = 0 if, and only if, 2*V(e + 1) = P*V(e).
  if ((odd == two || odd == n - two) && ring.add(even, even) == ring.multiply(p, odd)) return true;
  for (int i = 1; i < twos; ++i) {
    if (odd == 0) return true;
    odd = ring.multiply_add(odd, odd, minus_two);
  }
  return false;
}

/// Whether n is prime, by Baillie-PSW. That is certain: every base-2 pseudoprime below 2^64 has
/// been listed, and none of them passes the Lucas test.
inline bool is_prime_word(std::uint64_t n) {
  static constexpr auto primes = first_odd_primes<48>();
  constexpr std::uint64_t largest = primes.back().value;
  if (n % 2 == 0 || n == 1) return n == 2;
  if (n <= largest) {
    return std::any_of(primes.begin(), primes.end(), [n](auto prime) { return prime.value == n; });
  }
  // Most odd numbers fall to the first primes, but to which is not predictable: they share a
  // branch.
  bool divisible = false;
#if __GNUC__ >= 8 || defined(__clang__)
#pragma GCC unroll 48
#endif
  for (std::size_t i = 0; i < primes.size(); ++i) {
    divisible |= primes[i].divides(n);
    if (i >= 11 && divisible) return false;
  }
  if (n < largest * largest) return true;
  const auto passes = [](const auto& chain) {
    return passes_base_two(chain) && passes_lucas(chain);
  };
  return n >> 63 == 0 ? passes(SignedMontgomery64(n)) : passes(Montgomery64(n));
}

}  // namespace fftcore::generic
