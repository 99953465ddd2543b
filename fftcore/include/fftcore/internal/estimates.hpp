#pragma once

// The bytes that a call will take at its peak, so that a caller can refuse it before it starts: GMP
// cannot recover from a failed allocation. They are doubles, which do not wrap.

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>

#include <gmpxx.h>

#include <fftcore/polynomial.hpp>
#include <fftcore/rational_list.hpp>

namespace fftcore::internal {

/// log2 |value|, and 0 for 0.
double log2_magnitude(const mpz_class& value);

// For each term of a product of polynomials that has `length` in all.

/// An exact factor: the values that it holds, and its length with the zeros between them.
struct ExactFactor {
  const IntegerList& values;
  std::uint64_t length;
};
double exact_term_bytes(std::span<const ExactFactor> factors, double length);
double modular_term_bytes(const mpz_class& modulus);
constexpr double floating_term_bytes(bool is_complex) { return is_complex ? 80 : 32; }

// A product of matrices.

struct MatrixShapes {
  std::size_t rows, inner, columns;
};
double matrix_bytes(MatrixShapes shapes, const IntegerList& a, const IntegerList& b,
                    const std::optional<mpz_class>& modulus);
double floating_matrix_bytes(MatrixShapes shapes, bool is_complex);

// A call of <fftcore/polynomial.hpp>.

struct AlgebraWork {
  enum class Kind { sum, evaluation, interpolation, from_roots, other };
  Kind kind;
  /// Of the longest polynomial that is given or asked for, of A, and the points with those of `at`.
  double terms, a_terms, points;
  /// The exact operands, empty where there is none. An interpolant's values may be wanted `at`
  /// points.
  const RationalList &a, &b, &xs, &ys, *at;
};
double algebra_bytes(const AlgebraWork& work, const AlgebraOptions& options);
double floating_algebra_bytes(const AlgebraWork& work);

/// For the first `terms` coefficients of the series a/b over Q, whose growth no useful bound
/// foretells: it is measured on the first few.
double series_bytes(const RationalList& a, const RationalList& b, std::size_t terms);

/// What every method of <fftcore/sumset.hpp> takes to sort and hold one list.
double summand_bytes(std::span<const std::int64_t> list);

/// For a product of integers that have so many digits together.
constexpr double integer_product_bytes(std::size_t digits) {
  return 5 * static_cast<double>(digits);
}

/// For Euclid's matrices on these integers, and the products beside them.
double euclid_bytes(std::span<const mpz_class> values);

}  // namespace fftcore::internal
