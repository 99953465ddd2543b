#include <array>

#include <nlohmann/json.hpp>

#include "common/exercise/exercise.hpp"
#include "common/exercise/render.hpp"

namespace fftcore::app {
namespace {

using Json = nlohmann::ordered_json;

/// In ASCII, so that no character of a user's text can steer a terminal.
std::string one_line(const Json& json) {
  return json.dump(-1, ' ', true, Json::error_handler_t::replace);
}

Json to_json(const textbook::Row& row, std::size_t columns) {
  Json cells = Json::array();
  for (std::size_t k = 0; k < columns; ++k) cells.push_back(k < row.size() ? row[k].plain() : "");
  return cells;
}

Json to_json(const textbook::Step& step) {
  using Kind = textbook::Step::Kind;
  constexpr std::array kind_names{"heading", "sentence", "line", "table"};
  Json json;
  json["kind"] = kind_names.at(static_cast<std::size_t>(step.kind));
  if (step.kind == Kind::table) {
    const std::size_t columns = step.table.columns();
    json["columns"] = to_json(step.table.header, columns);
    Json& rows = json["rows"] = Json::array();
    for (const textbook::Row& row : step.table.rows) rows.push_back(to_json(row, columns));
    return json;
  }
  if (step.kind == Kind::line) json["depth"] = step.depth;
  json["text"] = step.text.plain();
  Json& formulas = json["formulas"] = Json::array();
  for (const textbook::Text::Run& run : step.text.runs()) {
    if (run.is_formula) formulas.push_back(run.text);
  }
  return json;
}

}  // namespace

std::string steps_as_json(const textbook::Steps& steps) {
  Json list = Json::array();
  for (const textbook::Step& step : steps.list()) list.push_back(to_json(step));
  return one_line(list);
}

std::string verdict_as_json(const Verdict& verdict) {
  Json json;
  json["verdict"] = verdict.difference.empty() ? "correct" : "wrong";
  if (!verdict.difference.empty()) json["difference"] = verdict.difference;
  if (!verdict.slip.empty()) json["slip"] = verdict.slip;
  return one_line(json);
}

}  // namespace fftcore::app
