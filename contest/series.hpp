// Power series. A List is a std::vector of modints or a Polynomial, lowest term first, with zeros
// past its end. Each call returns exactly `terms` terms, in O(n log n) unless it says otherwise. It
// throws std::domain_error if it must divide by a number that has no inverse, which does not happen
// modulo a prime of at least `terms`.
#ifndef FFTCORE_CONTEST_SERIES
#define FFTCORE_CONTEST_SERIES
#include "internal/hide_macros.hpp"

#include <cstddef>
#include <optional>

#include "../fftcore/src/generic/composition.hpp"
#include "../fftcore/src/generic/exponential.hpp"
#include "../fftcore/src/generic/numtheory/square_root.hpp"
#include "../fftcore/src/generic/power.hpp"
#include "../fftcore/src/generic/quotient.hpp"
#include "../fftcore/src/generic/reversion.hpp"
#include "../fftcore/src/generic/shift.hpp"
#include "../fftcore/src/generic/square_root.hpp"
#include "internal/ring.hpp"
#include "modint.hpp"

namespace fftcore {
inline namespace contest {

/// 1/a, for a[0] != 0.
template <class List>
List inverse_series(const List& a, std::size_t terms) {
  internal::require(!a.empty(), "0 has no inverse");
  return generic::newton_inverse(internal::RingOf<List>(), a, terms);
}

/// a/b, for b[0] != 0.
template <class List>
List divide_series(const List& a, const internal::ListLike<List>& b, std::size_t terms) {
  internal::require(!b.empty(), "0 has no inverse");
  return generic::quotient(internal::RingOf<List>(), a, b, terms);
}

/// log a, for a[0] = 1.
template <class List>
List log_series(const List& a, std::size_t terms) {
  internal::require(!a.empty() && a[0] == 1, "a logarithm needs a[0] = 1");
  if (terms == 0) return {};
  return generic::logarithm(internal::RingOf<List>(), a, terms);
}

/// exp a, for a[0] = 0.
template <class List>
List exp_series(const List& a, std::size_t terms) {
  internal::require(a.empty() || a[0] == 0, "an exponential needs a[0] = 0");
  return generic::exponential(internal::RingOf<List>(), a, terms);
}

/// a^exponent, with 0^0 = 1. A negative exponent needs a[0] != 0.
template <class List>
List pow_series(const List& a, long long exponent, std::size_t terms) {
  const internal::RingOf<List> ring;
  const auto bits = static_cast<internal::Limb>(exponent);
  if (exponent >= 0) return generic::power(ring, a, bits, terms);
  return generic::power(ring, contest::inverse_series(a, terms), 0 - bits, terms);
}

/// A series whose square is a, if there is one, modulo an odd prime. Of the two, it has the lesser
/// first non-zero term. It takes a as a whole polynomial: terms past `terms` count too.
template <class List>
std::optional<List> sqrt_series(const List& a, std::size_t terms) {
  const internal::RingOf<List> ring;
  internal::require(ring.is_field() && ring.modulus() > 2, "a square root needs an odd prime");
  const typename internal::RingOf<List>::In all(a);
  const std::size_t zeros = generic::valuation(all);
  if (zeros == a.size()) return List(terms);
  const auto root = generic::sqrt_mod_prime_word(a[zeros].val(), ring.modulus());
  if (zeros % 2 == 1 || !root) return std::nullopt;
  return List(generic::raised(ring, zeros / 2, terms, [&](std::size_t count) {
    return generic::square_root(ring, all.from(zeros), *root, count);
  }));
}

/// a(b(x)), in any modulus. O(n log^2 n).
template <class List>
List compose_series(const List& a, internal::ListLike<List> b, std::size_t terms) {
  const internal::RingOf<List> ring;
  if (b.empty() || b[0] == 0) return generic::composition(ring, a, b, terms);
  const auto shifted = generic::taylor_shift(ring, a, std::exchange(b[0], 0));
  return generic::composition(ring, shifted, b, terms);
}

/// The g with a(g(x)) = x, for a[0] = 0 and a[1] != 0. O(n log^2 n).
template <class List>
List revert_series(const List& a, std::size_t terms) {
  internal::require(a.size() > 1 && a[0] == 0 && a[1] != 0, "a reversion needs a[0] = 0 != a[1]");
  return generic::reversion(internal::RingOf<List>(), a, terms);
}

/// a', one term shorter than a. O(n).
template <class List>
List derivative(const List& a) {
  return generic::derivative(internal::RingOf<List>(), a);
}

/// The integral of a from 0, one term longer. O(n). C++20 has taken the name `integral`.
template <class List>
List antiderivative(const List& a) {
  return generic::integral(internal::RingOf<List>(), a);
}

}  // namespace contest
}  // namespace fftcore

#include "internal/restore_macros.hpp"
#endif
