#include "topics/sums.hpp"

#include <algorithm>
#include <stdexcept>

#include <fftcore/internal/estimates.hpp>

#include "numbers/rows.hpp"
#include "text/names.hpp"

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

void SumWork::run(std::initializer_list<std::span<const std::int64_t>> lists,
                  const Context& context,
                  const std::function<void(const SumOptions&)>& call) const {
  double held = 0;
  for (const auto list : lists) held += internal::summand_bytes(list);
  context.require_memory(held, "sorting the values");
  // A tenth is left for threads and buffers.
  const double spare = 0.9 * std::max(0.0, static_cast<double>(context.available_memory()) - held);
  SumMethod used = method;
  try {
    call({.method = method,
          .threads = threads,
          .method_used = &used,
          .memory_limit = static_cast<std::uint64_t>(spare),
          .progress = context.start_task("adding", true),
          .stop = context.stop});
  } catch (const std::length_error& refusal) {
    if (method == SumMethod::automatic || method == SumMethod::quadratic) throw;
    throw Error(std::string(refusal.what()) + "; leave out --algorithm");
  }
  if (on_method) on_method(name_of(used));
}

bool SumWork::explains_by_table() const {
  if (method == SumMethod::bitset)
    throw Error("--explain has steps for --algorithm fft and quadratic");
  return method == SumMethod::quadratic;
}

GivenTally parse_tally(const GivenValue& value, const Tally& expected) {
  GivenTally given;
  if (value.source.text.empty() || says_none(value.source.text)) return given;
  const Rows rows = parse_rows(value.source, Domain::rational, {.comma = value.comma});
  const RationalList& cells = rows.cells.exact;
  const WrittenDecimals decimals(value);
  const auto meant = [&](const mpq_class& written) {
    const auto above = expected.lower_bound(written);
    if (above != expected.end() && above->first == written) return written;
    for (const auto near : {above, above == expected.begin() ? above : std::prev(above)}) {
      if (near != expected.end() && decimals.rounds(written, near->first)) return near->first;
    }
    return written;
  };
  given.has_counts = rows.width == 2 && (rows.height() > 1 || expected.size() == 1);
  for (std::size_t k = 0; k < cells.size(); k += given.has_counts ? 2 : 1) {
    const mpq_class count = given.has_counts ? cells[k + 1] : 1;
    if (count.get_den() != 1) throw Error(rows.locate(k / 2), "a count must be a whole number");
    given.counts[meant(cells[k])] += count.get_num();
  }
  return given;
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
