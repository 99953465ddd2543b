#pragma once

// Which lines and cells of a file of numbers are titles.

#include <string_view>

#include "tables/cells.hpp"

namespace fftcore::formats {

/// Whether a cell or word is a number, a slip for one (`3O`, `l2`), or marks one as missing (`NA`).
bool is_meant_as_number(std::string_view word);

/// Whether a line or cell is prose or a rule, so that nothing is lost by skipping it.
bool is_title(std::string_view line);

/// Like `about 4.5`, which reads as a title only where no header stands above it.
bool is_remark_on_number(std::string_view line);

/// Without `name =`, `name(x) =` or a prompt like `Out[1]=` at its start.
std::string_view without_label(std::string_view text);

/// Whether it has `^`, `**` or a superscript.
bool has_power(std::string_view text);

/// From the first line that is not prose.
std::string_view without_titles(std::string_view text);

}  // namespace fftcore::formats
