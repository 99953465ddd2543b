// Kernels on bit planes (see PlaneShape): each bit of a vector is one alignment, and a number is
// spread over several vectors, one for each of its binary digits.

#if defined(FFTCORE_HAMMING_PLANES_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef FFTCORE_HAMMING_PLANES_INL
#undef FFTCORE_HAMMING_PLANES_INL
#else
#define FFTCORE_HAMMING_PLANES_INL
#endif

#include <hwy/highway.h>

#include "hamming/compare-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace fftcore::detail::HWY_NAMESPACE {

using ByteTag = hn::ScalableTag<std::uint8_t>;
using Bits = hn::Vec<ByteTag>;
inline constexpr std::size_t bits_bytes = hn::MaxLanes(ByteTag());

template <Relation relation>
void build_under(Comparison comparison, const std::uint8_t* text, std::uint32_t code,
                 PlaneShape shape, std::uint8_t* plane) {
  const ByteTag d;
  const Bits codes = hn::Set(d, static_cast<std::uint8_t>(code));
  const Bits any = hn::Set(d, static_cast<std::uint8_t>(comparison.any));
  for (std::size_t i = 0; i < shape.stripe; i += bits_bytes) {
    Bits bits = hn::Set(d, 0xFF);
    for (std::size_t b = 0; b < 8; ++b) {
      const auto match = matching<relation>(hn::LoadU(d, text + b * shape.stripe + i), codes, any);
      bits = subtract_where(match, bits, hn::Set(d, static_cast<std::uint8_t>(1U << b)));
    }
    hn::Store(bits, d, plane + i);
  }
  // Past its end, a stripe runs on into the next.
  const Bits top = hn::Set(d, 0x80);
  for (std::size_t i = shape.stripe; i < shape.bytes; i += bits_bytes) {
    const Bits lower = hn::ShiftRight<1>(hn::Load(d, plane + i - shape.stripe));
    const auto match = matching<relation>(hn::LoadU(d, text + 7 * shape.stripe + i), codes, any);
    hn::Store(subtract_where(match, hn::Or(lower, top), top), d, plane + i);
  }
}

inline void build_plane(Comparison comparison, const std::uint8_t* text, std::uint32_t code,
                        PlaneShape shape, std::uint8_t* plane) {
  FFTCORE_FOR_RELATION(build_under, comparison, text, code, shape, plane);
}

/// A full adder: digit += a + b. Returns the carry.
HWY_INLINE Bits add_two(Bits& digit, Bits a, Bits b) {
#if HWY_TARGET <= HWY_AVX3
  // Highway has no majority. Taking it from a, b and the new digit spares a register copy.
  digit = Bits{_mm512_ternarylogic_epi64(digit.raw, a.raw, b.raw, 0x96)};
  return Bits{_mm512_ternarylogic_epi64(a.raw, digit.raw, b.raw, 0xB2)};
#else
  const Bits odd = hn::Xor(a, b);
  const Bits carry = hn::Or(hn::And(a, b), hn::And(odd, digit));
  digit = hn::Xor(digit, odd);
  return carry;
#endif
}

/// A half adder: digit += a. Returns the carry.
HWY_INLINE Bits add_one(Bits& digit, Bits a) {
  const Bits carry = hn::And(digit, a);
  digit = hn::Xor(digit, a);
  return carry;
}

/// Adds 2^depth planes to digits[0, depth), and returns the carry out of them (Harley–Seal).
template <std::size_t depth>
HWY_INLINE Bits add_planes(Bits* digits, const std::uint8_t* planes, const std::uint32_t* offsets) {
  if constexpr (depth == 0) {
    return hn::LoadU(ByteTag(), planes + *offsets);
  } else {
    const Bits a = add_planes<depth - 1>(digits, planes, offsets);
    const Bits b = add_planes<depth - 1>(digits, planes, offsets + (1U << (depth - 1)));
    return add_two(digits[depth - 1], a, b);
  }
}

inline constexpr std::size_t step_depth = std::countr_zero(planes_per_step);

inline void add_to_counters(const std::uint8_t* planes, std::span<const std::uint32_t> offsets,
                            SlicedCounters counters) {
  const ByteTag d;
  // Eight digits stay in registers; what they carry out goes on through the rest once a run.
  constexpr std::size_t run = 256;
  for (std::size_t begin = 0; begin < offsets.size(); begin += run) {
    const std::size_t end = std::min(offsets.size(), begin + run);
    for (std::size_t i = 0; i < counters.stripe; i += bits_bytes) {
      std::uint8_t* counter = counters.bits + i * counters.levels;
      Bits digits[8];
      for (std::size_t level = 0; level < 8; ++level) {
        digits[level] = hn::Load(d, counter + level * bits_bytes);
      }
      Bits overflow = hn::Zero(d);
      for (std::size_t j = begin; j < end; j += planes_per_step) {
        Bits carry = add_planes<step_depth>(digits, planes + i, &offsets[j]);
        for (std::size_t level = step_depth; level < 8; ++level) {
          carry = add_one(digits[level], carry);
        }
        overflow = hn::Or(overflow, carry);
      }
      for (std::size_t level = 0; level < 8; ++level) {
        hn::Store(digits[level], d, counter + level * bits_bytes);
      }
      for (std::size_t level = 8; level < counters.levels; ++level) {
        Bits digit = hn::Load(d, counter + level * bits_bytes);
        overflow = add_one(digit, overflow);
        hn::Store(digit, d, counter + level * bits_bytes);
      }
    }
  }
}

