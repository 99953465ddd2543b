// is_prime() for fftcore.hpp, which has no room for the faster one of number_theory.hpp.
#ifndef FFTCORE_CONTEST_IS_PRIME
#define FFTCORE_CONTEST_IS_PRIME

#include <initializer_list>

#include "words.hpp"

namespace fftcore {
inline namespace contest {

/// Certain for any 64-bit n: no composite passes Miller-Rabin on Sinclair's seven bases. O(log n).
template <class T, class = internal::IfInteger<T>>
bool is_prime(T value) {
  static_assert(sizeof(T) <= 8);
  using namespace internal;
  if (value < 4 || value % 2 == 0) return value == 2 || value == 3;
  const auto n = static_cast<Limb>(value), odd = (n - 1) / ((n - 1) & (1 - n));
  for (const Limb base : {2, 325, 9375, 28178, 450775, 9780504, 1795265022}) {
    Limb x = power(base, odd, n), exponent = odd;
    if (x == 1 || base % n == 0) continue;
    while (x != n - 1 && (exponent *= 2) < n - 1) x = mul_mod(x, x, n);
    if (x != n - 1) return false;
  }
  return true;
}

}  // namespace contest
}  // namespace fftcore

#endif
