#include <algorithm>
#include <chrono>

#include <fftcore/options.hpp>

#include "frame/command_line.hpp"
#include "frame/failure.hpp"

namespace fftcore::app {
namespace {

void check_operands(const CommandPath& path, const std::vector<std::string>& operands) {
  const std::size_t given = operands.size();
  const Command& command = *path.back();
  const std::string see_help = "; see " + full_name(path) + " --help";
  if (command.run != nullptr && given >= command.min_operands && given <= command.max_operands)
    return;
  const auto option = std::ranges::find_if(operands, looks_like_option);
  if (option != operands.end() && (command.run == nullptr || given > command.max_operands)) {
    throw UnknownOption(*option);
  }
  if (command.run == nullptr) throw Error("a command is missing" + see_help);
  const std::string forms = join(command.usage, ", or ");
  throw Error((given < command.min_operands ? "too few operands" : "too many operands") +
              (forms.empty() ? "" : ": expected " + forms) + see_help);
}

int run_command(const Command& command, const Arguments& arguments) {
  const auto start = std::chrono::steady_clock::now();
  // Asked for now, so that a bad FFTCORE_SIMD or --threads fails whatever the input's size.
  const std::string_view target = vector_target();
  if (arguments.has("threads")) arguments.threads();
  record_algorithm(arguments.algorithm());
  if (arguments.format() == "markdown" && !arguments.has("explain") && !arguments.has("check")) {
    throw Error("--format markdown is for worked steps; add --explain");
  }

  Output output(arguments.value("output").value_or("-"));
  const int status = command.run(arguments, output);
  if (status <= 1) output.commit();

  if (arguments.has("stats")) {
    const std::chrono::duration<double, std::milli> time = std::chrono::steady_clock::now() - start;
    record_stat("vector target", target);
    record_stat("threads", std::to_string(arguments.threads()));
    report_stats(time.count());
  }
  return status;
}

}  // namespace

int print_page(const std::string& page) {
  Output output;
  output << page;
  output.commit();
  return 0;
}

int run_words(const Command& program, std::vector<std::string> words) {
  const CommandPath path = take_subcommands(program, words);
  const Arguments arguments = parse_arguments(path, words);
  if (arguments.has("help")) return print_page(help_text(path));
  if (arguments.has("version")) {
    return print_page(std::string(program.name) + " (fftcore) " FFTCORE_VERSION "\n");
  }
  try {
    check_operands(path, arguments.operands());
    return run_command(*path.back(), arguments);
  } catch (const UnknownOption& unknown) {
    throw Error(unknown.cause() + "; see " + full_name(path) + " --help");
  }
}

}  // namespace fftcore::app
