// Division, gcds and inverses of polynomials. Lists and errors are those of series.hpp. An operand
// may end in zeros, and no result does.
#ifndef FFTCORE_CONTEST_DIVISION
#define FFTCORE_CONTEST_DIVISION
#include "internal/hide_macros.hpp"

#include <optional>
#include <utility>

#include "../fftcore/src/generic/division.hpp"
#include "../fftcore/src/generic/gcd.hpp"
#include "internal/ring.hpp"
#include "modint.hpp"

namespace fftcore {
inline namespace contest {

/// The quotient and the remainder of a by b. O(n log n).
template <class List>
std::pair<List, List> divide(const List& a, const internal::ListLike<List>& b) {
  using Ring = internal::RingOf<List>;
  const auto top = generic::trimmed(typename Ring::In(a));
  const auto bottom = generic::trimmed(typename Ring::In(b));
  internal::require(!bottom.empty(), "division by 0");
  List quotient = generic::polynomial_quotient(Ring(), top, bottom);
  List remainder = generic::remainder(Ring(), top, bottom, quotient);
  return {std::move(quotient), std::move(remainder)};
}

/// The monic greatest common divisor, empty if both are 0. O(n log^2 n).
template <class List>
List polynomial_gcd(const List& a, const internal::ListLike<List>& b) {
  return generic::polynomial_gcd(internal::RingOf<List>(), a, b);
}

/// The g of lower degree than b with a * g = 1 modulo b, if there is one. O(n log^2 n).
template <class List>
std::optional<List> polynomial_inverse(const List& a, const internal::ListLike<List>& b) {
  using Ring = internal::RingOf<List>;
  internal::require(!generic::trimmed(typename Ring::In(b)).empty(), "division by 0");
  return generic::polynomial_inverse(Ring(), a, b);
}

}  // namespace contest
}  // namespace fftcore

#include "internal/restore_macros.hpp"
#endif
