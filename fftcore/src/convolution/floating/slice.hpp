#pragma once

#include <algorithm>
#include <cstddef>
#include <span>

#include "convolution/slice.hpp"

namespace fftcore::detail {

/// A Slice and where it goes: out[i] = (a·b)[first + i].
template <class T>
struct FloatingSlice {
  std::span<T> out;
  std::size_t first;
  std::span<const T> a;
  std::span<const T> b;

  SliceShape shape() const { return {a.size(), b.size(), first, out.size()}; }

  FloatingSlice with_a_trimmed() const { return from(operands().with_a_trimmed()); }
  FloatingSlice trimmed() const { return from(operands().trimmed()); }

  /// Its terms [begin, end).
  FloatingSlice part(std::size_t begin, std::size_t end) const {
    return {out.subspan(begin, end - begin), first + begin, a, b};
  }

  Slice<T> operands() const { return {a, b, first, out.size()}; }
  FloatingSlice from(const Slice<T>& slice) const { return {out, slice.first, slice.a, slice.b}; }
};

}  // namespace fftcore::detail
