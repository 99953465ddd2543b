#include "numbers/free_form.hpp"

#include <algorithm>
#include <array>
#include <string>
#include <utility>
#include <vector>

#include "numbers/limits.hpp"
#include "numbers/titles.hpp"
#include "text/ascii.hpp"
#include "text/escape.hpp"
#include "text/plain_text.hpp"

namespace fftcore::formats {
namespace {

constexpr std::string_view openers = "[({<";
constexpr std::string_view closers = "])}>";

constexpr std::array<bool, 256> token_enders = [] {
  std::array<bool, 256> table{};
  for (const char c : std::string_view(" \t\n\v\f\r,;[](){}<>")) table[c] = true;
  return table;
}();

bool ends_token(char c) { return token_enders[static_cast<unsigned char>(c)]; }

// A semicolon that closes a bracketed list, as in `a = [1,2];`, does not make commas decimal.
bool has_semicolons(const Layout& layout) {
  if (layout.data.find(';') == std::string_view::npos) return false;
  LineReader lines(layout.data);
  while (const auto line = lines.next()) {
    const std::size_t at = line->find(';');
    if (at == std::string_view::npos) continue;
    const std::string_view before = trim(line->substr(0, at));
    if (!layout.bracketed || before.empty() || !is_one_of(before.back(), closers)) return true;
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

class FreeForm {
 public:
  using RowStart = std::function<void(const char*)>;

  FreeForm(const Source& source, const Layout& layout, Comma comma, Collector& collector,
           const RowStart* start_row)
      : source_(source),
        layout_(layout),
        comma_(comma),
        collector_(collector),
        start_row_(start_row),
        watch_(source, layout.bracketed) {}

  void read() {
    LineReader lines(layout_.data);
    bool is_first = true;
    while (const auto line = lines.next()) {
      read_line(std::exchange(is_first, false) ? without_label(*line) : *line);
      // NumPy wraps a long row inside its brackets.
      if (open_.size() < 2) row_is_open_ = false;
    }
    if (!open_.empty()) source_.fail(open_.back(), "this bracket is never closed");
    if (watches_commas()) watch_.finish();
  }

 private:
  bool watches_commas() const { return comma_ == Comma::detect && start_row_ == nullptr; }

  void read_line(std::string_view line) {
    while (take_while(line, is_space), !line.empty()) {
      const char c = line[0];
      if (c == ',' || c == ';') {
        read_separator(line);
      } else if (is_one_of(c, closers)) {
        close_bracket(line);
      } else if (const std::string_view token = take_token(line); !token.empty()) {
        add(token);
      } else {
        open_bracket(line);
      }
    }
  }

  void read_separator(std::string_view& line) {
    const bool is_trailing = line.find_first_not_of(",; \t") == std::string_view::npos;
    if (!may_separate_ && !is_trailing) {
      source_.fail(line.data(), "an empty cell; write 0 if it is zero");
    }
    if (line[0] == ';') row_is_open_ = false;
    may_separate_ = false;
    line.remove_prefix(is_trailing && line.find(';') == std::string_view::npos ? line.size() : 1);
  }

  void open_bracket(std::string_view& line) {
    if (open_.size() == deepest_nesting) source_.fail(line.data(), nesting_fault);
    if (line.starts_with("{\"")) {
      source_.fail(line.data(), "a JSON object is not a list; take its array out, as with jq");
    }
    if (!layout_.bracketed) source_.fail(line.data(), "brackets go around the whole list");
    open_.push_back(line.data());
    line.remove_prefix(1);
    may_separate_ = false;
    row_is_open_ = false;
  }

  void close_bracket(std::string_view& line) {
    if (open_.empty() || openers.find(*open_.back()) != closers.find(line[0])) {
      source_.fail(line.data(), "this bracket closes nothing");
    }
    if (group_size_ > 0) ++groups_;
    group_size_ = 0;
    open_.pop_back();
    line.remove_prefix(1);
    may_separate_ = true;
    row_is_open_ = false;
  }

  // Empty at an opening bracket.
  std::string_view take_token(std::string_view& line) const {
    if (!is_digit(line[0]) && !is_sign(line[0])) {
      if (const std::string_view call = take_python_number(line); !call.empty()) return call;
      const bool is_scalar_type = line.starts_with("np.") && !line.starts_with("np.array");
      line = without_constructor(line);
      if (const auto inner = take_enclosed(line, is_scalar_type)) return *inner;
    }
    const bool commas_join = comma_ == Comma::decimal || comma_ == Comma::thousands;
    std::size_t end = 0;
    while (true) {
      while (end < line.size() && !ends_token(line[end])) ++end;
      if (end == 0 || end + 1 >= line.size()) break;
      if (line[end - 1] == '^' && is_one_of(line[end], "({")) {
        end = std::min(line.find_first_of(")}", end), line.size() - 1) + 1;
      } else if (commas_join && line[end] == ',' && is_digit(line[end + 1])) {
        ++end;
      } else {
        break;
      }
    }
    const std::string_view token = line.substr(0, end);
    line.remove_prefix(end);
    return token;
  }

  // The inside of "4,5", '7', (1+2j), or the brackets of np.int64(7).
  std::optional<std::string_view> take_enclosed(std::string_view& line, bool is_scalar_type) const {
    if (!is_one_of(line[0], "\"'(")) return std::nullopt;
    const std::size_t close =
        line[0] == '(' ? line.find_first_of("(), ", 1) : line.find(line[0], 1);
    if (close == std::string_view::npos) return std::nullopt;
    const std::string_view inner = trim(line.substr(1, close - 1));
    if (line[0] == '(') {
      const bool is_complex = inner.ends_with('j') || inner.ends_with('i');
      if (line[close] != ')' || !(is_scalar_type || is_complex)) return std::nullopt;
    }
    if (inner.empty()) source_.fail(line.data(), "an empty cell; write 0 if it is zero");
    line.remove_prefix(close + 1);
    return inner;
  }

  void add(std::string_view token) {
    if (!open_.empty() && token.starts_with("dtype=")) return;
    if (layout_.bracketed && open_.empty()) {
      source_.fail(token.data(), quote(token) + " stands outside the brackets");
    }
    if (start_row_ == nullptr) {
      widest_group_ = std::max(widest_group_, ++group_size_);
      if (groups_ > 0 && (widest_group_ > 1 || open_.size() < 2)) {
        source_.fail(token.data(), "a second list starts here, but only one is expected");
      }
    } else {
      ++group_size_;
      if (!std::exchange(row_is_open_, true)) (*start_row_)(token.data());
    }
    if (watches_commas()) watch_.see(token);
    refuse_spaced_thousands(token);
    collector_.add(token, comma_);
    previous_ = token;
    may_separate_ = true;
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
  std::vector<const char*> open_;
  std::string_view previous_{};
  std::size_t groups_ = 0;  // closed brackets that held numbers
  std::size_t group_size_ = 0;
  std::size_t widest_group_ = 0;
  bool may_separate_ = false;
  bool row_is_open_ = false;
};

}  // namespace

void read_free_list(const Source& source, const Layout& layout, Comma comma, Collector& collector) {
  if (comma == Comma::detect && has_semicolons(layout)) comma = Comma::decimal;
  FreeForm(source, layout, comma, collector, nullptr).read();
}

void read_free_rows(const Source& source, const Layout& layout, Comma comma, Collector& collector,
                    const std::function<void(const char*)>& start_row) {
  FreeForm(source, layout, comma, collector, &start_row).read();
}

}  // namespace fftcore::formats
