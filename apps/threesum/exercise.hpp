#pragma once

#include "common/exercise/exercise.hpp"
#include "threesum/question.hpp"

namespace fftcore::app {

/// By a product of polynomials, or for --algorithm quadratic by a table of sums.
textbook::Steps explain_triples(const TripleQuestion& question, const Arguments& arguments);

/// Any triple that satisfies the question is correct.
Verdict check_triples(const TripleQuestion& question, const Arguments& arguments);

}  // namespace fftcore::app
