#include "frame/exercise.hpp"

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <mutex>

#include "frame/command_line.hpp"
#include "frame/failure.hpp"
#include "frame/output.hpp"
#include "text/escape.hpp"

namespace fftcore::app {
namespace {

using Stat = std::pair<std::string, std::string>;

std::mutex stats_mutex;
std::vector<Stat> recorded_stats;

int print_page(const std::string& page) {
  Output output;
  output << page;
  output.commit();
  return 0;
}

std::string generated(const Command& program, const std::vector<std::string>& words) {
  const std::string kind = words.size() == 2 ? words[1] : "";
  if (kind == "man") return manual_page(program);
  if (kind == "bash") return bash_completion(program);
  if (kind == "zsh") return zsh_completion(program);
  throw Error("--generate takes one word: man, bash or zsh");
}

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
    for (const auto& [name, value] : recorded_stats) {
      std::fprintf(stderr, "%s: %s\n", name.c_str(), escape_controls(value).c_str());
    }
    std::fprintf(stderr, "time: %.3f ms\n", time.count());
  }
  return status;
}

int run_program(const Command& program, int argc, char** argv) {
  guard_failures(program.name);
  try {
    std::vector<std::string> words(argv + std::min(argc, 1), argv + argc);
    if (!words.empty() && words[0] == "--generate") return print_page(generated(program, words));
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
  } catch (...) {
    return report_current_exception();
  }
}

}  // namespace

void record_stat(std::string_view name, std::string_view value) {
  const std::lock_guard lock(stats_mutex);
  const auto found = std::ranges::find(recorded_stats, name, &Stat::first);
  if (found == recorded_stats.end()) {
    recorded_stats.emplace_back(name, value);
  } else {
    found->second = value;
  }
}

}  // namespace fftcore::app

int main(int argc, char** argv) {
  using namespace fftcore::app;
  return run_program(with_exercises(program_command()), argc, argv);
}
