#pragma once

#include <bit>
#include <cstdint>

#include "convolution/int192.hpp"

namespace fftcore::detail {

/// Remainders by any 64-bit modulus from 1, by Möller and Granlund's reciprocal.
class LimbModulus {
 public:
  explicit LimbModulus(std::uint64_t modulus)
      : modulus_(modulus),
        shift_(std::countl_zero(modulus)),
        divisor_(modulus << shift_),
        reciprocal_(static_cast<std::uint64_t>(~__uint128_t{0} / divisor_)) {}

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

  /// For x ≥ 0.
  std::uint64_t reduce(const Int192& x) const {
    const std::uint64_t high = x.high < modulus_ ? x.high : reduce(0, x.high);
    return reduce(reduce(high, x.middle), x.low);
  }

 private:
  std::uint64_t modulus_;
  int shift_;
  std::uint64_t divisor_;
  std::uint64_t reciprocal_;
};

}  // namespace fftcore::detail
