#pragma once

// The four floating types: float, double, and their complex numbers.

#include <complex>
#include <cstddef>
#include <span>
#include <type_traits>

namespace fftcore::detail {

/// The type of a number's real part.
template <class T>
using PartOf = decltype(std::real(std::declval<T>()));

template <class T>
inline constexpr std::size_t parts_in = sizeof(T) / sizeof(PartOf<T>);

/// T in double precision.
template <class T>
using Widened = std::conditional_t<parts_in<T> == 1, double, std::complex<double>>;

/// The real numbers that real or complex values consist of.
template <class T>
auto parts_of(std::span<T> values) {
  using Part = std::conditional_t<std::is_const_v<T>, const PartOf<T>, PartOf<T>>;
  return std::span(reinterpret_cast<Part*>(values.data()), values.size() * parts_in<T>);
}

/// x·y by the plain formula: the complex operator would call a library to look for infinities.
template <class T>
T plain_product(const T& x, const T& y) {
  if constexpr (parts_in<T> == 1) {
    return x * y;
  } else {
    return {x.real() * y.real() - x.imag() * y.imag(), x.real() * y.imag() + x.imag() * y.real()};
  }
}

}  // namespace fftcore::detail
