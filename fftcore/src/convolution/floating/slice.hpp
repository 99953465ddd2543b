#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <utility>

#include "convolution/slice.hpp"

namespace fftcore::detail {

/// out[i] = (a·b)[first + i].
template <class T>
struct FloatingSlice {
  std::span<T> out;
  std::size_t first;
  std::span<const T> a;
  std::span<const T> b;

  SliceShape shape() const { return {a.size(), b.size(), first, out.size()}; }

  /// Without the terms of a that do not reach it.
  FloatingSlice with_a_trimmed() const {
    const std::size_t begin = shape().a_begin();
    return {out, first - begin, a.subspan(begin, shape().a_end() - begin), b};
  }

  /// With only the terms that reach it, and the longer operand as a.
  FloatingSlice trimmed() const {
    FloatingSlice slice = with_a_trimmed();
    std::swap(slice.a, slice.b);
    slice = slice.with_a_trimmed();
    if (slice.a.size() <= slice.b.size()) std::swap(slice.a, slice.b);
    return slice;
  }

  /// Its terms [begin, end).
  FloatingSlice part(std::size_t begin, std::size_t end) const {
    return {out.subspan(begin, end - begin), first + begin, a, b};
  }
};

}  // namespace fftcore::detail
