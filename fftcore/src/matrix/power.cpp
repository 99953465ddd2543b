// Powers by squaring, from the exponent's highest bit, so that the other factor is always a itself.

#include <fftcore/matrix.hpp>

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <string>

#include <fftcore/internal/estimates.hpp>

#include "platform/call_scope.hpp"
#include "platform/memory.hpp"

namespace fftcore {
namespace {

template <class List>
void require_power(const Matrix<List>& a, const mpz_class& exponent) {
  if (a.rows != a.columns || __uint128_t{a.rows} * a.rows != a.cells.size()) {
    throw std::invalid_argument("a power needs a square matrix, and this is " +
                                std::to_string(a.rows) + "×" + std::to_string(a.columns) +
                                (a.rows == a.columns ? " with another number of cells" : ""));
  }
  if (exponent < 0) throw std::invalid_argument("the exponent of a matrix must not be negative");
}

template <class List>
Matrix<List> identity(std::size_t side) {
  if constexpr (std::same_as<List, RationalList>) {
    return {side, side, {IntegerList(identity<std::vector<std::int64_t>>(side).cells)}};
  } else {
    Matrix<List> unit{side, side, List(side * side)};
    for (std::size_t i = 0; i < side; ++i) unit.cells[i * side + i] = 1;
    return unit;
  }
}

/// `before_square` sees each power on the way, and how many squarings are still to come.
template <class List, class Multiply, class Watch>
Matrix<List> by_squaring(const Matrix<List>& a, const mpz_class& exponent, Multiply multiply,
                         Watch before_square) {
  if (exponent == 0) return identity<List>(a.rows);
  Matrix<List> power = a;
  for (std::size_t left = mpz_sizeinbase(exponent.get_mpz_t(), 2) - 1; left > 0; --left) {
    detail::throw_if_stopped();
    before_square(power, left);
    power = multiply(power, power);
    if (mpz_tstbit(exponent.get_mpz_t(), left - 1) == 1) power = multiply(power, a);
  }
  return power;
}

constexpr auto unwatched = [](const auto& /*power*/, std::size_t /*squarings*/) {};

/// In bits, with the common denominator as one more cell.
struct CellBits {
  double largest = 0, total = 0;
};

CellBits cell_bits(const RationalList& cells) {
  const double denominator = internal::log2_magnitude(cells.denominator);
  CellBits bits{denominator, denominator};
  for (std::size_t i = 0; i < cells.size(); ++i) {
    const auto cell =
        static_cast<double>(mpz_sizeinbase(cells.numerators.view(i).get_mpz_t(), 2) - 1);
    bits.largest = std::max(bits.largest, cell);
    bits.total += cell;
  }
  return bits;
}

/// The cells of a^e have e·g bits, where the eigenvalues fix g, and a part that grows only as log
/// e. This is a lower bound of e·g, so that a matrix with g = 0 is never refused for its exponent.
double doubling_bits(const RationalMatrix& power, double largest, double slow_part) {
  const std::size_t n = power.rows;
  mpz_class sum;
  for (std::size_t i = 0; i < n; ++i) sum += power.cells.numerators[i * n + i];
  // The trace is the sum of the eigenvalues' e-th powers. Where they cancel, the cells tell later.
  const mpq_class trace = mpq_class(sum) / power.cells.denominator;
  const double below = internal::log2_magnitude(trace.get_den());
  const double above =
      internal::log2_magnitude(trace.get_num()) - std::log2(2.0 * static_cast<double>(n));
  return std::max({below, above, largest - slow_part});
}

void require_room(const RationalMatrix& power, std::size_t squarings, double slow_part,
                  const MatrixOptions& options) {
  constexpr std::size_t beyond_any_memory = 128;
  constexpr double most_bits = 0x1p36;  // GMP ends the process a little above
  const CellBits bits = cell_bits(power.cells);
  const double forecast = std::ldexp(doubling_bits(power, bits.largest, slow_part),
                                     static_cast<int>(std::min(squarings, beyond_any_memory)));
  const double largest = std::max(2 * bits.largest, forecast);
  const double long_cells = (bits.total + 1) / (bits.largest + 1);
  // The last product holds about six copies of its result, and GMP's scratch for one cell.
  const double bytes =
      24 * static_cast<double>(power.cells.size()) + largest / 8 * (6 * long_cells + 4);
  if (largest > most_bits) throw TooLarge(bytes);
  detail::require_memory(bytes, options.memory_limit);
}

template <class List>
Matrix<List> floating_power(const Matrix<List>& a, const mpz_class& exponent,
                            const MatrixOptions& options) {
  const detail::CallScope scope(options);
  require_power(a, exponent);
  const auto times = [&](const auto& x, const auto& y) { return multiply(x, y, options); };
  return by_squaring(a, exponent, times, unwatched);
}

}  // namespace

RationalMatrix matrix_power(const RationalMatrix& a, const mpz_class& exponent,
                            const MatrixOptions& options) {
  const detail::CallScope scope(options);
  require_power(a, exponent);
  const RationalMatrix base{a.rows, a.columns, reduced(a.cells)};
  if (a.rows == 0) return {};
  const auto n = static_cast<double>(a.rows);
  const double base_bits = cell_bits(base.cells).largest + std::log2(n) + 2;
  const std::size_t length = mpz_sizeinbase(exponent.get_mpz_t(), 2);
  const auto times = [&](const auto& x, const auto& y) { return multiply(x, y, options); };
  return by_squaring(
      base, exponent, times, [&](const RationalMatrix& power, std::size_t squarings) {
        // a^e combines the powers below n, with weights up to e^n times the eigenvalues' own
        // powers.
        const double slow_part = 2 * n * (base_bits + static_cast<double>(length - squarings));
        require_room(power, squarings, slow_part, options);
      });
}

RealMatrix matrix_power(const RealMatrix& a, const mpz_class& exponent,
                        const MatrixOptions& options) {
  return floating_power(a, exponent, options);
}

ComplexMatrix matrix_power(const ComplexMatrix& a, const mpz_class& exponent,
                           const MatrixOptions& options) {
  return floating_power(a, exponent, options);
}

WordMatrix matrix_power_mod(const WordMatrix& a, const mpz_class& exponent, std::uint32_t modulus,
                            const MatrixOptions& options) {
  const detail::CallScope scope(options);
  require_power(a, exponent);
  if (modulus == 0) throw std::invalid_argument("the modulus must be at least 1");
  const auto times = [&](const auto& x, const auto& y) {
    return multiply_mod(x, y, modulus, options);
  };
  WordMatrix power = by_squaring(a, exponent, times, unwatched);
  if (exponent < 2) {
    for (std::uint32_t& cell : power.cells) cell %= modulus;
  }
  return power;
}

RationalMatrix matrix_power_mod(const RationalMatrix& a, const mpz_class& exponent,
                                const mpz_class& modulus, const MatrixOptions& options) {
  const detail::CallScope scope(options);
  require_power(a, exponent);
  const RationalMatrix base{a.rows, a.columns, {residues(a.cells, modulus)}};
  const auto times = [&](const auto& x, const auto& y) {
    return multiply_mod(x, y, modulus, options);
  };
  RationalMatrix power = by_squaring(base, exponent, times, unwatched);
  if (exponent == 0) power.cells = {residues(power.cells, modulus)};
  return power;
}

}  // namespace fftcore
