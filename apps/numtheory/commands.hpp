#pragma once

#include <vector>

#include "frame/exercise.hpp"
#include "frame/options.hpp"
#include "frame/terminal.hpp"
#include "topics/numtheory/problem.hpp"

namespace fftcore::app {

std::vector<Command> arithmetic_commands();
std::vector<Command> prime_commands();
Command rsa_command();

/// One line: the values between spaces, or a JSON object of strings.
void write_record(Output& output, const Arguments& arguments, const std::vector<Field>& fields);

}  // namespace fftcore::app
