#pragma once

#include <cstdint>

#include "common/output.hpp"
#include "segments/figure.hpp"

namespace fftcore::app {

/// Writes an SVG picture of the segments, or of their density if they are many.
void plot_figure(Figure figure, std::uint64_t crossings, Output& file);

}  // namespace fftcore::app
