// The profile by direct comparison.

#if defined(FFTCORE_HAMMING_DIRECT_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef FFTCORE_HAMMING_DIRECT_INL
#undef FFTCORE_HAMMING_DIRECT_INL
#else
#define FFTCORE_HAMMING_DIRECT_INL
#endif

#include <hwy/highway.h>

#include "hamming/compare-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace fftcore::detail::HWY_NAMESPACE {

template <Relation relation, class Code>
HWY_INLINE void profile_block(Comparison comparison, const Code* text,
                              std::span<const Code> pattern, std::uint32_t* out) {
  const std::size_t run = sizeof(Code) == 1 ? longest_probe : pattern.size();
  for (std::size_t begin = 0; begin < pattern.size(); begin += run) {
    MatchBlock<relation, Code> block(comparison, text);
    block.compare(pattern.data(), begin, std::min(pattern.size(), begin + run));
    if (begin == 0) {
      block.template write<false>(out);
    } else {
      block.template write<true>(out);
    }
  }
}

template <Relation relation, class Code>
void profile_by_blocks(Comparison comparison, const Code* text, std::span<const Code> pattern,
                       std::span<std::uint32_t> out) {
  constexpr std::size_t block = MatchBlock<relation, Code>::size;
  constexpr std::size_t ahead = 512;
  HWY_ALIGN std::uint32_t partial[block];
  // A short first step puts the later stores on whole cache lines.
  const std::size_t lead = -reinterpret_cast<std::uintptr_t>(out.data()) % 64 / 4;
  std::size_t step = lead != 0 && out.size() >= 32 * block ? std::min(lead, block) : block;
  for (std::size_t i = 0; i < out.size(); i += step, step = block) {
    step = std::min(step, out.size() - i);
    // A short pattern would otherwise spend its time waiting for the output's cache lines.
    for (std::size_t line = 0; line < block && i + ahead + block <= out.size(); line += 16) {
      __builtin_prefetch(&out[i + ahead + line], 1, 2);
    }
    profile_block<relation>(comparison, text + i, pattern, step == block ? &out[i] : partial);
    if (step != block) std::copy_n(partial, step, &out[i]);
  }
}

/// The matches of the two halves of `run` from each of four vectors of places. The second half
/// takes an odd code. Each word of `run` is filled with its code, so that a load alone spreads it.
template <Relation relation, class Code>
HWY_INLINE void count_halves(const Code* text, std::span<const std::uint32_t> run, Code* first,
                             Code* second) {
  const hn::ScalableTag<Code> d;
  constexpr std::size_t lanes = hn::MaxLanes(d);
  const auto count = [&](auto& counts, auto codes, std::uint32_t word) HWY_ATTR {
    const auto code = hn::BitCast(d, hn::Set(hn::ScalableTag<std::uint32_t>(), word));
    counts = count_where(matching<relation>(codes, code, codes), counts);
  };
  const std::size_t half = run.size() / 2;
  hn::Vec<decltype(d)> firsts[4], seconds[4];
  for (std::size_t v = 0; v < 4; ++v) {
    firsts[v] = seconds[v] = hn::Zero(d);
    if (run.size() % 2 != 0) count(seconds[v], hn::LoadU(d, text + half + v * lanes), run.back());
  }
  for (std::size_t j = 0; j < half; ++j) {
    for (std::size_t v = 0; v < 4; ++v) {
      auto codes = hn::LoadU(d, text + j + v * lanes);
#if HWY_TARGET <= HWY_AVX2
      asm("" : "+v"(codes.raw));  // or the compiler loads it for each use
#endif
      count(firsts[v], codes, run[j]);
      count(seconds[v], codes, run[half + j]);
    }
  }
  for (std::size_t v = 0; v < 4; ++v) {
    hn::Store(firsts[v], d, first + v * lanes);
    hn::Store(seconds[v], d, second + v * lanes);
  }
}

/// Most loads straddle two cache lines, and then cost more than their comparison. Here each serves
/// both halves of a run of the pattern: alignment i has the first half's matches from place i, and
/// the second's from place i + half.
template <Relation relation, class Code>
void profile_by_halves(const Code* text, std::span<const Code> pattern,
                       std::span<std::uint32_t> out) {
  constexpr std::size_t block = MatchBlock<relation, Code>::size;
  constexpr std::size_t longest_run = sizeof(Code) == 1 ? longest_probe : 128;
  constexpr std::size_t room = sizeof(Code) == 1 ? 4096 : 2048;
  const std::size_t tile = (room - std::min(pattern.size(), longest_run) / 2) / 16 * 16;
  constexpr std::uint32_t spread = sizeof(Code) == 1 ? 0x01010101 : 1;
  HWY_ALIGN Code first[room], second[room];
  std::uint32_t words[longest_run];
  for (std::size_t start = 0; start < out.size(); start += tile) {
    const std::size_t count = std::min(tile, out.size() - start);
    std::uint32_t* const distances = &out[start];
    for (std::size_t begin = 0; begin < pattern.size(); begin += longest_run) {
      const std::span run(words, std::min(longest_run, pattern.size() - begin));
      for (std::size_t j = 0; j < run.size(); ++j) run[j] = pattern[begin + j] * spread;
      const std::size_t half = run.size() / 2;
      for (std::size_t i = 0; i < count + half; i += block) {
        for (std::size_t line = i; line < std::min(i + block, count); line += 16) {
          __builtin_prefetch(distances + line, 1);
        }
        count_halves<relation>(text + start + begin + i, run, first + i, second + i);
      }
      const auto size = static_cast<Code>(run.size());
      for (std::size_t i = 0; i < count; ++i) {
        const auto mismatches = static_cast<Code>(size - first[i] - second[i + half]);
        distances[i] = (begin == 0 ? 0 : distances[i]) + mismatches;
      }
    }
  }
}

template <Relation relation, class Code>
void profile_under(Comparison comparison, const Code* text, std::span<const Code> pattern,
                   std::span<std::uint32_t> out) {
  // Narrow loads seldom straddle, and a short pattern waits for its output instead.
  if constexpr (relation != Relation::wildcard && HWY_MAX_BYTES >= 32) {
    if (pattern.size() >= (sizeof(Code) == 1 ? 32 : 12) && out.size() >= 1024) {
      return profile_by_halves<relation>(text, pattern, out);
    }
  }
  profile_by_blocks<relation>(comparison, text, pattern, out);
}

template <class Code>
void direct_profile(Comparison comparison, const Code* text, const CodedPattern<Code>& pattern,
                    std::span<std::uint32_t> out) {
  FFTCORE_FOR_RELATION(profile_under, comparison, text, pattern.codes(), out);
}

}  // namespace fftcore::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
