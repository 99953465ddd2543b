#pragma once

// What both frames, the process and the embedded one, are made of. Programs include program.hpp
// instead.

#include <string>
#include <string_view>
#include <vector>

#include "frame/program.hpp"
#include "methods/steps.hpp"

namespace fftcore::app {

/// A program and the subcommands that lead from it to the one that is meant, which is last.
using CommandPath = std::vector<const Command*>;

/// Like "numtheory rsa keygen".
std::string full_name(const CommandPath& path);

std::vector<std::string_view> subcommand_names(const Command& command);
CommandPath extended(CommandPath path, const Command& subcommand);

/// The command's own options, then the inherited ones, then those of every program.
std::vector<Option> options_of(const CommandPath& path);

/// `--name`, or `-x` if it has only a letter.
std::string spelling(const Option& option);

std::string join(const std::vector<std::string_view>& words, std::string_view separator);

/// Follows the subcommands that `words` name, and removes them from it.
CommandPath take_subcommands(const Command& program, std::vector<std::string>& words);

unsigned value_count(const Option& option);
/// `-ic` and `-k2` are options if those letters are; `-3`, `-x+1` and `-i+2` are not.
bool is_negative_operand(const std::string& word, const std::vector<Option>& options);

/// An operand, which is the one value, or an option, known or not, with its values.
struct ParsedWord {
  bool is_operand;
  /// The option's name, or `-x` if it has only a letter.
  std::string key;
  std::vector<std::string> values;
};
std::vector<ParsedWord> split_words(const std::vector<std::string>& words,
                                    const std::vector<Option>& options);

Arguments parse_arguments(const CommandPath& path, const std::vector<std::string>& words);

/// Parses the words that follow the program's name, and answers --help or runs the command.
/// Returns the exit status.
int run_words(const Command& program, std::vector<std::string> words);
int print_page(const std::string& page);

// Each frame defines these two.

/// Shows what record_stat() has heard.
void report_stats(double milliseconds);
/// False if nobody takes them, so that they are to be printed.
bool hand_over_steps(const textbook::Steps& steps);

/// What follows the command's name on each line of its usage.
std::vector<std::string> usage_forms(const Command& command);
/// Its help, and its choices.
std::string meaning_of(const Option& option);

inline constexpr std::string_view exit_statuses =
    "0 an answer, or yes; 1 no, or nothing found; 2 an error.";

std::string help_text(const CommandPath& path);
std::string manual_page(const Command& program);
std::string bash_completion(const Command& program);
std::string zsh_completion(const Command& program);

}  // namespace fftcore::app
