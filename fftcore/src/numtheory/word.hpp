#pragma once

// Where GMP's numbers meet the algorithms on 64-bit words.

#include <cstddef>

#include <gmpxx.h>

#include "generic/numtheory/primality.hpp"

namespace fftcore::detail {

using generic::inverse_mod_2_64;
using generic::WordRing;

static_assert(sizeof(unsigned long) == 8 && GMP_NUMB_BITS == 64, "GMP must have 64-bit words");

inline bool fits_word(const mpz_class& n) { return n.fits_ulong_p(); }
inline std::size_t bit_length(const mpz_class& n) { return mpz_sizeinbase(n.get_mpz_t(), 2); }

}  // namespace fftcore::detail
