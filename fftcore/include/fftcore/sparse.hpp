#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include <gmpxx.h>

#include <fftcore/options.hpp>

namespace fftcore {

/// A polynomial over Q that stores only its terms, so that x^(10^18) + 1 has two.
class SparsePolynomial {
 public:
  struct Term {
    std::uint64_t exponent = 0;
    mpq_class coefficient{};  ///< in lowest terms, as GMP requires
    bool operator==(const Term&) const = default;
  };

  SparsePolynomial() = default;
  /// The sum of the terms, which may come in any order. O(n log n).
  explicit SparsePolynomial(std::vector<Term> terms);

  /// By rising exponent, none of them zero.
  const std::vector<Term>& terms() const& { return terms_; }
  std::vector<Term> terms() && { return std::move(terms_); }

  bool operator==(const SparsePolynomial&) const = default;

 private:
  std::vector<Term> terms_;
};

/// a·b, for n and m terms at the cost of nm products of terms or of the dense product, whichever is
/// less. The options apply to the stretches without wide gaps, which are multiplied densely.
/// Throws std::overflow_error if an exponent would pass 2^64 − 1.
SparsePolynomial multiply(const SparsePolynomial& a, const SparsePolynomial& b,
                          const ProductOptions& options = {});

/// The same with coefficients in [0, modulus). Also throws what residues() does.
SparsePolynomial multiply_mod(const SparsePolynomial& a, const SparsePolynomial& b,
                              const mpz_class& modulus, const ProductOptions& options = {});

}  // namespace fftcore
