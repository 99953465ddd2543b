// Spells a batch of values with leading zeros, eight digits a lane, and then copies each out from
// its first significant digit. A part of word_text.cpp.

HWY_BEFORE_NAMESPACE();
namespace fftcore::formats::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

constexpr std::size_t batch_size = 256;
constexpr std::size_t most_lanes = HWY_MAX_BYTES / 8;

// Turns each group below 10^8 into its eight characters, as spread_digits() does, and sets a bit
// of `significant` for each that is not 0. Works on whole vectors.
HWY_INLINE void spell_groups(std::uint64_t* groups, std::size_t count, std::uint8_t* significant) {
  const hn::ScalableTag<std::uint8_t> d8;
  const hn::ScalableTag<std::uint16_t> d16;
  const hn::ScalableTag<std::uint32_t> d32;
  const hn::ScalableTag<std::uint64_t> d64;
  for (std::size_t i = 0; i < count; i += Lanes(d64)) {
    const auto group = Load(d64, groups + i);
    const auto high = hn::ShiftRight<45>(MulEven(BitCast(d32, group), Set(d32, 3518437209)));
    const auto low = Sub(group, MulEven(BitCast(d32, high), Set(d32, 10000)));
    const auto fours = BitCast(d16, Or(high, hn::ShiftLeft<32>(low)));
    const auto hundreds = hn::ShiftRight<3>(MulHigh(fours, Set(d16, 5243)));
    const auto rest = BitCast(d32, Sub(fours, Mul(hundreds, Set(d16, 100))));
    const auto twos = Or(hundreds, BitCast(d16, hn::ShiftLeft<16>(rest)));
    const auto tens = MulHigh(twos, Set(d16, 6554));
    const auto digits = BitCast(d8, Or(tens, hn::ShiftLeft<8>(Sub(twos, Mul(tens, Set(d16, 10))))));
    StoreMaskBits(d8, Ne(digits, Zero(d8)), significant + i);
    Store(BitCast(d64, Or(digits, Set(d8, '0'))), d64, groups + i);
  }
}

template <class Integer>
HWY_INLINE std::uint64_t magnitude_of(Integer value) {
  const auto bits = static_cast<std::uint64_t>(value);
  return std::int64_t{value} < 0 ? 0 - bits : bits;
}

// For values of at most 8·Groups digits whose magnitudes fit a Word.
template <std::size_t Groups, class Word, class Integer>
char* format_batch(char* out, std::span<const Integer> values, char separator, bool has_signs) {
  constexpr std::size_t width = 8 * Groups;
  constexpr std::size_t room = Groups * batch_size + most_lanes + Groups;
  HWY_ALIGN std::array<std::uint64_t, room> groups;
  std::array<std::uint8_t, room + 8> significant{};
  for (std::size_t i = 0; i < values.size(); ++i) {
    auto rest = static_cast<Word>(magnitude_of(values[i]));
    for (std::size_t k = Groups - 1; k > 0; --k, rest /= ten_to_the_8) {
      groups[Groups * i + k] = rest % ten_to_the_8;
    }
    groups[Groups * i] = rest;
  }
  std::fill_n(&groups[Groups * values.size()], most_lanes + Groups, 0);
  spell_groups(groups.data(), Groups * values.size(), significant.data());

  const auto* text = reinterpret_cast<const char*>(groups.data());
  const auto copy_digits = [&](std::size_t i) HWY_ATTR {
    std::uint32_t bits = 0;
    std::memcpy(&bits, &significant[Groups * i], sizeof bits);
    const auto zeros = static_cast<std::size_t>(std::countr_zero(bits | 1U << (width - 1)));
    std::memcpy(out, text + width * i + zeros, width);
    out += width + 1 - zeros;
    out[-1] = separator;
  };
  if (has_signs) {
    for (std::size_t i = 0; i < values.size(); ++i) {
      *out = '-';
      out += static_cast<std::uint64_t>(values[i]) >> 63;
      copy_digits(i);
    }
  } else {
#pragma GCC unroll 4
    for (std::size_t i = 0; i < values.size(); ++i) copy_digits(i);
  }
  return out;
}

template <class Integer>
char* format(char* out, std::span<const Integer> values, char separator) {
  while (!values.empty()) {
    const auto batch = values.first(std::min(batch_size, values.size()));
    values = values.subspan(batch.size());
    std::uint64_t bound = 0;
    Integer signs = 0;
    for (const Integer value : batch) {
      bound |= magnitude_of(value);
      signs |= value;
    }
    const bool has_signs = std::int64_t{signs} < 0;
    if (bound < ten_to_the_8) {
      out = format_batch<1, std::uint32_t>(out, batch, separator, has_signs);
    } else if (bound >> 32 == 0) {
      out = format_batch<2, std::uint32_t>(out, batch, separator, has_signs);
    } else if constexpr (sizeof(Integer) == 8) {
      out = format_batch<3, std::uint64_t>(out, batch, separator, has_signs);
    }
  }
  return out;
}

}  // namespace fftcore::formats::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
