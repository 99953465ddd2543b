// Primes, factors, roots and logarithms, for integers of up to 64 bits.
#ifndef FFTCORE_CONTEST_NUMBER_THEORY
#define FFTCORE_CONTEST_NUMBER_THEORY
#include "internal/hide_macros.hpp"

#include <optional>
#include <stdexcept>
#include <vector>

#include "../fftcore/src/generic/numtheory/factor.hpp"
#include "../fftcore/src/generic/numtheory/logarithm.hpp"
#include "../fftcore/src/generic/numtheory/primality.hpp"
#include "../fftcore/src/generic/numtheory/primitive_root.hpp"
#include "../fftcore/src/generic/numtheory/square_root.hpp"
#include "modular.hpp"

namespace fftcore {
inline namespace contest {

#ifndef FFTCORE_CONTEST_IS_PRIME  // fftcore.hpp has its own
#define FFTCORE_CONTEST_IS_PRIME
/// Certain, by Baillie-PSW. O(log n).
template <class T, class = internal::IfInteger<T>>
bool is_prime(T n) {
  static_assert(sizeof(T) <= 8);
  return n > 1 && generic::is_prime_word(n);
}
#endif

/// The primes of n >= 1, ascending, each as often as it divides. Expected O(n^(1/4)).
template <class T>
internal::IfInteger<T> factor(T n) {
  static_assert(sizeof(T) <= 8);
  if (n < 1) throw std::invalid_argument("factor needs n >= 1");
  const auto primes = generic::factor_word(n);
  return std::vector<T>(primes.begin(), primes.end());
}

/// The least primitive root of a prime. It takes the time to factor p - 1.
inline long long primitive_root(long long p) {
  if (!contest::is_prime(p)) throw std::invalid_argument("primitive_root needs a prime");
  return static_cast<long long>(generic::primitive_root_word(p));
}

/// The lesser x in [0, p) with x^2 = a modulo a prime, if there is one. O(log^2 p).
inline std::optional<long long> sqrt_mod(long long a, long long p) {
  if (!contest::is_prime(p)) throw std::invalid_argument("sqrt_mod needs a prime");
  return generic::sqrt_mod_prime_word(internal::residue(a, p), p);
}

/// The least k >= 0 with g^k = h modulo any m >= 1, if there is one; 0^0 is 1. O(sqrt(m)) at worst.
inline std::optional<long long> discrete_log(long long g, long long h, long long m) {
  if (m < 1) throw std::invalid_argument("discrete_log needs m >= 1");
  return generic::discrete_log_word(internal::residue(g, m), internal::residue(h, m), m);
}

}  // namespace contest
}  // namespace fftcore

#include "internal/restore_macros.hpp"
#endif
