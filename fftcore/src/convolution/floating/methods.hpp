#pragma once

// The methods of floating convolution. T is double or Complex, operands are finite and not empty,
// and a is at least as long as b.

#include <cstddef>
#include <span>
#include <type_traits>
#include <vector>

#include <fftcore/options.hpp>

namespace fftcore::detail {

/// The doubles that real or complex values consist of.
template <class T>
auto parts_of(std::span<T> values) {
  using Part = std::conditional_t<std::is_const_v<T>, const double, double>;
  return std::span(reinterpret_cast<Part*>(values.data()), values.size_bytes() / sizeof(double));
}

/// The method that is estimated fastest for n and m terms. Never Karatsuba's, which is the least
/// accurate and wins at no size.
template <class T>
ProductMethod fastest_floating_method(std::size_t n, std::size_t m);

/// `method` is not `automatic`.
template <class T>
std::vector<T> convolve_by(ProductMethod method, std::span<const T> a, std::span<const T> b,
                           unsigned threads);

}  // namespace fftcore::detail
