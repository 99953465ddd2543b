#pragma once

// The forms in which the answers of number theory are written.

#include <map>
#include <string>
#include <vector>

#include <gmpxx.h>

#include "topics/answer.hpp"

namespace fftcore::exercises {

using Fields = std::map<std::string, mpz_class>;

/// Integers by name, from `y = 2, x = 1`, `(x, y) = (1, 2)`, or a bare list that is as long as one
/// of `forms`. The first form has the names that must be there, and the last all that may. A
/// `(mod n)` is the field `m`.
Fields parse_fields(const Source& answer, const std::vector<std::vector<std::string>>& forms);

/// The fields `x`, `y` and perhaps `g`, which may also be written as the identity g = ax + by.
Fields parse_bezout(const Source& answer, const mpz_class& a, const mpz_class& b);

struct PrimePower {
  mpz_class base, exponent;
};

/// From `2 2 3`, `{2, 2, 3}`, `2^2 * 3`, `2² × 3` or `2^{2} \cdot 3`.
std::vector<PrimePower> parse_powers(const Source& answer);

/// The residue x, and any modulus m: as parse_fields() reads them, or like `x = 8 + 15k`.
Fields parse_solutions(const Source& answer);

/// Refuses `lcm`, and a label like `gcd(12, 19)` that names other numbers than these.
void require_gcd_label(const Source& label, std::vector<mpz_class> numbers);

}  // namespace fftcore::exercises
