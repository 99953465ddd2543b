#include "query/sheets.hpp"

#include <algorithm>
#include <charconv>

#include "query/oligos.hpp"
#include "tables/cells.hpp"
#include "tables/sheet.hpp"
#include "text/ascii.hpp"
#include "text/escape.hpp"
#include "text/plain_text.hpp"

namespace fftcore::search {
namespace {

using Cells = std::vector<std::string>;

std::string in_lower_case(std::string text) {
  std::ranges::transform(text, text.begin(), to_lower);
  return text;
}

bool is_capitals(std::string_view text) {
  return std::ranges::none_of(text, [](char c) { return c >= 'a' && c <= 'z'; });
}

/// What a column's heading says of it.
enum class Role { none, name, sequence, forward, reverse, other };

Role role_of(const std::string& heading) {
  const std::string lower = in_lower_case(heading);
  std::vector<std::string_view> words;
  for (std::string_view rest = lower; !rest.empty();) {
    words.push_back(take_while(rest, is_letter));
    take_while(rest, [](char c) { return !is_letter(c); });
  }
  const auto has = [&](std::initializer_list<std::string_view> keys) {
    return std::ranges::find_first_of(words, keys) != words.end();
  };
  if (has({"name", "names", "id", "label"}) || lower.ends_with("name")) return Role::name;
  if (has({"pam", "amplicon", "product", "template", "context", "complement", "tm", "length",
           "scale"}))
    return Role::other;
  if (has({"forward", "fwd", "fw", "left", "sense", "f"})) return Role::forward;
  if (has({"reverse", "rev", "rv", "right", "antisense", "r"})) return Role::reverse;
  const bool is_sequence =
      has({"seq",   "primer", "primers", "oligo",    "oligos",      "guide",   "guides",
           "grna",  "sgrna",  "crrna",   "spacer",   "protospacer", "barcode", "barcodes",
           "index", "probe",  "pattern", "patterns", "motif",       "peptide", "peptides"}) ||
      lower.find("sequen") != std::string::npos;
  return is_sequence ? Role::sequence : Role::none;
}

bool names_sequences(Role role) {
  return role == Role::sequence || role == Role::forward || role == Role::reverse;
}

class SheetReader {
 public:
  SheetReader(const PatternSheet& sheet, Alphabet alphabet, bool as_pairs, const Context& context)
      : sheet_(sheet), alphabet_(alphabet), as_pairs_(as_pairs), context_(context) {
    read_rows();
    if (rows_.empty()) fail(0, "holds no pattern");
    find_header();
    if (header_.empty() && sheet.column.empty()) align_rows();
    choose_columns();
  }

  std::vector<Pattern> patterns() const {
    std::vector<Pattern> patterns;
    for (const SheetRow& row : std::span(rows_).subspan(first_row_)) {
      if (row.cells == header_) continue;
      const std::size_t before = patterns.size();
      for (const std::size_t column : columns_) {
        const std::string& text = cell(row, column);
        if (text.empty()) continue;
        const std::string name = name_of(row, column);
        patterns.push_back({runs_backward(column, text) ? "3'-" + text : text,
                            name,
                            name,
                            {sheet_.name, row.line}});
      }
      if (patterns.size() == before) {
        if (row.cells.size() == 1 && row.cells[0].size() >= 6 && is_pattern(row.cells[0]))
          fail(row.line, "this row lacks the columns of the others");
        context_.warn({sheet_.name, row.line}, "this row has no sequence, and is passed over");
      } else if (as_pairs_ && patterns.size() != before + columns_.size()) {
        fail(row.line, "--pcr needs a forward and a reverse primer in each row");
      }
    }
    if (patterns.empty()) fail(0, "holds no pattern");
    return patterns;
  }

 private:
  [[noreturn]] void fail(std::size_t line, const std::string& cause) const {
    throw Error({sheet_.name, line}, cause);
  }

