#pragma once

#include <bit>
#include <cstdlib>

#include <fftcore/integer_list.hpp>

#include "convolution/word_product.hpp"

namespace fftcore::detail {

constexpr Size most_output_limbs = (most_wide_primes * 44 + 63) / 64;

/// Reads and fills an IntegerList without a call of GMP for each value.
class ListAccess {
 public:
  /// A value's sign and magnitude, valid until its list changes.
  class Value {
   public:
    Value(const IntegerList& list, Size index) {
      const std::int64_t slot = list.slots_[index];
      if (slot >= IntegerList::least_word) {
        word_ = static_cast<std::uint64_t>(std::abs(slot));
        size = slot != 0 ? 1 : 0;
        negative = slot < 0;
      } else {
        const mp_limb_t* const record = &list.limbs_[slot - IntegerList::first_offset];
        const auto signed_size = static_cast<mp_size_t>(record[0]);
        limbs = record + 1;
        size = static_cast<Size>(std::abs(signed_size));
        negative = signed_size < 0;
      }
    }
    Value(const Value&) = delete;
    Value& operator=(const Value&) = delete;

    Size bits() const { return size == 0 ? 0 : 64 * size - std::countl_zero(limbs[size - 1]); }

    const std::uint64_t* limbs = &word_;
    Size size;
    bool negative;

   private:
    std::uint64_t word_ = 0;
  };

  /// push_back for crt_tile terms of up to four limbs, or for row_group terms of most_output_limbs.
  /// Their rows can be read to a multiple of row_group.
  static void append(IntegerList& list, const Terms& terms);
};

}  // namespace fftcore::detail
