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
  /// How many values such a k takes, if it has a range.
  std::optional<mpz_class> members{};
};

/// From `{7, 2}`, `x = 2 or x = 7`, `x ≡ ±2 (mod 5)`, `4 + 5k` or `none`. There is a second reading
/// if the commas may separate thousands.
std::vector<ResidueSet> parse_residue_sets(const Source& answer);

/// A way to write a question, like `ord_m(a)`.
struct Notation {
  /// What it may start with.
  std::vector<std::string_view> names;
  /// The numbers that it may hold, in their order: with a subscript, and without.
  std::vector<std::vector<mpz_class>> with_subscript, plain;
};

/// The answer without a side that repeats the question, like `(3/7) =` or `ord_7(2) =`. One that
/// asks something else, or has other numbers or another order of them, is refused.
Source without_question(const Source& answer, const Notation& notation);

[[noreturn]] void refuse_question(std::string_view side);

/// Refuses a side like `4^-1` or `3/4` that is not `result` modulo the modulus.
void refuse_other_quotients(const Source& answer, const mpz_class& result,
                            const mpz_class& modulus);

/// The integers in the brackets of a label like `gcd(12, 18)`; none if it has letters there.
std::vector<mpz_class> arguments_of(const Source& label);

/// `asked` is gcd or lcm. Refuses the other, and a label like `gcd(12, 19)` that names other
/// numbers than these.
void require_label(const Source& label, const std::string& asked, std::vector<mpz_class> numbers);

}  // namespace fftcore::exercises
