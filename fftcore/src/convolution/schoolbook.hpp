#pragma once

// The schoolbook: its scalar sums, for values too wide for a vector lane, and its share of threads.

#include <algorithm>
#include <bit>
#include <cstdint>
#include <type_traits>

#include "convolution/planner.hpp"
#include "platform/parallel.hpp"

namespace fftcore::detail {

/// A sum of products of T in `limbs` limbs, in two's complement if T is signed. It wraps.
template <class T, int limbs>
struct LimbSum {
  using Product = std::conditional_t<std::is_signed_v<T>, __int128_t, __uint128_t>;
  using Low = std::conditional_t<limbs == 1, std::uint64_t, __uint128_t>;
  static constexpr int size = limbs;

  void add(T x, T y) {
    if constexpr (limbs == 1) {
      low += static_cast<std::uint64_t>(x) * static_cast<std::uint64_t>(y);
    } else {
      const Product product = Product{x} * y;
      const bool carry = __builtin_add_overflow(low, static_cast<Low>(product), &low);
      if constexpr (limbs == 3) top += carry ? 1 : 0;
      if constexpr (limbs == 3 && std::is_signed_v<T>) top -= product < 0 ? 1 : 0;
    }
  }

  std::uint64_t limb(int index) const {
    return index >= limbs ? 0
           : index == 2   ? top
                          : static_cast<std::uint64_t>(__uint128_t{low} >> 64 * index);
  }

  Low low = 0;
  std::uint64_t top = 0;
};

/// Calls use(i, sum) for each term i of the slice. Two neighbours share their loads of b.
template <int limbs, class T, class Use>
void for_each_sum(const Slice<T>& slice, const Use& use) {
  const auto [n, m, first, count] = slice.shape();
  const T *const a = slice.a.data(), *const b = slice.b.data();
  for (Size i = 0; i < count; i += 2) {
    const Size k = first + i;
    LimbSum<T, limbs> sum, next;
    Size j = k - std::min(k, n - 1);
    const Size end = std::min(k + 1, m);
    if (k + 1 >= n) sum.add(a[n - 1], b[j++]);
    if (k + 1 < m) next.add(a[0], b[k + 1]);
    for (const T *x = a + (k - j), *y = b + j; y != b + end; --x, ++y) {
      sum.add(x[0], *y);
      next.add(x[1], *y);
    }
    use(i, sum);
    if (i + 1 < count) use(i + 1, next);
  }
}

template <class T, class Use>
void for_each_sum(const Slice<T>& slice, Summation summation, const Use& use) {
  if (summation == Summation::three_limbs) return for_each_sum<3>(slice, use);
  if (summation == Summation::two_limbs) return for_each_sum<2>(slice, use);
  for_each_sum<1>(slice, use);
}

/// Calls task(begin, end) on ranges of a slice that each take the schoolbook about a millisecond.
template <class Task>
void share_schoolbook(const SliceShape& shape, unsigned threads, const Task& task) {
  constexpr Size task_pairs = Size{1} << 22;
  const Size shorter = std::min(shape.n, shape.m) + 16;
  if (shape.count <= task_pairs >> std::bit_width(shorter)) return task(0, shape.count);
  parallel_ranges(shape.count, round_up_to(task_pairs / shorter + 1, row_group), threads, task);
}

/// The scalar sums that hold a term of so many limbs.
constexpr Summation limb_summation(Size limbs) {
  return limbs <= 1   ? Summation::one_limb
         : limbs == 2 ? Summation::two_limbs
                      : Summation::three_limbs;
}

}  // namespace fftcore::detail
