#include "frame/exercise.hpp"

#include "frame/command_line.hpp"

namespace fftcore::app {
namespace {

void offer_markdown(Command& command) {
  if (!command.formats.empty()) command.formats.emplace_back("markdown");
  for (Command& subcommand : command.subcommands) offer_markdown(subcommand);
}

Rendering rendering_for(const Arguments& arguments, const Output& output) {
  return {arguments.choice("format", Rendering::Form::text), output.use_colour()};
}

}  // namespace

Command with_exercises(Command command) {
  command.options.push_back(
      {.name = "explain", .help = "show the worked steps of the textbook method, then the answer"});
  command.options.push_back({.name = "check",
                             .value = "ANSWER",
                             .help = "say whether ANSWER is correct, or where it goes wrong"});
  if (command.formats.empty()) command.formats = {"text", "json"};
  offer_markdown(command);
  return command;
}

void show_steps(const Steps& steps, Sequel answer, const Arguments& arguments, Output& output) {
  if (hand_over_steps(steps)) return;
  const Sequel sequel = arguments.has("check") ? Sequel::verdict : answer;
  output.end_with(write_steps(output, steps, sequel, rendering_for(arguments, output)));
}

int show_verdict(const Verdict& verdict, const Arguments& arguments, Output& output) {
  write_verdict(output, verdict, rendering_for(arguments, output));
  return verdict.is_correct() ? 0 : 1;
}

}  // namespace fftcore::app
