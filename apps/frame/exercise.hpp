#pragma once

// --explain and --check. A program writes its steps, then either its verdict on the user's answer
// or its usual answer.

#include <optional>

#include "frame/files.hpp"
#include "frame/program.hpp"
#include "frame/resources.hpp"
#include "render/render.hpp"

namespace fftcore::app {

using namespace exercises;

/// Adds --explain, --check and --format markdown, which subcommands inherit.
Command with_exercises(Command command);

inline bool is_exercise(const Arguments& arguments) {
  return arguments.has("explain") || arguments.has("check");
}

void show_steps(const Steps& steps, Sequel answer, const Arguments& arguments, Output& output);
/// Returns the exit status.
int show_verdict(const Verdict& verdict, const Arguments& arguments, Output& output);

/// Writes the steps if they are asked for. If there is an answer to check, it then writes the
/// verdict and returns the exit status. `to_operand` says what the value of --check may be.
template <class Problem>
std::optional<int> run_exercise(const Problem& problem, const Arguments& arguments, Output& output,
                                Sequel answer = Sequel::numbers,
                                Operand (*to_operand)(std::string) = value_or_file) {
  if (arguments.has("explain"))
    show_steps(explain(problem, process_context()), answer, arguments, output);
  const std::optional<std::string> given = arguments.value("check");
  if (!given) return std::nullopt;
  return show_verdict(check(problem, to_operand(*given), process_context()), arguments, output);
}

}  // namespace fftcore::app
