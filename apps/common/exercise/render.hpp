#pragma once

// The three forms of an exercise's output.

#include <string>
#include <string_view>

#include "textbook/steps.hpp"

namespace fftcore::app {

struct Verdict;

/// Aligned columns and drawn trees, ending with `last_heading`.
std::string steps_as_text(const textbook::Steps& steps, std::string_view last_heading, bool colour);

/// With formulas in LaTeX, between dollar signs.
std::string steps_as_markdown(const textbook::Steps& steps);

/// One line each, described in docs/exercises.md.
std::string steps_as_json(const textbook::Steps& steps);
std::string verdict_as_json(const Verdict& verdict);

/// Of a formula in the notation of textbook/steps.hpp.
std::string to_latex(std::string_view formula);

}  // namespace fftcore::app
