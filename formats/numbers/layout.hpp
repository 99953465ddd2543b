#pragma once

// Where the numbers of a file start, and the table that they may form.

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "numbers/collector.hpp"
#include "numbers/numbers.hpp"

namespace fftcore::formats {

struct Layout {
  /// The text from the first line of numbers on.
  std::string_view data{};
  /// The titles and the header above it.
  std::vector<std::string_view> titles{};
  /// A comment above it, which may name the columns as NumPy's savetxt does.
  std::string_view comment{};
  bool bracketed = false;
  /// Whether `10-3` is arithmetic even outside brackets.
  bool holds_formulas = false;
  bool several_lines = false;
  /// Of the first line of numbers.
  char delimiter = ' ';
};

/// `source` is plain text. Refuses one that has text but no numbers.
Layout find_layout(const Source& source, const ListOptions& options);

/// Delimited or space-separated columns under an optional header.
class Table {
 public:
  Table(const Source& source, const Layout& layout, const ListOptions& options);

  std::size_t width() const { return width_; }
  bool has_header() const { return has_header_; }
  /// One a column, or none.
  std::vector<std::string> names() const { return {names_.begin(), names_.end()}; }

  /// Whether the first column only labels the rows, as pandas and R write it: it has no name.
  bool has_index() const;
  /// Whether reading it as one list would run columns together.
  bool has_several_columns() const;
  [[noreturn]] void refuse_as_list() const;

  /// The column of the options.
  std::size_t find_column() const;
  void read_column(std::size_t column, Collector& collector) const;
  /// The cells in `columns`; `start_row` gets the place of each row first.
  void read_rows(const std::vector<std::size_t>& columns, Collector& collector,
                 const std::function<void(const char*)>& start_row) const;

 private:
  void choose_header(const Layout& layout);
  std::string list_of_columns() const;
  void check_width(std::string_view line, const std::vector<std::string_view>& cells,
                   std::size_t needed) const;

  const Source& source_;
  const ListOptions& options_;
  std::string_view data_;
  char delimiter_;
  Comma comma_;
  std::size_t width_ = 0;
  bool has_header_ = false;
  std::vector<std::string_view> names_;
};

}  // namespace fftcore::formats
