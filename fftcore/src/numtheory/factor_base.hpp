#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include <gmpxx.h>

namespace fftcore::detail {

/// The least odd primes modulo which k·n is a square: all that can divide y² − k·n, but for 2.
/// The small multiplier k is the one that makes the most small primes qualify.
struct FactorBase {
  FactorBase(const mpz_class& n, std::size_t size);

  mpz_class kn;
  std::vector<std::uint32_t> primes;
  /// A square root of k·n modulo each.
  std::vector<std::uint32_t> roots;
};

}  // namespace fftcore::detail
