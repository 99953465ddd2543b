#pragma once

#include <optional>
#include <vector>

#include "common/output.hpp"
#include "threesum/question.hpp"

namespace fftcore::app {

/// Only the member that the question wants is set.
struct TripleAnswer {
  std::optional<Triple> witness;
  __uint128_t count = 0;
  std::vector<TripleCount> list;
};

TripleAnswer compute_answer(const TripleQuestion& question, const Arguments& arguments);

/// Returns the exit status.
int print_answer(const TripleQuestion& question, const TripleAnswer& answer, bool json,
                 Output& output);

}  // namespace fftcore::app
