#pragma once

// What programs print for the eye rather than for a parser, laid out again as plain rows.

#include <string_view>

#include "text/source.hpp"

namespace fftcore::formats {

/// plain_text(), and then: numbers that bc broke are joined; MATLAB's and Octave's blocks of
/// columns stand side by side, times their scale factor; pandas' index is blanked; exponents on a
/// line of their own come down. Refuses the displays that would be misread, like a sparse matrix's.
Source plain_numbers(const Source& source);

/// Whether it is a table as pandas prints it, which could pass for a list of integers.
bool is_printed_frame(std::string_view text);

/// Whether it starts with lines of two numbers, of which the first count up by one, as in an OEIS
/// b-file, or are padded as the index of a Series is.
bool may_hold_index(std::string_view text);

}  // namespace fftcore::formats
