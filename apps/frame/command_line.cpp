#include "frame/command_line.hpp"

#include <algorithm>
#include <range/v3/range/conversion.hpp>
#include <range/v3/view/transform.hpp>

#include "frame/failure.hpp"
#include "text/ascii.hpp"
#include "text/escape.hpp"

namespace fftcore::app {
namespace {

const Option* option_with_letter(const std::vector<Option>& options, char letter) {
  const auto found = std::ranges::find(options, letter, &Option::letter);
  return found == options.end() ? nullptr : &*found;
}

// How many words after `word` are its values, whichever subcommand it turns out to belong to.
unsigned values_after(const std::string& word, const CommandPath& path) {
  for (const Option& option : options_of(path)) {
    if (word == spelling(option) || word == std::string{'-', option.letter}) {
      return value_count(option);
    }
  }
  for (const Command& subcommand : path.back()->subcommands) {
    if (const unsigned count = values_after(word, extended(path, subcommand))) return count;
  }
  return 0;
}

[[noreturn]] void refuse_unknown(const std::string& word, const CommandPath& path) {
  std::string remedy = "see " + full_name(path) + " --help";
  const std::string typed = word.substr(0, word.find('='));
  for (const Option& option : options_of(path)) {
    const std::string known = spelling(option);
    if (!option.name.empty() && (known.starts_with(typed) || typed.starts_with(known))) {
      remedy = "did you mean " + known + "?";
      break;
    }
  }
  throw Error("unknown option " + quote(typed) + "; " + remedy);
}

void accept_values(Arguments::Entry& entry, const std::vector<std::string>& values) {
  const Option& option = entry.option;
  if (entry.given && !values.empty() && !option.repeatable) {
    throw Error(spelling(option) + " is given twice");
  }
  entry.given = true;
  for (const std::string& value : values) {
    if (!option.choices.empty() && std::ranges::count(option.choices, value) == 0) {
      throw Error(spelling(option) + " cannot be " + quote(value) + "; choose from " +
                  join(option.choices, ", "));
    }
    entry.values.push_back(value);
  }
}

}  // namespace

unsigned value_count(const Option& option) {
  if (option.value.empty()) return 0;
  return 1 + static_cast<unsigned>(std::count(option.value.begin(), option.value.end(), ' '));
}

bool is_negative_operand(const std::string& word, const std::vector<Option>& options) {
  if (word.size() < 2 || word[0] != '-' || word[1] == '-') return false;
  for (const char letter : word.substr(1)) {
    const Option* option = option_with_letter(options, letter);
    if (option == nullptr) return true;
    if (value_count(*option) > 0) return false;
  }
  return false;
}

UnknownOption::UnknownOption(std::string_view word) : Error("unknown option " + quote(word)) {}

bool looks_like_option(std::string_view operand) {
  const auto is_alphanumeric = [](char c) { return is_letter(c) || is_digit(c); };
  return take(operand, "-") && !operand.empty() && is_letter(operand[0]) && operand != "inf" &&
         operand != "i" && std::ranges::all_of(operand, is_alphanumeric);
}

std::string join(const std::vector<std::string_view>& words, std::string_view separator) {
  std::string text;
  for (const std::string_view& word : words) {
    if (&word != words.data()) text += separator;
    text += word;
  }
  return text;
}

std::string full_name(const CommandPath& path) {
  return join(path | ranges::views::transform(&Command::name) | ranges::to_vector, " ");
}

std::vector<std::string_view> subcommand_names(const Command& command) {
  return command.subcommands | ranges::views::transform(&Command::name) | ranges::to_vector;
}

CommandPath extended(CommandPath path, const Command& subcommand) {
  path.push_back(&subcommand);
  return path;
}

std::string spelling(const Option& option) {
  return option.name.empty() ? std::string{'-', option.letter} : "--" + std::string(option.name);
}

std::vector<Option> options_of(const CommandPath& path) {
  std::vector<Option> options;
  std::vector<std::string_view> algorithms{"auto"};
  std::vector<std::string_view> formats{"text", "json"};
  for (const Command* command : path) {
    options.insert(options.begin(), command->options.begin(), command->options.end());
    if (!command->algorithms.empty()) algorithms = command->algorithms;
    if (!command->formats.empty()) formats = command->formats;
  }
  options.insert(options.end(),
                 {{"algorithm", 0, "NAME", "the method", algorithms},
                  {"format", 0, "NAME", "the form of the output", formats},
                  {"output", 'o', "FILE", "write to FILE, which is replaced only on success"},
                  {"threads", 0, "N", "use at most N threads (default: the cores it may use)"},
                  {"stats", 0, "", "print the algorithm, vector target and time on standard error"},
                  {"help", 'h', "", "print this help"},
                  {"version", 0, "", "print the version"}});
  return options;
}

CommandPath take_subcommands(const Command& program, std::vector<std::string>& words) {
  CommandPath path{&program};
  for (std::size_t at = 0; at < words.size() && !path.back()->subcommands.empty();) {
    if (words[at].starts_with('-')) {
      at += 1 + values_after(words[at], path);
      continue;
    }
    const std::vector<Command>& choices = path.back()->subcommands;
    const auto found = std::ranges::find(choices, std::string_view(words[at]), &Command::name);
    if (found == choices.end()) {
      if (path.back()->run != nullptr) break;
      throw Error("unknown command " + quote(words[at]) + "; choose from " +
                  join(subcommand_names(*path.back()), ", "));
    }
    path.push_back(&*found);
    words.erase(words.begin() + static_cast<std::ptrdiff_t>(at));
  }
  return path;
}

Arguments parse_arguments(const CommandPath& path, const std::vector<std::string>& words) {
  const std::vector<Option> options = options_of(path);
  const auto not_given = [](const Option& option) { return Arguments::Entry{option}; };
  auto entries = options | ranges::views::transform(not_given) | ranges::to_vector;
  std::vector<std::string> operands;
  for (const ParsedWord& parsed : split_words(words, options)) {
    if (parsed.is_operand) {
      operands.push_back(parsed.values.front());
      continue;
    }
    const auto entry = std::ranges::find_if(entries, [&](const Arguments::Entry& candidate) {
      const Option& option = candidate.option;
      return parsed.key == (option.name.empty() ? spelling(option) : option.name);
    });
    if (entry == entries.end()) refuse_unknown("--" + parsed.key, path);
    accept_values(*entry, parsed.values);
  }
  return {full_name(path), std::move(entries), std::move(operands)};
}

}  // namespace fftcore::app
