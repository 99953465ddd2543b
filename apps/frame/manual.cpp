// A program's manual page, in the man macros of roff.

#include <array>
#include <cstdio>

#include "frame/command_line.hpp"
#include "text/ascii.hpp"
#include "text/escape.hpp"

namespace fftcore::app {
namespace {

// What is typed must come out as the ASCII characters, so that it can be searched and pasted.
std::string roff(std::string_view text) {
  constexpr std::string_view special = "\\-'\"^`~\n";
  constexpr std::array escapes{"\\e", "\\-", "\\(aq", "\\(dq", "\\(ha", "\\(ga", "\\(ti", " "};
  std::string result = text.starts_with('.') ? "\\&" : "";
  for (CodePoint c; (c = first_code_point(text)).bytes > 0; text.remove_prefix(c.bytes)) {
    if (c.bytes > 1) {
      std::array<char, 16> name{};
      std::snprintf(name.data(), name.size(), "\\[u%04X]", static_cast<unsigned>(c.value));
      result += name.data();
    } else if (const std::size_t index = special.find(text[0]); index != std::string_view::npos) {
      result += escapes[index];
    } else {
      result += text[0];
    }
  }
  return result;
}

std::string bold(std::string_view text) { return "\\fB" + roff(text) + "\\fR"; }

std::string paragraphs(std::string_view text) {
  std::string page;
  while (!text.empty()) {
    const std::string_view paragraph = text.substr(0, text.find("\n\n"));
    page += ".PP\n" + roff(paragraph) + '\n';
    text = trim(text.substr(paragraph.size()));
  }
  return page;
}

std::string synopsis(const CommandPath& path) {
  std::string page;
  for (const std::string& form : usage_forms(*path.back())) {
    page += (page.empty() ? "" : ".br\n") + bold(full_name(path)) + ' ' + roff(form) + '\n';
  }
  return page;
}

std::string option_entry(const Option& option) {
  std::string term = bold(spelling(option));
  if (option.letter != 0 && !option.name.empty()) {
    term.insert(0, bold(std::string{'-', option.letter}) + ", ");
  }
  if (!option.value.empty()) term += " \\fI" + roff(option.value) + "\\fR";
  return ".TP\n" + term + '\n' + roff(meaning_of(option)) + '\n';
}

std::string example_entries(const std::vector<Example>& examples) {
  std::string page;
  for (const Example& example : examples) {
    page += ".PP\n.EX\n" + roff(example.command) + "\n.EE\n";
    if (!example.comment.empty()) page += ".RS\n" + roff(example.comment) + "\n.RE\n";
  }
  return page;
}

// Each subcommand lists only the options in which it differs from its parent.
std::string command_sections(const CommandPath& parent) {
  std::string inherited;
  for (const Option& option : options_of(parent)) inherited += option_entry(option);
  std::string page;
  for (const Command& command : parent.back()->subcommands) {
    const CommandPath path = extended(parent, command);
    page += ".SS " + roff(full_name(path)) + '\n' + synopsis(path) + paragraphs(command.summary) +
            paragraphs(command.description);
    for (const Option& option : options_of(path)) {
      const std::string entry = option_entry(option);
      if (inherited.find(entry) == std::string::npos) page += entry;
    }
    page += example_entries(command.examples) + command_sections(path);
  }
  return page;
}

}  // namespace

std::string manual_page(const Command& program) {
  const CommandPath path{&program};
  const auto section = [](const std::string& title, std::string_view body) {
    take(body, ".PP\n");
    return body.empty() ? "" : ".SH " + title + '\n' + std::string(body);
  };
  std::string title(program.name);
  for (char& c : title) c = is_letter(c) ? static_cast<char>(c & ~0x20) : c;
  std::string options;
  for (const Option& option : options_of(path)) options += option_entry(option);
  return ".TH " + title +
         " 1 \"\" \"fftcore " FFTCORE_VERSION "\" \"User Commands\"\n.nh\n.ad l\n" +
         section("NAME", roff(program.name) + " \\- " + roff(program.summary) + '\n') +
         section("SYNOPSIS", synopsis(path)) +
         section("DESCRIPTION", paragraphs(program.description)) +
         section("EXAMPLES", example_entries(program.examples)) + section("OPTIONS", options) +
         section("COMMANDS", command_sections(path)) +
         section("EXIT STATUS", roff(exit_statuses) + '\n') +
         section("ENVIRONMENT",
                 ".TP\n.B FFTCORE_SIMD\navx512, avx2 or scalar caps the vector instructions\n"
                 ".TP\n.B NO_COLOR\nif set, there is no colour on a terminal\n");
}

}  // namespace fftcore::app
