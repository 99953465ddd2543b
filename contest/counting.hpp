// Numbers that count, in O(n log n), modulo a prime above n. Each call names its modint, as in
// bell_numbers<modint998244353>(100). Errors are those of series.hpp.
#ifndef FFTCORE_CONTEST_COUNTING
#define FFTCORE_CONTEST_COUNTING
#include "internal/hide_macros.hpp"

#include <cstddef>
#include <vector>

#include "../fftcore/src/generic/counting.hpp"
#include "../fftcore/src/generic/stirling.hpp"
#include "internal/ring.hpp"
#include "modint.hpp"

namespace fftcore {
inline namespace contest {

/// For each sum below `terms`, the subsets of the items that reach it. No item is negative.
template <class Mint, class Item>
std::vector<Mint> subset_sums(const std::vector<Item>& items, std::size_t terms) {
  const internal::Ring<Mint> ring;
  Mint by_zeros = 1;
  for (const Item item : items) {
    internal::require(item > 0 || item == 0, "an item is negative");
    if (item == 0) by_zeros *= 2;
  }
  std::vector<Mint> counts = generic::count_sums(ring, items, false, terms);
  generic::scale(ring, counts, by_zeros);
  return counts;
}

/// The same where an item may be taken again and again. Each is positive.
template <class Mint, class Item>
std::vector<Mint> multiset_sums(const std::vector<Item>& items, std::size_t terms) {
  for (const Item item : items) internal::require(item > 0, "an item is not positive");
  return generic::count_sums(internal::Ring<Mint>(), items, true, terms);
}

/// p(0), p(1), ...: the ways to write each number as a sum of positive ones, in any modulus.
template <class Mint>
std::vector<Mint> partition_numbers(std::size_t terms) {
  return generic::partition_numbers(internal::Ring<Mint>(), terms);
}

/// B(0), B(1), ...: the ways to split a set of each size into parts.
template <class Mint>
std::vector<Mint> bell_numbers(std::size_t terms) {
  return generic::bell_numbers(internal::Ring<Mint>(), terms);
}

/// 1, -1/2, 1/6, 0, ...
template <class Mint>
std::vector<Mint> bernoulli_numbers(std::size_t terms) {
  return generic::bernoulli_numbers(internal::Ring<Mint>(), terms);
}

/// s(n, 0), ..., s(n, n), with their signs: the terms of x(x - 1)...(x - n + 1).
template <class Mint>
std::vector<Mint> stirling_first_kind(std::size_t n) {
  return generic::stirling_first_kind(internal::Ring<Mint>(), n);
}

/// S(n, 0), ..., S(n, n): the ways to split n things into k parts.
template <class Mint>
std::vector<Mint> stirling_second_kind(std::size_t n) {
  return generic::stirling_second_kind(internal::Ring<Mint>(), n);
}

}  // namespace contest
}  // namespace fftcore

#include "internal/restore_macros.hpp"
#endif
