#pragma once

#include <vector>

#include "frame/program.hpp"
#include "query/request.hpp"

namespace fftcore::app {

std::vector<Option> request_options();

/// A request without patterns and inputs. Throws on options that do not go together.
search::Request read_options(const Arguments& arguments);

/// Also reads the patterns and lists the folders.
search::Request read_request(const Arguments& arguments);

}  // namespace fftcore::app
