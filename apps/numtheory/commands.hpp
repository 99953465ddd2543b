#pragma once

#include <chrono>
#include <functional>
#include <optional>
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
std::vector<Command> residue_commands();
std::vector<Command> prime_commands();
Command rsa_command();

inline const Option timeout_option{
    .name = "timeout", .value = "S", .help = "give up after S seconds"};

std::optional<std::chrono::duration<double>> timeout_of(const Arguments& arguments);

/// Runs `work` until it is done, the caller asks it to stop, or the timeout has passed.
void within_limits(std::optional<std::chrono::duration<double>> timeout,
                   const std::function<void()>& work);

/// `run` within_limits(). A command whose timeout is for each number applies that itself.
template <auto run, bool times_whole = true>
int limited(const Arguments& arguments, Output& output) {
  int status = 0;
  within_limits(times_whole ? timeout_of(arguments) : std::nullopt,
                [&] { status = run(arguments, output); });
  return status;
}

/// For an answer that does not exist, and whose absence is an error. Steps, if there were any,
/// first get their answer: `no`, or in JSON the `field` as null.
[[noreturn]] void refuse_after_steps(Output& output, const Arguments& arguments,
                                     std::string_view field, const std::string& cause);

/// One line: the values between spaces, or a JSON object of strings.
void write_record(Output& output, const Arguments& arguments, const std::vector<Field>& fields);

}  // namespace fftcore::app
