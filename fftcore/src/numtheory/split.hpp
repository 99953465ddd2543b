#pragma once

#include <cstdint>

#include <gmpxx.h>

#include "numtheory/deadline.hpp"

namespace fftcore::detail {

/// A proper divisor of a composite n that is no square and has no prime below 1000.
std::uint64_t split_word(std::uint64_t n);

/// The same for n > 2^64 that is not a perfect power. Throws TimedOut.
mpz_class split_integer(const mpz_class& n, const Deadline& deadline);

/// A proper divisor of any odd composite n. Throws TimedOut.
mpz_class split_by_rho_alone(const mpz_class& n, const Deadline& deadline);

}  // namespace fftcore::detail
