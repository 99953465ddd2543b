#include "topics/tally_check.hpp"

#include "numbers/rows.hpp"

namespace fftcore::exercises {
namespace {

std::string tally_difference(const GivenTally& given, const Tally& tally,
                             std::string_view counted) {
  auto written = given.counts.begin();
  for (const auto& [value, count] : tally) {
    if (written != given.counts.end() && written->first < value) break;
    if (written == given.counts.end() || written->first > value) {
      return value.get_str() + " is missing";
    }
    if (given.has_counts && written->second != count) {
      return should_be(textbook::filled("the number of {} at {}", counted, value), count.get_str(),
                       written->second.get_str());
    }
    ++written;
  }
  return written == given.counts.end() ? "" : written->first.get_str() + " is not reached";
}

}  // namespace

GivenTally read_tally(const Operand& answer, std::size_t expected_size) {
  return parse_answer(answer, [&](const Source& source) {
    GivenTally given;
    if (source.text.empty() || yes_or_no(source.text) == false) return given;
    const Rows rows = parse_rows(source, Domain::rational);
    const RationalList& cells = rows.cells.exact;
    given.has_counts = rows.width == 2 && (rows.height() > 1 || expected_size == 1);
    for (std::size_t k = 0; k < cells.size(); k += given.has_counts ? 2 : 1) {
      const mpq_class count = given.has_counts ? cells[k + 1] : 1;
      if (count.get_den() != 1) throw Error(rows.locate(k / 2), "a count must be a whole number");
      given.counts[cells[k]] += count.get_num();
    }
    return given;
  });
}

bool matches(const GivenTally& given, const Tally& tally) {
  return tally_difference(given, tally, {}).empty();
}

Verdict check_tally(const GivenTally& given, const Tally& expected, std::string_view counted,
                    const std::vector<Slip>& slips) {
  if (matches(given, expected)) return {};
  return wrong(tally_difference(given, expected, counted), slips);
}

}  // namespace fftcore::exercises
