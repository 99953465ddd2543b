#pragma once

#include <vector>

#include "frame/program.hpp"
#include "scan/scan.hpp"

namespace fftcore::app {

std::vector<Option> request_options();

/// A request without patterns and inputs. Throws on options that do not go together.
search::Request read_options(const Arguments& arguments);

/// Reads those of -f or --pattern-file, if either is given.
void read_pattern_files(const Arguments& arguments, search::Request& request);

/// Also reads the patterns and lists the folders.
search::Request read_request(const Arguments& arguments);

/// Prints the hits, their number or the profiles, and returns the exit status. `also` gets every
/// batch.
int print_answer(search::Request request, const search::Process& also, const Arguments& arguments,
                 Output& output);

}  // namespace fftcore::app
