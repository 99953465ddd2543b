#include "numbers/lists.hpp"

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "numbers/elements.hpp"
#include "numbers/limits.hpp"
#include "numbers/titles.hpp"
#include "text/ascii.hpp"
#include "text/escape.hpp"
#include "text/plain_text.hpp"

namespace fftcore::formats {
namespace {

// A semicolon that closes a bracketed list, as in `a = [1,2];`, does not make commas decimal.
bool has_semicolons(const Layout& layout) {
  if (layout.data.find(';') == std::string_view::npos) return false;
  LineReader lines(layout.data);
  while (const auto line = lines.next()) {
    const std::size_t at = line->find(';');
    if (at == std::string_view::npos) continue;
    const std::string_view before = trim(line->substr(0, at));
    if (!layout.bracketed || before.empty() || !is_one_of(before.back(), "])}>")) return true;
  }
  return false;
}

// Watches the stretches of a list that commas join without a space, since `1,000,000` and
// `1,5 2,5` may each hold fewer numbers than they seem to.
class CommaWatch {
 public:
  CommaWatch(const Source& source, bool bracketed) : source_(source), bracketed_(bracketed) {}

  void see(std::string_view token) {
    if (!stretch_.empty() && token.data() == stretch_.end() + 1 && *stretch_.end() == ',') {
      stretch_ = {stretch_.data(), token.end()};
      ++parts_;
      return;
    }
    end_stretch();
    stretch_ = token;
    parts_ = 1;
  }

  void finish() {
    end_stretch();
    if (stretches_ > 1 && only_pairs_ && !first_pair_.empty() && !bracketed_) {
      refuse(first_pair_, "decimal");
    }
    if (stretches_ == 1 && !first_pair_.empty() && !bracketed_ && has_padded_part(first_pair_)) {
      refuse(first_pair_, "decimal");
    }
  }

 private:
  static bool has_padded_part(std::string_view stretch) {
    for (std::size_t at = 0; at + 2 < stretch.size(); ++at) {
      if (stretch[at] == ',' && stretch[at + 1] == '0' && is_digit(stretch[at + 2])) return true;
    }
    return false;
  }

  void end_stretch() {
    constexpr std::size_t most_groups = 7;  // no one writes more than 21 digits so
    ++stretches_;
    if (parts_ < 2) return;
    const bool is_plausible = !bracketed_ && parts_ <= most_groups;
    if ((is_plausible || has_padded_part(stretch_)) && without_group_marks(stretch_, ',', '.')) {
      refuse(stretch_, "thousands");
    }
    const std::size_t comma = stretch_.find(',');
    only_pairs_ &= parts_ == 2 && is_digit(stretch_[comma + 1]) &&
                   stretch_.find_first_of("./") == std::string_view::npos;
    if (first_pair_.empty() && parts_ == 2) first_pair_ = stretch_;
  }

  [[noreturn]] void refuse(std::string_view text, const std::string& reading) const {
    source_.fail(text.data(), quote(text) + " could be one number or several; give --comma " +
                                  reading + " or --comma separator");
  }

  const Source& source_;
  bool bracketed_;
  std::string_view stretch_{};
  std::size_t parts_ = 0;
  std::ptrdiff_t stretches_ = -1;  // the first end_stretch() ends nothing
  std::string_view first_pair_{};
  bool only_pairs_ = true;
};

// A comma between two rows, as in `[1 2], [3 4]`, says nothing of the elements.
bool has_commas_between_elements(std::string_view text) {
  for (std::size_t at = 0; (at = text.find(',', at)) != std::string_view::npos; ++at) {
    const std::string_view after = trim(text.substr(at + 1, 64));
    const bool parts_rows =
        at > 0 && is_one_of(text[at - 1], "])}") && !after.empty() && is_one_of(after[0], "[({");
    if (!parts_rows && !after.empty()) return true;
  }
  return false;
}

bool holds_any(std::string_view text, std::string_view characters) {
  return std::ranges::any_of(characters, [&](char c) { return text.find(c) != text.npos; });
}

//   list    = {item | separator}
//   item    = [constructor] open list close | keyword "=" element | quoted | element
class ListParser {
 public:
  using RowStart = std::function<void(const char*)>;

  ListParser(const Source& source, const Layout& layout, Comma comma, Collector& collector,
             const RowStart* start_row)
      : source_(source),
        layout_(layout),
        comma_(comma),
        collector_(collector),
        start_row_(start_row),
        watch_(source, layout.bracketed),
        tokens_(without_label(layout.data), {.joins_commas = joins_commas(),
                                             .skips_dollars = trim(layout.data).ends_with('$') ||
                                                              trim(layout.data).ends_with("$.")}),
        style_{.has_commas = !joins_commas() && has_commas_between_elements(layout.data),
               .is_latex = holds_any(layout.data, "\\"),
               .may_be_complex = holds_any(layout.data, "ijI")},
        is_column_(trim(layout.data).ends_with("]~") && !holds_any(layout.data, ";")) {}

