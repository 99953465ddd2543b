#pragma once

#include <cstdint>
#include <span>
#include <unordered_map>
#include <vector>

#include <gmpxx.h>

#include "numtheory/deadline.hpp"

namespace fftcore::detail {

/// y² ≡ large · Π factors[i] (mod n), over the indices i, which may repeat.
struct SieveRelation {
  mpz_class y;
  std::vector<std::uint16_t> indices;
  std::uint32_t large = 1;
};

/// Collects relations until some of them must multiply to a congruence of squares.
class Relations {
 public:
  /// `factors` are −1 and the primes that the indices stand for.
  Relations(const mpz_class& n, std::vector<std::int32_t> factors)
      : n_(n), factors_(std::move(factors)) {}

  /// One with a large factor waits for a second with the same, to make that a square.
  void add(SieveRelation relation);

  /// Each relation beyond the number of factors gives a square, and an even chance of a divisor.
  bool are_enough() const { return complete_.size() >= factors_.size() + 32; }

  /// A proper divisor of n, or 1.
  mpz_class find_divisor(const Deadline& deadline) const;

 private:
  mpz_class divisor_from(std::span<const std::uint64_t> chosen) const;

  const mpz_class& n_;
  std::vector<std::int32_t> factors_;
  /// Here `large` stands for its square.
  std::vector<SieveRelation> complete_;
  std::unordered_map<std::uint32_t, SieveRelation> waiting_;
};

}  // namespace fftcore::detail
