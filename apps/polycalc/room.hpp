#pragma once

#include <fftcore/polynomial.hpp>

#include "polycalc/problem.hpp"

namespace fftcore::app {

/// Throws if the problem passes a limit, or by an estimate the memory.
void require_room(const CalcProblem& problem, AlgebraMethod method);

/// The same for the first `terms` coefficients of the series a/b over Q, whose growth no useful
/// bound foretells: it is measured on the first few.
void require_room_for_series(const RationalList& a, const RationalList& b, std::size_t terms);

}  // namespace fftcore::app
