#pragma once

// A program is data. One Command gives its parser, --help, manual page and shell completions:
//
//   int run(const Arguments& arguments, Output& output) { ...; return 0; }
//
//   Command program_command() {
//     return {.name = "twice", .summary = "double a number", .usage = {"N"}, .run = run};
//   }
//
// Every command also takes --help, --version, --threads, -o, --algorithm, --stats and --format.

#include <cstddef>
#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "frame/output.hpp"
#include "text/names.hpp"

namespace fftcore::app {

using namespace formats;

class Arguments;

struct Option {
  /// `--name`; may be empty if there is a letter.
  std::string_view name{};
  char letter = 0;
  /// One word for each value that it takes: "" for a flag, "N", "H1 H2". FILE completes as a file.
  std::string_view value{};
  std::string_view help{};
  /// If not empty, any other value is refused.
  std::vector<std::string_view> choices{};
  /// Otherwise an option with a value is refused when it is given twice.
  bool repeatable = false;
};

struct Example {
  std::string_view command{};
  std::string_view comment{};
};

inline constexpr std::size_t any_number = std::numeric_limits<std::size_t>::max();

struct Command {
  std::string_view name{};
  /// One line in lower case, without a full stop.
  std::string_view summary{};
  /// The forms of the operands, like "A B [C...]".
  std::vector<std::string_view> usage{};
  /// Paragraphs, with an empty line between them; they are wrapped for display.
  std::string_view description{};
  std::vector<Example> examples{};
  /// Subcommands inherit these.
  std::vector<Option> options{};
  /// The choices of --algorithm and --format, the default first. If empty, they are the parent's,
  /// or else {"auto"} and {"text", "json"}.
  std::vector<std::string_view> algorithms{};
  std::vector<std::string_view> formats{};
  std::size_t min_operands = 0;
  std::size_t max_operands = any_number;
  std::vector<Command> subcommands{};
  /// Returns the exit status, 0 or 1, and throws on an error. `output` is standard output or -o,
  /// and is committed afterwards. May be null if there are subcommands.
  int (*run)(const Arguments& arguments, Output& output) = nullptr;
};

/// A parsed command line. An option is asked for by its name or its letter ("mod", "k"); one that
/// the command does not have counts as not given.
class Arguments {
 public:
  struct Entry {
    Option option;
    bool given = false;
    std::vector<std::string> values{};
  };

  Arguments(std::string command, std::vector<Entry> entries, std::vector<std::string> operands)
      : command_(std::move(command)),
        entries_(std::move(entries)),
        operands_(std::move(operands)) {}

  /// Like "numtheory rsa keygen".
  const std::string& command() const { return command_; }
  /// What follows the subcommand's words.
  const std::vector<std::string>& operands() const { return operands_; }

  bool has(std::string_view option) const;
  std::optional<std::string> value(std::string_view option) const;
  /// All values in order, for a repeatable option or one that takes two.
  std::vector<std::string> values(std::string_view option) const;
  /// The value, or if it is not given the first of its choices.
  std::string_view choice(std::string_view option) const;
  /// choice() as a value of its enum; `otherwise` for a word that is none.
  template <class Enum>
  Enum choice(std::string_view option, Enum otherwise) const {
    return named<Enum>(choice(option)).value_or(otherwise);
  }
  /// A whole number, also written like `2^20`; throws if it is outside [least, most].
  std::optional<std::uint64_t> unsigned_value(
      std::string_view option, std::uint64_t least = 0,
      std::uint64_t most = std::numeric_limits<std::uint64_t>::max()) const;
  /// Throws if both are given.
  void forbid_together(std::string_view first, std::string_view second) const;

  std::string_view algorithm() const { return choice("algorithm"); }
  std::string_view format() const { return choice("format"); }
  bool wants_json() const { return format() == "json"; }
  /// --threads, or the cores that the process may use; fewer if `ulimit -v` is tight.
  unsigned threads() const;

 private:
  const Entry* find(std::string_view option) const;

  std::string command_;
  std::vector<Entry> entries_;
  std::vector<std::string> operands_;
  mutable unsigned threads_ = 0;
};

/// Each program defines it, and the build renames it NAME_program, so that all of them link
/// together. The frame parses, answers --help, runs it, and reports any failure.
Command program_command();

/// Sets a line `name: value` of --stats. Name the method that really ran as "algorithm"; the
/// vector target, threads and time are added. Any thread may call it.
void record_stat(std::string_view name, std::string_view value);

inline void record_algorithm(std::string_view name) { record_stat("algorithm", name); }

}  // namespace fftcore::app
