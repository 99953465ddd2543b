// The Matrix Market exchange format: a banner, the size, and then entries or columns.

#include <algorithm>
#include <charconv>
#include <vector>

#include "numbers/containers.hpp"
#include "numbers/limits.hpp"
#include "numbers/numeral.hpp"
#include "tables/cells.hpp"
#include "text/escape.hpp"

namespace fftcore::formats {
namespace {

class MatrixMarket {
 public:
  explicit MatrixMarket(const Source& source) : source_(source), lines_(source.text) {
    split_cells(lines_.next().value_or(""), any_space, words_);
    if (words_.size() != 5 || !words_[0].starts_with('%')) {
      throw Error({source.name, 1}, "a Matrix Market file starts with its banner of five words");
    }
    choice(1, {"matrix"});
    is_sparse_ = choice(2, {"array", "coordinate"}) == 1;
    const std::size_t field = choice(3, {"pattern", "complex", "real", "integer", "double"});
    parts_ = field == 0 ? 0 : field == 1 ? 2 : 1;
    symmetry_ =
        static_cast<Symmetry>(choice(4, {"general", "symmetric", "skew-symmetric", "hermitian"}));
    if (parts_ == 0 && !is_sparse_) fail_line("only coordinates can be a pattern");
  }

  std::string as_text() && {
    take_entry(is_sparse_ ? 3 : 2);
    rows_ = whole_number(0, 1, most_terms);
    columns_ = whole_number(1, 1, most_terms);
    if (rows_ * columns_ > most_terms) fail_line("the matrix passes the limit of 2^30 cells");
    if (symmetry_ != Symmetry::general && rows_ != columns_) fail_line("the matrix must be square");
    source_.context->require_memory(32 * rows_ * columns_, source_.name + " as a dense matrix");
    cells_.resize(rows_ * columns_);
    is_sparse_ ? read_coordinates(whole_number(2, 0, rows_ * columns_)) : read_columns();
    if (next_line()) fail_line("there are more entries than the size line says");

    std::string text;
    for (std::size_t k = 0; k < cells_.size(); ++k) {
      text.append(cells_[k] == 0 ? "0" : &values_[cells_[k]]) +=
          (k + 1) % columns_ == 0 ? '\n' : '\t';
    }
    return text;
  }

 private:
  enum class Symmetry { general, symmetric, skew, hermitian };

  [[noreturn]] void fail_line(const std::string& cause) const {
    source_.fail(words_[0].data(), cause);
  }

  std::size_t choice(std::size_t word, std::initializer_list<std::string_view> names) const {
    const auto* found = std::ranges::find_if(
        names, [&](std::string_view name) { return equals_without_case(words_[word], name); });
    if (found != names.end()) return found - names.begin();
    source_.fail(words_[word].data(),
                 "a Matrix Market file of the kind " + quote(words_[word]) + " is not read");
  }

  bool next_line() {
    while (const auto line = lines_.next()) {
      if (trim(*line).starts_with('%')) continue;
      split_cells(*line, any_space, words_);
      return true;
    }
    return false;
  }

  void take_entry(std::size_t count) {
    if (!next_line()) throw Error({source_.name}, "the Matrix Market file is cut short");
    if (words_.size() != count)
      fail_line("this line should have " + std::to_string(count) +
                (count == 1 ? " number" : " numbers"));
  }

  std::size_t whole_number(std::size_t word, std::size_t least, std::size_t most) const {
    const std::string_view text = words_[word];
    std::size_t value = 0;
    const auto [end, fault] = std::from_chars(text.begin(), text.end(), value);
    if (fault == std::errc{} && end == text.end() && value >= least && value <= most) return value;
    source_.fail(text.data(), quote(text) + " is not a whole number from " + std::to_string(least) +
                                  " to " + std::to_string(most));
  }

  void read_coordinates(std::size_t count) {
    for (; count > 0; --count) {
      take_entry(2 + parts_);
      place(whole_number(0, 1, rows_) - 1, whole_number(1, 1, columns_) - 1);
    }
  }

  // With a symmetry, only the lower triangle is written.
  void read_columns() {
    for (std::size_t column = 0; column < columns_; ++column) {
      const std::size_t top =
          symmetry_ == Symmetry::general ? 0 : column + (symmetry_ == Symmetry::skew ? 1 : 0);
      for (std::size_t row = top; row < rows_; ++row) {
        take_entry(parts_);
        place(row, column);
      }
    }
  }

  void place(std::size_t row, std::size_t column) {
    store(row * columns_ + column, false, false);
    if (symmetry_ == Symmetry::general || row == column) return;
    store(column * columns_ + row, symmetry_ == Symmetry::skew, symmetry_ != Symmetry::symmetric);
  }

  void store(std::size_t cell, bool negates_real, bool negates_imaginary) {
    if (cells_[cell] != 0) fail_line("this cell is given twice; sum the duplicates before saving");
    cells_[cell] = values_.size();
    append_part(parts_ == 0 ? "1" : words_[words_.size() - parts_], negates_real, "");
    if (parts_ == 2) {
      append_part(words_.back(), negates_imaginary, "+");
      values_ += 'j';
    }
    values_ += '\0';
  }

  void append_part(std::string_view word, bool negates, std::string_view plus) {
    const auto number = scan_number(word);
    if (!number || number->imaginary) source_.fail(word.data(), quote(word) + " is not a number");
    if (is_sign(word[0])) word.remove_prefix(1);
    values_.append(number->real.negative != negates ? "-" : plus).append(word);
  }

  const Source& source_;
  LineReader lines_;
  std::vector<std::string_view> words_;
  bool is_sparse_ = false;
  std::size_t parts_ = 0;  // numbers in one value
  Symmetry symmetry_ = Symmetry::general;
  std::size_t rows_ = 0;
  std::size_t columns_ = 0;
  // Where each cell's text starts in values_, or 0 if it is not given.
  std::vector<std::size_t> cells_;
  std::string values_ = " ";
};

}  // namespace

std::string matrix_market_as_text(const Source& source) { return MatrixMarket(source).as_text(); }

}  // namespace fftcore::formats
