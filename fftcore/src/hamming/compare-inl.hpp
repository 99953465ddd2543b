// Kernels that compare codes lane by lane.

#if defined(FFTCORE_HAMMING_COMPARE_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef FFTCORE_HAMMING_COMPARE_INL
#undef FFTCORE_HAMMING_COMPARE_INL
#else
#define FFTCORE_HAMMING_COMPARE_INL
#endif

#include <algorithm>
#include <bit>
#include <cstring>
#include <type_traits>

#include <hwy/highway.h>

#include "hamming/kernels.hpp"

HWY_BEFORE_NAMESPACE();
namespace fftcore::detail::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

/// Calls kernel<relation>(comparison, ...) for the relation that the comparison has.
#undef FFTCORE_FOR_RELATION
#define FFTCORE_FOR_RELATION(kernel, comparison, ...)                                          \
  ((comparison).relation == Relation::equal ? kernel<Relation::equal>(comparison, __VA_ARGS__) \
   : (comparison).relation == Relation::wildcard                                               \
       ? kernel<Relation::wildcard>(comparison, __VA_ARGS__)                                   \
       : kernel<Relation::subset>(comparison, __VA_ARGS__))

/// The lanes of `text` that match, for a `pattern` that is not the wildcard.
template <Relation relation, class V>
HWY_INLINE auto matching(V text, V pattern, V any) {
  if constexpr (relation == Relation::equal) {
    return hn::Eq(text, pattern);
  } else if constexpr (relation == Relation::wildcard) {
    return hn::Or(hn::Eq(text, pattern), hn::Eq(text, any));
  } else {
    return hn::Eq(hn::Or(text, pattern), pattern);
  }
}

/// from − amount in the lanes of the mask.
template <class M, class V>
HWY_INLINE V subtract_where(M mask, V from, V amount) {
#if HWY_TARGET <= HWY_AVX3
  return hn::IfThenElse(mask, hn::Sub(from, amount), from);
#else
  return hn::Sub(from, hn::IfThenElseZero(mask, amount));
#endif
}

/// counts + 1 in the lanes of the mask.
template <class M, class V>
HWY_INLINE V count_where(M mask, V counts) {
  const hn::DFromV<V> d;
#if HWY_TARGET <= HWY_AVX3
  return subtract_where(mask, counts, hn::Set(d, static_cast<hn::TFromV<V>>(-1)));
#else
  return hn::Sub(counts, hn::VecFromMask(d, mask));
#endif
}

/// The mask's lanes as bits.
template <class D>
HWY_INLINE std::uint64_t lane_bits(D d, hn::Mask<D> mask) {
  std::uint64_t bits = 0;
  hn::StoreMaskBits(d, mask, reinterpret_cast<std::uint8_t*>(&bits));
  return bits;
}

/// One vector of 32-bit lanes from as many codes.
template <class Code>
HWY_INLINE auto load_words(const Code* from) {
  const hn::ScalableTag<std::uint32_t> words;
  if constexpr (sizeof(Code) == 4) {
    return hn::LoadU(words, from);
  } else {
    return hn::PromoteTo(words, hn::LoadU(hn::Rebind<Code, decltype(words)>(), from));
  }
}

/// The matches so far of four vectors of consecutive alignments.
template <Relation relation, class Code>
class MatchBlock {
  using D = hn::ScalableTag<Code>;
  using V = hn::Vec<D>;

 public:
  static constexpr std::size_t lanes = hn::MaxLanes(D());
  static constexpr std::size_t size = 4 * lanes;

  HWY_INLINE MatchBlock(Comparison comparison, const Code* text)
      : text_(text), any_(static_cast<Code>(comparison.any)) {
    for (V& count : counts_) count = hn::Zero(D());
  }

  /// Compares pattern[begin, end). A block takes at most longest_probe byte codes in all.
  HWY_INLINE void compare(const Code* pattern, std::size_t begin, std::size_t end) {
    const V any = hn::Set(D(), any_);
    for (std::size_t j = begin; j < end; ++j) {
      if (relation == Relation::wildcard && pattern[j] == any_) continue;
      const V code = hn::Set(D(), pattern[j]);
      for (std::size_t v = 0; v < 4; ++v) {
        const V codes = hn::LoadU(D(), text_ + j + v * lanes);
        counts_[v] = count_where(matching<relation>(codes, code, any), counts_[v]);
      }
      ++compared_;
    }
  }

  HWY_INLINE bool any_within(std::uint32_t k) const {
    const V most = hn::Max(hn::Max(counts_[0], counts_[1]), hn::Max(counts_[2], counts_[3]));
    return !hn::AllFalse(D(), within(most, k));
  }

  /// Which alignments of vector v have at most k mismatches, as bits.
  HWY_INLINE std::uint64_t bits_within(std::size_t v, std::uint32_t k) const {
    return lane_bits(D(), within(counts_[v], k));
  }

