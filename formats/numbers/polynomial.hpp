#pragma once

// Polynomials as users write them: a list of coefficients, or an expression in one letter.

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include <gmpxx.h>

#include "numbers/expression.hpp"
#include "numbers/numbers.hpp"

namespace fftcore::formats {

/// Without a power or a sum beside it, such a letter is taken for a mistyped digit.
inline constexpr std::string_view digit_lookalikes = "OolI";

struct Polynomial {
  /// Lowest degree first. If `sparse`, they belong to `exponents`, which rise; see dense().
  Numbers coefficients{};
  bool sparse = false;
  std::vector<std::uint64_t> exponents{};
  /// Of a sparse polynomial: how many terms it has as a list, zeros too.
  std::uint64_t sparse_length = 0;
  /// The expression's letter; empty for a list.
  std::string variable{};

  std::uint64_t length() const { return sparse ? sparse_length : coefficients.size(); }
  bool is_expression() const { return !variable.empty(); }
};

struct PolynomialOptions {
  Domain domain = Domain::exact_or_complex;
  /// Lists are written from the highest degree down.
  bool descending = false;
  /// Lets an expression like (x+1)^1000000 be expanded with small coefficients. The result is
  /// congruent to the polynomial, and still needs fftcore::residues().
  std::optional<mpz_class> modulus{};
  ListOptions list{};
};

/// An expression comes back sparse. An empty list is refused.
Polynomial parse_polynomial(const Source& packed, const PolynomialOptions& options = {});
Polynomial read_polynomial(const Operand& operand, const PolynomialOptions& options = {});

/// Every coefficient, zeros too. Refuses a length that passes the limit or the memory.
Numbers dense(Polynomial polynomial, const Context& context);

/// Between the two forms of a sparse polynomial. Floating coefficients must be finite, and are
/// taken at their exact values; `floating` rounds them again.
Expansion to_expansion(const Polynomial& polynomial, const Context& context);
Polynomial to_polynomial(const Expansion& expansion, bool floating, const Context& context);

/// Throws if a list of `length` terms passes the limit, or at `bytes_each` the memory.
void require_terms(double length, double bytes_each, const std::string& what,
                   const Context& context);

/// The letter of those that are expressions, or empty. Refuses two different letters.
std::string common_variable(const std::vector<Polynomial>& polynomials);

}  // namespace fftcore::formats
