#pragma once

#include "common/exercise/exercise.hpp"
#include "common/print.hpp"
#include "polycalc/problem.hpp"

namespace fftcore::app {

textbook::Steps explain_calculation(const CalcProblem& problem, const Arguments& arguments);

Verdict check_calculation(const CalcProblem& problem, NumberStyle style,
                          const Arguments& arguments);

}  // namespace fftcore::app
