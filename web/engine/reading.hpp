#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "frame/program.hpp"

namespace fftcore::web {

/// An operand as the programs' readers take it under these options, as formulas: one for a
/// "polynomial", a "series", a "matrix", an "integer" or "digits", and one a member for a "list", a
/// "sequence", "integers" or "points". What is to be "transformed" gives a polynomial and its
/// length. What is too long to read is cut short with an ellipsis.
std::vector<std::string> read_as(std::string_view kind, const std::string& text,
                                 const app::Arguments& arguments);

}  // namespace fftcore::web