  static const std::string& cell(const SheetRow& row, std::size_t column) {
    static const std::string empty;
    return column < row.cells.size() ? row.cells[column] : empty;
  }

  Role role(std::size_t column) const {
    return column < header_.size() ? role_of(header_[column]) : Role::none;
  }

  /// Whether the heading says 3'-5' of a cell that has no end marks of its own.
  bool runs_backward(std::size_t column, const std::string& text) const {
    if (alphabet_ != Alphabet::dna || column >= header_.size() || is_digit(text[0])) return false;
    const std::string& heading = header_[column];
    const std::size_t three = heading.find("3'"), five = heading.find("5'");
    return five != std::string::npos && three < five;
  }

  bool is_pattern(const std::string& text) const {
    if (alphabet_ == Alphabet::dna) return looks_like_oligo(text, sheet_.reading.wildcard);
    if (alphabet_ != Alphabet::protein) return !text.empty() && role_of(text) == Role::none;
    const auto is_residue = [&](char c) {
      return is_letter(c) || is_one_of(c, " *?") || is_one_of(c, sheet_.reading.wildcard);
    };
    return !text.empty() && std::ranges::all_of(text, is_residue) &&
           (role_of(text) == Role::none || text.find('?') != std::string::npos ||
            (is_capitals(text) && !text.starts_with("SEQ") && text != "NAME"));
  }

  void read_rows() {
    if (is_workbook(sheet_.bytes)) {
      read_tabs();
    } else {
      read_text();
    }
    for (const SheetRow& row : rows_) width_ = std::max(width_, row.cells.size());
  }

  /// Passes over a cover sheet.
  void read_tabs() {
    const Source source{sheet_.name, sheet_.bytes, true, nullptr, &context_};
    const auto has_pattern = [&](const SheetRow& row) {
      return std::ranges::any_of(
          row.cells, [&](const std::string& text) { return text.size() >= 6 && is_pattern(text); });
    };
    rows_ = read_workbook(source);
    if (std::ranges::any_of(rows_, has_pattern)) return;
    for (std::size_t number = 2;; ++number) {
      std::vector<SheetRow> rows;
      try {
        rows = read_workbook(source, std::to_string(number));
      } catch (const Error&) {
        return;
      }
      if (std::ranges::none_of(rows, has_pattern)) continue;
      context_.warn({sheet_.name}, "the first sheet has no pattern, so sheet " +
                                       std::to_string(number) + " is read");
      rows_ = std::move(rows);
      return;
    }
  }

  void read_text() {
    Bytes bytes;
    in_utf8(open_memory(sheet_.name, sheet_.bytes), sheet_.reading.encoding)
        ->read(4 * sheet_.bytes.size() + 1, bytes);
    std::string text(plain_text({sheet_.name, bytes.view(), true, nullptr, &context_}).text);
    // In "Primer #2" the sign starts no comment, and this hides it from the reader of cells.
    constexpr char hidden_sign = '\x1f';
    for (std::size_t at = 0; (at = text.find('#', at + 1)) != std::string::npos;) {
      const bool starts_line = text[at - 1] == '\n';
      if (!starts_line &&
          (is_digit(text[at + 1]) || !is_space(text[at - 1]) || is_one_of(text[at + 1], ",;\t")))
        text[at] = hidden_sign;
    }
    rows_ = read_delimited({sheet_.name, text, true, nullptr, &context_});
    std::string_view rest = text;
    std::size_t line = 1;
    for (SheetRow& row : rows_) {
      for (; line < row.line; ++line) rest.remove_prefix(rest.find('\n') + 1);
      const std::string_view own = trim(rest.substr(0, rest.find_first_of("\n#")));
      // A row may be parted otherwise than most.
      if (row.cells.size() == 1 && alphabet_ == Alphabet::dna) {
        const auto words = split_cells(own, delimiter_of(own, "\t;,"));
        if (filled_width(words) > 1) row.cells = Cells(words.begin(), words.end());
      }
      for (std::string& one : row.cells) std::ranges::replace(one, hidden_sign, '#');
      if (own.find_first_of("\t,;") == std::string_view::npos) join_blocks(row.cells);
    }
  }

