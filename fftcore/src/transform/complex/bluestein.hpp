#pragma once

#include <cstddef>
#include <vector>

#include "transform/complex/four_step.hpp"
#include "transform/complex/wrapped_product.hpp"

namespace fftcore::detail {

/// The transform of any length n as a convolution: jk = (j² + k² − (k − j)²)/2, so with the chirp
/// c[j] = ω^(j²/2), result k is c[k]·Σ (x[j]·c[j])·conj(c[k − j]).
class Bluestein {
 public:
  explicit Bluestein(std::size_t length);

  std::size_t length() const { return chirp_.size(); }
  std::size_t bytes() const {
    return product_.bytes() + chirp_.size() * sizeof(Complex) + filter_.size() * sizeof(double);
  }

  void transform(Complex* values, const FftCall& call) const;

 private:
  WrappedProduct product_;
  std::vector<Complex> chirp_;
  /// conj(c[j]) for −n < j < n, transformed.
  Scratch<double> filter_;
};

}  // namespace fftcore::detail
