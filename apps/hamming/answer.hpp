#pragma once

#include "common/output.hpp"
#include "hamming/request.hpp"

namespace fftcore::app::hamming {

/// Reads the inputs, prints their hits or profiles, draws the plot, and returns the exit status.
int answer(const Request& request, Output& output);

}  // namespace fftcore::app::hamming
