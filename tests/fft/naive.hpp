#pragma once

#include <array>
#include <cmath>
#include <complex>
#include <cstddef>
#include <limits>
#include <tuple>
#include <type_traits>
#include <vector>

#include <fftcore/options.hpp>

namespace fftcore::testing {

using FloatingTypes = std::tuple<float, double, std::complex<float>, std::complex<double>>;

inline constexpr std::array all_methods = {ProductMethod::automatic, ProductMethod::schoolbook,
                                           ProductMethod::karatsuba, ProductMethod::fft,
                                           ProductMethod::blocks};
inline constexpr double infinity = std::numeric_limits<double>::infinity();

template <class T>
inline constexpr double epsilon_of = std::numeric_limits<decltype(std::real(T()))>::epsilon();

/// A sum of products in long double, by the plain formula for a complex product.
template <class T>
class NaiveSum {
 public:
  void add(const std::complex<long double>& x, const std::complex<long double>& y) {
    re_ += x.real() * y.real() - x.imag() * y.imag();
    im_ += x.real() * y.imag() + x.imag() * y.real();
  }
  T value() const {
    if constexpr (std::is_floating_point_v<T>) {
      return static_cast<T>(re_);
    } else {
      return T(std::complex(re_, im_));
    }
  }

 private:
  long double re_ = 0;
  long double im_ = 0;
};

template <class T>
T naive_term(const std::vector<T>& a, const std::vector<T>& b, std::size_t k) {
  NaiveSum<T> sum;
  for (std::size_t j = k < a.size() ? 0 : k - a.size() + 1; j <= k && j < b.size(); ++j) {
    sum.add(a[k - j], b[j]);
  }
  return sum.value();
}

/// Whether each part is within the tolerance, or is the same infinity, or is NaN in both.
template <class T>
bool agree(const T& left, const T& right, double tolerance) {
  const auto close = [&](double x, double y) {
    return x == y || std::abs(x - y) <= tolerance || (std::isnan(x) && std::isnan(y));
  };
  return close(std::real(left), std::real(right)) && close(std::imag(left), std::imag(right));
}

}  // namespace fftcore::testing
