#pragma once

#include <fftcore/numtheory.hpp>

#include "numtheory/deadline.hpp"
#include "numtheory/random.hpp"

namespace fftcore::detail {

/// The extra strong Lucas test with Baillie's parameters (Q = 1, the least P), for odd n > 5.
bool passes_lucas(const mpz_class& n, const Deadline& deadline = {});

/// PrimalityTest::automatic for n ≥ 0. The deadline only interrupts the test of a long number.
bool is_probable_prime(const mpz_class& n, RandomIntegers& random,
                       unsigned rounds = PrimalityOptions().rounds, const Deadline& deadline = {});

}  // namespace fftcore::detail
