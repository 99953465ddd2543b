// The parts of an Office Open XML workbook that hold the values of its cells.

#include <algorithm>
#include <array>
#include <charconv>
#include <map>
#include <optional>
#include <utility>

#include "tables/archive.hpp"
#include "tables/sheet.hpp"
#include "text/ascii.hpp"
#include "text/escape.hpp"

namespace fftcore::formats {
namespace {

constexpr std::size_t most_sheet_rows = 1 << 20;
constexpr std::size_t most_sheet_columns = 1 << 14;

std::optional<std::size_t> to_index(std::string_view text) {
  std::size_t value = 0;
  const auto [end, fault] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (fault != std::errc{} || end != text.data() + text.size()) return std::nullopt;
  return value;
}

// A double is saved with 17 digits; the shortest decimal that gives it is the one that was typed.
std::string as_typed(std::string_view saved) {
  double value = 0;
  const auto [end, fault] = std::from_chars(saved.data(), saved.data() + saved.size(), value);
  const bool is_whole = saved.find_first_of(".eE") == std::string_view::npos;
  if (is_whole || fault != std::errc{} || end != saved.data() + saved.size()) {
    return std::string(saved);
  }
  std::array<char, 32> text{};
  return {text.data(), std::to_chars(text.data(), text.data() + text.size(), value).ptr};
}

bool is_built_in_date(std::size_t format) {
  return (format >= 14 && format <= 22) || (format >= 27 && format <= 36) ||
         (format >= 45 && format <= 47) || (format >= 50 && format <= 58);
}

bool shows_date(std::string_view format_code) {
  for (std::size_t at = 0; at < format_code.size(); ++at) {
    const char c = to_lower(format_code[at]);
    if (is_one_of(c, "ymdhs")) return true;
    if (is_one_of(c, "\\_*")) ++at;
    if (is_one_of(c, "\"[")) {
      at = std::min(format_code.find(c == '[' ? ']' : '"', at + 1), format_code.size());
    }
  }
  return false;
}

// A string is the runs of its text, without the phonetic guides among them.
class RichText {
 public:
  void open(std::string_view name) { in_guide_ |= name == "rPh"; }
  void close(std::string_view name, std::string_view text) {
    in_guide_ &= name != "rPh";
    if (name == "t" && !in_guide_) text_ += text;
  }
  std::string take() { return std::string(trim(std::exchange(text_, {}))); }

 private:
  std::string text_;
  bool in_guide_ = false;
};

class Workbook {
 public:
  explicit Workbook(const Source& source) : source_(source), archive_(source) {
    const std::string main = linked_from("")["officeDocument"];
    if (!main.ends_with(".xml")) refuse_kind();
    links_ = linked_from(main);
    archive_.read(main, {[&](const XmlTag& tag) {
                    if (tag.name != "sheet") return;
                    sheets_.push_back({std::string(tag["name"]), links_[std::string(tag["id"])],
                                       tag["state"].ends_with("idden")});
                  }});
    if (sheets_.empty()) refuse_kind();
  }

  std::vector<SheetRow> read(std::string_view wanted) && {
    const std::string part = find_sheet(wanted).part;
    read_strings();
    read_styles();
    const bool found =
        archive_.read(part, {[&](const XmlTag& tag) { open(tag); },
                             [&](std::string_view name, auto text) { close(name, text); }});
    if (!found) fail("a sheet is missing from the workbook");
    return std::move(rows_);
  }

 private:
  struct Sheet {
    std::string name;
    std::string part;
    bool hidden;
  };
  struct Cell {
    std::string type{};
    std::string value{};
    bool is_date = false;
    bool is_formula = false;
  };

  [[noreturn]] void fail(const std::string& cause) const { throw Error({source_.name}, cause); }
  [[noreturn]] void refuse_kind() const {
    fail("this zip archive is not an .xlsx workbook; save the sheet as .xlsx or CSV, or unpack it");
  }

  // The parts that one refers to, each under its identifier and under its type.
  std::map<std::string, std::string> linked_from(const std::string& part) {
    const std::string folder = part.substr(0, part.rfind('/') + 1);
    std::map<std::string, std::string> links;
    archive_.read(folder + "_rels/" + part.substr(folder.size()) + ".rels",
                  {[&](const XmlTag& tag) {
                    if (tag.name != "Relationship") return;
                    std::string_view target = tag["Target"];
                    std::string path = take(target, "/") ? "" : folder;
                    path += target;
                    links[std::string(tag["Id"])] = path;
                    links[std::string(tag["Type"].substr(tag["Type"].rfind('/') + 1))] = path;
                  }});
    return links;
  }

  const Sheet& find_sheet(std::string_view wanted) const {
    const auto same = [](char a, char b) { return to_lower(a) == to_lower(b); };
    std::string names;
    for (const Sheet& sheet : sheets_) {
      if (wanted.empty() ? !sheet.hidden : std::ranges::equal(sheet.name, wanted, same)) {
        return sheet;
      }
      names += (names.empty() ? "" : ", ") + quote(sheet.name);
    }
    const std::size_t number = wanted.empty() ? 1 : to_index(wanted).value_or(0);
    if (number >= 1 && number <= sheets_.size()) return sheets_[number - 1];
    fail("there is no sheet " + quote(wanted) + "; the sheets are " + names);
  }

