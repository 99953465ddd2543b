// Kernels that rule out most of a text for the site index and for edit distance.

#if defined(FFTCORE_HAMMING_FILTERS_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef FFTCORE_HAMMING_FILTERS_INL
#undef FFTCORE_HAMMING_FILTERS_INL
#else
#define FFTCORE_HAMMING_FILTERS_INL
#endif

#include <hwy/highway.h>

#include "hamming/compare-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace fftcore::detail::HWY_NAMESPACE {

inline void find_sites(const std::uint8_t* text, std::size_t count,
                       std::span<const std::uint8_t> gate, std::vector<std::uint32_t>& sites) {
  const hn::ScalableTag<std::uint8_t> d;
  constexpr std::size_t lanes = hn::MaxLanes(d);
  constexpr std::size_t run = 2048;
  std::uint32_t found[run + 8];
  sites.clear();
  for (std::size_t first = 0; first < count; first += run) {
    std::uint32_t* to = found;
    for (std::size_t i = first; i < std::min(count, first + run); i += 64) {
      std::uint64_t bits = 0;
      for (std::size_t lane = 0; lane < 64; lane += lanes) {
        auto strays = hn::Zero(d);
        for (std::size_t j = 0; j < gate.size(); ++j) {
          strays =
              hn::Or(strays, hn::AndNot(hn::Set(d, gate[j]), hn::LoadU(d, text + i + lane + j)));
        }
        bits |= lane_bits(d, hn::Eq(strays, hn::Zero(d))) << lane;
      }
      if (count - i < 64) bits &= (std::uint64_t{1} << (count - i)) - 1;
      // Eight at a time, whether there are that many or not: a branch on each would be dearer.
      std::uint32_t* const end = to + std::popcount(bits);
      do {
        for (std::size_t slot = 0; slot < 8; ++slot, bits &= bits - 1) {
          *to++ = static_cast<std::uint32_t>(i + std::countr_zero(bits));
        }
      } while (bits != 0);
      to = end;
    }
    sites.insert(sites.end(), found, to);
  }
}

/// In the highest byte of each lane, how many of its pairs of bits are not zero.
template <class V>
HWY_INLINE V count_unequal_bases(V x) {
  const hn::DFromV<V> d;
  x = hn::And(hn::Or(x, hn::ShiftRight<1>(x)), hn::Set(d, 0x55555555));
  x = hn::And(hn::Add(x, hn::ShiftRight<2>(x)), hn::Set(d, 0x33333333));
  x = hn::And(hn::Add(x, hn::ShiftRight<4>(x)), hn::Set(d, 0x0F0F0F0F));
  return hn::Mul(x, hn::Set(d, 0x01010101));
}

inline std::size_t match_signatures(const SignatureTable& table,
                                    std::span<const std::uint64_t> windows, std::uint32_t k,
                                    std::vector<SignatureMatch>& matches) {
  const hn::ScalableTag<std::uint32_t> d;
  const hn::RebindToSigned<decltype(d)> counts;
  constexpr auto lanes = static_cast<std::uint32_t>(hn::MaxLanes(d));
  constexpr std::size_t block = 128;
  const auto [cut, starts, signatures] = table;
  const auto bound = hn::Set(counts, static_cast<std::int32_t>((std::min(k, 16U) + 1) << 24));
  std::size_t looked_at = 0;
  for (std::size_t origin = 0; origin < windows.size(); origin += block) {
    // Three short loops keep many more loads in flight than one long one.
    const std::size_t size = std::min(block, windows.size() - origin);
    std::uint32_t owns[block], firsts[block], ends[block];
    for (std::size_t i = 0; i < size; ++i) {
      owns[i] = cut.signature(windows[origin + i]);
      firsts[i] = cut.key(windows[origin + i]);
    }
    for (std::size_t i = 0; i < size; ++i) {
      ends[i] = starts[firsts[i] + 1];
      firsts[i] = starts[firsts[i]];
      looked_at += ends[i] - firsts[i];
      __builtin_prefetch(signatures + firsts[i]);
    }
    for (std::size_t i = 0; i < size; ++i) {
      const auto own = hn::Set(d, owns[i]);
      std::uint32_t first = firsts[i];
      // Reading past a short bucket is cheaper than a branch on its size.
      do {
        const auto unequal = count_unequal_bases(hn::Xor(own, hn::LoadU(d, signatures + first)));
        const auto near = hn::Lt(hn::BitCast(counts, unequal), bound);
        for (auto bits = lane_bits(counts, near); HWY_UNLIKELY(bits != 0); bits &= bits - 1) {
          const std::uint32_t entry = first + std::countr_zero(bits);
          if (entry < ends[i]) matches.push_back({static_cast<std::uint32_t>(origin + i), entry});
        }
        first += lanes;
      } while (first < ends[i]);
    }
  }
  return looked_at;
}

