#pragma once

#include "algebra/in_ring.hpp"

namespace fftcore::detail {

/// The monic gcd over Q of two polynomials that are not empty and do not end in zero. Their
/// remainders would grow far beyond it, so it is read off the gcd of their values at a power of
/// two.
ExactRing::List rational_gcd(ExactRing::In a, ExactRing::In b, const AlgebraOptions& options);

}  // namespace fftcore::detail
