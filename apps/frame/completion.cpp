// A program's completion scripts for bash and zsh.

#include <algorithm>

#include "frame/command_line.hpp"
#include "text/ascii.hpp"

namespace fftcore::app {
namespace {

std::string shell_quoted(std::string_view text) {
  std::string result = "'";
  for (const char c : text) result += c == '\'' ? std::string("'\\''") : std::string(1, c);
  return result + '\'';
}

std::string function_name(const CommandPath& path) {
  std::string name = "_fftcore_" + full_name(path);
  std::ranges::replace_if(
      name, [](char c) { return !is_letter(c) && !is_digit(c); }, '_');
  return name;
}

bool takes_file(const Option& option) {
  return option.value.find("FILE") != std::string_view::npos ||
         option.value.find('.') != std::string_view::npos;
}

// Its spellings, like {"-o", "--output"}.
std::vector<std::string> spellings_of(const Option& option) {
  std::vector<std::string> names;
  if (option.letter != 0) names.push_back({'-', option.letter});
  if (!option.name.empty()) names.push_back(spelling(option));
  return names;
}

std::string joined(const std::vector<std::string>& words, std::string_view separator) {
  return join({words.begin(), words.end()}, separator);
}

// Adds the command and those below it to `paths`, and returns their arms of a `case`.
std::string bash_arms(const CommandPath& path, std::vector<std::string>& paths) {
  paths.push_back(shell_quoted(full_name(path)));
  std::vector<std::string> options;
  std::string values;
  for (const Option& option : options_of(path)) {
    options.push_back(joined(spellings_of(option), " "));
    if (option.value.empty()) continue;
    values += "        " + joined(spellings_of(option), " | ") + ") ";
    values += takes_file(option) ? "return" : "words=" + shell_quoted(join(option.choices, " "));
    values += " ;;\n";
  }
  const std::vector<std::string_view> commands = subcommand_names(*path.back());
  std::string arms = "    " + paths.back() + ")\n      case $previous in\n" + values;
  arms += "        *)\n          if [[ $current == -* ]]; then\n            words=" +
          shell_quoted(joined(options, " ")) + "\n          else\n            " +
          (commands.empty() ? "return" : "words=" + shell_quoted(join(commands, " "))) +
          "\n          fi\n          ;;\n      esac\n      ;;\n";
  for (const Command& command : path.back()->subcommands) {
    arms += bash_arms(extended(path, command), paths);
  }
  return arms;
}

std::string zsh_escaped(std::string_view text) {
  std::string result;
  for (const char c : text) result.append(is_one_of(c, "\\[]:") ? 1 : 0, '\\') += c;
  return result;
}

// The option's lines of an _arguments call.
std::string zsh_specifications(const Option& option) {
  std::string values;
  for (std::string_view rest = option.value; !rest.empty(); take(rest, " ")) {
    values += ':' + zsh_escaped(take_while(rest, [](char c) { return c != ' '; })) + ':';
    values += takes_file(option)       ? "_files"
              : option.choices.empty() ? " "
                                       : '(' + join(option.choices, " ") + ')';
  }
  const std::vector<std::string> names = spellings_of(option);
  std::string lines;
  for (const std::string& name : names) {
    std::string text = option.repeatable ? "*" : '(' + joined(names, " ") + ')';
    text.append(name).append(values.empty() ? "" : name.size() == 2 ? "+" : "=");
    text.append("[").append(zsh_escaped(option.help)).append("]").append(values);
    lines += "    " + shell_quoted(text) + " \\\n";
  }
  return lines;
}

std::string zsh_functions(const CommandPath& path) {
  const std::vector<Command>& commands = path.back()->subcommands;
  std::string script = function_name(path) + "() {\n";
  script += "  local context state state_descr line\n  local -A opt_args\n  _arguments -s -S \\\n";
  for (const Option& option : options_of(path)) script += zsh_specifications(option);
  if (commands.empty()) return script + "    '*:operand:_files'\n}\n\n";
  std::string entries;
  std::string arms;
  std::string below;
  for (const Command& command : commands) {
    const CommandPath longer = extended(path, command);
    entries += "\n      " + shell_quoted(std::string(command.name).append(":") += command.summary);
    arms += "    rest:" + std::string(command.name) + ") " + function_name(longer) + " ;;\n";
    below += zsh_functions(longer);
  }
  return script + "    '1: :->command' '*:: :->rest' && return\n  case $state:$line[1] in\n" +
         arms + "    command:*) local -a entries=(" + entries +
         ")\n      _describe command entries ;;\n  esac\n}\n\n" + below;
}

}  // namespace

// Returning early leaves the word to bash's own completion of file names.
std::string bash_completion(const Command& program) {
  std::vector<std::string> paths;
  const std::string arms = bash_arms({&program}, paths);
  const std::string name = function_name({&program});
  return name + R"sh(() {
  local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} word words
  local path=)sh" +
         paths.front() + R"sh(
  # bash splits --name=value into three words.
  if [[ $current == = ]]; then
    current=
  elif [[ $previous == = ]]; then
    previous=${COMP_WORDS[COMP_CWORD - 2]}
  fi
  for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
    case "$path $word" in )sh" +
         joined(paths, " | ") + R"sh() path+=" $word" ;; esac
  done
  COMPREPLY=()
  case $path in
)sh" + arms +
         R"sh(  esac
  compopt +o default 2>/dev/null
  for word in $words; do
    if [[ $word == "$current"* ]]; then COMPREPLY+=("$word"); fi
  done
}
complete -o default -F )sh" +
         name + ' ' + paths.front() + '\n';
}

std::string zsh_completion(const Command& program) {
  return "#compdef " + std::string(program.name) + "\n\n" + zsh_functions({&program}) +
         function_name({&program}) + " \"$@\"\n";
}

}  // namespace fftcore::app
