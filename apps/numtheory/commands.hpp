#pragma once

#include <functional>
#include <vector>

#include "frame/exercise.hpp"
#include "frame/options.hpp"
#include "frame/terminal.hpp"
#include "topics/numtheory/problem.hpp"

namespace fftcore::app {

/// Calls `visit` on the numbers of the operands, or of standard input if there are none. Operands
/// come as one batch. Plain numbers on standard input come as they arrive, so it may be endless.
void for_each_batch(const Arguments& arguments,
                    const std::function<void(const IntegerList&)>& visit);

std::vector<Command> arithmetic_commands();
std::vector<Command> prime_commands();
Command rsa_command();

/// One line: the values between spaces, or a JSON object of strings.
void write_record(Output& output, const Arguments& arguments, const std::vector<Field>& fields);

}  // namespace fftcore::app
