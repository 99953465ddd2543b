#pragma once

// Steps as HTML, with formulas in MathML and drawings in SVG. It has no script, style or link, and
// every text in it is escaped; web/page/ has the styles of its classes.

#include <string>
#include <string_view>

#include "methods/steps.hpp"

namespace fftcore::exercises {

std::string to_html(const textbook::Steps& steps);
std::string to_html(const textbook::Text& text);
/// A <figure> with its caption; empty if it would be too large to read.
std::string to_html(const textbook::Drawing& drawing);

/// Of a formula in the notation of methods/steps.hpp. A browser does not break a line inside
/// <math>, so a long formula becomes several, with each side of a relation in a <span>.
std::string to_mathml(std::string_view formula);

}  // namespace fftcore::exercises
