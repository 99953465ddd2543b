#pragma once

// What --explain and --check share. A program writes its steps, then either its verdict on the
// user's answer or its usual answer.

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "common/ascii.hpp"
#include "common/output.hpp"
#include "common/plain_text.hpp"
#include "common/program.hpp"
#include "common/source.hpp"
#include "textbook/steps.hpp"

namespace fftcore::app {

/// Adds --explain, --check and --format markdown, which subcommands inherit.
Command with_exercises(Command command);

inline bool is_exercise(const Arguments& arguments) {
  return arguments.has("explain") || arguments.has("check");
}

enum class AnswerHolds { numbers, users_text };

/// Writes the steps in the --format; whatever follows on `output` is their answer. JSON makes the
/// two one object, and Markdown fences an answer that may hold a user's text.
void write_steps(Output& output, const Arguments& arguments, const textbook::Steps& steps,
                 AnswerHolds answer = AnswerHolds::numbers);

struct Verdict {
  /// Empty if the answer is correct.
  std::string difference{};
  std::string slip{};
};

/// A common mistake, and whether making it gives the user's answer.
struct Slip {
  std::string what;
  std::function<bool()> reproduces;
};

/// Names the first slip that reproduces the answer. One that would divide by zero does not.
Verdict wrong(std::string difference, const std::vector<Slip>& slips = {});

/// Like "the gcd should be 2, not 4".
std::string should_be(std::string_view place, std::string_view expected, std::string_view given);

/// Returns the exit status.
int write_verdict(Output& output, const Arguments& arguments, const Verdict& verdict);

/// Calls `parse` on the value or file of --check, as plain text without the space around it.
template <class Parse>
auto parse_answer(const Arguments& arguments, Parse parse) {
  return parse_operand(arguments.value("check").value_or(""), [&](const Source& source) {
    Source plain = plain_text(source);
    plain.text = trim(plain.text);
    return parse(plain);
  });
}

/// The parts between any of the `separators` that are not blank, trimmed.
std::vector<std::string_view> split_answer(std::string_view text, std::string_view separators);

/// Of yes, no or none, in either case.
std::optional<bool> yes_or_no(std::string_view text);

}  // namespace fftcore::app
