// Products and powers of matrices of modints, each a vector of its rows.
#ifndef FFTCORE_CONTEST_MATRIX
#define FFTCORE_CONTEST_MATRIX
#include "internal/hide_macros.hpp"

#include <algorithm>
#include <cstddef>
#include <vector>

#include "internal/ring.hpp"
#include "modint.hpp"

namespace fftcore::internal {

template <class Mint>
using Matrix = std::vector<std::vector<Mint>>;

}  // namespace fftcore::internal

namespace fftcore {
inline namespace contest {

/// a * b, for n x m and m x k. Throws std::domain_error for other shapes. O(nmk).
template <class Mint>
internal::Matrix<Mint> matrix_product(const internal::Matrix<Mint>& a,
                                      const internal::Matrix<Mint>& b) {
  using Ring = internal::Ring<Mint>;
  const std::size_t columns = b.empty() ? 0 : b[0].size();
  for (const auto& row : a) internal::require(row.size() == b.size(), "the shapes do not match");
  for (const auto& row : b) internal::require(row.size() == columns, "the rows differ in length");
  internal::Matrix<Mint> c(a.size(), std::vector<Mint>(columns));
  // Each row of c gains a combination of a few rows of b, which stay in the cache.
  constexpr std::size_t band = 16;
  for (std::size_t top = 0; top < b.size(); top += band) {
    const std::size_t count = std::min(band, b.size() - top);
    for (std::size_t i = 0; i < a.size(); ++i) {
      Mint* const row = c[i].data();
      if (!Ring::has_kernels() || columns < 8) {
        for (std::size_t j = top; j < top + count; ++j) {
          for (std::size_t k = 0; k < columns; ++k) row[k] += a[i][j] * b[j][k];
        }
        continue;
      }
      internal::Term terms[band + 1] = {Ring::term(1, row)};
      for (std::size_t j = 0; j < count; ++j) {
        terms[j + 1] = Ring::term(a[i][top + j], b[top + j].data());
      }
      internal::combine(Ring::words(row), columns, terms, count + 1, 0, Ring::modulus());
    }
  }
  return c;
}

/// a^exponent, for a square matrix and an exponent from 0. O(n^3 log exponent).
template <class Mint>
internal::Matrix<Mint> matrix_power(const internal::Matrix<Mint>& a, long long exponent) {
  internal::require(exponent >= 0, "the exponent is negative");
  for (const auto& row : a) internal::require(row.size() == a.size(), "the matrix is not square");
  if (exponent == 0) {
    internal::Matrix<Mint> identity(a.size(), std::vector<Mint>(a.size()));
    for (std::size_t i = 0; i < a.size(); ++i) identity[i][i] = 1;
    return identity;
  }
  internal::Matrix<Mint> result = a;
  for (int bit = 63 - __builtin_clzll(exponent); bit-- > 0;) {
    result = contest::matrix_product(result, result);
    if ((exponent >> bit & 1) != 0) result = contest::matrix_product(result, a);
  }
  return result;
}

}  // namespace contest
}  // namespace fftcore

#include "internal/restore_macros.hpp"
#endif
