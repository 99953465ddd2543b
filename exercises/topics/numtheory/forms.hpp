#pragma once

// The forms in which the answers of number theory are written.

#include <map>
#include <optional>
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

/// The numbers that are one of the residues modulo the modulus, if it is given.
struct ResidueSet {
  std::vector<mpz_class> residues{};
  std::optional<mpz_class> modulus{};
  /// Whether it was written like `4 + 5k`, where any member may stand for the rest.
  bool is_family = false;
};

/// From `{7, 2}`, `x = 2 or x = 7`, `x ≡ ±2 (mod 5)`, `4 + 5k` or `none`. There is a second reading
/// if the commas may separate thousands.
std::vector<ResidueSet> parse_residue_sets(const Source& answer);

/// The answer without a left side that repeats the question, like `(3/7) =` or `ord_7(2) =`. One
/// with numbers that are not among the operands is refused.
Source without_question(const Source& answer, const std::vector<mpz_class>& operands);

/// `asked` is gcd or lcm. Refuses the other, and a label like `gcd(12, 19)` that names other
/// numbers than these.
void require_label(const Source& label, const std::string& asked, std::vector<mpz_class> numbers);

}  // namespace fftcore::exercises
