// The programs' command lines, for explain() and check().

#include "binding/commands.hpp"

#include "binding/calls.hpp"
#include "binding/values.hpp"
#include "frame/command_line.hpp"
#include "frame/embedded.hpp"

namespace fftcore::python {
namespace {

struct Printed {
  std::string text;
  std::vector<std::string> warnings;
};

nb::tuple run_command(const nb::list& words, const nb::dict& files) {
  auto work = [line = words_of(words), named = files_of(files)](const std::stop_token* stop) {
    Printed printed;
    app::Surroundings surroundings{budgeted(stop), named};
    surroundings.context.on_warning = [&](const auto& where, const std::string& message) {
      printed.warnings.push_back(warning_text(where, message));
    };
    formats::StringSink output;
    try {
      app::run_command_line(line, output, surroundings);
    } catch (const std::exception& error) {
      // Steps that end in "no" are followed by the reason, as an error.
      if (!output.text().ends_with("\nno\n")) throw;
      printed.warnings.emplace_back(error.what());
    }
    printed.text = output.text();
    return printed;
  };
  const Printed printed = compute(Duration::unknown, std::move(work));
  nb::list warnings;
  for (const std::string& warning : printed.warnings) warnings.append(to_str(warning, "replace"));
  return nb::make_tuple(to_str(printed.text, "replace"), warnings);
}

/// Each spelling of each option of the command that `words` name, and how many values it takes.
nb::dict options_of_command(const nb::list& words) {
  std::vector<std::string> rest = words_of(words);
  const app::Command& program = app::take_program(rest);
  app::CommandPath path{&program};
  for (const std::string& word : rest) {
    const auto& choices = path.back()->subcommands;
    const auto found = std::ranges::find(choices, std::string_view(word), &app::Command::name);
    if (found != choices.end()) path.push_back(&*found);
  }
  nb::dict options;
  for (const app::Option& option : app::options_of(path)) {
    options[to_str(app::spelling(option), "strict")] = app::value_count(option);
    if (option.letter != 0)
      options[to_str(std::string{'-', option.letter}, "strict")] = app::value_count(option);
  }
  return options;
}

}  // namespace

std::map<std::string, std::string> files_of(const nb::dict& files) {
  std::map<std::string, std::string> copies;
  for (const auto& [name, bytes] : files) copies.emplace(text_of(name), text_of(bytes));
  return copies;
}

std::string warning_text(const formats::Location& where, const std::string& message) {
  return where.file.empty() ? message : to_string(where) + ": " + message;
}

void bind_commands(nb::module_& module) {
  module.def("run_command", run_command);
  module.def("options_of", options_of_command);
}

}  // namespace fftcore::python
