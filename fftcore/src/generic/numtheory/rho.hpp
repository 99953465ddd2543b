#pragma once

#include <algorithm>
#include <cstdint>

#include "montgomery.hpp"

namespace fftcore::generic {

/// Pollard's rho on t^2 - shift, with Brent's cycle search: a prime p of n shows after about
/// sqrt(p) steps. Returns a divisor of n: 1 if no cycle up to `longest_cycle` closed, and n if the
/// cycles of all its primes closed at once.
template <class Ring, class Watch>
typename Ring::Integer pollard_brent(const Ring& ring, std::uint64_t shift,
                                     std::uint64_t longest_cycle, const Watch& watch) {
  using Value = typename Ring::Value;
  constexpr std::uint64_t steps_per_gcd = 128;
  const Value constant = ring.value_of(shift);
  const auto advance = [&](Value& t) {
    ring.multiply(t, t, t);
    ring.subtract(t, t, constant);
  };
  Value walker = ring.value_of(3);
  Value product = ring.value_of(1);
  Value gap = product;
  for (std::uint64_t length = 32; length <= longest_cycle; length *= 2) {
    const Value anchor = walker;
    const std::uint64_t batch = std::min(length, steps_per_gcd);
    for (std::uint64_t done = 0; done < length; done += batch) {
      Value replay = walker;
      for (std::uint64_t i = 0; i < batch; ++i) {
        watch.check();
        advance(walker);
        ring.subtract(gap, walker, anchor);
        ring.multiply(product, product, gap);
      }
      auto divisor = ring.gcd_with_modulus(product);
      if (divisor == 1) continue;
      if (divisor != ring.modulus()) return divisor;
      do {
        advance(replay);
        ring.subtract(gap, replay, anchor);
        divisor = ring.gcd_with_modulus(gap);
      } while (divisor == 1);
      return divisor;
    }
  }
  return 1;
}

/// A proper divisor of the ring's composite modulus, or 1 if the cycles are longer.
template <class Ring, class Watch = Unwatched>
typename Ring::Integer split_by_rho(const Ring& ring, std::uint64_t longest_cycle = UINT64_MAX,
                                    const Watch& watch = {}) {
  // t^2 and t^2 - 2 do not walk at random.
  for (std::uint64_t shift = 3;; ++shift) {
    auto divisor = pollard_brent(ring, shift, longest_cycle, watch);
    if (divisor != ring.modulus()) return divisor;
  }
}

}  // namespace fftcore::generic
