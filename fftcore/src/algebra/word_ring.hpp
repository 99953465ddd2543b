#pragma once

#include <cstdint>

#include "algebra/machine_ring.hpp"
#include "algebra/rows.hpp"

namespace fftcore::detail {

/// Z_m for m up to 2^32 − 1. Below 2^30, its rows are vector work.
class WordRing : public MachineRing<WordRing, ntt::WordModulus> {
 public:
  static constexpr Size dot_block = 16;

  WordRing(Value modulus, unsigned threads);

  using MachineRing::list_of;
  List list_of(const List& values) const;

  /// Later where the modulus lacks the roots, and a product takes three primes.
  Size newton_start() const { return modulus() % 1024 == 1 ? 256 : 512; }

  void convolve_part(In a, In b, Out out, Size first = 0) const;

  Value multiply_add(Value x, Value y, Value z) const { return value_of(std::uint64_t{x} * y + z); }

  void add_rows(Value* out, const Value* x, const Value* y, Size count) const;
  void subtract_rows(Value* out, const Value* x, const Value* y, Size count) const;
  void butterfly_rows(Value* x, Value* y, Size count) const;
  void multiply_rows(Value* out, const Value* x, const Value* y, Size count) const;
  void multiply_add_rows(Value* out, const Value* x, const Value* y, const Value* z,
                         Size count) const;
  void scale_row(Value* out, Value a, const Value* x, Size count) const;
  void combine_rows(Value* out, Value a, const Value* x, Value b, const Value* y, Size count) const;

  Value dot(const Value* x, const Value* y, Size count) const {
    if (count <= 16 && modulus() < ntt::modulus_limit) {
      std::uint64_t sum = 0;
      for (Size i = 0; i < count; ++i) sum += std::uint64_t{y[i]} * x[count - 1 - i];
      return value_of(sum);
    }
    __uint128_t sum = 0;
#pragma GCC unroll 4
    for (Size i = 0; i < count; ++i) sum += std::uint64_t{x[i]} * y[count - 1 - i];
    // 2^64 is congruent to this.
    const std::uint64_t wrap = value_of(0 - std::uint64_t{modulus()});
    return value_of(static_cast<std::uint64_t>(sum >> 64) * wrap +
                    value_of(static_cast<std::uint64_t>(sum)));
  }

 private:
  bool is_vector_work(Size count) const { return count >= 8 && rows_ != nullptr; }

  const ntt::RowKernels* rows_ = nullptr;
  ntt::BarrettModulus barrett_{};
};

}  // namespace fftcore::detail
