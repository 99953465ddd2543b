#pragma once

// Matrices and points: a file with a row a line, `1 2; 3 4`, `[[1,2],[3,4]]` or `(0,1) (2,3)`.
// Errors are thrown as by the readers of lists. With `counted`, the first row is the number of
// rows, or of rows and columns.

#include <cstddef>
#include <string>
#include <vector>

#include "numbers/numbers.hpp"

namespace fftcore::formats {

struct Rows {
  /// Row after row. Rows of unequal length are refused.
  Numbers cells{};
  std::size_t width = 0;
  std::string file{};
  std::vector<std::size_t> lines{};

  std::size_t height() const { return lines.size(); }
  /// For an Error about one row.
  Location locate(std::size_t row) const { return {file, lines[row]}; }
  Numbers column(std::size_t index) const;
};

Rows parse_rows(const Source& source, Domain domain, const ListOptions& options = {});
Rows read_rows(const Operand& operand, Domain domain, const ListOptions& options = {});

/// At least one row `x y`. In a wider table they are the columns of those names, or y is the
/// `column` of the options and x the first other one; the rest may hold anything.
Rows read_points(const Operand& operand, const ListOptions& options,
                 Domain domain = Domain::rational);

}  // namespace fftcore::formats
