#pragma once

#include <algorithm>

#include "lists.hpp"

namespace fftcore::generic {

/// Replaces each value by the product of those up to it.
template <class Ring>
void running_products(const Ring& ring, OutOf<Ring> values) {
  // Several runs advance in step, to hide the latency of a product, and are then joined.
  constexpr Size runs = 7;
  const Size run = ring.grows() ? 0 : values.size() / runs;
  for (Size k = 1; k < run; ++k) {
    for (Size at = k; at < runs * run; at += run) {
      values[at] = ring.multiply(values[at], values[at - 1]);
    }
  }
  for (Size at = run; at < runs * run; at += run) scale(ring, values.part(at, run), values[at - 1]);
  for (Size at = std::max<Size>(runs * run, 1); at < values.size(); ++at) {
    values[at] = ring.multiply(values[at], values[at - 1]);
  }
}

/// up[k] is the product of the first k factors, and down[k] its inverse.
template <class Ring>
struct PrefixProducts {
  ListOf<Ring> up, down;

  PrefixProducts(const Ring& ring, InOf<Ring> factors)
      : up(ring.zeros(factors.size() + 1)), down(ring.zeros(up.size())) {
    up[0] = ring.value_of(1);
    std::copy(factors.begin(), factors.end(), up.begin() + 1);
    running_products(ring, up);
    down[0] = ring.inverse(up.back());
    std::reverse_copy(factors.begin(), factors.end(), down.begin() + 1);
    running_products(ring, down);
    std::reverse(down.begin(), down.end());
  }
};

/// k! and 1/k!, for k up to n.
template <class Ring>
PrefixProducts<Ring> factorials(const Ring& ring, Size n) {
  return {ring, consecutive(ring, ring.value_of(1), n)};
}

}  // namespace fftcore::generic
