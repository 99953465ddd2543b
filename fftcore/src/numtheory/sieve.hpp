#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

namespace fftcore::detail {

/// Calls visit(p) on each odd prime p ≤ limit, ascending: Eratosthenes, a cached window at a time.
template <class Visit>
void for_each_odd_prime(std::uint32_t limit, Visit&& visit) {
  struct Striker {
    std::uint64_t prime, next;  // index i stands for 2i + 1
  };
  const std::uint64_t end = (std::uint64_t{limit} + 1) / 2;
  std::vector<std::uint8_t> struck(std::min<std::uint64_t>(end, 1 << 15));
  std::vector<Striker> strikers;
  for (std::uint64_t first = 1; first < end; first += struck.size()) {
    const std::uint64_t last = std::min<std::uint64_t>(first + struck.size(), end);
    const auto strike = [first, last, window = struck.data()](Striker& striker) {
      auto [prime, next] = striker;
      for (; next < last; next += prime) window[next - first] = 1;
      striker.next = next;
    };
    std::fill(struck.begin(), struck.end(), 0);
    for (Striker& striker : strikers) strike(striker);
    for (std::uint64_t i = first; i < last; ++i) {
      if (struck[i - first] != 0) continue;
      const std::uint64_t prime = 2 * i + 1;
      if (prime * prime <= limit) {
        strikers.push_back({prime, prime * prime / 2});
        strike(strikers.back());
      }
      visit(static_cast<std::uint32_t>(prime));
    }
  }
}

}  // namespace fftcore::detail
