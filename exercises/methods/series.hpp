#pragma once

// Power series, the calculus of polynomials, and sequences on paper. A series has `terms` terms. A
// method that returns nothing has said in its steps why there is no answer.

#include <cstddef>
#include <optional>
#include <vector>

#include "methods/algebra.hpp"

namespace fftcore::textbook {

using Series = std::optional<Values>;

/// The place of the first term that is not zero, if there is one.
std::optional<std::size_t> lowest_power(const Values& a);
/// Whether 1/divisor exists in the ring of `like`. If not, the steps say that `what` needs it.
bool can_divide(const Value& divisor, const Value& like, std::string_view what, Steps& steps);

// By putting A into the series of log(1 + u) and of exp u.
Series series_log(const Values& a, std::size_t terms, Steps& steps);
Series series_exp(const Values& a, std::size_t terms, Steps& steps);

// `lowest` is the root, or the power, of A's lowest coefficient that is not zero, if it has one.

/// By comparing the coefficients of G² and A.
Series series_sqrt(const Values& a, std::size_t terms, const std::optional<Value>& lowest,
                   Steps& steps);
/// By squaring, or by the binomial series.
Series series_power(const Values& a, const mpq_class& exponent, std::size_t terms,
                    const std::optional<Value>& lowest, Steps& steps);

/// A(B(x)).
Values composition(const Values& a, const Values& b, std::size_t terms, Steps& steps);
/// The G with A(G(x)) = x, a term at a time.
Series reversion(const Values& a, std::size_t terms, Steps& steps);

Values derivative(const Values& a, Steps& steps);
Series integral(const Values& a, Steps& steps);
/// A(x + c), by synthetic division again and again.
Values taylor_shift(const Values& a, const Value& c, Steps& steps);
/// Monic, by Euclid's divisions; {0} if both are zero.
Values polynomial_gcd(const Values& a, const Values& b, Steps& steps);

/// A near term by the rule itself, and a far one from x^index modulo the characteristic polynomial.
Value recurrence_term(const Values& first, const Values& rule, const mpz_class& index,
                      Steps& steps);
/// A shortest rule, by Berlekamp and Massey's method. It is empty if all terms are zero.
Values shortest_rule(const Values& sequence, Steps& steps);
/// The ways to reach each sum, by a table with a row for each item. `one` gives the ring.
Values sums_of_subsets(const std::vector<mpz_class>& items, bool repeats, std::size_t terms,
                       const Value& one, Steps& steps);

}  // namespace fftcore::textbook
