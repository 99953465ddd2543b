#pragma once

#include "common/exercise/exercise.hpp"
#include "hamming/request.hpp"

namespace fftcore::app::hamming {

/// answer(), under --explain or --check.
int answer_exercise(Request request, const Arguments& arguments, Output& output);

}  // namespace fftcore::app::hamming
