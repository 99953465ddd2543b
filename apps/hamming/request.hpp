#pragma once

#include <vector>

#include "frame/program.hpp"
#include "query/request.hpp"

namespace fftcore::app {

/// The options that read_request() understands.
std::vector<Option> request_options();

/// Reads the patterns too. Throws on options that do not go together, and on a missing file.
search::Request read_request(const Arguments& arguments);

}  // namespace fftcore::app
