#pragma once

#include <cstdint>

#include "types.hpp"

namespace fftcore::detail::ntt {

/// The vector kernels keep values below 4p in 32 bits, so their moduli are below this.
constexpr Word modulus_limit = Word{1} << 30;

template <class Modulus, class Residue>
constexpr Residue power_modulo(const Modulus& modulus, Residue base, std::uint64_t exponent) {
  Residue result = modulus.reduce(1);
  for (; exponent > 0; exponent /= 2, base = modulus.multiply(base, base)) {
    if (exponent % 2 == 1) result = modulus.multiply(result, base);
  }
  return result;
}

/// Scalar arithmetic modulo any m from 1 to 2^32 − 1, by Barrett's reciprocal.
class WordModulus {
 public:
  using Residue = Word;

  constexpr explicit WordModulus(Word m) : m_(m), reciprocal_(~std::uint64_t{0} / m) {}

  constexpr Word value() const { return m_; }

  constexpr Word reduce(std::uint64_t x) const {
    const std::uint64_t rest = x - estimate(x) * m_;
    return static_cast<Word>(rest >= m_ ? rest - m_ : rest);
  }
  constexpr Word multiply(Word x, Word y) const { return reduce(std::uint64_t{x} * y); }
  constexpr Word negate(Word x) const { return x == 0 ? 0 : m_ - x; }

  constexpr Word power(Word base, std::uint64_t exponent) const {
    return power_modulo(*this, base, exponent);
  }

  /// For w < m.
  constexpr Twiddle twiddle(Word w) const {
    return {w, static_cast<Word>(quotient(std::uint64_t{w} << 32))};
  }
  static constexpr Word residue_of(const Twiddle& w) { return w.value; }

 private:
  // The reciprocal is at most 1 short of 2^64 / m, so the estimate is at most 1 short of x / m.
  constexpr std::uint64_t estimate(std::uint64_t x) const {
    return static_cast<std::uint64_t>(__uint128_t{x} * reciprocal_ >> 64);
  }
  constexpr std::uint64_t quotient(std::uint64_t x) const {
    return estimate(x) + (x - estimate(x) * m_ >= m_ ? 1 : 0);
  }

  Word m_;
  std::uint64_t reciprocal_;
};

}  // namespace fftcore::detail::ntt
