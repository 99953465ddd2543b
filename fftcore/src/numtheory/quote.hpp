#pragma once

#include <string>

#include <gmpxx.h>

namespace fftcore::detail {

/// A number for an error message, which must stay one readable line.
inline std::string quote(const mpz_class& n) {
  const std::size_t bits = mpz_sizeinbase(n.get_mpz_t(), 2);
  if (bits <= 512) return n.get_str();
  return (n < 0 ? "a negative number of " : "a number of ") + std::to_string(bits) + " bits";
}

/// The same before a plural noun.
inline std::string quote_count(const mpz_class& count) {
  const std::size_t bits = mpz_sizeinbase(count.get_mpz_t(), 2);
  if (bits <= 512) return count.get_str();
  return (mpz_popcount(count.get_mpz_t()) == 1 ? "2^" : "over 2^") + std::to_string(bits - 1);
}

}  // namespace fftcore::detail
