#pragma once

#include "common/exercise/exercise.hpp"
#include "common/print.hpp"
#include "polymul/problem.hpp"

namespace fftcore::app {

/// By the --algorithm, or else the schoolbook's.
textbook::Steps explain_product(const ProductProblem& problem, const Arguments& arguments);

Verdict check_product(const ProductProblem& problem, NumberStyle style, const Arguments& arguments);

}  // namespace fftcore::app
