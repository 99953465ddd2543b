#pragma once

#include <cstdint>

#include "convolution/word_product.hpp"

namespace fftcore::detail {

/// Carries the columns of a long multiplication in base 2^64, from the lowest, into the limbs of a
/// number in two's complement. A column is below 2^190 in magnitude.
class ColumnAdder {
 public:
  /// Writes one limb for each of the columns [first, first + count).
  void add(const Terms& columns, Size first, Size count, std::uint64_t* to) {
    const Terms terms = columns;
    __int128_t carry = carry_;
    for (Size i = first; i < first + count; ++i) {
      const __int128_t low = carry + terms.limb(0, i);
      *to++ = static_cast<std::uint64_t>(low);
      carry = (low >> 64) +
              static_cast<__int128_t>(__uint128_t{terms.limb(2, i)} << 64 | terms.limb(1, i));
    }
    carry_ = carry;
  }

  /// The next limb, as if the column were zero.
  std::uint64_t take_limb() {
    const auto limb = static_cast<std::uint64_t>(carry_);
    carry_ >>= 64;
    return limb;
  }

 private:
  __int128_t carry_ = 0;
};

}  // namespace fftcore::detail