/// Bit by bit; Highway's IfVecThenElse takes whole lanes on most targets.
HWY_INLINE Bits select_bits(Bits mask, Bits yes, Bits no) {
  return hn::Or(hn::And(mask, yes), hn::AndNot(mask, no));
}

/// One round of transposing the 8 × 8 bits that eight vectors have in each lane.
template <int distance>
HWY_INLINE void swap_bit_blocks(Bits* rows, std::uint8_t low_blocks) {
  const Bits mask = hn::Set(ByteTag(), low_blocks);
  for (std::size_t row = 0; row < 8; ++row) {
    if ((row & distance) != 0) continue;
    const Bits upper = rows[row];
    const Bits lower = rows[row + distance];
    rows[row] = select_bits(mask, upper, hn::ShiftLeft<distance>(lower));
    rows[row + distance] = select_bits(mask, hn::ShiftRight<distance>(upper), lower);
  }
}

template <std::size_t count_bytes>
void read_counters_of(SlicedCounters counters, std::uint32_t bias, bool assign,
                      std::span<std::uint32_t> out) {
  const ByteTag d;
  const hn::ScalableTag<std::uint32_t> words;
  // Turn each counter into whole bytes in place: row b of eight then belongs to stripe b.
  for (std::size_t i = 0; i < counters.stripe * counters.levels; i += 8 * bits_bytes) {
    Bits rows[8];
    for (std::size_t r = 0; r < 8; ++r) rows[r] = hn::Load(d, counters.bits + i + r * bits_bytes);
    swap_bit_blocks<4>(rows, 0x0F);
    swap_bit_blocks<2>(rows, 0x33);
    swap_bit_blocks<1>(rows, 0x55);
    for (std::size_t r = 0; r < 8; ++r) hn::Store(rows[r], d, counters.bits + i + r * bits_bytes);
  }
  HWY_ALIGN std::uint32_t partial[bits_bytes] = {};
  for (std::size_t start = 0, b = 0, i = 0; start < out.size(); start += bits_bytes) {
    const std::uint8_t* counts = counters.bits + i * counters.levels + b * bits_bytes;
    const std::size_t size = std::min(bits_bytes, out.size() - start);
    std::uint32_t* to = size == bits_bytes ? &out[start] : partial;
    if (size != bits_bytes && !assign) std::copy_n(&out[start], size, partial);
    for (std::size_t lane = 0; lane < bits_bytes; lane += hn::MaxLanes(words)) {
      auto sum = load_words(counts + (count_bytes - 1) * 8 * bits_bytes + lane);
      for (std::size_t byte = count_bytes - 1; byte-- > 0;) {
        sum = hn::Or(hn::ShiftLeft<8>(sum), load_words(counts + byte * 8 * bits_bytes + lane));
      }
      sum = hn::Add(sum, hn::Set(words, bias));
      hn::StoreU(assign ? sum : hn::Add(sum, hn::LoadU(words, to + lane)), words, to + lane);
    }
    if (size != bits_bytes) std::copy_n(partial, size, &out[start]);
    i += bits_bytes;
    if (i == counters.stripe) {
      i = 0;
      ++b;
    }
  }
}

inline void read_counters(SlicedCounters counters, std::uint32_t bias, bool assign,
                          std::span<std::uint32_t> out) {
  constexpr std::array readers = {read_counters_of<1>, read_counters_of<2>, read_counters_of<3>,
                                  read_counters_of<4>};
  readers[counters.levels / 8 - 1](counters, bias, assign, out);
}

inline void plane_sieve(const std::uint8_t* planes, std::span<const std::uint32_t> offsets,
                        std::size_t stripe, std::size_t count, std::uint32_t k,
                        std::vector<std::uint32_t>& survivors) {
  const ByteTag d;
  const Bits ones = hn::Set(d, 0xFF);
  // A counter starts at 15 − k, and so overflows at mismatch k + 1.
  Bits start[step_depth];
  for (std::size_t level = 0; level < step_depth; ++level) {
    start[level] = (k >> level & 1) != 0 ? hn::Zero(d) : ones;
  }
  for (std::size_t i = 0; i < stripe; i += bits_bytes) {
    Bits digits[] = {start[0], start[1], start[2], start[3]};
    Bits ruled_out = hn::Zero(d);
    bool alive = true;
    for (std::size_t j = 0; alive && j < offsets.size(); j += planes_per_step) {
      ruled_out = hn::Or(ruled_out, add_planes<step_depth>(digits, planes + i, &offsets[j]));
      alive = !hn::AllTrue(d, hn::Eq(ruled_out, ones));
    }
    if (HWY_LIKELY(!alive)) continue;
    HWY_ALIGN std::uint8_t left[bits_bytes];
    hn::Store(hn::Not(ruled_out), d, left);
    for (auto lanes = lane_bits(d, hn::Ne(ruled_out, ones)); lanes != 0; lanes &= lanes - 1) {
      const std::size_t lane = std::countr_zero(lanes);
      for (unsigned stripes = left[lane]; stripes != 0; stripes &= stripes - 1) {
        const std::size_t alignment = std::countr_zero(stripes) * stripe + i + lane;
        if (alignment < count) survivors.push_back(static_cast<std::uint32_t>(alignment));
      }
    }
  }
}

}  // namespace fftcore::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