  void read() {
    while (!tokens_.at(TokenKind::end)) read_next();
    if (!open_.empty()) source_.fail(open_.back().text.data(), "this bracket is never closed");
    if (watches_commas()) watch_.finish();
    refuse_doubtful_join();
  }

 private:
  bool joins_commas() const { return comma_ == Comma::decimal || comma_ == Comma::thousands; }
  bool watches_commas() const { return comma_ == Comma::detect && start_row_ == nullptr; }

  void read_next() {
    const Token& next = tokens_.next();
    // NumPy wraps a long row inside its brackets.
    if (next.gap == Gap::line && open_.size() < 2 && style_.bracket != 'M') row_is_open_ = false;
    if (next.kind == TokenKind::comma || next.kind == TokenKind::semicolon) return read_separator();
    if (next.kind == TokenKind::close) return close_bracket();
    if (next.kind == TokenKind::open || next.kind == TokenKind::name) {
      if (opens_list(tokens_)) return open_bracket();
      if (!open_.empty() && (next.text == "dtype" || next.text == "shape")) {
        take_element(tokens_, {});
        may_separate_ = true;
        return;
      }
    }
    if (next.kind == TokenKind::quoted) return read_quoted();
    const bool follows_space = may_separate_ && next.gap == Gap::space;
    read_element(take_element(tokens_, style_), follows_space);
  }

  void read_separator() {
    const Token separator = tokens_.take();
    if (separator.kind == TokenKind::semicolon) {
      row_is_open_ = false;
      has_row_end_ = true;
    }
    if (std::exchange(may_separate_, false)) return;
    while (tokens_.next().gap != Gap::line && !tokens_.at(TokenKind::end)) {
      if (tokens_.accept(TokenKind::comma)) continue;
      if (!tokens_.accept(TokenKind::semicolon)) refuse_empty(separator.text.data());
      row_is_open_ = false;
    }
  }

  [[noreturn]] void refuse_empty(const char* place) const {
    source_.fail(place, "an empty cell; write 0 if it is zero");
  }

  void open_bracket() {
    tokens_.accept(TokenKind::name);
    const char* place = tokens_.place();
    if (open_.size() == deepest_nesting) source_.fail(place, nesting_fault);
    open_.push_back(tokens_.take());
    if (*place == '{' && tokens_.at(TokenKind::quoted) && *tokens_.place() == '"') {
      source_.fail(place, "a JSON object is not a list; take its array out, as with jq");
    }
    if (!layout_.bracketed) source_.fail(place, "brackets go around the whole list");
    style_.bracket = open_.back().bracket;
    may_separate_ = false;
    row_is_open_ = false;
  }

  void close_bracket() {
    const Token bracket = tokens_.take();
    if (bracket.bracket != style_.bracket) {
      source_.fail(bracket.text.data(), "this bracket closes nothing");
    }
    if (std::exchange(group_size_, 0) > 0) ++groups_;
    open_.pop_back();
    style_.bracket = open_.empty() ? '\0' : open_.back().bracket;
    may_separate_ = true;
    row_is_open_ = false;
    const std::string_view next = tokens_.next().text;
    if (open_.empty() && (next == "." || (next == "~" && is_column_))) tokens_.take();
  }

  void read_quoted() {
    const std::string_view quoted = tokens_.take().text;
    const std::string_view inner = trim(quoted.substr(1, quoted.size() - 2));
    if (inner.empty()) refuse_empty(quoted.data());
    add(inner, false);
  }

  void read_element(const Element& element, bool follows_space) {
    const std::string_view text = element.text;
    if (!open_.empty() && (text == "..." || text == "…" || text.ends_with("dots"))) {
      source_.fail(text.data(),
                   quote(text) + " stands for values that were left out; print them all");
    }
    if (text.size() > 1 && is_sign(text[0]) && is_sign(text[1])) refuse_signs(text);
    // `2 (3+4)` may be a product; Python prints `2 (3+4j)` for two numbers.
    if (follows_space && open_.empty() && text[0] == '(' && !holds_any(text, "ij")) {
      source_.fail(text.data(), "brackets go around the whole list");
    }
    if (element.join == Join::doubted && !std::exchange(has_warned_, true)) {
      source_.context->warn(source_.locate(text.data()),
                            quote(text) +
                                " is read apart from the imaginary number after it; if "
                                "NumPy printed them, keep its brackets");
    }
    if (element.join == Join::padding && padded_.empty()) padded_ = text;
    if (element.join == Join::commas && joined_.empty()) joined_ = text;
    has_real_element_ |= text.back() != 'j';
    is_parted_by_spaces_ |= follows_space;
    add(text, layout_.bracketed || layout_.holds_formulas || style_.is_latex);
  }

