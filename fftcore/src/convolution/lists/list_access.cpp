#include "convolution/lists/list_access.hpp"

#include <algorithm>

namespace fftcore::detail {
namespace {

/// Values of a buffer: a term takes one more than its limbs.
constexpr Size buffer_size = 5 * crt_tile;
static_assert((most_output_limbs + 1) * row_group <= buffer_size);

/// Turns what to_magnitudes made into slots and records, and returns the records' size. A term's
/// sign and length are as good as random, so they decide no branch.
template <Size known_limbs>
Size write_records(LimbRows<const std::uint64_t> from, const std::uint64_t* words, Size count,
                   std::int64_t first_slot, std::int64_t* slots, mp_limb_t* records) {
  const Size limbs = known_limbs != 0 ? known_limbs : from.limbs;
  Size used = 0;
  for (Size i = 0; i < count; ++i) {
    for (Size row = 0; row <= limbs; ++row) records[used + row] = from.data[row * from.stride + i];
    const auto size = static_cast<Size>(std::abs(static_cast<std::int64_t>(from.data[i])));
    const std::uint64_t is_record = size != 0 ? 1 : 0;
    slots[i] = static_cast<std::int64_t>((words[i] & (is_record - 1)) |
                                         ((first_slot + used) & -is_record));
    used += size + is_record;
  }
  return used;
}

}  // namespace

void ListAccess::append(IntegerList& list, const Terms& terms) {
  const auto [data, stride, limbs] = terms.rows;
  if (limbs == 1) {
    const auto* const words = reinterpret_cast<const std::int64_t*>(data);
    list.slots_.insert(list.slots_.end(), words, words + terms.count);
    return;
  }
  alignas(64) std::uint64_t magnitudes[buffer_size];
  mp_limb_t records[buffer_size];
  std::int64_t slots[crt_tile];
  const Size width = round_up_to(terms.count, row_group);
  convolution_kernels().to_magnitudes(terms.rows, terms.count, IntegerList::least_word,
                                      {magnitudes, width, limbs});
  const auto write = limbs == 2   ? write_records<2>
                     : limbs == 3 ? write_records<3>
                                  : write_records<0>;
  const Size used = write({magnitudes, width, limbs}, data, terms.count,
                          IntegerList::first_offset + std::ssize(list.limbs_), slots, records);
  list.slots_.insert(list.slots_.end(), slots, slots + terms.count);
  list.limbs_.insert(list.limbs_.end(), records, records + used);
}

}  // namespace fftcore::detail
