#pragma once

// An expression as it was written, so that its brackets can be multiplied out on paper.

#include <string_view>
#include <vector>

#include "numbers/polynomial.hpp"

namespace fftcore::exercises {

struct Summand {
  bool negated = false;
  /// At least one. A power of a bracket is that many factors.
  std::vector<formats::Polynomial> factors{};
};

/// Of a text like `2x(x+1)^2 - (x-3)(x+3)`; empty if it has another form.
std::vector<Summand> summands_of(std::string_view text, const formats::PolynomialOptions& options);

}  // namespace fftcore::exercises
