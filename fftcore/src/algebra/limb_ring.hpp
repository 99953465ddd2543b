#pragma once

#include <cstdint>

#include "algebra/machine_ring.hpp"
#include "generic/numtheory/montgomery.hpp"
#include "transform/ntt/limb_modulus.hpp"

namespace fftcore::detail {

/// Z_m for m from 2^32 to 2^64 − 1.
class LimbRing : public MachineRing<LimbRing, ntt::LimbModulus> {
 public:
  static constexpr Size row_lanes = 1, plain_steps = 62;

  LimbRing(Value modulus, unsigned threads)
      : MachineRing(modulus, threads), radix_(arithmetic().reduce(1, 0)), montgomery_(modulus) {}

  static Size newton_start() { return 256; }
  static Size plain_terms() { return 352; }

  Value multiply_add(Value x, Value y, Value z) const { return add(multiply(x, y), z); }

  void combine_rows(Value* out, Value a, const Value* x, Value b, const Value* y,
                    Size count) const {
    if (modulus() >> 63 != 0 || modulus() % 2 == 0)
      return MachineRing::combine_rows(out, a, x, b, y, count);
    const generic::Montgomery64 m = montgomery_;
    // The sum is below 2m² ≤ m·2^64, so one of Montgomery's reductions serves.
    const __uint128_t of_x = multiply(a, radix_), of_y = multiply(b, radix_);
    for (Size i = 0; i < count; ++i) {
      const __uint128_t sum = of_x * x[i] + of_y * y[i];
      out[i] = m.reduce(high(sum), static_cast<Value>(sum));
    }
  }

  /// The end of y is often the term just found, so it is taken last.
  Value dot(const Value* x, const Value* y, Size count) const {
    __uint128_t sum = 0;
    std::uint64_t carries = 0;
    const auto product = [&](Size i) { return __uint128_t{y[i]} * x[count - 1 - i]; };
    const auto take = [&](__uint128_t part) {
      carries += __builtin_add_overflow(sum, part, &sum) ? 1 : 0;
    };
    Size i = 0;
    // Four products of values below 2^63 make no carry.
    for (const Size end = modulus() >> 63 == 0 ? count : 0; i + 4 <= end; i += 4) {
      take(product(i) + product(i + 1) + product(i + 2) + product(i + 3));
    }
    for (; i < count; ++i) take(product(i));
    const Value top = carries == 0 ? high(sum) : arithmetic().reduce(value_of(carries), high(sum));
    const __uint128_t folded = __uint128_t{top} * radix_ + static_cast<Value>(sum);
    return arithmetic().reduce(high(folded), static_cast<Value>(folded));
  }

 private:
  static Value high(__uint128_t x) { return static_cast<Value>(x >> 64); }

  /// 2^64 mod m.
  Value radix_;
  /// Serves if m is odd.
  generic::Montgomery64 montgomery_;
};

}  // namespace fftcore::detail
