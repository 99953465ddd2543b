#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <random>

#include <gmpxx.h>

namespace fftcore::detail {

/// The operating system's randomness or, given a seed, a stream that is the same everywhere.
class RandomIntegers {
 public:
  explicit RandomIntegers(std::optional<std::uint64_t> seed = {}) {
    if (seed) seeded_.emplace(*seed);
  }

  /// Uniform in [low, high].
  mpz_class between(const mpz_class& low, const mpz_class& high);

  /// A (probable) prime in [low, high], which must hold one.
  mpz_class prime_between(const mpz_class& low, const mpz_class& high);

 private:
  mpz_class bits(std::size_t count);

  std::optional<std::mt19937_64> seeded_;
};

}  // namespace fftcore::detail
