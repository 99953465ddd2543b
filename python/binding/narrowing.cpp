#include "binding/narrowing.hpp"

#include <algorithm>
#include <cstring>

namespace fftcore::python {

void narrow(std::span<const std::int64_t> values, std::uint32_t modulus, std::uint32_t* out) {
  std::int64_t all_bits = 0;
  for (std::size_t i = 0; i < values.size(); ++i) {
    all_bits |= values[i];
    out[i] = static_cast<std::uint32_t>(values[i]);
  }
  if (all_bits >> 32 == 0) return;
  for (std::size_t i = 0; i < values.size(); ++i) {
    const std::int64_t rest = values[i] % std::int64_t{modulus};
    out[i] = static_cast<std::uint32_t>(rest < 0 ? rest + modulus : rest);
  }
}

void widen(const std::uint32_t* words, std::span<std::int64_t> out) {
  constexpr std::size_t step = 1024;
  std::uint32_t held[step];
  for (std::size_t first = 0; first < out.size(); first += step) {
    const std::size_t count = std::min(step, out.size() - first);
    std::memcpy(held, words + first, count * sizeof held[0]);
    std::copy_n(held, count, &out[first]);
  }
}

}  // namespace fftcore::python
