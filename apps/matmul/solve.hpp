#pragma once

#include <fftcore/matrix.hpp>

#include "matmul/problem.hpp"

namespace fftcore::app {

/// Refuses a product that passes the limits or the memory before it starts on it.
Matrix<Numbers> solve(MatrixProblem problem, const MatrixOptions& options);

}  // namespace fftcore::app
