#pragma once

#include <cstddef>

#include <gmpxx.h>

#include "numtheory/deadline.hpp"

namespace fftcore::detail {

/// The bits of n for which the sieve has parameters. Below, the curves are faster.
inline constexpr std::size_t shortest_sieved = 88, longest_sieved = 232;

/// A proper divisor of an odd composite n that is no perfect power, by the self-initialising
/// quadratic sieve, whose time depends on n alone and not on its primes. Returns 1 if every square
/// that it finds is trivial, which is very unlikely. Throws TimedOut.
mpz_class split_by_sieve(const mpz_class& n, const Deadline& deadline);

}  // namespace fftcore::detail
