#pragma once

// The largest exercises that are shown as steps.

#include <gmpxx.h>

#include "methods/steps.hpp"

namespace fftcore::textbook::limits {

inline constexpr Limit digits{40, "digits in a number"};
inline constexpr Limit terms{32, "terms in a list"};
inline constexpr Limit factors{8, "factors"};
inline constexpr Limit points{12, "points"};
inline constexpr Limit transform{64, "points in a transform"};
inline constexpr Limit matrix_side{8, "rows or columns"};
inline constexpr Limit operands{16, "numbers"};
inline constexpr Limit bases{32, "bases"};
inline constexpr Limit trial_division{12, "digits in a number to factor"};
inline constexpr Limit rho_steps{300, "steps of rho"};
inline constexpr Limit roots{64, "square roots"};
inline constexpr Limit elements{24, "elements in a group"};
inline constexpr Limit subgroup{10, "digits in a prime power of the base's order"};
inline constexpr Limit text{64, "symbols of text"};
inline constexpr Limit pattern{32, "symbols in a pattern"};
inline constexpr Limit profiles{8, "pairs of a record and a pattern or strand"};

inline void require_digits(const mpz_class& number) {
  // The estimate may be one too high, so it only spares converting a huge number.
  digits.require(mpz_sizeinbase(number.get_mpz_t(), 10) - 1);
  digits.require(mpz_class(abs(number)).get_str().size());
}

}  // namespace fftcore::textbook::limits
