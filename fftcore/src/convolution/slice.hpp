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
  std::size_t total() const { return n + m - 1; }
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

/// The terms [first, first + count) of a·b.
template <class T>
struct Slice {
  std::span<const T> a;
  std::span<const T> b;
  std::size_t first;
  std::size_t count;

  static Slice whole(std::span<const T> a, std::span<const T> b) {
    return {a, b, 0, a.size() + b.size() - 1};
  }

  SliceShape shape() const { return {a.size(), b.size(), first, count}; }
  Slice swapped() const { return {b, a, first, count}; }

  /// Without the terms of a that do not reach it.
  Slice with_a_trimmed() const {
    const std::size_t begin = shape().a_begin();
    return {a.subspan(begin, shape().a_end() - begin), b, first - begin, count};
  }

  /// With only the terms that reach it, and the longer operand as a.
  Slice trimmed() const {
    const Slice slice = with_a_trimmed().swapped().with_a_trimmed();
    return slice.a.size() <= slice.b.size() ? slice.swapped() : slice;
  }

  /// Its terms [begin, end).
  Slice part(std::size_t begin, std::size_t end) const {
    return {a, b, first + begin, end - begin};
  }
};

}  // namespace fftcore::detail
