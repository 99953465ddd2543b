#pragma once

#include <complex>
#include <cstddef>
#include <random>
#include <type_traits>
#include <vector>

#include "support/random.hpp"

namespace fftcore::testing {

using Complex = std::complex<double>;

/// Real or complex values whose parts come from `draw`.
template <class T, class Draw>
std::vector<T> drawn_signal(std::size_t count, Draw draw) {
  std::vector<T> values(count);
  for (T& value : values) {
    using Part = decltype(std::real(value));
    value = static_cast<Part>(draw());
    if constexpr (!std::is_same_v<T, Part>) value.imag(static_cast<Part>(draw()));
  }
  return values;
}

/// Parts uniform in [−1, 1).
template <class T>
std::vector<T> random_signal(Random& random, std::size_t count) {
  return drawn_signal<T>(count, [&] { return static_cast<double>(random() >> 11) * 0x1p-52 - 1; });
}

}  // namespace fftcore::testing
