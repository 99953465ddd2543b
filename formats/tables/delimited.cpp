#include <algorithm>
#include <array>
#include <utility>

#include "tables/cells.hpp"
#include "tables/sheet.hpp"

namespace fftcore::formats {
namespace {

// A title or a remark with a comma in it does not outvote the rows.
char usual_delimiter(std::string_view text) {
  constexpr std::string_view candidates = "\t;, ";
  constexpr std::size_t sample = 100;
  std::array<std::size_t, candidates.size()> votes{};
  LineReader lines(text);
  for (std::size_t count = 0; count < sample; ++count) {
    const auto line = lines.next();
    if (!line) break;
    const char own = delimiter_of(*line, "\t;,");
    if (split_cells(*line, own).size() > 1) ++votes[candidates.find(own)];
  }
  return candidates[std::ranges::max_element(votes) - votes.begin()];
}

}  // namespace

std::vector<SheetRow> read_delimited(const Source& source) {
  source.context->require_memory(16 * source.text.size(), "reading " + source.name);
  const char delimiter = usual_delimiter(source.text);
  std::vector<SheetRow> rows;
  const char* counted_to = source.text.data();
  std::size_t number = 1;
  for (LineReader lines(source.text); const auto line = lines.next();) {
    number += std::count(std::exchange(counted_to, line->data()), line->data(), '\n');
    auto cells = split_cells(*line, delimiter);
    cells.resize(filled_width(cells));
    if (cells.empty()) continue;
    rows.push_back({number, {cells.begin(), cells.end()}});
    for (std::string& cell : rows.back().cells) {
      for (std::size_t at = 0; (at = cell.find("\"\"", at)) != std::string::npos; ++at) {
        cell.erase(at, 1);
      }
    }
  }
  return rows;
}

}  // namespace fftcore::formats