  void read_strings() {
    archive_.read(links_["sharedStrings"], {[&](const XmlTag& tag) { text_.open(tag.name); },
                                            [&](std::string_view name, std::string_view text) {
                                              text_.close(name, text);
                                              if (name == "si") strings_.push_back(text_.take());
                                            }});
  }

  void read_styles() {
    std::map<std::size_t, bool> own_formats;
    bool in_cell_styles = false;
    const auto open_style = [&](const XmlTag& tag) {
      const std::size_t format = to_index(tag["numFmtId"]).value_or(0);
      in_cell_styles |= tag.name == "cellXfs";
      if (tag.name == "numFmt") own_formats.emplace(format, shows_date(tag["formatCode"]));
      if (tag.name != "xf" || !in_cell_styles) return;
      const auto own = own_formats.find(format);
      date_styles_.push_back(own == own_formats.end() ? is_built_in_date(format) : own->second);
    };
    const auto close_style = [&](std::string_view name, std::string_view /*text*/) {
      in_cell_styles &= name != "cellXfs";
    };
    archive_.read(links_["styles"], {open_style, close_style});
  }

  // A row or a cell without its place follows the one before.
  void open(const XmlTag& tag) {
    text_.open(tag.name);
    cell_.is_formula |= tag.name == "f";
    if (tag.name == "row") {
      const std::size_t previous = std::exchange(row_, to_index(tag["r"]).value_or(row_ + 1));
      if (row_ <= previous || row_ > most_sheet_rows) fail("the sheet's rows are out of order");
      column_ = 0;
    } else if (tag.name == "c") {
      std::string_view place = tag["r"];
      std::size_t column = 0;
      for (const char letter : take_while(place, is_letter).substr(0, 4)) {
        column = column * 26 + (to_lower(letter) - 'a' + 1);
      }
      const std::size_t previous = std::exchange(column_, column == 0 ? column_ + 1 : column);
      if (row_ == 0 || column_ <= previous || column_ > most_sheet_columns) {
        fail("the sheet's cells are out of order");
      }
      const std::size_t style = to_index(tag["s"]).value_or(0);
      cell_ = {.type = std::string(tag["t"]),
               .is_date = style < date_styles_.size() && date_styles_[style]};
    }
  }

  void close(std::string_view name, std::string_view text) {
    text_.close(name, text);
    if (name == "v") cell_.value = trim(text);
    if (name != "c") return;
    std::string value = shown_value();
    if (value.empty() || column_ == 0) return;
    if (rows_.empty() || rows_.back().line != row_) rows_.push_back({row_});
    std::vector<std::string>& cells = rows_.back().cells;
    // Far columns and shared strings take more room than the file shows.
    bytes_ += value.size() + (column_ - cells.size()) * sizeof(std::string);
    if (bytes_ > checked_bytes_) {
      checked_bytes_ = 2 * bytes_;
      source_.context->require_memory(4 * bytes_, "reading more of " + source_.name);
    }
    cells.resize(column_);
    cells.back() = std::move(value);
  }

  std::string shown_value() {
    if (cell_.type == "inlineStr") return text_.take();
    if (cell_.value.empty()) return cell_.is_formula && cell_.type != "str" ? "#N/A" : "";
    if (cell_.type == "s") {
      const std::size_t index = to_index(cell_.value).value_or(strings_.size());
      if (index >= strings_.size()) fail("a cell refers to text that the workbook lacks");
      return strings_[index];
    }
    if (cell_.type == "b") return cell_.value == "0" ? "FALSE" : "TRUE";
    if (cell_.type == "str" || cell_.type == "e") return cell_.value;
    return cell_.is_date || cell_.type == "d" ? "#DATE!" : as_typed(cell_.value);
  }

  const Source& source_;
  XmlArchive archive_;
  std::map<std::string, std::string> links_;
  std::vector<Sheet> sheets_;
  std::vector<std::string> strings_;
  std::vector<bool> date_styles_;
  std::vector<SheetRow> rows_;
  RichText text_;
  Cell cell_;
  std::size_t row_ = 0;
  std::size_t column_ = 0;
  std::size_t bytes_ = 0;
  std::size_t checked_bytes_ = 0;
};

constexpr std::string_view compound_file_magic = "\xd0\xcf\x11\xe0";

}  // namespace

bool is_workbook(std::string_view start) {
  return start.starts_with("PK\3\4") || start.starts_with(compound_file_magic);
}

std::vector<SheetRow> read_workbook(const Source& source, std::string_view sheet) {
  if (source.text.starts_with(compound_file_magic)) {
    throw Error({source.name},
                "an .xls or encrypted workbook is not read; save it as .xlsx or CSV");
  }
  return Workbook(source).read(sheet);
}

}  // namespace fftcore::formats
