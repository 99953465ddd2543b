#include "frame/exercise.hpp"

#include <algorithm>
#include <cstdio>
#include <mutex>

#include "frame/command_line.hpp"
#include "frame/failure.hpp"
#include "text/escape.hpp"

namespace fftcore::app {
namespace {

using Stat = std::pair<std::string, std::string>;

std::mutex stats_mutex;
std::vector<Stat> recorded_stats;

std::string generated(const Command& program, const std::vector<std::string>& words) {
  const std::string kind = words.size() == 2 ? words[1] : "";
  if (kind == "man") return manual_page(program);
  if (kind == "bash") return bash_completion(program);
  if (kind == "zsh") return zsh_completion(program);
  throw Error("--generate takes one word: man, bash or zsh");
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

bool hand_over_steps(const Steps& /*steps*/) { return false; }

void report_stats(double milliseconds) {
  for (const auto& [name, value] : recorded_stats) {
    std::fprintf(stderr, "%s: %s\n", name.c_str(), escape_controls(value).c_str());
  }
  std::fprintf(stderr, "time: %.3f ms\n", milliseconds);
}

int run_program(Command (*make_program)(), int argc, char** argv) {
  const Command program = with_exercises(make_program());
  guard_failures(program.name);
  try {
    std::vector<std::string> words(argv + std::min(argc, 1), argv + argc);
    if (!words.empty() && words[0] == "--generate") return print_page(generated(program, words));
    return run_words(program, std::move(words));
  } catch (...) {
    return report_current_exception();
  }
}

}  // namespace fftcore::app
