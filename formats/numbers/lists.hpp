#pragma once

// The grammar of a list or a matrix: elements between any separators and brackets.

#include <functional>

#include "numbers/collector.hpp"
#include "numbers/layout.hpp"

namespace fftcore::formats {

/// Reads the layout's data as one list.
void read_free_list(const Source& source, const Layout& layout, Comma comma, Collector& collector);

/// Reads it as rows, which end at a semicolon, a closing bracket, or a line end outside the inner
/// brackets. `start_row` gets the place of each row before its numbers are collected.
void read_free_rows(const Source& source, const Layout& layout, Comma comma, Collector& collector,
                    const std::function<void(const char*)>& start_row);

}  // namespace fftcore::formats
