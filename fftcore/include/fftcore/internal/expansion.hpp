#pragma once

// Exact arithmetic on what an expression stands for, which refuses a result that is too large
// before it starts on it. Faults of the input are thrown as std::domain_error.

#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include <gmpxx.h>

#include <fftcore/options.hpp>
#include <fftcore/sparse.hpp>

namespace fftcore::internal {

/// Terms of a list that is computed or expanded.
inline constexpr std::uint64_t most_terms = std::uint64_t{1} << 30;
/// Bits of a number that an expression builds: about 80 million digits.
inline constexpr std::uint64_t most_computed_bits = std::uint64_t{1} << 28;
/// The power of a polynomial's letter.
inline constexpr std::uint64_t largest_exponent = 1'000'000'000'000'000'000;
/// Throws if `bytes` more cannot be had for `what`.
using MemoryCheck = std::function<void(double bytes, std::string_view what)>;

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
  explicit Expander(MemoryCheck require_memory, std::optional<mpz_class> modulus = {},
                    const ProductOptions& options = {})
      : require_memory_(std::move(require_memory)),
        modulus_(std::move(modulus)),
        options_(options) {}

  /// Of at least one factor, which it consumes.
  Expansion product(std::span<Expansion> factors) const;
  Expansion power(Expansion base, const mpz_class& exponent) const;
  Expansion quotient(Expansion dividend, const Expansion& divisor) const;

 private:
  Expansion multiply_tree(std::span<Expansion> factors) const;
  Expansion multiply(const Expansion& a, const Expansion& b) const;
  Expansion monomial_power(const SparsePolynomial::Term& term, const mpz_class& exponent) const;
  Expansion reciprocal(const Expansion& divisor, bool modular) const;

  MemoryCheck require_memory_;
  std::optional<mpz_class> modulus_;
  ProductOptions options_;
};

}  // namespace fftcore::internal
