#pragma once

#include <cstdint>
#include <vector>

#include <gmpxx.h>

#include "numtheory/deadline.hpp"

namespace fftcore::detail {

/// What all curves with the same bounds share. A curve finds p if its order modulo p is made of
/// prime powers up to the first bound, and at most one more prime up to the second.
struct EcmPlan {
  /// Needs 105 ≤ first_bound < second_bound.
  EcmPlan(std::uint32_t first_bound, std::uint32_t second_bound, const Deadline& deadline = {});

  /// lcm(1, …, first_bound).
  mpz_class multiplier;

  // Each prime between the bounds is g·stride ± b, for a giant step g ≥ 1 and a baby step b.
  std::uint32_t stride;
  /// The b below stride/2 that are coprime to it, ascending.
  std::vector<std::uint32_t> baby_steps;
  /// Indices into baby_steps. Those of giant step g end at pair_ends[g − 1].
  std::vector<std::uint8_t> pairs;
  std::vector<std::uint32_t> pair_ends;
};

}  // namespace fftcore::detail
