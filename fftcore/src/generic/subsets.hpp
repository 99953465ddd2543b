#pragma once

// Convolutions in which AND, OR or XOR of the indices takes the place of their sum. Both lists have
// the same length n, a power of two.

#include <algorithm>
#include <utility>
#include <vector>

#include "lists.hpp"

namespace fftcore::generic {

/// Calls step(low, high, count) on the rows that differ in one bit of the index, for each bit,
/// depth first. Rows of a few values would be slow, so each tile is transposed half way, and stays
/// so: the values come back to their places in a second call.
template <class Ring, class Step>
void for_each_bit(const Ring& ring, OutOf<Ring> values, Step step) {
  constexpr Size side = 64, tile = side * side;
  const Size n = values.size();
  const auto sweep = [&](Size least) {
    for (Size bit = least; bit < n; bit *= 2) {
      for (Size at = 0; at < n; at += 2 * bit) step(&values[at], &values[at + bit], bit);
    }
  };
  ring.checkpoint();
  if (n < tile) return sweep(1);
  if (n > tile) {
    for_each_bit(ring, values.first(n / 2), step);
    for_each_bit(ring, values.from(n / 2), step);
    return sweep(n / 2);
  }
  sweep(side);
  for (Size i = 0; i < side; ++i) {
    for (Size j = 0; j < i; ++j) std::swap(values[i * side + j], values[j * side + i]);
  }
  sweep(side);
}

/// Sums over the subsets of each index, or its supersets, or undoes that.
template <class Ring>
void sum_over_sets(const Ring& ring, OutOf<Ring> values, bool supersets, bool undoes) {
  for_each_bit(ring, values, [&](ValueOf<Ring>* from, ValueOf<Ring>* to, Size count) {
    if (supersets) std::swap(from, to);
    undoes ? ring.subtract_rows(to, to, from, count) : ring.add_rows(to, to, from, count);
  });
}

/// By AND, or else by OR. O(n log n).
template <class Ring>
ListOf<Ring> and_or_convolution(const Ring& ring, ListOf<Ring> a, ListOf<Ring> b, bool by_and) {
  sum_over_sets(ring, a, by_and, false);
  sum_over_sets(ring, b, by_and, false);
  multiply_by(ring, a, b);
  sum_over_sets(ring, a, by_and, true);
  return a;
}

/// n times the convolution by XOR, through Walsh and Hadamard's transform. O(n log n).
template <class Ring>
ListOf<Ring> scaled_xor_convolution(const Ring& ring, ListOf<Ring> a, ListOf<Ring> b) {
  const auto step = [&](ValueOf<Ring>* low, ValueOf<Ring>* high, Size count) {
    ring.butterfly_rows(low, high, count);
  };
  for_each_bit(ring, a, step);
  for_each_bit(ring, b, step);
  multiply_by(ring, a, b);
  for_each_bit(ring, a, step);
  return a;
}

/// It divides by n.
template <class Ring>
ListOf<Ring> xor_convolution(const Ring& ring, ListOf<Ring> a, ListOf<Ring> b) {
  a = scaled_xor_convolution(ring, std::move(a), std::move(b));
  scale(ring, a, ring.inverse(ring.value_of(a.size())));
  return a;
}

/// By OR, on disjoint indices: those whose numbers of bits add up. O(n log^2 n).
template <class Ring>
ListOf<Ring> subset_convolution(const Ring& ring, ListOf<Ring> a, const ListOf<Ring>& b) {
  const Size n = a.size(), run = std::min<Size>(n, 256);
  const auto rank_of = [](Size index) { return static_cast<Size>(__builtin_popcountll(index)); };
  const auto by_rank = [&](const ListOf<Ring>& list) {
    std::vector<ListOf<Ring>> layers;
    while (layers.size() <= rank_of(n - 1)) layers.push_back(ring.zeros(n));
    for (Size i = 0; i < n; ++i) layers[rank_of(i)][i] = list[i];
    for (auto& layer : layers) sum_over_sets(ring, layer, false, false);
    return layers;
  };
  std::vector<ListOf<Ring>> x = by_rank(a), y = by_rank(b);
  for (Size at = 0; at < n; at += run) {
    ring.checkpoint();
    for (Size k = x.size(); k-- > 0;) {
      ValueOf<Ring>* const sum = &x[k][at];
      ring.multiply_rows(sum, sum, &y[0][at], run);
      for (Size j = 1; j <= k; ++j) ring.multiply_add_rows(sum, &x[k - j][at], &y[j][at], sum, run);
    }
  }
  for (auto& layer : x) sum_over_sets(ring, layer, false, true);
  for (Size i = 0; i < n; ++i) a[i] = x[rank_of(i)][i];
  return a;
}

}  // namespace fftcore::generic
