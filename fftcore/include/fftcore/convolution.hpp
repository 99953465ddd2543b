#pragma once

// Convolution of machine numbers: c[k] = Σ a[i]·b[k − i], for 0 ≤ k < n + m − 1.
//
// The result is empty if an operand is. With n ≥ m the cost is O(n log m). Passing the same span
// twice squares it, which saves a transform.

#include <complex>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include <fftcore/options.hpp>

namespace fftcore {
namespace detail {
/// Throws std::invalid_argument where a modulus for 32-bit operands would wrap.
std::uint32_t word_modulus(std::uint64_t modulus);
}  // namespace detail

/// c[k] mod `modulus`, in [0, modulus). Any modulus from 1; inputs need not be reduced.
/// Throws std::invalid_argument if the modulus is 0, or does not fit the operands' type.
std::vector<std::uint32_t> convolve_mod(std::span<const std::uint32_t> a,
                                        std::span<const std::uint32_t> b, std::uint32_t modulus,
                                        const ProductOptions& options = {});
std::vector<std::uint64_t> convolve_mod(std::span<const std::uint64_t> a,
                                        std::span<const std::uint64_t> b, std::uint64_t modulus,
                                        const ProductOptions& options = {});
template <std::integral Modulus>
requires(sizeof(Modulus) ==
         8) std::vector<std::uint32_t> convolve_mod(std::span<const std::uint32_t> a,
                                                    std::span<const std::uint32_t> b,
                                                    Modulus modulus,
                                                    const ProductOptions& options = {}) {
  return convolve_mod(a, b, detail::word_modulus(modulus), options);
}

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

// The same products, written to the caller's memory, so that small ones allocate nothing.
// out.size() is n + m − 1, or 0 if an operand is empty. Any other size, or an output that overlaps
// an operand, throws std::invalid_argument. Neither that nor std::overflow_error writes anything.

void convolve_mod_into(std::span<std::uint32_t> out, std::span<const std::uint32_t> a,
                       std::span<const std::uint32_t> b, std::uint64_t modulus,
                       const ProductOptions& options = {});
void convolve_mod_into(std::span<std::uint64_t> out, std::span<const std::uint64_t> a,
                       std::span<const std::uint64_t> b, std::uint64_t modulus,
                       const ProductOptions& options = {});
void convolve_into(std::span<std::int64_t> out, std::span<const std::int64_t> a,
                   std::span<const std::int64_t> b, const ProductOptions& options = {});
void convolve_into(std::span<float> out, std::span<const float> a, std::span<const float> b,
                   const ProductOptions& options = {});
void convolve_into(std::span<double> out, std::span<const double> a, std::span<const double> b,
                   const ProductOptions& options = {});
void convolve_into(std::span<std::complex<float>> out, std::span<const std::complex<float>> a,
                   std::span<const std::complex<float>> b, const ProductOptions& options = {});
void convolve_into(std::span<std::complex<double>> out, std::span<const std::complex<double>> a,
                   std::span<const std::complex<double>> b, const ProductOptions& options = {});

// A slice of a product: out[i] = c[first + i]. Only the terms of a and b that reach it are read,
// and the transforms are as short as it allows. A slice that passes the product's end throws
// std::out_of_range, and only a term within it can overflow.

void convolve_mod_slice(std::span<std::uint32_t> out, std::size_t first,
                        std::span<const std::uint32_t> a, std::span<const std::uint32_t> b,
                        std::uint64_t modulus, const ProductOptions& options = {});
void convolve_mod_slice(std::span<std::uint64_t> out, std::size_t first,
                        std::span<const std::uint64_t> a, std::span<const std::uint64_t> b,
                        std::uint64_t modulus, const ProductOptions& options = {});
void convolve_slice(std::span<std::int64_t> out, std::size_t first, std::span<const std::int64_t> a,
                    std::span<const std::int64_t> b, const ProductOptions& options = {});
void convolve_slice(std::span<float> out, std::size_t first, std::span<const float> a,
                    std::span<const float> b, const ProductOptions& options = {});
void convolve_slice(std::span<double> out, std::size_t first, std::span<const double> a,
                    std::span<const double> b, const ProductOptions& options = {});
void convolve_slice(std::span<std::complex<float>> out, std::size_t first,
                    std::span<const std::complex<float>> a, std::span<const std::complex<float>> b,
                    const ProductOptions& options = {});
void convolve_slice(std::span<std::complex<double>> out, std::size_t first,
                    std::span<const std::complex<double>> a,
                    std::span<const std::complex<double>> b, const ProductOptions& options = {});

/// The usual slices, as SciPy names them.
enum class ConvolutionMode {
  full,   ///< all n + m − 1 terms
  same,   ///< the n terms at the centre, from term (m − 1)/2
  valid,  ///< the |n − m| + 1 terms in which the shorter operand takes part whole
};

struct TermRange {
  std::size_t first = 0, count = 0;
};

/// Where a mode's terms lie in a product of n × m terms; none if an operand is empty.
constexpr TermRange terms_of(ConvolutionMode mode, std::size_t n, std::size_t m) {
  if (n == 0 || m == 0) return {};
  if (mode == ConvolutionMode::full) return {0, n + m - 1};
  if (mode == ConvolutionMode::same) return {(m - 1) / 2, n};
  return n < m ? TermRange{n - 1, m - n + 1} : TermRange{m - 1, n - m + 1};
}

}  // namespace fftcore
