#pragma once

// Power series and polynomials over Q and Z_m, on the lists and options of
// <fftcore/polynomial.hpp>.
//
// An operand is a polynomial: its terms past the list's end are zero. A call with `terms` returns
// exactly so many. Where the answer does not exist, a call throws std::domain_error with the cause.
// Where it would need more than the options' memory_limit, it throws TooLarge before it starts.
// Costs count operations on coefficients, with n = terms.

#include <cstddef>

#include <gmpxx.h>

#include <fftcore/polynomial.hpp>

namespace fftcore {

/// a′, one term shorter than a. O(n).
template <ExactList List>
List derivative(const List& a, const AlgebraOptions& options = {});

/// The integral of a from 0, one term longer. Each non-zero a[k] needs 1/(k + 1). O(n).
template <ExactList List>
List antiderivative(const List& a, const AlgebraOptions& options = {});

/// log a = u − u²/2 + u³/3 − …, for a = 1 + u with u(0) = 0. Each power u^j that reaches the result
/// needs 1/j. O(n log n), or O(n log² n) if a prime below n divides the modulus.
template <ExactList List>
List log_series(const List& a, std::size_t terms, const AlgebraOptions& options = {});

/// exp a = 1 + a + a²/2! + …, for a(0) = 0. Its needs and costs are those of log_series().
template <ExactList List>
List exp_series(const List& a, std::size_t terms, const AlgebraOptions& options = {});

/// a^exponent, with 0^0 = 1. A negative exponent needs 1/a(0). For a fraction p/q, the first
/// non-zero term c·x^v needs a whole number v·p/q, and a rational q-th root of c; modulo m, c must
/// be 1 and 1/q must exist. O(n log n); if a prime below n or in the first non-zero term divides
/// the modulus, that for each bit of the exponent.
template <ExactList List>
List pow_series(const List& a, const mpq_class& exponent, std::size_t terms,
                const AlgebraOptions& options = {});

/// A series whose square is a. Its first non-zero term is positive over Q, and the least possible
/// modulo m, where that of a must have an inverse. O(n log n), after a square root modulo m.
template <ExactList List>
List sqrt_series(const List& a, std::size_t terms, const AlgebraOptions& options = {});

/// a(b(x)), for any b(0), by Kinoshita and Li's method. O(n log² n).
template <ExactList List>
List compose_series(const List& a, const List& b, std::size_t terms,
                    const AlgebraOptions& options = {});

/// The series g with a(g(x)) = x, for a(0) = 0 and an a[1] that has an inverse. O(n log² n).
template <ExactList List>
List revert_series(const List& a, std::size_t terms, const AlgebraOptions& options = {});

// Polynomials of n terms.

/// a(x + c), as long as a. O(n log n); O(n log² n) over Q, or if a prime below n divides the
/// modulus.
template <ExactList List>
List taylor_shift(const List& a, const Coefficient<List>& c, const AlgebraOptions& options = {});

/// f(c), …, f(c + count − 1), for the f of at most n terms with f(0), …, f(n − 1) = samples. It
/// needs 1/(n − 1)!. O((n + count) log n), with one more log n for a composite modulus.
template <ExactList List>
List shift_samples(const List& samples, const Coefficient<List>& c, std::size_t count,
                   const AlgebraOptions& options = {});

/// a(start·ratio^k), for k < count. O((n + count) log n) if the ratio has an inverse modulo m, and
/// otherwise as evaluate().
template <ExactList List>
List evaluate_geometric(const List& a, const Coefficient<List>& start,
                        const Coefficient<List>& ratio, std::size_t count,
                        const AlgebraOptions& options = {});

/// The monic greatest common divisor, empty if both are zero, by the half-gcd. A composite modulus
/// is refused if a remainder's leading coefficient has no inverse. O(n log² n).
template <ExactList List>
List polynomial_gcd(const List& a, const List& b, const AlgebraOptions& options = {});

/// The g of lower degree than b, without leading zeros, for which b divides a·g − 1. The leading
/// coefficient of b must have an inverse. O(n log² n).
template <ExactList List>
List polynomial_inverse(const List& a, const List& b, const AlgebraOptions& options = {});

}  // namespace fftcore
