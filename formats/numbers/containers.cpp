#include "numbers/containers.hpp"

#include <algorithm>
#include <utility>

#include "numbers/numeral.hpp"
#include "streams/byte_stream.hpp"
#include "tables/sheet.hpp"
#include "text/ascii.hpp"
#include "text/plain_text.hpp"

namespace fftcore::formats {
namespace {

constexpr std::size_t sniffed_bytes = std::size_t{1} << 16;

bool is_compressed(std::string_view start) {
  const auto starts = [&](std::string_view magic) { return start.starts_with(magic); };
  const bool is_skippable_zstd_frame = start.size() >= 4 && start.substr(1, 3) == "\x2a\x4d\x18";
  return starts("\x1f\x8b") || starts("\xfd\x37zXZ") || starts("\x28\xb5\x2f\xfd") ||
         (starts("BZh") && start.size() >= 10 && start.substr(4, 6) == "1AY&SY") ||
         is_skippable_zstd_frame;
}

// Unpacking all that the memory holds would take seconds, so once a part of it is used, the rest of
// the file is taken to unpack at the same ratio.
std::string decompress(const Source& source) {
  constexpr double bytes_per_byte = 4;  // the text as it grows, and then its numbers
  StreamPointer packed = open_memory(source.name, source.text);
  const ByteStream& progress = *packed;
  const StreamPointer stream = decompressed(std::move(packed));
  refuse_binary(stream->peek(sniffed_bytes), source.name);
  const std::uint64_t memory = source.context->available_memory();
  std::string text;
  for (std::string_view part; !(part = stream->peek()).empty(); stream->skip(part.size())) {
    if (text.size() + part.size() > text.capacity()) {
      source.context->throw_if_stopped();
      const double rest = static_cast<double>(source.text.size()) /
                          static_cast<double>(std::max<std::uint64_t>(progress.position(), 1));
      const double expected =
          static_cast<double>(text.size()) * (text.size() > memory / 64 ? rest : 1);
      source.context->require_memory(bytes_per_byte * expected, "unpacking " + source.name);
    }
    text += part;
  }
  return text;
}

void append_cell(std::string& text, std::string_view cell) {
  if (scan_number(cell)) {
    text += cell;
    return;
  }
  text += '"';
  for (const char c : cell) text.append(c == '"' ? 2 : 1, is_space(c) ? ' ' : c);
  text += '"';
}

// Each row stands on the line of its number. Columns that are empty from the left are dropped.
std::string sheet_as_text(const Source& source, std::string_view sheet) {
  const std::vector<SheetRow> rows = read_workbook(source, sheet);
  std::size_t first = SIZE_MAX, end = 0;
  for (const SheetRow& row : rows) {
    const auto filled = std::ranges::find_if_not(row.cells, &std::string::empty);
    first = std::min<std::size_t>(first, filled - row.cells.begin());
    end = std::max(end, row.cells.size());
  }
  source.context->require_memory(8 * rows.size() * end, "reading " + source.name);
  std::string text;
  std::size_t line = 1;
  bool after_number = false;
  for (const SheetRow& row : rows) {
    // In a single column, a blank row among the numbers is a missing one.
    for (; line < row.line; ++line) text += after_number && end == first + 1 ? "\"\"\n" : "\n";
    for (std::size_t column = first; column < end; ++column) {
      if (column < row.cells.size()) append_cell(text, row.cells[column]);
      text += column + 1 < end ? '\t' : '\n';
    }
    after_number = scan_number(row.cells.back()).has_value();
    ++line;
  }
  return text;
}

// An array has no header, and the sign keeps a first row of 0, 1, 2 from passing for pandas' own.
std::string headerless(std::string rows) {
  if (rows.starts_with("0\t1")) rows.insert(0, "+");
  return rows;
}

// A banner that is not the first line counts too, so that the file is refused and not misread.
bool is_matrix_market(const Source& source) {
  const std::string_view start = source.text.substr(0, 1024);
  if (start.find('%') == std::string_view::npos) return false;
  std::string text(start);
  std::erase(text, '\0');  // of UTF-16
  std::ranges::transform(text, text.begin(), to_lower);
  return text.find("%matrixmarket") != std::string::npos;
}

}  // namespace

void refuse_binary(std::string_view start, const std::string& name) {
  if (is_compressed(start) || is_workbook(start) || start.starts_with(npy_magic)) return;
  if (start.substr(0, sniffed_bytes).find(std::string(8, '\0')) != std::string_view::npos) {
    throw Error({name}, "holds binary data, not text");
  }
}

Source unpacked(const Source& source, std::string_view sheet) {
  Source inner = is_compressed(source.text) ? source.with_text(decompress(source)) : source;
  if (is_compressed(inner.text)) throw Error({source.name}, "is compressed twice; unpack it once");
  if (is_workbook(inner.text)) return inner.with_text(sheet_as_text(inner, sheet));
  if (inner.text.starts_with(npy_magic)) return inner.with_text(headerless(npy_as_text(inner)));
  if (is_matrix_market(inner)) {
    return inner.with_text(headerless(matrix_market_as_text(plain_text(inner))));
  }
  return inner;
}

}  // namespace fftcore::formats
