#pragma once

// Polynomials, transforms and matrices on paper. A polynomial is its coefficients, lowest degree
// first, and is never empty.

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "methods/steps.hpp"
#include "methods/value.hpp"

namespace fftcore::textbook {

/// Like 2x^2 - (1/2)x + 4.
std::string expression(const Values& polynomial);

// Products, of n + m − 1 terms.

Values schoolbook_product(const Values& a, const Values& b, Steps& steps);
Values karatsuba_product(const Values& a, const Values& b, Steps& steps);
/// Residues are transformed as residues if the modulus is a prime with the roots for it.
Values fft_product(const Values& a, const Values& b, Steps& steps);
/// The same with ω = e^(sign·2πi/n), or with root^sign for residues. A root's order is the n of the
/// transforms; throws std::domain_error if it is not a principal root that has enough powers.
Values fft_product_with(const Values& a, const Values& b, const std::optional<Value>& root,
                        int sign, Steps& steps);
/// Overlap-add: the long operand in blocks, and one transform of the short one.
Values block_product(const Values& a, const Values& b, Steps& steps);
/// The polynomial modulo x^length − turn, where `turn` is 1 or −1.
Values wrap(const Values& a, std::size_t length, int turn, Steps& steps);

// Transforms of any length n. `omega` must be a principal n-th root of unity.

/// y[k] = Σ a[j]·ω^(jk).
Values fft(const Values& a, const Value& omega, Steps& steps);
/// a[j] = (1/n) Σ y[k]·ω^(−jk).
Values inverse_fft(const Values& y, const Value& omega, Steps& steps);
/// Either of them, as a product with the matrix of the ω^(jk) or with its inverse.
Values transform_by_matrix(const Values& input, const Value& omega, bool inverse, Steps& steps);

// Arithmetic. A division by a value that has no inverse throws std::domain_error.

Values add(const Values& a, const Values& b, Steps& steps);
Values subtract(const Values& a, const Values& b, Steps& steps);
Values horner(const Values& a, const Values& xs, Steps& steps);
/// Neighbouring terms pair up, then neighbouring pairs, with x, x², x⁴, ….
Values estrin(const Values& a, const Values& xs, Steps& steps);
/// The remainders of A down the product tree of the x − xs[i].
Values tree_evaluate(const Values& a, const Values& xs, Steps& steps);
Values from_roots(const Values& roots, const Value& leading, Steps& steps);
Values tree_from_roots(const Values& roots, const Value& leading, Steps& steps);

/// Neither has leading zeros, except that zero is {0}.
struct Division {
  Values quotient, remainder;
};
Division long_division(const Values& a, const Values& b, Steps& steps);
/// The quotient from the series inverse of the reversed divisor.
Division newton_division(const Values& a, const Values& b, Steps& steps);
/// 1/A modulo x^terms.
Values inverse_by_terms(const Values& a, std::size_t terms, Steps& steps);
Values newton_inverse(const Values& a, std::size_t terms, Steps& steps);

// The n coefficients through n points, whose x values must differ.

Values lagrange(const Values& xs, const Values& ys, Steps& steps);
Values vandermonde(const Values& xs, const Values& ys, Steps& steps);
Values tree_interpolate(const Values& xs, const Values& ys, Steps& steps);
/// That polynomial's values at `at`, without its coefficients.
Values barycentric(const Values& xs, const Values& ys, const Values& at, Steps& steps);

// Matrices, as rows. A must have as many columns as B has rows, and neither may be empty.

using Matrix = std::vector<Values>;
Matrix schoolbook_product(const Matrix& a, const Matrix& b, Steps& steps);
Matrix strassen_product(const Matrix& a, const Matrix& b, Steps& steps);
using MatrixProduct = Matrix (*)(const Matrix&, const Matrix&, Steps&);
/// Of a square matrix, by squaring. Only a few products are shown with their working.
Matrix matrix_power(const Matrix& a, const mpz_class& exponent, MatrixProduct product,
                    Steps& steps);

}  // namespace fftcore::textbook
