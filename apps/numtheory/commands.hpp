#pragma once

#include <vector>

#include "common/program.hpp"

namespace fftcore::app {

std::vector<Command> arithmetic_commands();
std::vector<Command> prime_commands();
Command rsa_command();

}  // namespace fftcore::app
