#pragma once

// Exercises on polynomials and matrices: between what the programs read and the textbook's values.

#include <optional>
#include <string>

#include "methods/algebra.hpp"
#include "numbers/polynomial.hpp"
#include "topics/list_check.hpp"

namespace fftcore::exercises {

/// Gives `call` the memory that is left as its limit, and words the library's refusal as the
/// others.
template <class Call>
auto within_memory(const Context& context, std::string_view what, Call call) {
  try {
    return call(context.memory_left ? std::optional(context.available_memory()) : std::nullopt);
  } catch (const TooLarge& refusal) {
    context.require_memory(refusal.bytes(), what);
    throw;
  }
}

/// Steps that open with what holds throughout: the modulus, and that the letter is written x.
textbook::Steps opening_steps(const std::optional<mpz_class>& modulus,
                              const std::string& variable = {});

/// A floating value becomes the short decimal, the fraction, or the sum with √2 or √3 that reads as
/// it. Refuses NaN, infinity, and whatever is too long to show.
textbook::Values to_values(const Numbers& numbers, const std::optional<mpz_class>& modulus);
textbook::Values to_values(const Polynomial& polynomial, const std::optional<mpz_class>& modulus);

/// An answer as a polynomial, just as it is written: not reduced.
Polynomial parse_answer_polynomial(const GivenValue& given, const PolynomialOptions& options);

/// As a list, from its last term to its first.
void reverse_dense(Polynomial& polynomial, const Context& context);

struct PolynomialCheck {
  Polynomial expected{};
  NumberStyle style{};
  /// Like " of the quotient".
  std::string of{};
  /// The reversed order of a list is always tried.
  std::vector<ListSlip> slips{};
  WrittenDecimals written{};
};

Verdict check_polynomial(const Polynomial& given, PolynomialCheck key,
                         const PolynomialOptions& options, const Context& context);

// For slips.

/// The values at these indices; one past the end gives 0.
Numbers picked(const Numbers& numbers, std::size_t count,
               const std::function<std::size_t(std::size_t)>& index);
/// Padded to n, with term k at −k modulo n: what the other sign of a transform gives.
Numbers negated_indices(const Numbers& numbers, std::size_t n);
Numbers scaled(const Numbers& numbers, const mpq_class& factor,
               const std::optional<mpz_class>& modulus);

}  // namespace fftcore::exercises
