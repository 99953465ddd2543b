#pragma once

// Exercises on polynomials and matrices: between what the programs read and the textbook's values.

#include <optional>
#include <string>

#include "common/exercise/list_check.hpp"
#include "common/polynomial.hpp"
#include "textbook/algebra.hpp"

namespace fftcore::app {

/// Steps that open with what holds throughout: the modulus, and that the letter is written x.
textbook::Steps opening_steps(const std::optional<mpz_class>& modulus,
                              const std::string& variable = {});

/// A floating value becomes the short decimal or fraction that reads as it. Refuses NaN, infinity,
/// and whatever is too long to show.
textbook::Values to_values(const Numbers& numbers, const std::optional<mpz_class>& modulus);
textbook::Values to_values(const Polynomial& polynomial, const std::optional<mpz_class>& modulus);

/// The value of --check as a polynomial, just as it is written: not reduced.
Polynomial read_answer_polynomial(const Arguments& arguments);

struct PolynomialCheck {
  Polynomial expected{};
  std::optional<mpz_class> modulus{};
  NumberStyle style{};
  /// Like " of the quotient".
  std::string of{};
  /// The reversed order of a list is always tried.
  std::vector<ListSlip> slips{};
};

Verdict check_polynomial(const Arguments& arguments, const Polynomial& given, PolynomialCheck key);

// For slips.

/// The values at these indices; one past the end gives 0.
Numbers picked(const Numbers& numbers, std::size_t count,
               const std::function<std::size_t(std::size_t)>& index);
/// Padded to n, with term k at −k modulo n: what the other sign of a transform gives.
Numbers negated_indices(const Numbers& numbers, std::size_t n);
Numbers scaled(const Numbers& numbers, const mpq_class& factor,
               const std::optional<mpz_class>& modulus);

}  // namespace fftcore::app
