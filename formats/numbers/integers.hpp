#pragma once

// Lists in which each integer may be a whole expression, like the candidates for a prime.

#include <fftcore/integer_list.hpp>

#include "numbers/numbers.hpp"

namespace fftcore::formats {

/// A list without titles or brackets, in which `100 - 3` is arithmetic and no range.
IntegerList parse_expressions(const Source& source);

/// Those, or else any list of integers.
IntegerList parse_candidates(const Source& source, const ListOptions& options);

}  // namespace fftcore::formats
