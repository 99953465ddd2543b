#include <algorithm>
#include <cstdint>
#include <vector>

#include "fftcore.hpp"
#include "modules/timing.hpp"

extern "C" double contest_mod(const std::uint32_t* a, std::size_t n, const std::uint32_t* b,
                              std::size_t m, std::uint64_t modulus, std::size_t repeats,
                              std::uint32_t* out) {
  const std::vector x(a, a + n), y(b, b + m);
  if (out != nullptr) std::ranges::copy(fftcore::convolution(x, y, modulus), out);
  return fftcore::bench::seconds_of([&] { fftcore::convolution(x, y, modulus); }, repeats);
}
