#pragma once

// The searches that are left of a discrete logarithm after Pohlig and Hellman's reduction.

#include <cstdint>
#include <optional>

#include "numtheory/integers.hpp"

namespace fftcore::detail {

/// generic::baby_giant() for units g and h modulo an odd n > 1 of any size.
std::optional<std::uint64_t> bounded_log(const LongIntegers& integers, const mpz_class& g,
                                         const mpz_class& h, const mpz_class& n,
                                         std::uint64_t bound);

/// The x in [1, q) with g^x ≡ h, where g and h have the prime order q modulo the prime p.
mpz_class prime_log(const LongIntegers& integers, const mpz_class& g, const mpz_class& h,
                    const mpz_class& q, const mpz_class& p);

/// The same by Pollard's rho, in about 1.3·√q products and a few kilobytes. It needs q > 2^16.
mpz_class rho_log(const LongIntegers& integers, const mpz_class& g, const mpz_class& h,
                  const mpz_class& q, const mpz_class& p);

}  // namespace fftcore::detail
