#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <utility>

namespace fftcore::detail {

/// The terms [first, first + count) of a product of n × m terms: at least one, and none beyond it.
struct SliceShape {
  std::size_t n;
  std::size_t m;
  std::size_t first;
  std::size_t count;

  /// The indices of the first operand that reach the slice.
  std::size_t a_begin() const { return first < m ? 0 : first - m + 1; }
  std::size_t a_end() const { return std::min(n, first + count); }
  SliceShape swapped() const { return {m, n, first, count}; }

  /// The same terms, in the product of what reaches them.
  SliceShape trimmed() const {
    const SliceShape other = swapped();
    return {a_end() - a_begin(), other.a_end() - other.a_begin(),
            first - a_begin() - other.a_begin(), count};
  }

  /// The shortest period at which the product may wrap without a term landing on the slice.
  std::size_t least_period() const { return std::max(first + count, n + m - 1 - first); }
};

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
