#include "numbers/rows.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include <fftcore/products.hpp>

#include "numbers/collector.hpp"
#include "numbers/containers.hpp"
#include "numbers/displays.hpp"
#include "numbers/layout.hpp"
#include "numbers/lists.hpp"
#include "numbers/titles.hpp"
#include "text/ascii.hpp"
#include "text/escape.hpp"

namespace fftcore::formats {
namespace {

// Numbers rows by their lines in one pass over the text.
class LineCounter {
 public:
  explicit LineCounter(const char* start) : counted_to_(start) {}
  std::size_t line_of(const char* at) {
    line_ += std::count(std::exchange(counted_to_, at), at, '\n');
    return line_;
  }

 private:
  const char* counted_to_;
  std::size_t line_ = 1;
};

// Like Octave's `1 + 2i`, where no column holds text.
bool has_spaced_element(std::string_view data, const std::vector<std::string_view>& first_row) {
  const auto is_text = [](std::string_view cell) { return is_title(cell) && cell[0] != 'E'; };
  if (std::ranges::any_of(first_row, is_text)) return false;
  const auto holds = [&](const char* part) { return data.find(part) != std::string_view::npos; };
  return (holds("i") && (holds(" + ") || holds(" - "))) || holds("j") || holds("I") ||
         (holds("E") && holds(" E"));
}

// In one line, or inside brackets, a semicolon ends a row instead of a cell.
bool rows_form_table(const Source& source, const Layout& layout) {
  if (layout.bracketed || layout.data.empty()) return false;
  if (!layout.several_lines && (layout.titles.empty() || !source.is_file)) return false;
  const std::string_view first = LineReader(layout.data).next().value_or("");
  if (without_label(first).size() != first.size()) return false;
  const auto cells = split_cells(first, layout.delimiter);
  if (layout.delimiter == any_space && has_spaced_element(layout.data, cells)) return false;
  if (layout.delimiter == ';' && filled_width(cells) == 1) return false;
  return layout.delimiter == any_space || cells[0].find(' ') == std::string_view::npos ||
         without_group_marks(cells[0], ' ', ',');
}

// Removes the line of counts from the start of the source, and returns its words.
std::vector<std::string_view> take_counts(const Source& whole, Source& rest) {
  const auto line = LineReader(whole.text).next();
  auto counts = split_cells(line.value_or(""), any_space);
  if (!line || counts.size() > 2) {
    throw Error({whole.name}, "--counted needs a first line with the number of rows");
  }
  // The line is blanked rather than cut, so that the rest keeps its line numbers.
  std::string text(whole.text);
  text.replace(line->data() - whole.text.data(), line->size(), line->size(), ' ');
  rest = whole.with_text(std::move(text));
  return counts;
}

using Indices = std::vector<std::size_t>;
using Names = std::vector<std::string>;

/// Picks the columns to read from a table's names, if it has any, and its width.
using Columns = Indices (*)(const Names&, std::size_t, const ListOptions&, const Location&);

Indices every_column(const Names& /*names*/, std::size_t width, const ListOptions& /*options*/,
                     const Location& /*place*/) {
  Indices columns(width);
  std::iota(columns.begin(), columns.end(), 0);
  return columns;
}

Indices coordinate_columns(const Names& names, std::size_t width, const ListOptions& options,
                           const Location& place) {
  const auto index_of = [&](std::string name) -> std::optional<std::size_t> {
    std::ranges::transform(name, name.begin(), to_lower);
    for (std::size_t index = 0; index < width; ++index) {
      const bool named = index < names.size() && equals_without_case(names[index], name);
      if (named || name == std::to_string(index + 1)) return index;
    }
    return std::nullopt;
  };
  const bool is_chosen = !options.column.empty();
  const std::optional<std::size_t> x = index_of("x"),
                                   y = index_of(is_chosen ? options.column : "y");
  if (is_chosen && !y) throw Error(place, "there is no column " + quote(options.column));
  if (x && y) return {*x, *y};
  if (y && (width == 2 || (is_chosen && width > 2))) return {*y == 0 ? 1U : 0U, *y};
  if (width == 2) return {x.value_or(0), 1 - x.value_or(0)};
  throw Error(place, "a point is two numbers, and this row has " + std::to_string(width) +
                         "; name two columns x and y, name y with --column, or give two lists");
}

// An index is no data, except as the x of points that have nothing else, or if --column counts it.
Indices table_columns(const Table& table, Columns wanted, const ListOptions& options,
                      const Location& place) {
  Names names = table.names();
  const bool is_counted = !options.column.empty() && is_digit(options.column[0]);
  if (!table.has_index() || is_counted || (wanted != every_column && table.width() == 2)) {
    return wanted(names, table.width(), options, place);
  }
  names.erase(names.begin());
  Indices columns = wanted(names, table.width() - 1, options, place);
  for (std::size_t& column : columns) ++column;
  return columns;
}

Numbers cells_in(const Rows& rows, const Indices& columns) {
  const Numbers& cells = rows.cells;
  Numbers result{.floating = cells.floating, .decimal = cells.decimal};
  for (std::size_t start = 0; start < cells.size(); start += rows.width) {
    for (const std::size_t column : columns) {
      const std::size_t at = start + column;
      if (!cells.floating)
        result.exact.numerators.push_back(cells.exact.numerators.view(at).get_mpz_t());
      if (cells.floating) result.real.push_back(cells.real[at]);
      if (!cells.imaginary.empty()) result.imaginary.push_back(cells.imaginary[at]);
    }
  }
  result.exact = reduced({std::move(result.exact.numerators), cells.exact.denominator});
  return result;
}

void keep_columns(Rows& rows, const Indices& columns) {
  if (columns.size() == rows.width && std::ranges::is_sorted(columns)) return;
  rows.cells = cells_in(rows, columns);
  rows.width = columns.size();
}

Rows parse_columns(const Source& source, Domain domain, const ListOptions& options,
                   Columns wanted) {
  const Source whole = plain_numbers(unpacked(source, options.sheet));
  Source plain = whole;
  const auto counts = options.counted ? take_counts(whole, plain) : std::vector<std::string_view>{};
  const ListOptions applied{.comma = options.comma};
  const Layout layout = find_layout(plain, applied);
  Collector collector(plain, domain);
  Rows rows{.file = source.name};

  LineCounter counter(plain.text.data());
  const char* row_start = nullptr;
  const auto end_row = [&] {
    if (rows.height() == 1) rows.width = collector.size();
    if (collector.size() == rows.height() * rows.width) return;
    const std::size_t count = collector.size() - (rows.height() - 1) * rows.width;
    plain.fail(row_start, "this row has " + std::to_string(count) +
                              (count == 1 ? " number" : " numbers") + ", but the first has " +
                              std::to_string(rows.width));
  };
  const auto start_row = [&](const char* at) {
    end_row();
    row_start = at;
    rows.lines.push_back(counter.line_of(at));
  };
  std::optional<std::size_t> width;
  if (rows_form_table(plain, layout)) {
    const Table table(plain, layout, applied);
    width = table.width();
    const Indices columns = table_columns(table, wanted, options, plain.locate(layout.data.data()));
    if (wanted == every_column) width = columns.size();
    table.read_rows(columns, collector, start_row);
  } else {
    read_free_rows(plain, layout, options.comma, collector, start_row);
  }
  end_row();
  rows.cells = std::move(collector).finish();
  if (!width) {
    width = rows.width;
    if (rows.height() > 0) keep_columns(rows, wanted({}, *width, options, rows.locate(0)));
  }
  if (!counts.empty()) check_count(whole, counts[0], rows.height(), "rows");
  if (counts.size() == 2) check_count(whole, counts[1], *width, "columns");
  return rows;
}

}  // namespace

Numbers Rows::column(std::size_t index) const { return cells_in(*this, {index}); }

Rows parse_rows(const Source& source, Domain domain, const ListOptions& options) {
  return parse_columns(source, domain, options, every_column);
}

Rows read_rows(const Operand& operand, Domain domain, const ListOptions& options) {
  return parse_operand(operand,
                       [&](const Source& source) { return parse_rows(source, domain, options); });
}

Rows read_points(const Operand& operand, const ListOptions& options, Domain domain) {
  Rows points = parse_operand(operand, [&](const Source& source) {
    return parse_columns(source, domain, options, coordinate_columns);
  });
  if (points.height() == 0) throw Error({points.file}, "there are no points");
  return points;
}

}  // namespace fftcore::formats
