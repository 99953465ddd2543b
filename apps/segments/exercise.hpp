#pragma once

#include "common/exercise/exercise.hpp"
#include "segments/figure.hpp"

namespace fftcore::app {

/// By a product of polynomials, or for --algorithm quadratic by a table of all segments.
textbook::Steps explain_crossings(const Figure& figure, const Arguments& arguments);

Verdict check_crossings(const Figure& figure, const Arguments& arguments);

}  // namespace fftcore::app
