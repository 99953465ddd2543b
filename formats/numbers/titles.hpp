#pragma once

// Which lines and cells of a file of numbers are titles, and what programs write around a number.

#include <string_view>

#include "tables/cells.hpp"

namespace fftcore::formats {

/// Whether a cell or word is a number, a slip for one (`3O`, `l2`), or marks one as missing (`NA`).
bool is_meant_as_number(std::string_view word);

/// Whether a line or cell is prose or a rule, so that nothing is lost by skipping it.
bool is_title(std::string_view line);

/// Like `about 4.5`, which reads as a title only where no header stands above it.
bool is_remark_on_number(std::string_view line);

/// Removes Python's `Fraction(1, 2)` or `Decimal('0.1')` from the start, and returns it.
std::string_view take_python_number(std::string_view& text);

/// Without `name =` or `name(x) =` at its start.
std::string_view without_label(std::string_view text);

/// Without `array` or `np.int64` at its start, if `(` follows.
std::string_view without_constructor(std::string_view text);

}  // namespace fftcore::formats
