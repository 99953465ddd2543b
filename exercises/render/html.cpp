#include "render/html.hpp"

#include <algorithm>
#include <span>

#include "render/render.hpp"
#include "text/escape.hpp"

namespace fftcore::exercises {
namespace {

std::string html_row(const textbook::Table& table, const textbook::Row& row, bool is_header) {
  std::string out;
  for (std::size_t k = 0; k < table.columns(); ++k) {
    const std::string content = k < row.size() ? to_html(row[k]) : "";
    const std::string_view tag = is_header && !content.empty() ? "th" : "td";
    const std::string_view style = content.starts_with("✗") ? R"( class="miss")"
                                   : aligns_right(table, k) ? ""
                                                            : R"( class="left")";
    // A screen reader repeats a header by its name, which MathML does not give it.
    const std::string name = tag == "th" ? " aria-label=\"" + escape_xml(row[k].plain()) + '"' : "";
    out += filled("<{}{}{}>{}</{}>", tag, style, name, content, tag);
  }
  return out;
}

std::string html_table(const textbook::Table& table) {
  std::string out = R"(<div class="wide"><table>)";
  if (!table.header.empty())
    out += "<thead><tr>" + html_row(table, table.header, true) + "</tr></thead>";
  out += "<tbody>";
  for (std::size_t k = 0; k < table.rows.size(); ++k) {
    out += std::ranges::count(table.rules, k) > 0 ? R"(<tr class="ruled">)" : "<tr>";
    out += html_row(table, table.rows[k], false) + "</tr>";
  }
  return out + "</tbody></table></div>";
}

/// Takes the lines of this depth or more from the start of `rest`.
std::string html_lines(std::span<const textbook::Step>& rest, unsigned depth) {
  const auto continues = [&](unsigned least) {
    return !rest.empty() && rest[0].kind == textbook::Step::Kind::line && rest[0].depth >= least;
  };
  std::string out = "<ul>";
  while (continues(depth)) {
    out += "<li><div>" + to_html(rest[0].text) + "</div>";
    rest = rest.subspan(1);
    if (continues(depth + 1)) out += html_lines(rest, depth + 1);
    out += "</li>";
  }
  return out + "</ul>";
}

std::string html_steps(std::span<const textbook::Step> rest) {
  using enum textbook::Step::Kind;
  std::string out;
  while (!rest.empty()) {
    const textbook::Step& step = rest.front();
    if (step.kind == line) {
      out += R"(<div class="wide lines">)" + html_lines(rest, 0) + "</div>";
      continue;
    }
    if (step.kind == heading) out += "<h3><span>" + to_html(step.text) + "</span></h3>";
    if (step.kind == sentence) out += "<p>" + to_html(step.text) + "</p>";
    if (step.kind == table) out += html_table(step.table);
    rest = rest.subspan(1);
  }
  return out;
}

}  // namespace

std::string to_html(const textbook::Text& text) {
  std::string out;
  for (const textbook::Text::Run& run : text.runs())
    out += run.is_formula ? to_mathml(run.text) : escape_xml(run.text);
  return out;
}

std::string to_html(const textbook::Steps& steps) {
  const std::span<const textbook::Step> all = steps.list();
  std::string out;
  std::size_t done = 0;
  for (const auto& [place, drawing] : steps.drawings()) {
    out += html_steps(all.subspan(done, place - done)) + to_html(drawing);
    done = place;
  }
  return out + html_steps(all.subspan(done));
}

}  // namespace fftcore::exercises
