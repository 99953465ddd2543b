#pragma once

#include "common/exercise/exercise.hpp"
#include "common/print.hpp"
#include "matmul/problem.hpp"

namespace fftcore::app {

/// By rows and columns, or by Strassen's seven products if --algorithm says so.
textbook::Steps explain_product(const MatrixProblem& problem, const Arguments& arguments);

Verdict check_product(const MatrixProblem& problem, NumberStyle style, const Arguments& arguments);

}  // namespace fftcore::app
