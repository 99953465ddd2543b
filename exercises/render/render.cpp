#include "render/render.hpp"

#include <algorithm>
#include <clocale>
#include <cwchar>
#include <span>

#include "text/escape.hpp"

namespace fftcore::exercises {
namespace {

using textbook::append;

using textbook::Row;
using textbook::Step;
using textbook::Table;
using textbook::Text;

std::string cell_text(const Row& row, std::size_t column) {
  return column < row.size() ? escape_controls(row[column].plain()) : "";
}

/// Terminal cells, whatever the user's locale: a Chinese character takes two and an accent none.
std::size_t cells_of(std::string_view text) {
  static const locale_t unicode = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
  const locale_t before = uselocale(unicode);
  std::size_t cells = 0;
  while (!text.empty()) {
    const CodePoint next = first_code_point(text);
    const int width = wcwidth(static_cast<wchar_t>(next.value));
    cells += width < 0 ? 1 : width;
    text.remove_prefix(std::max<std::size_t>(1, next.bytes));
  }
  uselocale(before);
  return cells;
}

void pad_to_widest(std::span<std::string> cells, bool right) {
  std::size_t width = 0;
  for (const std::string& cell : cells) width = std::max(width, cells_of(cell));
  for (std::string& cell : cells) cell.insert(right ? 0 : cell.size(), width - cells_of(cell), ' ');
}

/// Lines up the last = or ≡ of each cell, with a bare value under the results.
void align_results(std::span<std::string> cells) {
  std::vector<std::string> workings;
  for (std::string& cell : cells) {
    // One past npos is 0.
    const std::size_t relation = std::max(cell.rfind(" = ") + 1, cell.rfind(" ≡ ") + 1);
    workings.push_back(cell.substr(0, relation == 0 ? 0 : cell.find(' ', relation) + 1));
    cell.erase(0, workings.back().size());
  }
  pad_to_widest(workings, true);
  for (std::size_t k = 0; k < cells.size(); ++k) cells[k].insert(0, workings[k]);
}

std::string table_as_text(const Table& table) {
  std::vector<std::string> lines(1 + table.rows.size());
  for (std::size_t column = 0; column < table.columns(); ++column) {
    std::vector<std::string> cells{cell_text(table.header, column)};
    for (const Row& row : table.rows) cells.push_back(cell_text(row, column));
    align_results(std::span(cells).subspan(1));
    pad_to_widest(cells, aligns_right(table, column));
    for (std::size_t k = 0; k < cells.size(); ++k) lines[k] += "  " + cells[k];
  }
  std::string rule = "  ";
  for (std::size_t k = cells_of(lines[0]); k > 2; --k) rule += "─";
  rule += '\n';
  std::string text;
  for (std::size_t k = table.header.empty() ? 1 : 0; k < lines.size(); ++k) {
    if (k > 0 && std::ranges::count(table.rules, k - 1) > 0) text += rule;
    text += lines[k].substr(0, lines[k].find_last_not_of(' ') + 1) + '\n';
    if (k == 0) text += rule;
  }
  return text;
}

/// Breaks lines between words, never inside a formula.
std::string paragraph(const Text& text) {
  constexpr std::size_t page_cells = 80;
  std::vector<std::string> pieces(1);
  for (const Text::Run& run : text.runs()) {
    for (const char c : escape_controls(run.text)) {
      if (c == ' ' && !run.is_formula) {
        pieces.emplace_back();
      } else {
        pieces.back() += c;
      }
    }
  }
  std::string done, line;
  for (const std::string& piece : pieces) {
    if (!line.empty() && cells_of(line) + 1 + cells_of(piece) > page_cells) {
      done += std::exchange(line, "") + '\n';
    }
    append(line, " ", piece);
  }
  return done + line + '\n';
}

/// The branches before the first of `rest`.
std::string branches(std::span<const Step> rest) {
  const unsigned depth = rest.front().depth;
  std::string drawn = "  ";
  for (unsigned level = 1; level <= depth; ++level) {
    const auto next = std::find_if(rest.begin() + 1, rest.end(),
                                   [&](const Step& step) { return step.depth <= level; });
    const bool continues = next != rest.end() && next->depth == level;
    if (level == depth) {
      drawn += continues ? "├─ " : "└─ ";
    } else {
      drawn += continues ? "│  " : "   ";
    }
  }
  return drawn;
}

/// Lines that follow each other are one block.
bool ends_block(std::span<const Step> rest) {
  return rest.size() == 1 || rest[0].kind != Step::Kind::line || rest[1].kind != Step::Kind::line;
}

std::string as_markdown(const Text& text) {
  std::string out;
  for (const Text::Run& run : text.runs()) {
    out += run.is_formula ? '$' + to_latex(run.text) + '$' : escape_markdown(run.text);
  }
  return out;
}

std::string table_as_markdown(const Table& table) {
  const std::size_t columns = table.columns();
  const auto line = [&](const Row& row) {
    std::string out = "|";
    for (std::size_t k = 0; k < columns; ++k) {
      out += filled(" {} |", k < row.size() ? as_markdown(row[k]) : "");
    }
    return out + '\n';
  };
  std::string out = line(table.header) + '|';
  for (std::size_t k = 0; k < columns; ++k) out += aligns_right(table, k) ? " ---: |" : " --- |";
  out += '\n';
  for (const Row& row : table.rows) out += line(row);
  return out;
}

std::string steps_as_text(const textbook::Steps& steps, std::string_view last_heading,
                          bool colour) {
  const std::string_view title = colour ? "\x1b[1m{}\x1b[0m\n" : "{}\n";
  std::string out;
  int headings = 0;
  for (std::span<const Step> rest = steps.list(); !rest.empty(); rest = rest.subspan(1)) {
    const Step& step = rest.front();
    const std::string text = escape_controls(step.text.plain());
    if (step.kind == Step::Kind::heading) out += filled(title, filled("{}. {}", ++headings, text));
    if (step.kind == Step::Kind::sentence) out += paragraph(step.text);
    if (step.kind == Step::Kind::line) out += branches(rest) + text + '\n';
    if (step.kind == Step::Kind::table) out += table_as_text(step.table);
    if (ends_block(rest)) out += '\n';
  }
  return out + filled(title, filled("{}:", last_heading));
}

std::string steps_as_markdown(const textbook::Steps& steps) {
  std::string out;
  int headings = 0;
  for (std::span<const Step> rest = steps.list(); !rest.empty(); rest = rest.subspan(1)) {
    const Step& step = rest.front();
    if (step.kind == Step::Kind::heading) out += filled("## {}. ", ++headings);
    if (step.kind == Step::Kind::line) out += std::string(std::size_t{2} * step.depth, ' ') + "- ";
    out += step.kind == Step::Kind::table ? table_as_markdown(step.table)
                                          : as_markdown(step.text) + '\n';
    if (ends_block(rest)) out += '\n';
  }
  return out;
}

}  // namespace

bool aligns_right(const Table& table, std::size_t column) {
  return std::ranges::all_of(table.rows, [&](const Row& row) {
    const std::string text = cell_text(row, column);
    const bool is_label = column == 0 && text.size() > 3 && !row[0].runs().front().is_formula;
    return !is_label && text.find(' ') == std::string::npos;
  });
}

std::string write_steps(Sink& output, const Steps& steps, Sequel sequel,
                        const Rendering& rendering) {
  using enum Rendering::Form;
  const std::string_view title = sequel == Sequel::verdict ? "Check" : "Answer";
  if (rendering.form == json || rendering.form == jsonl) {
    JsonWriter writer(output);
    write_json(writer.open_object().key("steps"), steps);
    if (rendering.form == jsonl) {
      writer.finish();
      return {};
    }
    writer.key("answer");
    return "}\n";
  }
  if (rendering.form == text) {
    output << steps_as_text(steps, title, rendering.colour);
    return {};
  }
  // Longer than any line of tildes that an answer of a readable exercise can hold.
  std::string fence = sequel == Sequel::users_text ? std::string(20, '~') + '\n' : "";
  output << steps_as_markdown(steps) << "## " << title << "\n\n" << fence;
  return fence;
}

void write_verdict(Sink& output, const Verdict& verdict, const Rendering& rendering) {
  using enum Rendering::Form;
  if (rendering.form == json || rendering.form == jsonl) {
    JsonWriter writer(output);
    write_json(writer, verdict);
    return writer.finish();
  }
  output << (verdict.is_correct() ? "correct\n" : "wrong\n");
  const auto write = [&](std::string_view label, const std::string& sentence) {
    if (sentence.empty()) return;
    if (rendering.form == markdown) {
      output << '\n' << label << escape_markdown(sentence) << '\n';
    } else {
      output << label << escape_controls(sentence) << '\n';
    }
  };
  write("first difference: ", verdict.difference);
  write("likely slip: ", verdict.slip);
}

}  // namespace fftcore::exercises
