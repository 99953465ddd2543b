// The library's profiles, and the loop that a careful programmer would write instead.

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "modules/hamming.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include <algorithm>
#include <cstdint>

#include <fftcore/hamming.hpp>

#include "modules/timing.hpp"

HWY_BEFORE_NAMESPACE();
namespace fftcore::bench::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

/// Four vectors of alignments count their matches in registers, 255 symbols of the pattern at a
/// time. `text` and `out` have room for 256 more.
template <class Code>
void compare_loop(const Code* text, const Code* pattern, std::size_t size, std::size_t alignments,
                  std::uint32_t* out) {
  const hn::ScalableTag<Code> d;
  constexpr std::size_t lanes = hn::MaxLanes(d);
  const std::size_t run = sizeof(Code) == 1 ? 255 : size;
  for (std::size_t i = 0; i < alignments; i += 4 * lanes) {
    for (std::size_t begin = 0; begin < size; begin += run) {
      hn::Vec<decltype(d)> matches[] = {hn::Zero(d), hn::Zero(d), hn::Zero(d), hn::Zero(d)};
      for (std::size_t j = begin; j < std::min(size, begin + run); ++j) {
        for (std::size_t v = 0; v < 4; ++v) {
          const auto equal = hn::Eq(hn::LoadU(d, text + i + j + v * lanes), hn::Set(d, pattern[j]));
#if HWY_TARGET <= HWY_AVX3
          matches[v] = hn::IfThenElse(equal, hn::Add(matches[v], hn::Set(d, 1)), matches[v]);
#else
          matches[v] = hn::Sub(matches[v], hn::VecFromMask(d, equal));
#endif
        }
      }
      HWY_ALIGN Code counts[4 * lanes];
      for (std::size_t v = 0; v < 4; ++v) hn::Store(matches[v], d, counts + v * lanes);
      for (std::size_t lane = 0; lane < 4 * lanes; ++lane) {
        out[i + lane] =
            (begin == 0 ? static_cast<std::uint32_t>(size) : out[i + lane]) - counts[lane];
      }
    }
  }
}

constexpr auto byte_loop = compare_loop<std::uint8_t>;
constexpr auto word_loop = compare_loop<std::uint32_t>;

}  // namespace fftcore::bench::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
#include <fftcore/options.hpp>

namespace fftcore::bench {
namespace {

template <class Loop>
Loop of_active_target(Loop* portable, decltype(portable) avx2, decltype(portable) avx512) {
  const std::string_view target = vector_target();
  return *(target == "avx512" ? avx512 : target == "avx2" ? avx2 : portable);
}

template <class Symbol>
double time_profile(const void* text, std::size_t n, const void* pattern, std::size_t m,
                    HammingMethod method, std::uint32_t* out, HammingMethod* used) {
  return seconds_of([&] {
    const HammingPattern<Symbol> prepared({static_cast<const Symbol*>(pattern), m});
    *used = prepared.distances({static_cast<const Symbol*>(text), n}, {out, n - m + 1}, {method});
  });
}

}  // namespace

extern "C" {

/// Symbols have `width` bytes: 1 or 4. Preparing the pattern is timed too.
double profile(std::size_t width, const void* text, std::size_t n, const void* pattern,
               std::size_t m, std::uint32_t* out, std::uint64_t method, HammingMethod* used) {
  return (width == 1 ? time_profile<char>
                     : time_profile<std::uint32_t>)(text, n, pattern, m,
                                                    static_cast<HammingMethod>(method), out, used);
}

double vector_loop(std::size_t width, const void* text, std::size_t n, const void* pattern,
                   std::size_t m, std::uint32_t* out) {
  const auto bytes = of_active_target(&HWY_STATIC_DISPATCH(byte_loop), HWY_CHOOSE_AVX2(byte_loop),
                                      HWY_CHOOSE_AVX3(byte_loop));
  const auto words = of_active_target(&HWY_STATIC_DISPATCH(word_loop), HWY_CHOOSE_AVX2(word_loop),
                                      HWY_CHOOSE_AVX3(word_loop));
  return seconds_of([&] {
    if (width == 1) {
      bytes(static_cast<const std::uint8_t*>(text), static_cast<const std::uint8_t*>(pattern), m,
            n - m + 1, out);
    } else {
      words(static_cast<const std::uint32_t*>(text), static_cast<const std::uint32_t*>(pattern), m,
            n - m + 1, out);
    }
  });
}
}

}  // namespace fftcore::bench
#endif
