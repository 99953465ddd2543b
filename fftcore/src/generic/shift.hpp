#pragma once

#include <algorithm>
#include <vector>

#include "factorials.hpp"

namespace fftcore::generic {

/// a(x + c) = low(x + c) + (x + c)^h * high(x + c), where squares[k] is (x + c)^(2^k).
template <class Ring>
ListOf<Ring> shift_by_halves(const Ring& ring, InOf<Ring> a, std::vector<ListOf<Ring>>& squares) {
  if (a.size() <= Ring::short_series) {
    ListOf<Ring> f = resized(ring, a, a.size());
    for (Size end = f.size(); end > 1; --end) {
      for (Size k = end - 1; k < f.size(); ++k) {
        f[k - 1] = ring.add(f[k - 1], ring.multiply(squares[0][0], f[k]));
      }
    }
    return f;
  }
  Size level = 0, half = 1;
  for (; 2 * half < a.size(); half *= 2) {
    if (++level == squares.size()) squares.push_back(ring.convolve(squares.back(), squares.back()));
  }
  const ListOf<Ring> high = shift_by_halves(ring, a.from(half), squares);
  ListOf<Ring> f = ring.convolve(high, squares[level]);
  add_to(ring, f, shift_by_halves(ring, a.first(half), squares));
  return f;
}

/// a(x + c): k! times term k is the sum of a[j] * j! * c^(j - k)/(j - k)!. O(n log n), or
/// O(n log^2 n) where the factorials have no inverses or would lengthen the values.
template <class Ring>
ListOf<Ring> taylor_shift(const Ring& ring, InOf<Ring> a, const ValueOf<Ring>& c) {
  const Size n = a.size();
  if (n <= Ring::short_series || ring.grows() || !ring.inverts_up_to(n - 1)) {
    std::vector<ListOf<Ring>> squares = {{c, ring.value_of(1)}};
    return shift_by_halves(ring, a, squares);
  }
  PrefixProducts<Ring> table = factorials(ring, n - 1);
  ListOf<Ring> steps = powers(ring, c, n);
  multiply_by(ring, steps, table.down);
  multiply_by(ring, table.up, a);
  std::reverse(table.up.begin(), table.up.end());
  ListOf<Ring> f = short_product(ring, table.up, steps, n);
  std::reverse(f.begin(), f.end());
  multiply_by(ring, f, table.down);
  return f;
}

}  // namespace fftcore::generic
