#include "render/render.hpp"

namespace fftcore::textbook {

constexpr auto names_of(Step::Kind /*tag*/) {
  using enum Step::Kind;
  return std::to_array<formats::Named<Step::Kind>>(
      {{heading, "heading"}, {sentence, "sentence"}, {line, "line"}, {table, "table"}});
}

}  // namespace fftcore::textbook

namespace fftcore::exercises {
namespace {

void write_row(JsonWriter& json, const textbook::Row& row, std::size_t columns) {
  json.open_array();
  for (std::size_t k = 0; k < columns; ++k) json.value(k < row.size() ? row[k].plain() : "");
  json.close();
}

void write_step(JsonWriter& json, const textbook::Step& step) {
  using Kind = textbook::Step::Kind;
  json.open_object().member("kind", name_of(step.kind));
  if (step.kind == Kind::table) {
    const std::size_t columns = step.table.columns();
    write_row(json.key("columns"), step.table.header, columns);
    json.key("rows").open_array();
    for (const textbook::Row& row : step.table.rows) write_row(json, row, columns);
  } else {
    if (step.kind == Kind::line) json.member("depth", step.depth);
    json.member("text", step.text.plain()).key("formulas").open_array();
    for (const textbook::Text::Run& run : step.text.runs()) {
      if (run.is_formula) json.value(run.text);
    }
  }
  json.close().close();
}

}  // namespace

void write_json(JsonWriter& json, const Steps& steps) {
  json.open_array();
  for (const textbook::Step& step : steps.list()) write_step(json, step);
  json.close();
}

void write_json(JsonWriter& json, const Verdict& verdict) {
  json.open_object().member("verdict", verdict.is_correct() ? "correct" : "wrong");
  if (!verdict.is_correct()) json.member("difference", verdict.difference);
  if (!verdict.slip.empty()) json.member("slip", verdict.slip);
  json.close();
}

}  // namespace fftcore::exercises