  // NumPy prints a masked value as `--`. That is no SyntaxError, so that no other reading is tried.
  [[noreturn]] void refuse_signs(std::string_view text) const {
    if (text.starts_with("--") && (text.size() == 2 || is_space(text[2]))) {
      throw Error(source_.locate(text.data()),
                  "'--' is a masked value; print filled(0) if it is zero");
    }
    source_.fail(text.data(), quote(text) + " is not a number");
  }

  void refuse_doubtful_join() const {
    const std::string_view doubted = has_real_element_ && !padded_.empty() && !style_.has_commas
                                         ? padded_
                                     : is_parted_by_spaces_ ? joined_
                                                            : "";
    if (doubted.empty()) return;
    source_.fail(doubted.data(), quote(doubted) + " could be one number or several; remove the " +
                                     "space, or put a comma there");
  }

  void add(std::string_view element, bool is_formula) {
    if (layout_.bracketed && open_.empty()) {
      source_.fail(element.data(), quote(element) + " stands outside the brackets");
    }
    ++group_size_;
    if (start_row_ == nullptr) {
      widest_group_ = std::max(widest_group_, group_size_);
      if (groups_ > 0 && (widest_group_ > 1 || open_.size() < 2)) {
        source_.fail(element.data(), "a second list starts here, but only one is expected");
      }
      if (layout_.bracketed) watch_rows(element);
    } else if (!std::exchange(row_is_open_, !is_column_)) {
      (*start_row_)(element.data());
    }
    if (watches_commas()) watch_.see(element);
    refuse_spaced_thousands(element);
    collector_.add(element, comma_, is_formula);
    previous_ = element;
    may_separate_ = true;
  }

  // In a list, `[1 2; 3 4]` loses its rows, and `[1,2;3,4]` may.
  void watch_rows(std::string_view element) {
    const bool is_pair =
        style_.bracket == '[' && comma_ == Comma::decimal && holds_any(element, ",");
    const bool follows_cell = std::exchange(row_is_open_, true) || is_pair;
    has_wide_row_ |= follows_cell;
    if (!has_wide_row_ || !has_row_end_ || std::exchange(has_warned_, true)) return;
    source_.context->warn(source_.locate(element.data()),
                          is_pair
                              ? "the commas are read as decimal, not as parting a matrix's cells"
                              : "a matrix is read as one list, row after row");
  }

  // `1 000` has a group that no list would pad so; a no-break space may be either.
  void refuse_spaced_thousands(std::string_view token) const {
    std::string_view whole;
    if (token.size() == 3 && token[0] == '0' && !previous_.empty() &&
        token.data() == previous_.end() + 1 && previous_.size() < 3) {
      whole = {previous_.data(), token.end()};
    } else if (token.size() > 4 && comma_ == Comma::detect && !is_alone_on_line(token)) {
      whole = token;
    }
    if (whole.empty() || whole.find_first_of(" ~") == std::string_view::npos) return;
    std::string shown(whole);
    std::ranges::replace(shown, digit_group_space, ' ');
    if (!without_group_marks(shown, ' ', '.')) return;
    source_.fail(whole.data(), quote(shown) + " could be one number or several; remove the " +
                                   "space, or put a comma and a space there");
  }

  bool is_alone_on_line(std::string_view token) const {
    return layout_.several_lines &&
           (token.data() == layout_.data.data() || token.data()[-1] == '\n') &&
           (token.end() == layout_.data.end() || *token.end() == '\n');
  }

  const Source& source_;
  const Layout& layout_;
  Comma comma_;
  Collector& collector_;
  const RowStart* start_row_;
  CommaWatch watch_;
  Tokenizer tokens_;
  ListStyle style_;
  bool is_column_;  // PARI's [1, 2]~
  std::vector<Token> open_;
  std::string_view previous_{};
  std::size_t groups_ = 0;  // closed brackets that held numbers
  std::size_t group_size_ = 0;
  std::size_t widest_group_ = 0;
  bool may_separate_ = false;
  bool row_is_open_ = false;
  // The first element of each doubtful Join, and what would speak against it.
  std::string_view padded_{};
  std::string_view joined_{};
  bool has_real_element_ = false;
  bool is_parted_by_spaces_ = false;
  bool has_wide_row_ = false;
  bool has_row_end_ = false;
  bool has_warned_ = false;
};

}  // namespace

void read_free_list(const Source& source, const Layout& layout, Comma comma, Collector& collector) {
  if (comma == Comma::detect && has_semicolons(layout)) comma = Comma::decimal;
  ListParser(source, layout, comma, collector, nullptr).read();
}

void read_free_rows(const Source& source, const Layout& layout, Comma comma, Collector& collector,
                    const std::function<void(const char*)>& start_row) {
  ListParser(source, layout, comma, collector, &start_row).read();
}

}  // namespace fftcore::formats
