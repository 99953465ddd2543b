#pragma once

#include <cstdint>

#include "matrix/view.hpp"

namespace fftcore::detail {

/// The vector code serves moduli below this, whose residues and their sums fit 32 bits.
inline constexpr std::uint32_t matrix_modulus_limit = std::uint32_t{1} << 31;
/// Up to this modulus a product of residues takes one multiplication, and above it two.
inline constexpr std::uint32_t matrix_short_modulus = std::uint32_t{1} << 23;

/// c += a·b by the schoolbook method, in vector code.
void add_matrix_product(MatrixView<double> c, MatrixView<const double> a,
                        MatrixView<const double> b);

/// The same on reduced residues.
void add_matrix_product(MatrixView<std::uint32_t> c, MatrixView<const std::uint32_t> a,
                        MatrixView<const std::uint32_t> b, std::uint32_t modulus);

}  // namespace fftcore::detail