inline void cut_stripes(std::span<const std::uint8_t> text, StripeShape shape, std::uint8_t* rows) {
#if HWY_TARGET == HWY_SCALAR
  for (std::size_t t = 0; t < shape.rows(); ++t) rows[t] = t < text.size() ? text[t] % 16 : 0;
#else
  const hn::Full128<std::uint8_t> d;
  for (std::size_t lane = 0; lane < shape.lanes; lane += 16) {
    for (std::size_t t = 0; t < shape.rows(); t += 16) {
      hn::Vec<decltype(d)> square[16];
      for (std::size_t s = 0; s < 16; ++s) {
        const std::size_t place = std::min((lane + s) * shape.stripe + t, text.size());
        square[s] = hn::And(hn::LoadU(d, text.data() + place), hn::Set(d, 15));
      }
      // Four perfect shuffles transpose 16 × 16 bytes.
#pragma GCC unroll 4
      for (int round = 0; round < 4; ++round) {
        hn::Vec<decltype(d)> next[16];
        for (std::size_t s = 0; s < 8; ++s) {
          next[2 * s] = hn::InterleaveLower(d, square[s], square[s + 8]);
          next[2 * s + 1] = hn::InterleaveUpper(d, square[s], square[s + 8]);
        }
        for (std::size_t s = 0; s < 16; ++s) square[s] = next[s];
      }
      for (std::size_t s = 0; s < 16; ++s) {
        hn::StoreU(square[s], d, rows + (t + s) * shape.lanes + lane);
      }
    }
  }
#endif
}

/// Joins byte b of each lane from bytes[b]. The lanes come out in an order of the target's own.
template <class Word, class B, class W>
HWY_INLINE void join_bytes(const B* bytes, W* words) {
  const hn::ScalableTag<Word> d;
#if HWY_TARGET == HWY_SCALAR
  Word word = 0;
  for (std::size_t b = sizeof(Word); b-- > 0;) {
    word = static_cast<Word>(word << 8 | hn::GetLane(bytes[b]));
  }
  words[0] = hn::Set(d, word);
#else
  const hn::ScalableTag<std::uint8_t> d8;
  const hn::ScalableTag<std::uint16_t> d16;
  const auto lower = hn::BitCast(d16, hn::InterleaveLower(d8, bytes[0], bytes[1]));
  const auto upper = hn::BitCast(d16, hn::InterleaveUpper(d8, bytes[0], bytes[1]));
  if constexpr (sizeof(Word) == 2) {
    words[0] = lower;
    words[1] = upper;
  } else {
    const auto lower_tops = hn::BitCast(d16, hn::InterleaveLower(d8, bytes[2], bytes[3]));
    const auto upper_tops = hn::BitCast(d16, hn::InterleaveUpper(d8, bytes[2], bytes[3]));
    words[0] = hn::BitCast(d, hn::InterleaveLower(d16, lower, lower_tops));
    words[1] = hn::BitCast(d, hn::InterleaveUpper(d16, lower, lower_tops));
    words[2] = hn::BitCast(d, hn::InterleaveLower(d16, upper, upper_tops));
    words[3] = hn::BitCast(d, hn::InterleaveUpper(d16, upper, upper_tops));
  }
#endif
}

template <class V>
HWY_INLINE V look_up_mask(const std::array<std::uint8_t, 16>& masks, V codes) {
  const hn::DFromV<V> d;
#if HWY_TARGET == HWY_SCALAR
  return hn::Set(d, masks[hn::GetLane(codes)]);
#else
  return hn::TableLookupBytes(hn::LoadDup128(d, masks.data()), codes);
#endif
}

/// One column of the edit-distance table in each lane, as the steps down it (Myers, 1999).
template <class Word>
struct MyersColumn {
  using D = hn::ScalableTag<Word>;
  static constexpr int top = 8 * sizeof(Word) - 1;

  HWY_INLINE void advance(hn::Vec<D> equal) {
    const auto level = hn::Or(hn::Xor(hn::Add(hn::And(equal, rises), rises), rises), equal);
    const auto shrinks = hn::And(rises, level);
    // The complement of the horizontal rises, which spares two negations.
    const auto no_growth = hn::AndNot(falls, hn::Or(level, rises));
    const auto one = hn::Set(D(), 1);
    const auto kept = hn::Add(hn::ShiftRight<top>(no_growth), hn::ShiftRight<top>(shrinks));
    score = hn::Sub(hn::Add(score, one), kept);
    const auto no_growth_above = hn::Or(hn::Add(no_growth, no_growth), one);
    const auto may_fall = hn::Or(equal, falls);
    rises = hn::Or(hn::Add(shrinks, shrinks), hn::AndNot(may_fall, no_growth_above));
    falls = hn::AndNot(no_growth_above, may_fall);
  }

