#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <optional>
#include <vector>

#include "montgomery.hpp"

namespace fftcore::generic {

/// The least e with g^e = h for units g and h, by Shanks's baby and giant steps. It is found if it
/// is at most `bound`. O(sqrt(bound)) products, until the table has its most, 64 MB, at 2^44.
template <class Ring, class Value, class Watch = Unwatched>
std::optional<std::uint64_t> baby_giant(const Ring& ring, const Value& g, const Value& h,
                                        std::uint64_t bound, const Watch& watch = {}) {
  if (h == ring.value_of(1)) return 0;
  const double root = std::sqrt(static_cast<double>(bound));
  auto stride = static_cast<std::uint64_t>(std::min(root + 1, 4194304.0));
  const auto shift = __builtin_clzll(2 * stride - 1);
  // A slot has half of the hash of h*g^j, and j + 1.
  std::vector<std::uint64_t> slots(std::uint64_t{1} << (64 - shift));
  const auto hash = [&](const Value& value) { return ring.key(value) * 0x9e3779b97f4a7c15; };
  const auto after = [&](std::uint64_t slot) { return (slot + 1) & (slots.size() - 1); };
  Value walker = h;
  for (std::uint64_t count = 1; count <= stride; ++count) {
    watch.check();
    std::uint64_t slot = hash(walker) >> shift;
    while (slots[slot] != 0) slot = after(slot);
    slots[slot] = hash(walker) >> 8 << 32 | count;
    ring.multiply(walker, walker, g);
    if (walker == h) bound = stride = count;  // the order of g
  }
  const Value giant = ring.power(g, stride);
  walker = giant;
  for (std::uint64_t passed = 0; passed < bound; passed += stride) {
    watch.check();
    for (std::uint64_t slot = hash(walker) >> shift; slots[slot] != 0; slot = after(slot)) {
      const std::uint64_t j = (slots[slot] ^ hash(walker) >> 8 << 32) - 1;
      if (j < stride && ring.power(g, passed + stride - j) == h) return passed + stride - j;
    }
    ring.multiply(walker, walker, giant);
  }
  return std::nullopt;
}

}  // namespace fftcore::generic
