#pragma once

#include <fftcore/options.hpp>

#include "common/polynomial.hpp"
#include "polymul/problem.hpp"

namespace fftcore::app {

struct ProductAnswer {
  Polynomial polynomial{};
  /// Of the largest product that was taken.
  ProductMethod method = ProductMethod::schoolbook;
  /// A power of ten below which the digits of floating values are rounding error, or 0.
  double resolution = 0;
};

/// Refuses a product that passes the limits or the memory before it starts on it.
ProductAnswer solve(ProductProblem problem, ProductMethod method, unsigned threads);

}  // namespace fftcore::app
