#pragma once

// What a person would write on paper, as data: headings, sentences, lines of working and tables.
//
// A formula is plain text in one notation, which the renderer turns into LaTeX:
//
//   3 × (-4) + 1/2    2x^2    ω^(jk)    √2/2    c_0    a mod n    a ≡ 1 (mod n)    [1, 2; 3, 4]
//
// A pattern has a slot for each argument. `{}` takes it as it is; `{t}` (a term) brackets a sum or
// a negative number; `{f}` (a factor) brackets a fraction too. In prose, $…$ encloses a formula.
// Arguments are never read as patterns, so they may hold a user's text.

#include <concepts>
#include <cstddef>
#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "methods/drawings.hpp"

namespace fftcore::textbook {

template <class T>
concept Printable = std::integral<T> || requires(const T& value) {
  value.get_str();
};

template <class T>
std::string spell(const T& value) {
  if constexpr (std::integral<T>) {
    return std::to_string(value);
  } else if constexpr (Printable<T>) {
    return value.get_str();
  } else {
    return std::string(value);
  }
}

/// Words and formulas in turn.
class Text {
 public:
  struct Run {
    bool is_formula = false;
    std::string text{};
  };

  Text() = default;
  Text(const char* prose) : Text(prose, {}) {}
  Text(std::string_view prose, std::initializer_list<std::string> arguments);
  template <Printable Number>
  Text(const Number& number) : Text("${}$", {spell(number)}) {}

  const std::vector<Run>& runs() const { return runs_; }
  /// Without any mark between words and formulas.
  std::string plain() const;

 private:
  std::vector<Run> runs_;
};

template <class... Arguments>
Text words(std::string_view prose, const Arguments&... arguments) {
  return Text(prose, {spell(arguments)...});
}

template <class... Arguments>
Text math(std::string_view formula, const Arguments&... arguments) {
  return Text('$' + std::string(formula) + '$', {spell(arguments)...});
}

/// A part of a formula.
template <class... Arguments>
std::string filled(std::string_view formula, const Arguments&... arguments) {
  return Text(formula, {spell(arguments)...}).plain();
}

/// Adds `part` to a formula that is built in a loop.
void append(std::string& formula, std::string_view separator, std::string_view part);

template <class List>
std::string joined(const List& values, std::string_view separator) {
  std::string formula;
  for (const auto& value : values) append(formula, separator, spell(value));
  return formula;
}

/// Like (1, 2, 3).
template <class List>
std::string listed(const List& values) {
  return '(' + joined(values, ", ") + ')';
}

using Row = std::vector<Text>;

/// A row of one label and then a value a cell.
template <class List>
Row labelled(Text label, const List& values) {
  Row row{std::move(label)};
  for (const auto& value : values) row.emplace_back(value);
  return row;
}

struct Table {
  /// May be empty. A row may be shorter than the others.
  Row header{};
  std::vector<Row> rows{};
  /// The rows that have a line drawn above them.
  std::vector<std::size_t> rules{};

  std::size_t columns() const;
  void add(Row row) { rows.push_back(std::move(row)); }
  void rule() { rules.push_back(rows.size()); }
};

struct Step {
  enum class Kind { heading, sentence, line, table };
  Kind kind = Kind::sentence;
  Text text{};
  /// Lines form a tree: one belongs to the nearest above it that is less deep.
  unsigned depth = 0;
  Table table{};
};

class Steps {
 public:
  template <class... Arguments>
  void heading(std::string_view prose, const Arguments&... arguments) {
    add(Step::Kind::heading, words(prose, arguments...), 0);
  }
  template <class... Arguments>
  void say(std::string_view prose, const Arguments&... arguments) {
    add(Step::Kind::sentence, words(prose, arguments...), 0);
  }
  /// A line of working that is one formula.
  template <class... Arguments>
  void show(std::string_view formula, const Arguments&... arguments) {
    line(math(formula, arguments...));
  }
  void line(Text text, unsigned depth = 0) { add(Step::Kind::line, std::move(text), depth); }
  void table(Table table);

  void draw(Drawing drawing) { drawings_.emplace_back(list_.size(), std::move(drawing)); }
  /// The drawing that was added last, which must be of this kind, for a method to fill in.
  template <class Kind>
  Kind& drawing() {
    return std::get<Kind>(drawings_.back().second);
  }

  const std::vector<Step>& list() const { return list_; }
  /// Each with the number of steps before it.
  const std::vector<std::pair<std::size_t, Drawing>>& drawings() const { return drawings_; }

 private:
  void add(Step::Kind kind, Text text, unsigned depth);

  std::vector<Step> list_;
  std::vector<std::pair<std::size_t, Drawing>> drawings_;
};

/// The most that can still be read as steps.
struct Limit {
  std::size_t most;
  std::string_view unit;

  /// Throws std::length_error, naming the limit, if `count` passes it.
  void require(std::size_t count) const;
};

}  // namespace fftcore::textbook
