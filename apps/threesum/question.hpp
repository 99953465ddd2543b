#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include <fftcore/sumset.hpp>

#include "common/program.hpp"

namespace fftcore::app {

/// Everything that the command line asks.
struct TripleQuestion {
  enum class Wanted { witness, count, list };

  /// One list, or those of x, y and z.
  std::vector<std::vector<std::int64_t>> lists;
  std::optional<std::int64_t> target;
  bool distinct = false;
  Wanted wanted = Wanted::witness;

  ThreeSum three_sum() const {
    return {lists.front(), lists[lists.size() / 2], lists.back(), target, distinct};
  }
};

TripleQuestion read_triple_question(const Arguments& arguments);

}  // namespace fftcore::app