  /// out[i] = the mismatches of alignment i, plus what it held if `add`.
  template <bool add>
  HWY_INLINE void write(std::uint32_t* out) const {
    const hn::ScalableTag<std::uint32_t> words;
    const V compared = hn::Set(D(), static_cast<Code>(compared_));
    HWY_ALIGN Code mismatches[size];
    for (std::size_t v = 0; v < 4; ++v) {
      hn::Store(hn::Sub(compared, counts_[v]), D(), mismatches + v * lanes);
    }
    for (std::size_t i = 0; i < size; i += hn::MaxLanes(words)) {
      auto sum = load_words(mismatches + i);
      if constexpr (add) sum = hn::Add(sum, hn::LoadU(words, out + i));
      hn::StoreU(sum, words, out + i);
    }
  }

 private:
  HWY_INLINE hn::Mask<D> within(V matches, std::uint32_t k) const {
    const V needed = hn::Set(D(), static_cast<Code>(compared_ - std::min(compared_, k)));
    return hn::Eq(hn::Max(matches, needed), matches);
  }

  V counts_[4];
  const Code* text_;
  Code any_;
  std::uint32_t compared_ = 0;
};

template <Relation relation, class Code>
void sieve_under(Comparison comparison, const Code* text, std::size_t count,
                 const Probe<Code>& probe, std::uint32_t k, std::vector<std::uint32_t>& survivors) {
  using Block = MatchBlock<relation, Code>;
  constexpr std::size_t codes_between_checks = 4;
  const Code* codes = probe.codes.data();
  const std::size_t size = probe.codes.size();
  const std::size_t first_check = std::min(probe.first_check, size);
  for (std::size_t i = 0; i < count; i += Block::size) {
    Block block(comparison, text + i);
    block.compare(codes, 0, first_check);
    bool alive = block.any_within(k);
    for (std::size_t j = first_check; alive && j < size; j += codes_between_checks) {
      block.compare(codes, j, std::min(size, j + codes_between_checks));
      alive = block.any_within(k);
    }
    if (HWY_LIKELY(!alive)) continue;
    const std::uint64_t vectors[] = {block.bits_within(0, k), block.bits_within(1, k),
                                     block.bits_within(2, k), block.bits_within(3, k)};
    for (std::size_t v = 0; v < 4; ++v) {
      for (std::uint64_t bits = vectors[v]; bits != 0; bits &= bits - 1) {
        const std::size_t start = i + v * Block::lanes + std::countr_zero(bits);
        if (start < count) survivors.push_back(static_cast<std::uint32_t>(start));
      }
    }
  }
}

template <class Code>
void direct_sieve(Comparison comparison, const Code* text, std::size_t count,
                  const Probe<Code>& probe, std::uint32_t k,
                  std::vector<std::uint32_t>& survivors) {
  FFTCORE_FOR_RELATION(sieve_under, comparison, text, count, probe, k, survivors);
}

template <Relation relation, class Code>
HWY_INLINE Verdict verify_under(Comparison comparison, const Code* text,
                                std::span<const Code> pattern, std::uint32_t limit) {
  const hn::ScalableTag<Code> d;
  constexpr std::size_t lanes = hn::MaxLanes(d);
  const auto any = hn::Set(d, static_cast<Code>(comparison.any));
  std::size_t distance = 0;
  std::size_t j = 0;
  for (; j < pattern.size() && distance <= limit; j += lanes) {
    const auto codes = hn::LoadU(d, pattern.data() + j);
    auto match = matching<relation>(hn::LoadU(d, text + j), codes, any);
    if constexpr (relation == Relation::wildcard) match = hn::Or(match, hn::Eq(codes, any));
    const auto inside = hn::FirstN(d, std::min(lanes, pattern.size() - j));
    distance += hn::CountTrue(d, hn::AndNot(match, inside));
  }
  return {static_cast<std::uint32_t>(distance), j};
}

template <class Code>
Verdict verify_alignment(Comparison comparison, const Code* text, std::span<const Code> pattern,
                         std::uint32_t limit) {
  return FFTCORE_FOR_RELATION(verify_under, comparison, text, pattern, limit);
}

template <Relation relation, class Code>
bool indicate_under(Comparison comparison, std::span<const Code> text, std::uint32_t code,
                    std::uint32_t weight, bool assign, std::uint32_t* out) {
  const hn::ScalableTag<std::uint32_t> d;
  const auto codes = hn::Set(d, code);
  const auto any = hn::Set(d, comparison.any);
  const auto weights = hn::Set(d, weight);
  auto seen = hn::Zero(d);
  for (std::size_t i = 0; i < text.size(); i += hn::MaxLanes(d)) {
    const auto match = matching<relation>(load_words(text.data() + i), codes, any);
    const auto inside = hn::FirstN(d, std::min(hn::MaxLanes(d), text.size() - i));
    const auto value = hn::IfThenElseZero(hn::And(match, inside), weights);
    seen = hn::Or(seen, value);
    hn::StoreU(assign ? value : hn::Add(value, hn::LoadU(d, out + i)), d, out + i);
  }
  return !hn::AllTrue(d, hn::Eq(seen, hn::Zero(d)));
}

