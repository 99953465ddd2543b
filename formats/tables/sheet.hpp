#pragma once

// A spreadsheet or delimited text as rows of cells, whatever they hold.

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "text/source.hpp"

namespace fftcore::formats {

struct SheetRow {
  /// The row's number in the spreadsheet, or its line in the text, from 1.
  std::size_t line = 0;
  /// From the first column to the last that is not empty, without the space around them.
  std::vector<std::string> cells{};
};

/// Whether a file that starts so is for read_workbook(): a zip archive, or an Office file that it
/// refuses with the remedy. Four bytes are enough.
bool is_workbook(std::string_view start);

/// The rows that are not empty of one sheet of an .xlsx file. `sheet` is a name, a number from 1,
/// or empty for the first that is not hidden. A formula gives the value saved with it, or `#N/A`;
/// a date or a time gives `#DATE!`, since its number is not what the sheet shows. Throws Error.
std::vector<SheetRow> read_workbook(const Source& source, std::string_view sheet = {});

/// The rows of UTF-8 text with \n line ends, without blank lines and `#` comments. The delimiter is
/// the tab, semicolon or comma that most rows have, or else runs of spaces.
std::vector<SheetRow> read_delimited(const Source& source);

}  // namespace fftcore::formats
