#pragma once

// What every call that writes to the caller's memory checks before it writes anything.

#include <cstddef>
#include <cstdint>
#include <span>
#include <stdexcept>
#include <string>

namespace fftcore::detail {

constexpr std::size_t product_size(std::size_t n, std::size_t m) {
  return n == 0 || m == 0 ? 0 : n + m - 1;
}

inline void require_modulus(std::uint64_t modulus) {
  if (modulus == 0) throw std::invalid_argument("the modulus must be at least 1");
}

inline void require_whole(std::size_t out_size, std::size_t n, std::size_t m) {
  if (out_size == product_size(n, m)) return;
  throw std::invalid_argument("the output has room for " + std::to_string(out_size) +
                              " terms, but the product has " + std::to_string(product_size(n, m)));
}

[[noreturn]] inline void refuse_slice(std::size_t first, std::size_t count, std::size_t size) {
  throw std::out_of_range(std::to_string(count) + " terms from term " + std::to_string(first) +
                          " pass the end of a product of " + std::to_string(size));
}

inline void require_slice(std::size_t first, std::size_t count, std::size_t n, std::size_t m) {
  const std::size_t size = product_size(n, m);
  if (first > size || count > size - first) refuse_slice(first, count, size);
}

template <class T>
void require_apart(std::span<T> out, std::span<const T> input) {
  const auto to = reinterpret_cast<std::uintptr_t>(out.data());
  const auto from = reinterpret_cast<std::uintptr_t>(input.data());
  if (out.empty() || input.empty()) return;
  if (to < from + input.size_bytes() && from < to + out.size_bytes()) {
    throw std::invalid_argument("the output overlaps an operand");
  }
}

}  // namespace fftcore::detail