  /// Joins the words of one sequence that is printed in triplets or tens, or with loose end marks.
  void join_blocks(Cells& cells) const {
    const auto is_piece = [&](const std::string& word) {
      if (alphabet_ != Alphabet::dna) return is_pattern(word);
      return read_oligo(word, sheet_.reading.wildcard).fault.empty() &&
             !std::ranges::all_of(word, is_digit);
    };
    const auto size_of = [&](const std::string& word) {
      return alphabet_ == Alphabet::dna ? read_oligo(word, sheet_.reading.wildcard).letters.size()
                                        : word.size();
    };
    if (cells.size() < 2) return;
    const bool is_bare = std::ranges::all_of(cells, is_piece);
    for (std::size_t first = 0; first + 1 < cells.size(); ++first) {
      if (!is_piece(cells[first])) continue;
      std::size_t block = size_of(cells[first]);
      while (first + 1 < cells.size() && is_piece(cells[first + 1])) {
        const std::size_t next = size_of(cells[first + 1]);
        const bool is_block =
            block == 3 || (block == 10 && !as_pairs_) || (is_bare && block <= 6 && !as_pairs_);
        if (next != 0 && block != 0 &&
            !(is_block && next <= std::max<std::size_t>(block, is_bare ? 3 : 0)))
          break;
        if (block == 0) block = next;
        cells[first] += ' ' + cells[first + 1];
        cells.erase(cells.begin() + static_cast<std::ptrdiff_t>(first + 1));
      }
    }
  }

  /// The header is the last row with a heading that we know, before the first row of patterns.
  void find_header() {
    const auto is_heading = [&](const std::string& text) {
      if (!sheet_.column.empty() && in_lower_case(text) == in_lower_case(sheet_.column))
        return true;
      return role_of(text) != Role::none && !(is_pattern(text) && is_capitals(text));
    };
    const auto has_sequence = [&](const SheetRow& row) {
      const bool has_heading = std::ranges::any_of(row.cells, is_heading);
      return std::ranges::any_of(row.cells, [&](const std::string& text) {
        // "Name" and "Tm" are spelled in amino acids, and "Start" nearly in bases.
        const bool is_sure = alphabet_ == Alphabet::dna && text.size() > 7;
        return is_pattern(text) && !is_heading(text) &&
               (!has_heading || is_sure || (is_capitals(text) && text.size() >= 4));
      });
    };
    first_row_ = std::ranges::find_if(rows_, has_sequence) - rows_.begin();
    // In a plain list, what is no heading is a pattern, however wrong.
    if (width_ == 1) {
      const std::string& first = rows_[0].cells[0];
      first_row_ = rows_.size() > 1 && is_heading(first) &&
                           (role_of(first) == Role::sequence || !is_pattern(first))
                       ? 1
                       : 0;
    }
    std::size_t titles = first_row_;
    std::ptrdiff_t most = 0;
    for (std::size_t index = 0; index < first_row_; ++index) {
      const std::ptrdiff_t headings = std::ranges::count_if(rows_[index].cells, is_heading);
      const bool is_wide = 2 * rows_[index].cells.size() > width_;
      if (!is_wide || headings <= most) continue;
      most = headings;
      titles = index;
    }
    if (titles < first_row_) {
      header_ = rows_[titles].cells;
      first_row_ = titles + 1;
    }
    for (const SheetRow& row : std::span(rows_).first(titles)) {
      const bool could_be_data = header_.empty() && first_row_ < rows_.size() &&
                                 row.cells.size() == rows_[first_row_].cells.size();
      if (could_be_data)
        context_.warn({sheet_.name, row.line}, quote(row.cells.back()) + " is taken for a heading");
    }
  }

