#pragma once

// Division and interpolation in floating point, in O(n²). Both can magnify the rounding of their
// operands without bound, so the caller has to judge the result.

#include <complex>
#include <vector>

#include <fftcore/polynomial.hpp>

namespace fftcore::internal {

using ComplexList = std::vector<std::complex<double>>;

/// Long division by a b whose last term is not zero: the remainder's terms, one fewer than b has or
/// all of a, and then the quotient's.
ComplexList remainder_and_quotient(ComplexSpan a, ComplexSpan b, const AlgebraOptions& options);

// For as many ys as xs, and xs that differ.

/// The coefficients, by `lagrange`, or else by Björck and Pereyra's solution of Vandermonde's
/// system.
ComplexList complex_interpolation(ComplexSpan xs, ComplexSpan ys, const AlgebraOptions& options);
/// The values at other points, by the barycentric formula.
ComplexList interpolated_values(ComplexSpan xs, ComplexSpan ys, ComplexSpan at,
                                const AlgebraOptions& options);

}  // namespace fftcore::internal
