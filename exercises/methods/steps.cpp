#include "methods/steps.hpp"

#include <algorithm>
#include <stdexcept>

namespace fftcore::textbook {
namespace {

bool has_outside_brackets(std::string_view formula, std::string_view operators) {
  int depth = 0;
  for (const char c : formula) {
    if (c == '(' || c == '[') ++depth;
    if (c == ')' || c == ']') --depth;
    if (depth == 0 && operators.find(c) != std::string_view::npos) return true;
  }
  return false;
}

std::string in_slot(std::string_view slot, const std::string& argument) {
  const bool bracketed = (slot == "t" && has_outside_brackets(argument, "+-")) ||
                         (slot == "f" && has_outside_brackets(argument, "+-/"));
  return bracketed ? '(' + argument + ')' : argument;
}

}  // namespace

Text::Text(std::string_view prose, std::initializer_list<std::string> arguments) {
  const std::string* argument = arguments.begin();
  Run run;
  const auto end_run = [&] {
    if (!run.text.empty()) runs_.push_back(run);
    run = {!run.is_formula, {}};
  };
  for (std::size_t at = 0; at < prose.size(); ++at) {
    if (prose[at] == '$') {
      end_run();
    } else if (prose[at] == '{') {
      const std::size_t close = prose.find('}', at);
      if (close == std::string_view::npos || argument == arguments.end()) {
        throw std::logic_error("a slot has no argument: " + std::string(prose));
      }
      run.text += in_slot(prose.substr(at + 1, close - at - 1), *argument++);
      at = close;
    } else {
      run.text += prose[at];
    }
  }
  if (argument != arguments.end()) {
    throw std::logic_error("an argument has no slot: " + std::string(prose));
  }
  end_run();
}

std::string Text::plain() const {
  std::string all;
  for (const Run& run : runs_) all += run.text;
  return all;
}

void append(std::string& formula, std::string_view separator, std::string_view part) {
  if (!formula.empty()) formula += separator;
  formula += part;
}

void Steps::add(Step::Kind kind, Text text, unsigned depth) {
  list_.push_back({kind, std::move(text), depth});
}

std::size_t Table::columns() const {
  std::size_t count = header.size();
  for (const Row& row : rows) count = std::max(count, row.size());
  return count;
}

void Steps::table(Table table) {
  if (!table.rows.empty()) list_.push_back({.kind = Step::Kind::table, .table = std::move(table)});
}

void Limit::require(std::size_t count) const {
  if (count <= most) return;
  throw std::length_error(
      filled("too large to read as steps: the limit is {} {}; drop --explain", most, unit));
}

}  // namespace fftcore::textbook