  /// Where only some rows have a name, or a name has several words, gives each row one cell for it.
  void align_rows() {
    const auto first_pattern = [&](const SheetRow& row) {
      const auto found = std::ranges::find_if(
          row.cells, [&](const std::string& text) { return text.size() >= 6 && is_pattern(text); });
      return std::min(found - row.cells.begin(), std::ssize(row.cells) - 1);
    };
    const auto rows = std::span(rows_).subspan(first_row_);
    if (std::ranges::all_of(
            rows, [&](const SheetRow& row) { return row.cells.size() == rows[0].cells.size(); }))
      return;
    if (std::ranges::all_of(rows, [&](const SheetRow& row) {
          return first_pattern(row) == first_pattern(rows[0]);
        }))
      return;
    width_ = 0;
    for (SheetRow& row : rows) {
      const auto first = row.cells.begin() + first_pattern(row);
      std::string name;
      for (auto word = row.cells.begin(); word != first; ++word) (name += ' ') += *word;
      row.cells.insert(row.cells.erase(row.cells.begin(), first), std::string(trim(name)));
      width_ = std::max(width_, row.cells.size());
    }
    names_ = {0};
  }

  std::size_t stated_column() const {
    const auto found = std::ranges::find(header_, in_lower_case(sheet_.column), in_lower_case);
    if (found != header_.end()) return found - header_.begin();
    const char* const end = sheet_.column.data() + sheet_.column.size();
    std::size_t number = 0;
    if (std::from_chars(sheet_.column.data(), end, number).ptr != end || number < 1 ||
        number > width_) {
      fail(0, "has no column " + quote(sheet_.column) + "; give a heading, or a number from 1 to " +
                  std::to_string(width_));
    }
    return number - 1;
  }

  /// The mean length of a column's patterns, or 0 unless most of its cells are patterns.
  double pattern_length(std::size_t column) const {
    double filled = 0, patterns = 0, symbols = 0;
    for (std::size_t index = first_row_; index < std::min(rows_.size(), first_row_ + 200);
         ++index) {
      const std::string& text = cell(rows_[index], column);
      filled += text.empty() ? 0 : 1;
      if (!is_pattern(text)) continue;
      ++patterns;
      symbols += static_cast<double>(text.size());
    }
    return patterns > 0 && 2 * patterns >= filled ? symbols / patterns : 0;
  }

  void choose_columns() {
    std::vector<double> lengths;
    for (std::size_t column = 0; column < width_; ++column) {
      const bool is_barred = role(column) == Role::name || role(column) == Role::other;
      lengths.push_back(is_barred ? 0 : pattern_length(column));
      if (lengths.back() >= 2 && names_sequences(role(column))) columns_.push_back(column);
    }
    const double longest = std::ranges::max(lengths);
    // A name or a strand may be spelled in bases too, but is short.
    std::erase_if(columns_,
                  [&](std::size_t column) { return lengths[column] < std::min(longest, 6.0); });
    if (!sheet_.column.empty() || width_ == 1) {
      columns_ = {sheet_.column.empty() ? 0 : stated_column()};
    } else if (columns_.empty() && longest > 0) {
      choose_by_content(lengths, longest);
    }
    // With no pattern in it, a column that is headed as theirs still shows what is wrong.
    for (std::size_t column = 0; columns_.empty() && column < width_; ++column) {
      if (names_sequences(role(width_ - 1 - column))) columns_.push_back(width_ - 1 - column);
    }
    if (columns_.empty())
      fail(0, "no column holds " +
                  std::string(alphabet_ == Alphabet::dna ? "nucleotides" : "patterns") +
                  "; name one with --column");
    if (as_pairs_) choose_pair();
    choose_names();
  }

