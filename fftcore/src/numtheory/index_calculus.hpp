#pragma once

#include <cstddef>

#include "numtheory/integers.hpp"

namespace fftcore::detail {

/// The longest prime, in bits, whose logarithms index_log() finds.
inline constexpr std::size_t longest_indexed = 128;

/// prime_log() by index calculus, with the linear sieve of Coppersmith, Odlyzko and Schroeppel. It
/// needs q > 2^32 and q² ∤ p − 1, and takes exp(√(ln p ln ln p)) whatever q is.
mpz_class index_log(const LongIntegers& integers, const mpz_class& g, const mpz_class& h,
                    const mpz_class& q, const mpz_class& p);

}  // namespace fftcore::detail
