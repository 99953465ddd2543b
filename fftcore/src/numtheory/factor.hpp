#pragma once

#include <optional>
#include <vector>

#include <gmpxx.h>

#include "numtheory/deadline.hpp"

namespace fftcore::detail {

/// The primes of n ≥ 1, ascending and repeated. Throws TimedOut unless it finds them all.
std::vector<mpz_class> all_primes(const mpz_class& n, FactorMethod method,
                                  const Deadline& deadline);

/// The prime of which n ≥ 2 is a power, if there is one. It takes no factoring.
std::optional<mpz_class> sole_prime(mpz_class n, const Deadline& deadline);

}  // namespace fftcore::detail
