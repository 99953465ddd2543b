// Powers and inverses modulo a 64-bit number.
#ifndef FFTCORE_CONTEST_MODULAR
#define FFTCORE_CONTEST_MODULAR
#include "internal/hide_macros.hpp"

#include <stdexcept>

#include "internal/words.hpp"

namespace fftcore {
inline namespace contest {

/// x^n in [0, m), for n >= 0 and m >= 1. O(log n).
constexpr long long pow_mod(long long x, long long n, long long m) {
  if (n < 0 || m < 1) throw std::invalid_argument("pow_mod needs n >= 0 and m >= 1");
  return static_cast<long long>(internal::power(internal::residue(x, m), n, m));
}

/// The y in [0, m) with xy = 1 mod m. Throws std::domain_error if there is none. O(log m).
constexpr long long inv_mod(long long x, long long m) {
  if (m < 1) throw std::invalid_argument("inv_mod needs m >= 1");
  auto r = static_cast<long long>(internal::residue(x, m));
  long long gcd = m, y = 0, next_y = 1;
  while (r != 0) {
    const long long q = gcd / r, rest = gcd % r, later_y = y - q * next_y;
    gcd = r, r = rest, y = next_y, next_y = later_y;
  }
  if (gcd != 1) throw std::domain_error("no inverse");
  return y < 0 ? y + m : y;
}

}  // namespace contest
}  // namespace fftcore

#include "internal/restore_macros.hpp"
#endif
