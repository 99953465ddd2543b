#pragma once

// Convolution of arrays of any number of dimensions: c[k] = Σ a[i]·b[k − i], where i and k hold an
// index for each axis.
//
// The three arrays have the same rank, and `out` has the shape that convolution_shape() gives.
// Anything else throws std::invalid_argument, as does an output that shares memory with an operand
// or with itself. Neither that nor std::overflow_error writes anything. With N and M elements in
// the larger and the smaller operand, and one at least as large on every axis, the cost is O(N log
// M).

#include <complex>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <vector>

#include <fftcore/convolution.hpp>
#include <fftcore/options.hpp>

namespace fftcore {

/// The caller's array: element (i, j, …) is data[i·strides[0] + j·strides[1] + …].
template <class T>
struct ArrayView {
  T* data = nullptr;
  std::vector<std::size_t> shape = {};
  /// In elements, of any sign. With none, the elements are contiguous and the last index is
  /// fastest.
  std::vector<std::ptrdiff_t> strides = {};

  template <std::same_as<const T> Constant>
  operator ArrayView<Constant>() const {
    return {data, shape, strides};
  }
};

/// The shape of a mode's terms: terms_of() on each axis. Throws std::invalid_argument if the ranks
/// differ, or in mode `valid` if neither operand is at least as large as the other on every axis.
std::vector<std::size_t> convolution_shape(ConvolutionMode mode, const std::vector<std::size_t>& a,
                                           const std::vector<std::size_t>& b);

/// c[k] exactly. Throws std::overflow_error if, and only if, a term of `out` does not fit 64 bits.
void convolve_arrays(const ArrayView<std::int64_t>& out, const ArrayView<const std::int64_t>& a,
                     const ArrayView<const std::int64_t>& b,
                     ConvolutionMode mode = ConvolutionMode::full,
                     const ProductOptions& options = {});

/// c[k] mod `modulus`, in [0, modulus). Any modulus from 1; inputs need not be reduced.
/// Throws std::invalid_argument if the modulus is 0.
void convolve_arrays_mod(const ArrayView<std::uint32_t>& out,
                         const ArrayView<const std::uint32_t>& a,
                         const ArrayView<const std::uint32_t>& b, std::uint64_t modulus,
                         ConvolutionMode mode = ConvolutionMode::full,
                         const ProductOptions& options = {});
void convolve_arrays_mod(const ArrayView<std::uint64_t>& out,
                         const ArrayView<const std::uint64_t>& a,
                         const ArrayView<const std::uint64_t>& b, std::uint64_t modulus,
                         ConvolutionMode mode = ConvolutionMode::full,
                         const ProductOptions& options = {});

/// c[k] in floating point, with the error of convolve(). A NaN or infinity reaches only the terms
/// that it takes part in.
void convolve_arrays(const ArrayView<float>& out, const ArrayView<const float>& a,
                     const ArrayView<const float>& b, ConvolutionMode mode = ConvolutionMode::full,
                     const ProductOptions& options = {});
void convolve_arrays(const ArrayView<double>& out, const ArrayView<const double>& a,
                     const ArrayView<const double>& b, ConvolutionMode mode = ConvolutionMode::full,
                     const ProductOptions& options = {});
void convolve_arrays(const ArrayView<std::complex<float>>& out,
                     const ArrayView<const std::complex<float>>& a,
                     const ArrayView<const std::complex<float>>& b,
                     ConvolutionMode mode = ConvolutionMode::full,
                     const ProductOptions& options = {});
void convolve_arrays(const ArrayView<std::complex<double>>& out,
                     const ArrayView<const std::complex<double>>& a,
                     const ArrayView<const std::complex<double>>& b,
                     ConvolutionMode mode = ConvolutionMode::full,
                     const ProductOptions& options = {});

}  // namespace fftcore
