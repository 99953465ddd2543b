#pragma once

// The patterns and names among the cells of a sheet.

#include <vector>

#include "query/request.hpp"

namespace fftcore::search {

/// The patterns row by row, from left to right. With `as_pairs` each row gives a forward and a
/// reverse primer under one name, or else two rows do. Throws if no column holds patterns.
std::vector<Pattern> patterns_in_sheet(const PatternSheet& sheet, Alphabet alphabet, bool as_pairs,
                                       const Context& context);

}  // namespace fftcore::search
