#pragma once

// The three forms of an exercise's output.

#include <string>
#include <string_view>

#include "text/json.hpp"
#include "text/names.hpp"
#include "topics/verdict.hpp"

namespace fftcore::exercises {

struct Rendering {
  enum class Form { text, markdown, json, jsonl };
  Form form = Form::text;
  /// Text has bold headings.
  bool colour = false;
};

constexpr auto names_of(Rendering::Form /*tag*/) {
  using enum Rendering::Form;
  return std::to_array<Named<Rendering::Form>>(
      {{text, "text"}, {markdown, "markdown"}, {json, "json"}, {jsonl, "jsonl"}});
}

/// What the steps lead up to. Markdown fences an answer that may hold a user's text.
enum class Sequel { numbers, users_text, verdict };

/// Writes the steps, and returns what must be written after their sequel: JSON makes the two one
/// object. Text has aligned columns and drawn trees, and Markdown formulas in LaTeX.
[[nodiscard]] std::string write_steps(Sink& output, const Steps& steps, Sequel sequel,
                                      const Rendering& rendering);
void write_verdict(Sink& output, const Verdict& verdict, const Rendering& rendering);

/// One value each, described in docs/exercises.md.
void write_json(JsonWriter& json, const Steps& steps);
void write_json(JsonWriter& json, const Verdict& verdict);

/// Numbers and single symbols stand on the right of their column, and phrases on the left.
bool aligns_right(const textbook::Table& table, std::size_t column);

/// Of a formula in the notation of methods/steps.hpp.
std::string to_latex(std::string_view formula);

}  // namespace fftcore::exercises
