#pragma once

// Convolution of machine numbers: c[k] = Σ a[i]·b[k − i], for 0 ≤ k < n + m − 1.
//
// The result is empty if an operand is. With n ≥ m the cost is O(n log m). Passing the same span
// twice squares it, which saves a transform.

#include <complex>
#include <cstdint>
#include <span>
#include <vector>

#include <fftcore/options.hpp>

namespace fftcore {

/// c[k] mod `modulus`, in [0, modulus). Any modulus from 1; inputs need not be reduced.
/// Throws std::invalid_argument if the modulus is 0.
std::vector<std::uint32_t> convolve_mod(std::span<const std::uint32_t> a,
                                        std::span<const std::uint32_t> b, std::uint32_t modulus,
                                        const ProductOptions& options = {});
std::vector<std::uint64_t> convolve_mod(std::span<const std::uint64_t> a,
                                        std::span<const std::uint64_t> b, std::uint64_t modulus,
                                        const ProductOptions& options = {});

/// c[k] mod 2^64.
std::vector<std::uint64_t> convolve_mod_2_64(std::span<const std::uint64_t> a,
                                             std::span<const std::uint64_t> b,
                                             const ProductOptions& options = {});

/// c[k] exactly. Throws std::overflow_error if, and only if, some c[k] does not fit 64 bits;
/// <fftcore/integer_list.hpp> has no such limit.
std::vector<std::int64_t> convolve(std::span<const std::int64_t> a, std::span<const std::int64_t> b,
                                   const ProductOptions& options = {});

/// c[k] in floating point, with an error of O(ε log n · ‖a‖₂ ‖b‖₂): relative to the largest terms,
/// not to each. A NaN or infinity reaches only the terms that it takes part in.
std::vector<double> convolve(std::span<const double> a, std::span<const double> b,
                             const ProductOptions& options = {});
std::vector<std::complex<double>> convolve(std::span<const std::complex<double>> a,
                                           std::span<const std::complex<double>> b,
                                           const ProductOptions& options = {});

}  // namespace fftcore