template <class Code>
bool indicate_matches(Comparison comparison, std::span<const Code> text, std::uint32_t code,
                      std::uint32_t weight, bool assign, std::uint32_t* out) {
  return FFTCORE_FOR_RELATION(indicate_under, comparison, text, code, weight, assign, out);
}

template <Relation relation, class Code>
bool one_each_under(Comparison comparison, std::span<const Code> text,
                    std::span<const std::uint32_t> codes) {
  const hn::ScalableTag<Code> d;
  constexpr std::size_t lanes = hn::MaxLanes(d);
  const auto any = hn::Set(d, static_cast<Code>(comparison.any));
  const auto one = hn::Set(d, 1);
  for (std::size_t i = 0; i < text.size(); i += lanes) {
    const auto symbols = hn::LoadU(d, &text[i]);
    auto owed = one;
    for (const std::uint32_t code : codes) {
      const auto match = matching<relation>(symbols, hn::Set(d, static_cast<Code>(code)), any);
      owed = subtract_where(match, owed, one);
    }
    const auto wrong = hn::Ne(owed, hn::Zero(d));
    if (!hn::AllFalse(d, wrong)) return i + hn::FindFirstTrue(d, wrong) >= text.size();
  }
  return true;
}

template <class Code>
bool matches_one_each(Comparison comparison, std::span<const Code> text,
                      std::span<const std::uint32_t> codes) {
  return FFTCORE_FOR_RELATION(one_each_under, comparison, text, codes);
}

inline void subtract_field(const ResidueField& field, std::span<std::uint32_t> out) {
  const auto [residues, constant, prime, shift, mask] = field;
  // Left to the compiler, which vectorises it for each target.
  for (std::size_t i = 0; i < out.size(); ++i) {
    const std::uint32_t sum = residues[i] + constant;
    out[i] -= std::min(sum, sum - prime) >> shift & mask;
  }
}

inline std::size_t find_at_most(std::span<const std::uint32_t> values, std::uint32_t limit) {
  const hn::ScalableTag<std::uint32_t> d;
  constexpr std::size_t lanes = hn::MaxLanes(d);
  const auto limits = hn::Set(d, limit);
  std::size_t i = 0;
  for (; i + lanes <= values.size(); i += lanes) {
    if (!hn::AllTrue(d, hn::Gt(hn::LoadU(d, &values[i]), limits))) break;
  }
  while (i < values.size() && values[i] > limit) ++i;
  return i;
}

inline void narrow_words(std::span<const std::uint32_t> words, std::uint32_t base,
                         std::uint8_t* bytes) {
  const hn::ScalableTag<std::uint32_t> d;
  const hn::Rebind<std::uint8_t, decltype(d)> narrow;
  for (std::size_t i = 0; i < words.size(); i += hn::MaxLanes(d)) {
    const auto offset = hn::Sub(hn::LoadU(d, words.data() + i), hn::Set(d, base));
    hn::StoreU(hn::U8FromU32(hn::Min(offset, hn::Set(d, 255))), narrow, bytes + i);
  }
}

inline std::size_t encode_bytes([[maybe_unused]] const Coding& coding,
                                [[maybe_unused]] std::span<const std::uint8_t> symbols,
                                [[maybe_unused]] std::uint8_t* codes) {
#if HWY_TARGET == HWY_SCALAR
  return 0;
#else
  const hn::ScalableTag<std::uint8_t> d;
  constexpr std::size_t lanes = hn::MaxLanes(d);
  const std::size_t whole = symbols.size() / lanes * lanes;
  const std::uint8_t* from = symbols.data();
  if (coding.comparison.relation != Relation::subset) {
    for (std::size_t i = 0; i < whole; i += lanes) {
      const auto bytes = hn::LoadU(d, from + i);
      const auto capital = hn::Lt(hn::Sub(bytes, hn::Set(d, 'A')), hn::Set(d, 26));
      hn::Store(hn::Or(bytes, hn::IfThenElseZero(capital, hn::Set(d, 0x20))), d, codes + i);
    }
    return whole;
  }
  const auto low_letters = hn::LoadDup128(d, coding.letters.data());
  const auto high_letters = hn::LoadDup128(d, coding.letters.data() + 16);
  const auto fifteen = hn::Set(d, all_bases);
  const bool has_wildcard = coding.wildcard.has_value();
  const auto wildcard = hn::Set(d, static_cast<std::uint8_t>(coding.wildcard.value_or(0)));
  for (std::size_t i = 0; i < whole; i += lanes) {
    const auto bytes = hn::LoadU(d, from + i);
    const auto index = hn::And(bytes, fifteen);
    auto code = hn::IfThenElse(hn::TestBit(bytes, hn::Set(d, 16)),
                               hn::TableLookupBytes(high_letters, index),
                               hn::TableLookupBytes(low_letters, index));
    code = hn::IfThenElse(hn::Eq(hn::And(bytes, hn::Set(d, 0xC0)), hn::Set(d, 64)), code, fifteen);
    if (has_wildcard) code = hn::IfThenZeroElse(hn::Eq(bytes, wildcard), code);
    hn::Store(code, d, codes + i);
  }
  return whole;
#endif
}

}  // namespace fftcore::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
