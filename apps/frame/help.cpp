#include <algorithm>

#include "frame/command_line.hpp"

namespace fftcore::app {
namespace {

constexpr std::size_t page_width = 80;

// Fills lines from column `indent`, where the first already stands.
void append_wrapped(std::string& page, std::string_view text, std::size_t indent) {
  std::size_t column = indent;
  while (!text.empty()) {
    const std::string_view word = text.substr(0, text.find_first_of(" \n"));
    if (column > indent && column + 1 + word.size() > page_width) {
      page.append("\n").append(indent, ' ');
      column = indent;
    }
    const std::size_t gap = column > indent && !word.empty() ? 1 : 0;
    page.append(gap, ' ').append(word);
    column += gap + word.size();
    text.remove_prefix(word.size());
    if (text.starts_with("\n\n")) {
      page.append("\n\n").append(indent, ' ');
      column = indent;
    }
    text.remove_prefix(std::min<std::size_t>(1, text.size()));
  }
  page += '\n';
}

void append_entry(std::string& page, std::string_view term, std::string_view meaning) {
  constexpr std::size_t indent = 26;
  page.append("  ").append(term);
  if (term.size() + 4 > indent) {
    page.append("\n").append(indent, ' ');
  } else {
    page.append(indent - 2 - term.size(), ' ');
  }
  append_wrapped(page, meaning, indent);
}

void append_option(std::string& page, const Option& option) {
  std::string term = option.letter != 0 ? std::string{'-', option.letter} : "  ";
  if (!option.name.empty()) term += (option.letter != 0 ? ", " : "  ") + spelling(option);
  if (!option.value.empty()) term.append(" ").append(option.value);
  append_entry(page, term, meaning_of(option));
}

void append_commands(std::string& page, const Command& parent, const std::string& prefix) {
  for (const Command& command : parent.subcommands) {
    const std::string name = prefix + std::string(command.name) + ' ';
    if (command.run != nullptr) {
      append_entry(page, name + std::string(command.usage.empty() ? "" : command.usage.front()),
                   command.summary);
    }
    append_commands(page, command, name);
  }
}

// A command without examples of its own borrows the first of each subcommand.
std::vector<Example> examples_of(const Command& command) {
  std::vector<Example> examples = command.examples;
  if (!examples.empty()) return examples;
  for (const Command& subcommand : command.subcommands) {
    const std::vector<Example> borrowed = examples_of(subcommand);
    if (!borrowed.empty()) examples.push_back(borrowed.front());
  }
  return examples;
}

}  // namespace

std::vector<std::string> usage_forms(const Command& command) {
  if (command.usage.empty()) return {command.subcommands.empty() ? "[OPTIONS]" : "COMMAND ..."};
  std::vector<std::string> forms(command.usage.size(), "[OPTIONS] ");
  for (std::size_t i = 0; i < forms.size(); ++i) forms[i] += command.usage[i];
  return forms;
}

std::string meaning_of(const Option& option) {
  return std::string(option.help) +
         (option.choices.empty() ? "" : ": " + join(option.choices, ", "));
}

std::string help_text(const CommandPath& path) {
  const Command& command = *path.back();
  const std::string name = full_name(path);
  std::string page = name + ": " + std::string(command.summary) + '\n';

  const std::vector<Example> examples = examples_of(command);
  if (!examples.empty()) page += "\nExamples:\n";
  for (const Example& example : examples) {
    page.append("  ").append(example.command).append("\n");
    if (example.comment.empty()) continue;
    page += "      ";
    append_wrapped(page, example.comment, 6);
  }

  page += "\nUsage:\n";
  for (const std::string& form : usage_forms(command)) {
    page.append("  ").append(name).append(" ").append(form).append("\n");
  }
  if (!command.description.empty()) {
    page += '\n';
    append_wrapped(page, command.description, 0);
  }
  if (!command.subcommands.empty()) {
    page += "\nCommands (each has its own --help):\n";
    append_commands(page, command, "");
  }
  page += "\nOptions:\n";
  for (const Option& option : options_of(path)) append_option(page, option);
  return page.append("\nExit status: ").append(exit_statuses) + '\n';
}

}  // namespace fftcore::app
