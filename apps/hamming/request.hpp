#pragma once

#include <vector>

#include "frame/program.hpp"
#include "query/request.hpp"

namespace fftcore::app {

std::vector<Option> request_options();

/// Reads the patterns and lists the folders. Throws on options that do not go together.
search::Request read_request(const Arguments& arguments);

}  // namespace fftcore::app
