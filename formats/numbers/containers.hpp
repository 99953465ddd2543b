#pragma once

// Files of numbers that are not text in rows. Each becomes such text, so that one grammar, and one
// meaning of --column, serves them all.

#include <string>
#include <string_view>

#include "text/source.hpp"

namespace fftcore::formats {

/// The numbers of a compressed, .npy, Matrix Market or .xlsx file, a row a line with tabs between
/// the cells. Any other source comes back as it is. `sheet` is as for read_workbook().
Source unpacked(const Source& source, std::string_view sheet = {});

/// Throws unless the first bytes of a file could be text, or one of those files.
void refuse_binary(std::string_view start, const std::string& name);

inline constexpr std::string_view npy_magic = "\x93NUMPY";
std::string npy_as_text(const Source& source);

/// `source` is plain text.
std::string matrix_market_as_text(const Source& source);

}  // namespace fftcore::formats
