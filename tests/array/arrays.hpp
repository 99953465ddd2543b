#pragma once

#include <algorithm>
#include <cstddef>
#include <functional>
#include <numeric>
#include <string>
#include <vector>

#include <fftcore/array.hpp>

#include "support/random.hpp"

namespace fftcore::testing {

using Shape = std::vector<std::size_t>;

inline std::size_t size_of(const Shape& shape) {
  return std::reduce(shape.begin(), shape.end(), std::size_t{1}, std::multiplies());
}

inline std::string text_of(const Shape& shape) {
  std::string text;
  for (const std::size_t extent : shape) text += " " + std::to_string(extent);
  return text;
}

/// An array in its own memory. Elements are numbered as if the last index were fastest.
template <class T>
struct TestArray {
  /// Contiguous, or else with its axes in any order and direction, with gaps, and if it `repeats`
  /// with some strides of zero.
  TestArray(Random& random, const Shape& extents, bool contiguous, bool repeats)
      : shape(extents), strides(extents.size()) {
    Shape order(shape.size());
    std::iota(order.rbegin(), order.rend(), 0);
    if (!contiguous) std::ranges::shuffle(order, random);
    std::size_t size = contiguous ? 1 : 1 + random() % 2;
    for (const std::size_t axis : order) {
      if (!contiguous && repeats && random() % 8 == 0) continue;
      const bool backwards = !contiguous && random() % 3 == 0;
      strides[axis] = static_cast<std::ptrdiff_t>(size) * (backwards ? -1 : 1);
      if (backwards) origin += size * (shape[axis] - 1);
      size = size * shape[axis] + (contiguous ? 0 : random() % 2);
    }
    memory.assign(size, T(77));
  }

  ArrayView<T> view() { return {memory.data() + origin, shape, strides}; }

  T& operator[](std::size_t number) {
    std::size_t place = origin;
    for (std::size_t axis = shape.size(); axis-- > 0; number /= shape[axis]) {
      place += number % shape[axis] * strides[axis];
    }
    return memory[place];
  }

  std::vector<T> elements() {
    std::vector<T> values(size_of(shape));
    for (std::size_t number = 0; number < values.size(); ++number) values[number] = (*this)[number];
    return values;
  }

  Shape shape;
  std::vector<std::ptrdiff_t> strides;
  std::vector<T> memory;
  std::size_t origin = 0;
};

/// Calls visit(i, j) with the numbers of each pair of elements in a mode's term number k.
inline void for_each_naive_pair(const Shape& a, const Shape& b, ConvolutionMode mode, std::size_t k,
                                const std::function<void(std::size_t, std::size_t)>& visit) {
  Shape term(a.size());
  for (std::size_t axis = a.size(); axis-- > 0;) {
    const TermRange range = terms_of(mode, a[axis], b[axis]);
    term[axis] = range.first + k % range.count;
    k /= range.count;
  }
  const auto descend = [&](auto& self, std::size_t axis, std::size_t i, std::size_t j) -> void {
    if (axis == a.size()) return visit(i, j);
    for (std::size_t own = 0; own < b[axis] && own <= term[axis]; ++own) {
      if (term[axis] - own >= a[axis]) continue;
      self(self, axis + 1, i * a[axis] + term[axis] - own, j * b[axis] + own);
    }
  };
  descend(descend, 0, 0, 0);
}

}  // namespace fftcore::testing
