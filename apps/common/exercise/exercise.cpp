#include "common/exercise/exercise.hpp"

#include <stdexcept>

#include "common/escape.hpp"
#include "common/exercise/render.hpp"

namespace fftcore::app {
namespace {

void offer_markdown(Command& command) {
  if (!command.formats.empty()) command.formats.emplace_back("markdown");
  for (Command& subcommand : command.subcommands) offer_markdown(subcommand);
}

bool answers_in_json(const Arguments& arguments) { return arguments.format().starts_with("json"); }

std::string shortened(std::string_view number) {
  constexpr std::size_t kept = 30;
  if (number.size() <= 3 * kept || number.find(' ') != std::string_view::npos) {
    return std::string(number);
  }
  return textbook::filled("{}…{}", number.substr(0, kept), number.substr(number.size() - kept));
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

void write_steps(Output& output, const Arguments& arguments, const textbook::Steps& steps,
                 AnswerHolds answer) {
  const bool checks = arguments.has("check");
  const std::string_view format = arguments.format(), title = checks ? "Check" : "Answer";
  if (format == "json") {
    output << R"({"steps":)" << steps_as_json(steps) << R"(,"answer":)";
    output.end_with("}\n");
  } else if (format == "jsonl") {
    output << R"({"steps":)" << steps_as_json(steps) << "}\n";
  } else if (format == "markdown") {
    output << steps_as_markdown(steps) << "## " << title << "\n\n";
    if (answer == AnswerHolds::users_text && !checks) {
      // Longer than any line of tildes that an answer of a readable exercise can hold.
      const std::string fence = std::string(20, '~') + '\n';
      output << fence;
      output.end_with(fence);
    }
  } else {
    output << steps_as_text(steps, title, output.use_colour());
  }
}

Verdict wrong(std::string difference, const std::vector<Slip>& slips) {
  for (const Slip& slip : slips) {
    try {
      if (slip.reproduces()) return {std::move(difference), slip.what};
    } catch (const std::domain_error&) {
      continue;
    }
  }
  return {std::move(difference)};
}

std::string should_be(std::string_view place, std::string_view expected, std::string_view given) {
  return textbook::filled("{} should be {}, not {}", place, shortened(expected), shortened(given));
}

int write_verdict(Output& output, const Arguments& arguments, const Verdict& verdict) {
  const bool correct = verdict.difference.empty();
  if (answers_in_json(arguments)) {
    output << verdict_as_json(verdict) << '\n';
    return correct ? 0 : 1;
  }
  output << (correct ? "correct\n" : "wrong\n");
  const auto write = [&](std::string_view label, const std::string& text) {
    if (text.empty()) return;
    if (arguments.format() == "markdown") {
      output << '\n' << label << escape_markdown(text) << '\n';
    } else {
      output << label << escape_controls(text) << '\n';
    }
  };
  write("first difference: ", verdict.difference);
  write("likely slip: ", verdict.slip);
  return correct ? 0 : 1;
}

std::vector<std::string_view> split_answer(std::string_view text, std::string_view separators) {
  std::vector<std::string_view> parts;
  const auto separates = [&](char c) { return is_one_of(c, separators); };
  for (; !text.empty(); take_while(text, separates)) {
    const std::string_view part = trim(take_while(text, std::not_fn(separates)));
    if (!part.empty()) parts.push_back(part);
  }
  return parts;
}

std::optional<bool> yes_or_no(std::string_view text) {
  if (equals_without_case(text, "yes")) return true;
  if (equals_without_case(text, "no") || equals_without_case(text, "none")) return false;
  return std::nullopt;
}

}  // namespace fftcore::app
