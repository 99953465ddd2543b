#pragma once

// Euclid's algorithm over Q, through its images modulo primes. In rationals, nearly all of its time
// goes to keeping fractions in lowest terms.

#include <optional>

#include "algebra/in_ring.hpp"

namespace fftcore::detail {

/// 1/a modulo b, for coprime polynomials that do not end in zero, b of degree at least 1.
ExactRing::List rational_inverse(const ExactRing& ring, ExactRing::In a, ExactRing::In b);

/// A shortest rule of the n terms, unless it may have more than (n + 1)/2.
std::optional<ExactRing::List> short_rational_rule(const ExactRing& ring, ExactRing::In terms);

}  // namespace fftcore::detail
