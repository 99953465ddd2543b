#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "methods/hamming.hpp"
#include "query/request.hpp"
#include "topics/verdict.hpp"

namespace fftcore::exercises {

/// One query against one record.
struct Case {
  std::size_t record_index = 0;
  std::string record{}, pattern{};
  char strand = '+';
  std::uint32_t size = 0;
  std::vector<std::uint32_t> distances{};
  /// Only for steps.
  textbook::Matching matching{};
  std::vector<std::vector<bool>> matches{};
};

struct SearchProblem {
  /// With steps, its inputs are held in memory, so that they can be searched again for the answer.
  search::Request request;
  /// Whether the answer is only the number of hits.
  bool count_only = false;
  std::vector<Case> cases{};
};

/// Reads the inputs, and takes all their profiles. explain() needs `for_steps`, which has limits.
SearchProblem read_search(search::Request request, bool count_only, bool for_steps,
                          const Context& context);
Steps explain(const SearchProblem& problem, const Context& context);
Verdict check(const SearchProblem& problem, const Operand& answer, const Context& context);

}  // namespace fftcore::exercises
