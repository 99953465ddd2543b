#pragma once

// What the files of this topic ask of each other.

#include "topics/polycalc/problem.hpp"

namespace fftcore::exercises {

/// The zero polynomial prints as 0.
Polynomial or_zero(RationalList terms);

/// The answers of the calculations from `log` on, and those in floating point.
CalcAnswer series_answer(CalcProblem& problem, const Context& context);
CalcAnswer floating_answer(CalcProblem& problem, const Context& context);

Verdict check_division(const CalcProblem& problem, const Source& text, const Context& context);
/// Of `guess`: any shortest rule is correct.
Verdict check_rule(const CalcProblem& problem, const Operand& answer, const Context& context);

}  // namespace fftcore::exercises
