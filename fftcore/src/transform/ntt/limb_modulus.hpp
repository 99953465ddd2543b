#pragma once

#include <bit>
#include <cstdint>

#include "transform/ntt/modulus.hpp"

namespace fftcore::detail::ntt {

/// Scalar arithmetic modulo any 64-bit number from 1, by Möller and Granlund's reciprocal.
class LimbModulus {
 public:
  using Residue = std::uint64_t;

  explicit LimbModulus(std::uint64_t modulus)
      : modulus_(modulus),
        shift_(std::countl_zero(modulus)),
        divisor_(modulus << shift_),
        reciprocal_(static_cast<std::uint64_t>(~(__uint128_t{divisor_} << 64) / divisor_)) {}

  std::uint64_t value() const { return modulus_; }

  /// (high·2^64 + low) mod the modulus, for high below it.
  std::uint64_t reduce(std::uint64_t high, std::uint64_t low) const {
    const std::uint64_t top = high << shift_ | low >> 1 >> (63 - shift_);
    return reduce_scaled(__uint128_t{top} << 64 | low << shift_);
  }

  /// A residue times the power of two that fills the modulus's top bit.
  std::uint64_t scaled(std::uint64_t residue) const { return residue << shift_; }

  /// x mod the modulus, from x times that power, for x below the modulus times 2^64.
  std::uint64_t reduce_scaled(__uint128_t x) const {
    const auto bottom = static_cast<std::uint64_t>(x);
    const __uint128_t estimate = (x >> 64) * reciprocal_ + x;
    std::uint64_t rest = bottom - (static_cast<std::uint64_t>(estimate >> 64) + 1) * divisor_;
    rest += divisor_ & -static_cast<std::uint64_t>(rest > static_cast<std::uint64_t>(estimate));
    return (rest < divisor_ ? rest : rest - divisor_) >> shift_;
  }

  std::uint64_t reduce(std::uint64_t x) const { return x < modulus_ ? x : reduce(0, x); }
  std::uint64_t negate(std::uint64_t x) const { return x == 0 ? 0 : modulus_ - x; }
  /// For a reduced x.
  std::uint64_t multiply(std::uint64_t x, std::uint64_t y) const {
    return reduce_scaled(__uint128_t{scaled(x)} * y);
  }

  std::uint64_t power(std::uint64_t base, std::uint64_t exponent) const {
    return power_modulo(*this, reduce(base), exponent);
  }

  /// A residue as a wide transform's multiplier, for a modulus below 2^53.
  double twiddle(std::uint64_t w) const {
    return static_cast<double>(static_cast<std::int64_t>(w > modulus_ / 2 ? w - modulus_ : w));
  }
  /// The reverse, for an integer that is nearer to zero than the modulus is.
  std::uint64_t residue_of(double x) const {
    const auto value = static_cast<std::int64_t>(x);
    return static_cast<std::uint64_t>(value) + (value < 0 ? modulus_ : 0);
  }

 private:
  std::uint64_t modulus_;
  int shift_;
  std::uint64_t divisor_;
  std::uint64_t reciprocal_;
};

}  // namespace fftcore::detail::ntt
