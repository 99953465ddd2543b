#pragma once

// Exact arithmetic on what an expression stands for, which refuses a result that is too large
// before it starts on it. Faults of the input are thrown as std::domain_error.

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include <gmpxx.h>

#include <fftcore/options.hpp>
#include <fftcore/sparse.hpp>

namespace fftcore::app {

/// real + i·imaginary.
struct Expansion {
  SparsePolynomial real{};
  SparsePolynomial imaginary{};
  /// Whether only the residues of the coefficients are left.
  bool reduced = false;

  static Expansion monomial(mpq_class coefficient, std::uint64_t exponent = 0);

  std::size_t term_count() const { return real.terms().size() + imaginary.terms().size(); }
  std::uint64_t degree() const;
  /// The value, if it is a real constant.
  std::optional<mpq_class> constant() const;
};

/// Adds any number of expansions with one sort.
class ExpansionSum {
 public:
  void add(Expansion addend, bool negated = false);
  Expansion total() &&;

 private:
  std::vector<SparsePolynomial::Term> real_;
  std::vector<SparsePolynomial::Term> imaginary_;
  bool reduced_ = false;
};

class Expander {
 public:
  /// With a modulus, results that would grow are reduced.
  explicit Expander(std::optional<mpz_class> modulus = {}, const ProductOptions& options = {})
      : modulus_(std::move(modulus)), options_(options) {}

  /// Of at least one factor, which it consumes.
  Expansion product(std::span<Expansion> factors) const;
  Expansion power(Expansion base, const mpz_class& exponent) const;
  Expansion quotient(Expansion dividend, const Expansion& divisor) const;

 private:
  Expansion multiply_tree(std::span<Expansion> factors) const;
  Expansion multiply(const Expansion& a, const Expansion& b) const;
  Expansion monomial_power(const SparsePolynomial::Term& term, const mpz_class& exponent) const;
  Expansion reciprocal(const Expansion& divisor, bool modular) const;

  std::optional<mpz_class> modulus_;
  ProductOptions options_;
};

}  // namespace fftcore::app