  hn::Vec<D> rises, falls, score;
};

template <class Word>
void find_piece_in(const std::uint8_t* rows, StripeShape shape, const LanePiece& piece,
                   std::vector<std::uint32_t>& blocks) {
  const hn::ScalableTag<std::uint8_t> d8;
  const hn::ScalableTag<Word> d;
  using Bytes = hn::Vec<decltype(d8)>;
  using Words = hn::Vec<decltype(d)>;
  constexpr std::size_t lanes = hn::MaxLanes(d);
  constexpr std::size_t count = hn::MaxLanes(d8) / lanes;

  Bytes bytes[sizeof(Word)];
  Words words[count];
  for (Bytes& byte : bytes) byte = hn::Zero(d8);
  bytes[0] = hn::Iota(d8, 0);
  join_bytes<Word>(bytes, words);
  HWY_ALIGN Word stripe_of[count * lanes];
  MyersColumn<Word> columns[count];
  for (std::size_t v = 0; v < count; ++v) {
    hn::Store(words[v], d, stripe_of + v * lanes);
    columns[v] = {hn::Set(d, static_cast<Word>(~0ULL << (8 * sizeof(Word) - piece.size))),
                  hn::Zero(d), hn::Set(d, static_cast<Word>(piece.size))};
  }
  const Words k = hn::Set(d, static_cast<Word>(piece.k));
  for (std::size_t first = 0; first < shape.rows(); first += StripeShape::block) {
    Words least[count];
    for (Words& score : least) score = hn::Set(d, 255);
    for (std::size_t t = first; t < first + StripeShape::block; ++t) {
      const Bytes codes = hn::LoadU(d8, rows + t * count * lanes);
      for (std::size_t b = 0; b < sizeof(Word); ++b) bytes[b] = look_up_mask(piece.masks[b], codes);
      join_bytes<Word>(bytes, words);
#pragma GCC unroll 4
      for (std::size_t v = 0; v < count; ++v) {
        columns[v].advance(words[v]);
        least[v] = hn::Min(least[v], columns[v].score);
      }
    }
#pragma GCC unroll 4
    for (std::size_t v = 0; v < count; ++v) {
      for (auto bits = lane_bits(d, hn::Eq(hn::Max(least[v], k), k)); bits != 0; bits &= bits - 1) {
        const std::size_t stripe = stripe_of[v * lanes + std::countr_zero(bits)];
        blocks.push_back(static_cast<std::uint32_t>(stripe * shape.stripe + first));
      }
    }
  }
}

inline void find_piece(const std::uint8_t* rows, StripeShape shape, const LanePiece& piece,
                       std::vector<std::uint32_t>& blocks) {
  if (piece.lane_bits() == 16) return find_piece_in<std::uint16_t>(rows, shape, piece, blocks);
  find_piece_in<std::uint32_t>(rows, shape, piece, blocks);
}

inline void run_trials(EditTrials& trials, std::size_t count, std::size_t steps) {
  const hn::ScalableTag<std::uint32_t> d;
  constexpr std::size_t lanes = hn::MaxLanes(d);
  // Two vectors side by side hide each other's latency.
  for (std::size_t first = 0; first < count; first += 2 * lanes) {
    const auto load = [&](const EditTrials::Column& column, std::size_t v)
                          HWY_ATTR { return hn::LoadU(d, &column[first + v * lanes]); };
    MyersColumn<std::uint32_t> columns[2];
    hn::Vec<decltype(d)> least[2];
    for (std::size_t v = 0; v < 2; ++v) {
      least[v] = load(trials.sizes, v);
      const auto unused = hn::And(hn::Sub(hn::Set(d, 32), least[v]), hn::Set(d, 31));
      columns[v] = {hn::Shl(hn::Set(d, ~0U), unused), hn::Zero(d), least[v]};
    }
    for (std::size_t t = 0; t < steps; ++t) {
      const auto bit = hn::Set(d, 1U << t);
#pragma GCC unroll 2
      for (std::size_t v = 0; v < 2; ++v) {
        const auto low = hn::TestBit(load(trials.lows, v), bit);
        columns[v].advance(hn::IfThenElse(
            hn::TestBit(load(trials.highs, v), bit),
            hn::IfThenElse(low, load(trials.masks[3], v), load(trials.masks[2], v)),
            hn::IfThenElse(low, load(trials.masks[1], v), load(trials.masks[0], v))));
        least[v] = hn::Min(least[v], columns[v].score);
      }
    }
    for (std::size_t v = 0; v < 2; ++v)
      hn::StoreU(least[v], d, &trials.distances[first + v * lanes]);
  }
}

}  // namespace fftcore::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
