#pragma once

#include <optional>
#include <string_view>

#include "polycalc/problem.hpp"

namespace fftcore::app {

struct CalcAnswer {
  /// The polynomial, the quotient, or as its coefficients the list of values.
  Polynomial result{};
  std::optional<Polynomial> remainder{};
  /// The name of the method that ran.
  std::string_view algorithm = "direct";
};

/// `algorithm` is a word of --algorithm. Refuses a problem that passes the limits or the memory
/// before it starts on it.
CalcAnswer solve(CalcProblem problem, std::string_view algorithm, unsigned threads);

}  // namespace fftcore::app
