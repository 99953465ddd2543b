#pragma once

#include <vector>

#include <gmpxx.h>

#include <fftcore/rational_list.hpp>

#include "support/random.hpp"

namespace fftcore::testing {

/// Numerators of either sign, with the top of `bits` bits set, over 1 … most_denominator.
inline RationalList random_rationals(Random& random, std::size_t count, unsigned bits,
                                     unsigned most_denominator = 1) {
  std::vector<mpq_class> values(count);
  for (mpq_class& value : values) {
    mpz_class numerator = 0;
    for (unsigned done = 0; done < bits; done += 64) numerator = (numerator << 64) + random();
    numerator = (numerator >> (63 - (bits - 1) % 64)) | mpz_class(1) << (bits - 1);
    value = mpq_class(random() % 2 == 0 ? numerator : -numerator,
                      random_between(random, 1U, most_denominator));
    value.canonicalize();
  }
  return to_rational_list(values);
}

}  // namespace fftcore::testing
