#pragma once

// Euclid, and arithmetic modulo an odd number, on 64-bit words.

#include <algorithm>
#include <cstdint>
#include <utility>

namespace fftcore::generic {

/// 1/n mod 2^64 for odd n. Each Newton step doubles the five bits that the start has right.
constexpr std::uint64_t inverse_mod_2_64(std::uint64_t n) {
  std::uint64_t inverse = (3 * n) ^ 2;
  for (int step = 0; step < 4; ++step) inverse *= 2 - n * inverse;
  return inverse;
}

/// Arithmetic modulo any odd n > 1, with a held as a*2^64 mod n, in [0, n).
class Montgomery64 {
 public:
  using Word = std::uint64_t;

  explicit Montgomery64(Word n) : n_(n), inverse_(inverse_mod_2_64(n)) {}

  Word modulus() const { return n_; }
  /// The one operation that divides.
  Word encode(Word a) const { return static_cast<Word>((__uint128_t{a} << 64) % n_); }
  Word decode(Word a) const { return reduce(0, a); }

  Word add(Word a, Word b) const { return subtract(a, n_ - b); }
  Word subtract(Word a, Word b) const {
    Word wrapped = a + n_;
#ifdef __x86_64__
    // A compiler may branch on the borrow, which no processor can predict.
    asm("sub %2, %1; sub %2, %0; cmovc %1, %0" : "+&r"(a), "+&r"(wrapped) : "r"(b) : "cc");
    return a;
#else
    return a < b ? wrapped - b : a - b;
#endif
  }
  Word multiply(Word a, Word b) const { return multiply_add(a, b, 0); }

  /// a*b + c for a c that is encoded twice, and so joins the product before it is reduced.
  Word multiply_add(Word a, Word b, Word c) const {
    const __uint128_t product = __uint128_t{a} * b;
    const Word lower = static_cast<Word>(product) + c;
    return reduce(static_cast<Word>(product >> 64) + (lower < c ? 1 : 0), lower);
  }

  /// a / 2^count, for count < 64.
  Word halve(Word a, Word count) const { return reduce(a >> count, a << 1 << (63 - count)); }

  Word canonical(Word a) const { return a; }

  /// (upper * 2^64 + lower) / 2^64, for upper < n.
  Word reduce(Word upper, Word lower) const {
    return subtract(upper, static_cast<Word>(__uint128_t{lower * inverse_} * n_ >> 64));
  }

 protected:
  Word inverse() const { return inverse_; }

 private:
  Word n_, inverse_;
};

/// Stein's binary form of Euclid, which needs no division.
inline std::uint64_t gcd_word(std::uint64_t a, std::uint64_t b) {
  if (a == 0 || b == 0) return a | b;
  const int twos = __builtin_ctzll(a | b);
  a >>= __builtin_ctzll(a);
  b >>= __builtin_ctzll(b);
  while (a != b) {
    const int shift = __builtin_ctzll(a - b);
    const std::uint64_t least = std::min(a, b);
    a = (std::max(a, b) - least) >> shift;
    b = least;
  }
  return a << twos;
}

/// a*of_a + b*of_b = gcd. |of_a| <= b/2 and |of_b| <= a/2 unless they are 1, so both fit.
struct WordBezout {
  std::uint64_t gcd;
  std::int64_t of_a, of_b;
};

inline WordBezout bezout_word(std::uint64_t a, std::uint64_t b) {
  // The cofactors are kept modulo 2^64: only the last pair, which is not used, can exceed 63 bits.
  std::uint64_t u = 1, next_u = 0, v = 0, next_v = 1;
  while (b != 0) {
    // Many processors divide 32-bit values several times faster.
    const std::uint64_t quotient =
        (a | b) >> 32 == 0 ? static_cast<std::uint32_t>(a) / static_cast<std::uint32_t>(b) : a / b;
    a = std::exchange(b, a - quotient * b);
    u = std::exchange(next_u, u - quotient * next_u);
    v = std::exchange(next_v, v - quotient * next_v);
  }
  return {a, static_cast<std::int64_t>(u), static_cast<std::int64_t>(v)};
}

/// base^exponent for an encoded base. From the low bit up, so that the two chains overlap.
inline std::uint64_t power_word(const Montgomery64& ring, std::uint64_t base,
                                std::uint64_t exponent) {
  const std::uint64_t one = ring.encode(1);
  std::uint64_t result = one;
  for (; exponent != 0; exponent >>= 1) {
    result = ring.multiply(result, exponent % 2 == 1 ? base : one);
    base = ring.multiply(base, base);
  }
  return result;
}

/// Z/n for odd n > 1, with the interface that the algorithms ask of a ring of any size. Results go
/// to the first argument, which may be an operand, so that long values are not copied.
class WordRing {
 public:
  using Integer = std::uint64_t;
  using Value = std::uint64_t;

  explicit WordRing(Integer n) : ring_(n), encoder_(ring_.encode(ring_.encode(1))) {}

  Integer modulus() const { return ring_.modulus(); }
  Value value_of(std::uint64_t a) const { return ring_.multiply(a, encoder_); }
  void add(Value& out, Value a, Value b) const { out = ring_.add(a, b); }
  void subtract(Value& out, Value a, Value b) const { out = ring_.subtract(a, b); }
  void multiply(Value& out, Value a, Value b) const { out = ring_.multiply(a, b); }
  Value power(Value a, Integer exponent) const { return power_word(ring_, a, exponent); }
  Integer integer_of(Value a) const { return ring_.decode(a); }
  /// The low word of a value, to hash.
  static std::uint64_t key(Value a) { return a; }
  Integer gcd_with_modulus(Value a) const { return gcd_word(a, modulus()); }

  /// Returns gcd(a, n), and inverts a if that is 1.
  Integer invert(Value& a) const {
    const WordBezout euclid = bezout_word(ring_.decode(a), modulus());
    a = value_of(euclid.of_a < 0 ? euclid.of_a + modulus() : euclid.of_a);
    return euclid.gcd;
  }

 private:
  Montgomery64 ring_;
  Value encoder_;
};

/// A long loop calls check() on its watch, which may throw to end it. This one never does.
struct Unwatched {
  void check() const {}
};

}  // namespace fftcore::generic
