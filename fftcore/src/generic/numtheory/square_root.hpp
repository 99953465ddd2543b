#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>

#include "montgomery.hpp"

namespace fftcore::generic {

/// A square root of a != 0 in the field of an odd prime p, or nothing. With p - 1 = odd * 2^twos it
/// takes O(log p + twos^2) products.
template <class Ring, class Value>
std::optional<Value> tonelli_shanks(const Ring& field, const Value& a) {
  typename Ring::Integer odd = field.modulus() - 1;
  std::size_t twos = 0;
  for (; odd % 2 == 0; odd /= 2) ++twos;
  const Value one = field.value_of(1);
  // The k for which an element has order 2^k.
  const auto height = [&](Value element) {
    std::size_t k = 0;
    for (; element != one && k < twos; ++k) field.multiply(element, element, element);
    return k;
  };
  // root^2 = a * error throughout, and each round lowers the order of the error.
  Value error = field.power(a, odd / 2), root = a;
  field.multiply(root, root, error);
  field.multiply(error, error, root);
  std::size_t level = height(error);
  if (level == twos) return std::nullopt;
  Value mender = one;
  for (std::uint64_t base = 2; level != 0 && height(mender) != twos; ++base) {
    mender = field.power(field.value_of(base), odd);
  }
  for (std::size_t mender_level = twos; level != 0; level = height(error)) {
    for (; mender_level > level + 1; --mender_level) field.multiply(mender, mender, mender);
    field.multiply(root, root, mender);
    field.multiply(error, error, mender);
    field.multiply(error, error, mender);
  }
  return root;
}

/// The lesser square root of a modulo a prime p, or nothing. O(log^2 p) at worst.
inline std::optional<std::uint64_t> sqrt_mod_prime_word(std::uint64_t a, std::uint64_t p) {
  if (a % p < 2) return a % p;
  const WordRing field(p);
  const std::optional<std::uint64_t> found = tonelli_shanks(field, field.value_of(a % p));
  if (!found) return std::nullopt;
  const std::uint64_t root = field.integer_of(*found);
  return std::min(root, p - root);
}

}  // namespace fftcore::generic
