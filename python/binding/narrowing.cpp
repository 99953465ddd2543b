#include "binding/narrowing.hpp"

#include <algorithm>
#include <cstring>

namespace fftcore::python {
namespace {

// Both loops wait for memory, and the processor's own prefetching stops at each page.
constexpr std::size_t step = 16;
constexpr std::size_t ahead = 512;

}  // namespace

void narrow(std::span<const std::int64_t> values, std::uint32_t modulus, std::uint32_t* out) {
  std::int64_t bits[2] = {};
  std::size_t done = 0;
  for (; done + ahead + step <= values.size(); done += step) {
    __builtin_prefetch(&values[done + ahead]);
    __builtin_prefetch(&values[done + ahead + step / 2]);
    __builtin_prefetch(out + done + ahead);
    for (std::size_t i = 0; i < step; ++i) {
      bits[i % 2] |= values[done + i];
      out[done + i] = static_cast<std::uint32_t>(values[done + i]);
    }
  }
  for (; done < values.size(); ++done) {
    bits[0] |= values[done];
    out[done] = static_cast<std::uint32_t>(values[done]);
  }
  if ((bits[0] | bits[1]) >> 32 == 0) return;
  for (std::size_t i = 0; i < values.size(); ++i) {
    const std::int64_t rest = values[i] % std::int64_t{modulus};
    out[i] = static_cast<std::uint32_t>(rest < 0 ? rest + modulus : rest);
  }
}

void widen(const std::uint32_t* words, std::span<std::int64_t> out) {
  std::uint32_t held[step];
  std::size_t done = 0;
  for (; done + ahead + step <= out.size(); done += step) {
    __builtin_prefetch(words + done + ahead);
    __builtin_prefetch(&out[done + ahead]);
    __builtin_prefetch(&out[done + ahead + step / 2]);
    std::memcpy(held, words + done, sizeof held);
    std::copy_n(held, step, &out[done]);
  }
  for (; done < out.size(); ++done) {
    std::memcpy(held, words + done, sizeof held[0]);
    out[done] = held[0];
  }
}

}  // namespace fftcore::python
