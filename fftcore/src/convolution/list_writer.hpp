#pragma once

#include <algorithm>
#include <array>
#include <span>

#include <fftcore/integer_list.hpp>

#include "convolution/crt.hpp"

namespace fftcore::detail {

class ListWriter {
 public:
  /// push_back for up to a tile of terms. A term's sign and length are as good as random, so they
  /// decide no branch.
  static void append(IntegerList& list, std::span<const Int192> terms) {
    std::array<std::int64_t, CrtProduct::tile> slots;
    std::array<mp_limb_t, 4 * CrtProduct::tile> limbs;
    std::size_t done = 0, used = 0;
    for (; done < terms.size() && is_word(terms[done]); ++done) slots[done] = as_word(terms[done]);
    const auto first_slot = IntegerList::first_offset + std::ssize(list.limbs_);
    for (; done < terms.size(); ++done) {
      const Int192 term = terms[done], magnitude = term.magnitude();
      const mp_limb_t size =
          1 + mp_limb_t{(magnitude.middle | magnitude.high) != 0} + mp_limb_t{magnitude.high != 0};
      const mp_limb_t sign = term.high >> 63;
      limbs[used] = (size ^ -sign) + sign;
      limbs[used + 1] = magnitude.low;
      limbs[used + 2] = magnitude.middle;
      limbs[used + 3] = magnitude.high;
      const std::int64_t word_mask = -std::int64_t{is_word(term)};
      const auto offset_slot = first_slot + static_cast<std::int64_t>(used);
      slots[done] = (as_word(term) & word_mask) | (offset_slot & ~word_mask);
      used += (size + 1) & ~word_mask;
    }
    list.slots_.insert(list.slots_.end(), slots.begin(), slots.begin() + done);
    list.limbs_.insert(list.limbs_.end(), limbs.begin(), limbs.begin() + used);
  }

 private:
  static std::int64_t as_word(const Int192& term) { return static_cast<std::int64_t>(term.low); }
  static bool is_word(const Int192& term) {
    return (int{term.fits_int64()} & int{as_word(term) >= IntegerList::least_word}) != 0;
  }
};

}  // namespace fftcore::detail
