// c[k] = the sum of a[i] * b[j] where some operation other than + takes i and j to k. Both lists
// have one length n, a power of two for the operations on bits. Lists and errors are those of
// series.hpp.
#ifndef FFTCORE_CONTEST_INDEX_CONVOLUTION
#define FFTCORE_CONTEST_INDEX_CONVOLUTION
#include "internal/hide_macros.hpp"

#include <utility>

#include "../fftcore/src/generic/divisors.hpp"
#include "../fftcore/src/generic/subsets.hpp"
#include "internal/ring.hpp"
#include "modint.hpp"

namespace fftcore::internal {

inline void require_power_of_two(Size n, Size m) {
  require(n == m && n == generic::ceil_power_of_two(n), "the lengths must be one power of two");
}

}  // namespace fftcore::internal

namespace fftcore {
inline namespace contest {

/// k = i AND j. O(n log n).
template <class List>
List convolution_and(List a, internal::ListLike<List> b) {
  internal::require_power_of_two(a.size(), b.size());
  return generic::and_or_convolution(internal::RingOf<List>(), std::move(a), std::move(b), true);
}

/// k = i OR j. O(n log n).
template <class List>
List convolution_or(List a, internal::ListLike<List> b) {
  internal::require_power_of_two(a.size(), b.size());
  return generic::and_or_convolution(internal::RingOf<List>(), std::move(a), std::move(b), false);
}

/// k = i XOR j, for an odd modulus. O(n log n).
template <class List>
List convolution_xor(List a, internal::ListLike<List> b) {
  internal::require_power_of_two(a.size(), b.size());
  return generic::xor_convolution(internal::RingOf<List>(), std::move(a), std::move(b));
}

/// k = i OR j, where i AND j is 0. O(n log^2 n), with 2 log2(n) lists of memory.
template <class List>
List convolution_subset(List a, const internal::ListLike<List>& b) {
  internal::require_power_of_two(a.size(), b.size());
  return generic::subset_convolution(internal::RingOf<List>(), std::move(a), b);
}

/// k = gcd(i, j), where places count from 1: a[0] is place 1. O(n log log n).
template <class List>
List convolution_gcd(List a, internal::ListLike<List> b) {
  internal::require(a.size() == b.size(), "the lengths differ");
  return generic::gcd_lcm_convolution(internal::RingOf<List>(), std::move(a), std::move(b), true);
}

/// k = lcm(i, j), in the same way, for k up to n.
template <class List>
List convolution_lcm(List a, internal::ListLike<List> b) {
  internal::require(a.size() == b.size(), "the lengths differ");
  return generic::gcd_lcm_convolution(internal::RingOf<List>(), std::move(a), std::move(b), false);
}

}  // namespace contest
}  // namespace fftcore

#include "internal/restore_macros.hpp"
#endif
