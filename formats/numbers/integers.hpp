#pragma once

// Lists in which each integer may be a whole expression, like the candidates for a prime.

#include <fftcore/integer_list.hpp>

#include "numbers/numbers.hpp"

namespace fftcore::formats {

/// Integers like 97 or 2^127 - 1 between white space. An operator with space after it joins.
IntegerList parse_expressions(const Source& source);

/// Those, or else any list of integers.
IntegerList parse_candidates(const Source& source, const ListOptions& options);

}  // namespace fftcore::formats
