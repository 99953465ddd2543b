#pragma once

// The powers and factorials in an operand, as they were written.

#include <optional>

#include "methods/powers.hpp"
#include "topics/numtheory/problem.hpp"

namespace fftcore::exercises {

/// The number whose remainder is asked for, if its steps should follow its form: an A of `mod` that
/// holds a power or a factorial, or a `powmod` whose exponent does and is at least 1000.
std::optional<textbook::Written> with_large_powers(const ArithmeticProblem& problem,
                                                   const Context& context);

}  // namespace fftcore::exercises
