#pragma once

// Matrix products of any shape, c[i][j] = Σ a[i][k]·b[k][j], and powers.
//
// Every call throws std::invalid_argument if a has not as many columns as b has rows, or if a
// matrix has not rows·columns cells.

#include <complex>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include <gmpxx.h>

#include <fftcore/options.hpp>
#include <fftcore/rational_list.hpp>

namespace fftcore {

template <class List>
struct Matrix {
  std::size_t rows = 0, columns = 0;
  /// Row after row.
  List cells{};

  bool operator==(const Matrix&) const = default;
};

using WordMatrix = Matrix<std::vector<std::uint32_t>>;
using RationalMatrix = Matrix<RationalList>;
using RealMatrix = Matrix<std::vector<double>>;
using ComplexMatrix = Matrix<std::vector<std::complex<double>>>;

/// An exact result never depends on it.
enum class MatrixMethod {
  automatic,   ///< the faster; in floating point always `schoolbook`, which rounds less
  schoolbook,  ///< O(n³)
  strassen,    ///< seven half-size products for eight, once and then while it pays: O(n^2.81)
};

struct MatrixOptions {
  MatrixMethod method = MatrixMethod::automatic;
  /// The most threads to use; 0 counts as 1.
  unsigned threads = 1;
  /// If set, receives the method that ran.
  MatrixMethod* method_used = nullptr;
  /// If set, the call throws Stopped soon after a stop is requested.
  const std::stop_token* stop = nullptr;
  /// The bytes that an exact power may plan to take. If unset, the machine's memory.
  std::optional<std::uint64_t> memory_limit = {};
};

/// The product over Z or Q.
RationalMatrix multiply(const RationalMatrix& a, const RationalMatrix& b,
                        const MatrixOptions& options = {});

/// The product in [0, modulus). Any modulus from 1, else std::invalid_argument; cells need not be
/// reduced. Throws std::domain_error if a denominator has no inverse.
WordMatrix multiply_mod(const WordMatrix& a, const WordMatrix& b, std::uint32_t modulus,
                        const MatrixOptions& options = {});
RationalMatrix multiply_mod(const RationalMatrix& a, const RationalMatrix& b,
                            const mpz_class& modulus, const MatrixOptions& options = {});

/// The product in floating point. By `strassen`, errors are relative to the largest cells, not to
/// each, and a NaN or infinity can reach cells that it takes no part in.
RealMatrix multiply(const RealMatrix& a, const RealMatrix& b, const MatrixOptions& options = {});
ComplexMatrix multiply(const ComplexMatrix& a, const ComplexMatrix& b,
                       const MatrixOptions& options = {});

// a^exponent, with the identity for 0, in at most 2 log₂ exponent products. They throw
// std::invalid_argument if a is not square or the exponent is negative.

/// Over Z or Q. The first few squares show how fast the cells grow; if the result would pass the
/// options' memory_limit, the call throws TooLarge then.
RationalMatrix matrix_power(const RationalMatrix& a, const mpz_class& exponent,
                            const MatrixOptions& options = {});
RealMatrix matrix_power(const RealMatrix& a, const mpz_class& exponent,
                        const MatrixOptions& options = {});
ComplexMatrix matrix_power(const ComplexMatrix& a, const mpz_class& exponent,
                           const MatrixOptions& options = {});

/// In [0, modulus), as multiply_mod().
WordMatrix matrix_power_mod(const WordMatrix& a, const mpz_class& exponent, std::uint32_t modulus,
                            const MatrixOptions& options = {});
RationalMatrix matrix_power_mod(const RationalMatrix& a, const mpz_class& exponent,
                                const mpz_class& modulus, const MatrixOptions& options = {});

}  // namespace fftcore
