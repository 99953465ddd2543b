#pragma once

// Whole records in place of hits, and the number of hits under each name.

#include <cstdint>
#include <functional>
#include <string_view>

#include "query/request.hpp"

namespace fftcore::search {

/// Passes on the bytes of each record or line that has a hit, or with `inverts` has none, in pieces
/// and in order, and returns how many there are. Without `write` it only counts.
std::uint64_t select_records(Request request, bool inverts, const Context& context,
                             const std::function<void(std::string_view)>& write);

enum class CountBy { pattern, record, file };

constexpr auto names_of(CountBy /*tag*/) {
  using enum CountBy;
  return std::to_array<Named<CountBy>>({{pattern, "pattern"}, {record, "record"}, {file, "file"}});
}

struct Count {
  /// Only for a record.
  std::string_view file{};
  std::string_view name{};
  std::uint64_t hits = 0;
};

/// Reports every name of a pattern, every record that has a hit, or every file that could be read,
/// in their order. Returns the number of hits.
std::uint64_t count_hits_by(Request request, CountBy by, const Context& context,
                            const std::function<void(const Count&)>& report);

}  // namespace fftcore::search
