#pragma once

// The programs inside another process, as Python and the page run them. A call uses its caller's
// thread alone, and no signal, descriptor or exit. Any number may run at once.

#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "frame/program.hpp"
#include "methods/steps.hpp"
#include "text/context.hpp"

namespace fftcore::app {

/// All that a command can reach.
struct Surroundings {
  /// Also hears, as warnings, the faults that a command reports and then passes over.
  Context context{};
  /// Bytes by name; "-" is standard input. An operand that is not named here is a value.
  std::map<std::string, std::string> files{};
  /// Takes each finished file of -o and --plot, which are refused without it.
  std::function<void(const std::string& name, std::string_view bytes)> on_file{};
  /// If set, takes the steps of --explain, which are then not printed.
  std::function<void(const textbook::Steps&)> on_steps{};
};

/// Every program's table, in order of name.
const std::vector<Command>& programs();

/// The program that the first word names. That word is removed.
const Command& take_program(std::vector<std::string>& words);

/// Runs `words`, of which the first names a program, and returns its exit status. Throws what the
/// program would have reported; `output` then has all that was printed before, and is flushed.
int run_command_line(std::vector<std::string> words, Sink& output,
                     const Surroundings& surroundings = {});

/// Parses `words` as run_command_line() does, and calls `use` in place of the command. What that
/// writes to an Output goes to `output`, if there is one.
void with_arguments(std::vector<std::string> words, const Surroundings& surroundings,
                    const std::function<void(const Arguments&)>& use, Sink* output = nullptr);

}  // namespace fftcore::app