  void choose_by_content(const std::vector<double>& lengths, double longest) {
    // So few letters may well be a name.
    if (longest < 4 && header_.empty()) return columns_.push_back(width_ - 1);
    const double least = alphabet_ == Alphabet::dna ? std::min(longest, 6.0) : longest;
    for (std::size_t column = 0; column < width_; ++column) {
      if (lengths[column] >= least) columns_.push_back(column);
    }
  }

  void choose_pair() {
    const auto with_role = [&](Role wanted) {
      return std::ranges::count(columns_, wanted, [&](std::size_t column) { return role(column); });
    };
    if (with_role(Role::forward) == 1 && with_role(Role::reverse) == 1) {
      std::erase_if(columns_, [&](std::size_t column) {
        return role(column) != Role::forward && role(column) != Role::reverse;
      });
      if (role(columns_[0]) == Role::reverse) std::ranges::reverse(columns_);
    }
    if (columns_.size() == 1 && with_role(Role::forward) + with_role(Role::reverse) == 1) {
      fail(0, "--pcr needs a forward and a reverse primer in each row");
    }
    if (columns_.size() > 2)
      fail(0, "has more than two columns of primers; head two of them forward and reverse");
  }

  void choose_names() {
    const auto is_free = [&](std::size_t column) {
      return first_row_ < rows_.size() && std::ranges::count(columns_, column) == 0 &&
             role(column) != Role::other &&
             (role(column) == Role::name || !cell(rows_[first_row_], column).empty());
    };
    const auto add_where = [&](auto is_name) {
      if (!names_.empty()) return;
      for (std::size_t column = 0; column < width_; ++column) {
        if (is_free(column) && is_name(column)) names_.push_back(column);
      }
    };
    add_where([&](std::size_t column) {
      return role(column) == Role::name &&
             in_lower_case(header_[column]).find("name") != std::string::npos;
    });
    add_where([&](std::size_t column) { return role(column) == Role::name; });
    if (!names_.empty()) return;
    if (columns_.size() > 1 && std::ranges::all_of(columns_, [&](std::size_t column) {
          return column > 0 && is_free(column - 1);
        })) {
      for (const std::size_t column : columns_) names_.push_back(column - 1);
      return;
    }
    const auto is_word = [&](std::size_t column) {
      return std::ranges::any_of(cell(rows_[first_row_], column), is_letter);
    };
    add_where([&](std::size_t column) {
      return names_sequences(role(column)) && pattern_length(column) < 6;
    });
    add_where([&](std::size_t column) {
      return column < columns_[0] && is_word(column) && pattern_length(column) < 6;
    });
    add_where([&](std::size_t column) {
      return column < columns_[0] || (width_ == columns_.size() + 1);
    });
    if (!names_.empty()) names_.resize(1);
  }

  std::string name_of(const SheetRow& row, std::size_t column) const {
    const std::size_t rank = std::ranges::find(columns_, column) - columns_.begin();
    const bool has_own = names_.size() == columns_.size();
    const std::string& name = cell(row, names_.empty() ? width_ : names_[has_own ? rank : 0]);
    if (name.empty()) return cell(row, column);
    if (has_own || as_pairs_ || columns_.size() == 1) return name;
    if (role(column) == Role::forward || role(column) == Role::reverse) {
      return name + (role(column) == Role::forward ? "_F" : "_R");
    }
    return name + '_' + std::to_string(rank + 1);
  }

  const PatternSheet& sheet_;
  Alphabet alphabet_;
  bool as_pairs_;
  const Context& context_;
  std::vector<SheetRow> rows_;
  std::size_t width_ = 0;
  Cells header_;
  std::size_t first_row_ = 0;
  std::vector<std::size_t> columns_;
  /// One column of names, or one for each column of patterns.
  std::vector<std::size_t> names_;
};

}  // namespace

std::vector<Pattern> patterns_in_sheet(const PatternSheet& sheet, Alphabet alphabet, bool as_pairs,
                                       const Context& context) {
  return SheetReader(sheet, alphabet, as_pairs, context).patterns();
}

}  // namespace fftcore::search
