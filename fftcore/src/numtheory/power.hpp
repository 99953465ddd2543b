#pragma once

#include <gmpxx.h>

#include "numtheory/deadline.hpp"

namespace fftcore::detail {

/// Whether GMP's power, which cannot be interrupted, would take more than about 0.15 s.
bool is_long_power(const mpz_class& exponent, const mpz_class& modulus);

/// base^exponent in [0, modulus), for exponent ≥ 0 and modulus ≥ 1. It obeys the deadline and the
/// running call's stop token.
mpz_class power_until(const mpz_class& base, const mpz_class& exponent, const mpz_class& modulus,
                      const Deadline& deadline = {});

}  // namespace fftcore::detail
