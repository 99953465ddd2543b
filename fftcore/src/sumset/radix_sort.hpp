#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <span>
#include <utility>
#include <vector>

#include "platform/scratch.hpp"
#include "platform/stop.hpp"

namespace fftcore::detail::sumset {

/// The `size` keys key_at(i), none above `largest`, in order: in O(n) for each 12 bits of them.
template <class Key, class KeyAt>
Scratch<Key> sorted_keys(std::size_t size, Key largest, const KeyAt& key_at) {
  Scratch<Key> keys(size);
  for (std::size_t i = 0; i < size; ++i) keys[i] = key_at(i);
  if (size < 256) std::ranges::sort(keys.span());
  if (std::ranges::is_sorted(keys.span())) return keys;

  const auto bits = static_cast<int>(std::bit_width(largest));
  const int widest = size < 4096 ? 8 : 12;
  const int passes = (bits + widest - 1) / widest;
  const int digit_bits = (bits + passes - 1) / passes;
  const std::size_t mask = (std::size_t{1} << digit_bits) - 1;
  Scratch<Key> spare(size);
  std::vector<std::size_t> starts;
  for (int shift = 0; shift < bits; shift += digit_bits) {
    throw_if_stopped();
    starts.assign(mask + 1, 0);
    for (const Key key : keys.span()) ++starts[key >> shift & mask];
    throw_if_stopped();
    std::exclusive_scan(starts.begin(), starts.end(), starts.begin(), std::size_t{0});
    for (const Key key : keys.span()) spare[starts[key >> shift & mask]++] = key;
    std::swap(keys, spare);
  }
  return keys;
}

/// Calls visit(key, how often it occurs) for each different one of the sorted keys.
template <class Key, class Visit>
void for_each_group(std::span<Key> keys, const Visit& visit) {
  for (std::size_t begin = 0, end = 0; begin < keys.size(); begin = end) {
    while (++end < keys.size() && keys[end] == keys[begin]) continue;
    visit(keys[begin], end - begin);
  }
}

}  // namespace fftcore::detail::sumset
