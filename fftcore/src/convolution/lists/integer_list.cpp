#include <fftcore/integer_list.hpp>

#include <algorithm>
#include <cstdlib>
#include <utility>

#include "platform/scratch.hpp"

namespace fftcore {

static_assert(GMP_NUMB_BITS == 64 && sizeof(long) == 8, "fftcore needs a 64-bit platform");

IntegerList::View::View(const IntegerList& list, std::size_t index) {
  const std::int64_t slot = list.slots_[index];
  if (slot >= least_word) {
    word_ = static_cast<mp_limb_t>(std::abs(slot));
    mpz_roinit_n(value_, &word_, slot < 0 ? -1 : 1);
  } else {
    const mp_limb_t* record = &list.limbs_[slot - first_offset];
    // A record has no zero on top, so the macro serves, without a call of GMP.
    const mpz_t value =
        MPZ_ROINIT_N(const_cast<mp_limb_t*>(record + 1), static_cast<int>(record[0]));
    value_[0] = value[0];
  }
}

IntegerList::IntegerList(std::vector<std::int64_t> values) {
  if (std::ranges::all_of(values, [](std::int64_t value) { return value >= least_word; })) {
    slots_ = std::move(values);
    return;
  }
  reserve(values.size());
  for (const std::int64_t value : values) push_back(value);
}

IntegerList::IntegerList(std::initializer_list<mpz_class> values) {
  reserve(values.size());
  for (const mpz_class& value : values) push_back(value);
}

void IntegerList::reserve(std::size_t count, std::size_t limbs) {
  slots_.reserve(count);
  detail::advise_huge_pages(slots_.data(), count * sizeof(std::int64_t));
  if (limbs == 0) return;
  limbs_.reserve(count * (limbs + 1));
  detail::advise_huge_pages(limbs_.data(), limbs_.capacity() * sizeof(mp_limb_t));
}

void IntegerList::append(mpz_srcptr value) {
  const auto size = static_cast<mp_size_t>(mpz_size(value));
  const bool negative = mpz_sgn(value) < 0;
  const mp_limb_t low = mpz_getlimbn(value, 0);
  const mp_limb_t largest_word = negative ? -least_word : std::numeric_limits<std::int64_t>::max();
  if (size <= 1 && low <= largest_word) {
    slots_.push_back(static_cast<std::int64_t>(negative ? -low : low));
    return;
  }
  const auto offset = static_cast<std::int64_t>(limbs_.size());
  limbs_.push_back(static_cast<mp_limb_t>(negative ? -size : size));
  limbs_.insert(limbs_.end(), mpz_limbs_read(value), mpz_limbs_read(value) + size);
  slots_.push_back(first_offset + offset);
}

}  // namespace fftcore
